export { backtestItem, canBacktest } from "./backtest";
export { foundSeason, learn, type Pooled } from "./learn";
export { minMaxNeed } from "./order/decide";
export { outlook } from "./outlook";
export { forecastAlone, planAlone, planItem } from "./plan-item";
export type * from "./results";
export { suspects } from "./suspects";
