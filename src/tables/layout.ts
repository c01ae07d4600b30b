import { say } from "../messages";
import { InputError } from "../messages/input-error";
import type { Layout, TableChoices } from "./catalogue";
import {
  addressOf,
  columnOf,
  isBlank,
  isText,
  looksNumeric,
  mostly,
  quoted,
  range,
  type Row,
  textOf,
  widthOf,
} from "./cells";
import { fieldOf } from "./fields";
import { companionsOf, finestAxes, type PlacedAxis } from "./periods/labels";
import { distinct, firstDayOf } from "./periods/scale";
import { spacingOf } from "./periods/spacing";
import type { Sheet } from "./sheet";
import { filledIn, headerAbove, type Survey } from "./survey";
import { AmbiguousTable } from "./table";
import { itemRank, namesMoney, quantityRank, timeRole } from "./vocabulary";

/** Which way a table runs. Where it could run either way, the user is asked. */
export function layoutOf(sheet: Sheet, survey: Survey, choices: TableChoices): Layout {
  if (choices.layout) return choices.layout;
  if (choices.dateColumn) return "list";
  const across = survey.across?.main;
  const down = datesDown(survey);
  if (across && (down.length === 0 || acrossWins(sheet, across, down))) return "rows";
  if (down.length === 0) return withoutLabels(sheet, survey);
  const [main] = finestAxes(down);
  if (
    main.strength === 1 &&
    main.namedAt === undefined &&
    !main.stamps[0].weak &&
    !isUnheaded(sheet.head, survey, main)
  )
    throw whichLayout(sheet, survey);
  return choices.itemColumns?.length || choices.quantityColumn || isList(sheet.head, main, down) ? "list" : "columns";
}

/** Codes such as 2001-3 under "Item" are periods only if nothing else can be. */
export function datesDown({ across, down }: Survey): PlacedAxis[] {
  const likely = down.filter((axis) => !axis.headedAsItems && (axis.strength > 1 || axis.namedAt !== undefined));
  if (likely.length > 0) return likely;
  return down.filter((axis) => !axis.headedAsItems || axis.strength > (across?.main.strength ?? 1)).slice(0, 1);
}

function acrossWins(sheet: Sheet, across: PlacedAxis, down: PlacedAxis[]): boolean {
  const [main] = finestAxes(down);
  const strength = Math.max(...down.map((axis) => axis.strength));
  const row = sheet.head[across.line].slice(0, 80);
  const itemAt = row.findIndex((cell) => itemRank(cell) > 1);
  if (main.grain === "year" && across.grain !== "year" && across.strength > 1) return true;
  if (across.positions.length < 3) return strength === 1 && main.namedAt === undefined;
  if (itemAt >= 0 && (itemAt !== main.line || strength === 1)) return true;
  if (across.strength !== strength) return across.strength > strength;
  if (strength > 1) return strength === 3 || main.namedAt === undefined;
  if (main.namedAt !== undefined) return false;
  if (across.stamps[0].weak !== main.stamps[0].weak || row.some((cell) => isText(cell) && fieldOf(cell))) return true;
  throw new AmbiguousTable(
    say.tables.whichLayout(addressOf(sheet.at(across.line, 0))),
    "layout",
    ["rows", "columns"],
    sheet.at(across.line, 0),
  );
}

