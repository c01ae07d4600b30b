// npm run bench -- workbench [ITEMS…]: how long each step takes in the workbench, and the longest that the page is blocked.
import { controlsOf } from "../test/e2e/pane/support";
import { openWorkbench } from "../test/support/workbench";
import { printRow } from "./support/print";
import { studyRows } from "./support/tables";

const WATCH_BLOCKS = `window.blocks = [];
  new PerformanceObserver((list) => blocks.push(...list.getEntries().map(({ duration }) => duration)))
    .observe({ entryTypes: ["longtask"] })`;

async function measure(items: number): Promise<void> {
  const bench = await openWorkbench();
  bench.page.setDefaultTimeout(600_000);
  const timed = async (work: string, step: () => Promise<unknown>) => {
    await bench.page.evaluate("blocks.length = 0");
    const start = performance.now();
    await step();
    await bench.settled();
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const block = Math.round(await bench.page.evaluate<number>("Math.max(50, ...blocks)"));
    printRow(
      `the workbench, ${items.toLocaleString("en")} items: ${work}`,
      `${seconds} s, blocked ${block} ms at most`,
      "none",
    );
  };
  try {
    await bench.page.evaluate(WATCH_BLOCKS);
    const buffer = Buffer.from([...studyRows({ items })].join("\n"));
    await timed("open", async () => {
      await bench.openFile({ name: "demand.csv", buffer });
      await controlsOf(await bench.pane()).sees(/items in rows/);
    });
    const pane = controlsOf(await bench.pane());
    await timed("optimize", () => pane.press("Optimize").then(() => pane.heading("What would have cost least")));
    await pane.press("Back");
    await pane.press("Plan");
    await timed("plan", () => pane.press("Make the plan").then(() => pane.heading("What to order now")));
    await timed("type a quantity", () => bench.type("E5", "12"));
    await timed("download", () => bench.download());
  } finally {
    await bench.close();
  }
}

void (async () => {
  const sizes = process.argv.slice(2).map(Number);
  for (const items of sizes.length > 0 ? sizes : [800, 20_000]) await measure(items);
})();
