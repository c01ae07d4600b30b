import * as audit from "./audit";
import * as common from "./common";
import * as plan from "./plan";

export const reports = { ...common, ...audit, ...plan };
