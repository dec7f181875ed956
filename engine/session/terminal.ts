/** A terminal as an application sees it: forms and values, never bytes or models. */
import type { Form } from "../form/schema.ts";
import type { Color, Video } from "../look.ts";

export type Application = (terminal: Terminal) => Promise<unknown> | void;

export interface Terminal {
  /** Who the line says that the operator is. Only ssh knows. */
  readonly user: string | undefined;
  /** Where the line comes from. */
  readonly address: string | undefined;
  /**
   * Shows the form and waits until the operator ends it with valid values, or with a cancel key.
   * Rejects with `LineDropped` or `TimedOut`.
   */
  ask<const F extends Form>(form: F, options?: AskOptions<F>): Promise<Answer<F>>;
  /** Shows the form with the keyboard locked, and does not wait for the operator. */
  show<const F extends Form>(form: F, options?: ShowOptions<F>): Promise<void>;
  /** Changes values or the message while the operator types. Says if the form was on show. */
  update<const F extends Form>(form: F, changes: Changes<F>): boolean;
}

export interface Changes<F extends Form = Form> {
  readonly values?: SomeValues<F>;
  readonly message?: string;
}

export interface ShowOptions<F extends Form = Form> extends Changes<F> {
  /** How fields differ from the form, this once. A repeated field may have a list, by copy. */
  readonly fields?: { readonly [Name in FieldName<F>]?: PerCopy<F, Name, FieldStyle> };
}

export interface AskOptions<F extends Form = Form> extends ShowOptions<F> {
  /** The field that the cursor starts in. Default: the first that takes input. */
  readonly cursor?: FieldName<F> | FieldCopy<F>;
  /** Runs once the form's own rules hold. Gives nothing, a message, or messages by field. */
  readonly validate?: (
    values: Values<F>,
    entry: { readonly key: KeyName<F> },
  ) => Verdict<F> | Promise<Verdict<F>>;
  /** Milliseconds to wait for each key that ends the entry. */
  readonly timeout?: number;
  /** False takes no key that was struck before the form showed, as a confirmation does. */
  readonly typeAhead?: boolean;
}

export interface Answer<F extends Form = Form> {
  readonly key: KeyName<F>;
  /** Every field, without its padding. After a cancel key they may break the form's rules. */
  readonly values: Values<F>;
  /** The field that the cursor was in, where the terminal tells. */
  readonly cursor: FieldCopy<F> | undefined;
}

export interface FieldStyle {
  readonly video?: readonly Video[];
  readonly color?: Color;
  readonly protected?: boolean;
}

export interface FieldCopy<F extends Form = Form> {
  readonly field: FieldName<F>;
  /** Which copy of a repeated field, from 0. */
  readonly index: number;
}

export type Verdict<F extends Form = Form> =
  | void
  | undefined
  | string
  | { readonly [Name in FieldName<F>]?: PerCopy<F, Name, string> };

type Fields<F extends Form> = Extract<F["items"][number], { kind: "field" }>;
type FieldName<F extends Form> = Fields<F>["name"];
type KeyName<F extends Form> = F extends { keys: readonly { key: infer Key extends string }[] }
  ? Key
  : string;

/** `Many` for a repeated field, `One` for another, and either where the names are not known. */
type ByRepeat<F extends Form, Name, One, Many> = string extends FieldName<F> ? One | Many
  : Extract<Fields<F>, { name: Name }> extends { repeat: object } ? Many
  : One;

type PerCopy<F extends Form, Name, T> = ByRepeat<F, Name, T, T | readonly (T | undefined)[]>;

export type Values<F extends Form = Form> = {
  [Name in FieldName<F>]: ByRepeat<F, Name, string, string[]>;
};

export type SomeValues<F extends Form = Form> = {
  readonly [Name in FieldName<F>]?: ByRepeat<F, Name, string, readonly (string | undefined)[]>;
};

/** The operator is gone: the line dropped, or the server ended the session. */
export class LineDropped extends Error {
  override name = "LineDropped";
}

/** The operator did not end the entry within `timeout`. The terminal can be asked again. */
export class TimedOut extends Error {
  override name = "TimedOut";
}
