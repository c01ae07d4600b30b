import { say } from "../../messages";
import { InputError } from "../../messages/input-error";
import type { TableChoices } from "../catalogue";
import { addressOf, columnOf, isBlank, isText, looksNumeric, quoted, range, type Row, textOf, widthOf } from "../cells";
import { fieldOf } from "../fields";
import { type Heading, headingOf } from "../headings";
import { datesDown } from "../layout";
import { checkSize } from "../limits";
import type { Numbers } from "../numbers";
import { axisOf } from "../periods/axis";
import { companionsOf, completedStamps, finestAxes, type Label, type PlacedAxis } from "../periods/labels";
import { bareNumber, stampOf } from "../periods/stamp";
import type { Sheet } from "../sheet";
import { filledIn, type Survey } from "../survey";
import type { Reading } from "../table";
import { Tally } from "../tally";
import { itemRank, summaryKind, timeRole } from "../vocabulary";
import { collector } from "./collect";
import type { Frame } from "./frame";

/** Rows that are not periods: titles, settings, subtotals and notes. */
const OTHER_ROWS = 5_000;
const SAMPLED_COLUMNS = 300;

export async function readColumns(
  sheet: Sheet,
  survey: Survey,
  choices: TableChoices,
  numbers: Numbers,
): Promise<Reading> {
  const tally = new Tally();
  const rows = await allRows(sheet, numbers);
  const likely = datesDown(survey);
  const axes = (likely.length > 0 ? likely : survey.down.slice(0, 1)).flatMap(({ line, namedAt, role }) => {
    const axis = axisOf(columnOf(rows, line), "down", { namedAt, role });
    return axis ? [{ ...axis, line }] : [];
  });
  const { frame, lines } = frameOf(sheet, rows, survey, axes, tally);
  const items = collector(frame, choices, numbers, tally);
  for (const line of lines) {
    items.add(columnOf(rows, line), line);
    if (sheet.pace.due()) await sheet.pace.rest();
  }
  return { ...(await items.finish(sheet)), headers: [], itemColumns: [] };
}

/** The whole grid, since an item's history runs through every row. Small figures take less room as numbers. */
async function allRows(sheet: Sheet, numbers: Numbers): Promise<Row[]> {
  const rows: Row[] = [];
  let filled = 0;
  await sheet.each((row, index) => {
    checkSize({ periods: ++filled - OTHER_ROWS, items: row.length - SAMPLED_COLUMNS });
    while (rows.length < index) rows.push([]);
    const packs = sheet.grid.separator && index >= sheet.head.length;
    rows.push(
      packs ? row.map((cell) => (typeof cell === "string" && numbers.whole(cell) >= 0 ? Number(cell) : cell)) : row,
    );
  });
  return rows;
}

function frameOf(
  sheet: Sheet,
  rows: Row[],
  survey: Survey,
  axes: PlacedAxis[],
  tally: Tally,
): { frame: Frame; lines: number[] } {
  const main = finestAxes(axes).at(0);
  const labelAt = main?.line ?? unreadLabels(rows, survey);
  const periodPositions = main ? withoutFooter(rows, main) : unlabelledPeriods(rows, survey, labelAt);
  if (periodPositions.length === 0) throw new InputError(say.tables.noFigures);
  const [first] = periodPositions;
  const at = (line: number, position: number) => sheet.at(position, line);
  const others = range(0, widthOf(rows)).filter((line) => line !== labelAt && !axes.some((axis) => axis.line === line));
  const idRows = idRowsOf(rows, range(0, first), others.slice(0, SAMPLED_COLUMNS), labelAt, main?.namedAt);
  const lines = others.filter((line) =>
    holdsItem(rows, line, idRows, periodPositions, (name) =>
      tally.add(say.tables.notDemand, name, at(line, idRows[0] ?? first)),
    ),
  );
  const sampled = lines.slice(0, SAMPLED_COLUMNS);
  const periods = new Set(periodPositions);
  const headings = range(0, rows.length)
    .filter((row) => !periods.has(row))
    .map((row) =>
      headingOf(
        [labelOf(rows[row], labelAt, axes)],
        row,
        at(labelAt ?? 0, row),
        sampled.map((line) => rows[row][line] ?? null),
      ),
    )
    .filter((heading) => idRows.includes(heading.position) || describesItems(heading, idRows[0] ?? first));
  const ids = headings
    .filter(({ position }) => idRows.includes(position))
    .map((heading) => Object.assign(heading, { field: null }));
  const labels = main && labelsOf(sheet, rows, main, axes).filter(({ cell }) => periods.has(cell.row - sheet.grid.top));
  if (!main)
    tally.say(
      say.tables.noLabels(
        addressOf(at(lines[0] ?? 0, first)),
        addressOf(at(lines[0] ?? 0, periodPositions[periodPositions.length - 1])),
      ),
    );
  const frame: Frame = { layout: "columns", at, header: labelAt, periodPositions, labels, headings, ids };
  const byYear =
    ids.length === 1 &&
    labels?.every(({ stamp }) => !stamp.year && !stamp.short && stamp.ordinal === undefined) &&
    namesYears(ids[0]);
  checkWidths(sheet, rows, periodPositions, idRows[0]);
  return { frame: byYear ? { ...frame, ids: [], years: ids[0] } : frame, lines };
}

