import type { Item } from "../../engine";
import type { Periods } from "../../tables/catalogue";

/** The label of an item's period, counted from its launch. */
export const labelOf = (item: Item, periods: Periods, index: number) =>
  periods.labels[periods.complete - item.demand.length + index];

/** Labels that fit a narrow chart, at these shares of its width. */
const PLACES = [0.06, 0.44, 0.82];

/** A few of an item's periods, named for an axis that runs `from`..`to`. The future has no labels. */
export function axisLabels(item: Item, periods: Periods, from: number, to: number): Map<number, string> {
  const places = PLACES.map((share) => Math.round(from + share * (to - from))).filter((at) => at < item.demand.length);
  return new Map(places.map((index) => [index, labelOf(item, periods, index)]));
}
