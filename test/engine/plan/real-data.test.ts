import { FILES, readItems, trialOf, withTarget, zhengFedergruenRatios } from "../../../bench/support/trials";
import { describeWith } from "../../support/needs";

describeWith(["shared"], "the plan on real demand", () => {
  // The textbook's costs are those published with the data.
  it.each([
    ["hospital", "61.69"],
    ["pbs", "112.14"],
    ["carparts", "7.087"],
    ["raf", "43.27"],
    ["m5", "293.7"],
  ] as const)("%s: the textbook costs %s and the plan meets its target", async (name, published) => {
    const { holdout, target } = FILES[name];
    const { plan, textbook } = trialOf(await readItems(name), holdout);
    expect(textbook.toFixed(published.split(".")[1].length)).toBe(published);
    expect(plan / textbook).toBeLessThanOrEqual(target);
  });

  it.each(["hospital", "m5"] as const)("%s: a target of 95%% serves between 93%% and 98%%", async (name) => {
    const { fillRate } = trialOf(withTarget(await readItems(name), 0.95), FILES[name].holdout);
    expect(fillRate).toBeGreaterThan(0.93);
    expect(fillRate).toBeLessThan(0.98);
  });

  it("comes within 3% of each of Zheng and Federgruen's optima", () => {
    const ratios = zhengFedergruenRatios();
    expect(ratios).toHaveLength(24);
    for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.03);
  });
});
