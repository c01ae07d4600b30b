import { areaOf, snapshotOf, workbookOf } from "../../../workbench/host";
import { open, refusalOf, run } from "./support";

const SALES = [
  ["Month", "Sold", "Stock"],
  ["Jan", 3, 9],
  ["Feb", 4, 5],
  ["Mar", 1, 4],
];

describe("sheets", () => {
  it("are added, renamed, moved, hidden and deleted, and formulas follow", async () => {
    const { workbook, sheet } = await open({ Data: [[{ value: 0, formula: '=Old!A1&"Old!A1"' }]], Old: [] });
    const { id } = workbook.sheet("Old");
    await run((_, { worksheets }) => {
      worksheets.add("Plan").activate();
      worksheets.getItem(id).set({ name: "Bob's", position: 0, visibility: "Hidden" });
    });
    expect(await run((_, { worksheets }) => worksheets.load("items/name, items/visibility"))).toMatchObject({
      items: [{ name: "Bob's", id, visibility: "Hidden" }, { name: "Data" }, { name: "Plan" }],
    });
    expect(workbook.active.name).toBe("Plan");
    expect(sheet.formula(0, 0)).toBe(`='Bob''s'!A1&"Old!A1"`);
    await run((_, { worksheets }) =>
      ["Bob's", "Plan", "None"].forEach((name) => worksheets.getItemOrNullObject(name).delete()),
    );
    expect(workbook.sheets).toEqual([workbook.active]);
    expect(sheet.formula(0, 0)).toBe('=#REF!&"Old!A1"');
  });

  it("can be used in a later sync of the run that added them", async () => {
    const { workbook } = await open();
    await Excel.run(async (context) => {
      const range = context.workbook.worksheets.add("New").getRange("A1");
      await context.sync();
      range.values = [[5]];
    });
    expect(workbook.sheets.map((sheet) => sheet.read())).toEqual([[], [[5]]]);
  });

  it("keep Excel's rules for names, and one stays visible", async () => {
    await open();
    const add = (name: string) => refusalOf((_, { worksheets }) => worksheets.add(name));
    for (const name of ["x".repeat(32), "a/b", "a[1]", "'a", "a'", "History"])
      expect(await add(name)).toBe("InvalidArgument");
    expect(await add("DATA")).toBe("ItemAlreadyExists");
    expect(await refusalOf((sheet) => sheet.delete())).toBe("InvalidOperation");
    expect(await refusalOf((sheet) => (sheet.visibility = "Hidden"))).toBe("InvalidOperation");
    expect(await refusalOf((_, { worksheets }) => worksheets.getItem("None"))).toBe("ItemNotFound");
    expect(await add("x".repeat(31))).toBe("none");
  });

  it("refuse changes when protected", async () => {
    const { workbook, sheet } = await open({ Data: SALES });
    sheet.update({ protected: true });
    workbook.protected = true;
    expect(await run((sheet, book) => [sheet.protection.load("protected"), book.protection.load("protected")])).toEqual(
      [{ protected: true }, { protected: true }],
    );
    const before = snapshotOf(workbook);
    const changes: Parameters<typeof refusalOf>[0][] = [
      (sheet) => (sheet.getRange("A1").values = [[1]]),
      (sheet) => (sheet.getRange("A1").format.font.bold = true),
      (sheet) => sheet.getRange("A1").clear(),
      (sheet) => sheet.getRange("1:1").insert("Down"),
      (sheet) => sheet.charts.add("Line", sheet.getRange("A1:B4")),
      (sheet) => (sheet.name = "Other"),
      (_, { worksheets }) => worksheets.add(),
    ];
    for (const change of changes) expect(await refusalOf(change)).toBe("AccessDenied");
    expect(snapshotOf(workbook)).toEqual(before);
  });

  it("keep frozen panes, a filter and a page setup", async () => {
    const { sheet } = await open({ Data: SALES });
    await run((sheet) => {
      sheet.freezePanes.freezeAt(sheet.getRange("A1:A2"));
      sheet.autoFilter.apply(sheet.getRange("A1:C4"));
      sheet.pageLayout.set({ orientation: "Landscape", zoom: { horizontalFitToPages: 1 } });
      sheet.pageLayout.setPrintTitleRows("$1:$1");
      sheet.horizontalPageBreaks.add("A3");
    });
    expect(sheet.layout).toMatchObject({
      freeze: { rows: 2, columns: 1 },
      filter: areaOf("A1:C4"),
      print: { landscape: true, fit: { wide: 1, tall: 0 }, breaks: [2], titleRows: areaOf("1:1") },
    });
    sheet.update({ hiddenRows: [2, 9] });
    expect(await run((sheet) => sheet.autoFilter.load("enabled, isDataFiltered"))).toEqual({
      enabled: true,
      isDataFiltered: true,
    });
    await run((sheet) => sheet.autoFilter.remove());
    expect(sheet.layout).toMatchObject({ filter: null, hiddenRows: [9] });
  });
});

