import { eventually } from "../../support/office";
import { open, refusalOf, run } from "./support";

describe("starting", () => {
  it("tells office.js the language, the theme and the requirement sets", async () => {
    await open(undefined, { language: "pt-BR", theme: "dark" });
    const { displayLanguage, officeTheme, requirements } = Office.context;
    expect([displayLanguage, officeTheme.bodyBackgroundColor]).toEqual(["pt-BR", "#262626"]);
    expect(["1.12", "1.13"].map((version) => requirements.isSetSupported("ExcelApi", version))).toEqual([true, false]);
    const culture = await run((_, { application }) => application.cultureInfo.numberFormat.load());
    expect(culture).toEqual({ numberDecimalSeparator: ",", numberGroupSeparator: "." });
  });

  it("can run source files in the page", async () => {
    const { window } = await open({ Stock: [] }, { modules: { address: "src/tables/address.ts" } });
    expect(window.modules.address.cellAddress(0, 26)).toBe("AA1");
  });
});

describe("a sync", () => {
  it("refuses calls that are too new, and those that the host lacks", async () => {
    await open();
    expect(await refusalOf((sheet) => sheet.getRange("A1").getExtendedRange("Down"))).toBe("ApiNotFound");
    expect(await refusalOf((sheet) => sheet.getRange("A1").merge())).toBe("NotImplemented");
    expect(await refusalOf((sheet) => sheet.getRange("A1").load("text"))).toBe("NotImplemented");
    expect(await refusalOf((sheet) => (sheet.tabColor = "red"))).toBe("NotImplemented");
  });

  it("names the place of a failure, and keeps what came before it", async () => {
    const { sheet } = await open();
    const error = await run((sheet, { worksheets }) => {
      sheet.getRange("A1").values = [[1]];
      worksheets.getItem("None").activate();
      sheet.getRange("B1").values = [[2]];
    }).catch((error) => error);
    expect([error.code, error.debugInfo.errorLocation]).toEqual(["ItemNotFound", "WorksheetCollection.getItem"]);
    expect(sheet.read()).toEqual([[1]]);
  });

  it("carries at most 5 MB each way", async () => {
    const rows = Array(200).fill(["x".repeat(30_000)]);
    const { sheet } = await open();
    expect(await refusalOf((sheet) => (sheet.getRange("A1:A200").values = rows))).toBe(
      "RequestPayloadSizeLimitExceeded",
    );
    expect(sheet.read()).toEqual([]);
    sheet.write("A1", rows);
    expect(await refusalOf((sheet) => sheet.getRange("A1:A200").load("values"))).toBe(
      "ResponsePayloadSizeLimitExceeded",
    );
    expect(await refusalOf((sheet) => sheet.getRange("A1:A150").load("values"))).toBe("none");
  });

  it("fails while a cell is being edited, or waits if it was asked to", async () => {
    const { host, sheet } = await open();
    host.editing = true;
    expect(await refusalOf((sheet) => sheet.load("name"))).toBe("InvalidOperationInCellEditMode");
    const syncs = host.log.length;
    const writing = Excel.run({ delayForCellEdit: true }, async (context) => {
      context.workbook.getActiveCell().values = [[1]];
    });
    await eventually(() => host.log.length > syncs);
    await refusalOf((sheet) => sheet.load("name"));
    expect(sheet.read()).toEqual([]);
    host.editing = false;
    await writing;
    expect(sheet.read()).toEqual([[1]]);
  });

  it("can be made to fail halfway through a write, once", async () => {
    const { host, sheet } = await open();
    const write = () => refusalOf((sheet) => (sheet.getRange("A1:A4000").values = Array(4000).fill([1])));
    host.failWrite({ afterCells: 2000 });
    expect([await write(), sheet.read().length]).toEqual(["GeneralException", 1500]);
    expect([await write(), sheet.read().length]).toEqual(["none", 4000]);
  });

  it("waits for formulas before it reads, unless calculation is suspended", async () => {
    const { workbook, sheet } = await open({ Data: [[1]] });
    workbook.calculator = { settle: async () => sheet.setResult(0, 0, 2) };
    const read = (suspend: boolean) =>
      run((sheet, { application }) => {
        if (suspend) application.suspendApiCalculationUntilNextSync();
        return sheet.getRange("A1").load("values");
      });
    expect([await read(true), await read(false)]).toEqual([{ values: [[1]] }, { values: [[2]] }]);
  });
});

