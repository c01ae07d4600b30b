import type { Block } from "../reports/report";
import { cellAddress } from "../tables/address";

/** A block of cells in the workbook. The sheet is found by its id, so it may be renamed. */
export interface Area extends Block {
  sheetId: string;
  /** The sheet's name when the area was last looked at. */
  sheet: string;
}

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
