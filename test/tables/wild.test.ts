import { readFileSync } from "node:fs";
import { csvGrid } from "../../src/files/csv-reader";
import { xlsxGrids } from "../../src/files/xlsx";
import { buildCatalogue, readTable } from "../../src/tables";
import { describeWith, sharedFile } from "../support/needs";

async function tableOf(file: string, flags: string[] = []) {
  const bytes = readFileSync(sharedFile("wild", file));
  const grid = file.endsWith(".xlsx") ? (await xlsxGrids(bytes))[0] : await csvGrid(bytes, file);
  const after = (flag: string) => flags.filter((_, at) => flags[at - 1] === flag);
  return readTable(grid, { itemColumns: after("--item-column"), quantityColumn: after("--quantity-column")[0] });
}

describeWith(["shared"], "real exports", () => {
  it("read as they are known to", async () => {
    for (const { file, flags, items, periods, total, sample } of JSON.parse(
      readFileSync(sharedFile("wild", "expected.json"), "utf8"),
    )) {
      const table = await tableOf(file, flags);
      expect([file, table.series.length, table.periods.labels.length, table.skipped]).toEqual([
        file,
        items,
        periods,
        [],
      ]);
      expect(
        table.series.flatMap(({ recorded }) => [...recorded]).reduce((sum, value) => sum + (value || 0), 0),
      ).toBeCloseTo(total, 4);
      const { recorded } = table.series.find(({ id }) => id === sample.item) ?? { recorded: [] };
      expect([...recorded]).toEqual(sample.demand.map((value: number) => expect.closeTo(value, 6)));
    }
  });

  it("give their settings from headers spread over six rows", async () => {
    const [first] = (await buildCatalogue(await tableOf("manufacturing.xlsx"), {})).items;
    expect(first).toMatchObject({
      unitCost: 1.873685,
      terms: { leadTime: 7, orderCost: 5, moq: 10, holdingCost: expect.closeTo(0.374737 / 52, 9) },
    });
  });
});
