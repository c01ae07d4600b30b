import fc from "fast-check";
import { cellAddress } from "../../../src/tables/address";
import { areaAddress, parseArea, shiftSheet, snapshotOf, Workbook } from "../../../workbench/host";

const SEED = { seed: 7 };
const small = fc.nat(30);
const axis = fc.constantFrom("row", "column");

describe("the workbook model", () => {
  it("reads back any address that it writes, and no other text", () => {
    const size = fc.integer({ min: 1, max: 800 });
    const area = fc.record({ row: fc.nat(1_000_000), column: fc.nat(15_000), rows: size, columns: size });
    fc.assert(
      fc.property(area, (given) => void expect(parseArea(areaAddress(given))).toEqual({ ...given })),
      SEED,
    );
    for (const text of ["", "A", "1", "A0", "XFE1", "A1:B", "A1:B2:C3", "A:1"]) expect(parseArea(text)).toBeUndefined();
  });

  it("keeps a reference on its cell through an insertion, which a deletion undoes", () => {
    const property = fc.property(
      small,
      small,
      axis,
      small,
      fc.integer({ min: 1, max: 5 }),
      (row, column, axis, at, count) => {
        const workbook = Workbook.of({
          "A b": [],
          Links: [[{ value: 0, formula: `='A b'!${cellAddress(row, column)}` }]],
        });
        const [data, links] = workbook.sheets;
        data.write({ row, column }, [["here"]]);
        const before = snapshotOf(workbook).sheets[1];
        shiftSheet(data, { axis, at, count });
        expect(data.cell(links.formula(0, 0)!.split("!")[1]).value).toBe("here");
        shiftSheet(data, { axis, at, count: -count });
        expect([data.value(row, column), snapshotOf(workbook).sheets[1]]).toEqual(["here", before]);
      },
    );
    fc.assert(property, SEED);
  });
});