const namesYears = ({ sample }: Heading) =>
  sample.every((cell) => summaryKind(cell) ?? /^(19[5-9]|20\d)\d$/.test(textOf(cell))) && sample.length <= 60;

function labelOf(row: Row, labelAt: number | undefined, axes: PlacedAxis[]) {
  return [labelAt ?? -1, ...axes.map(({ line }) => line)].map((line) => row[line]).find((cell) => !isBlank(cell));
}

function labelsOf(sheet: Sheet, rows: Row[], main: PlacedAxis, axes: PlacedAxis[]): Label[] {
  const companions = companionsOf(main, axes).map(({ line, role, grain }) => ({
    cells: columnOf(rows, line),
    role,
    isMonth: grain === "month",
  }));
  return completedStamps(main, companions).map((stamp, index) => {
    const row = main.positions[index];
    return { stamp, text: quoted(rows[row][main.line]), cell: sheet.at(row, main.line) };
  });
}

/** A date alone under the table says when it was printed. */
function withoutFooter(rows: Row[], { positions }: PlacedAxis): number[] {
  const [before, last] = positions.slice(-2);
  const hasFigures = (row: Row) => row.filter(looksNumeric).length > 0 && filledIn(row) > 1;
  return last > before + 1 && !hasFigures(rows[last]) ? positions.slice(0, -1) : positions;
}

/** A column of labels that are no dates, or of the names of settings. */
function unreadLabels(rows: Row[], { body, header }: Survey): number | undefined {
  const named = rows[header ?? -1]?.findIndex((cell) => timeRole(cell)) ?? -1;
  if (named >= 0) return named;
  const lines = rows.slice(body).filter((row) => row.some(looksNumeric));
  const first = Math.min(...lines.map((row) => row.findIndex((cell) => !isBlank(cell))));
  const cells = columnOf(lines, first);
  return cells.some(isText) && !cells.some(looksNumeric) ? first : undefined;
}

function unlabelledPeriods(rows: Row[], { body, header }: Survey, labelAt: number | undefined): number[] {
  const isPeriod = (row: Row) => {
    const label = row[labelAt ?? -1];
    return !isText(label) || (!fieldOf(label) && !summaryKind(label));
  };
  const figures = range(body, rows.length).filter((row) => rows[row].some(looksNumeric) && isPeriod(rows[row]));
  // With nothing to say otherwise, an empty row is a period in which nothing was written.
  const first =
    header !== undefined &&
    range(header + 1, figures[0]).every((row) => rows[row].every(isBlank)) &&
    labelAt === undefined
      ? header + 1
      : figures[0];
  const span = range(first ?? 0, (figures.at(-1) ?? -1) + 1).filter((row) => isPeriod(rows[row]));
  return labelAt === undefined || span.every((row) => isBlank(rows[row][labelAt]))
    ? span
    : span.filter((row) => !rows[row].every(isBlank));
}

