import { say } from "../messages";
import type { Block } from "../reports/report";
import type { Area } from "./area";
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

/** The area under its sheet's name of today. */
export async function located(area: Area, control?: Control): Promise<Area> {
  const sheet = (await listSheets(control)).find(({ id }) => id === area.sheetId);
  if (!sheet) throw new Refused(say.excel.faults.sheetGone(area.sheet), NOT_FOUND);
  return { ...area, sheet: sheet.name };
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
