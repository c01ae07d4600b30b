import fc from "fast-check";
import Papa from "papaparse";
import { csvChunks } from "../../src/files/csv-writer";
import type { Report, ReportCell } from "../../src/reports/report";

function tableOf(count: number, cells: (index: number) => ReportCell[]): Report {
  const columns = ["Item", "Cost"].map((header) => ({ key: header.toLowerCase(), header, width: 10 }));
  const table = { headerRow: 3, columns, ids: Array<string>(count).fill("a"), cells };
  return { sheets: [{ key: "results", name: "Results", rows: () => [["A title"]], table }] };
}

const csvOf = (...rows: ReportCell[][]) => [...csvChunks(tableOf(rows.length, (index) => rows[index]))].join("");

describe("the CSV of a report", () => {
  it("starts with the header, and keeps every digit of a number and the value of a formula", () => {
    expect(csvOf(["00123", 1 / 3], [null, { formula: "=1-3", value: -2, format: "0.00" }])).toBe(
      "Item,Cost\r\n00123,0.3333333333333333\r\n,-2\r\n",
    );
  });

  it.each(["=1+1", "+1", "-2+3", "@SUM(A1)", "\t=1", "\r=1", "  =1+1", "＝1+1"])("keeps %j from being run", (text) => {
    expect(Papa.parse<string[]>(csvOf([text, 1]), { delimiter: ",", newline: "\r\n" }).data[1]).toEqual([
      `'${text}`,
      "1",
    ]);
  });

  it("quotes a semicolon, which some spreadsheets split on", () => {
    expect(csvOf(["a;=1+1", 1])).toContain('"a;=1+1"');
  });

  it("gives any other text back as it was", () => {
    const text = fc.string({ unit: fc.constantFrom(..."aé0 ,;\"'\n\r\t=") }).map((rest) => `x${rest}`);
    fc.assert(
      fc.property(text, text, (first, second) => {
        expect(Papa.parse(csvOf([first, second]), { delimiter: ",", newline: "\r\n" }).data[1]).toEqual([
          first,
          second,
        ]);
      }),
      { seed: 1 },
    );
  });

  it("makes rows only as they are asked for", () => {
    let made = 0;
    const [chunk] = csvChunks(tableOf(1_000_000, (index) => [`item ${index}`, made++]));
    expect(chunk.startsWith("Item,Cost\r\nitem 0,0\r\n")).toBe(true);
    expect(made).toBeLessThan(10_000);
  });

  it("takes the block of data from the first sheet that has one", () => {
    const rows = [["Title"], ["x", "t", "order"], ["x", 0], ["x", 1, 5], ["Footer"]];
    const data = { row: 1, column: 1, rows: 3, columns: 2 };
    const sheets = [
      { key: "a", name: "a", rows: () => [["Summary"]] },
      { key: "b", name: "b", rows: () => rows, data },
    ];
    expect([...csvChunks({ sheets })].join("")).toBe("t,order\r\n0,\r\n1,5\r\n");
  });
});
