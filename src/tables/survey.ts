import { columnOf, isBlank, isText, looksNumeric, mostly, range, type Row, textOf, widthOf } from "./cells";
import { axisOf } from "./periods/axis";
import { companionsOf, finestAxes, holdsYears, type PlacedAxis } from "./periods/labels";
import { bareNumber } from "./periods/stamp";
import { itemRank, type TimeRole, timeRole } from "./vocabulary";

/** What the opening rows show, before the layout is decided. */
export interface Survey {
  /** The row of period labels, and the rows that give their years or months. */
  across?: { main: PlacedAxis; companions: { line: number; role?: TimeRole; isMonth: boolean }[] };
  /** Every column of period labels. */
  down: PlacedAxis[];
  /** The first row of figures, and the row of headers above it. */
  body: number;
  header?: number;
}

const SEARCHED = { rows: 60, columns: 80, lastColumns: 10, cellsInRow: 20_000 };

export function surveyOf(head: Row[]): Survey {
  const [width, body] = [widthOf(head), firstFigures(head)];
  const columns = new Set([
    ...range(0, Math.min(width, SEARCHED.columns)),
    ...range(Math.max(0, width - SEARCHED.lastColumns), width),
  ]);
  const down = [...columns].flatMap((line) => {
    const axis = axisOf(columnOf(head, line), "down");
    return axis && (axis.namedAt !== undefined || standsAsLabels(head, { ...axis, line })) ? [{ ...axis, line }] : [];
  });
  return { across: labelsAcross(head), down, body, header: headerAbove(head, body) };
}

/** With no header to say so, figures that count are periods only at the head of their rows. */
function standsAsLabels(head: Row[], { line, positions, strength, grain }: PlacedAxis): boolean {
  if (positions.length < 2) return false;
  const row = head[positions[0]];
  if (strength > 1 && (grain !== "year" || bareNumber(row[line]) === undefined)) return true;
  return row.slice(0, line).every(isBlank) && positions.some((at) => filledIn(head[at]) > 1);
}

export const filledIn = (row: Row) => row.reduce<number>((count, cell) => count + Number(!isBlank(cell)), 0);

/** Passes over titles and an export's details, which are narrow and parted from the table by its header. */
function firstFigures(head: Row[]): number {
  const rows = range(0, head.length)
    .filter((index) => !head[index].every(isBlank))
    .slice(0, SEARCHED.rows);
  const figures = rows.filter((index) => head[index].some(looksNumeric));
  const headers = rows.filter((index) => index < (figures.at(-1) ?? 0) && !head[index].some(looksNumeric));
  const widerHeaderBelow = (index: number) =>
    headers.some((header) => header > index && filledIn(head[header]) > Math.max(2, filledIn(head[index])));
  return figures.find((index) => filledIn(head[index]) > 2 || !widerHeaderBelow(index)) ?? head.length;
}

/** Of the rows above `body`, the one that names most columns. */
export function headerAbove(head: Row[], body: number): number | undefined {
  const names = (index: number) => new Set(head[index].filter(isText).map(textOf)).size;
  const needed = Math.max(1, filledIn(head[body] ?? []) / 2);
  const rows = range(0, body)
    .filter((index) => names(index) >= needed)
    .slice(-8)
    .reverse();
  const score = (index: number) =>
    names(index) + Number(head[index].slice(0, SEARCHED.columns).some((cell) => itemRank(cell) > 0));
  return rows.reduce<number | undefined>(
    (best, index) => (best === undefined || score(index) > score(best) ? index : best),
    undefined,
  );
}

