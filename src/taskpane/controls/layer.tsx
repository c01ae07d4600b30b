import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Keeps a screen while another covers it, so that Back finds it with the same scroll and focus. */
export function Layer({ shown, children }: { shown: boolean; children: ComponentChildren }) {
  const left = useRef<{ scroll: number; focus: Element | null } | null>(null);
  if (!shown) left.current ??= { scroll: document.documentElement.scrollTop, focus: document.activeElement };
  useLayoutEffect(() => {
    if (!shown || !left.current) return;
    const { scroll, focus } = left.current;
    left.current = null;
    document.documentElement.scrollTop = scroll;
    if (document.hasFocus() && focus instanceof HTMLElement) focus.focus({ preventScroll: true });
  }, [shown]);
  return <div hidden={!shown}>{children}</div>;
}
