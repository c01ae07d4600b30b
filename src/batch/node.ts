import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import type { BatchOptions } from "./pool";

/** Worker threads on the built worker, which lies beside the built command line and library. */
export function nodeWorkers(
  workers = availableParallelism(),
  script = join(__dirname, "worker.js"),
): Pick<BatchOptions, "spawn" | "workers"> {
  return {
    workers,
    spawn() {
      // The caller's own flags, such as --eval, are not meant for our threads.
      const worker = new Worker(script, { execArgv: [] });
      const died = new Promise((resolve) => worker.on("error", resolve).on("exit", resolve));
      return { endpoint: nodeEndpoint(worker), died, terminate: () => void worker.terminate() };
    },
  };
}
