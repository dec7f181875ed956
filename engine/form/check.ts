/** What is wrong with a form on any terminal. */
import { memoized } from "../memoized.ts";
import { hasControl, withoutControls } from "../text/cells.ts";
import { checkField } from "./check_field.ts";
import { checkPlacement } from "./placement.ts";
import { type Finding, pinned, type Problem, quote } from "./problem.ts";
import type { FieldItem, Form, Item } from "./schema.ts";

/** An edit in the designer leaves most items as they were. */
const checkAlone = memoized((
  item: Item,
) => [...controlsIn(item), ...item.kind === "field" ? checkField(item) : []]);

export function checkForm(form: Form): Problem[] {
  const names = new FieldNames(form);
  const placement = checkPlacement(form);
  const problems = checkHead(form);
  form.items.forEach((item, index) => {
    const report = (finding?: Finding): void =>
      void (finding && problems.push(pinned(finding, item, index)));
    report(placement.get(index));
    if (item.kind === "field") report(names.claim(item));
    checkAlone(item).forEach(report);
  });
  return problems;
}

function checkHead({ name, keys = [] }: Form): Problem[] {
  const problems: Problem[] = [];
  const report = (message: string, fix: string): void => {
    problems.push({ severity: "error", message, fix });
  };
  if (hasControl(name)) report("the form's name has a control character", "remove it");
  const seen = new Set<string>();
  for (const { key, label = "" } of keys) {
    if (seen.has(key)) report(`key ${key} is a duplicate`, "list each key once");
    if (hasControl(label)) report(`the label of key ${key} has a control character`, "remove it");
    seen.add(key);
  }
  return problems;
}

function* controlsIn(item: Item): Generator<Finding> {
  for (const property in item) {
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
  readonly #owners = new Map<string, FieldItem>();
  readonly #taken: Set<string>;
  #suffix = 2;

  constructor({ items }: Form) {
    this.#taken = new Set(items.flatMap((item) => item.kind === "field" ? [item.name] : []));
  }

  claim(field: FieldItem): Finding | undefined {
    const owner = this.#owners.get(field.name);
    if (!owner) return void this.#owners.set(field.name, field);
    let name: string;
    do name = `${field.name}_${this.#suffix++}`; while (this.#taken.has(name));
    return {
      cause: `is a duplicate: the field at ${owner.row},${owner.col} already has that name`,
      fix: `rename it to ${quote(name, Infinity)}`,
      edit: { name },
    };
  }
}
