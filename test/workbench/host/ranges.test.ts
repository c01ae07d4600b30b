import { open, refusalOf, run } from "./support";

const TABLE = [[], [null, "Item", "Jan", "Feb"], [null, "B", 3, null], [null, "a", 1, 2], [], [null, "Note"]];

describe("reading", () => {
  it("gives blanks as empty text and tells errors from text by type", async () => {
    await open({ Data: [[1.5, "#N/A", { error: "#N/A" }, null, true]] });
    expect(await run((sheet) => sheet.getRange("A1:E1").load("values, valueTypes"))).toEqual({
      values: [[1.5, "#N/A", "#N/A", "", true]],
      valueTypes: [["Double", "String", "Error", "Empty", "Boolean"]],
    });
  });

  it("finds ranges as Excel does", async () => {
    const { sheet: stored } = await open({ "Bob's data": TABLE });
    stored.setFormat("F9", { bold: true });
    const found = await run((sheet) =>
      [
        sheet.getUsedRange(true),
        sheet.getUsedRange(),
        sheet.getRange("D4").getSurroundingRegion(),
        sheet.getRange("E5").getSurroundingRegion(),
        sheet.getRange("H20").getSurroundingRegion(),
        sheet.getRange("C:D").getUsedRangeOrNullObject(true),
        sheet.getRange("A1:C3").getIntersection("B2:F9"),
        sheet.getRangeByIndexes(1, 26, 2, 2).getEntireColumn(),
        sheet.getRange("B2").getResizedRange(1, 2).getOffsetRange(1, 0).getEntireRow(),
      ].map((range) => range.load("address")),
    );
    const addresses = ["B2:D6", "B2:F9", "B2:D4", "B2:E6", "H20", "C2:D4", "B2:C3", "AA:AB", "3:4"];
    expect(found).toEqual(addresses.map((address) => ({ address: `'Bob''s data'!${address}` })));
  });

  it("gives a null object for an empty used range", async () => {
    await open();
    await Excel.run(async (context) => {
      const used = context.workbook.worksheets.getItem("data").getUsedRangeOrNullObject(true).load("values");
      await context.sync();
      expect(used.isNullObject).toBe(true);
    });
  });

  it("gives null for whole columns and for over five million cells", async () => {
    await open({ Data: TABLE });
    const loaded = await run((sheet) => ["B:B", "A1:F900000"].map((address) => sheet.getRange(address).load("values")));
    expect(loaded).toEqual([{ values: null }, { values: null }]);
  });

  it("gives a selection of several areas only as areas", async () => {
    const { sheet } = await open({ Data: TABLE });
    sheet.select("A1:B2", "D4");
    expect(await refusalOf((_, workbook) => workbook.getSelectedRange())).toBe("InvalidSelection");
    expect(await run((_, workbook) => workbook.getSelectedRanges().load("areaCount, areas/items/address"))).toEqual({
      areaCount: 2,
      areas: [{ address: "Data!A1:B2" }, { address: "Data!D4" }],
    });
  });

  it("loads every plain property when none is named", async () => {
    await open({ Data: [[7]] });
    expect(await run((sheet) => [sheet.load(), sheet.getRange("A1").load()])).toMatchObject([
      { name: "Data", position: 0, visibility: "Visible" },
      { values: [[7]], rowCount: 1, numberFormat: [["General"]] },
    ]);
  });
});

