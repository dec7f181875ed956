/** The forms that exports are tried on. */
import type { FieldItem, Form } from "../../engine/form/schema.ts";
import { FAMILIES, modelNamed } from "../../engine/terminals/registry.ts";

/** One model of each family that C and COBOL serve. */
export const FAMILY_MODELS = FAMILIES.map(({ models }) => models[Math.floor(models.length / 2)])
  .filter(({ driver }) => driver.conversation);
export const TANDEM = modelNamed("tandem-6530");

export const SAVE_AND_CANCEL = [
  { key: "F1", label: "Save" },
  { key: "F4", label: "Cancel", cancel: true },
];

/** One under another, from row 2. */
export function column(...fields: (Partial<FieldItem> & { name: string })[]): FieldItem[] {
  return fields.map((field, i) => ({ kind: "field", row: i + 2, col: 12, length: 8, ...field }));
}

export const EVERY_RULE: Form = {
  name: "rules",
  keys: SAVE_AND_CANCEL,
  items: [
    { kind: "box", row: 1, col: 2, rows: 14, cols: 40 },
    { kind: "text", row: 2, col: 5, text: "Item", video: ["underline"] },
    ...column(
      { name: "item", type: "numeric", required: true, mustFill: true, length: 4 },
      { name: "price", range: { min: -1.5, max: 1000 }, justify: "right", video: ["reverse"] },
      { name: "unit", choices: ["EA", "BOX"], upshift: true },
      { name: "grade", chars: 'ab"c', initial: "ab" },
      { name: "pin", video: ["invisible"], initial: "1234" },
      { name: "clerk", protected: true, initial: "  Ann" },
      { name: "qty", repeat: { count: 3 }, initial: ["1", "", "3"], justify: "right" },
    ),
    { kind: "field", name: "notes", row: 17, col: 70, length: 30, autoTab: false },
  ],
};

export const TYPED: Form = {
  name: "typed",
  messageField: "advice",
  keys: [...SAVE_AND_CANCEL, { key: "F2", validate: false }],
  items: [
    ...column(
      { name: "due", date: "DD/MM/YYYY", length: 10, help: "Day first" },
      { name: "phone", mask: "(999) 999-9999", length: 14, label: "Telephone" },
      { name: "limit", picture: "$$$,$$9.99", length: 10, range: { max: 5000 }, initial: "7.5" },
      { name: "code", zeroFill: true, type: "numeric", pattern: "0+[1-9]*", length: 5 },
      { name: "card", checkDigit: "luhn", scan: true, fill: "_", length: 11 },
      { name: "owed", picture: "ZZ9CR", length: 5, protected: true, initial: "-12" },
    ),
    { kind: "field", name: "advice", row: 12, col: 3, length: 70, protected: true, initial: "Hi" },
  ],
};

/** Its last page is not full. */
export const PAGED: Form = {
  name: "paged",
  keys: SAVE_AND_CANCEL,
  items: [
    ...column({ name: "buyer" }),
    {
      kind: "table",
      name: "lines",
      row: 5,
      col: 4,
      rows: 2,
      max: 5,
      columns: [
        { name: "part", title: "Part", length: 6, required: true, video: ["underline"] },
        { name: "price", title: "Price", length: 7, picture: "ZZZ9.99" },
        { name: "unit", title: "Unit", length: 4, initial: "EA" },
        { name: "bin", title: "Bin", length: 3, protected: true, initial: ["A", "B"] },
      ],
    },
  ],
};

/** It leaves no row free for a message. */
export const CROWDED: Form = {
  name: "crowded",
  keys: SAVE_AND_CANCEL,
  items: [
    { kind: "field", name: "n", row: 1, col: 3, length: 2, type: "numeric", help: "A number" },
    { kind: "field", name: "m", row: 1, col: 9, length: 2, required: true, help: "Anything" },
    {
      kind: "field",
      name: "list",
      row: 2,
      col: 3,
      length: 4,
      protected: true,
      repeat: { count: 22 },
    },
    { kind: "text", row: 24, col: 3, text: "The last row" },
  ],
};

const NASTY = [`"q" 'r' \\n \\`, "*/ /* // *> %s %n", "??/ ??= ???) ${x} `y`", "café ’ Ω 名"];

export const HOSTILE: Form = {
  name: 'end */ "%s" ??/',
  keys: [{ key: "F1", label: NASTY[1] }, { key: "F2", label: "F1" }, { key: "F3", label: "\\" }],
  items: [
    ...NASTY.map((text, i) => ({ kind: "text", row: i + 2, col: 40, text } as const)),
    { kind: "text", row: 20, col: 2, text: '"\\?'.repeat(26) },
    ...column(
      { name: "int", initial: NASTY[0], length: 24 },
      { name: "if", initial: NASTY[1], length: 24, pattern: ".*/?.*" },
      { name: "IF", initial: NASTY[2], length: 24, choices: NASTY.slice(0, 3) },
      { name: "errno", chars: '?/\\"*%' },
      { name: "record" },
      { name: "key" },
      { name: "9 lives" },
      { name: `${"long".repeat(15)}1` },
      { name: `${"long".repeat(15)}2` },
      { name: "a-b" },
      { name: "a_b" },
      { name: "名前" },
      { name: "__proto__" },
      { name: '%s"*/\\', required: true },
    ),
  ],
};
