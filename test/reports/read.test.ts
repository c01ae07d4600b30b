import { csvGrid } from "../../src/files/csv-reader";
import { csvChunks } from "../../src/files/csv-writer";
import { readReport } from "../../src/reports";
import { readJson } from "../../src/reports/json";
import { readTable } from "../../src/tables";

const read = async (csv: string) => readTable(await csvGrid(new TextEncoder().encode(csv), "table.csv"));
const tidied = async (csv: string) => [...csvChunks(readReport(await read(csv)))].join("");

describe("a table as it was read", () => {
  it("becomes a row an item, oldest first, with its settings and blanks", async () => {
    const tidy = await tidied("Item;Lead time;mar/24;fev/24;jan/24\n00123;2;1,5;0;\nB;1;3;;4\n");
    expect(tidy).toBe("Item,Lead time,2024-01,2024-02,2024-03\r\n00123,2,,0,1.5\r\nB,1,4,,3\r\n");
    expect([...readJson(await read(tidy)).items]).toEqual([
      { item: "00123", demand: [null, 0, 1.5] },
      { item: "B", demand: [4, null, 3] },
    ]);
  });

  it("keeps a setting's value where the source had a decimal comma", async () => {
    const tidy = await tidied("Item;Unit cost;2024-01;2024-02\nA;1.250;1,5;2\nB;2,125;2.000,5;2\n");
    expect(tidy).toBe("Item,Unit cost,2024-01,2024-02\r\nA,1250,1.5,2\r\nB,2.125,2000.5,2\r\n");
  });

  it("keeps a percentage a percentage", async () => {
    expect(await tidied("Item;Holding rate (%);2024-01;2024-02\nA;0,5%;1,5;2\n")).toContain("A,0.5%,1.5,2");
  });

  it("leaves out a last period that a list covers only in part", async () => {
    const days = Array.from({ length: 67 }, (_, day) =>
      new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10),
    );
    const tidy = await tidied(`Date,Item,Quantity\n${days.map((day) => `${day},A,10`).join("\n")}`);
    expect(tidy).toBe("Item,2024-01,2024-02\r\nA,310,290\r\n");
  });
});
