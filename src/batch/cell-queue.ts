import { Cancelled } from "../pacing";
import type { InputOf, OutputOf } from "./jobs";
import { Runner, type Spawner } from "./runner";

export type CellJob = "optimizeCell" | "orderCell" | "forecastCell";

interface Call {
  job: CellJob;
  input: InputOf<CellJob>;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

/** Few enough that a cancelled cell wastes little, and enough to repay a message. */
const CALLS_AT_ONCE = 32;

/** Heavy cell formulas wait here for one worker, which lives as long as the workbook. */
export class CellQueue {
  private readonly waiting = new Set<Call>();
  private running = new Set<Call>();
  private runner?: Runner;
  private draining = false;

  constructor(private readonly spawn?: Spawner) {}

  ask<Job extends CellJob>(job: Job, input: InputOf<Job>): { answer: Promise<OutputOf<Job>>; cancel(): void } {
    let call: Call;
    const answer = new Promise<OutputOf<Job>>((resolve, reject) => {
      call = { job, input, resolve: (output) => resolve(output as OutputOf<Job>), reject };
      this.waiting.add(call);
    });
    if (!this.draining) void this.drain();
    return { answer, cancel: () => this.cancel(call) };
  }

  private cancel(call: Call): void {
    this.waiting.delete(call);
    call.reject(new Cancelled());
    if (this.running.delete(call) && this.running.size === 0) {
      this.runner?.stop();
      this.runner = undefined;
    }
  }

  private async drain(): Promise<void> {
    this.draining = true;
    // Excel sends a recalculation's calls together; wait for the rest of them.
    await Promise.resolve();
    while (this.waiting.size > 0) {
      const calls = this.nextCalls();
      this.running = new Set(calls);
      try {
        const inputs = calls.map(({ input }) => input);
        const outcomes = await (this.runner ??= new Runner(this.spawn)).run(calls[0].job, inputs, undefined);
        outcomes.forEach((outcome, index) =>
          "output" in outcome ? calls[index].resolve(outcome.output) : calls[index].reject(new Error(outcome.failure)),
        );
      } catch (error) {
        for (const call of calls) call.reject(error);
      }
      this.running.clear();
    }
    this.draining = false;
  }

  /** The oldest calls of the oldest call's job. */
  private nextCalls(): Call[] {
    const calls: Call[] = [];
    for (const call of this.waiting) {
      if (calls.length > 0 && call.job !== calls[0].job) continue;
      this.waiting.delete(call);
      if (calls.push(call) === CALLS_AT_ONCE) break;
    }
    return calls;
  }
}
