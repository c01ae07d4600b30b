import axe from "axe-core";
import type { Page } from "playwright-core";
import { Workbook } from "../../../workbench/host";
import { describeWith } from "../../support/needs";
import { controlsOf, generated, panes } from "./support";
import { tour, tourWorkbook } from "./tour";

async function seriousFindings(page: Page): Promise<string[]> {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** Presses Tab until the control with these words has the focus. */
async function tabTo(page: Page, words: string): Promise<void> {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press("Tab");
    if ((await focused(page)).startsWith(words)) return;
  }
  throw new Error(`Tab never reached "${words}".`);
}

const focused = (page: Page) =>
  page.evaluate<string>("(document.activeElement.labels?.[0] ?? document.activeElement).innerText");

describeWith(["chromium"], "the pane, for everyone", () => {
  const open = panes();

  it.each([
    ["en", "light"],
    ["pt-BR", "dark"],
  ] as const)(
    "fits 320 pixels and has no serious axe finding on any screen, in %s, %s",
    async (language, theme) => {
      const session = await open({ workbook: tourWorkbook(), language, theme });
      const { page } = session;
      const findings: string[] = [];
      await tour(session, language, async (screen) => {
        findings.push(...(await seriousFindings(page)).map((finding) => `${screen}: ${finding}`));
        if (await page.evaluate("document.documentElement.scrollWidth > 320")) findings.push(`${screen}: too wide`);
      });
      expect(findings).toEqual([]);
      expect(
        await page.evaluate("({ lang: document.documentElement.lang, ...document.documentElement.dataset })"),
      ).toEqual({
        lang: language,
        theme,
      });
    },
    300_000,
  );

  it("follows the system's theme only where Office tells none", async () => {
    const { page } = await open({ theme: "light" });
    await controlsOf(page).sees("Select your demand history");
    const themeOnReturn = () =>
      page.evaluate("window.dispatchEvent(new Event('focus')), document.documentElement.dataset.theme");
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await themeOnReturn()).toBe("light");
    await page.addInitScript(`{
      const context = window.external.GetContext;
      window.external.GetContext = () => ({ ...context(), GetOfficeThemeInfo: undefined });
    }`);
    await page.reload();
    await controlsOf(page).sees("Select your demand history");
    expect(await themeOnReturn()).toBe("dark");
    await page.emulateMedia({ colorScheme: "light" });
    await page.waitForFunction("document.documentElement.dataset.theme === 'light'");
  });

  it("goes from a table to an item and back by keyboard alone", async () => {
    const { page } = await open({ workbook: Workbook.of({ Demand: generated(3, 24) }) });
    const { heading, sees } = controlsOf(page);
    await sees("3 items in rows");
    await tabTo(page, "Settings");
    await page.keyboard.press("Enter");
    await sees("How long an order takes to arrive.");
    await tabTo(page, "Order cost");
    await page.keyboard.type("25");
    await sees("Set: Order cost");
    await tabTo(page, "Optimize");
    await page.keyboard.press("Enter");
    await heading("What would have cost least");
    expect(await focused(page)).toBe("What would have cost least");

    await tabTo(page, "P2");
    await page.keyboard.press("Space");
    await heading("P2");
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Enter");
    await heading("What would have cost least");
    expect(await focused(page)).toMatch(/^P2/);
  });
});
