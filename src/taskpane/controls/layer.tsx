import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * Holds a screen. A new one starts at its heading, and one that was covered comes back with its scroll and focus.
 * The focus is never taken from a user who is at work in the sheet.
 */
export function Layer({ shown, children }: { shown: boolean; children: ComponentChildren }) {
  const layer = useRef<HTMLDivElement>(null);
  const left = useRef<{ scroll: number; focus: Element | null }>({ scroll: 0, focus: null });
  // Noted while drawing, since a hidden screen has neither any more.
  if (!shown && layer.current?.hidden === false) {
    left.current = { scroll: document.documentElement.scrollTop, focus: document.activeElement };
  }
  useLayoutEffect(() => {
    if (!shown) return;
    const { scroll, focus } = left.current;
    document.documentElement.scrollTop = scroll;
    const target = layer.current?.contains(focus) ? focus : layer.current?.querySelector("h1");
    if (document.hasFocus() && target instanceof HTMLElement) target.focus({ preventScroll: true });
  }, [shown]);
  return (
    <div ref={layer} hidden={!shown}>
      {children}
    </div>
  );
}
