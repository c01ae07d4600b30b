import type { Progress } from "../../workflows";

/** A guess from less than this jumps about. */
const SETTLING_MS = 1000;

/** Gives the seconds left in the present stage, from its pace so far, or null while it is too soon to tell. */
export function timeLeft(): (progress: Progress, now: number) => number | null {
  let first: (Progress & { at: number }) | undefined;
  return (progress, now) => {
    if (first?.stage !== progress.stage || progress.done < first.done) first = { ...progress, at: now };
    const [done, elapsed] = [progress.done - first.done, now - first.at];
    if (done === 0 || elapsed < SETTLING_MS) return null;
    return ((progress.total - progress.done) * elapsed) / done / 1000;
  };
}