describe("events", () => {
  it("tell of selections, edits and other sheets, until they are removed", async () => {
    const { workbook, sheet } = await open({ Data: [], Other: [] });
    const heard: string[] = [];
    const hear = (name: string) => async (event) => void heard.push([name, event.address].join(" ").trim());
    const edits = await Excel.run(async (context) => {
      const { worksheets, onSelectionChanged } = context.workbook;
      onSelectionChanged.add(hear("moved"));
      worksheets.onSelectionChanged.add(hear("selected"));
      worksheets.onActivated.add(hear("activated"));
      const handle = worksheets.getItem("Data").onChanged.add(hear("edited"));
      await context.sync();
      return handle;
    });
    sheet.write("B2", [[1, 2]]);
    workbook.sheet("Other").write("A1", [[1]]);
    workbook.sheet("Other").select("C3:D4");
    await eventually(() => expect([...heard].sort()).toEqual(["activated", "edited B2:C2", "moved", "selected C3:D4"]));

    await Excel.run(edits.context, async () => edits.remove());
    heard.length = 0;
    sheet.write("B2", [[3]]);
    workbook.activate(sheet);
    await eventually(() => expect([...heard].sort()).toEqual(["activated", "moved"]));
  });
});

describe("custom functions", () => {
  const metadata = (id: string, ...parameters: object[]) => ({
    id,
    name: id,
    parameters: parameters.map((parameter) => ({ name: "x", ...parameter })),
  });

  it("get converted and padded arguments, and give values, spills and errors", async () => {
    const { host } = await open();
    CustomFunctions.associate("ECHO", (...args) => JSON.stringify(args.slice(0, 3)));
    CustomFunctions.associate("SPILL", () => [
      [1, null],
      ["", new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, "None")],
    ]);
    CustomFunctions.associate("FAIL", (plain) => {
      throw plain ? new Error("Lost") : new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, "Too short");
    });
    const echo = metadata("ECHO", { dimensionality: "matrix" }, { type: "number" }, { optional: true });
    const fail = metadata("FAIL", { type: "boolean" });
    const { functions } = host;
    const calls = [
      functions.call(echo, [7, [["2"]]]),
      functions.call(echo, [[[1, null]], "two"]),
      functions.call(echo, [[[1, { error: "#DIV/0!" }]], 2]),
      functions.call(metadata("SPILL"), []),
      functions.call(fail, [0]),
      functions.call(fail, [1]),
    ];
    functions.blank = 0;
    expect(await Promise.all([...calls, functions.call(echo, [[[1, null]], 2, null])])).toEqual([
      "[[[7]],2,null]",
      { error: "#VALUE!" },
      { error: "#DIV/0!" },
      [
        [1, 0],
        ["", { error: "#N/A", message: "None" }],
      ],
      { error: "#VALUE!", message: "Too short" },
      { error: "#VALUE!" },
      "[[[1,0]],2,0]",
    ]);
  });

  it("answer while a read waits for them, and while a cell is being edited", async () => {
    const { host, workbook, sheet } = await open();
    CustomFunctions.associate("SEVEN", () => 7);
    const seven = () => host.functions.call(metadata("SEVEN"), []);
    workbook.calculator = { settle: async () => sheet.setResult(0, 0, (await seven()) as number) };
    expect(await run((sheet) => sheet.getRange("A1").load("values"))).toEqual({ values: [[7]] });
    host.editing = true;
    expect(await seven()).toBe(7);
  });

  it("hear of a cancel", async () => {
    const { host } = await open();
    const steps: string[] = [];
    CustomFunctions.associate("SLOW", (invocation) => {
      steps.push("started");
      invocation.onCanceled = () => steps.push("cancelled");
      return new Promise(() => {});
    });
    const stop = new AbortController();
    const call = host.functions.call(
      { ...metadata("SLOW"), options: { cancelable: true } },
      [],
      "Data!A1",
      stop.signal,
    );
    await eventually(() => steps.length > 0);
    stop.abort();
    expect(await call).toEqual({ error: "#N/A" });
    await eventually(() => expect(steps).toEqual(["started", "cancelled"]));
  });
});
