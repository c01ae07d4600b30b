import { useRef, useState } from "preact/hooks";
import type { View } from "./shell";

/** The screens that lie over the home screen, the top one last. Each opening has its own key, so it starts afresh. */
export function useViews() {
  const [stack, setStack] = useState<{ key: number; view: View }[]>([]);
  const opened = useRef(0);
  const entry = (view: View) => ({ key: ++opened.current, view });
  return {
    stack,
    /** A screen of the same kind gives way to it. */
    open: (view: View) => setStack((before) => [...before.filter((open) => open.view.name !== view.name), entry(view)]),
    openAlone: (view: View) => setStack([entry(view)]),
    back: () => setStack((before) => before.slice(0, -1)),
    home: () => setStack([]),
  };
}
