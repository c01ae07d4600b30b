import { say } from "../../messages";
import { InputError } from "../../messages/input-error";
import type { TableChoices } from "../catalogue";
import { addressOf, columnOf, isBlank, isText, looksNumeric, mostly, quoted, range, textOf, widthOf } from "../cells";
import { chosenHeading, type Heading, headingOf, itemHeadings, topRanked, whichColumn } from "../headings";
import { datesDown } from "../layout";
import { axisOf } from "../periods/axis";
import { companionsOf, finestAxes, type PlacedAxis } from "../periods/labels";
import type { Sheet } from "../sheet";
import { headerAbove, type Survey } from "../survey";
import type { Tally } from "../tally";
import { itemRank, namesMoney, namesPlace, quantityRank, summaryKind, timeRole, wordsOf } from "../vocabulary";

/** Which column of a list is which. */
export interface ListColumns {
  header: number | undefined;
  body: number;
  all: Heading[];
  /** None where the list is of one item. */
  items: Heading[];
  /** The date, or the month or week followed by its year. */
  dates: (PlacedAxis & { heading: Heading })[];
  quantity: Heading;
  /** The rest: settings, and descriptions of the item or of the line. */
  others: Heading[];
}

const DAY_OF_SALE =
  /^(sale|sales|venda|order|pedido|transaction|movimento|mov|posting|invoice|emissao|faturamento|saida|issue|consumo)$/;

export function listColumns(sheet: Sheet, survey: Survey, choices: TableChoices, tally: Tally): ListColumns {
  const { head } = sheet;
  const axes = datesDown(survey);
  const likely = finestAxes(axes).at(0);
  const header = likely ? (likely.namedAt ?? headerAbove(head, likely.positions[0])) : survey.header;
  let body = header === undefined ? (likely?.positions[0] ?? survey.body) : header + 1;
  while (body < (likely?.positions[0] ?? 0) && !head[body].some(looksNumeric)) body++;
  const sample = head.slice(body).filter((row) => row.some(looksNumeric));
  const headerRows = header === undefined ? [] : range(header, body);
  const all = range(0, Math.min(1_000, Math.max(widthOf(sample), head[header ?? -1]?.length ?? 0)))
    .map((column) =>
      headingOf(
        headerRows.map((row) => head[row][column]),
        column,
        sheet.at(header ?? body, column),
        columnOf(sample, column),
      ),
    )
    .filter(({ named, sample }) => named || !sample.every(isBlank));
  const dates = dateColumns(sheet, all, axes, header, choices, tally);
  const named = [...(choices.itemColumns ?? []).map((name) => chosenHeading(all, name, "itemColumns"))];
  const timeless = all.filter(
    ({ position, name }) =>
      !axes.some(({ line }) => line === position) && !dates.some(({ line }) => line === position) && !timeRole(name),
  );
  const likelyItems = named.length > 0 ? named : itemHeadings(timeless);
  const quantity = choices.quantityColumn
    ? chosenHeading(all, choices.quantityColumn, "quantityColumn")
    : quantityColumn(
        timeless.filter((heading) => !likelyItems.includes(heading)),
        tally,
      );
  const rest = timeless.filter((heading) => heading !== quantity);
  const items =
    named.length > 0
      ? named
      : itemColumn(
          rest,
          likelyItems.filter((heading) => heading !== quantity),
        );
  return { header, body, all, items, dates, quantity, others: rest.filter((heading) => !items.includes(heading)) };
}

function dateColumns(
  sheet: Sheet,
  all: Heading[],
  axes: PlacedAxis[],
  header: number | undefined,
  choices: TableChoices,
  tally: Tally,
) {
  const placed = axes.flatMap((axis) =>
    all.filter(({ position }) => position === axis.line).map((heading) => ({ ...axis, heading })),
  );
  const main = choices.dateColumn
    ? chosenAxis(sheet, chosenHeading(all, choices.dateColumn, "dateColumn"), placed, header)
    : likeliestAxis(finestAxes(placed), tally);
  return [main, ...companionsOf(main, placed)];
}

type DateColumn = ListColumns["dates"][number];

