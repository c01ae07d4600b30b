import { say } from "../../messages";
import { InputError } from "../../messages/input-error";
import type { TableChoices } from "../catalogue";
import {
  columnOf,
  filledIn,
  hasDigits,
  isBlank,
  isFlags,
  isText,
  looksNumeric,
  mostly,
  range,
  textOf,
  widthOf,
} from "../cells";
import type { Cell } from "../grid";
import { chosenHeading, distinctIn, type Heading, headingOf, itemHeadings, topRanked, whichColumn } from "../headings";
import { datesDown, finestAxes } from "../shape/finest";
import { headerAbove } from "../shape/survey";
import type { Survey } from "../shape/types";
import type { Sheet } from "../sheet";
import type { Tally } from "../tally";
import { itemRank, namesCode, namesMoney, quantityRank, subdivides, summaryKind, timeRole } from "../vocabulary";
import { type DateColumns, dateColumns } from "./date-columns";

/** Which column of a list is which. */
export interface ListColumns {
  header: number | undefined;
  body: number;
  all: Heading[];
  /** None where the list is of one item. */
  items: Heading[];
  dates: DateColumns;
  quantity: Heading;
  /** The rest: settings, and descriptions of the item or of the line. */
  others: Heading[];
}

const MOST_COLUMNS = 1_000;

export function listColumns(sheet: Sheet, survey: Survey, choices: TableChoices, tally: Tally): ListColumns {
  const axes = datesDown(survey);
  const { header, body, all } = headerOf(sheet, survey);
  const dates = dateColumns(sheet, all, axes, choices.dateColumn, tally);
  const timeless = all.filter(
    ({ position, name }) => ![dates.main, ...axes].some(({ line }) => line === position) && !timeRole(name),
  );
  const chosenItems = choices.itemColumns?.map((name) => chosenHeading(all, name, "itemColumns")) ?? [];
  const likelyItems = chosenItems.length > 0 ? chosenItems : itemHeadings(timeless);
  const mayBeQuantity = timeless.filter((heading) => !likelyItems.includes(heading));
  const quantity = choices.quantityColumn
    ? chosenHeading(all, choices.quantityColumn, "quantityColumn")
    : quantityColumn(mayBeQuantity, tally);
  const rest = timeless.filter((heading) => heading !== quantity);
  const items = chosenItems.length > 0 ? chosenItems : itemColumn(rest, tally);
  return { header, body, all, items, dates, quantity, others: rest.filter((heading) => !items.includes(heading)) };
}

function headerOf({ head, at }: Sheet, survey: Survey): Pick<ListColumns, "header" | "body" | "all"> {
  const dates = finestAxes(datesDown(survey)).at(0);
  const firstLine = dates?.positions[0] ?? survey.body;
  const header = dates ? (dates.namedAt ?? headerAbove(head, firstLine)) : survey.header;
  let body = header === undefined ? firstLine : header + 1;
  // A row of units belongs to the header.
  while (body < firstLine && !head[body].some(hasDigits)) body++;
  const headerRows = head.slice(header ?? body, body);
  const sample = head.slice(body).filter((row) => row.some(looksNumeric));
  const all = range(0, Math.min(MOST_COLUMNS, widthOf([...headerRows, ...sample])))
    .map((column) =>
      headingOf(columnOf(headerRows, column), column, at(header ?? body, column), columnOf(sample, column)),
    )
    .filter(({ named, sample }) => named || !sample.every(isBlank))
    // On a line of sales, a bare "Cost" is as often the whole line's as one unit's.
    .map((heading) => (/^(cost|custo)\W*(r\$\W*)?$/i.test(heading.name) ? { ...heading, field: null } : heading));
  return { header, body, all };
}

/** By its header, or else because it is the only column of figures left. */
function quantityColumn(headings: Heading[], tally: Tally): Heading {
  const free = headings.filter(({ field, sample }) => !field && sample.some(looksNumeric));
  const named = topRanked(free, ({ name }) => quantityRank(name));
  const candidates = named.length > 0 ? named : possibleQuantities(free);
  if (candidates.length === 0) throw new InputError(say.tables.noQuantities());
  if (candidates.length > 1) throw whichColumn("quantityColumn", candidates);
  const [{ name, cell }] = candidates;
  const hasRival = free.some((other) => other.name !== name && quantityRank(other.name) > 0);
  const isUnusual = named.length === 0 && candidates[0].named && !/^(value|valor|amount|count|y)$/i.test(name);
  if (hasRival || isUnusual) tally.say(say.tables.columnTaken("quantityColumn", name), cell);
  return candidates[0];
}

function possibleQuantities(headings: Heading[]): Heading[] {
  const figures = headings.filter(
    ({ name, sample }) => mostly(sample, looksNumeric) && itemRank(name) === 0 && !subdivides(name) && !namesCode(name),
  );
  // An index that was exported with the table has no header.
  const headed = figures.some(({ named }) => named) ? figures.filter(({ named }) => named) : figures;
  const plain = headed.filter(({ name }) => !namesMoney(name) && !summaryKind(name));
  return plain.length > 1 ? plain : headed;
}

/** By its header, or else because nothing else could name items. A code and its description are one candidate. */
function itemColumn(headings: Heading[], tally: Tally): Heading[] {
  // A bare "ID" or "Name" that never repeats belongs to the line.
  const named = itemHeadings(headings).filter(
    (heading) => itemRank(heading.name) > 1 || distinctIn(heading) < heading.sample.length,
  );
  const candidates = named.length > 0 ? named : possibleItems(headings);
  const [first] = candidates;
  const goesWithFirst = (heading: Heading) =>
    distinctIn(heading, first) === Math.min(distinctIn(heading), distinctIn(first));
  if (!candidates.every(goesWithFirst)) throw whichColumn("itemColumns", candidates);
  if (candidates.length === 0) tally.say(say.tables.listOfOneItem());
  else if (named.length === 0 && headings.length > 1)
    tally.say(say.tables.columnTaken("itemColumns", first.name), first.cell);
  return candidates.slice(0, 1);
}

/** Names and whole-number codes, but no flags, weekdays, line numbers or rare remarks. */
function possibleItems(headings: Heading[]): Heading[] {
  const couldName = (cell: Cell | undefined) => isText(cell) || /^\d+$/.test(textOf(cell));
  const ids = headings.filter((heading) => {
    const { field, name, sample } = heading;
    const isNamedOtherwise =
      field !== null ||
      namesMoney(name) ||
      quantityRank(name) > 0 ||
      /week.?day|day.?of.?week|dia.da.semana/i.test(name);
    const numbersLines =
      (sample.length > 5 || itemRank(name) > 0) && distinctIn(heading) === sample.length && !mostly(sample, isText);
    return (
      !isNamedOtherwise &&
      !numbersLines &&
      !isFlags(sample) &&
      mostly(sample, couldName) &&
      filledIn(sample) > sample.length / 10
    );
  });
  const varied = ids.filter((heading) => distinctIn(heading) > 1);
  return varied.length > 0 ? varied : ids.slice(0, 1);
}
