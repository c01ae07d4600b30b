import { type Area, isUnbounded, isWholeRows, SHEET_COLUMNS, SHEET_ROWS } from "../model/area";
import { shiftSheet } from "../model/rearrange";
import type { Sheet } from "../model/sheet";
import type { Shift } from "../model/types";
import { ExcelError, notImplemented } from "./object";

function insertionOf(area: Area): Shift {
  if (!isUnbounded(area)) throw notImplemented("inserting or deleting less than whole rows or columns");
  if (isWholeRows(area)) return { axis: "row", at: area.row, count: area.rows };
  return { axis: "column", at: area.column, count: area.columns };
}

export function insertLines(sheet: Sheet, area: Area): void {
  const shift = insertionOf(area);
  const lastLines = shift.axis === "row" ? { row: SHEET_ROWS - area.rows } : { column: SHEET_COLUMNS - area.columns };
  if (sheet.usedArea(true, { ...area, ...lastLines })) {
    throw new ExcelError("InsertDeleteConflict", "Filled cells would be pushed off the sheet.");
  }
  shiftSheet(sheet, shift);
}

export function deleteLines(sheet: Sheet, area: Area): void {
  const shift = insertionOf(area);
  shiftSheet(sheet, { ...shift, count: -shift.count });
}
