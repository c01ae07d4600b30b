import { isDateFormat } from "./date-format";
import type { Cell } from "./grid";

export type NumberReader = ((value: number) => Cell) | undefined;

/** What a number in this format stands for: a date, or a code such as 00123. Undefined for a plain number. */
export function numberReader(code: string | undefined, dateOffset: number): NumberReader {
  if (code === undefined) return undefined;
  if (isDateFormat(code)) return (value) => ({ serial: value + dateOffset });
  const spell = codeSpeller(code);
  if (!spell) return undefined;
  return (value) => {
    const shown = Number.isSafeInteger(value) && value >= 0 ? spell(value) : String(value);
    return shown === String(value) ? value : shown;
  };
}

/** For a format that makes a code of a number, such as 00000, 000-00 or "SKU"0000: how to spell it. */
function codeSpeller(code: string): ((value: number) => string) | undefined {
  const match = /^((?:"[^"]*"|\\.)*)(00+(?:\\?-0+)*)$/.exec(code);
  if (!match) return undefined;
  const prefix = match[1].replace(/"|\\(.)/g, "$1");
  const mask = match[2].replaceAll("\\", "");
  const places = mask.replaceAll("-", "").length;
  return (value) => {
    const digits = [...String(value).padStart(places, "0")];
    const overflow = digits.splice(0, digits.length - places).join("");
    return prefix + overflow + mask.replace(/0/g, () => digits.shift() ?? "");
  };
}
