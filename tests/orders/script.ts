/** One operator's keys for a 20-line order. They are the same on every model. */
import { ITEMS } from "../../forms/orders/seed.ts";

/** Each step waits for a text, types (a tab is the Tab key), and presses a key. */
export type Step = [text: string, typing: string, key: string];

export const LINES = Array.from({ length: 20 }, (_, row) => {
  const [item, , price] = ITEMS[row % ITEMS.length];
  return { order_id: 1, line: row + 1, item, quantity: 3 * row + 1, price };
});
export const TOTAL = (LINES.reduce((sum, one) => sum + one.quantity * one.price, 0) / 100).toFixed(
  2,
);

const typed = (from: number, to: number): string =>
  LINES.slice(from, to).map(({ item, quantity }) => `${item}\t${quantity}`).join("\t");

export const SIGN_ON: Step[] = [["Password", "demo\tdemo", "Enter"]];

export const START_ORDER: Step[] = [
  ["Enter an order", "1", "Enter"],
  ["Find a customer", "", "Enter"],
  ["Page 1, more", "", "PageDown"],
  ["Page 2, more", "3", "Enter"],
];

/** The last line's item is looked up. */
export const TYPE_ORDER: Step[] = [
  ["New order", `po-17\t${typed(0, 8)}\t12312026`, "PageDown"],
  ["Page 2", typed(8, 16), "PageDown"],
  ["Page 3", `${typed(16, 19)}\t`, "F2"],
  ["Mooring line", "10", "Enter"],
  ["3002          Deck varnish", String(LINES[19].quantity), "F1"],
];

export const SAVE_AND_PRINT: Step[] = [[`Save the order of ${TOTAL}`, "", "F2"]];
