import type { Language } from "../../src/messages";
import { LOCALES, type Univer } from "../grid";
import { sortRows, type Workbook } from "../host";
import { surroundingRegion } from "../host/api/cells";
import { cellArea, intersection } from "../host/model/area";
import { MESSAGES } from "../messages";

/** Univer's core has no sorting, and a buyer sorts results all the time. */
export function addSortMenu({ api }: Univer, workbook: () => Workbook): void {
  for (const [language, { sort }] of Object.entries(MESSAGES)) api.loadLocales(LOCALES[language as Language], { sort });
  for (const order of ["ascending", "descending"]) {
    const action = () => sortByActiveColumn(workbook(), order === "ascending");
    api
      .createMenu({ id: `sort-${order}`, title: `sort.${order}`, action })
      .appendTo(["contextMenu.mainArea", "contextMenu.others"]);
  }
}

/** Sorts the sheet's filtered table, or else the one around the active cell, below its first row. */
function sortByActiveColumn({ active: sheet }: Workbook, ascending: boolean): void {
  const cell = cellArea(sheet.selection[0].row, sheet.selection[0].column);
  const { filter } = sheet.layout;
  const table = filter && intersection(filter, cell) ? filter : surroundingRegion(sheet, cell);
  const body = { ...table, row: table.row + 1, rows: table.rows - 1 };
  if (body.rows > 1) sortRows(sheet, body, [{ key: cell.column - table.column, ascending }]);
}
