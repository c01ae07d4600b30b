import { serialOf } from "../model/dates";
import type { Value } from "../model/types";
import { invalid } from "./object";

const LONGEST_TEXT = 32_767;
const LONGEST_FORMULA = 8192;
const LONGEST_TEXT_IN_FORMULA = 255;
const ERRORS = ["#N/A", "#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];
const MONTHS = "january february march april may june july august september october november december".split(" ");

/** A cell's new content, and the number format that Excel gives it if it has none. */
export interface Typed {
  value: Value;
  formula?: string;
  numberFormat?: string;
}

/** What Excel makes of a value that an add-in writes: it reads text as if it were typed. */
export function retyped(given: unknown, numberFormat: string | undefined, date1904: boolean): Typed {
  const asText = numberFormat === "@";
  if (typeof given === "number") return { value: asText ? String(given) : given };
  if (typeof given === "boolean") return { value: asText ? String(given).toUpperCase() : given };
  if (typeof given !== "string") throw invalid("A cell takes a string, a number or a boolean.");
  if (given.length > LONGEST_TEXT) throw invalid(`A cell holds at most ${LONGEST_TEXT} characters.`);
  if (given === "") return { value: null };
  if (given.startsWith("'")) return { value: given.slice(1) };
  if (asText) return { value: given };
  const text = given.trim();
  const plain = numberIn(text) ?? dateIn(text, date1904);
  if (plain) return plain;
  if (/^[=+-]./s.test(given)) return { value: 0, formula: checked(given.startsWith("=") ? given : `=${given}`) };
  if (/^(true|false)$/i.test(given)) return { value: /^t/i.test(given) };
  return { value: ERRORS.includes(given.toUpperCase()) ? { error: given.toUpperCase() } : given };
}

function numberIn(text: string): Typed | undefined {
  const match = /^([+-]?)\$?((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(e[+-]?\d+)?(%?)$/i.exec(text);
  if (!match) return undefined;
  const [, sign, digits, exponent = "", percent] = match;
  // Excel keeps 15 digits, which spoils a long item code.
  const value = Number(Number(sign + digits.replaceAll(",", "") + exponent).toPrecision(15));
  if (!Number.isFinite(value)) return undefined;
  return percent
    ? { value: value / 100, numberFormat: "0%" }
    : { value, numberFormat: exponent ? "0.00E+00" : undefined };
}

function dateIn(text: string, date1904: boolean): Typed | undefined {
  const time = /^(\d{1,2}):([0-5]\d)$/.exec(text);
  if (time) return { value: (Number(time[1]) * 60 + Number(time[2])) / 1440, numberFormat: "h:mm" };
  if (!/^(\d{1,4}|[a-z]{3,9})([-/](\d{1,4}|[a-z]{3,9})){1,2}$|^(\d+ )?[a-z]{3,9} ?\d+$/i.test(text)) return undefined;
  for (const [year, month, day, numberFormat] of readings(text.toLowerCase().match(/\d+|[a-z]+/g) ?? [])) {
    const fullYear = year < 30 ? year + 2000 : year < 100 ? year + 1900 : year;
    const exists = new Date(Date.UTC(fullYear, month - 1, day)).getUTCMonth() === month - 1;
    if (exists && fullYear >= 1900) return { value: serialOf(fullYear, month, day, date1904), numberFormat };
  }
  return undefined;
}

/** The dates that these parts could mean, in the order that English Excel tries them. */
function readings(parts: string[]): [year: number, month: number, day: number, format: string][] {
  const monthOf = (word: string) => MONTHS.findIndex((name) => word === name || word === name.slice(0, 3)) + 1 || NaN;
  const ordered = /^[a-z]/.test(parts[1]) ? [parts[1], parts[0], ...parts.slice(2)] : parts;
  const [a, b, c] = ordered.map((word) => (/^\d/.test(word) ? Number(word) : monthOf(word)));
  if (parts[0].length === 4 && a >= 1900) return [c === undefined ? [a, b, 1, "mmm-yy"] : [a, b, c, "m/d/yyyy"]];
  if (c !== undefined) return [[c, a, b, "m/d/yyyy"]];
  return [
    [new Date().getFullYear(), a, b, "d-mmm"],
    [b, a, 1, "mmm-yy"],
  ];
}

/** Refuses the faults that a program is likely to write: a local separator, a lost bracket or quote, too much text. */
function checked(formula: string): string {
  let longestText = 0;
  const bare = formula.replace(/"((?:[^"]|"")*)"|'(?:[^']|'')*'|\{[^}]*\}/g, (_, text: string = "") => {
    longestText = Math.max(longestText, text.replaceAll('""', '"').length);
    return "x";
  });
  let depth = 0;
  for (const bracket of bare.match(/[()]/g) ?? []) if ((depth += bracket === "(" ? 1 : -1) < 0) break;
  const tooLong = formula.length > LONGEST_FORMULA || longestText > LONGEST_TEXT_IN_FORMULA;
  if (tooLong || depth !== 0 || /["';]|[-+*/^&,]$/.test(bare))
    throw invalid(`Excel cannot read ${formula.slice(0, 80)}`);
  return formula;
}
