import { freshPlacement } from "../reports/placement";
import type { Report, ReportCell } from "../reports/report";

const CHUNK_LENGTH = 1 << 16;

/** A spreadsheet runs text that starts like this as a formula, even after white space. */
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** Semicolons and tabs too: a spreadsheet set to split on them must not find a formula after one. */
const NEEDS_QUOTES = /[",;\t\r\n]|^ | $/;

/**
 * A report's first table as CSV, header first, in pieces small enough to stream. Numbers keep
 * every digit and a decimal point, and a formula gives its value.
 */
export function* csvChunks(report: Report): Iterable<string> {
  let chunk = "";
  for (const row of csvRows(report)) {
    chunk += `${row.map(csvField).join(",")}\r\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk) yield chunk;
}

function* csvRows(report: Report): Iterable<readonly ReportCell[]> {
  const sheet = report.sheets.find(({ table, data }) => table ?? data) ?? report.sheets[0];
  const place = freshPlacement(report);
  const { table, data } = sheet;
  if (table) {
    const kept = table.columns.flatMap(({ sheetOnly }, column) => (sheetOnly ? [] : column));
    const inCsv = (cells: ReportCell[]) => (kept.length === cells.length ? cells : kept.map((column) => cells[column]));
    yield inCsv(table.columns.map(({ header }) => header));
    for (let index = 0; index < table.ids.length; index++) yield inCsv(table.cells(index, place));
    return;
  }
  let row = 0;
  for (const cells of sheet.rows(place)) {
    if (!data) yield cells;
    else if (row >= data.row && row < data.row + data.rows) {
      yield Array.from({ length: data.columns }, (_, column) => cells[data.column + column] ?? null);
    }
    row++;
  }
}

function csvField(cell: ReportCell): string {
  const value = typeof cell === "object" ? (cell?.value ?? null) : cell;
  if (typeof value !== "string") return value === null ? "" : String(value);
  const text = FORMULA_START.test(value) ? `'${value}` : value;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
