import { type Area, areaName, rowAfter } from "../excel/area";
import { appendToList } from "../excel/lists";
import { areaToday, checkUnprotected, filledBlock, listSheets } from "../excel/sheets";
import { headOf, joinedToday } from "../excel/table-finder";
import { Edits } from "../excel/writing/edits";
import { transact, type Transaction } from "../excel/writing/transaction";
import { say } from "../messages";
import { InputError } from "../messages/input-error";
import type { Cell } from "../tables";
import { isFrom, isTo } from "../tables/joined/ignore";
import { itemRank } from "../tables/vocabulary";
import { listFor } from "./joined";
import { loadPreferences, savePreferences } from "./preferences";
import { findRecord, saveRecord } from "./records";

/**
 * Adds a period to the run's table of periods to ignore, or to a sheet of ours where it has none.
 * The demand itself is never altered. A null item stands for all.
 */
export function ignorePeriod(runId: string, item: string | null, period: string): Promise<Area> {
  return transact({}, async (transaction) => {
    const [record, { preferences }] = [await findRecord(runId), await loadPreferences()];
    const inUse = record?.request.joined?.ignore ?? preferences.joined.ignore;
    const sheets = await listSheets();
    const table = inUse && areaToday(inUse, sheets);
    sheets.filter(({ id }) => id === table?.sheetId).forEach(checkUnprotected);
    const ignore = table
      ? await addLine(transaction, await joinedToday(table), item, period)
      : await appendToList(transaction, listFor("ignore"), [[item, period, period]]);
    if (record)
      await saveRecord({ ...record, request: { ...record.request, joined: { ...record.request.joined, ignore } } });
    await savePreferences({ ...preferences, joined: { ...preferences.joined, ignore } });
    return ignore;
  });
}

async function addLine(transaction: Transaction, table: Area, item: string | null, period: string): Promise<Area> {
  const columns = columnsOf(await headOf(table));
  const below = { ...table, row: rowAfter(table), rows: 1 };
  if (!columns || (item !== null && columns.item < 0) || (await filledBlock(table.sheetId, below))) {
    throw new InputError(say.excel.faults.noRoomToIgnore(areaName(table)));
  }
  const edits = new Edits(table.sheetId);
  for (const [column, value] of [
    [columns.item, item],
    [columns.from, period],
    [columns.to, period],
  ] as const) {
    if (column >= 0) edits.set(below.row, table.column + column, value);
  }
  await transaction.write(edits);
  return { ...table, rows: table.rows + 1 };
}

/** −1 for a column that the table lacks. */
function columnsOf(head: readonly Cell[][]) {
  const headers = head.map((row) => row.map(String)).find((row) => row.some(isFrom));
  if (!headers) return null;
  const ranks = headers.map(itemRank);
  return { item: ranks.indexOf(Math.max(1, ...ranks)), from: headers.findIndex(isFrom), to: headers.findIndex(isTo) };
}
