/** A terminal as an application sees it: forms and values, never bytes or models. */
import type { Place } from "../form/layout.ts";
import type { Form, Size } from "../form/schema.ts";
import type { Color, Video } from "../look.ts";
import type { Messages } from "./messages.ts";

export type Application = (terminal: Terminal) => Promise<unknown> | void;

export interface Terminal {
  /** Who the line says that the operator is. Only ssh knows. */
  readonly user: string | undefined;
  /** Where the line comes from. */
  readonly address: string | undefined;
  /** The screen's size, or the window's where the terminal has one. */
  readonly size: Size;
  /** What the framework tells this operator. */
  readonly messages: Messages;
  /**
   * Shows the form and waits until the operator ends it with valid values, or with a cancel key.
   * Rejects with `LineDropped` or `TimedOut`.
   */
  ask<const F extends Form>(form: F, options?: AskOptions<F>): Promise<Answer<F>>;
  /** Shows the form with the keyboard locked, and does not wait for the operator. */
  show<const F extends Form>(form: F, options?: ShowOptions<F>): Promise<void>;
  /** Changes values or the message while the operator types. Says if the form was on show. */
  update<const F extends Form>(form: F, changes: Changes<F>): boolean;
  /** Sends text to the terminal's printer. Gives false if it has none. */
  print(text: string): boolean;
}

export interface Changes<F extends Form = Form> {
  readonly values?: SomeValues<F>;
  readonly message?: string;
}

export interface ShowOptions<F extends Form = Form> extends Changes<F> {
  /** How fields differ from the form, this once. A repeated field may have a list, by copy. */
  readonly fields?: {
    readonly [Name in ValueName<F>]?: PerCell<F, Name, FieldStyle, Columns<F, Name, FieldStyle>>;
  };
  /** Shows it as a pop-up over the form on show: in the middle, or with its 1,1 at this place. */
  readonly over?: boolean | Place;
}

export interface AskOptions<F extends Form = Form> extends ShowOptions<F> {
  /** The field that the cursor starts in. Default: the first that takes input. */
  readonly cursor?: ValueName<F> | FieldCopy<F>;
  /** Runs once the form's own rules hold. Gives nothing, a message, or messages by field. */
  readonly validate?: (
    values: Values<F>,
    entry: { readonly key: KeyName<F> },
  ) => Verdict<F> | Promise<Verdict<F>>;
  /** Gives protected fields from the inputs: at the start, at each key, and at a field's exit. */
  readonly derive?: (values: Values<F>) => SomeValues<F> | Promise<SomeValues<F>>;
  /** Keys that run a handler and then go on with the entry, such as a look-up key. */
  readonly actions?: { readonly [Key in KeyName<F>]?: Action<F> };
  /** Milliseconds to wait for each key that ends the entry. */
  readonly timeout?: number;
  /** False takes no key that was struck before the form showed, as a confirmation does. */
  readonly typeAhead?: boolean;
}

/** It gets the entry so far, which is unchecked, and may ask other forms. */
export type Action<F extends Form = Form> = (
  entry: Answer<F>,
) => ActionChanges<F> | undefined | void | Promise<ActionChanges<F> | undefined | void>;

export interface ActionChanges<F extends Form = Form> extends Changes<F> {
  /** Default: where it was. */
  readonly cursor?: ValueName<F> | FieldCopy<F>;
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
  /** A field or a table. */
  readonly field: ValueName<F>;
  /** Which copy of a repeated field, or which row of a table, from 0. */
  readonly index: number;
  /** Which column, in a table. */
  readonly column?: ColumnName<F, ValueName<F>>;
}

export type Verdict<F extends Form = Form> =
  | void
  | undefined
  | string
  | { readonly [Name in ValueName<F>]?: PerCell<F, Name, string, string> };

export type Values<F extends Form = Form> = {
  [Name in ValueName<F>]: string extends ValueName<F> ? string | string[]
    : ByKind<F, Name, string, string[], { [Column in ColumnName<F, Name>]: string }[]>;
};

export type SomeValues<F extends Form = Form> = {
  readonly [Name in ValueName<F>]?: ByKind<
    F,
    Name,
    string,
    readonly (string | undefined)[],
    ByRow<Columns<F, Name, string>>
  >;
};

/** A form's items, and those of the forms that it includes. */
type Items<F> = F extends Form
  ? F["items"][number] | (Form extends F ? never : Items<Included<F["items"][number]>>)
  : never;
type Included<Item> = Item extends { kind: "include"; form: infer F } ? F : never;

type Named<F extends Form, Name = string> = Extract<Items<F>, { name: Name }>;
type ValueName<F extends Form> = Extract<Items<F>, { name: string }>["name"];
type KeyName<F extends Form> = F extends { keys: readonly { key: infer Key extends string }[] }
  ? Key
  : string;
type ColumnName<F extends Form, Name> = string extends ValueName<F> ? string
  : ColumnsOf<Named<F, Name>>;
type ColumnsOf<Item> = Item extends { columns: readonly { name: infer Name extends string }[] }
  ? Name
  : never;

/** By what the name stands for; any of the three where the form's names are not known. */
type ByKind<F extends Form, Name, OfField, OfRepeated, OfTable> = string extends ValueName<F>
  ? OfField | OfRepeated | OfTable
  : Named<F, Name> extends { kind: "table" } ? OfTable
  : Named<F, Name> extends { repeat: object } ? OfRepeated
  : OfField;

type Columns<F extends Form, Name, T> = { readonly [Column in ColumnName<F, Name>]?: T };

/** A list of all of a table's rows, or some rows by their numbers from 0. */
type ByRow<T> = readonly (T | undefined)[] | { readonly [row: number]: T | undefined };

/** Something for a field, for each copy of a repeated one, or for a table's cells. */
type PerCell<F extends Form, Name, T, OfTable> = ByKind<
  F,
  Name,
  T,
  T | readonly (T | undefined)[],
  OfTable | ByRow<Columns<F, Name, T> | Extract<OfTable, string>>
>;

/** The operator is gone: the line dropped, or the server ended the session. */
export class LineDropped extends Error {
  override name = "LineDropped";
}

/** The operator did not end the entry within `timeout`. The terminal can be asked again. */
export class TimedOut extends Error {
  override name = "TimedOut";
}
