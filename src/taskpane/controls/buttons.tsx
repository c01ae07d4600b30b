import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { Icon, type IconName } from "./icon";

interface Pressable {
  onClick: () => unknown;
  disabled?: boolean;
  children?: ComponentChildren;
}

/** `label` is for a screen reader, where several buttons show the same word. */
export function Button(props: Pressable & { look?: "primary" | "small"; label?: string }) {
  return (
    <button
      type="button"
      class={`button ${props.look ?? ""}`}
      aria-label={props.label}
      disabled={props.disabled}
      onClick={() => void props.onClick()}
    >
      {props.children}
    </button>
  );
}

export function Link({ onClick, icon, children }: Pressable & { icon?: IconName }) {
  return (
    <button type="button" class="link" onClick={() => void onClick()}>
      {icon && <Icon name={icon} />}
      <span>{children}</span>
    </button>
  );
}

/** A large button that starts a job, with a line on what the job answers. */
export function JobButton(props: Pressable & { icon: IconName; title: string; primary?: boolean }) {
  const id = useId();
  return (
    <button
      type="button"
      class={props.primary ? "entry primary" : "entry"}
      aria-label={props.title}
      aria-describedby={id}
      disabled={props.disabled}
      onClick={() => void props.onClick()}
    >
      <Icon name={props.icon} size={20} />
      <span class="tight">
        <strong>{props.title}</strong>
        <span class="quiet" id={id}>
          {props.children}
        </span>
      </span>
      <Icon name="forward" />
    </button>
  );
}

/** A row of a list that opens something. */
export function Entry({ title, amount, onClick, children }: Pressable & { title: string; amount?: string }) {
  return (
    <button type="button" class="entry" onClick={() => void onClick()}>
      <span class="tight">
        <span class="row">
          <strong class="clipped" title={title}>
            {title}
          </strong>
          <span class="amount">{amount}</span>
        </span>
        {children}
      </span>
    </button>
  );
}
