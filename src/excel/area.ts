import type { Block } from "../reports/report";
import { cellAddress } from "../tables/address";

/** A sheet is found by its id, so it may be renamed. */
export interface SheetRef {
  sheetId: string;
  /** Its name when it was last looked at. */
  sheet: string;
}

/** A block of cells in the workbook. */
export interface Area extends Block, SheetRef {}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** Such as A1:C20. */
export function blockAddress({ row, column, rows, columns }: Block): string {
  const first = cellAddress(row, column);
  return rows === 1 && columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

/** Such as Sales!A1:C20, for people to read. */
export function areaName(area: Area): string {
  return `${area.sheet}!${blockAddress(area)}`;
}

/** The row just below a block. */
export const rowAfter = ({ row, rows }: Block) => row + rows;

/** The column just right of a block. */
export const columnAfter = ({ column, columns }: Block) => column + columns;

/** The block from one corner up to, but without, the other, cut to the sheet. Null where nothing is left. */
export function blockBetween(top: number, left: number, below: number, beyond: number): Block | null {
  const [row, column] = [Math.max(0, top), Math.max(0, left)];
  const [rows, columns] = [Math.min(SHEET_ROWS, below) - row, Math.min(SHEET_COLUMNS, beyond) - column];
  return rows > 0 && columns > 0 ? { row, column, rows, columns } : null;
}

export function overlap(a: Block, b: Block): Block | null {
  const [top, left] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
  return blockBetween(top, left, Math.min(rowAfter(a), rowAfter(b)), Math.min(columnAfter(a), columnAfter(b)));
}

export const areasOverlap = (a: Area, b: Area) => a.sheetId === b.sheetId && overlap(a, b) !== null;

/** The smallest block that holds both. */
export function bounding(a: Block, b: Block): Block {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const [below, beyond] = [Math.max(rowAfter(a), rowAfter(b)), Math.max(columnAfter(a), columnAfter(b))];
  return { row, column, rows: below - row, columns: beyond - column };
}

export const cellBlock = (row: number, column: number): Block => ({ row, column, rows: 1, columns: 1 });
