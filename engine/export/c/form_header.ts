/** A form's header: its record, its keys and its functions. */
import { formatOf, sampleValue } from "../../form/formats/format.ts";
import type { Field } from "../../form/schema.ts";
import { summaryOf } from "../comments.ts";
import { endingOf } from "../plan.ts";
import { memberLength } from "../rule_data.ts";
import { keyConstant, type NamedForm, type NamedMember } from "./naming.ts";
import { block, comment, type Lines, listed, noted, paragraphs } from "./syntax.ts";

/** A function that gives one of the support code's the form, and the type of its record. */
export interface Wrapper {
  readonly verb: string;
  readonly about: string;
  readonly parameters: readonly string[];
  readonly call: string;
}

const NOTE_COLUMN = 40;

export function formHeader(named: NamedForm): string {
  const { stem, members, layout, keyConstants } = named;
  const declared = members.flatMap(declarationOf);
  const keys = layout.keys.flatMap((key, i) => {
    const comma = i < layout.keys.length - 1 ? "," : "";
    const notes = { checked: "", unchecked: "skips validation", turnsPage: "turns a table's page" };
    const constant = `${keyConstants[i]} = ${keyConstant(key.key)}${comma}`;
    return noted([constant], notes[endingOf(layout, key)], NOTE_COLUMN);
  });
  return paragraphs(
    ['#include "blockform.h"'],
    ...members.map(rowTypeOf),
    [
      ...comment("Each value is a string without its padding."),
      ...block(
        "typedef struct ",
        declared.length > 0 ? declared : noted(["char unused;"], "the form has no fields"),
        `} ${stem}_record;`,
      ),
    ],
    [...comment(`What ${stem}_ask returns, unless the line drops.`), ...block("enum ", keys)],
    [`extern const struct bf_form ${stem}_form;`],
    [...comment("Gives each field its first value."), `${initSignature(named)};`],
    ...wrappersOf(named).map((one) => [...comment(one.about), ...signature(named, one, ";")]),
  );
}

function rowTypeOf({ table, fields }: NamedMember): Lines {
  if (!table) return [];
  const columns = [...fields].flatMap(([field, name]) => stringOf(field, name));
  return block("typedef struct ", columns, `} ${table.rowType};`);
}

function declarationOf({ name, table, fields, rows }: NamedMember): Lines {
  if (table) {
    return [
      `${table.rowType} ${name}[${rows}];`,
      ...noted([`size_t ${table.count};`], "how many rows are in use", NOTE_COLUMN),
    ];
  }
  const [field] = fields.keys();
  return stringOf(field, field.repeat ? `${name}[${rows}]` : name);
}

function stringOf(field: Field, declarator: string): Lines {
  const format = formatOf(field);
  const note = summaryOf(field) + (format ? `; such as ${sampleValue(format)}` : "");
  return noted([`char ${declarator}[BF_TEXT_SIZE(${memberLength(field)})];`], note, NOTE_COLUMN);
}

export function initSignature({ stem }: NamedForm): string {
  return `void ${stem}_init(${stem}_record *record)`;
}

export function signature({ stem }: NamedForm, { verb, parameters }: Wrapper, end = ""): Lines {
  return listed(`int ${stem}_${verb}(`, parameters, `)${end}`);
}

export function wrappersOf({ stem, conversation }: NamedForm): Wrapper[] {
  const [terminal, notice] = ["bf_terminal *terminal", "const bf_notice *notice"];
  const [record, form] = [`${stem}_record *record`, `&${stem}_form`];
  const decode = {
    verb: "decode",
    about: "Takes a reply that the program has read itself. Returns a status.",
    parameters: ["const char *reply", "size_t length", record],
    call: `${form}, reply, length, record`,
  };
  return [
    {
      verb: "ask",
      about: "Asks until the values are valid or cancelled. Returns the key, or BF_DROPPED.",
      parameters: [terminal, record, notice],
      call: `terminal, ${form}, record, notice`,
    },
    {
      verb: "restyle",
      about: "Changes a field's look or protection for the next call. Returns 0 if it cannot.",
      parameters: [terminal, `const ${record}`, "const char *field", "unsigned style"],
      call: `terminal, ${form}, record, field, style`,
    },
    {
      verb: "paint",
      about: "Shows the form with the record's values. Returns a status.",
      parameters: [terminal, `const ${record}`, notice],
      call: `terminal, ${form}, record, notice`,
    },
    {
      verb: "read",
      about: "Waits for a key, and takes the fields unchecked. Returns the key, or a status.",
      parameters: [terminal, record],
      call: `terminal, ${form}, record`,
    },
    ...conversation.input.kind === "block" ? [decode] : [],
    {
      verb: "validate",
      about: "Returns 1 if every rule holds; or else 0, with the first fault.",
      parameters: [`const ${record}`, "bf_notice *fault"],
      call: `${form}, record, fault`,
    },
  ];
}