/** A count with no header of its own, beside columns that have one, numbers the periods. */
function isUnheaded(head: Row[], { header }: Survey, { line }: PlacedAxis): boolean {
  return (
    header !== undefined &&
    /^(|#|n|no\.?|nº|obs|index)$/i.test(textOf(head[header][line])) &&
    !head[header].some((cell) => itemRank(cell) > 1)
  );
}

function isList(head: Row[], main: PlacedAxis, down: PlacedAxis[]): boolean {
  const header = head[main.namedAt ?? headerAbove(head, main.positions[0]) ?? -1] ?? [];
  const lines = main.positions.map((at) => head[at]);
  const others = range(0, Math.min(widthOf(lines), 200))
    .filter((column) => !down.some(({ line }) => line === column) && !timeRole(header[column]))
    .map((column) => ({ name: textOf(header[column]), cells: columnOf(lines, column) }))
    .filter(({ cells }) => !cells.every(isBlank));
  const figures = others.filter(({ cells }) => mostly(cells, looksNumeric));
  const words = others.filter((column) => !figures.includes(column));
  const quantities = figures.filter(({ name }) => quantityRank(name) > 0);
  const keyLines = [main, ...companionsOf(main, down)].map(({ line }) => line);
  const keys = lines.map((row) => keyLines.map((line) => JSON.stringify(row[line] ?? "")).join());
  const yearless =
    keyLines.some((line) => lines.some((row) => isBlank(row[line]))) ||
    (keyLines.length === 1 && main.stamps.every(({ year, short }) => !year && !short));
  const repeats = !yearless && new Set(keys).size < 0.8 * keys.length;
  if (others.some(({ name }) => itemRank(name) > 1) && others.length > 1) return true;
  if (words.some(({ name }) => itemRank(name) > 0) && (repeats || figures.length === 1 || quantities.length > 0))
    return true;
  if (repeats) return words.length + quantities.length > 0 || figures.length <= (new Set(keys).size < 0.6 * keys.length ? 3 : 1);
  if (
    quantities.length === 1 &&
    figures.length > 1 &&
    figures.every(({ name }) => quantityRank(name) > 0 || fieldOf(name) || namesMoney(name))
  )
    return true;
  if (yearless && words.length > 0 && figures.length === 1)
    return (
      keys.filter((key, index) => key === keys[index - 1]).length > keys.length / 4 ||
      (new Set(keys).size < keys.length / 2 && words.some(({ cells }) => new Set(cells).size > 1))
    );
  return figures.length === 1 && isUneven(main);
}

/** The days on which something was sold, as against a row for each period. */
function isUneven({ grain, stamps }: PlacedAxis): boolean {
  if (grain !== "day") return false;
  const fills = [0, 1].map((dayAt) => {
    const days = stamps.map(({ either, ...stamp }) =>
      firstDayOf({ year: 2_000, ...stamp, ...(either && { day: either[dayAt], month: either[1 - dayAt] }) }),
    );
    return spacingOf(distinct(days)).fill;
  });
  return Math.max(...fills) < 0.5;
}

function withoutLabels(sheet: Sheet, survey: Survey): Layout {
  const { head } = sheet;
  const rows = head.slice(survey.body).filter((row) => row.some(looksNumeric));
  if (rows.length === 0) throw new InputError(say.tables.noFigures);
  const header = (head[survey.header ?? -1] ?? []).slice(0, 200);
  const dateAt = header.findIndex((cell) => timeRole(cell));
  const hasItems = header.some((cell) => itemRank(cell) > 0 && (itemRank(cell) > 1 || dateAt < 0));
  if (dateAt >= 0 && (timeRole(header[dateAt]) === "date" || hasItems) && filledIn(rows[0]) < 12) {
    const cell = sheet.at(survey.body, dateAt);
    throw new InputError(say.tables.notAPeriod(quoted(head[survey.body][dateAt]), addressOf(cell)), cell);
  }
  const namesSettings = (cells: Row) => cells.some((cell) => isText(cell) && fieldOf(cell));
  if (hasItems && !namesSettings(header)) {
    // A table that was turned on its side keeps "Item" in its corner, above the settings and the periods.
    const underItem = columnOf(rows, header.findIndex((cell) => itemRank(cell) > 0));
    if (namesSettings(underItem) && underItem.every((cell) => !isText(cell) || fieldOf(cell))) return "columns";
    if (survey.down.length > 0) throw whichLayout(sheet, survey);
  }
  if (hasItems) return "rows";
  if (dateAt >= 0) return "columns";
  const isIds = (cells: Row) => cells.filter((cell) => isText(cell) && !fieldOf(cell)).length > cells.length / 2;
  const hasIds = range(0, Math.min(widthOf(rows), 200)).some((column) => isIds(columnOf(rows, column)));
  const oneColumn = rows.every((row) => row.filter(looksNumeric).length === 1);
  if (survey.header !== undefined && !hasIds) return "columns";
  if (oneColumn && rows.length > 1) return "columns";
  if (
    (hasIds && (survey.header === undefined || namesSettings(header))) ||
    rows.length === 1
  )
    return "rows";
  throw whichLayout(sheet, survey);
}

function whichLayout(sheet: Sheet, { body }: Survey): AmbiguousTable {
  const cell = sheet.at(body, Math.max(0, sheet.head[body]?.findIndex(looksNumeric) ?? 0));
  return new AmbiguousTable(say.tables.whichLayout(addressOf(cell)), "layout", ["rows", "columns"], cell);
}