describe("writing", () => {
  // 45296 is 5 January 2024: 124 years of 365 days, 31 leap days as Excel counts them, and 5.
  const RETYPED = [
    ["00123", 123],
    ["1,250.5", 1250.5],
    ["12E3", 12000],
    ["24%", 0.24],
    ["-4", -4],
    ["1234567890123456000", 1234567890123460000],
    ["2024-01-05", 45296],
    ["1/5/2024", 45296],
    ["Jan 2024", 45292],
    ["2024-01", 45292],
    ["true", true],
    ["#N/A", { error: "#N/A" }],
    ["'00123", "00123"],
    ["'=A1", "=A1"],
    ["A-100", "A-100"],
    ["13-45", "13-45"],
    ["2024-W05", "2024-W05"],
    ["-", "-"],
    ["", null],
  ] as const;

  it("reads text as if it were typed", async () => {
    const { sheet } = await open();
    await run((sheet) => (sheet.getRange(`A1:A${RETYPED.length}`).values = RETYPED.map(([text]) => [text])));
    expect(sheet.read(`A1:A${RETYPED.length}`).flat()).toEqual(RETYPED.map(([, value]) => value));
  });

  it("makes a date of 1-2 and a formula of -x, unless the cell is text", async () => {
    const { sheet } = await open();
    await run((sheet) => {
      sheet.getRange("A2:C2").numberFormat = [["@", "@", "@"]];
      sheet.getRange("A1:C2").values = Array(2).fill(["1-2", "-x", "=1+1"]);
    });
    expect(sheet.cell("A1")).toMatchObject({ value: expect.any(Number), format: { numberFormat: "d-mmm" } });
    expect([sheet.formula(0, 1), sheet.formula(0, 2)]).toEqual(["=-x", "=1+1"]);
    expect(sheet.read("A2:C2")).toEqual([["1-2", "-x", "=1+1"]]);
    expect(sheet.formula(1, 2)).toBeUndefined();
  });

  it("leaves a cell alone for null, and so for NaN", async () => {
    const { sheet } = await open({ Data: [[1, 2, 3]] });
    await run((sheet) => (sheet.getRange("A1:C1").values = [[null, NaN, 9]]));
    expect(sheet.read()).toEqual([[1, 2, 9]]);
  });

  it("fills a range with one formula as a copy would", async () => {
    const { sheet } = await open();
    await run((sheet) => (sheet.getRange("C1:D2").formulas = '=A1*$B$1&"A1"' as never));
    expect(sheet.formula(1, 3)).toBe('=B2*$B$1&"A1"');
  });

  it("takes a write that office.js splits, and frees its ranges", async () => {
    const { sheet } = await open();
    const rows = Array.from({ length: 1000 }, (_, row) => [row, row + 0.5, `r${row}`, -row - 1]);
    await run((sheet) => void (sheet.getRange("B2:E1001").values = rows));
    expect(sheet.read("B2:E1001")).toEqual(rows);
    expect(await refusalOf((sheet) => (sheet.getRange("B2:E1000").values = rows))).toBe("InvalidArgument");
  });

  it("refuses what Excel refuses, and writes none of it", async () => {
    const { sheet } = await open();
    const write = (address: string, values: unknown) =>
      refusalOf((sheet) => (sheet.getRange(address).values = values as never));
    expect(await write("A1:B2", [[1, 2]])).toBe("InvalidArgument");
    expect(await write("A1:B2", [[1, 2], [3]])).toBe("InvalidArgument");
    expect(await write("A:A", 1)).toBe("InvalidOperation");
    expect(await write("A1048577", 1)).toBe("InvalidArgument");
    for (const bad of ["=SUM(A2;1)", "=SUM(A2", `="${"x".repeat(256)}"`, "x".repeat(32_768), { a: 1 }]) {
      expect(await write("A1:B1", [[1, bad]])).toBe("InvalidArgument");
    }
    expect(await refusalOf((sheet) => sheet.getRangeByIndexes(1_048_575, 0, 2, 1))).toBe("InvalidArgument");
    expect(await refusalOf((sheet) => sheet.getRangeByIndexes(0, 0, 0, 1))).toBe("InvalidArgument");
    expect(sheet.read()).toEqual([]);
  });

  it("keeps formats, and reads a mixed one as null", async () => {
    const { sheet } = await open();
    await run((sheet) => {
      const { format } = sheet.getRanges("A1:B1, D4");
      format.font.set({ bold: true, color: "#ff0000" });
      format.fill.color = "#0F6B3F";
      sheet.getRange("B:C").format.set({ columnWidth: 90, wrapText: true });
      sheet.getRange("A1").format.fill.clear();
      sheet.getRange("A2:B2").numberFormat = [["yyyy-mm-dd", "0.0%"]];
      sheet.getRange("A3").hyperlink = { documentReference: "Data!D4", textToDisplay: "007" };
    });
    expect(sheet.format(0, 0)).toEqual({ bold: true, color: "#FF0000" });
    expect(sheet.format(0, 1)).toEqual({ bold: true, color: "#FF0000", fill: "#0F6B3F", wrap: true });
    expect(sheet.format(500, 2)).toEqual({ wrap: true });
    expect(sheet.layout.widths).toEqual({ 1: 90, 2: 90 });
    expect(sheet.cell("A3")).toMatchObject({ value: "007", format: { link: "Data!D4" } });
    const read = await run((sheet) => [
      sheet.getRange("A1:B1").load("format/font/bold, format/fill/color"),
      sheet.getRange("A2:C2").load("numberFormatCategories"),
    ]);
    expect(read).toEqual([
      { format: { font: { bold: true }, fill: { color: null } } },
      { numberFormatCategories: [["Date", "Percentage", "General"]] },
    ]);
  });

  it("fits columns to their text, and frees rows of a fixed height", async () => {
    const { sheet } = await open({ Data: [["123456789", null]] });
    await run((sheet) => {
      sheet.getRange("1:2").format.rowHeight = 40;
      sheet.getRange("A1:B1").format.autofitRows();
      sheet.getRange("A1:B1").format.autofitColumns();
    });
    // Ten characters of 7 pixels and 5 of margin, at 0.75 points a pixel.
    expect([sheet.layout.widths, sheet.layout.heights]).toEqual([{ 0: 56.25, 1: 48 }, { 1: 40 }]);
  });

  it("clears contents and formats apart", async () => {
    const bold = { value: 1, format: { bold: true } };
    const { sheet } = await open({ Data: [[bold, bold, bold]] });
    await run((sheet) =>
      ["Contents", "Formats", "All"].forEach((what, at) => sheet.getCell(0, at).clear(what as never)),
    );
    expect(["A1", "B1", "C1"].map((address) => sheet.cell(address))).toEqual([
      { value: null, format: { bold: true } },
      { value: 1, format: {} },
      { value: null, format: {} },
    ]);
  });
});

