import { areaToday, listSheets } from "../excel/sheets";
import { isRecord, loadStored, store, unwrap } from "../excel/storage";
import { say } from "../messages";
import { areSettings, isJoined } from "./stored-shapes";
import type { JoinedAreas, LoadedPreferences, Preferences } from "./types";

const KEY = "preferences";

const none = (): Preferences => ({ settings: {}, joined: {}, pane: {} });

function arePreferences(data: unknown): data is Preferences {
  if (!isRecord(data) || !isRecord(data.pane)) return false;
  const plain = Object.values(data.pane).every((value) => value === null || typeof value !== "object");
  return plain && areSettings(data.settings) && isJoined(data.joined);
}

async function stored() {
  const all = await loadStored();
  return all.has(KEY) ? unwrap(all.get(KEY), arePreferences) : { data: none() };
}

export async function loadPreferences(): Promise<LoadedPreferences> {
  const found = await stored();
  if ("fault" in found) {
    return { preferences: none(), problem: { kind: found.fault, message: say.excel.stored[found.fault] } };
  }
  const sheets = await listSheets();
  const joined: JoinedAreas = Object.fromEntries(
    Object.entries(found.data.joined).flatMap(([kind, area]) => {
      const today = areaToday(area, sheets);
      return today ? [[kind, today]] : [];
    }),
  );
  return { preferences: { ...found.data, joined }, problem: null };
}

let saving: Promise<unknown> = Promise.resolve();

/** False, with nothing stored, where that would replace damaged or newer settings unasked. */
export function savePreferences(preferences: Preferences, { overwrite = false } = {}): Promise<boolean> {
  // In turn, so that the last one asked for is the one that stays.
  const saved = saving.then(async () => {
    if (!overwrite && "fault" in (await stored())) return false;
    await store({ [KEY]: preferences });
    return true;
  });
  saving = saved.catch(() => undefined);
  return saved;
}
