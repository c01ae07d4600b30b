import type { Block } from "../../../src/reports/report";
import { cellAddress, columnLetters } from "../../../src/tables/address";

/** A rectangle of cells, counted from 0. */
export type Area = Block;

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;
export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };

export const cellArea = (row: number, column: number): Area => ({ row, column, rows: 1, columns: 1 });
export const isWholeColumns = (area: Area) => area.rows === SHEET_ROWS;
export const isWholeRows = (area: Area) => area.columns === SHEET_COLUMNS;
export const isUnbounded = (area: Area) => isWholeColumns(area) || isWholeRows(area);

export function fitsSheet({ row, column, rows, columns }: Area): boolean {
  if (![row, column, rows, columns].every(Number.isInteger)) return false;
  return (
    row >= 0 && column >= 0 && rows > 0 && columns > 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS
  );
}

export function intersection(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { row, column, rows, columns } : undefined;
}

export function bounding(a: Area, b: Area): Area {
  const row = Math.min(a.row, b.row);
  const column = Math.min(a.column, b.column);
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  return { row, column, rows, columns: Math.max(a.column + a.columns, b.column + b.columns) - column };
}

/** Reads "B2", "$A$1:C5", "A:C" or "2:4". */
export function parseArea(address: string): Area | undefined {
  const ends = address.split(":").map((end) => /^(?:\$?([A-Z]{1,3}))?(?:\$?(\d+))?$/i.exec(end));
  const [first, last = first] = ends;
  if (ends.length > 2 || !first?.[0] || !last?.[0]) return undefined;
  if (!first[1] !== !last[1] || !first[2] !== !last[2]) return undefined;
  if (ends.length === 1 && !(first[1] && first[2])) return undefined;
  const [a, b] = [first, last].map(([, letters, digits]) => ({
    row: digits ? Number(digits) - 1 : 0,
    column: letters ? columnNumber(letters) : 0,
    rows: digits ? 1 : SHEET_ROWS,
    columns: letters ? 1 : SHEET_COLUMNS,
  }));
  const area = bounding(a, b);
  return fitsSheet(area) ? area : undefined;
}

/** As `parseArea`, for an address that is known to be good. */
export function areaOf(place: Area | string): Area {
  const area = typeof place === "string" ? parseArea(place) : place;
  if (!area) throw new Error(`${JSON.stringify(place)} is not an address`);
  return area;
}

export function areaAddress(area: Area): string {
  const lastRow = area.row + area.rows - 1;
  const lastColumn = area.column + area.columns - 1;
  if (isWholeRows(area)) return `${area.row + 1}:${lastRow + 1}`;
  if (isWholeColumns(area)) return `${columnLetters(area.column)}:${columnLetters(lastColumn)}`;
  const first = cellAddress(area.row, area.column);
  return area.rows * area.columns === 1 ? first : `${first}:${cellAddress(lastRow, lastColumn)}`;
}

/** A is 0, AA is 26. */
export function columnNumber(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
