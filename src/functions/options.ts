import { say } from "../messages";
import { type GivenSettings, matchSetting, mergeSettings, parseSetting, plain, timeUnitNamed } from "../settings";
import type { ParsedSetting, SettingLabel, TimeUnit } from "../settings";
import { isEmpty, refuse, valueOf } from "./arguments";

/** The trailing arguments that most functions share. */
export interface SettingArguments {
  leadTime?: unknown;
  orderCost?: unknown;
  holdingCost?: unknown;
  shortageCost?: unknown;
  options?: unknown[][];
}

export interface FormulaSettings {
  given: GivenSettings;
  period?: TimeUnit;
  /** The paper's forecast in place of the plan's. */
  holtWinters?: boolean;
}

const OWN_ARGUMENTS = ["leadTime", "orderCost", "holdingCost", "shortageCost"] as const;

/** A setting's own argument wins over the same setting in `options`. */
export function readSettings(args: SettingArguments): FormulaSettings {
  const settings = readOptions(args.options);
  for (const key of OWN_ARGUMENTS) {
    settings.given = mergeSettings(settings.given, checked(key, parseSetting(key, valueOf(args[key]))));
  }
  return settings;
}

function readOptions(options: unknown[][] | undefined): FormulaSettings {
  const settings: FormulaSettings = { given: {} };
  if (!options || (Array.isArray(options) && options.flat().every(isEmpty))) return settings;
  if (!Array.isArray(options) || options[0].length !== 2) throw refuse("options", say.functions.notTwoColumns);
  for (const [labelCell, cell] of options) {
    if (isEmpty(labelCell)) continue;
    const label = String(valueOf(labelCell));
    const setting = matchSetting(label);
    if (setting) settings.given = mergeSettings(settings.given, readOption(setting, cell));
    else if (/^period(o)?$/.test(plain(label))) settings.period = readPeriod(cell);
    else if (/^(method|metodo)$/.test(plain(label))) settings.holtWinters = readMethod(cell);
    else if (label.trim() !== "") throw refuse("options", say.functions.unknownOption(label));
  }
  return settings;
}

/** An empty cell arrives as 0 or as null, by platform, and must mean the same either way. */
function readOption({ key, ...label }: SettingLabel, cell: unknown): GivenSettings {
  if ((key === "blanks" || key === "minimums") && isEmpty(cell)) return {};
  return checked("options", parseSetting(key, valueOf(cell) ?? 0, { ...label, zeroUnsets: true }));
}

function readPeriod(cell: unknown): TimeUnit | undefined {
  if (isEmpty(cell)) return undefined;
  const text = String(valueOf(cell));
  const unit = timeUnitNamed(text);
  if (!unit) throw refuse("options", say.functions.unknownPeriod(text));
  return unit === "period" ? undefined : unit;
}

function readMethod(cell: unknown): boolean {
  const text = isEmpty(cell) ? "plan" : String(valueOf(cell));
  if (!/^(plano?|holtwinters)$/.test(plain(text))) throw refuse("options", say.functions.unknownMethod(text));
  return plain(text) === "holtwinters";
}

function checked(argument: string, parsed: ParsedSetting): GivenSettings {
  if ("problem" in parsed) throw refuse(argument, parsed.problem);
  return parsed.given;
}
