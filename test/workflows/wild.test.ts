import { readdirSync, readFileSync } from "node:fs";
import { csvGrid } from "../../src/files/csv-reader";
import { xlsxGrids } from "../../src/files/xlsx";
import { gridOf, readTable } from "../../src/tables";
import { describeWith, sharedFile } from "../support/needs";
import { usePane } from "./support";

const open = usePane();

async function rowsOf(name: string) {
  const bytes = readFileSync(sharedFile("wild", name));
  const grids = name.endsWith(".xlsx") ? await xlsxGrids(bytes) : [await csvGrid(bytes, name)];
  const sheets = [];
  for (const grid of grids) {
    const rows = [];
    for await (const chunk of grid.chunks()) rows.push(...chunk);
    sheets.push(rows);
  }
  return sheets.sort((a, b) => b.length - a.length)[0];
}

const entryOf = (cell) =>
  cell?.serial ? { value: cell.serial, format: { numberFormat: "yyyy-mm-dd" } } : cell === "" ? null : cell;
const outline = ({ layout, periods, series }) =>
  JSON.stringify([layout, periods.labels.length, series.length, series.at(-1).id]);

describeWith(["shared"], "tables from the wild", () => {
  it("are understood from their first, middle and last cell as from the whole sheet", async () => {
    const names = readdirSync(sharedFile("wild")).filter((name) => /\.(csv|xlsx)$/.test(name));
    const [found, expected] = [{}, {}];
    for (const name of names) {
      const rows = await rowsOf(name);
      const whole = await readTable(gridOf(rows)).then(outline, () => undefined);
      if (!whole) continue;
      const { pane, source } = await open({ Data: rows.map((row) => Array.from(row, entryOf)) });
      const used = source.usedArea();
      const areas = new Map();
      for (const [row, column] of [
        [0, 0],
        [rows.length >> 1, used.columns >> 1],
        [rows.length >> 1, used.columns - 1],
      ]) {
        source.select({ row, column, rows: 1, columns: 1 });
        const area = (await pane.currentFocus()).source;
        const key = area && pane.areaName(area);
        if (area && !areas.has(key)) areas.set(key, await pane.understand(area));
        const understood = areas.get(key);
        found[`${name} ${row},${column}`] = understood?.table
          ? outline(understood.table)
          : `${key}: ${understood?.message}`;
        expected[`${name} ${row},${column}`] = whole;
      }
    }
    expect(found).toEqual(expected);
    expect(Object.keys(found).length).toBeGreaterThan(2 * names.length);
  });
});
