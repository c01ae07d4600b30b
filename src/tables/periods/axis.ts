import { isBlank, isText, type Row } from "../cells";
import { fieldOf } from "../fields";
import { itemRank, summaryKind, type TimeRole, timeRole } from "../vocabulary";
import { serialOf } from "./calendar";
import { bareNumber, type Grain, grainOf, GRAINS, type Stamp, stampOf } from "./stamp";

/** A row or a column of period labels. */
export interface Axis {
  /** Where the labels stand in it, and what each says. */
  positions: number[];
  stamps: Stamp[];
  grain: Grain;
  /** How a bare number in it is read. */
  role?: TimeRole;
  /** 3 for dates and names of months, 2 for numbers that can be dates, 1 for a mere count. */
  strength: number;
  /** Where a header such as "Month" stands before the labels. */
  namedAt?: number;
  /** Its header says that it holds items. */
  headedAsItems: boolean;
}

type Header = Pick<Axis, "namedAt" | "role">;

const HEADER_WITHIN = 60;

/**
 * The period labels in a line of cells, if it has any. Bare numbers count only when they run like
 * periods or, down a column, where they may be a list's unsorted dates, when the header says so.
 */
export function axisOf(cells: Row, direction: "across" | "down", known?: Header): Axis | undefined {
  const header = known ?? headerOf(cells, direction);
  const from = direction === "down" && header.namedAt !== undefined ? header.namedAt + 1 : 0;
  const found = writtenAxis(cells, from, header.role, direction) ?? numberAxis(cells, from, header.role, direction);
  if (!found) return undefined;
  const before = cells.slice(Math.max(0, found.positions[0] - 8), found.positions[0]);
  const headedAsItems = header.namedAt === undefined && before.some((cell) => itemRank(cell) > 0);
  return { ...found, namedAt: header.namedAt, headedAsItems };
}

function headerOf(cells: Row, direction: "across" | "down"): Header {
  let header = {};
  const start = Math.max(
    0,
    cells.findIndex((cell) => !isBlank(cell)),
  );
  for (let at = start, labels = 0; at < Math.min(cells.length, start + HEADER_WITHIN) && labels < 4; at++) {
    const cell = cells[at];
    if (!isText(cell) || stampOf(cell)) labels += isBlank(cell) ? 0 : 1;
    else if (timeRole(cell) && !cell.trim().endsWith(":")) header = { namedAt: at, role: timeRole(cell) };
    // "Period" among an export's details says nothing of a table further down.
    else if (direction === "down" && itemRank(cell) > 1 && at > 0 && isBlank(cells[at - 1])) header = {};
  }
  return header;
}

type Found = Pick<Axis, "positions" | "stamps" | "grain" | "role" | "strength">;

function writtenAxis(
  cells: Row,
  from: number,
  named: TimeRole | undefined,
  direction: "across" | "down",
): Found | undefined {
  const weekNumbers = cells.filter(
    (cell) => typeof cell === "string" && /^(19|20)\d\d[-/](1[3-9]|[2-4]\d|5[0-3])$/.test(cell),
  );
  const role = weekNumbers.length > 3 ? "week" : named;
  let labels: { at: number; stamp: Stamp }[] = [];
  let others = 0;
  for (let at = from; at < cells.length; at++) {
    const cell = cells[at];
    if (isBlank(cell)) continue;
    const stamp =
      bareNumber(cell) === undefined && (role || direction === "across" || !isDecimal(cell))
        ? stampOf(cell, role)
        : undefined;
    if (stamp && !summaryKind(cell) && !(stamp.measure && typeof cell === "string" && fieldOf(cell)))
      labels.push({ at, stamp });
    else if (labels.length > 0 && !summaryKind(cell)) others++;
    else if (direction === "down" && labels.length === 0 && ++others > HEADER_WITHIN) return undefined;
    if (labels.length === 1 && labels[0].at === at) others = 0;
  }
  if (labels.length === 0) return undefined;
  const grain = mainGrain(labels.map(({ stamp }) => stamp));
  labels = labels.filter(
    ({ stamp }) => grainOf(stamp) === grain || (grain === "month" && grainOf(stamp) === "day" && !stamp.either),
  );
  if (direction === "down" && !named)
    labels = labels.slice(
      firstOfRun(
        cells,
        labels.map(({ at }) => at),
      ),
    );
  if (labels.length === 0) return undefined;
  const stamps = labels.map(({ stamp }) => stamp);
  if (new Set(stamps.map(({ measure }) => measure)).size > Math.max(2, stamps.length / 2)) return undefined;
  if (direction === "down" && others > Math.max(labels.length, named ? 12 : 0)) return undefined;
  if (
    direction === "across" &&
    cells.filter((cell) => isDecimal(cell) || bareNumber(cell) !== undefined).length > labels.length &&
    labels.length < cells.length / 2
  )
    return undefined;
  const weak = stamps.every((stamp) => stamp.weak);
  if (weak && !named && !stamps[0].either && !runsOn(stamps.map((stamp) => stamp[grain] ?? 0))) return undefined;
  const dated =
    stamps.some((stamp) => stamp.year ?? stamp.short) ||
    (grain === "month" && !labels.some(({ at }) => /\d/.test(String(cells[at]))));
  const strength = weak ? 1 : dated && !stamps.every((stamp) => stamp.measure) ? 3 : 2;
  return withSerials({ positions: labels.map(({ at }) => at), stamps, grain, role, strength }, cells);
}

