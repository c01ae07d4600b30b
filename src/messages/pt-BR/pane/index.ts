import type { pane as english } from "../../en/pane";
import { backtest, optimize, plan, results, study, suspects } from "./results";
import { common, empty, home, joined, progress, questions, settings, table } from "./start";

export const pane: typeof english = {
  common,
  home,
  empty,
  table,
  joined,
  settings,
  questions,
  progress,
  results,
  optimize,
  plan,
  suspects,
  backtest,
  study,
};
