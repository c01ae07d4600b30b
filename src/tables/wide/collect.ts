import { say } from "../../messages";
import { LARGEST_QUANTITY } from "../../settings";
import { columnLetters } from "../address";
import type { Skipped, TableChoices } from "../catalogue";
import { addressOf, idOf, isBlank, looksNumeric, mostly, type Row } from "../cells";
import { badQuantity } from "../faults";
import { columnFor, ID_JOINT } from "../headings";
import { checkSize } from "../limits";
import type { Numbers } from "../numbers";
import { timelineOf, unlabelledTimeline } from "../periods/timeline";
import type { Sheet } from "../sheet";
import { addTo, histories } from "../slabs";
import type { Reading, Series } from "../table";
import type { Tally } from "../tally";
import { itemRank, namesPlace, summaryKind } from "../vocabulary";
import type { Frame } from "./frame";
import { makeIdsUnique } from "./ids";
import { withoutTotals } from "./totals";
import { withoutEmptyEnd } from "./unfilled";
import { joinYears } from "./years";

/** Takes a table's lines one by one, and makes a series of each. */
export function collector(frame: Frame, choices: TableChoices, numbers: Numbers, tally: Tally) {
  const { periodPositions, layout } = frame;
  const timeline = frame.labels
    ? timelineOf(frame.labels, choices, tally)
    : unlabelledTimeline(periodPositions.length, choices);
  const { slots, closed, periods } = timeline;
  const summed = new Set(slots).size < slots.length;
  const newHistory = histories(periods.labels.length);
  const sheetPosition = (position: number) => frame.at(0, position)[layout === "rows" ? "column" : "row"];
  const kept = frame.headings
    .filter((heading) => !frame.ids.includes(heading))
    .map((heading) => columnFor(heading, sheetPosition(heading.position), numbers));
  const idReader = idsOf(frame);
  const series: Series[] = [];
  const skipped: Skipped[] = [];
  let [line, position, writesZeros] = [0, 0, false];
  numbers.locate = () => frame.at(line, position);

  /** The reason why the line cannot be read, if any. */
  function fill(row: Row, item: Series): Omit<Skipped, "item"> | undefined {
    const { recorded } = item;
    let values = 0;
    for (let period = 0; period < periodPositions.length; period++) {
      const cell = row[(position = periodPositions[period])];
      const value = numbers.quantity(cell);
      if (value === undefined || Math.abs(value) > LARGEST_QUANTITY)
        return badQuantity(cell, frame.at(line, position), value);
      if (Number.isNaN(value)) continue;
      if (summed) addTo(recorded, slots[period], value);
      else recorded[slots[period]] = value;
      if (typeof cell !== "number") item.numeric = false;
      if (value === 0) writesZeros = true;
      values++;
    }
    if (values === 0) return { reason: say.tables.noDemand(addressOf(item.cell)), cell: item.cell };
    const launch = closed.length > 0 ? recorded.findIndex((value) => !Number.isNaN(value)) : 0;
    for (const slot of closed) if (slot > launch) recorded[slot] = 0;
    return undefined;
  }

  function add(row: Row, index: number): void {
    line = index;
    const cell = frame.at(line, frame.ids.at(-1)?.position ?? periodPositions[0]);
    const item: Series = { id: idReader(row, line), cell, recorded: newHistory(), numeric: true, index: series.length };
    const shifted =
      frame.width !== undefined &&
      row.length > frame.width &&
      (row.slice(frame.width).some(looksNumeric) || !isBlank(row[frame.width]));
    const fault = shifted ? { reason: say.tables.tooManyFields(cell.row + 1), cell } : fill(row, item);
    if (fault) {
      if (summaryKind(item.id) !== "sure" && (item.id || periodPositions.some((at) => looksNumeric(row[at]))))
        skipped.push({ item: item.id || unnamed(frame, line), ...fault });
      return;
    }
    series.push(item);
    for (const { heading, column, keep } of kept) column.cells.push(keep(row[(position = heading.position)]));
    // Totals are still among the lines, so the exact count is checked at the end.
    checkSize({ items: series.length + skipped.length - 100, cells: series.length * periods.labels.length });
  }

  async function finish(sheet: Sheet): Promise<Reading> {
    const columns = kept.map(({ column }) => column);
    const items = await withoutTotals(series, columns, skipped, tally, sheet.pace, (item) =>
      unnamed(frame, lineOf(item)),
    );
    checkSize({ items: items.length });
    const periodAt: (number | null)[] = periods.labels.map(() => null);
    if (!summed) slots.forEach((slot, period) => (periodAt[slot] = sheetPosition(periodPositions[period])));
    const yearColumn = kept.find(({ heading }) => heading === frame.years)?.column;
    let table = { series: items, periods, periodAt };
    if (yearColumn && frame.labels) table = joinYears(items, yearColumn, frame.labels, slots, choices, tally);
    table = withoutEmptyEnd(table, yearColumn !== undefined, tally);
    const places = choices.itemColumns?.length ? [] : columns.filter(({ header }) => namesPlace(header));
    const place = makeIdsUnique(table.series, places, tally);
    for (const { heading } of kept) {
      const unread =
        !heading.field && heading !== frame.years && itemRank(heading.name) === 0 && !namesPlace(heading.name);
      if (unread && mostly(heading.sample, looksNumeric))
        tally.add(say.tables.notDemand, heading.named ? heading.name : "", heading.cell);
    }
    const idNames = frame.ids.map(({ name }) => name);
    const header = frame.header === undefined ? null : frame.at(frame.header, 0)[layout === "rows" ? "row" : "column"];
    return {
      layout,
      periods: table.periods,
      series: table.series,
      skipped,
      tally,
      headers: frame.headings.map(({ name }) => name),
      itemColumns: place ? [place.header, ...idNames] : idNames,
      dateColumn: null,
      quantityColumn: null,
      columns: columns.filter((column) => column !== yearColumn && column.cells.some((cell) => cell !== null)),
      place: { ...sheet.extent, header, periodAt: table.periodAt },
      blanks: writesZeros || numbers.sawMissing ? "unobserved" : "zero",
      dateOrder: timeline.dateOrder,
    };
  }

  const lineOf = ({ cell }: Series) =>
    layout === "rows" ? cell.row - frame.at(0, 0).row : cell.column - frame.at(0, 0).column;
  return { add, finish };
}

function unnamed(frame: Frame, line: number): string {
  const { row, column } = frame.at(line, 0);
  return frame.layout === "rows" ? say.tables.rowNamed(row + 1) : say.tables.columnNamed(columnLetters(column));
}

/** Reads each line's id. A group's name stands on its first line only, so it is carried down. */
function idsOf(frame: Frame): (row: Row, line: number) => string {
  const { ids, years, headings } = frame;
  if (ids.length === 0) return (_, line) => (years ? say.tables.onlyItem : unnamed(frame, line));
  const inner = years ?? headings.find(({ name, position }) => namesPlace(name) && position > ids[0].position);
  const carried = ids.map(() => "");
  const innermost = Math.max(...ids.map(({ position }) => position));
  return (row) => {
    const goesOn =
      ids.length > 1
        ? !isBlank(row[innermost])
        : inner !== undefined && !isBlank(row[inner.position]);
    if (ids.length === 1) return (carried[0] = idOf(row[ids[0].position]) || (goesOn ? carried[0] : ""));
    ids.forEach(({ position }, part) => (carried[part] = idOf(row[position]) || (goesOn ? carried[part] : "")));
    return carried.filter(Boolean).join(ID_JOINT);
  };
}