/** The row that tells the items apart, or two that do so together, as a store above its products. */
function idRowsOf(
  rows: Row[],
  above: number[],
  lines: number[],
  labelAt: number | undefined,
  namedAt: number | undefined,
): number[] {
  const namesIn = (row: number) => lines.map((line) => textOf(rows[row][line]));
  const distinct = (row: number) => new Set(namesIn(row).filter(Boolean)).size;
  const candidates = above.filter((row) => {
    const label = rows[row][labelAt ?? -1];
    return distinct(row) > 0 && !(isText(label) && fieldOf(label)) && !summaryKind(label) && !stampOf(label)?.year;
  });
  const headed = (row: number) => (itemRank(rows[row][labelAt ?? -1]) > 1 ? 0.6 : row === namedAt ? 0.5 : 0);
  const ofFigures = (row: number) =>
    namedAt !== undefined && row > namedAt && lines.some((line) => looksNumeric(rows[row][line])) && headed(row) === 0;
  const score = (row: number) => (ofFigures(row) ? 0 : distinct(row) + headed(row));
  const best = candidates
    .slice(-8)
    .reduce<number | undefined>(
      (top, row) =>
        top === undefined || score(row) > score(top) || (score(row) === score(top) && row > top + 1) ? row : top,
      undefined,
    );
  if (
    best === undefined ||
    (distinct(best) === 1 && lines.length > 2 && headed(best) === 0 && namesIn(best).filter(Boolean).length === 1)
  )
    return [];
  const repeats = distinct(best) < namesIn(best).filter(Boolean).length;
  const partner = [best - 1, best + 1].find((row) => candidates.includes(row) && !ofFigures(row) && distinct(row) > 1);
  return repeats && partner !== undefined ? [Math.min(best, partner), Math.max(best, partner)] : [best];
}

function holdsItem(
  rows: Row[],
  line: number,
  idRows: number[],
  periods: number[],
  noteOther: (name: string) => void,
): boolean {
  const name = idRows
    .map((row) => textOf(rows[row][line]))
    .join(" ")
    .trim();
  let [figures, words] = [0, 0];
  for (const row of periods) {
    const cell = rows[row][line];
    if (looksNumeric(cell) && ++figures > words + 3) break;
    if (isText(cell) && !/^(#|(n\/?[ad]|nan|null|\.+)$)/i.test(cell)) words++;
  }
  if (name === "" && figures + words === 0) return false;
  const counts = () =>
    periods.every((row, index) => bareNumber(rows[row][line]) === index + (bareNumber(rows[periods[0]][line]) ?? NaN));
  const isIndex = /^(|#|n|no\.?|nº|id|index|row|unnamed: 0)$/i.test(name) && idRows.length > 0 && counts();
  const isTime = (name.length > 1 && timeRole(name) !== undefined) || /^(hour|hora|weekday|day of week)$/i.test(name);
  const isWords = words > 0 && figures === 0;
  if (isWords || isTime) noteOther(quoted(name));
  return !isIndex && !isTime && !isWords;
}

/** A row of settings or of descriptions, as against a title, a total or a note. */
function describesItems({ name, named, field, position, sample }: Heading, firstHeader: number): boolean {
  const filled = sample.filter((cell) => !isBlank(cell)).length;
  if (field) return filled > 0;
  const subtotal = summaryKind(name) ?? (/^\d{4}$/.test(name) || stampOf(name)?.quarter);
  return named && !subtotal && filled > sample.length / 2 && (position > firstHeader || sample.length > 2);
}

/** A stray separator moves every later figure of its row under the wrong item. */
function checkWidths(sheet: Sheet, rows: Row[], periods: number[], header: number | undefined): void {
  const width = rows[header ?? -1]?.length;
  if (!sheet.grid.separator || width === undefined) return;
  const long = periods.find((row) => rows[row].slice(width).some(looksNumeric));
  if (long !== undefined)
    throw new InputError(say.tables.tooManyFields(sheet.at(long, 0).row + 1), sheet.at(long, width));
}
