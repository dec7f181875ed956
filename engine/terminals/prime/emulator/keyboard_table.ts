/** Load Keyboard Table, as far as it can be had without the lost figure that numbers the keys. */
import { type ByteString, toBytes } from "../../../text/bytes.ts";
import { NOTICE, type Pt250Terminal } from "./terminal.ts";

const KEY_POSITIONS = 115;
const CHECKSUM_MODULUS = 128;

/** The two numbers that the manual's example gives away. */
const KEY_NUMBERS: ReadonlyMap<number, string> = new Map([[94, "ScrollLock"], [108, "Home"]]);

/** What each of the functions that are on no key types. */
const SPARE_FUNCTIONS: ReadonlyMap<number, string> = new Map([
  [37, "00"],
  ...[..."0123456789+-", ""].map((text, index) => [KEY_POSITIONS + index, text] as const),
]);

/** A table that is not sound brings the default one back. */
export function loadKeyboardTable(terminal: Pt250Terminal, text: ByteString): void {
  const table = toBytes(text);
  const sum = table.reduce((sum, byte) => sum + byte, 0);
  const isSound = table.length === KEY_POSITIONS + 1 && sum % CHECKSUM_MODULUS === 0;
  terminal.settings.keyboardTable = isSound ? table : undefined;
  terminal.sendNotice(isSound ? NOTICE.tableLoaded : NOTICE.tableRefused);
}

/** The key, modifiers and all, whose work a key now does; or the text that it types. */
export function functionOf(
  { settings }: Pt250Terminal,
  key: string,
): { key: string } | { text: string } {
  const [position, name] = [...KEY_NUMBERS].find(([, name]) => key.endsWith(name)) ?? [];
  if (!position || !name || !settings.keyboardTable) return { key };
  const number = settings.keyboardTable[position];
  const text = SPARE_FUNCTIONS.get(number);
  return text === undefined
    ? { key: key.replace(name, KEY_NUMBERS.get(number) ?? name) }
    : { text };
}