function labelsAcross(head: Row[]): Survey["across"] {
  const axes: PlacedAxis[] = [];
  let [rows, rowsOfFigures] = [0, 0];
  for (let line = 0; line < head.length && rows < SEARCHED.rows && rowsOfFigures < 4; line++) {
    const cells = head[line].slice(0, SEARCHED.cellsInRow);
    if (cells.every(isBlank)) continue;
    rows++;
    const axis = axisOf(cells, "across") ?? countUnderYears(head, line);
    const bare = axis && bareNumber(cells[axis.positions[0]]) !== undefined && axis.strength < 3;
    if (
      axis &&
      headsFigures(head, { ...axis, line }) &&
      !(bare && (rowsOfFigures > 0 || underNames(head, { ...axis, line })))
    ) {
      axes.push({ ...axis, line });
    } else if (
      cells.filter(looksNumeric).length >= 3 &&
      !holdsYears(
        cells,
        range(0, cells.length).filter((at) => looksNumeric(cells[at])),
      )
    ) {
      rowsOfFigures++;
    }
  }
  const most = Math.max(...axes.map(({ positions }) => positions.length));
  const first = axes.find(({ positions }) => positions.length > 0.7 * most);
  if (!first) return undefined;
  const near = axes.filter(({ line }) => Math.abs(line - first.line) <= 3);
  const main = finestAxes(near.filter(({ positions }) => positions.length > 0.7 * most))[0];
  return {
    main: main.grain === "ordinal" ? { ...(countUnderYears(head, main.line) ?? main), line: main.line } : main,
    companions: companionsAcross(head, main, near),
  };
}

/** 7, 8 … 12, 1, 2 under a row of years are months; up to 4 they are quarters, and past 13 weeks. */
function countUnderYears(head: Row[], line: number) {
  const cells = head[line];
  const positions = range(0, Math.min(cells.length, SEARCHED.cellsInRow)).filter(
    (at) => bareNumber(cells[at]) !== undefined,
  );
  if (line === 0 || positions.length < 3 || !holdsYears(head[line - 1], positions)) return undefined;
  const most = Math.max(...positions.map((at) => bareNumber(cells[at]) ?? 0));
  const role = most === 4 && positions.length > 4 ? "quarter" : most <= 12 ? "month" : most === 13 ? "period" : "week";
  return most <= 53 ? axisOf(cells, "across", { role }) : undefined;
}

function companionsAcross(head: Row[], main: PlacedAxis, near: PlacedAxis[]) {
  const months = companionsOf(main, near).filter(({ grain }) => grain === "month");
  const beside = [1, 2, 3, -1].map((above) => main.line - above).filter((line) => line >= 0 && line < head.length);
  const belowIsHeader = (line: number) =>
    line < main.line ||
    (mostly(
      main.positions.map((at) => head[line][at]),
      (cell) => (bareNumber(cell) ?? 0) >= 1_900,
    ) && !head[line].some((cell) => isText(cell) && timeRole(cell) !== "year" && !itemRank(cell)));
  const years = main.stamps.every(({ year }) => year !== undefined)
    ? undefined
    : beside.find((line) => holdsYears(head[line], main.positions) && belowIsHeader(line));
  return [
    ...months.map(({ line, role }) => ({ line, role, isMonth: true })),
    ...(years === undefined ? [] : [{ line: years, role: "year" as const, isMonth: false }]),
  ];
}

/** A list's line may hold two dates too, but has dates under them. */
function headsFigures(head: Row[], { line, positions, stamps }: PlacedAxis): boolean {
  const [row, sampled] = [head[line], positions.slice(0, 30)];
  if (
    positions.length < 3 &&
    sampled.length < row.filter(looksNumeric).length + 1 &&
    bareNumber(row[positions[0]]) === undefined
  )
    return false;
  if (positions.length < 3 && stamps[0].weak && !row.some((cell) => itemRank(cell) > 1)) return false;
  if (positions.length < 2 && !row.some((cell) => itemRank(cell) > 1)) return false;
  const below = head.slice(line + 1, line + 30).flatMap((cells) => sampled.map((at) => cells[at]));
  return positions.length >= 3
    ? below.every(isBlank) || below.some(looksNumeric)
    : below.every(isBlank) || mostly(below, looksNumeric);
}

/** Figures that happen to count 1, 2, 3 under a row that names each column are demand. */
function underNames(head: Row[], { line, positions }: PlacedAxis): boolean {
  const above = head
    .slice(0, line)
    .reverse()
    .find((row) => !row.every(isBlank));
  const names = positions.map((at) => above?.[at]).filter(isText);
  return new Set(names).size >= 0.9 * positions.length;
}
