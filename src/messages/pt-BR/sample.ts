import type { sample as english } from "../en/sample";

export const sample: typeof english = {};
