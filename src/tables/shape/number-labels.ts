import { range } from "../cells";
import { firstDayOf } from "../periods/scale";
import { bareNumber, type Grain, grainOf, isYear, type Stamp, stampOf } from "../periods/stamp";
import type { TimeRole } from "../vocabulary";
import { type Labels, type Line, STRENGTH } from "./types";
import { mainGrain, placed, runsOn } from "./written-labels";

/** The days from one label to the next in daily, weekly, fortnightly, monthly, quarterly and yearly tables. */
const USUAL_STEPS = [
  [1, 1],
  [7, 7],
  [14, 14],
  [28, 31],
  [89, 92],
  [365, 366],
];

/**
 * Labels that are bare numbers: serial dates, 202401, years or a count. They must run like periods, unless
 * a column's header vouches for them, since the dates of a list come in any order.
 */
export function numberLabels({ cells, direction, from, role: named }: Line): Labels | undefined {
  const positions = range(from, cells.length).filter((at) => bareNumber(cells[at]) !== undefined);
  const values = positions.map((at) => bareNumber(cells[at]) ?? 0);
  const role = roleOf(values) ?? named;
  const vouched = direction === "down" && named !== undefined;
  if (values.length === 0 || (!vouched && !stampOf(values[0], role))) return undefined;
  const found = values.flatMap((value, index) => {
    const stamp = stampOf(value, role);
    return stamp ? [{ at: positions[index], stamp }] : [];
  });
  const grain = mainGrain(found);
  const labels = placed(found.filter(({ stamp }) => grainOf(stamp) === grain));
  const share = labels.stamps.length / values.length;
  if (share < (vouched ? 0.6 : 0.9)) return undefined;
  const dated = labels.stamps[0].year !== undefined;
  // Figures of eight digits are never all real dates by chance.
  const allDates = direction === "down" && share === 1 && values.length >= 5 && values[0] > 1e7;
  const runs = dated
    ? runsLikeDates(labels.stamps, grain)
    : runsOn(values) && (named !== undefined || countsFromOne(values));
  return vouched || allDates || runs
    ? { ...labels, grain, role, strength: dated ? STRENGTH.likely : STRENGTH.count }
    : undefined;
}

function roleOf(values: number[]): TimeRole | undefined {
  if (values.every(isYear)) return "year";
  const afterYear = values.every((value) => isYear(Math.floor(value / 100)));
  return afterYear && values.filter((value) => value % 100 > 12).length > 1 ? "week" : undefined;
}

const countsFromOne = (values: number[]) => values.length >= 3 && values.some((value) => value <= 1);

function runsLikeDates(stamps: Stamp[], grain: Grain): boolean {
  const days = stamps.map(firstDayOf);
  const steps = days.slice(1).map((day, index) => day - days[index]);
  const oneWay = steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
  // A year may stand above each of its months.
  const sizes = steps.map(Math.abs).filter((size) => size > 0 || grain !== "year");
  const isUsual = ([least, most]: number[]) =>
    sizes.filter((size) => size >= least && size <= most).length >= 0.7 * sizes.length;
  return oneWay && sizes.length > 0 && USUAL_STEPS.some(isUsual);
}
