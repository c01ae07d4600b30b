import { POLICY_NAMES } from "../engine";
import type { Area } from "../excel/area";
import { isRecord } from "../excel/storage";
import type { Block } from "../reports/report";
import { type GivenSettings, parseSetting, SETTING_KEYS, SETTINGS, timeUnitNamed } from "../settings";
import type { JobRequest, JoinedAreas } from "./types";

// A workbook is a file that anything may have changed, so what it stores is checked like any other input.

const isCount = (value: unknown, least: number) => Number.isInteger(value) && (value as number) >= least;

export const isBlock = (block: unknown): block is Block =>
  isRecord(block) &&
  isCount(block.row, 0) &&
  isCount(block.column, 0) &&
  isCount(block.rows, 1) &&
  isCount(block.columns, 1);

const isArea = (area: unknown): area is Area =>
  isRecord(area) && typeof area.sheetId === "string" && typeof area.sheet === "string" && isBlock(area);

export const isJoined = (joined: unknown): joined is JoinedAreas =>
  isRecord(joined) && Object.values(joined).every(isArea);

export function areSettings(settings: unknown): settings is GivenSettings {
  const units = isRecord(settings) && (settings.units ?? {});
  if (!isRecord(settings) || !isRecord(units)) return false;
  return SETTING_KEYS.every((key) => {
    const [value, unitName] = [settings[key], units[key]];
    const unit = typeof unitName === "string" ? timeUnitNamed(unitName) : undefined;
    if (unit !== unitName || unit === "period" || (unit && !SETTINGS[key].time)) return false;
    const parsed = parseSetting(key, value, { unit });
    return "given" in parsed && parsed.given[key] === value;
  });
}

export function isRequest(request: unknown): request is JobRequest {
  if (!isRecord(request) || !isArea(request.source) || !isRecord(request.choices)) return false;
  if (!areSettings(request.settings) || !isJoined(request.joined ?? {})) return false;
  if (request.job === "optimize")
    return request.policy === null || POLICY_NAMES.some((name) => name === request.policy);
  return request.job === "plan" || (request.job === "backtest" && isCount(request.holdout, 1));
}
