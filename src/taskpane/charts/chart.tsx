import { useEffect, useRef, useState } from "preact/hooks";
import { say } from "../../messages";
import type * as Drawings from "./drawings";

interface ChartProps {
  /** What the chart shows, for someone who cannot see it. */
  label: string;
  height?: number;
  legend?: [text: string, colour: string][];
  /** The chart is drawn again only when this is another object. */
  of: unknown;
  draw: (drawings: typeof Drawings, size: Drawings.Size) => Element;
}

/** Observable Plot is large, so it is fetched with the first chart. */
export function Chart({ label, height = 150, legend, of, draw }: ChartProps) {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [failed, setFailed] = useState(false);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (width === 0) return;
    let wanted = true;
    import("./drawings")
      .then((drawings) => {
        if (!wanted) return;
        const drawing = draw(drawings, { width, height });
        drawing.setAttribute("aria-hidden", "true");
        frame.current?.replaceChildren(drawing);
      })
      .catch(() => setFailed(true));
    return () => void (wanted = false);
  }, [of, width]);

  if (failed) return <p class="quiet">{say.pane.common.noChart}</p>;
  return (
    <figure>
      <div class="chart" ref={frame} role="img" aria-label={label} style={{ height: `${height}px` }} />
      {legend && (
        <figcaption class="legend quiet">
          {legend.map(([text, colour]) => (
            <span key={text}>
              <i style={{ background: colour }} />
              {text}
            </span>
          ))}
        </figcaption>
      )}
    </figure>
  );
}
