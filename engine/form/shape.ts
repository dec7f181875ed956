/** Checks unknown data against the schema, and puts each fault in an author's words. */
import * as z from "zod/mini";
import { suggest } from "../text/suggest.ts";
import { isObject, type Path } from "./json.ts";
import { type Problem, quote } from "./problem.ts";
import {
  type Form,
  FORMAT,
  type FormItem,
  formSchema,
  type IncludeItem,
  ITEM_SCHEMAS,
  KEY_NAMES,
  MAX_ITEMS,
  MAX_NESTING,
  sizeSchema,
} from "./schema.ts";

export interface Fault extends Problem {
  readonly path: Path;
}

export interface Shaped {
  /** What is sound of the form, each item at its own index, for further checks. */
  readonly salvaged?: Form;
  readonly faults: readonly Fault[];
}

/** Stands in for an item that cannot be placed. It takes no cell. */
const NO_ITEM: FormItem = { kind: "text", row: 1, col: 1, text: "" };
const WORD_PROPERTIES = ["kind", "type", "justify", "color", "checkDigit"];

/** Past this many, the file is plainly not a form, and more words would only take time. */
const MAX_FAULTS = 200;
/** The longest list in a form, but for its items and a field's choices, has 255 entries. */
const MAX_ENTRIES = 300;
/** A table's columns, one column, and its video. */
const MAX_BULK_DEPTH = 3;

export function checkShape(data: unknown): Shaped {
  const { salvaged, faults } = shapeOf(data, { outer: [], items: 0 });
  if (faults.length <= MAX_FAULTS) return { salvaged, faults };
  const last = fault(
    [],
    `the form has more than ${MAX_FAULTS} faults, and the rest are not listed`,
  );
  return { faults: [...faults.slice(0, MAX_FAULTS), last] };
}

/** Where a form that is given whole in an include stands. */
interface Nesting {
  readonly outer: unknown[];
  /** How many items have been read so far, in all the forms. */
  items: number;
}

function shapeOf(data: unknown, nesting: Nesting): Shaped {
  const refusal = refusalOf(data);
  if (refusal || !isObject(data)) return { faults: [refusal!] };

  const listed = Array.isArray(data.items) ? data.items : undefined;
  const head = { ...data, items: listed ? [] : data.items };
  if (Array.isArray(data.keys)) Object.assign(head, { keys: data.keys.map(withKeyName) });
  const { sound, faults } = parseLeniently(formSchema, head, "the form", []);

  nesting.outer.push(data);
  const items = (listed ?? []).map((source, index) => {
    if (faults.length > MAX_FAULTS) return NO_ITEM;
    const item = parseItem(source, index, nesting);
    faults.push(...item.faults.map((fault) => ({ ...fault, item: index })));
    return item.sound ?? NO_ITEM;
  });
  nesting.outer.pop();
  // Against the wrong size, every item could seem off the screen.
  if (data.size !== undefined && !sizeSchema.safeParse(data.size).success) return { faults };
  return { salvaged: { name: "", ...sound, items }, faults };
}

/** A fault that makes all others moot. */
function refusalOf(data: unknown): Fault | undefined {
  if (!isObject(data)) {
    return fault([], "a form must be a JSON object", 'give it "name" and "items"');
  }
  if (typeof data.format === "number" && data.format > FORMAT) {
    const message = `the form has format ${data.format}, which is newer than format ${FORMAT}`;
    return fault(["format"], message, "upgrade blockform to open it");
  }
  if (Array.isArray(data.items) && data.items.length > MAX_ITEMS) {
    const message = `the form has ${data.items.length} items, and the limit is ${MAX_ITEMS}`;
    return fault(["items"], message, "split it into several forms");
  }
  return undefined;
}

interface Parsed<T> {
  readonly sound?: T;
  readonly faults: Fault[];
}