function chosenAxis(sheet: Sheet, heading: Heading, placed: DateColumn[], header: number | undefined): DateColumn {
  const known = placed.find((axis) => axis.heading === heading && axis.strength > 1);
  const axis =
    known ??
    axisOf(columnOf(sheet.head, heading.position), "down", {
      namedAt: header ?? -1,
      role: timeRole(heading.name) ?? "date",
    });
  if (axis) return { ...axis, line: heading.position, heading };
  const cell = { ...heading.cell, row: heading.cell.row + 1 };
  throw new InputError(say.tables.notAPeriod(quoted(heading.sample[0]), addressOf(cell)), cell);
}

function likeliestAxis(candidates: DateColumn[], tally: Tally): DateColumn {
  if (candidates.length === 0) throw new InputError(say.tables.noDates);
  const rank = ({ name }: Heading) => {
    const words = wordsOf(name);
    return timeRole(name) && words.length === 1 ? 3 : words.some((word) => DAY_OF_SALE.test(word)) ? 2 : 1;
  };
  const top = topRanked(
    candidates.map(({ heading }) => heading),
    rank,
  );
  const [main] = candidates.filter(({ heading }) => top.includes(heading));
  const sameAsMain = ({ stamps }: DateColumn) => JSON.stringify(stamps) === JSON.stringify(main.stamps);
  if (!candidates.every((axis) => !top.includes(axis.heading) || sameAsMain(axis)))
    throw whichColumn("dateColumn", top);
  if (!candidates.every(sameAsMain))
    tally.say(say.tables.columnTaken("dateColumn", main.heading.name), main.heading.cell);
  return main;
}

function quantityColumn(headings: Heading[], tally: Tally): Heading {
  const figures = headings.filter(
    ({ sample, field }) => !field && (mostly(sample, looksNumeric) || sample.length === 0),
  );
  const named = topRanked(
    headings.filter(({ field, sample }) => !field && sample.some(looksNumeric)),
    ({ name }) => quantityRank(name),
  );
  const others = figures.filter(
    ({ name, named }) => itemRank(name) === 0 && !namesPlace(name) && (named || figures.every((other) => !other.named)),
  );
  const plain = others.filter(({ name }) => !namesMoney(name) && !summaryKind(name));
  const candidates =
    named.length > 0 ? named : plain.length === 1 && others.length > 1 ? others : plain.length > 0 ? plain : others;
  if (candidates.length === 0) throw new InputError(say.tables.noQuantities);
  if (candidates.length > 1) throw whichColumn("quantityColumn", candidates);
  const [quantity] = candidates;
  const rivals = figures.some((heading) => heading !== quantity && quantityRank(heading.name) > 0);
  if (rivals || (quantity.named && namesMoney(quantity.name) && !/^(value|valor|amount)$/i.test(quantity.name))) {
    tally.say(say.tables.columnTaken("quantityColumn", quantity.name), quantity.cell);
  }
  return quantity;
}

function itemColumn(rest: Heading[], named: Heading[]): Heading[] {
  const distinct = (...headings: Heading[]) =>
    new Set(headings[0].sample.map((_, line) => headings.map(({ sample }) => textOf(sample[line])).join("\n"))).size;
  const free = rest.filter(
    ({ field, name, sample }) => !field && !namesMoney(name) && quantityRank(name) === 0 && !sample.every(isBlank),
  );
  const words = free.filter(({ sample }) => mostly(sample, isText));
  // A bare "ID" or "Code" that never repeats numbers the lines.
  const repeating = named.filter((heading) => distinct(heading) < heading.sample.length || itemRank(heading.name) > 1);
  const unnamed = words.length > 0 ? words : free;
  const varied = unnamed.filter((heading) => distinct(heading) > 1);
  const candidates = repeating.length > 0 ? repeating : varied.length > 0 ? varied : unnamed.slice(0, 1);
  const oneThing = candidates.every(
    (heading) =>
      distinct(heading) === distinct(candidates[0]) && distinct(heading, candidates[0]) === distinct(heading),
  );
  if (!oneThing) throw whichColumn("itemColumns", candidates);
  return candidates.slice(0, 1);
}
