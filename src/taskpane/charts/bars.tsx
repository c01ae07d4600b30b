import type { ComponentChildren } from "preact";

interface Bar {
  label: string;
  value: number;
  /** The value as the user reads it. */
  text: string;
  colour: string;
  strong?: boolean;
  note?: ComponentChildren;
}

/** A bar chart whose labels are ordinary text, so that they wrap in a narrow pane and are read aloud. */
export function Bars({ bars }: { bars: Bar[] }) {
  const largest = Math.max(...bars.map((bar) => bar.value)) || 1;
  return (
    <ul class="stack">
      {bars.map(({ label, value, text, colour, strong, note }) => (
        <li class="tight" key={label}>
          <div class="row">
            {strong ? <strong>{label}</strong> : <span>{label}</span>}
            <span class="amount">{text}</span>
          </div>
          <div class="bar">
            <div style={{ width: `${(100 * value) / largest}%`, background: colour }} />
          </div>
          {note && <p class="quiet">{note}</p>}
        </li>
      ))}
    </ul>
  );
}
