import { areaY, barX, dot, line, type Markish, plot, rectY, ruleX, ruleY, text } from "@observablehq/plot";
import { language } from "../../messages";

export interface Size {
  width: number;
  height: number;
}

export type Point = [x: number, y: number];

type Trace = { colour: string } & (
  | { kind: "line" | "bars" | "dots"; points: Point[] }
  | { kind: "band"; points: [x: number, low: number, high: number][] }
);

const tickText = (value: number) =>
  value.toLocaleString(language, {
    notation: Math.abs(value) >= 10_000 ? "compact" : "standard",
    maximumSignificantDigits: 4,
  });

const AXES = { marginTop: 10, marginRight: 14, marginBottom: 22, marginLeft: 42 };
const Y_AXIS = { grid: true, zero: true, nice: true, ticks: 4, tickSize: 0, label: null, tickFormat: tickText };

/** Traces on shared axes. `labels` names chosen places on the x axis; without them it shows numbers. */
export function traces(size: Size, drawn: Trace[], labels?: ReadonlyMap<number, string>): Element {
  const x = labels
    ? { ticks: [...labels.keys()], tickFormat: (at: number) => labels.get(at) ?? "" }
    : { ticks: 4, tickFormat: tickText };
  return plot({
    ...size,
    ...AXES,
    x: { ...x, label: null, tickSize: 3 },
    y: Y_AXIS,
    marks: [ruleY([0], { strokeOpacity: 0.5 }), ...drawn.map(markOf)],
  });
}

function markOf(trace: Trace): Markish {
  const { colour } = trace;
  switch (trace.kind) {
    case "band":
      return areaY(trace.points, { x: "0", y1: "1", y2: "2", fill: colour, fillOpacity: 0.2 });
    case "bars": {
      const [x1, x2] = [([x]: Point) => x - 0.35, ([x]: Point) => x + 0.35];
      return rectY(trace.points, { x1, x2, y1: 0, y2: "1", fill: colour, fillOpacity: 0.55 });
    }
    case "dots":
      return dot(trace.points, { fill: colour, r: 4 });
    case "line":
      return line(trace.points, { stroke: colour });
  }
}

interface Share {
  row: string;
  percent: number;
  colour: string;
}

/** Narrower than this, a segment has no room for its number. */
const LABELLED_PERCENT = 8;

/** A bar of 100% for each row, split in the order given. */
export function shares(size: Size, parts: Share[]): Element {
  const reached = new Map<string, number>();
  const segments = parts.map((part) => {
    const from = reached.get(part.row) ?? 0;
    reached.set(part.row, from + part.percent);
    return { ...part, from, to: from + part.percent, middle: from + part.percent / 2 };
  });
  const labelled = segments.filter(({ percent }) => percent >= LABELLED_PERCENT);
  return plot({
    ...size,
    margin: 0,
    marginLeft: 32,
    x: { axis: null, domain: [0, 100] },
    y: { type: "band", domain: [...reached.keys()], label: null, tickSize: 0, padding: 0.15 },
    color: { type: "identity" },
    marks: [
      barX(segments, { y: "row", x1: "from", x2: "to", fill: "colour", insetRight: 1 }),
      text(labelled, {
        y: "row",
        x: "middle",
        text: ({ percent }: Share) => percent.toFixed(0),
        fill: "var(--on-brand)",
      }),
    ],
  });
}

/** Dots in groups of equal width, side by side. The dots of group k lie between x = k and k + 1. */
export function groupedDots(size: Size, groups: string[], dots: { x: number; y: number; colour: string }[]): Element {
  return plot({
    ...size,
    ...AXES,
    x: {
      domain: [0, groups.length],
      ticks: groups.map((_, k) => k + 0.5),
      tickFormat: (at: number) => groups[Math.floor(at)],
      tickSize: 0,
      label: null,
    },
    y: { ...Y_AXIS, zero: false },
    color: { type: "identity" },
    marks: [
      ruleX(groups.map((_, k) => k + 1).slice(0, -1), { strokeOpacity: 0.3 }),
      dot(dots, { x: "x", y: "y", fill: "colour", r: 1.2 }),
    ],
  });
}
