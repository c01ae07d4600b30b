import fc from "fast-check";
import { csvGrid } from "../../src/files/csv-reader";
import { InputError } from "../../src/messages/input-error";
import {
  buildCatalogue,
  type Cell,
  type Grid,
  gridOf,
  joinedKind,
  readTable,
  type TableChoices,
} from "../../src/tables";
import { transposed } from "./support";

const cellsOf = (text: string) => text.split("\n").map((line) => line.split(","));
const ROWS = cellsOf(
  "Item,Lead time,On hand,2024-01,2024-02,2024-03,2024-04\nA,1,9,5,0,7,2\nB,2,,12,30,,1\nC,0,4,,1,1,8",
);
const YEARS = cellsOf(",2023,,2024,\nItem,Nov,Dec,Jan,Feb\nA,5,0,7,2\nB,12,30,4,1");
const TABLES = [
  ROWS,
  transposed(ROWS),
  YEARS,
  transposed(YEARS),
  cellsOf("Item,Year,Q1,Q2,Q3,Q4\nA,2023,1,2,3,4\nA,2024,5,6,7,9"),
  cellsOf("Date,Item,Qty,Pack\n15/01/2024,A,5,6\n20/01/2024,B,12,\n02/02/2024,B,30,\n31/03/2024,A,7,6"),
  cellsOf("Year,Week,SKU,Units\n2023,52,A,5\n2024,1,A,1\n2024,1,B,2\n2024,3,B,2"),
  cellsOf("4,5,6\n7,0,2"),
];
const JOINED = {
  settings: cellsOf("Item,Order cost,Due 2\nA,20,5\nB,,"),
  openOrders: cellsOf("Item,Quantity,Due date\nA,5,2024-06-01\nB,2,15/01/2024"),
  ignore: cellsOf("Item,From,To\nA,2024-02,2024-03\n,2024-01,"),
};

const junk = fc.oneof(
  fc.constantFrom<Cell>(
    null,
    "",
    " ",
    "-",
    "Total",
    "Item",
    "Date",
    "Year",
    "Month",
    "Day",
    "Store",
    "1.234",
    "1,5",
    "1e999",
    "Due 1899",
    "CalNec: x",
    '"',
    true,
  ),
  fc.constantFrom<Cell>(
    "Jan",
    "Jan-24",
    "Q1",
    "W99",
    "Week 99999",
    "P0",
    "M-3",
    "29/02",
    "01/02/03",
    "1900-01-01",
    "2100-12-31",
    "2024-W53",
    "1999",
    "constructor",
  ),
  fc.constantFrom<Cell>(
    { error: "#N/A" },
    { serial: 45_300 },
    { serial: -1 },
    { serial: 1e300 },
    0,
    -1,
    13,
    2024,
    45_292,
    202_401,
    1e300,
    NaN,
  ),
  fc.string({ maxLength: 8 }),
);
const damage = fc.record({ kind: fc.nat(7), row: fc.nat(7), column: fc.nat(7), cell: junk });
type Damage = { kind: number; row: number; column: number; cell: Cell };

function damaged(table: Cell[][], damages: Damage[]): Cell[][] {
  const rows = table.map((row) => [...row]);
  for (const { kind, cell, ...at } of damages) {
    const row = at.row % (rows.length || 1);
    const actions = [
      () => rows.splice(row, 1),
      () => rows.splice(row, 0, [...(rows[at.column] ?? [cell])]),
      () => rows.forEach((cells) => cells.splice(at.column, 1)),
      () => rows.forEach((cells) => cells.splice(at.column, 0, cell)),
      () => rows[row]?.splice(at.column),
    ];
    (actions[kind] ?? (() => rows[row]?.splice(at.column, 1, cell)))();
  }
  return rows;
}

const choices = fc.oneof(
  fc.constant({}),
  fc.record<TableChoices>(
    {
      layout: fc.constantFrom("rows", "columns", "list"),
      period: fc.constantFrom("day", "week", "month", "quarter", "year"),
      itemColumns: fc.constantFrom(["Item"], ["A", "B"], []),
      dateColumn: fc.constantFrom("A", "B"),
      quantityColumn: fc.constantFrom("C", "Qty"),
      dateOrder: fc.constantFrom("day-first", "month-first"),
      decimalMark: fc.constantFrom(".", ","),
    },
    { requiredKeys: [] },
  ),
  fc.record({ layout: fc.constantFrom("rows", "columns", "list") }),
  fc.record({ period: fc.constantFrom("day", "week", "month", "quarter") }),
);

async function expectResultOrClearError(grid: () => Promise<Grid>, chosen: TableChoices = {}, joined = {}) {
  try {
    const table = await readTable(await grid(), chosen);
    const { items, periods, skipped, warnings } = await buildCatalogue(table, {}, joined);
    expect(new Set(items.map(({ id }) => id)).size).toBe(items.length);
    expect(new Set(periods.labels).size).toBe(periods.labels.length);
    expect(table.series.every(({ recorded }) => recorded.length === periods.labels.length)).toBe(true);
    expect(
      items.filter(
        ({ demand }) =>
          !(demand[0] >= 0) ||
          demand.length > periods.complete ||
          demand.some((value) => value < 0 || value === Infinity),
      ),
    ).toEqual([]);
    expect(
      [...periods.labels, ...warnings.map(({ text }) => text), ...skipped.map(({ reason }) => reason)].join(),
    ).not.toMatch(/undefined|\[object|NaN-/);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^(?!.*undefined).{20,}\.$/s);
  }
}

const RUNS = { seed: 2008, numRuns: 400 };

describe("a damaged table gives a result or a clear error", () => {
  it("as cells", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...TABLES),
        fc.array(damage, { maxLength: 8 }),
        choices,
        (table, damages, chosen) =>
          expectResultOrClearError(() => Promise.resolve(gridOf(damaged(table, damages))), chosen as TableChoices),
      ),
      RUNS,
    );
  }, 600_000);

  it("as bytes", async () => {
    const edits = fc.array(fc.tuple(fc.nat(150), fc.nat(9), fc.uint8Array({ maxLength: 3 })), { maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...TABLES), edits, (table, changes) => {
        const bytes = [...Buffer.from(table.join("\n"))];
        for (const [at, removed, added] of changes) bytes.splice(at, removed, ...added);
        return expectResultOrClearError(() => csvGrid(Uint8Array.from(bytes), "file.csv"));
      }),
      RUNS,
    );
  }, 600_000);

  it("joined to another", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...TABLES),
        fc.constantFrom(...Object.entries(JOINED)),
        fc.array(damage, { maxLength: 5 }),
        (table, [kind, rows], damages) => {
          const joined = damaged(rows, damages);
          expect([null, ...Object.keys(JOINED)]).toContain(joinedKind(joined));
          return expectResultOrClearError(
            () => Promise.resolve(gridOf(table)),
            { layout: table.length === 2 ? "rows" : undefined },
            { [kind]: gridOf(joined) },
          );
        },
      ),
      RUNS,
    );
  }, 600_000);
});
