import { isBlank, quoted, type Row } from "../cells";
import type { CellRef } from "../grid";
import type { Companion, PlacedAxis } from "../shape/types";
import { fullYear, type Stamp, stampOf } from "./stamp";

/** A period's label, as read from one cell or from several. */
export interface Label {
  stamp: Stamp;
  text: string;
  cell: CellRef;
}

/** One stamp from a label's cell and those that give its month or its year. */
export function joinedStamp(main: Stamp, parts: (Stamp | undefined)[]): Stamp {
  const joined = { ...main };
  for (const { year, month, short } of parts.filter((stamp) => stamp !== undefined)) {
    if (month !== undefined) joined.month ??= month;
    if (year !== undefined) joined.year ??= year;
    else if (short?.length === 2) joined.year ??= fullYear(Number(short));
  }
  return joined;
}

/** The labels of an axis, completed from the lines beside it. A month stands until the next; years are filled in later. */
export function labelsOf(
  { line, positions, stamps }: PlacedAxis,
  companions: Companion[],
  cellsOf: (line: number) => Row,
  at: (line: number, position: number) => CellRef,
): Label[] {
  const own = cellsOf(line);
  const beside = companions.map((companion) => {
    const cells = cellsOf(companion.line);
    let last: Stamp | undefined;
    return positions.map((position) => {
      const stamp = isBlank(cells[position]) ? undefined : stampOf(cells[position], companion.role);
      return companion.isMonth ? (last = stamp ?? last) : { year: stamp?.year };
    });
  });
  return positions.map((position, index) => ({
    stamp: joinedStamp(
      stamps[index],
      beside.map((parts) => parts[index]),
    ),
    text: quoted(own[position]),
    cell: at(line, position),
  }));
}
