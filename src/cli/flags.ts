import { type Command, InvalidArgumentError, Option } from "commander";
import { POLICY_NAMES, policyNamed } from "../engine";
import type { PolicyName } from "../engine/results";
import { say } from "../messages";
import { type GivenSettings, mergeSettings, parseSetting, SETTING_KEYS, type SettingKey, SETTINGS } from "../settings";
import { PERIOD_UNITS } from "../settings/time";
import type { TableChoices } from "../tables/catalogue";
import { UsageError } from "./errors";

export interface OutputFlags {
  json?: boolean;
  out?: string;
  workers?: number;
}

export interface TableFlags
  extends OutputFlags, Omit<TableChoices, "itemColumns">, Partial<Record<SettingKey, unknown>> {
  sheet?: string;
  itemColumn?: string[];
  settings?: string;
  openOrders?: string;
  ignore?: string;
  previous?: string;
}

const MOST_WORKERS = 256;

export const wholeNumber = (least: number, most: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(say.cli.notWhole(least, most));
};

/** Numbers with commas between them, so each takes a decimal point. */
export function numberList(text: string): number[] {
  const numbers = text.split(",").map((part) => (part.trim() === "" ? NaN : Number(part)));
  if (!numbers.every(Number.isFinite)) throw new InvalidArgumentError(say.cli.notNumbers);
  return numbers;
}

export function policyName(text: string): PolicyName {
  const policy = policyNamed(text);
  if (!policy) throw new InvalidArgumentError(say.batch.unknownPolicy(text, POLICY_NAMES));
  return policy;
}

/** Like commander's own choices, which it would describe in English only. */
export function choice(flag: string, choices: readonly string[], help: string): Option {
  return new Option(`${flag} <${choices.join("|")}>`, help).argParser((text) => {
    if (!choices.includes(text)) throw new InvalidArgumentError(say.cli.notAChoice(choices));
    return text;
  });
}

export function withOutputFlags(command: Command): Command {
  const { flags, groups } = say.cli;
  return command
    .optionsGroup(groups.output)
    .option("--out <file>", flags.out)
    .option("--json", flags.json)
    .option("--workers <n>", flags.workers, wholeNumber(1, MOST_WORKERS));
}

/** The flags of every command that reads a table of demand. */
export function withTableFlags(command: Command): Command {
  const { flags, groups } = say.cli;
  withOutputFlags(command.argument("<file>", flags.file)).optionsGroup(groups.settings);
  for (const key of SETTING_KEYS) {
    const { flag, accepts } = SETTINGS[key];
    const value =
      accepts === "switch" ? "" : ` <${"choices" in accepts ? Object.keys(accepts.choices).join("|") : "value"}>`;
    const help = flag.startsWith("--no-")
      ? flags.noMinimums
      : say.cli.withDefault(say.settings.help[key], say.settings.defaults[key]);
    command.option(flag + value, help);
  }
  return command
    .optionsGroup(groups.joined)
    .option("--settings <file>", flags.settings)
    .option("--open-orders <file>", flags.openOrders)
    .option("--ignore <file>", flags.ignore)
    .optionsGroup(groups.table)
    .option("--sheet <name>", flags.sheet)
    .addOption(choice("--layout", ["rows", "columns", "list"], flags.layout))
    .addOption(choice("--period", PERIOD_UNITS, flags.period))
    .option("--item-column <header>", flags.itemColumn, (header, earlier?: string[]) => [...(earlier ?? []), header])
    .option("--date-column <header>", flags.dateColumn)
    .option("--quantity-column <header>", flags.quantityColumn)
    .addOption(choice("--date-order", ["day-first", "month-first"], flags.dateOrder))
    .addOption(choice("--decimal-mark", [".", ","], flags.decimalMark));
}

export function settingsOf(flags: TableFlags): GivenSettings {
  return SETTING_KEYS.reduce<GivenSettings>((given, key) => {
    const { flag } = SETTINGS[key];
    // Commander reports a --no- flag as true when it was not given.
    if (flag.startsWith("--no-") && flags[key] === true) return given;
    if (flags[key] === "") throw new UsageError(`${flag}: ${say.settings.notAValue(say.settings.labels[key])}`);
    const parsed = parseSetting(key, flags[key]);
    if ("problem" in parsed) throw new UsageError(`${flag}: ${parsed.problem}`);
    return mergeSettings(given, parsed.given);
  }, {});
}

export function choicesOf({
  layout,
  period,
  itemColumn,
  dateColumn,
  quantityColumn,
  dateOrder,
  decimalMark,
}: TableFlags): TableChoices {
  return { layout, period, itemColumns: itemColumn, dateColumn, quantityColumn, dateOrder, decimalMark };
}
