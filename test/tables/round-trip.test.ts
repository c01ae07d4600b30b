import fc from "fast-check";
import { AmbiguousTable, type Cell } from "../../src/tables";
import { read, serial, transposed } from "./support";

const NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const padded = (value: number) => String(value).padStart(2, "0");
const LABELS: ((year: number, month: number) => Cell)[] = [
  (year, month) => `${year}-${padded(month)}`,
  (year, month) => `${NAMES[month - 1]}-${year % 100}`,
  (year, month) => `${month}/${year}`,
  (year, month) => `28/${padded(month)}/${year}`,
  (year, month) => year * 100 + month,
  (year, month) => serial(`${year}-${padded(month)}-01`),
];
/** Ids that could pass for periods, figures or dates. */
const IDS: ((index: number) => string)[] = [
  (index) => `Bolt ${index}`,
  (index) => String(index + 1),
  (index) => `P${index + 1}`,
  (index) => String(2_020 + index),
  (index) => String(45_292 + 7 * index),
  (index) => `0${index}1`,
  (index) => `${index + 1}-4`,
  (index) => `1E${index}`,
];
/** Demand that could pass for a count, for years or for dates. */
const DEMAND: ((period: number, noise: number) => number)[] = [
  (_, noise) => noise,
  (_, noise) => noise % 2,
  (period) => period + 1,
  (period) => 2_000 + period,
  (_, noise) => 45_000 + 31 * noise,
  (_, noise) => 2_024 + (noise % 12) / 100,
];

const tables = fc.record({
  layout: fc.constantFrom("rows", "columns", "list"),
  label: fc.nat(LABELS.length - 1),
  id: fc.nat(IDS.length - 1),
  shapes: fc.array(fc.nat(DEMAND.length - 1), { minLength: 1, maxLength: 5 }),
  noise: fc.array(fc.nat(99), { minLength: 3, maxLength: 26 }),
  start: fc.nat(11),
  dressing: fc.subarray(["title", "total", "gap", "newest first", "as text"]),
});

it("reads a table as it was written, or asks; it never reads it otherwise", async () => {
  let asked = 0;
  await fc.assert(
    fc.asyncProperty(tables, async ({ layout, label, id, shapes, noise, start, dressing }) => {
      const inOrder = <T>(values: T[]) => (dressing.includes("newest first") ? [...values].reverse() : values);
      const labels = inOrder(
        noise.map((_, at) => LABELS[label](2_022 + Math.floor((start + at) / 12), ((start + at) % 12) + 1)),
      );
      const items = shapes.map((shape, index): [string, number[]] => [
        IDS[id](index),
        noise.map((value, at) => DEMAND[shape](at, value + index)),
      ]);
      const lines = items.map(([name, demand]) => [name, ...inOrder(demand)]);
      const rows: Cell[][] = {
        rows: [["Item", ...labels], ...lines],
        columns: transposed([["Month", ...labels], ...lines]),
        list: [
          ["Date", "Item", "Quantity"],
          ...lines.flatMap(([name, ...demand]) => demand.map((value, at) => [labels[at], name, value])),
        ],
      }[layout];
      if (dressing.includes("total")) rows.push(["Total", ...rows[1].slice(1).map(() => 1_234)]);
      if (dressing.includes("gap")) rows.splice(2, 0, []);
      if (dressing.includes("title")) rows.unshift(["Sales report"], ["Printed", "2024-06-30"], []);
      try {
        const table = await read(dressing.includes("as text") ? rows.join("\n") : rows);
        expect([table.layout, table.labels[0], table.items, table.skipped]).toEqual([
          layout,
          `2022-${padded(start + 1)}`,
          Object.fromEntries(items),
          [],
        ]);
      } catch (error) {
        if (!(error instanceof AmbiguousTable)) throw error;
        asked++;
      }
    }),
    { seed: 2008, numRuns: 400 },
  );
  expect(asked).toBeLessThan(4);
});
