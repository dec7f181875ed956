/** What is wrong with a form on any terminal. */
import { memoized } from "../memoized.ts";
import { hasControl, isNarrow, withoutControls } from "../text/cells.ts";
import { suggest } from "../text/suggest.ts";
import { checkField } from "./check_field.ts";
import { formatOf } from "./formats/format.ts";
import { type Layout, layOut } from "./layout.ts";
import { MAX_LETTERS } from "./letters.ts";
import { checkPlacement } from "./placement.ts";
import { type Finding, isError, pinned, type Problem, quote } from "./problem.ts";
import { resolveForm } from "./resolve.ts";
import type { Field, FlatForm, Form, Item, TableItem } from "./schema.ts";
import { traceProblem } from "./trace.ts";

/** An edit in the designer leaves most items as they were. */
const checkAlone = memoized((
  item: Item,
) => [...controlsIn(item), ...item.kind === "field" ? checkField(item) : []]);

export interface ExaminedForm {
  readonly problems: readonly Problem[];
  /** Without the items that have errors. */
  readonly layout: Layout;
}

/** Checks and lays out a form once, however many models it is then tried on. */
export const examineForm: (form: Form) => ExaminedForm = memoized((form) => {
  const problems = checkForm(form);
  const faulty = problems.filter(isError).flatMap(({ item }) => item ?? []);
  return { problems, layout: layOut(form, new Set(faulty)) };
});

/** A problem within an include or a table is pinned on that, and names the part at fault. */
export function checkForm(source: Form): Problem[] {
  const { form, origins, tables, problems: unresolved } = resolveForm(source);
  const names = new FieldNames(form);
  const placement = checkPlacement(form);
  const problems = [...checkHead(form), ...unresolved];
  for (const { source: table, item } of tables) {
    const finding = names.claim(table);
    if (!finding) continue;
    const isOwn = source.items[item] === table;
    problems.push(pinned({ ...finding, edit: isOwn ? finding.edit : undefined }, table, item));
  }
  form.items.forEach((item, index) => {
    const report = (finding?: Finding): void =>
      void (finding && problems.push(traceProblem(pinned(finding, item, index), origins)));
    report(placement.get(index));
    if (item.kind === "field") report(names.claim(item));
    checkAlone(item).forEach(report);
  });
  return problems;
}

function checkHead({ name, letters = "", messageField, keys = [], items }: FlatForm): Problem[] {
  const problems: Problem[] = [];
  const report = (message: string, fix: string): void => {
    problems.push({ severity: "error", message, fix });
  };
  if (hasControl(name)) report("the form's name has a control character", "remove it");
  const stranger = [...letters.slice(0, MAX_LETTERS)].find((one) => !isLetter(one));
  if (stranger) {
    report(
      `the form's letters have ${quote(stranger)}, which is no letter of one cell`,
      "remove it",
    );
  }
  if (letters.length > MAX_LETTERS) {
    report(`the form has more than ${MAX_LETTERS} letters`, "drop some");
  }
  if (messageField !== undefined) {
    const fields = items.filter((item) => item.kind === "field");
    const field = fields.find(({ name }) => name === messageField);
    const subject = `the form's messageField, ${quote(messageField, 80)},`;
    const able = fields.filter(canShowMessages).map(({ name }) => name);
    const fix = able.length > 0 ? suggest(messageField, able) : "add a protected field for it";
    if (!field) report(`${subject} is none of its fields`, fix);
    else if (!canShowMessages(field)) report(`${subject} is not a plain protected field`, fix);
  }
  const seen = new Set<string>();
  for (const { key, label = "", to = "" } of keys) {
    if (hasControl(to)) report(`key ${key} leads to a name with a control character`, "remove it");
    if (seen.has(key)) report(`key ${key} is a duplicate`, "list each key once");
    if (hasControl(label)) report(`the label of key ${key} has a control character`, "remove it");
    seen.add(key);
  }
  return problems;
}

function isLetter(character: string): boolean {
  return /\p{L}/u.test(character) && isNarrow(character);
}

export function canShowMessages(field: Field): boolean {
  return !!field.protected && !field.repeat && !field.pageOf && !formatOf(field);
}

function* controlsIn(item: Item): Generator<Finding> {
  for (const property in item) {
    if (property === "letters") continue;
    const value = Reflect.get(item, property);
    if (typeof value !== "string" && !Array.isArray(value)) continue;
    const texts: readonly string[] = typeof value === "string" ? [value] : value;
    const faulty = texts.find(hasControl);
    if (faulty === undefined) continue;
    const control = [...faulty].find(hasControl)!;
    const cleaned = texts.map(withoutControls);
    yield {
      cause: `has the control character ${quote(control)} in its ${property}`,
      fix: "replace it with a space",
      edit: { [property]: Array.isArray(value) ? cleaned : cleaned[0] },
    };
  }
}

class FieldNames {
  readonly #owners = new Map<string, Field | TableItem>();
  readonly #taken: Set<string>;
  #suffix = 2;

  constructor({ items }: FlatForm) {
    this.#taken = new Set(items.flatMap((item) => item.kind === "field" ? [item.name] : []));
  }

  claim(field: Field | TableItem): Finding | undefined {
    const owner = this.#owners.get(field.name);
    if (!owner) return void this.#owners.set(field.name, field);
    let name: string;
    do name = `${field.name}_${this.#suffix++}`; while (this.#taken.has(name));
    return {
      cause: `is a duplicate: the ${owner.kind} at ${owner.row},${owner.col} already has that name`,
      fix: `rename it to ${quote(name, Infinity)}`,
      edit: { name },
    };
  }
}
