import { prepare, type Item, type PolicyName } from "../../../src/engine";

// A second statement of docs/model.md that shares only the forecast with the engine. It counts in whole
// thousandths of a unit, so that it needs no allowance for rounding, and it tries every lot and level.

const FINE = 1000;

export function modelOf(item: Item) {
  const { terms } = item;
  const { unit, demand: filled, forecasts } = prepare(item);
  const fine = (quantity: number) => Math.round((quantity / unit) * FINE);
  const demand = Array.from(filled, fine);
  const cover = forecasts.reaction.map((forecast) => FINE * Math.ceil(forecast / unit - 1e-9));
  const [moq, pack] = [fine(terms.moq ?? 0), fine(terms.pack ?? 0) || 1];
  const shipped = (need: number) => (need > 0 ? pack * Math.ceil(Math.max(need, moq) / pack) : 0);

  /** The parameters are in units. */
  function run(policy: PolicyName, firstUnits: number, secondUnits: number) {
    const [a, b] = [firstUnits * FINE, secondUnits * FINE];
    const placed: number[] = [];
    let net = { minmax: b, basestock: a, fixedlot: a + b, calnec: cover[0] + a }[policy];
    let [open, deliveries, held, short, wanted, served] = [0, 0, 0, 0, 0, 0];
    for (let t = 0; t <= demand.length; t++) {
      if (t > 0) {
        const arrives = t > terms.leadTime ? placed[t - terms.leadTime - 1] : 0;
        open -= arrives;
        const sold = Math.min(demand[t - 1], Math.max(0, net + arrives));
        net += arrives - (terms.lostSales ? sold : demand[t - 1]);
        if (t > terms.leadTime) {
          deliveries += arrives > 0 ? 1 : 0;
          held += Math.max(0, net);
          short += terms.lostSales ? demand[t - 1] - sold : Math.max(0, -net);
          wanted += demand[t - 1];
          served += sold;
        }
      }
      const position = net + open;
      let need = 0;
      if (policy === "minmax" && position <= a) need = b - position;
      if (policy === "basestock" && a - position > b) need = a - position;
      if (policy === "fixedlot" && position <= a) need = b;
      if (policy === "calnec" && cover[t] + a > position) need = Math.max(cover[t] + a - position, b);
      placed.push(t % terms.review === 0 ? shipped(need) : 0);
      open += placed[t];
    }
    const stockCost = ((terms.holdingCost * held + terms.shortageCost * short) * unit) / FINE;
    const cost = (terms.orderCost * deliveries + stockCost) / (demand.length - terms.leadTime);
    return { cost, fillRate: wanted > 0 ? served / wanted : 1, deliveries };
  }

  /** The least cost, with the smallest lot and then the lowest level that tie with it. Parameters are in units. */
  function best(policy: PolicyName) {
    const total = Math.floor(demand.reduce((sum, sold) => sum + sold) / FINE) + 1;
    const hasMinimum = policy === "basestock" || policy === "calnec";
    let lastLot = policy === "calnec" ? total + Math.max(...cover) / FINE : total;
    if (hasMinimum && !terms.minimums) lastLot = 0;
    const orderable = (lot: number) => policy !== "fixedlot" || shipped(lot * FINE) === lot * FINE;
    while (!orderable(lastLot)) lastLot++;

    const tried = [];
    for (let lot = hasMinimum ? 0 : 1; lot <= lastLot; lot++) {
      if (!orderable(lot)) continue;
      const lowest = { minmax: -1, basestock: lot, fixedlot: -1, calnec: 0 }[policy];
      for (let first = lowest; first <= Math.max(lowest, total + 1); first++) {
        const second = policy === "minmax" ? first + lot : lot;
        const { cost, fillRate } = run(policy, first, second);
        if (fillRate >= (terms.fillRate ?? 0) - 1e-12) tried.push({ first, second, cost });
      }
    }
    const least = tried.reduce((lowest, { cost }) => Math.min(lowest, cost), Infinity);
    return tried.find(({ cost }) => cost <= least * (1 + 1e-9))!;
  }

  return { run, best, unit };
}
