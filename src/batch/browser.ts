import type { BatchOptions } from "./pool";

/** Excel asks whether to stop an add-in that takes the whole processor for long. */
const MOST_WORKERS = 8;

/** Web Workers, where the page has them. */
export function browserWorkers(): Pick<BatchOptions, "spawn" | "workers"> {
  if (typeof Worker === "undefined") return {};
  return {
    workers: Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS),
    spawn() {
      const worker = new Worker(/* webpackChunkName: "worker" */ new URL("./browser-worker.ts", import.meta.url));
      const died = new Promise((resolve) => {
        worker.addEventListener("error", (event) => {
          event.preventDefault();
          resolve(event);
        });
        worker.addEventListener("messageerror", resolve);
      });
      return { endpoint: worker, died, terminate: () => worker.terminate() };
    },
  };
}
