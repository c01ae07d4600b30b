import { filledIn, firstFilled, hasDigits, isBlank, type Row, textOf } from "../cells";
import { bareNumber, isYear, stampOf } from "../periods/stamp";
import { itemRank, summaryKind } from "../vocabulary";
import type { PlacedAxis } from "./types";

/** How a report names each item on a line of its own, above that item's dated lines. */
export interface HeadingLines {
  /** The lines say what they name, as in "Item: Bolt". */
  labelled: boolean;
  /** The opening rows name more than one item. */
  several: boolean;
  /** Undefined for any other line. */
  nameIn: (row: Row) => string | undefined;
}

/** The lines this far above a header may belong to its group. */
const ABOVE_HEADER = 3;

export function headingLinesOf(head: Row[], dates: PlacedAxis, header: number | undefined): HeadingLines | undefined {
  const isBare = (row: Row) => bareNumber(row[dates.line]) !== undefined;
  const isUndated = (row: Row) => {
    const stamp = stampOf(row[dates.line], dates.role);
    return !stamp || (stamp.year === undefined && isBare(row) && !isBare(head[dates.positions[0]]));
  };
  const opening = head.slice(Math.max(0, (header ?? 0) - ABOVE_HEADER), dates.positions[0]);
  const headerRow = head[header ?? -1] ?? [];
  const isHeader = (row: Row) => header !== undefined && textOf(row[dates.line]) === textOf(headerRow[dates.line]);
  const lines = head.slice(dates.positions[0], dates.positions[dates.positions.length - 1]);
  const labelledIn = (row: Row) => (isUndated(row) && !isHeader(row) ? labelledName(row) : undefined);
  if (opening.some(labelledIn)) return { labelled: true, several: lines.some(labelledIn), nameIn: labelledIn };

  // A name above the header is a title, unless each group has the header again.
  const above = opening.filter((row) => filledIn(row) > 0 && !isHeader(row)).at(-1);
  if (!above || (head.indexOf(above) < (header ?? 0) && !lines.some(isHeader))) return undefined;
  const nameIn = (row: Row) =>
    isLike(above, row) && isUndated(row) && !isHeader(row) ? textOf(row[firstFilled(row)]) : undefined;
  const first = nameIn(above);
  const hasAnother = lines.some((row) => (nameIn(row) ?? first) !== first);
  return first !== undefined && firstFilled(above) <= dates.line && hasAnother
    ? { labelled: false, several: true, nameIn }
    : undefined;
}

/** "Item: Bolt" in one cell or in two. */
function labelledName(row: Row): string | undefined {
  const [first = "", second] = row.filter((cell) => !isBlank(cell)).map(textOf);
  const [, label, name] = /^([^:]{1,30}):\s*(.*)$/.exec(first) ?? [];
  return itemRank(label) > 1 ? name || second : undefined;
}

/** A pivot table has each item's total beside its name; a report has no figure there. */
function isLike(heading: Row, row: Row): boolean {
  const at = firstFilled(heading);
  const hasFigure = (cells: Row) => cells.slice(at + 1).some(hasDigits);
  const code = bareNumber(row[at]);
  const isName = code === undefined ? /\p{L}/u.test(textOf(row[at])) && summaryKind(row[at]) !== "sure" : !isYear(code);
  return isName && firstFilled(row) === at && hasFigure(row) === hasFigure(heading);
}
