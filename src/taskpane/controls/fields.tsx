import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

interface Labelled {
  label: string;
  help?: string;
}

interface TextFieldProps extends Labelled {
  value: string;
  /** What holds while the field is empty. */
  placeholder?: string;
  problem?: string;
  onInput: (text: string) => void;
  /** Stands after the box: a word, or a choice of units. */
  unit?: ComponentChildren;
}

export function TextField({ label, help, value, placeholder, problem, onInput, unit }: TextFieldProps) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="inputs">
        <input
          id={id}
          type="text"
          autocomplete="off"
          value={value}
          placeholder={placeholder}
          aria-invalid={problem !== undefined}
          aria-describedby={`${id}-unit ${id}-help`}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
        {typeof unit === "string" ? (
          <span class="quiet" id={`${id}-unit`}>
            {unit}
          </span>
        ) : (
          unit
        )}
      </div>
      <p id={`${id}-help`} class={problem ? "quiet problem" : "quiet"} aria-live="polite">
        {problem ?? help}
      </p>
    </div>
  );
}

/** The empty value stands for a default, and looks like one. */
export type Options<Value extends string> = readonly (readonly [value: Value | "", text: string])[];

interface SelectProps<Value extends string> {
  value: Value | undefined;
  options: Options<Value>;
  onChange: (value: Value | undefined) => void;
}

type Naming = { id: string; "aria-describedby"?: string } | { "aria-label": string };

export function Select<Value extends string>({ value, options, onChange, ...naming }: SelectProps<Value> & Naming) {
  return (
    <select
      {...naming}
      class={value === undefined ? "default" : undefined}
      value={value ?? ""}
      onChange={(event) => onChange((event.currentTarget.value || undefined) as Value | undefined)}
    >
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function SelectField<Value extends string>({ label, help, ...select }: Labelled & SelectProps<Value>) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <Select id={id} aria-describedby={help && `${id}-help`} {...select} />
      {help && (
        <p class="quiet" id={`${id}-help`}>
          {help}
        </p>
      )}
    </div>
  );
}

export function CheckField(props: Labelled & { checked: boolean; onChange: (checked: boolean) => void }) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      <span class="tight">
        {props.label}
        {props.help && <span class="quiet">{props.help}</span>}
      </span>
    </label>
  );
}
