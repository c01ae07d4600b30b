// The built add-in in Chromium, through the real office.js. The stand-in host shares the page's thread, so its time counts too.
import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { openPane, type PaneSession } from "../test/support/browser";
import { BUILT, builtFile, builtFunctions } from "../test/support/office-files";
import { Workbook } from "../workbench/host";
import { printRow } from "./support/print";
import { studyRows } from "./support/tables";

const PATIENCE = { timeout: 600_000 };
const seconds = (milliseconds: number) => `${(milliseconds / 1000).toFixed(1)} s`;

/** From selecting the table to the results' screen, which comes once the sheets are written. */
async function job(presses: string[], heading: string, target: string): Promise<void> {
  const pane = await openPane({ workbook: Workbook.of({ Empty: [], Demand: [...studyRows({ items: 20_000 })] }) });
  const { page } = pane;
  await page.getByRole("button").first().waitFor(PATIENCE);
  await page.evaluate(`{
    window.longest = 0;
    new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration))))
      .observe({ type: "longtask" });
  }`);
  const started = performance.now();
  await pane.select("Demand", "A1");
  await page.getByText("20,000 items in rows").waitFor(PATIENCE);
  for (const name of presses) await page.getByRole("button", { name, exact: true }).first().click(PATIENCE);
  await page.getByRole("heading", { name: heading, exact: true }).waitFor(PATIENCE);
  const took = performance.now() - started;
  const longest = await page.evaluate<number>("longest");
  const rows = await page.evaluate<number>("host.workbook.sheets[2].read().length");
  await pane.close();
  if (rows < 20_000) throw new Error(`Only ${rows} rows were written.`);
  printRow(
    `the pane: ${presses[0]}, 20,000 items`,
    `${seconds(took)}, longest block ${Math.round(longest)} ms`,
    target,
  );
}

async function cancel(): Promise<void> {
  const pane = await openPane({ workbook: Workbook.of({ Demand: [...studyRows({ items: 20_000 })] }) });
  const button = (name: string) => pane.page.getByRole("button", { name, exact: true }).first();
  await pane.page.getByText("20,000 items in rows").waitFor(PATIENCE);
  await button("Optimize").click();
  await pane.page.waitForTimeout(2000);
  const started = performance.now();
  await button("Cancel").click();
  await button("Cancel").waitFor({ state: "hidden" });
  printRow("  Cancel, two seconds into that", `${Math.round(performance.now() - started)} ms`, "1 s");
  await pane.close();
}

/** Each cell has its own item, so none shares a fit. */
async function cells({ page }: PaneSession, id: string, parameters: number[], target: string): Promise<void> {
  const calls = [...studyRows({ items: 1000 })].slice(1).map((row) => [[row.slice(3)], ...parameters]);
  const metadata = builtFunctions().find((entry) => entry.id === id);
  await page.evaluate(`void (window.calls = ${JSON.stringify(calls)})`);
  const took = await page.evaluate<number>(`(async () => {
    const started = performance.now();
    const answers = await Promise.all(calls.map((args) => host.functions.call(${JSON.stringify(metadata)}, args)));
    if (answers.some((answer) => answer.error)) throw new Error("A cell failed.");
    return performance.now() - started;
  })()`);
  printRow(`1,000 cells of ${id}`, `${(took / 1000).toFixed(2)} s`, target);
}

async function main(): Promise<void> {
  const kilobytes = (names: string[]) =>
    `${Math.round(names.reduce((sum, name) => sum + gzipSync(builtFile(name)).length, 0) / 1000)} KB`;
  printRow("the script loaded before the first formula, gzipped", kilobytes(["addin.js"]), "150 KB");
  printRow("  all scripts, gzipped", kilobytes(readdirSync(BUILT).filter((name) => name.endsWith(".js"))), "none");
  for (const [id, parameters, target] of [
    ["COST", [20, 150], "1 s"],
    ["OPTIMIZE", [], "3 s"],
  ] as const) {
    const pane = await openPane();
    await cells(pane, id, [...parameters], target);
    await pane.close();
  }
  await job(["Optimize"], "What would have cost least", "20 s, 200 ms");
  await cancel();
  await job(["Plan", "Make the plan"], "What to order now", "20 s, 200 ms");
}

void main();
