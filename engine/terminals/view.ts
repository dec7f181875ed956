import type { Layout, Slot } from "../form/layout.ts";

/** What the operator is to see. Its text is already cut to fit, and all in the driver's repertoire. */
export interface View {
  readonly layout: Layout;
  /** By slot: the text from the slot's first cell. Right-justified text has its leading spaces. */
  readonly texts: readonly string[];
  /** Empty for none. Where the terminal has no key labels, the session puts their legend here. */
  readonly message: string;
  /** Where the cursor goes; undefined if the form has no input. */
  readonly cursor: Slot | undefined;
}

/** What a terminal holds of a form. An undefined text is one that the operator may have changed. */
export interface Held {
  readonly layout: Layout;
  readonly texts: readonly (string | undefined)[];
}

/** The slots whose text must be written to get from one to the other, for the same layout. */
export function changedTexts(held: Held, view: View): Slot[] {
  return view.layout.slots.filter(({ index }) => held.texts[index] !== view.texts[index]);
}
