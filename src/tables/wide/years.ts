import { say } from "../../messages";
import { InputError } from "../../messages/input-error";
import type { TableChoices } from "../catalogue";
import { addressOf, quoted, range } from "../cells";
import { checkSize } from "../limits";
import type { Label } from "../periods/labels";
import { bounds } from "../periods/scale";
import { stampOf } from "../periods/stamp";
import { timelineOf } from "../periods/timeline";
import { histories } from "../slabs";
import type { ItemColumn, Series } from "../table";
import type { Tally } from "../tally";
import type { Histories } from "./unfilled";

/** Joins the lines of a table that has January to December across and a line for each item and year. */
export function joinYears(
  lines: Series[],
  years: ItemColumn,
  labels: Label[],
  slots: number[],
  choices: TableChoices,
  tally: Tally,
): Histories {
  const dated = lines.flatMap((line) => {
    const year = stampOf(years.cells[line.index], "year")?.year;
    if (year !== undefined) return [{ line, year }];
    throw new InputError(say.tables.notAYear(quoted(years.cells[line.index]), addressOf(line.cell)), line.cell);
  });
  if (dated.length === 0) throw new InputError(say.tables.noFigures);
  const [first, last] = bounds(dated.map(({ year }) => year));
  const all = range(first, last + 1).flatMap((year) =>
    labels.map((label) => ({ ...label, stamp: { ...label.stamp, year } })),
  );
  const timeline = timelineOf(all, choices, tally);
  const newHistory = histories(timeline.periods.labels.length);
  const items = new Map<string, { series: Series; years: Set<number> }>();
  const series: Series[] = [];
  for (const { line, year } of dated) {
    let item = items.get(line.id);
    // A year that comes again is another item with the same id, and is reported as such.
    if (!item || item.years.has(year)) {
      items.set(line.id, (item = { series: { ...line, recorded: newHistory() }, years: new Set() }));
      checkSize({ items: series.push(item.series), periods: all.length });
    }
    item.years.add(year);
    for (const [index, slot] of slots.entries())
      item.series.recorded[timeline.slots[(year - first) * labels.length + index]] = line.recorded[slot];
  }
  return { series, periods: timeline.periods, periodAt: timeline.periods.labels.map(() => null) };
}
