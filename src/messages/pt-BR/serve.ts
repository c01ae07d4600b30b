import type { serve as english } from "../en/serve";

export const serve: typeof english = {};
