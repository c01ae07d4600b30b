import { say } from "../../messages";
import { InputError } from "../../messages/input-error";
import type { TableChoices } from "../catalogue";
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
} from "../cells";
import { fieldOf } from "../fields";
import { chosenHeading, type Heading, headingOf, itemHeadings } from "../headings";
import { checkSize } from "../limits";
import type { Numbers } from "../numbers";
import { completedStamps, type Label } from "../periods/labels";
import { bareNumber, grainOf, stampOf } from "../periods/stamp";
import type { Sheet } from "../sheet";
import { filledIn, type Survey } from "../survey";
import type { Reading } from "../table";
import { Tally } from "../tally";
import { itemRank, namesMoney, namesPlace, quantityRank, summaryKind, timeRole } from "../vocabulary";
import { collector } from "./collect";
import type { Frame } from "./frame";
import { demandLabels } from "./measures";

const SAMPLED_ROWS = 300;

export async function readRows(
  sheet: Sheet,
  survey: Survey,
  choices: TableChoices,
  numbers: Numbers,
): Promise<Reading> {
  const tally = new Tally();
  const { frame, body } = frameOf(sheet, survey, choices, tally);
  const items = collector(frame, choices, numbers, tally);
  const header = sheet.head[frame.header ?? -1];
  let [ended, previous] = [false, body - 1];
  await sheet.each((row, line) => {
    if (line < body || ended) return;
    const kind = header ? headerKind(row, header, frame) : undefined;
    if (kind === "other") {
      ended = true;
      tally.say(say.tables.secondTable(addressOf(frame.at(line, 0))), frame.at(line, 0));
    } else if (!kind && !isNote(row, frame, line > previous + 1)) {
      items.add(row, line);
      previous = line;
    }
  });
  return items.finish(sheet);
}

/** A printed report repeats its header on each page. Other labels start another table. */
function headerKind(row: Row, header: Row, { periodPositions, ids, labels }: Frame): "same" | "other" | undefined {
  const [first] = periodPositions;
  if (bareNumber(row[first]) !== undefined && row[first] !== header[first]) return undefined;
  const sampled = periodPositions.slice(0, 6);
  if ([...sampled, ...ids.map(({ position }) => position)].every((at) => textOf(row[at]) === textOf(header[at])))
    return "same";
  const isLabel = (at: number) => !looksNumeric(row[at]) && stampOf(row[at]) !== undefined;
  return labels && sampled.length > 1 && sampled.every(isLabel) ? "other" : undefined;
}