describe("rearranging", () => {
  it("sorts in any case with blanks last, and moves only the references that name no sheet", async () => {
    const rows = [
      ["b", 1],
      [null, 2],
      ["A", 3],
      [10, 4],
    ].map((row, at) => [...row, { value: 0, formula: `=B${at + 2}*$B$2+Other!B${at + 2}` }]);
    const { sheet } = await open({ Data: [["Item", "N", "Times"], ...rows] });
    await run((sheet) => sheet.getRange("A1:C5").sort.apply([{ key: 0 }], false, true));
    expect(sheet.read("A1:B5")).toEqual([
      ["Item", "N"],
      [10, 4],
      ["A", 3],
      ["b", 1],
      [null, 2],
    ]);
    expect(sheet.formula(1, 2)).toBe("=B2*$B$2+Other!B5");
  });

  it("moves references, widths and held ranges when columns are inserted", async () => {
    const { workbook, sheet } = await open({
      Data: [[1, 2, 3]],
      Sums: [[{ value: 6, formula: "=SUM(Data!A1:$C$1)+B1" }]],
    });
    sheet.update({ widths: { 2: 99 } });
    const held = await run((sheet) => {
      const range = sheet.getRange("C1");
      sheet.getRange("B:C").insert("Right");
      return range.load("address");
    });
    expect(held).toEqual({ address: "Data!E1" });
    expect(sheet.read()).toEqual([[1, null, null, 2, 3]]);
    expect(sheet.layout.widths).toEqual({ 4: 99 });
    expect(workbook.sheet("Sums").formula(0, 0)).toBe("=SUM(Data!A1:$E$1)+B1");
  });

  it("shrinks a reference to deleted rows, or breaks it", async () => {
    const { sheet } = await open({ Data: [[{ value: 0, formula: "=SUM(A2:A5)+A3+A6+LOG10(A:A)" }]] });
    await run((sheet) => sheet.getRange("3:4").delete("Up"));
    expect(sheet.formula(0, 0)).toBe("=SUM(A2:A3)+#REF!+A4+LOG10(A:A)");
  });

  it("will not push cells off the sheet", async () => {
    const { sheet } = await open();
    sheet.write("XFD1", [[1]]);
    expect(await refusalOf((sheet) => sheet.getRange("A:A").insert("Right"))).toBe("InsertDeleteConflict");
  });
});