const isDecimal = (cell: unknown) => typeof cell === "string" && /^\s*\d+[.,]\d+\s*$/.test(cell);

/** Months with their quarters and years in between: the finest that is not a stray. */
function mainGrain(stamps: Stamp[]): Grain {
  const counts = GRAINS.map((grain) => stamps.filter((stamp) => grainOf(stamp) === grain).length);
  return GRAINS[counts.indexOf(Math.max(...counts))];
}

/** Passes over a date in a title: the labels begin where no text parts them from the next. */
function firstOfRun(cells: Row, positions: number[]): number {
  const parted = (index: number) =>
    cells
      .slice(positions[index] + 1, positions[index + 1])
      .some((cell) => isText(cell) && !summaryKind(cell) && !stampOf(cell));
  for (let index = Math.min(2, positions.length - 3); index >= 0; index--) {
    if (parted(index) && positions[index + 1] - positions[0] > index + 2) return index + 1;
  }
  return 0;
}

/** A date that lost its format stands among the others as a serial number. */
function withSerials(found: Found, cells: Row): Found {
  if (found.grain !== "day" && found.grain !== "month") return found;
  const stampAt = new Map(found.positions.map((at, index) => [at, found.stamps[index]]));
  const years = new Set(found.stamps.map(({ year }) => year));
  for (let at = found.positions[0] - 1; at < cells.length; at++) {
    const stamp = bareNumber(cells[at]) === undefined ? undefined : stampOf(cells[at]);
    if (stamp?.day && years.has(stamp.year)) stampAt.set(at, stamp);
  }
  const labels = [...stampAt].sort(([a], [b]) => a - b);
  return { ...found, positions: labels.map(([at]) => at), stamps: labels.map(([, stamp]) => stamp) };
}

function numberAxis(
  cells: Row,
  from: number,
  named: TimeRole | undefined,
  direction: "across" | "down",
): Found | undefined {
  const positions: number[] = [];
  for (let at = from; at < cells.length; at++) if (bareNumber(cells[at]) !== undefined) positions.push(at);
  if (positions.length === 0) return undefined;
  const values = positions.map((at) => bareNumber(cells[at]) ?? 0);
  const role = roleOf(values, named);
  const trusted = direction === "down" && named !== undefined;
  if (!trusted && !stampOf(values[0], role)) return undefined;
  const labels = values.flatMap((value, index) => {
    const stamp = stampOf(value, role);
    return stamp ? [{ at: positions[index], stamp }] : [];
  });
  const grain = labels.length > 0 ? mainGrain(labels.map(({ stamp }) => stamp)) : "ordinal";
  const kept = labels.filter(({ stamp }) => grainOf(stamp) === grain);
  const stamps = kept.map(({ stamp }) => stamp);
  if (kept.length < (trusted ? 0.6 : 0.9) * values.length) return undefined;
  const dated = stamps[0].year !== undefined;
  const unsortedDates = direction === "down" && values.length >= 5 && values[0] > 1e7 && kept.length === values.length;
  if (
    !trusted &&
    !unsortedDates &&
    !(dated ? runsLikeDates(stamps, grain) : runsOn(values) && (named ?? countsFromOne(values)))
  )
    return undefined;
  return { positions: kept.map(({ at }) => at), stamps, grain, role, strength: dated ? 2 : 1 };
}

function roleOf(values: number[], named: TimeRole | undefined): TimeRole | undefined {
  if (values.every((value) => value >= 1_900 && value <= 2_100)) return "year";
  const weeks =
    values.every((value) => value > 190_000 && value < 210_100) &&
    values.filter((value) => value % 100 > 12).length > 3;
  return weeks ? "week" : named;
}

/** Whether nearly every step is 1, in one direction, or starts the count again. */
export function runsOn(values: number[]): boolean {
  const steps = values.slice(1).map((value, index) => [values[index], value]);
  const onward = steps.filter(([a, b]) => b - a === 1 || (b <= 1 && a >= 4)).length;
  const backward = steps.filter(([a, b]) => a - b === 1 || (a <= 1 && b >= 4)).length;
  const ones = steps.filter(([a, b]) => Math.abs(a - b) === 1).length;
  return steps.length > 0 && Math.max(onward, backward) >= 0.85 * steps.length && ones >= 0.6 * steps.length;
}

const countsFromOne = (values: number[]) => values.length >= 3 && values.some((value) => value <= 1);

function runsLikeDates(stamps: Stamp[], grain: Grain): boolean {
  const days = stamps.map(({ year = 0, month = 1, day = 1, week = 0 }) => serialOf(year, month, day + 7 * week));
  const steps = days.slice(1).map((day, index) => day - days[index]);
  if (steps.length === 0 || !(steps.every((step) => step >= 0) || steps.every((step) => step <= 0))) return false;
  const sizes = steps.map(Math.abs).filter((step) => step > 0 || grain !== "year");
  const regular = [
    [1, 1],
    [7, 7],
    [14, 14],
    [28, 31],
    [89, 92],
    [365, 366],
  ];
  return (
    sizes.length > 0 &&
    regular.some(([least, most]) => sizes.filter((size) => size >= least && size <= most).length >= 0.7 * sizes.length)
  );
}
