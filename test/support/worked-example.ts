/** The example that docs/model.md works by hand. */
export const WORKED = {
  demand: [4, 6, 0, 12, 9, 7],
  settings: { leadTime: 1, orderCost: 10, holdingCost: 1, shortageCost: 5 },
  flags: ["--lead-time", "1", "--order-cost", "10", "--holding-cost", "1", "--shortage-cost", "5"],
  /** Min-max with s = 10 and S = 20, for t = 0..6. */
  received: [0, 0, 0, 0, 10, 0, 12],
  netStock: [20, 16, 10, 10, 8, -1, 4],
  orders: [0, 0, 10, 0, 12, 0, 16],
  costs: [null, null, 10, 10, 18, 5, 14],
};
