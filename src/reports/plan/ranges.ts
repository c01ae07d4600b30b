import { columnRange } from "../cells";
import type { Placement } from "../report";

/** The plan sheet's columns as other formulas see them. */
export function planRanges(place: Placement) {
  const body = (key: string) => columnRange(place, "plan", key, place.body("plan").first);
  return {
    /** The item rows, for totals. */
    body,
    /** From row 1, so that INDEX takes a row number of the sheet. */
    whole: (key: string) => columnRange(place, "plan", key),
    linesToOrder: `COUNTIF(${body("key")},">0")`,
  };
}
