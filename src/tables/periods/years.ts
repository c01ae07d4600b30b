import { bounds } from "./scale";
import type { Grain, Stamp } from "./stamp";

/**
 * Gives every label its year, in a table that names a year once above its months, or never. A new year
 * starts where the months start again. With no year at all, the first is year 0.
 */
export function withYears(stamps: Stamp[], grain: Grain): Stamp[] {
  const given = stamps.filter(({ year }) => year !== undefined).length;
  const counted = grain === "ordinal" || (grain === "day" && stamps[0].month === undefined);
  if (grain === "year" || (given === 0 && counted)) return stamps;
  const keys = stamps.map((stamp) =>
    grain === "day" ? 31 * ((stamp.month ?? 1) - 1) + (stamp.day ?? 1) : (stamp[grain] ?? 0),
  );
  const cycle = Math.max(bounds(keys)[1], { day: 372, week: 52, month: 12, quarter: 4, ordinal: 1 }[grain]);
  const turns = turnsOf(keys, cycle);
  const offsets = stamps.map(({ year }, index) => (year === undefined ? undefined : year - (turns?.[index] ?? 0)));
  let offset = offsets.find((value) => value !== undefined) ?? (turns ? -bounds(turns)[0] : 0);
  const fiscal = turns !== undefined && given > 0 && isFiscal(stamps, turns);
  if (given === stamps.length && !fiscal) return stamps;
  return stamps.map((stamp, index) => {
    if (!fiscal) offset = offsets[index] ?? offset;
    return { ...stamp, year: offset + (turns?.[index] ?? 0) };
  });
}

/** How many times the year has turned at each label; undefined if they are in no order. */
function turnsOf(keys: number[], cycle: number): number[] | undefined {
  const steps = keys.slice(1).map((key, index) => (((key - keys[index]) % cycle) + cycle) % cycle);
  const onward =
    steps.every((step) => step <= cycle / 2) || keys.every((key, index) => index === 0 || key > keys[index - 1]);
  if (!onward && !steps.every((step) => step === 0 || step >= cycle / 2)) return undefined;
  let turn = 0;
  return keys.map((key, index) => (turn += onward ? Number(key < keys[index - 1]) : -Number(key > keys[index - 1])));
}

/** A year that runs on past December, as "2024" above July to June. */
function isFiscal(stamps: Stamp[], turns: number[]): boolean {
  const turnsAt = stamps.flatMap((_, index) => (index > 0 && turns[index] !== turns[index - 1] ? [index] : []));
  return (
    turnsAt.length > 0 &&
    turnsAt.every((index) => stamps[index].year !== undefined && stamps[index].year === stamps[index - 1].year)
  );
}