function parseItem(source: unknown, index: number, nesting: Nesting): Parsed<FormItem> {
  nesting.items++;
  const path = ["items", index];
  const kinds = Object.keys(ITEM_SCHEMAS);
  if (!isObject(source)) return { faults: [fault(path, `item ${index + 1} must be an object`)] };
  const item = withLowerCaseWords(source);
  const subject = subjectOf(item, index);
  if (typeof item.kind !== "string" || !kinds.includes(item.kind)) {
    const cause = item.kind === undefined
      ? 'has no "kind"'
      : `has the unknown kind ${show(item.kind)}`;
    return {
      faults: [
        fault(
          path,
          `${subject} ${cause}`,
          suggest(typeof item.kind === "string" ? item.kind : "", kinds),
        ),
      ],
    };
  }
  const schema = ITEM_SCHEMAS[item.kind as FormItem["kind"]] as z.ZodMiniType<FormItem>;
  const parsed = parseLeniently(schema, item, subject, path);
  const isWhole = parsed.sound?.kind === "include" && isObject(item.form);
  if (!isWhole || parsed.faults.length > 0) return parsed;
  return parseIncluded(parsed.sound as IncludeItem, item.form, subject, path, nesting);
}

function parseIncluded(
  include: IncludeItem,
  form: unknown,
  subject: string,
  base: Path,
  nesting: Nesting,
): Parsed<IncludeItem> {
  const refuse = (cause: string): Parsed<IncludeItem> => ({
    faults: [fault(base, `${subject} ${cause}`, "remove it")],
  });
  if (nesting.outer.includes(form)) return refuse("includes itself");
  if (nesting.outer.length > MAX_NESTING) return refuse(`stands within ${MAX_NESTING} others`);
  if (nesting.items > MAX_ITEMS) return refuse(`takes the form past ${MAX_ITEMS} items`);
  const { salvaged, faults } = shapeOf(form, nesting);
  return {
    sound: salvaged && { ...include, form: salvaged },
    faults: faults.map(({ path, message, fix }) =>
      fault([...base, "form", ...path], `${subject}: ${message}`, fix)
    ),
  };
}

/** Reports each faulty property, and parses what is left without them. */
function parseLeniently<T>(
  schema: z.ZodMiniType<T>,
  data: Record<string, unknown>,
  subject: string,
  base: Path,
): Parsed<T> {
  const bulk = bulkIn(data);
  if (bulk) return { faults: [fault(base, `${subject} has ${bulk}`, "is it the right file?")] };
  const result = schema.safeParse(data, { reportInput: true });
  if (result.success) return { sound: result.data, faults: [] };
  const rest = { ...data };
  const faults = result.error.issues.flatMap((issue, position) => {
    const { path } = issue;
    if (path.length > 0) delete rest[String(path[0])];
    if (position > MAX_FAULTS) return [];
    if (issue.code !== "unrecognized_keys") {
      const [cause, fix] = causeOf(issue, quote(pathInWords(path), Infinity));
      return [fault([...base, ...path], `${subject} ${cause}`, fix)];
    }
    return issue.keys.slice(0, MAX_FAULTS + 1).map((key) => {
      if (path.length === 0) delete rest[key];
      const message = `${subject} has the unknown property ${quote(pathInWords([...path, key]))}`;
      return fault([...base, ...path, key], message, suggest(key, propertiesAt(schema, path)));
    });
  });
  return { sound: schema.safeParse(rest).data, faults };
}

/** Describes a list or an object that is too large to be right, whose faults would take long to list. */
function bulkIn(value: unknown, depth = 0): string | undefined {
  if (typeof value !== "object" || value === null || depth > MAX_BULK_DEPTH) return undefined;
  const names = Array.isArray(value) ? [] : Object.keys(value);
  if (names.length > MAX_ENTRIES) return `${names.length} properties`;
  if (Array.isArray(value) && value.length > MAX_ENTRIES) {
    return `a list of ${value.length} entries`;
  }
  for (const [name, inner] of Object.entries(value)) {
    // Choices may be many, and an included form is looked at by itself.
    const isChoices = name === "choices" && Array.isArray(inner) &&
      inner.every((choice) => typeof choice === "string");
    const bulk = isChoices || name === "form" ? undefined : bulkIn(inner, depth + 1);
    if (bulk) return bulk;
  }
  return undefined;
}

