import Papa from "papaparse";
import { writeXlsx } from "../src/files/xlsx";
import { freshPlacement, richCell } from "../src/reports/placement";
import type { Value } from "../src/reports/report";
import { demandSheet } from "../src/sample/demand-sheet";
import { walkthroughTables } from "../src/sample/walkthrough";

const csv = (rows: Value[][]) => `${Papa.unparse(rows, { newline: "\n" })}\n`;

/** What examples/ holds, by file name. */
export async function exampleFiles(): Promise<Record<string, string | Uint8Array>> {
  const sheet = demandSheet();
  const report = { sheets: [sheet] };
  const { sales, items, openOrders } = walkthroughTables();
  return {
    "demand.csv": csv([...sheet.rows(freshPlacement(report))].map((row) => row.map((cell) => richCell(cell).value))),
    "demand.xlsx": await writeXlsx(report),
    "sales.csv": csv(sales),
    "items.csv": csv(items),
    "open-orders.csv": csv(openOrders),
  };
}
