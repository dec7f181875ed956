/** What an operator does to the forms of `forms.ts`, whichever language asks them. */
import { type Action, key } from "./compare.ts";

export const [TAB, SAVE, CANCEL] = ["Tab", "F1", "F4"].map(key);

/** Breaks each rule in turn, and mends it. */
export const THROUGH_EVERY_RULE: Action[] = [
  ...[key("F2"), SAVE, "12", SAVE, "1234"],
  ...["x", SAVE, "-1.6    ", SAVE, "1,000.01", SAVE, "+1-     ", SAVE, "1.5-    "],
  ...["each", SAVE, "box     ", SAVE],
];

/** The same for typed fields. An unused key asks for help. */
export const THROUGH_TYPED: Action[] = [
  ...[key("F3"), "3122026", TAB, "555", TAB, "12,50     ", SAVE],
  ...["1/2/2026  ", SAVE, "5550100199", SAVE, "5000.01   ", SAVE, "1234.5    ", "101", SAVE],
  ...["00042", "79927398710", SAVE, "79927398713", SAVE],
];

/** Leaves at a key that does not check. Asked again, it tries to save, and leaves once more. */
export const HALF_AN_ENTRY: Action[] = ["31/2/", TAB, "555", key("F2"), SAVE, key("F2")];

const [UP, DOWN] = ["PageUp", "PageDown"].map(key);

/** Leaves a fault on each of two pages, and goes to both ends of the table. */
export const THROUGH_PAGES: Action[] = [
  ...[UP, TAB, "bolt", TAB, "1.234", DOWN, TAB, "5", DOWN, "nut", DOWN],
  ...[SAVE, "1.2    ", SAVE, "pin", SAVE],
];

/** Changes to `EVERY_RULE` for one call. */
export const RESTYLED_FIELDS = {
  item: { protected: true, video: ["blink"] },
  price: { video: [], color: "red" },
  pin: { video: ["underline"] },
  clerk: { protected: false },
  qty: [undefined, { video: ["reverse"], color: "green" }],
} as const;