describe("charts", () => {
  it("guess their series from the data, and then take the add-in's", async () => {
    const { sheet } = await open({ Data: SALES });
    const source = (address: string) => ({ sheetId: sheet.id, area: areaOf(address) });
    await Excel.run(async (context) => {
      const data = context.workbook.worksheets.getItem("Data");
      const chart = data.charts.add("Line", data.getRange("A1:C4"), "Columns");
      chart.series.load("items/name");
      await context.sync();
      expect(chart.series.items.map(({ name }) => name).join()).toBe("Sold,Stock");
      chart.series.items[1].delete();
      const added = chart.series.add("Left");
      added.setValues(data.getRange("C2:C3"));
      added.setXAxisValues(data.getRange("A2:A3"));
      chart.title.text = "Sales";
      chart.axes.valueAxis.title.text = "Units";
      chart.legend.set({ visible: false, position: "Bottom" });
      chart.setPosition(data.getRange("E2"), "K12");
    });
    expect(sheet.layout.charts).toMatchObject([
      {
        type: "Line",
        title: "Sales",
        yTitle: "Units",
        legend: false,
        over: areaOf("E2:K12"),
        series: [
          { name: "Sold", x: source("A2:A4"), y: source("B2:B4") },
          { name: "Left", x: source("A2:A3"), y: source("C2:C3") },
        ],
      },
    ]);
    await Excel.run(async (context) => {
      const charts = context.workbook.worksheets.getItem("Data").charts.load("items/name");
      await context.sync();
      charts.items[0].delete();
    });
    expect(sheet.layout.charts).toEqual([]);
  });
});

describe("tables and names", () => {
  it("are found again, and follow their cells", async () => {
    await open({ Data: SALES });
    await run((sheet, { names }) => {
      sheet.tables.add("A1:C4", true).name = "Sales";
      names.add("Sold", sheet.getRange("B2:B4"));
      sheet.getRange("1:2").insert("Down");
    });
    const found = await run((sheet, { tables, names }) => [
      tables.getItem("sales").getDataBodyRange().load("address"),
      names.getItem("Sold").getRange().load("address"),
      sheet.getRange("B4").getTables(false).load("items/name, items/showTotals"),
    ]);
    expect(found).toMatchObject([
      { address: "Data!A4:C6" },
      { address: "Data!B4:B6" },
      { items: [{ name: "Sales", showTotals: false }] },
    ]);
    expect(await refusalOf((sheet) => sheet.tables.add("C5:D9", true))).toBe("InvalidOperation");
    expect(await refusalOf((sheet, { names }) => names.add("AB12", sheet.getRange("A1")))).toBe("InvalidArgument");
  });
});

describe("what a workbook stores", () => {
  it("comes back from a saved copy", async () => {
    const { workbook } = await open({ Data: SALES });
    await run((sheet, { settings }) => {
      settings.add("run", { version: 1, columns: ["a"] });
      settings.add("gone", 1).delete();
      sheet.customProperties.add("role", "plan");
      sheet.getRange("B5").set({ formulas: [["=SUM(B2:B4)"]], numberFormat: [["0.0"]] });
    });
    const saved = JSON.stringify(snapshotOf(workbook));
    const reopened = workbookOf(JSON.parse(saved));
    expect(JSON.stringify(snapshotOf(reopened))).toBe(saved);
    expect(reopened.sheet("Data").cell("B5")).toMatchObject({
      formula: "=SUM(B2:B4)",
      format: { numberFormat: "0.0" },
    });

    await open({}, { workbook: reopened });
    const read = await run((sheet, { settings }) => [
      settings.load("items"),
      sheet.customProperties.getItem("role").load("value"),
    ]);
    expect(read).toMatchObject([{ items: [{ key: "run", value: { version: 1, columns: ["a"] } }] }, { value: "plan" }]);
    expect(Office.context.document.settings.get("run").version).toBe(1);
  });

  it("shows its date system through DATE", async () => {
    const { workbook } = await open();
    const serial = async () => (await run((_, { functions }) => functions.date(2000, 1, 1).load("value"))).value;
    expect(await serial()).toBe(36526);
    workbook.date1904 = true;
    expect(await serial()).toBe(35064);
  });
});
