import { isBlank, type Row } from "../cells";
import type { CellRef } from "../grid";
import type { TimeRole } from "../vocabulary";
import type { Axis } from "./axis";
import { bareNumber, GRAINS, type Stamp, stampOf } from "./stamp";

/** A period's label, as read from one cell or from several. */
export interface Label {
  stamp: Stamp;
  text: string;
  cell: CellRef;
}

/** An axis and the row or column that it is. */
export interface PlacedAxis extends Axis {
  line: number;
}

const isWhole = ({ stamps }: Axis) =>
  stamps.filter((stamp) => stamp.year ?? stamp.short ?? stamp.either).length > stamps.length / 2;

/** Of several lines of labels, the ones that say most: whole dates before a month's number, a month before its year. */
export function finestAxes<T extends Axis>(axes: T[]): T[] {
  const hasMonths = axes.some(({ grain }) => grain === "month");
  const hasYears = axes.some(({ grain }) => grain === "year");
  const rank = (axis: Axis) => {
    const fineness = GRAINS.length - GRAINS.indexOf(axis.grain);
    if (axis.grain === "year") return 15;
    if (isWhole(axis)) return axis.grain === "day" ? 40 : 30 + fineness;
    if (axis.grain === "day" && hasMonths) return 39;
    if (axis.grain === "ordinal")
      return hasYears && (axis.namedAt !== undefined || restarts(axis)) ? 16 : axis.strength;
    return hasYears || axis.strength > 1 ? 20 + fineness : 10;
  };
  const best = Math.max(...axes.map(rank));
  return axes.filter((axis) => rank(axis) === best);
}

const restarts = ({ stamps }: Axis) => stamps.length <= 53 || stamps.every(({ ordinal = 0 }) => ordinal <= 53);

/** The lines that give the year, or the month, which the labels of `main` lack. */
export function companionsOf<T extends Axis>(main: T, axes: T[]): T[] {
  if (isWhole(main) && main.stamps.every((stamp) => stamp.year !== undefined)) return [];
  const month = main.grain === "day" && !isWhole(main) ? axes.find(({ grain }) => grain === "month") : undefined;
  const year = axes.find((axis) => axis !== main && axis.grain === "year");
  return [month, year].filter((axis) => axis !== undefined);
}

/** One stamp from a label's cell and its companions'. */
export function joinedStamp(main: Stamp | undefined, companions: (Stamp | undefined)[]): Stamp | undefined {
  if (!main) return undefined;
  const joined = { ...main };
  for (const { year, month, short } of companions.filter((stamp) => stamp !== undefined)) {
    if (year !== undefined) joined.year ??= year;
    if (month !== undefined) joined.month ??= month;
    if (short?.length === 2) joined.year ??= stampOf(short, "year")?.year;
  }
  return joined;
}

/** The stamps of `axis`, completed from the lines beside it. A month stands until the next; years are filled in later. */
export function completedStamps(axis: Axis, companions: { cells: Row; role?: TimeRole; isMonth: boolean }[]): Stamp[] {
  const carried: (Stamp | undefined)[] = [];
  return axis.stamps.map((stamp, index) => {
    const parts = companions.map(({ cells, role, isMonth }, line) => {
      const cell = cells[axis.positions[index]];
      const own = isBlank(cell) ? undefined : stampOf(cell, role);
      if (!isMonth) return own?.year === undefined ? undefined : { year: own.year };
      return (carried[line] = own ?? carried[line]);
    });
    return joinedStamp(stamp, parts) ?? stamp;
  });
}

/** Whether a row above or below labels holds their years, be it a single one. */
export function holdsYears(cells: Row, positions: number[]): boolean {
  const filled = positions.map((at) => cells[at]).filter((cell) => !isBlank(cell));
  const years = filled.filter((cell) => {
    const number = bareNumber(cell);
    const stamp = number !== undefined && number < 1_900 ? undefined : stampOf(cell, "year");
    return stamp?.year !== undefined && stamp.month === undefined && !stamp.either && (stamp.measure ?? "").length < 12;
  });
  return years.length > filled.length / 2 || (years.length > 0 && filled.length - years.length === 1);
}
