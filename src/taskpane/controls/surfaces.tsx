import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { say } from "../../messages";
import { Link } from "./buttons";
import { Icon } from "./icon";

type Tone = "info" | "good" | "warning" | "danger";

interface Titled {
  title: string;
  /** A quiet line under the title. */
  hint?: string;
  children?: ComponentChildren;
}

export function Screen({ title, hint, onBack, children }: Titled & { onBack?: () => void }) {
  return (
    <main class="screen">
      <header class="tight">
        {onBack && (
          <Link icon="back" onClick={onBack}>
            {say.pane.common.back}
          </Link>
        )}
        <h1 tabIndex={-1}>{title}</h1>
        {hint && <p class="lead">{hint}</p>}
      </header>
      {children}
    </main>
  );
}

export function Card({ title, hint, children }: Titled) {
  return (
    <section class="card">
      <div class="tight">
        <h2>{title}</h2>
        {hint && <p class="quiet">{hint}</p>}
      </div>
      {children}
    </section>
  );
}

interface DisclosureProps extends Titled {
  tone?: Tone;
  /** The first words of what is inside, shown while it is closed. */
  preview?: string;
}

/** What is inside is drawn only while it is open. */
export function Disclosure({ title, hint, tone, preview, children }: DisclosureProps) {
  const [open, setOpen] = useState(false);
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary class="row">
        <span class="tight">
          <strong class={tone && `toned ${tone}`}>
            {tone && <Icon name={tone} />}
            {title}
          </strong>
          {hint && <span class={tone === "danger" ? "quiet problem" : "quiet"}>{hint}</span>}
          {preview && !open && <span class="quiet two-lines">{preview}</span>}
        </span>
        <Icon name="down" />
      </summary>
      {open && <div class="stack">{children}</div>}
    </details>
  );
}

export function Notice({ tone, children }: { tone: Tone; children: ComponentChildren }) {
  return (
    <div class={`notice tone-${tone}`} role={tone === "danger" ? "alert" : "status"}>
      <Icon name={tone} />
      <div class="stack">{children}</div>
    </div>
  );
}

export function Badge({ tone, children }: { tone: Tone; children: ComponentChildren }) {
  return <span class={`badge tone-${tone}`}>{children}</span>;
}

interface Figure {
  label: string;
  value: string;
  alarming?: boolean;
}

/** Characters that fit a tile at full size. */
const SHORT_FIGURE = 10;

/** The few numbers that answer a screen's question. */
export function Figures({ figures }: { figures: (Figure | false)[] }) {
  return (
    <dl class="figures">
      {figures.map(
        (figure) =>
          figure && (
            <div key={figure.label}>
              <dt class="quiet">{figure.label}</dt>
              <dd class={`${figure.value.length > SHORT_FIGURE ? "long" : ""} ${figure.alarming ? "danger" : ""}`}>
                {figure.value}
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}

export interface TableRow {
  /** The first is the row's header. */
  cells: ComponentChildren[];
  strong?: boolean;
}

export function Table({ head, rows }: { head?: string[]; rows: TableRow[] }) {
  return (
    <table>
      {head && (
        <thead>
          <tr>{head.map((text) => (text ? <th scope="col">{text}</th> : <td />))}</tr>
        </thead>
      )}
      <tbody>
        {rows.map(({ cells: [first, ...rest], strong }) => (
          <tr class={strong ? "strong" : undefined}>
            <th scope="row">{first}</th>
            {rest.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
