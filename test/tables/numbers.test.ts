import { catalogueOf, read } from "./support";

const tableOf = (separator: string, ...cells: string[]) =>
  [
    ["Item", ...cells.map((_, at) => `2024-0${at + 1}`)],
    ["A", ...cells.map((cell) => `"${cell}"`)],
  ]
    .map((row) => row.join(separator))
    .join("\n");

describe("numbers written as text", () => {
  it.each<[string, string[], (number | null)[]]>([
    [";", ["1.234,5", "1.234", "2,5"], [1234.5, 1234, 2.5]],
    [";", ["1,234.5", "1,234", "2.5"], [1234.5, 1234, 2.5]],
    [";", ["1,234", "7", "12"], [1.234, 7, 12]],
    [";", ["1.230", "987", "1.001"], [1230, 987, 1001]],
    [";", ["1.234", "5000", "12"], [1.234, 5000, 12]],
    [",", ["1,234", "987", "12"], [1234, 987, 12]],
    [",", ["1.250", "987", "12"], [1.25, 987, 12]],
    [",", ["1,250", "0,5", "12"], [1.25, 0.5, 12]],
    ["\t", ["1.234", "1.234.567", "0"], [1234, 1234567, 0]],
    ["\t", ["1 234,5", "1\u00a0234", "1'234"], [1234.5, 1234, 1234]],
    [",", ["1,23,456", "1.2E+3", "１２"], [123456, 1200, 12]],
    [",", ["-", "–", " - "], [0, 0, 0]],
    [",", ["(12)", "12-", "−12"], [-12, -12, -12]],
    [",", ["+5", " 5 ", "5 un"], [5, 5, 5]],
    [",", ["5", "NA", "NULL", " ", "5"], [5, null, null, null, 5]],
  ])("between %j, %j are %j", async (separator, cells, values) => {
    expect((await read(tableOf(separator, ...cells))).items.A).toEqual(values);
  });

  it.each([
    [";", "1.234"],
    ["\t", "1.234"],
    ["\t", "1,234"],
  ])("between %j, asks what %s is and takes the answer", async (separator, cell) => {
    const text = tableOf(separator, "12", cell, "7");
    await expect(read(text)).rejects.toMatchObject({
      choice: "decimalMark",
      message: expect.stringMatching(/C2.*--decimal-mark/),
    });
    const values = await Promise.all(
      ([".", ","] as const).map(async (decimalMark) => (await read(text, { decimalMark })).items.A[1]),
    );
    expect(values).toEqual(cell.includes(".") ? [1.234, 1234] : [1234, 1.234]);
  });

  it("lets the last line of a long file settle the first", async () => {
    const lines = Array.from({ length: 3_000 }, (_, at) => `I${at};1.234;7`);
    expect((await read(["Item;2024-01;2024-02", ...lines, "Z;0.5;1"].join("\n"))).items.I0).toEqual([1.234, 7]);
  });

  it("skips an item that goes against the mark that was chosen", async () => {
    expect((await read(tableOf(";", "1,5", "2"), { decimalMark: "." })).skipped).toEqual([
      expect.stringContaining("B2"),
    ]);
  });

  it("reads settings with the table's mark, currency signs and percentages", async () => {
    const { item } = await catalogueOf(
      "Código;Custo de pedido;Custo unitário;Nível de serviço;Estoque;jan/24;fev/24\nA;R$ 1.200;R$ 2,50;97,5%;(1.000);1;2",
    );
    expect([item.A.terms.orderCost, item.A.unitCost, item.A.terms.fillRate, item.A.situation.onHand]).toEqual([
      1200, 2.5, 0.975, -1000,
    ]);
  });
});
