/** Inputs that change the form at each keystroke. Each takes the whole text, or says why not. */
import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { quote } from "../../../engine/form/problem.ts";
import { clamp } from "../editing/geometry.ts";
import { reportError } from "../state/overlays.ts";
import { activeEditor } from "../state/workspace.ts";

/** Stands for the value of a property on which the selected items differ. */
export const MIXED = Symbol("mixed");
export type Shared<T> = T | typeof MIXED;

export function shared<Of, T>(all: readonly Of[], pick: (one: Of) => T): Shared<T> {
  const [first, ...rest] = all.map(pick);
  return rest.every((one) => one === first) ? first : MIXED;
}

interface Labelled {
  readonly label: string;
  /** How the models support it. */
  readonly mark?: ComponentChildren;
}

interface TextProps extends Labelled {
  readonly value: Shared<string>;
  readonly placeholder?: string;
  readonly isMono?: boolean;
  /** Makes it a text area, for a list. */
  readonly isList?: boolean;
  /** Texts to choose from, besides any other. */
  readonly suggestions?: readonly string[];
  /** Says why a text cannot be taken. */
  readonly faultOf?: (text: string) => string | undefined;
  /** The text that the up or the down arrow makes of the value. */
  readonly stepped?: (by: number) => string;
  /** It must make its edit in a group, so that the next keystroke can take it back. */
  readonly onChange: (text: string) => void;
}

const STEPS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

export function TextInput(props: TextProps): JSX.Element {
  const { label, mark, value, placeholder, isMono, isList, faultOf, stepped, onChange } = props;
  const id = useId();
  const editor = activeEditor.peek();
  // What was typed stays on show until something else, such as Undo, changes the form.
  const [last, setLast] = useState<{ text: string; moment?: number } | undefined>(undefined);
  const typed = last && last.moment === editor?.undoMoment.value ? last.text : undefined;
  const fault = typed === undefined ? undefined : faultOf?.(typed);

  /** Takes back the keystrokes before, so that no part of a text ever stands for the whole. */
  function take(text: string): void {
    editor?.retype(() => faultOf?.(text) || onChange(text));
    setLast({ text, moment: editor?.undoMoment.value });
  }

  const common = {
    id,
    class: isMono ? "mono" : undefined,
    value: typed ?? (value === MIXED ? "" : value),
    placeholder: value === MIXED ? "Mixed" : placeholder,
    spellcheck: false,
    "aria-invalid": fault !== undefined,
    "aria-describedby": `${id}-note`,
    onInput: (event: Event) => take((event.currentTarget as HTMLInputElement).value),
    onKeyDown(event: KeyboardEvent): void {
      if (!stepped || !(event.key in STEPS)) return;
      event.preventDefault();
      take(stepped(STEPS[event.key]));
    },
    onBlur(): void {
      if (fault && typed) reportError(`${label} did not take ${quote(typed)}. ${fault}.`);
      setLast(undefined);
    },
  };
  return (
    <div class="property">
      <label for={id}>{label}</label>
      {isList
        ? <textarea {...common} wrap="off" />
        : <input {...common} list={props.suggestions && `${id}-list`} autocomplete="off" />}
      {props.suggestions && (
        <datalist id={`${id}-list`}>
          {props.suggestions.map((one) => <option key={one} value={one} />)}
        </datalist>
      )}
      {fault ? <p id={`${id}-note`} class="fault" role="alert">{fault}</p> : mark}
    </div>
  );
}

interface CountProps extends Labelled {
  readonly value: Shared<number>;
  readonly min?: number;
  readonly max: number;
  /** Says why a number within the limits cannot be taken. */
  readonly faultOf?: (value: number) => string | undefined;
  readonly onChange: (value: number) => void;
}

/** A whole number. It is no `type="number"`, which drops a comma and so reads 1,5 as 15. */
export function CountInput(
  { value, min = 1, max, faultOf, onChange, ...rest }: CountProps,
): JSX.Element {
  const isValid = (text: string): boolean =>
    /^\s*\d+\s*$/.test(text) && Number(text) >= min && Number(text) <= max;
  return (
    <TextInput
      {...rest}
      value={value === MIXED ? value : String(value)}
      faultOf={(text) => isValid(text) ? faultOf?.(Number(text)) : `From ${min} to ${max}`}
      stepped={value === MIXED ? undefined : (by) => String(clamp(value + by, min, max))}
      onChange={(text) => onChange(Number(text))}
    />
  );
}

interface ChoiceProps<T extends string> extends Labelled {
  readonly value: Shared<T>;
  readonly options: readonly T[];
  readonly onChange: (value: T) => void;
}

export function Choice<T extends string>(props: ChoiceProps<T>): JSX.Element {
  const { label, mark, value, options, onChange } = props;
  const id = useId();
  return (
    <div class="property">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value === MIXED ? "" : value}
        onChange={(event) => onChange(event.currentTarget.value as T)}
      >
        {value === MIXED && <option value="" disabled>Mixed</option>}
        {options.map((option) => <option key={option} value={option}>{option}</option>)}
      </select>
      {mark}
    </div>
  );
}

interface FlagProps extends Labelled {
  readonly value: Shared<boolean>;
  readonly isLocked?: boolean;
  readonly onChange: (value: boolean) => void;
}

export function Flag({ label, mark, value, isLocked, onChange }: FlagProps): JSX.Element {
  return (
    <div class="flag">
      <label>
        <input
          type="checkbox"
          checked={value === true}
          disabled={isLocked}
          indeterminate={value === MIXED}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
        {label}
      </label>
      {mark}
    </div>
  );
}

interface SectionProps {
  readonly title: string;
  readonly class?: string;
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Section({ title, class: name = "", actions, children }: SectionProps): JSX.Element {
  return (
    <section class={`section ${name}`}>
      <div class="section-head">
        <h3>{title}</h3>
        {actions}
      </div>
      {children}
    </section>
  );
}
