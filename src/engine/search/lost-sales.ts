import type { Policy } from "../policies/policy";
import type { Prepared } from "../prepared";
import { exactSearch } from "./exact/scan";
import type { Found } from "./space";

export function lostSalesSearch(prepared: Prepared, policy: Policy): Found {
  return { ...exactSearch(prepared, policy), proven: false };
}
