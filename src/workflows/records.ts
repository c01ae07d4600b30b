import { type Area, overlap } from "../excel/area";
import type { Control } from "../excel/connection";
import { forget, recall } from "../excel/memory";
import { isSheetRecord, type SheetRecord } from "../excel/result-table";
import { listSheets, type SheetInfo } from "../excel/sheets";
import { isRecord, loadStored, store, unwrap } from "../excel/storage";
import { besideOwner } from "../excel/write-back/find";
import { isSheetMemo, type SheetMemo } from "../excel/writing/sheet-memo";
import { say } from "../messages";
import { InputError } from "../messages/input-error";
import type { Block, Value } from "../reports/report";
import type { Layout } from "../tables/catalogue";
import { isBlock, isRequest } from "./stored-shapes";
import type { JobRequest, StoredRun } from "./types";

/** What a run leaves in the workbook's settings. docs/workbook.md describes it; its fields must stay readable. */
export interface RunRecord {
  id: string;
  at: string;
  request: JobRequest;
  /** The table around the source when it was read, to tell which way the source may grow. */
  whole: Block;
  layout: Layout;
  sheets: SheetRecord[];
  periods: number;
  lastPeriod: string;
  /** Of every item's demand. */
  checksum: number;
  /** The number of the memo that goes with it. */
  memo: number;
}

/** What a run leaves on the hidden sheet. */
export interface RunMemo {
  sheets: Record<string, SheetMemo>;
  /** Each item's id, a checksum of its demand and settings, and the figures that the next run compares. */
  items: [id: string, checksum: number, ...figures: Value[]][];
}

const PREFIX = "run.";

export const runOwner = (id: string) => `run ${id} `;

export const newRunId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 6);

function isRunRecord(data: unknown): data is RunRecord {
  if (!isRecord(data) || !Array.isArray(data.sheets) || data.sheets.length === 0) return false;
  const texts = [data.id, data.at, data.lastPeriod].every((field) => typeof field === "string");
  const numbers = [data.periods, data.checksum, data.memo].every(Number.isInteger);
  const layout = data.layout === "rows" || data.layout === "columns" || data.layout === "list";
  return (
    texts && numbers && layout && isRequest(data.request) && isBlock(data.whole) && data.sheets.every(isSheetRecord)
  );
}

function isRunMemo(data: unknown): data is RunMemo {
  if (!isRecord(data) || !isRecord(data.sheets) || !Array.isArray(data.items)) return false;
  return Object.values(data.sheets).every(isSheetMemo) && data.items.every(Array.isArray);
}

/** Newest first. Those that cannot be read are passed over, and left as they are. */
export function recordsIn(stored: Map<string, unknown>): RunRecord[] {
  return [...stored]
    .flatMap(([key, value]) => (key.startsWith(PREFIX) ? [unwrap(value, isRunRecord)] : []))
    .flatMap((found) => ("data" in found ? [found.data] : []))
    .sort((a, b) => b.at.localeCompare(a.at) || b.memo - a.memo);
}

/** The run as the pane lists it; null once all of its sheets are gone. */
export function describeRun({ id, at, request, sheets }: RunRecord, today: readonly SheetInfo[]): StoredRun | null {
  const nameOf = (sheetId: string) => today.find((sheet) => sheet.id === sheetId)?.name;
  const sheet = sheets.map(({ id }) => nameOf(id)).find((name) => name !== undefined);
  const source = { ...request.source, sheet: nameOf(request.source.sheetId) ?? request.source.sheet };
  return sheet === undefined ? null : { id, at, sheet, request: { ...request, source } };
}

export async function storedRuns(): Promise<StoredRun[]> {
  const sheets = await listSheets();
  return recordsIn(await loadStored()).flatMap((record) => describeRun(record, sheets) ?? []);
}

export async function findRecord(id: string, control?: Control): Promise<RunRecord | undefined> {
  return recordsIn(await loadStored(control)).find((record) => record.id === id);
}

export async function recordOf(id: string, control?: Control): Promise<RunRecord> {
  const record = await findRecord(id, control);
  if (!record) throw new InputError(say.excel.faults.runUnknown);
  return record;
}

/** The runs on this table, newest first. A few of its items picked out for a trial are another table. */
export async function runsOn(source: Area, control?: Control): Promise<RunRecord[]> {
  const sheets = await listSheets(control);
  return recordsIn(await loadStored(control)).filter((record) => {
    const earlier = record.request.source;
    const shared = earlier.sheetId === source.sheetId && overlap(earlier, source);
    return shared && 2 * shared.rows * shared.columns > earlier.rows * earlier.columns && describeRun(record, sheets);
  });
}

export const memosOf = ({ id }: RunRecord, control: Control) => recall(runOwner(id), isRunMemo, control);

export const saveRecord = (record: RunRecord, control?: Control) => store({ [PREFIX + record.id]: record }, control);

/** Drops what is stored about runs whose sheets have all been deleted, and about deleted source sheets. */
export async function dropObsolete(): Promise<void> {
  const sheets = await listSheets();
  const dead = recordsIn(await loadStored()).filter((record) => !describeRun(record, sheets));
  if (dead.length > 0) await store(Object.fromEntries(dead.map(({ id }) => [PREFIX + id, null])));
  await forget((owner) => {
    const besideDeleted = owner.startsWith("beside ") && !sheets.some(({ id }) => owner.startsWith(besideOwner(id)));
    return besideDeleted || dead.some(({ id }) => owner === runOwner(id));
  });
}
