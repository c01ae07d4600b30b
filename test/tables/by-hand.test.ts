import { read, tableOf } from "./support";

const HEADER = "Item,2024-01,2024-02,2024-03";
const idsIn = async (text: string) => Object.keys((await read(text)).items);

describe("small tables, as typed by hand", () => {
  it.each([
    ["A,1,2,3", { A: [1, 2, 3] }],
    ["X1,1,2,3\nX2,5,0,7", { X1: [1, 2, 3], X2: [5, 0, 7] }],
    ["Item,16,15,14\nA,7,0,5", { A: [5, 0, 7] }],
    ["Item,Last month,2 months ago,3 months ago\nA,7,0,5", { A: [5, 0, 7] }],
    ["Item,Year,1,2,3\nA,2024,5,0,7", { A: [5, 0, 7] }],
    ["Item,1,2,3\n2001,5,0,7\n2002,1,1,4", { 2001: [5, 0, 7], 2002: [1, 1, 4] }],
    ["Item,P1,P2,P3\n30001,5,0,7\n30002,1,1,4", { 30001: [5, 0, 7], 30002: [1, 1, 4] }],
    ["Period,30001,30002,30003\n1,5,1,2\n2,0,1,2\n3,7,4,2", { 30001: [5, 0, 7], 30002: [1, 1, 4], 30003: [2, 2, 2] }],
    ["Year,2021,2022,2023\n1,5,0,7\n2,1,1,4\n3,2,2,2", { 1: [5, 0, 7], 2: [1, 1, 4], 3: [2, 2, 2] }],
    [",Q1,Q2,Q3,Q4\n2023,1,2,3,5\n2024,5,0,7,1", { Demand: [1, 2, 3, 5, 5, 0, 7, 1] }],
    ["Date,May,June,April\n2024-01,5,6,7\n2024-02,3,0,4", { May: [5, 3], June: [6, 0], April: [7, 4] }],
    ["Month,Demand,Forecast\n2024-01,5,4\n2024-02,0,4\n2024-03,7,4", { Demand: [5, 0, 7] }],
    [`${HEADER}\nA,5,0,7\n\nRows:,1`, { A: [5, 0, 7] }],
  ])("reads %j", async (text, items) => expect((await read(text)).items).toEqual(items));

  it.each([
    ",30001,30002,30003\n1,5,2,3\n2,2,2,1\n3,4,4,4",
    ",P1,P2,P3\n1,5,2,3\n2,2,2,1\n3,4,4,4",
    "V1,V2,V3\nM1,80,83\nM2,24,26\nM3,5,6",
  ])("asks which way %j runs", (text) => expect(read(text)).rejects.toMatchObject({ choice: "layout" }));

  it("says so when figures that may be demand are taken for labels", async () => {
    expect((await read("Bolt,1,2,3\nNut,5,0,7")).warnings).toContain('beside "Bolt"');
  });

  it("reports a first item that has only words", async () => {
    expect((await read(`${HEADER}\nA,abc,def,ghi\nB,5,0,7`)).skipped).toEqual([expect.stringContaining("A: B2")]);
  });

  it("refuses one item's period that comes twice", () =>
    expect(read("Month,A\n2024-01,5\n2024-02,3\n2024-02,9\n2024-03,1")).rejects.toThrow("A3 and A4"));

  it("reads 01/11 to 02/12 as months, since the year turns after the twelfth", async () => {
    const months = Array.from(
      { length: 14 },
      (_, at) => `${String((at % 12) + 1).padStart(2, "0")}/${at < 12 ? 11 : 12}`,
    );
    const { labels } = await read(`Item,${months.join()}\nA${",5".repeat(14)}`);
    expect([labels[0], labels[13]]).toEqual(["2011-01", "2012-02"]);
  });

  it("keeps items named like totals that only happen to equal a neighbour or the mean", async () => {
    expect(await idsIn(`${HEADER}\nA,5,5,5\nTotal Care,5,5,5\nB,1,2,4`)).toEqual(["A", "Total Care", "B"]);
    expect(await idsIn(`${HEADER}\nA,1,2,4\nAverage Joe,2,3,5\nB,3,4,6`)).toEqual(["A", "Average Joe", "B"]);
  });

  it("leaves out a Max or a Min only if it is one", async () => {
    const items = `${HEADER}\nA,5,0,7\nB,1,2,4`;
    expect(await idsIn(`${items}\nMax,5,2,7\nMin,1,0,4\nCount,2,2,2`)).toEqual(["A", "B"]);
    expect(await idsIn(`${items}\nMax,3,3,3`)).toEqual(["A", "B", "Max"]);
    const settingsIn = async (text: string) => (await tableOf(text)).columns.map(({ header }) => header);
    expect(await settingsIn("Month,A,B\n2024-01,5,1\n2024-02,0,2\n2024-03,7,4\nMin,0,1\nMax,7,4")).toEqual([]);
    expect(await settingsIn(`${HEADER},Min,Max\nA,5,0,7,10,30`)).toEqual(["Min", "Max"]);
  });
});
