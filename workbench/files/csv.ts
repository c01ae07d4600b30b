import { csvGrid } from "../../src/files/csv-reader";
import { pacer } from "../../src/pacing";
import { freeSheetName } from "../../src/reports/placement";
import { pointsOf, Workbook, type Value } from "../host";
import { checkSize } from "./size";

type Mark = "." | ",";

const WHOLE = /^(0|-?[1-9]\d{0,14})$/;
const NUMBERS: Record<Mark, RegExp> = {
  ".": /^-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}(,\d{3}){1,4})(\.\d+)?$/,
  ",": /^-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}(\.\d{3}){1,4})(,\d+)?$/,
};
/** Ids and period labels stand in the first row and these first columns, and 1.10 is not the item 1.1. */
const LABEL_COLUMNS = 2;
const MEASURED_ROWS = 200;

/** Unlike Excel, this leaves 00123, 1E5 and 3-4 as typed. Only what is plainly a number becomes one. */
export async function workbookFromCsv(name: string, bytes: Uint8Array): Promise<Workbook> {
  const pace = pacer();
  const grid = await csvGrid(bytes, name);
  const rows: string[][] = [];
  const marks = new Set<Mark>();
  let cells = 0;
  for await (const chunk of grid.chunks()) {
    for (const row of chunk) {
      const texts = row.map((cell) => (typeof cell === "string" ? cell : ""));
      for (const text of texts.slice(LABEL_COLUMNS)) noteMark(text, marks);
      checkSize(rows.push(texts), texts.length, (cells += texts.length));
      if (pace.due()) await pace.rest();
    }
  }

  const mark = marks.size === 1 ? [...marks][0] : undefined;
  const workbook = new Workbook();
  const sheet = workbook.addSheet(freeSheetName(name.replace(/\.\w+$/, ""), []));
  for (const [row, texts] of rows.entries()) {
    texts.forEach((text, column) =>
      sheet.put(row, column, valueOf(text, row > 0 && column >= LABEL_COLUMNS ? mark : undefined)),
    );
    if (pace.due()) await pace.rest();
  }
  sheet.update({ widths: widthsOf(rows.slice(0, MEASURED_ROWS)) });
  return workbook;
}

/** 1.5 and 1,234.5 show the decimal mark; 1.234 does not. */
function noteMark(text: string, marks: Set<Mark>): void {
  if (WHOLE.test(text)) return;
  const [point, comma] = [NUMBERS["."].test(text), NUMBERS[","].test(text)];
  if (point !== comma) marks.add(point ? "." : ",");
}

function valueOf(text: string, mark: Mark | undefined): Value {
  if (text === "") return null;
  if (WHOLE.test(text)) return Number(text);
  if (!mark || !NUMBERS[mark].test(text)) return text;
  return Number(text.replaceAll(mark === "." ? "," : ".", "").replace(",", "."));
}

function widthsOf(rows: string[][]): Record<number, number> {
  const widths: Record<number, number> = {};
  for (const row of rows) {
    row.forEach(
      ({ length }, i) => (widths[i] = Math.max(widths[i] ?? 0, pointsOf(Math.min(30, Math.max(7, length + 1))))),
    );
  }
  return widths;
}
