import { useEffect, useRef } from "preact/hooks";
import { currentFocus, type Focus, watchFocus } from "../../workflows";

/** Tells where the user's selection is, once `enabled` and at each move from then on. */
export function useFocus(enabled: boolean, onFocus: (focus: Focus) => void): void {
  const listener = useRef(onFocus);
  listener.current = onFocus;
  useEffect(() => {
    if (!enabled) return;
    // If Excel cannot say, the pane stays as it is with nothing selected, and the next move tries again.
    currentFocus().then(
      (focus) => listener.current(focus),
      () => undefined,
    );
    return watchFocus((focus) => listener.current(focus));
  }, [enabled]);
}
