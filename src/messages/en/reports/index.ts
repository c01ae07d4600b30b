import { changes, columns, optimize, rules, settings } from "./common";

export const reports = { columns, settings, changes, optimize, rules };