const EXPECTED: Readonly<Record<string, string>> = {
  string: "text in double quotes",
  int: "a whole number",
  number: "a number, without quotes",
  boolean: "true or false",
  array: "a list in [ ]",
  object: "an object in { }",
};

function causeOf(issue: z.core.$ZodIssue, property: string): [cause: string, fix: string] {
  if (issue.input === undefined) return [`has no ${property}`, "add it"];
  const cause = `has ${show(issue.input)} for ${property}`;
  const isText = typeof issue.input === "string";
  switch (issue.code) {
    case "invalid_type":
      return [cause, `make it ${EXPECTED[issue.expected] ?? issue.expected}`];
    case "invalid_value":
      if (issue.values.length === 1) return [cause, `make it ${show(issue.values[0])}`];
      return [cause, suggest(isText ? String(issue.input) : "", issue.values.map(String))];
    case "too_small":
      return [
        cause,
        isText || Array.isArray(issue.input)
          ? "it cannot be empty"
          : `make it ${issue.minimum} or more`,
      ];
    case "too_big":
      return [cause, `make it ${issue.maximum}${isText ? " characters" : ""} or less`];
    case "invalid_format":
      return [cause, `make it ${issue.message}`];
    default:
      if (issue.path.at(-1) === "form") return [cause, "make it the name of a form's file"];
      return [cause, "make it text in double quotes, or a list of such"];
  }
}

function propertiesAt(schema: z.core.$ZodType, path: Path): string[] {
  if (schema instanceof z.ZodMiniOptional || schema instanceof z.ZodMiniReadonly) {
    return propertiesAt(schema.def.innerType, path);
  }
  if (schema instanceof z.ZodMiniArray) return propertiesAt(schema.def.element, path.slice(1));
  if (!(schema instanceof z.ZodMiniObject)) return [];
  if (path.length === 0) return Object.keys(schema.shape);
  return propertiesAt(schema.shape[String(path[0])], path.slice(1));
}

function withLowerCaseWords(item: Record<string, unknown>): Record<string, unknown> {
  const lower = (word: unknown): unknown => typeof word === "string" ? word.toLowerCase() : word;
  const result = { ...item };
  for (const name of WORD_PROPERTIES) if (name in item) result[name] = lower(item[name]);
  if (Array.isArray(item.video)) result.video = item.video.map(lower);
  if (result.kind === "table" && Array.isArray(item.columns)) {
    const plain = (column: Record<string, unknown>): unknown =>
      "kind" in column ? column : withLowerCaseWords(column);
    result.columns = item.columns.map((column) => isObject(column) ? plain(column) : column);
  }
  return result;
}

function withKeyName(entry: unknown): unknown {
  if (!isObject(entry) || typeof entry.key !== "string") return entry;
  const typed = entry.key.toLowerCase();
  return { ...entry, key: KEY_NAMES.find((name) => name.toLowerCase() === typed) ?? entry.key };
}

/** Names an item by whatever it has that is usable. */
function subjectOf(item: Record<string, unknown>, index: number): string {
  const { kind, name, text, form, row, col } = item;
  const title = typeof name === "string" ? name : text ?? (isObject(form) ? form.name : form);
  const isKnown = typeof kind === "string" && Object.hasOwn(ITEM_SCHEMAS, kind);
  const place = typeof row === "number" && typeof col === "number" ? ` at ${row},${col}` : "";
  if (typeof title === "string") return `${isKnown ? kind : "item"} ${quote(title, 64)}${place}`;
  return `${isKnown && place ? kind : `item ${index + 1}`}${place}`;
}

function pathInWords(path: Path): string {
  return path.map((step) => typeof step === "number" ? `[${step}]` : `.${String(step)}`).join("")
    .replace(/^\./, "");
}

function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return "a list";
  return isObject(value) ? "an object" : String(value);
}

function fault(path: Path, message: string, fix?: string): Fault {
  return { severity: "error", path, message, fix };
}
