import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { readXlsx as readByHucre } from "hucre";
import { JSDOM } from "jsdom";
import { writeXlsx } from "../../../src/files/xlsx";
import { storedFormula, typedFormula } from "../../../src/files/xlsx/formulas";
import type { Chart, Report, ReportCell, ReportSheet } from "../../../src/reports/report";
import { describeWith, libreOfficePath } from "../../support/needs";
import { rowsOf } from "./by-hand";

const sheetOf = (rows: Iterable<ReportCell[]>, more: Partial<ReportSheet> = {}): Report => ({
  sheets: [{ key: "only", name: "Only", rows: () => rows, ...more }],
});

const KINDS: Chart["kind"][] = ["line", "column", "stackedColumn", "bar", "scatter"];
const down = (column: number) => ({ row: 1, column, rows: 2, columns: 1 });
const ids = ["00123", "=1+1", "<b>x</b>"];

const report: Report = {
  sheets: [
    {
      key: "items",
      name: "Items",
      rows: () => [[{ value: "Title", style: "title" }]],
      table: {
        headerRow: 2,
        ids,
        columns: [
          { key: "item", header: "Item", width: 20 },
          { key: "units", header: "Units", width: 9 },
          { key: "cost", header: "Cost", width: 12, format: "#,##0.00" },
        ],
        cells: (i) => [ids[i], 1000 * (i + 1), { value: 1500 * (i + 1), formula: `=B${i + 4}*1.5` }],
      },
      print: { landscape: true, breaks: [4] },
    },
    {
      key: "charts",
      name: "Bob's charts",
      rows: () => [
        [
          { value: "back", link: { sheet: "Items", row: 3, column: 0 } },
          { value: null, formula: "=CEILING.MATH(Items!C4,7)" },
        ],
        ["a", 1, 2],
        ["b", 3, 4],
      ],
      charts: KINDS.map((kind, i) => ({
        kind,
        title: `${kind} & co`,
        xTitle: "Across",
        yTitle: "Up",
        series: [{ name: "One", x: down(kind === "scatter" ? 2 : 0), y: down(1) }],
        over: { row: 4 + 15 * i, column: 0, rows: 14, columns: 6 },
      })),
    },
  ],
};

