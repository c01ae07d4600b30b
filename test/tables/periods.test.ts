import type { Cell } from "../../src/tables";
import { read, serial, transposed } from "./support";

const MONTHS = ["2023-11", "2023-12", "2024-01", "2024-02"];
const A = [5, 0, 7, 9];
const B = [12, 30, 4, 8];

/** The same labels above items in rows, beside items in columns, and on the lines of a list. */
const layoutsOf = (labels: Cell[]): Record<string, Cell[][]> => {
  const rows = [
    ["Item", ...labels],
    ["A", ...A],
    ["B", ...B],
  ];
  return {
    rows,
    columns: transposed([["Period", ...labels], ...rows.slice(1)]),
    list: [
      ["Date", "Item", "Quantity"],
      ...labels.flatMap((label, at) => [
        [label, "A", A[at]],
        [label, "B", B[at]],
      ]),
    ],
  };
};

describe.each(["rows", "columns", "list"])("period labels in the layout %s", (layout) => {
  const firsts = MONTHS.map((month) => serial(`${month}-01`));

  it.each<Cell[]>([
    MONTHS,
    ["2023/11", "2023/12", "2024/1", "2024/2"],
    ["11/2023", "12/2023", "01/2024", "02/2024"],
    ["11.2023", "12.2023", "01.2024", "02.2024"],
    ["2023.11", "2023.12", "2024.01", "2024.02"],
    ["11/23", "12/23", "01/24", "02/24"],
    ["Nov-23", "Dec-23", "Jan-24", "Feb-24"],
    ["23-Nov", "23-Dec", "24-Jan", "24-Feb"],
    ["NOV23", "DEC23", "JAN24", "FEB24"],
    ["Nov '23", "Dec '23", "Jan '24", "Feb '24"],
    ["nov/23", "dez/23", "jan/24", "fev/24"],
    ["nov./2023", "dez./2023", "jan./2024", "fev./2024"],
    ["2023/Nov", "2023/Dez", "2024/Jan", "2024/Fev"],
    ["novembro de 2023", "dezembro de 2023", "janeiro de 2024", "fevereiro de 2024"],
    ["November 2023", "December 2023", "January 2024", "February 2024"],
    ["2023M11", "2023M12", "2024M01", "2024M02"],
    ["202311", "202312", "202401", "202402"],
    [202311, 202312, 202401, 202402],
    [20231101, 20231201, 20240101, 20240201],
    ["2023-11-30", "2023-12-31", "2024-01-31", "2024-02-29"],
    ["2023-11-01T00:00:00Z", "2023-12-01T00:00:00Z", "2024-01-01T00:00:00Z", "2024-02-01T00:00:00Z"],
    ["30/11/2023", "31/12/2023", "31/01/2024", "29/02/2024"],
    ["11/30/23", "12/31/23", "1/31/24", "2/29/24"],
    ["01/11/2023", "01/12/2023", "01/01/2024", "01/02/2024"],
    ["11/1/2023 12:00:00 AM", "12/1/2023 12:00:00 AM", "1/1/2024 12:00:00 AM", "2/1/2024 12:00:00 AM"],
    ["01-Nov-23", "01-Dec-23", "01-Jan-24", "01-Feb-24"],
    [
      "Wednesday, November 1, 2023",
      "Friday, December 1, 2023",
      "Monday, January 1, 2024",
      "Thursday, February 1, 2024",
    ],
    ["01NOV2023", "01DEC2023", "01JAN2024", "01FEB2024"],
    firsts,
    firsts.map(String),
    firsts.map((day) => ({ serial: day })),
    [{ serial: firsts[0] }, firsts[1], "2024-01-01", { serial: firsts[3] }],
  ])("reads %j, %j, %j… as months", async (...labels) => {
    expect(await read(layoutsOf(labels)[layout])).toMatchObject({
      layout,
      labels: MONTHS,
      unit: "month",
      complete: 4,
      items: { A, B },
    });
  });

  it.each([
    ["Q3 2023", "Q4 2023", "Q1 2024", "Q2 2024"],
    ["2023-Q3", "2023-Q4", "2024-Q1", "2024-Q2"],
    ["3T23", "4T23", "1T24", "2T24"],
    ["3º trim 2023", "4º trim 2023", "1º trim 2024", "2º trim 2024"],
    ["FY23 Q3", "FY23 Q4", "FY24 Q1", "FY24 Q2"],
    ["2023-09-30", "2023-12-31", "2024-03-31", "2024-06-30"],
  ])("reads %j, %j… as quarters", async (...labels) => {
    const quarters = ["2023-Q3", "2023-Q4", "2024-Q1", "2024-Q2"];
    expect(await read(layoutsOf(labels)[layout])).toMatchObject({
      labels: quarters,
      unit: "quarter",
      complete: 4,
      items: { A, B },
    });
  });

  it.each([
    ["2020-W52", "2020-W53", "2021-W01", "2021-W02"],
    ["W52 2020", "W53 2020", "W1 2021", "W2 2021"],
    ["Semana 52/2020", "Semana 53/2020", "Semana 1/2021", "Semana 2/2021"],
  ])("reads %j, %j… as weeks, a 53rd included", async (...labels) => {
    const weeks = ["2020-W52", "2020-W53", "2021-W01", "2021-W02"];
    expect(await read(layoutsOf(labels)[layout])).toMatchObject({ labels: weeks, unit: "week", items: { A, B } });
  });

  it.each<[Cell[], string | null]>([
    [[1, 2, 3, 4], null],
    [["P1", "P2", "P3", "P4"], null],
    [["Period 7", "Period 8", "Period 9", "Period 10"], null],
    [["Week 1", "Week 2", "Week 3", "Week 4"], "week"],
    [["Nov", "Dec", "Jan", "Feb"], "month"],
    [[2021, 2022, 2023, 2024], "year"],
  ])("reads %j in their order", async (labels, unit) => {
    expect(await read(layoutsOf(labels)[layout])).toMatchObject({ labels: labels.map(String), unit, items: { A, B } });
  });

  it("puts the oldest period first", async () => {
    const { labels, items } = await read(layoutsOf([...MONTHS].reverse())[layout]);
    expect([labels, items.A]).toEqual([MONTHS, [9, 7, 0, 5]]);
  });

  it("asks for the order of day and month where both fit, and takes the answer", async () => {
    const table = layoutsOf(["01/01/2024", "01/02/2024", "01/03/2024", "01/04/2024"])[layout];
    await expect(read(table)).rejects.toMatchObject({
      choice: "dateOrder",
      message: expect.stringMatching(/01\/02\/2024.*--date-order/),
    });
    expect(await read(table, { dateOrder: "day-first" })).toMatchObject({ unit: "month", items: { A, B } });
    expect(await read(table, { dateOrder: "month-first", period: "day" })).toMatchObject({
      unit: "day",
      items: { A, B },
    });
  });

  it("refuses dates written in both orders", async () => {
    await expect(read(layoutsOf(["31/01/2024", "02/29/2024", "31/03/2024", "30/04/2024"])[layout])).rejects.toThrow(
      /31\/01\/2024.*02\/29\/2024/,
    );
  });
});

