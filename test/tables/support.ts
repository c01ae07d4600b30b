import { csvGrid } from "../../src/files/csv-reader";
import { buildCatalogue, type Cell, gridOf, readTable, type TableChoices } from "../../src/tables";

/** A table as text (read as a CSV file, without the indent of the test's source) or as a sheet's cells. */
export type Source = string | Cell[][];

export const gridFrom = async (source: Source, name = "demand") =>
  typeof source === "string"
    ? csvGrid(new TextEncoder().encode(source.replace(/^\n/, "").replace(/^ +/gm, "")), name)
    : gridOf(source, name);

export const tableOf = async (source: Source, choices: TableChoices = {}) => readTable(await gridFrom(source), choices);

export const valuesOf = (history: Float64Array) => Array.from(history, (value) => (Number.isNaN(value) ? null : value));

/** What was understood, in a form that is short to write down. */
export async function read(source: Source, choices: TableChoices = {}) {
  const table = await tableOf(source, choices);
  return {
    layout: table.layout,
    labels: table.periods.labels,
    unit: table.periods.unit,
    complete: table.periods.complete,
    items: Object.fromEntries(table.series.map(({ id, recorded }) => [id, valuesOf(recorded)])),
    skipped: table.skipped.map(({ item, reason }) => `${item}: ${reason}`),
    warnings: table.warnings.map(({ text }) => text).join("\n"),
  };
}

export async function catalogueOf(
  source: Source,
  settings = {},
  joined: Record<string, Source> = {},
  choices: TableChoices = {},
) {
  const grids = await Promise.all(
    Object.entries(joined).map(async ([name, table]) => [name, await gridFrom(table, name)]),
  );
  const catalogue = await buildCatalogue(await tableOf(source, choices), settings, Object.fromEntries(grids));
  return {
    ...catalogue,
    item: Object.fromEntries(catalogue.items.map((item) => [item.id, item])),
    demand: Object.fromEntries(catalogue.items.map(({ id, demand }) => [id, valuesOf(demand)])),
    said: catalogue.warnings.map(({ text }) => text).join("\n"),
  };
}

export const transposed = (rows: Cell[][]) => rows[0].map((_, column) => rows.map((row) => row[column] ?? null));

/** A date as a sheet holds it. */
export const serial = (iso: string) => Date.parse(iso) / 86_400_000 + 25_569;
