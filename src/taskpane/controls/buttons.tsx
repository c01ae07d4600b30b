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

/** Starts a job, with a line on what the job answers. The button's press area is stretched over the whole tile. */
export function JobButton(props: Pressable & { icon: IconName; title: string; primary?: boolean }) {
  const id = useId();
  return (
    <div class={`entry job ${props.primary ? "primary" : ""} ${props.disabled ? "disabled" : ""}`}>
      <Icon name={props.icon} size={20} />
      <div class="tight">
        <button type="button" aria-describedby={id} disabled={props.disabled} onClick={() => void props.onClick()}>
          <strong>{props.title}</strong>
        </button>
        <span class="quiet" id={id}>
          {props.children}
        </span>
      </div>
      <Icon name="forward" />
    </div>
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
