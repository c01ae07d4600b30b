import { POLICIES, POLICY_NAMES } from "../policies";
import type { Prepared } from "../prepared";
import type { Optimum, PolicyName, TunedRule } from "../results";
import { performanceOf } from "../simulation/simulate";
import { exactSearch } from "./exact";
import { ruleAt } from "./space";
import { cheapest } from "./ties";

/** The parameters that would have cost least on the item's history, for each policy asked for. */
export function optimize(prepared: Prepared, policies: readonly PolicyName[] = POLICY_NAMES): Optimum {
  const rules = POLICY_NAMES.filter((name) => policies.includes(name)).map((name): TunedRule => {
    const found = exactSearch(prepared, POLICIES[name]);
    const rule = ruleAt(POLICIES[name], found, prepared.unit);
    return { ...rule, ...performanceOf(prepared, rule), proven: found.proven };
  });
  const [best, ...others] = cheapest(rules);
  const ties = others.map(({ policy }) => policy);
  return { rules, best, ties, proven: rules.every(({ proven }) => proven), forecast: prepared.fit };
}
