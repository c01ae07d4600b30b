import { range } from "../cells";
import { weekdayOf } from "./calendar";
import type { Scale } from "./scale";

/**
 * Whether dates reach the end of their last period. Sales seldom fall on a month's very last day, so the
 * period also counts as covered when it ends no sooner than nearly all earlier ones did. Days of the week
 * on which there never is a date are not missed. `days` are distinct and sorted.
 */
export function coversLastPeriod(days: number[], scale: Scale): boolean {
  const start = (tick: number) => scale.start?.(tick) ?? 0;
  const seen = new Set(days.map(weekdayOf));
  const trading = days.length >= (seen.size === 1 ? 4 : 8) ? seen : new Set(range(0, 7));
  const ends: { reached: number; missed: number }[] = [];
  let tick = scale.ticks.reduce((a, b) => Math.min(a, b));
  for (const [index, day] of days.entries()) {
    while (day >= start(tick + 1)) tick++;
    const next = start(tick + 1);
    if (days[index + 1] < next) continue;
    let missed = 0;
    for (let later = day + 1; later < next; later++) missed += Number(trading.has(weekdayOf(later)));
    ends.push({ reached: day - start(tick), missed });
  }
  const last = ends.pop();
  if (!last || last.missed === 0) return true;
  const outliers = Math.floor(ends.length / 10);
  const noBetter = ends.filter(
    ({ reached, missed }) => missed >= last.missed || (reached <= last.reached && missed > 3),
  );
  return noBetter.length > outliers;
}
