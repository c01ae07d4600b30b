import { readCells } from "../../src/excel/reading";
import { areaOf } from "../../workbench/host";
import { date, useOffice } from "./support";

const open = useOffice();
const read = ({ workbook }, address: string, control?) =>
  readCells({ ...areaOf(address), sheetId: workbook.sheets[0].id, sheet: "Data" }, control);

describe("reading a range", () => {
  it("tells dates, errors, text and blanks apart", async () => {
    const percent = { value: 0.95, format: { numberFormat: "0%" } };
    const office = await open({
      Data: [["00123", date("2024-01-01", "mmm-yy"), { error: "#N/A" }, null, "#12", percent]],
    });
    expect(await read(office, "A1:F1")).toEqual([["00123", { serial: 45292 }, { error: "#N/A" }, "", "#12", 0.95]]);
  });

  it("reads a code as its format shows it, all the way down", async () => {
    const code = (value: number) => [{ value, format: { numberFormat: "00000" } }, 1];
    const office = await open({ Data: Array.from({ length: 25_000 }, (_, row) => code(25_000 - row)) });
    const cells = await read(office, "A1:B25000");
    expect([cells[0], cells.at(-1)]).toEqual([
      [25_000, 1],
      ["00001", 1],
    ]);
  });

  it("gives the dates of a 1904 workbook in the 1900 system", async () => {
    const office = await open({ Data: [[{ value: 45292 - 1462, format: { numberFormat: "d/m/yyyy" } }, 43830]] });
    office.workbook.date1904 = true;
    expect(await read(office, "A1:B1")).toEqual([[{ serial: 45292 }, 43830]]);
  });

  it("reads a long list in few requests, with its dates to the last line", async () => {
    const lines = Array.from({ length: 30_000 }, (_, line) => [
      date("2024-01-01"),
      "A",
      line,
      line > 29_000 ? date("2024-01-02") : null,
    ]);
    const office = await open({ Data: [["Date", "Item", "Quantity", "Due"], ...lines] });
    const cells = await read(office, "A1:D30001");
    expect(cells).toHaveLength(30_001);
    expect(cells.at(-1)).toEqual([{ serial: 45292 }, "A", 29_999, { serial: 45293 }]);
    expect(office.host.log.length).toBeLessThan(8);
  });

  it("takes smaller steps when long text makes an answer too large", async () => {
    const office = await open({ Data: Array.from({ length: 3_000 }, (_, row) => [row, "x".repeat(3_000)]) });
    const cells = await read(office, "A1:B3000");
    expect(office.host.log.map(({ error }) => error)).toContain("ResponsePayloadSizeLimitExceeded");
    expect(cells.map(([row]) => row)).toEqual([...Array(3_000).keys()]);
  });

  it("refuses more than 100 million cells before reading any", async () => {
    const office = await open({ Data: [] });
    await expect(read(office, "A1:ZZ1000000")).rejects.toThrow("at most 100,000,000 cells");
    expect(office.host.log.filter(({ responseBytes }) => responseBytes > 1_000)).toEqual([]);
  });
});
