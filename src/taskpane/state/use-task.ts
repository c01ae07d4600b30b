import { useRef, useState } from "preact/hooks";
import { say } from "../../messages";
import { Cancelled } from "../../pacing";
import { type Control, type Problem, problemOf, type Progress } from "../../workflows";
import { timeLeft } from "./time-left";

export interface Running {
  progress: Progress | null;
  secondsLeft: number | null;
  cancelling: boolean;
}

export interface Alert extends Problem {
  tone: "info" | "danger";
}

const REDRAW_MS = 100;

/** The one piece of long work under way, and what went wrong last. */
export function useTask() {
  const [running, setRunning] = useState<Running | null>(null);
  const [alert, setAlert] = useState<Alert | null>(null);
  // A ref, since a second press can come before the screen is redrawn.
  const controller = useRef<AbortController | null>(null);

  async function attempt(action: () => Promise<unknown>): Promise<void> {
    setAlert(null);
    try {
      await action();
    } catch (error) {
      const cancelled = error instanceof Cancelled;
      setAlert(
        cancelled ? { tone: "info", message: say.pane.progress.cancelled } : { tone: "danger", ...problemOf(error) },
      );
    }
  }

  async function start(work: (control: Control) => Promise<unknown>): Promise<void> {
    if (controller.current) return;
    const { signal } = (controller.current = new AbortController());
    const estimate = timeLeft();
    let drawn = { at: 0, stage: "" };
    const onProgress = (progress: Progress) => {
      const at = performance.now();
      const secondsLeft = estimate(progress, at);
      if (progress.stage === drawn.stage && at - drawn.at < REDRAW_MS) return;
      drawn = { at, stage: progress.stage };
      setRunning((before) => before && { ...before, progress, secondsLeft });
    };
    setRunning({ progress: null, secondsLeft: null, cancelling: false });
    await attempt(() => work({ signal, onProgress }));
    controller.current = null;
    setRunning(null);
  }

  function cancel(): void {
    controller.current?.abort();
    setRunning((before) => before && { ...before, cancelling: true });
  }

  return { running, alert, attempt, start, cancel, dismiss: () => setAlert(null) };
}
