import { backtest, optimize, plan, results, study, suspects } from "./results";
import { common, empty, home, joined, progress, questions, settings, table } from "./start";

export const pane = {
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
