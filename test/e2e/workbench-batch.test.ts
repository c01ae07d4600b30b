import { readFileSync } from "node:fs";
import { readXlsx } from "hucre";
import { optimize, prepare } from "../../src/engine";
import { csvGrid } from "../../src/files/csv-reader";
import { buildCatalogue, readTable } from "../../src/tables";
import { Workbook } from "../../workbench/host";
import { describeWith, sharedFile } from "../support/needs";
import { openWorkbench, type WorkbenchSession } from "../support/workbench";
import { controlsOf, generated, tableOn } from "./pane/support";

const OPTIMIZED = "What would have cost least";

describeWith(["chromium"], "the pane in the workbench", () => {
  let bench: WorkbenchSession;

  beforeAll(async () => {
    bench = await openWorkbench();
  });
  afterEach(() => expect(bench.errors.splice(0)).toEqual([]));
  afterAll(() => bench?.close());

  it("optimizes the sample, and runs again in place after a download is opened", async () => {
    let pane = controlsOf(await bench.pane());
    await pane.sees(/24 items in rows/);
    await pane.press("Optimize");
    await pane.heading(OPTIMIZED);
    const before = await bench.workbook();
    const results = before.active.name;

    await bench.openFile({ name: "last week.xlsx", buffer: await bench.download() });
    await bench.write("Demand!E2", [[200]]);
    pane = controlsOf(await bench.pane());
    await pane.press(/^Run again/);
    await pane.heading(OPTIMIZED);
    const after = await bench.workbook();
    expect(after.active.name).toBe(results);
    const costs = (id: string) =>
      [before, after].map(({ active }) => tableOn(active).value(id, "Cost per month") as number);
    expect(costs("Work gloves")[1]).toBeGreaterThan(costs("Work gloves")[0]);
    expect(costs("Desk fan")[1]).toBe(costs("Desk fan")[0]);
  });

  it("leaves the workbook as it was when a run is cancelled", async () => {
    await bench.show(Workbook.of({ Demand: generated(1500, 120) }));
    const pane = controlsOf(await bench.pane());
    await pane.sees(/1,500 items/);
    await pane.press("Optimize");
    await pane.press("Cancel");
    await pane.button("Optimize").waitFor();
    expect(await bench.page.getByRole("tab").allInnerTexts()).toEqual(["Demand"]);
  });
});

describeWith(["chromium", "shared"], "hospital.csv in the workbench", () => {
  it("opens, optimizes and downloads, with the engine's cost for every item", async () => {
    const file = sharedFile("data", "hospital.csv");
    const bench = await openWorkbench({ file });
    try {
      const pane = controlsOf(await bench.pane());
      await pane.sees(/767 items in rows, 84 months/);
      await pane.press("Optimize");
      await pane.heading(OPTIMIZED);
      const { sheets } = await readXlsx(await bench.download());
      const results = tableOn(Workbook.of({ Results: sheets[1].rows as never }).active);

      const { items } = await buildCatalogue(await readTable(await csvGrid(readFileSync(file), file)), {});
      expect(results.ids).toEqual(items.map(({ id }) => id));
      for (const item of items) {
        const { best } = optimize(prepare(item));
        expect(results.value(item.id, "Cost per month")).toBeCloseTo(best.cost, 9);
      }
      expect(bench.errors).toEqual([]);
    } finally {
      await bench.close();
    }
  }, 300_000);
});
