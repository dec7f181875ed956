import { ASCII, CSI } from "../../../text/bytes.ts";
import { COMMON_EDIT_KEYS, editKeys, ENTER_KEYS } from "../../ansi/driver/keys.ts";
import type { Keyboard } from "../../character_mode.ts";
import type { KeyCode } from "../../conversation.ts";

const { ESC } = ASCII;

/** F1 to F8, with the strings that they have from the factory. */
export const LABELLED_KEYS: readonly KeyCode[] = [..."cdefghij"]
  .map((final, i) => ({ key: `F${i + 1}`, bytes: `${ESC}O${final}` }));

/** F9 to F14, which only the 98-key keyboard has. */
const FIXED_KEYS: readonly KeyCode[] = [..."opqrst"].flatMap((final, i) => {
  const key = `F${LABELLED_KEYS.length + 1 + i}`;
  return [
    { key, bytes: `${ESC}N${final}` },
    { key: `Shift+${key}`, bytes: `${ESC}N${final.toUpperCase()}` },
  ];
});

/** Prev and Next, shifted. */
const PAGING_KEYS: readonly KeyCode[] = [
  { key: "PageUp", bytes: `${CSI}V` },
  { key: "PageDown", bytes: `${CSI}U` },
];

const CLUSTER = {
  begin: `${ESC}9`,
  end: `${ESC}0`,
  previous: `${ESC}Ng`,
  next: `${ESC}Nh`,
  deleteChar: `${ESC}Nf`,
  inputMode: `${ESC}Nj`,
  clearLine: `${ESC}Oa`,
  refresh: `${ESC}Na`,
};
const CLEAR = `${CSI}2J`;
const RESET = `${ESC}c`;

export const KEYBOARD: Keyboard = {
  encoding: "ascii",
  reportsStatus: true,
  keys: [...ENTER_KEYS, ...LABELLED_KEYS, ...FIXED_KEYS, ...PAGING_KEYS],
  editKeys: [
    ...COMMON_EDIT_KEYS,
    ...editKeys({
      home: [CLUSTER.begin],
      end: [CLUSTER.end],
      previous: [CLUSTER.previous],
      next: [CLUSTER.next],
      delete: [ASCII.DEL, CLUSTER.deleteChar],
      insert: [CLUSTER.inputMode],
      erase: [CLUSTER.clearLine],
      redraw: [CLEAR, RESET, CLUSTER.refresh],
    }),
  ],
};
