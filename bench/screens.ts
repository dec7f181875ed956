/** Forms of the usual kinds, with values, that run on every model. */
import type { Form, Item } from "../engine/form/schema.ts";
import { Session } from "../engine/session/session.ts";
import type { SomeValues } from "../engine/session/terminal.ts";
import type { Model } from "../engine/terminals/model.ts";
import type { Piece, Pieces } from "../engine/terminals/pieces.ts";

export interface Screen {
  readonly form: Form;
  readonly values: SomeValues;
}

const WORDS = "anchor bolt cable drum elbow flange gasket hinge ingot jack knob lever mount"
  .split(" ");

const KEYS = [{ key: "F1", label: "Save" }, { key: "F4", label: "Back", cancel: true }];

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function words(seed: number, count: number): string {
  return times(count, (i) => WORDS[(seed * 5 + i * 3) % WORDS.length]).join(" ");
}

function labelled(row: number, col: number, name: string, length: number): Item[] {
  return [
    { kind: "text", row, col, text: name },
    { kind: "field", name, row, col: col + 12, length, video: ["underline"] },
  ];
}

function column(name: string, col: number, length: number, count: number): Item[] {
  return [
    { kind: "text", row: 9, col, text: name, video: ["reverse"] },
    { kind: "field", name, row: 10, col, length, repeat: { count }, video: ["underline"] },
  ];
}

function screen(name: string, items: Item[], values: SomeValues = {}): Screen {
  const title: Item = { kind: "text", row: 1, col: 30, text: name, video: ["reverse"] };
  return { form: { name, keys: KEYS, items: [title, ...items] }, values };
}

export const SCREENS: readonly Screen[] = [
  screen("sign-on", [
    { kind: "box", row: 8, col: 20, rows: 7, cols: 42 },
    ...labelled(10, 24, "User", 16),
    ...labelled(12, 24, "Branch", 4),
  ]),
  screen("order", [
    { kind: "box", row: 3, col: 2, rows: 5, cols: 77 },
    ...labelled(4, 5, "Customer", 8),
    ...labelled(4, 40, "Date", 10),
    ...labelled(6, 5, "Address", 58),
    ...column("Item", 5, 6, 10),
    ...column("Description", 14, 36, 10),
    ...column("Qty", 53, 5, 10),
    ...column("Price", 62, 10, 10),
    ...labelled(21, 50, "Total", 10),
  ], {
    Customer: "100200",
    Address: words(1, 6),
    Item: times(6, (i) => `${204100 + i * 37}`),
    Description: times(6, (i) => words(i, 4)),
    Qty: times(6, (i) => `${i * 7 + 1}`),
    Price: times(6, (i) => `${i * 13 + 4}.90`),
  }),
  screen(
    "record",
    times(26, (i) => labelled(4 + (i >> 1), i % 2 ? 42 : 3, `${WORDS[i >> 1]}${i % 2 + 1}`, 22))
      .flat(),
  ),
  screen("report", [
    ...times(18, (i): Item => ({ kind: "text", row: 3 + i, col: 3, text: words(i, 11) })),
    ...labelled(22, 3, "Page", 3),
  ]),
];

const ORDER = SCREENS[1];

/** The order form with another title, one field renamed and longer, and one more field. */
const QUOTATION: Screen = screen("quotation", [
  ...ORDER.form.items.slice(1).filter((item): item is Item => !(item.row === 4 && item.col >= 40)),
  ...labelled(4, 40, "Expires", 16),
  ...labelled(22, 50, "Discount", 4),
]);

/** Two forms that share most of their items: both empty, and both with the order's values. */
export const LIKE_PAIRS: Readonly<Record<string, readonly [Screen, Screen]>> = {
  empty: [{ ...ORDER, values: {} }, QUOTATION],
  filled: [ORDER, { ...QUOTATION, values: ORDER.values }],
};

/** What a session sends for the last of these screens, having shown the others. */
export function paintAfter(model: Model, screens: readonly Screen[]): Pieces {
  let written: Piece[] = [];
  const session = new Session(model, { write: (pieces) => written.push(...pieces) });
  for (const { form, values } of screens) {
    written = [];
    session.terminal.show(form, { values });
  }
  session.drop();
  return written.filter(({ setup }) => !setup);
}
