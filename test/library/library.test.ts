import { backtest, optimize, plan, simulate } from "../../src";
import { calnecJson, scratchFolder } from "../support/cli";
import { WORKED } from "../support/worked-example";

const scratch = scratchFolder();
const item = { item: "A", demand: WORKED.demand };
const minMax = { policy: "minmax", reorderPoint: 10, orderUpTo: 20 };

it("simulates and optimizes the worked example", async () => {
  const run = simulate(WORKED.demand, minMax, WORKED.settings);
  expect(run.cost).toBeCloseTo(11.4, 9);
  expect(run.periods.map(({ order }) => order)).toEqual(WORKED.orders);
  const { items } = await optimize([item], { ...WORKED.settings, policy: "fixedlot" });
  expect(items[0].policies).toEqual({ fixedlot: expect.objectContaining({ reorderPoint: 11, lotSize: 10 }) });
});

it("plans and backtests as the command line does", async () => {
  const histories = [
    [31, 22, 40, 18, 27, 35, 29, 44, 21, 33],
    [3, 0, 0, 5, 0, 1, 0, 0, 2, 4],
  ];
  const file = scratch.write(
    "two.csv",
    "Item,On hand,Due 2,Pack,1,2,3,4,5,6,7,8,9,10",
    ...histories.map((row, at) => `I${at},2,1,6,${row}`),
  );
  const items = histories.map((demand, at) => ({ item: `I${at}`, demand, onHand: 2, due: [0, 1], pack: 6 }));
  expect((await plan(items, { leadTime: 2 })).items).toEqual(calnecJson("plan", file, "--lead-time", "2").items);
  expect((await backtest(items, { holdout: 4 })).items).toEqual(calnecJson("backtest", file, "--holdout", "4").items);
});

it("skips an item with a bad value and names it", async () => {
  const { items, skipped } = await plan([
    item,
    { item: "B", demand: [1, "2", 3] },
    { item: "C", demand: [1, 2, 3], leadTime: -1 },
    { item: "D", demand: [1, 2, 3], due: [NaN] },
  ]);
  expect(items).toHaveLength(1);
  expect(skipped.map(({ reason }) => reason.split(/[ :]/)[0])).toEqual([
    "items[1].demand[1]",
    "items[2].leadTime",
    "items[3].due",
  ]);
});

it.each([
  [() => optimize("demand.csv"), /items must be an array/],
  [() => optimize([[1, 2, 3]]), /items\[0\] must be an object/],
  [() => optimize([item, item]), /items\[1\]\.item/],
  [() => optimize([{ ...item, leadtime: 2 }]), /items\[0\]\.leadtime is not known/],
  [() => optimize([item], { policy: "cheap" }), /options\.policy/],
  [() => plan([item], { fillRate: 95 }), /options\.fillRate/],
  [() => plan([item], { period: "fortnight" }), /options\.period/],
  [() => backtest([item], {}), /options\.holdout/],
  [() => simulate(WORKED.demand), /parameters\.policy/],
  [() => simulate(WORKED.demand, { policy: "minmax", reorderPoint: 10 }), /orderUpTo must be a number/],
  [() => simulate(WORKED.demand, { ...minMax, orderUpTo: "20" }), /orderUpTo must be a number/],
  [() => simulate([1, 2], minMax), /too short/],
])("refuses a wrong call: %s", async (call, pattern) => {
  await expect((async () => call())()).rejects.toMatchObject({
    name: "TypeError",
    message: expect.stringMatching(pattern),
  });
});
