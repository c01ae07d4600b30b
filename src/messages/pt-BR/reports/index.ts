import { audit, study } from "./audit";
import { changes, columns, optimize, rules, settings } from "./common";
import { backtest, erp, orders, plan, planSummary, reasons } from "./plan";

export const reports = {
  columns,
  settings,
  changes,
  optimize,
  rules,
  audit,
  study,
  reasons,
  plan,
  orders,
  planSummary,
  erp,
  backtest,
};
