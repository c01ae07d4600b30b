import type { ICellData } from "@univerjs/presets";
import type { Area, Sheet } from "../host";
import type { Calculation } from "./calculation";
import { cellOf } from "./cells";
import type { Link } from "./link";
import { SET_CELLS } from "./univer";

/**
 * Makes an area of the grid equal to the workbook's, and says whether any contents changed.
 * Only a cell that had a formula goes through Univer's mutation, which is many times slower than a plain store.
 */
export function paintCells(link: Link, calculation: Calculation, sheet: Sheet, area: Area): boolean {
  const matrix = link.gridOf(sheet)?.getCellMatrix();
  if (!matrix) return false;
  const replaced: Record<number, Record<number, ICellData>> = {};
  const stored: typeof replaced = {};
  let changed = false;
  for (let row = area.row; row < area.row + area.rows; row++) {
    for (let column = area.column; column < area.column + area.columns; column++) {
      const shown = matrix.getValue(row, column);
      const formula = sheet.formula(row, column);
      const value = calculation.isSpilled(sheet, row, column) ? null : sheet.value(row, column);
      const style = link.styleId(sheet.format(row, column));
      if (!shown && value === null && !formula && !style) continue;

      const cell = cellOf(value);
      if (style) cell.s = style;
      const shownFormula = shown ? link.formulaAt(sheet, row, column) : undefined;
      // Entering the same formula again wipes its result from the workbook, so that counts as a change too.
      const differs = (shown?.v ?? null) !== (cell.v ?? null) || shown?.t !== cell.t || formula !== shownFormula;
      changed ||= differs;
      if (!shownFormula) {
        matrix.setValue(row, column, formula ? { ...cell, f: formula } : cell);
        if (differs) (stored[row] ??= {})[column] = { v: cell.v ?? null, t: cell.t, f: formula };
      } else if (shown && formula === shownFormula) {
        shown.s = style;
      } else {
        (replaced[row] ??= {})[column] = { v: null, s: null, ...cell, f: formula ?? null, si: null, p: null };
      }
    }
  }
  if (Object.keys(stored).length > 0) link.tellWorker(sheet.id, stored);
  if (Object.keys(replaced).length > 0)
    link.mutate(SET_CELLS, sheet.id, { cellValue: replaced, isOverrideStyle: true });
  return changed;
}
