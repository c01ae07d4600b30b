import { textOf } from "../cells";
import type { ItemColumn, Series } from "../table";
import { statisticNamed } from "../vocabulary";

const SAMPLED_ITEMS = 50;

/** Whether `figure` is what its name says of `values`. Without the blanks, as in a spreadsheet. */
function isStatistic(name: string, figure: number, values: number[]): boolean {
  const kind = statisticNamed(name);
  const known = values.filter((value) => !Number.isNaN(value));
  if (kind === undefined || known.length === 0) return kind !== undefined;
  return figure === (kind === "count" ? known.length : known.reduce((a, b) => Math[kind](a, b)));
}

/** A line named Max that holds each period's largest figure. An item may be named Max too. */
export function isStatisticOfItems({ id, recorded }: Series, items: Series[]): boolean {
  const inPeriod = (period: number) => items.map((item) => item.recorded[period]);
  return items.length > 1 && recorded.every((figure, period) => isStatistic(id, figure, inPeriod(period)));
}

/** A column named Max that holds each item's largest figure, as against the max that its ERP orders up to. */
export function isStatisticOfPeriods({ header, cells }: ItemColumn, items: Series[]): boolean {
  if (!statisticNamed(header)) return false;
  const figureOf = ({ index }: Series) => Number(textOf(cells[index]).replace(",", "."));
  const sample = items.slice(0, SAMPLED_ITEMS);
  const matching = sample.filter((item) => isStatistic(header, figureOf(item), [...item.recorded]));
  return matching.length > 0.7 * sample.length;
}
