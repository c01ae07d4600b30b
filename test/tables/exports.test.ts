import { read, tableOf } from "./support";

/** Two sales in three days from January to March, by turns of items 0 and 1. A few days have two. */
const SALES = Array.from({ length: 66 }, (_, line) => ({
  line,
  date: new Date(Date.UTC(2024, 0, 1 + Math.floor((Math.min(line, 60) * 3) / 2))).toISOString().slice(0, 10),
  item: line % 2,
}));
const listOf = (header: string, lineOf: (sale: (typeof SALES)[number]) => string) =>
  [header, ...SALES.map(lineOf)].join("\n");
const NAMES = ["Bolt", "Nut"];

describe("the columns of an export", () => {
  it.each([
    [
      "words run together",
      listOf("ORDERDATE,QUANTITYORDERED,SALES,PRODUCTCODE", ({ date, item }) => `${date},2,9.5,${NAMES[item]}`),
    ],
    [
      "an order's line numbers under Item",
      listOf("Date,Item,Material,Qty", ({ date, item, line }) => `${date},${10 + 10 * (line % 3)},${NAMES[item]},2`),
    ],
    ["a count under Items", listOf("Date,Product,Items,Revenue", ({ date, item }) => `${date},${NAMES[item]},2,9.5`)],
    [
      "an order's name beside its line items",
      listOf("Name,Created at,Lineitem quantity,Lineitem sku", (s) => `#${s.line >> 1},${s.date},2,${NAMES[s.item]}`),
    ],
    [
      "a time of day that could be a date",
      listOf("transaction_date,transaction_time,product,qty", ({ date, item }) => `${date},7:06:11,${NAMES[item]},2`),
    ],
    [
      "few sales a day, and no column named as the item",
      listOf("City,Product line,Quantity,Rating,Date", (s) => `C${s.line % 3},${NAMES[s.item]},2,9.1,${s.date}`),
    ],
    ["French headers", listOf("Date;Produit;Quantité;Prix", ({ date, item }) => `${date};${NAMES[item]};2;1,5`)],
    ["no header", listOf("", ({ date, item }) => `${date},${NAMES[item]},2`)],
  ])("finds the item and the quantity through %s", async (_, text) => {
    const { layout, labels, items } = await read(text);
    const totals = Object.entries(items).map(([id, demand]) => [id, demand.reduce((a, b) => (a ?? 0) + (b ?? 0))]);
    expect([layout, labels.length, Object.fromEntries(totals)]).toEqual(["list", 3, { Bolt: 66, Nut: 66 }]);
  });

  it("takes no order's number for stock on order, or for the quantity", async () => {
    const table = await tableOf(listOf("Data;Pedido;Produto;Qtde", (s) => `${s.date};${s.line};${NAMES[s.item]};2`));
    expect(table.columns).toEqual([]);
    const counted = listOf("Date,Transaction,Item", (s) => `${s.date},${s.line},${NAMES[s.item]}`);
    await expect(read(counted)).rejects.toThrow("no column of quantities");
  });

  it("says so when it takes Sales beside figures that it does not know", async () => {
    const text = listOf("Date,Item,Stk,Sales", ({ date, item }) => `${date},${NAMES[item]},2,9.5`);
    expect((await read(text)).warnings).toContain('"Sales" was taken for the demand');
  });

  it("sums weeks that are numbered within their months by month", async () => {
    const lines = [1, 2, 3].flatMap((month) => [1, 2, 3, 4].map((week) => `2024,${month},${week},A,${month}`));
    expect((await read(["Year,Month,Week,Item,Qty", ...lines].join("\n"))).items).toEqual({ A: [4, 8, 12] });
  });

  it("says so when months with no year are added up", async () => {
    const { warnings } = await read("Item,Month,Qty\nA,Jan,1\nA,Feb,2\nA,Mar,3\nA,Jan,4\nB,Jan,1");
    expect(warnings).toContain("gives no years");
  });
});

describe("a report that names each item above its lines", () => {
  const [bolt, nut] = ["2024-01,3\n2024-02,4\n2024-03,5", "2024-01,1\n2024-03,2"];
  const indented = (lines: string) => lines.replace(/^/gm, ",");

  it.each(
    Object.entries({
      "with a label and totals": `Month,Qty\nItem: Bolt\n${bolt}\nTotal,12\nPage 2\nItem: Nut\n${nut}\nTotal,3`,
      "above each header": `Produto:,Bolt\nMês,Qtde\n${bolt}\n\nProduto:,Nut\nMês,Qtde\n${nut}`,
      "by the name alone": `Month,Qty\nBolt,\n${bolt}\nNut,\n${nut}`,
      "in a column of its own": `Item,Month,Qty\nBolt,,\n${indented(bolt)}\nNut,,\n${indented(nut)}`,
      "as a pivot table does": `Row Labels,Sum of Qty\nBolt,12\n${bolt}\nNut,3\n${nut}\nGrand Total,15`,
    }),
  )("is read %s", async (_, text) => {
    const { items, warnings } = await read(text);
    expect(items).toEqual({ Bolt: [3, 4, 5], Nut: [1, 0, 2] });
    expect(warnings).toContain("named by the line above");
  });

  it("takes codes for names too", async () => {
    const { items } = await read(`Month,Qty\n1001,\n${bolt}\n1002,\n${nut}`);
    expect(items).toEqual({ 1001: [3, 4, 5], 1002: [1, 0, 2] });
  });

  it("is not seen in a title and a remark, or beside a column of items", async () => {
    expect((await read("Sales\nMonth,Qty\n2024-01,1\nPromo starts,\n2024-02,5\n2024-03,4")).items).toEqual({
      Qty: [1, 5, 4],
    });
    const byStore = "Month,Item,Qty\nNorth,,\n2024-01,A,3\n2024-02,A,4\nSouth,,\n2024-01,A,1\n2024-02,A,1";
    expect((await read(byStore)).items).toEqual({ A: [4, 5] });
  });
});
