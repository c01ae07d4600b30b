import { say } from "../messages";
import type { Block } from "../reports/report";
import type { Area, SheetRef } from "./area";
import { askBlock, type Control, inExcel, NOT_FOUND, rangeOf, Refused } from "./connection";

export interface SheetInfo {
  id: string;
  name: string;
  visible: boolean;
  protected: boolean;
}

export function listSheets(control?: Control): Promise<SheetInfo[]> {
  return inExcel(async (context) => {
    const sheets = context.workbook.worksheets.load("items/id,items/name,items/visibility,items/protection/protected");
    await context.sync();
    return sheets.items.map((sheet) => ({
      id: sheet.id,
      name: sheet.name,
      visible: sheet.visibility === "Visible",
      protected: sheet.protection.protected,
    }));
  }, control);
}

/**
 * An area on its sheet of today. Where the id is gone, a sheet of the same name stands in: the user may
 * have swapped in a new export, and some versions of Excel give sheets new ids on opening a file.
 */
export function areaToday<Place extends SheetRef>(area: Place, sheets: readonly SheetInfo[]): Place | undefined {
  const sheet = sheets.find(({ id }) => id === area.sheetId) ?? sheets.find(({ name }) => name === area.sheet);
  return sheet && { ...area, sheetId: sheet.id, sheet: sheet.name };
}

export async function located(area: Area, control?: Control): Promise<Area> {
  const today = areaToday(area, await listSheets(control));
  if (!today) throw new Refused(say.excel.faults.sheetGone(area.sheet), NOT_FOUND);
  return today;
}

/** The smallest block that holds every filled cell of a sheet, or of a part of it. */
export function filledBlock(sheetId: string, within?: Block, control?: Control): Promise<Block | null> {
  return inExcel(async (context) => {
    const whole = within ? rangeOf(context, sheetId, within) : context.workbook.worksheets.getItem(sheetId);
    const filled = askBlock(whole.getUsedRangeOrNullObject(true));
    await context.sync();
    return filled();
  }, control);
}

export function checkUnprotected(sheet: SheetInfo): void {
  if (sheet.protected) throw new Refused(say.excel.faults.sheetProtected(sheet.name), "AccessDenied");
}