describe.each([
  ["rows", (rows: Cell[][]) => rows],
  ["columns", transposed],
])("labels in several lines, items in %s", (layout, turn) => {
  const table = (...header: Cell[][]) => turn([...header, ["A", ...A], ["B", ...B]]);

  it.each<[string, Cell[], Cell[]]>([
    ["a year above each month", ["Year", 2023, 2023, 2024, 2024], ["Month", "Nov", "Dec", "Jan", "Feb"]],
    ["a year above its first month", ["Year", 2023, null, 2024, null], ["Month", "Nov", "Dec", "Jan", "Feb"]],
    ["a year above its last month", ["Year", null, 2023, null, 2024], ["Month", "nov", "dez", "jan", "fev"]],
    ["numbered months", ["Ano", 2023, null, 2024, null], ["Mês", 11, 12, 1, 2]],
    ["the month before the year", ["Month", "Nov", "Dec", "Jan", "Feb"], ["Year", 2023, 2023, 2024, 2024]],
    ["a year that runs on past December", ["Year", 2023, 2023, 2023, 2023], ["Month", "Nov", "Dec", "Jan", "Feb"]],
  ])("reads %s", async (_, ...header) => {
    expect(await read(table(...header))).toMatchObject({ layout, labels: MONTHS, items: { A, B }, skipped: [] });
  });

  it("fills a missing period with a blank, and says so", async () => {
    const { labels, items, warnings } = await read(table(["Month", "2023-10", ...MONTHS.slice(1)]));
    expect([labels.length, items.A]).toEqual([5, [5, null, 0, 7, 9]]);
    expect(warnings).toContain("2023-11");
  });

  it("names both cells of a repeated period", async () => {
    const cells = layout === "rows" ? /C1 and D1/ : /A3 and A4/;
    await expect(read(table(["Month", "2024-01", "2024-02", "2024-02", "2024-03"]))).rejects.toThrow(cells);
  });

  it("points at a year that was mistyped", async () => {
    await expect(read(table(["Month", "2024-01", "2024-02", "2014-03", "2024-04"]))).rejects.toThrow("2014-03");
  });

  it("reads M-4 … M-1 as counting back from now", async () => {
    expect((await read(table(["Period", "M-1", "M-2", "M-3", "M-4"]))).items.A).toEqual([9, 7, 0, 5]);
  });

  it("sums days to the period that the user chose, and leaves out a part month", async () => {
    const days = Array.from({ length: 70 }, (_, day) => ({ serial: serial("2024-01-01") + day }));
    const daily = turn([
      ["Date", ...days],
      ["A", ...days.map(() => 1)],
      ["B", ...days.map(() => 2)],
    ]);
    expect(await read(daily, { period: "month" })).toMatchObject({ items: { A: [31, 29, 10] }, complete: 2 });
  });

  it("takes weekends that never appear for days without demand", async () => {
    const days = Array.from({ length: 19 }, (_, day) => day)
      .filter((day) => day % 7 < 5)
      .map((day) => serial("2024-01-01") + day);
    const { items, unit } = await read(
      turn([
        ["Date", ...days],
        ["A", ...days.map(() => 3)],
        ["B", ...days.map(() => 0)],
      ]),
    );
    expect([unit, items.A.slice(3, 9)]).toEqual(["day", [3, 3, 0, 0, 3, 3]]);
  });

  it("leaves out months that are laid out but not yet filled in", async () => {
    const { labels, warnings } = await read(table(["Month", ...MONTHS, "2024-03", "2024-04"]));
    expect(labels).toEqual(MONTHS);
    expect(warnings).toContain("2024-03");
  });

  it("joins a line for each year into one history", async () => {
    const quarters = turn([
      ["Year", "Q1", "Q2", "Q3", "Q4"],
      [2023, ...A],
      [2024, 1, 2, null, null],
    ]);
    expect(await read(quarters)).toMatchObject({ unit: "quarter", items: { Demand: [...A, 1, 2] } });
  });
});