/** A footnote, as against an item that has no demand. */
function isNote(row: Row, { periodPositions, width }: Frame, apart: boolean): boolean {
  if (periodPositions.some((at) => looksNumeric(row[at]))) return false;
  const texts = row.filter((cell) => !isBlank(cell)).map(textOf);
  const isSentence =
    /:( |$)|^[*#(`-]|(\S+ +){7}/.test(texts[0]) || /^(notes?|notas?|source|fonte|obs)\b/i.test(texts[0]);
  return (
    texts.length <= 3 && (isSentence || apart || (width !== undefined && row.length < width && texts.length === 1))
  );
}

function frameOf(sheet: Sheet, survey: Survey, choices: TableChoices, tally: Tally): { frame: Frame; body: number } {
  const { head } = sheet;
  const { across } = survey;
  const header = across?.main.line ?? survey.header;
  const body = across ? bodyUnder(head, across) : header === undefined ? survey.body : header + 1;
  const sample = head.slice(body, body + SAMPLED_ROWS).filter((row) => filledIn(row) > 1);
  const headerRows = header === undefined ? [] : [header, ...headerRowsAbove(head, header), ...range(header + 1, body)];
  const labelled = across && labelsOf(sheet, across, headerRows, choices, tally);
  const taken = new Set(labelled?.taken);
  const width = Math.max(widthOf(sample), head[header ?? -1]?.length ?? 0);
  checkSize({ periods: width - 1_000 });
  const all = range(0, width)
    .filter((column) => !taken.has(column))
    .map((column) =>
      headingOf(partsOf(head, headerRows, column), column, sheet.at(header ?? body, column), columnOf(sample, column)),
    )
    .filter(({ named, sample }) => named || !sample.every(isBlank));
  const years = labelled?.labels.every(({ stamp }) => stamp.year === undefined && !stamp.short)
    ? all.find(holdsYearOfLine)
    : undefined;
  const ids = idHeadings(
    all.filter((heading) => heading !== years),
    choices,
    labelled?.positions[0],
  );
  const periodPositions = labelled?.positions ?? unlabelledPeriods(sheet, all, ids, tally);
  const periods = new Set(periodPositions);
  const headings = all.filter(
    (heading) => !periods.has(heading.position) && !isSummary(heading, periodPositions, ids, labelled !== undefined),
  );
  const regular =
    sheet.grid.separator &&
    sample.filter((row) => row.length === head[header ?? -1]?.length).length > sample.length / 2;
  const at = (line: number, position: number) => sheet.at(line, position);
  const frame: Frame = { layout: "rows", at, header, periodPositions, labels: labelled?.labels, headings, ids, years };
  return { frame: regular ? { ...frame, width: head[header ?? -1].length } : frame, body };
}

const holdsYearOfLine = ({ name, sample }: Heading) =>
  timeRole(name) === "year" && mostly(sample, (cell) => stampOf(cell, "year")?.year !== undefined);

/** Under the labels there may be more of the header: units, or the names of the other columns. */
function bodyUnder(head: Row[], { main, companions }: NonNullable<Survey["across"]>): number {
  const lead = Math.max(
    0,
    head.slice(0, main.line + 12).reduce(
      (least, row) =>
        filledIn(row) > 1
          ? Math.min(
              least,
              row.findIndex((cell) => !isBlank(cell)),
            )
          : least,
      Infinity,
    ),
  );
  const isHeader = (row: Row) => {
    const cells = main.positions.map((at) => row[at]);
    if (cells.some(looksNumeric)) return false;
    const namesColumns = row
      .slice(0, 80)
      .some((cell) => isText(cell) && (itemRank(cell) > 1 || fieldOf(cell) || /^\(.*\)$/.test(cell)));
    return (
      row.every(isBlank) ||
      namesColumns ||
      (isBlank(row[lead]) && lead < main.positions[0]) ||
      cells.every((cell) => isText(cell) && !/^(#|n\/?a$|null$)/i.test(cell))
    );
  };
  let body = Math.max(main.line, ...companions.map(({ line }) => line)) + 1;
  while (body < Math.min(head.length, main.line + 9) && isHeader(head[body])) body++;
  return body;
}

function headerRowsAbove(head: Row[], header: number): number[] {
  const rows: number[] = [];
  for (let line = header - 1; line >= Math.max(0, header - 3) && filledIn(head[line]) > 1; line--) rows.push(line);
  return rows;
}

function partsOf(head: Row[], headerRows: number[], column: number) {
  const parts = headerRows.map((line) => head[line][column]);
  // A pivot table writes "Month" beside its labels, and the column's own name under that.
  const named = parts.findIndex((part, index) => headerRows[index] >= headerRows[0] && itemRank(part) > 0);
  return named > 0 ? [parts[named]] : parts;
}

function labelsOf(
  sheet: Sheet,
  { main, companions }: NonNullable<Survey["across"]>,
  headerRows: number[],
  choices: TableChoices,
  tally: Tally,
) {
  const { head } = sheet;
  const stamps = completedStamps(
    main,
    companions.map((companion) => ({ ...companion, cells: head[companion.line] })),
  );
  const labels = main.positions.map((at, index): Label => ({
    stamp: stamps[index],
    text: quoted(head[main.line][at]),
    cell: sheet.at(main.line, at),
  }));
  const captions = headerRows.filter(
    (line) => line !== main.line && !companions.some((companion) => companion.line === line),
  );
  return demandLabels(
    { labels, positions: main.positions, row: head[main.line], captions: captions.map((line) => head[line]) },
    choices,
    tally,
  );
}

/** Totals, and the quarters or years that stand between months. */
function isSummary(heading: Heading, periodPositions: number[], ids: Heading[], labelled: boolean): boolean {
  if (ids.includes(heading)) return false;
  if (
    /^(min|max)/i.test(heading.name) &&
    /^\S+$/.test(heading.name) &&
    heading.position > (periodPositions.at(-1) ?? 0) &&
    heading.field?.kind.startsWith("current")
  )
    return true;
  if (heading.field) return false;
  const stamp =
    labelled && heading.named ? stampOf(heading.name, /^\d{4}$/.test(heading.name) ? "year" : undefined) : undefined;
  return (
    summaryKind(heading.name) !== undefined ||
    (stamp !== undefined && !stamp.measure && ["quarter", "year"].includes(grainOf(stamp)))
  );
}

function idHeadings(headings: Heading[], choices: TableChoices, firstPeriod: number | undefined): Heading[] {
  if (choices.itemColumns?.length)
    return choices.itemColumns.map((name) => chosenHeading(headings, name, "itemColumns"));
  const distinct = ({ sample }: Heading) => new Set(sample.map(textOf)).size;
  const named = itemHeadings(headings);
  if (named.length > 0) return [named.reduce((best, heading) => (distinct(heading) > distinct(best) ? heading : best))];
  const free = headings.filter(({ field, name, sample }) => !field && !summaryKind(name) && !sample.every(isBlank));
  const before = free.filter(({ position }) => position < (firstPeriod ?? 0));
  const candidates = before.length > 0 ? before : free.filter(({ sample }) => mostly(sample, isText));
  const worthy = candidates.filter(({ name, named, sample }) => (named && !namesMoney(name)) || mostly(sample, isText));
  const pool = worthy.length > 0 ? worthy : candidates;
  const unique = pool.find((heading) => distinct(heading) === heading.sample.length);
  if (unique ?? pool.length < 2) return unique ? [unique] : pool;
  const pairs = new Set(pool[0].sample.map((cell, line) => `${textOf(cell)}\n${textOf(pool[1].sample[line])}`));
  return pairs.size > distinct(pool[0]) && !namesPlace(pool[0].name)
    ? pool.slice(0, 2)
    : [pool.find(({ name }) => !namesPlace(name)) ?? pool[0]];
}

/** Without labels, the periods are the columns of figures that are nothing else, or those among them named alike. */
function unlabelledPeriods(sheet: Sheet, headings: Heading[], ids: Heading[], tally: Tally): number[] {
  const free = headings.filter(
    (heading) => !ids.includes(heading) && !heading.field && !summaryKind(heading.name) && itemRank(heading.name) === 0,
  );
  const figures = free.filter(
    ({ name, named, sample }) =>
      !(named && (namesMoney(name) || timeRole(name))) &&
      (sample.every(isBlank) || sample.filter(looksNumeric).length >= sample.filter(isText).length),
  );
  const stem = ({ name, named }: Heading) => (named && /\d/.test(name) ? name.replace(/\d+/g, "#").toLowerCase() : "");
  const usual = figures.length > 0 ? stem(figures[Math.floor(figures.length / 2)]) : "";
  const alike = figures.filter((heading) => stem(heading) === usual);
  const periods = usual && alike.length > figures.length / 2 ? alike : figures;
  if (periods.length === 0) throw new InputError(say.tables.noFigures);
  if (periods.length <= 3 && periods.some(({ name }) => quantityRank(name) > 0 && !/\d/.test(name)))
    throw new InputError(say.tables.noDates, periods[0].cell);
  const [first, last] = [periods[0], periods[periods.length - 1]].map(({ position }) =>
    sheet.at(periods[0].cell.row - sheet.grid.top, position),
  );
  const positions = range(periods[0].position, periods[periods.length - 1].position + 1);
  tally.say(say.tables.noLabels(addressOf(first), addressOf(last)), first);
  return periods[0].named ? periods.map(({ position }) => position) : positions;
}
