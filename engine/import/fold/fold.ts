/** Finds the structure in imported screens. They look as they did, but a program sees other names. */
import { canShowMessages } from "../../form/check.ts";
import { quote } from "../../form/problem.ts";
import type { Form } from "../../form/schema.ts";
import { withColumnsFolded } from "./columns.ts";
import { type Header, sharedHeaders } from "./header.ts";

export interface Folded {
  /** Those that were given, in their order, and then the headers that they now include. */
  readonly forms: Form[];
  /** A line for each change, which starts with the name of its form. */
  readonly notes: string[];
}

const MESSAGE_NAME = /ERR|MSG|MESS|MENS|MELD/i;
/** A shorter field is for a code, and would cut the messages. */
const SHORTEST_MESSAGE_FIELD = 30;

/** `isFree` says whether a new header may have its name, beside the forms that exist elsewhere. */
export function foldForms(
  screens: readonly Form[],
  isFree: (header: Form) => boolean = () => true,
): Folded {
  const notes: string[] = [];
  const forms = screens.map((screen) => {
    const note = (change: string): void => void notes.push(`${screen.name}: ${change}`);
    return withMessageField(withColumnsFolded(screen, note), note);
  });
  for (const header of sharedHeaders(forms)) {
    const form = named(header, forms, isFree);
    for (const [index, rest] of header.users) {
      const include = { kind: "include", form: form.name, row: 1, col: 1 } as const;
      forms[index] = { ...forms[index], items: [include, ...rest] };
    }
    forms.push(form);
    notes.push(
      `${form.name}: has the ${form.items.length} items that head ${header.users.size} screens`,
    );
  }
  return { forms, notes };
}

/** Of several lines for messages, the one for errors; and of those, the lowest. */
function withMessageField(form: Form, note: (change: string) => void): Form {
  const lines = form.items.filter((item) => item.kind === "field").filter((field) =>
    canShowMessages(field) && field.length >= SHORTEST_MESSAGE_FIELD &&
    !field.video?.includes("invisible") && MESSAGE_NAME.test(field.name)
  ).sort((a, b) => a.row - b.row);
  const line = lines.findLast(({ name }) => /ERR/i.test(name)) ?? lines.at(-1);
  if (!line || form.messageField !== undefined) return form;
  note(`${quote(line.name, Infinity)} is now its messageField`);
  return { ...form, messageField: line.name };
}

function named(
  { items, size }: Header,
  others: readonly Form[],
  isFree: (header: Form) => boolean,
): Form {
  const taken = new Set(others.map(({ name }) => name.toLowerCase()));
  for (let count = 1;; count++) {
    const form = { name: count === 1 ? "header" : `header-${count}`, size, items };
    if (!taken.has(form.name) && isFree(form)) return form;
  }
}
