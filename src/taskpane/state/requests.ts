import { policyNamed } from "../../engine";
import type { Area, OptimizeRequest, Request } from "../../workflows";
import type { Kept } from "./use-preferences";
import type { Selected } from "./use-table";

/** What the home screen has gathered for a run. */
export interface Inputs {
  kept: Kept;
  table: Selected;
}

export const chosenPolicy = (kept: Kept) => policyNamed(String(kept.pane.policy ?? ""));

export function requestOf(source: Area, { kept, table }: Inputs): Request {
  const { settings, joined } = kept;
  return { source, choices: table.choices, settings, joined, newSheets: kept.isOn("newSheets") };
}

export function optimizeRequest(source: Area, inputs: Inputs): OptimizeRequest {
  const { kept } = inputs;
  const [writeBack, liveFormulas] = [kept.isOn("writeBack"), kept.isOn("liveFormulas")];
  return { ...requestOf(source, inputs), policy: chosenPolicy(kept) ?? null, writeBack, liveFormulas };
}
