import { range } from "../cells";
import type { Cell } from "../grid";
import { firstDayOf } from "../periods/scale";
import { bareNumber, type Grain, grainOf, isYear, type Stamp, stampOf } from "../periods/stamp";
import { itemRank, type TimeRole } from "../vocabulary";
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
  // After a column headed "Year", 1, 2, 3 count within that year.
  const withinYear = direction === "across" && named === "year" && values[0] === 1;
  const role = withinYear ? partOfYear(values) : (roleOf(values) ?? named);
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
    : runsOn(values) &&
      (named !== undefined ||
        countsFromOne(values) ||
        (direction === "across" && countsBack(values, cells[positions[0] - 1])));
  const likeCodes = dated && values[0] < 1e5 && runsOn(values);
  return vouched || allDates || runs
    ? { ...labels, grain, role, likeCodes, strength: dated ? STRENGTH.likely : STRENGTH.count }
    : undefined;
}

function roleOf(values: number[]): TimeRole | undefined {
  if (values.every(isYear)) return "year";
  const afterYear = values.every((value) => isYear(Math.floor(value / 100)));
  return afterYear && values.filter((value) => value % 100 > 12).length > 1 ? "week" : undefined;
}

/** What numbers count within a year, going by their range. */
export function partOfYear(values: number[]): TimeRole | undefined {
  const most = Math.max(...values);
  if (most > 53) return undefined;
  return most === 4 && values.length > 4 ? "quarter" : most <= 12 ? "month" : most === 13 ? "period" : "week";
}

const countsFromOne = (values: number[]) => values.length >= 3 && values.some((value) => value <= 1);

/** Left without labels, 16, 15, 14 after "Item" would be read oldest first. */
const countsBack = (values: number[], before: Cell | undefined) =>
  values.length >= 3 && values[0] > values[1] && itemRank(before) > 1;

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
