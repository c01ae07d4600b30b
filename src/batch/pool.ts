import { throwIfCancelled } from "../pacing";
import type { InputOf, JobName, Outcome, OutputOf, SharedOf } from "./jobs";
import { Runner, type Spawner } from "./runner";

export interface BatchOptions {
  /** Without one, the work is done on this thread, in slices. */
  spawn?: Spawner;
  workers?: number;
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

export interface Work<Job extends JobName> {
  job: Job;
  shared: SharedOf<Job>;
  count: number;
  /** Called as each input is sent, so that they are never all copied at once. */
  input(index: number): InputOf<Job>;
  /** Called in no particular order. */
  take(index: number, outcome: Outcome<OutputOf<Job>>): void;
}

/** A chunk is sized to take about this long: short enough for steady progress, long enough to repay its message. */
const CHUNK_MS = 120;
const LARGEST_CHUNK = 500;
/** A worker has its next chunk waiting while this thread takes in the last. */
const CHUNKS_IN_FLIGHT = 2;

/** Shares the work among workers. Resolves to whether any of them failed, leaving its part to this thread. */
export async function runPool<Job extends JobName>(
  work: Work<Job>,
  batch: BatchOptions,
): Promise<{ workerFailed: boolean }> {
  throwIfCancelled(batch.signal);
  const workers = batch.spawn ? Math.min(batch.workers ?? 1, Math.ceil(work.count / 8)) : 1;
  const runners = Array.from({ length: workers }, () => new Runner(batch.spawn));
  const stop = () => runners.forEach((runner) => runner.stop());
  let next = 0;
  let done = 0;

  async function feed(runner: Runner): Promise<void> {
    for (let size = 2; next < work.count;) {
      const first = next;
      next = Math.min(work.count, first + size);
      const inputs = Array.from({ length: next - first }, (_, offset) => work.input(first + offset));
      const started = performance.now();
      const outcomes = await runner.run(work.job, inputs, work.shared);
      outcomes.forEach((outcome, offset) => work.take(first + offset, outcome));
      done += outcomes.length;
      batch.onProgress?.(done, work.count);
      const growth = Math.min(2, CHUNK_MS / (performance.now() - started + 1));
      const fairShare = (work.count - next) / (workers * CHUNKS_IN_FLIGHT);
      size = Math.max(1, Math.round(Math.min(size * growth, LARGEST_CHUNK, Math.max(2, fairShare))));
    }
  }

  batch.signal?.addEventListener("abort", stop);
  try {
    batch.onProgress?.(0, work.count);
    await Promise.all(runners.flatMap((runner) => Array.from({ length: CHUNKS_IN_FLIGHT }, () => feed(runner))));
    throwIfCancelled(batch.signal);
    return { workerFailed: runners.some(({ failed }) => failed) };
  } finally {
    batch.signal?.removeEventListener("abort", stop);
    stop();
  }
}