describe("writing a report", () => {
  it("gives another reader its values, formulas, widths, frozen header and filter", async () => {
    const [items] = (await readByHucre(await writeXlsx(report), { readStyles: true })).sheets;
    expect(items.rows.slice(2)).toEqual([
      ["Item", "Units", "Cost"],
      ["00123", 1000, 1500],
      ["=1+1", 2000, 3000],
      ["<b>x</b>", 3000, 4500],
    ]);
    expect(items.cells?.get("3,2")).toMatchObject({ formula: "B4*1.5", style: { numFmt: "#,##0.00" } });
    expect(items.cells?.get("4,0")?.formula).toBeUndefined();
    expect(items.columns?.map(({ width }) => width)).toEqual([20, 9, 12]);
    expect(items).toMatchObject({ freezePane: { rows: 3, columns: 1 }, autoFilter: { range: "A3:C6" } });
  });

  it("writes well-formed XML in every part", async () => {
    const { DOMParser } = new JSDOM().window;
    const parts = Object.values(unzipSync(await writeXlsx(report)));
    expect(parts).toHaveLength(15);
    for (const part of parts) {
      expect(new DOMParser().parseFromString(strFromU8(part), "text/xml").querySelector("parsererror")).toBeNull();
    }
  });

  it("gives the same bytes on another day", async () => {
    const first = await writeXlsx(report);
    const clock = jest.spyOn(Date, "now").mockReturnValue(Date.UTC(2031, 6, 9));
    const second = await writeXlsx(report).finally(() => clock.mockRestore());
    expect(Buffer.compare(first, second)).toBe(0);
  });

  it("reads back any text and any number as it was", async () => {
    const awkward = fc.constantFrom(
      "_x000D_",
      "_x005F_",
      "&amp;",
      "]]>",
      "\r\n",
      "\0",
      "\uD800",
      " ",
      "</c>",
      "'",
      '"',
    );
    const text = fc.string({
      unit: fc.oneof(awkward, fc.string({ unit: "binary", minLength: 1, maxLength: 1 })),
      minLength: 1,
    });
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const rows = fc.array(fc.array(fc.oneof(text, number, fc.boolean()), { minLength: 1 }));
    const property = fc.asyncProperty(rows, async (cells) => {
      expect(await rowsOf(await writeXlsx(sheetOf(cells)))).toEqual(cells);
    });
    await fc.assert(property, { seed: 5, numRuns: 60 });
  });

  it("packs a sheet of many steps so that another reader unpacks it", async () => {
    const rows = Array.from({ length: 8000 }, (_, i) => [`item ${i}`, Math.sin(i), i % 7]);
    const [sheet] = (await readByHucre(await writeXlsx(sheetOf(rows)))).sheets;
    expect(JSON.stringify(sheet.rows)).toBe(JSON.stringify(rows));
  });

  it("writes what is not a number as an error", async () => {
    expect(await rowsOf(await writeXlsx(sheetOf([[NaN, Infinity]])))).toEqual([
      [{ error: "#NUM!" }, { error: "#NUM!" }],
    ]);
  });

  it("refuses a table past Excel's last row before making any of it", async () => {
    const cells = jest.fn();
    const table = { headerRow: 0, ids: Array(1_048_576).fill("a"), columns: [], cells };
    await expect(writeXlsx(sheetOf([], { table }))).rejects.toThrow(/"Only".*1,048,576 rows.*\.csv/);
    expect(cells).not.toHaveBeenCalled();
  });

  it("refuses free rows and columns past Excel's last", async () => {
    await expect(writeXlsx(sheetOf(Array(1_048_577).fill([])))).rejects.toThrow(/1,048,576 rows/);
    await expect(writeXlsx(sheetOf([Array(16_385).fill(1)]))).rejects.toThrow(/16,384 columns/);
  });

  it("marks newer functions as a file must, and only in calls", () => {
    const typed = `=IFNA(SUM('IFS(1'!A1),"IFS(")+SORT(A1:A2)`;
    expect(storedFormula(typed)).toBe(`_xlfn.IFNA(SUM('IFS(1'!A1),"IFS(")+_xlfn._xlws.SORT(A1:A2)`);
    expect(typedFormula(storedFormula(typed))).toBe(typed);
    expect(typedFormula("_xldudf_CALNEC_COST_MINMAX(A1:A9,1,2)")).toBe("=CALNEC.COST.MINMAX(A1:A9,1,2)");
  });
});

describeWith(["libreoffice"], "a written workbook in LibreOffice", () => {
  let document: Document;
  const all = (tag: string) => [...document.getElementsByTagName(tag)];

  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), "calnec-"));
    try {
      writeFileSync(join(folder, "report.xlsx"), await writeXlsx(report));
      const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
      execFileSync(libreOfficePath!, [profile, "--headless", "--convert-to", "fods", "report.xlsx"], {
        cwd: folder,
        stdio: "ignore",
      });
      document = new JSDOM(readFileSync(join(folder, "report.fods")), { contentType: "text/xml" }).window.document;
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it("shows text as text and numbers in their format, and works out a formula that has no value", () => {
    const shown = all("table:table-cell").map((cell) => cell.textContent?.trim());
    // 1,500 rounded up to sevens is 1,505.
    expect(shown).toEqual(expect.arrayContaining([...ids, "1,500.00", "4,500.00", "1505"]));
  });

  it("has every kind of chart, on the cells given", () => {
    const kinds = all("chart:chart").map((chart) => chart.getAttribute("chart:class"));
    expect(kinds).toEqual(["chart:line", "chart:bar", "chart:bar", "chart:bar", "chart:scatter"]);
    for (const series of all("chart:series"))
      expect(series.getAttribute("chart:values-cell-range-address")).toMatch(/charts'\.B2:.*B3$/);
    expect(all("chart:title").map((title) => title.textContent?.trim())).toEqual(
      KINDS.flatMap((kind) => [`${kind} & co`, "Across", "Up"]),
    );
  });

  it("has the filter, the link, the page break and the repeated header", () => {
    const values = (tag: string, name: string) => all(tag).map((element) => element.getAttribute(name));
    expect(values("table:database-range", "table:target-range-address")).toEqual(["Items.A3:Items.C6"]);
    expect(values("text:a", "xlink:href")).toEqual([expect.stringMatching(/^#'?Items'?[.!]A4$/)]);
    expect(values("style:table-row-properties", "fo:break-before")).toContain("page");
    expect(values("style:page-layout-properties", "style:print-orientation")).toContain("landscape");
    expect(all("table:table-header-rows")[0].textContent).toContain("Units");
  });
});
