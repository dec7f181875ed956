/** A form's keys on a 3270's keyboard, where PF13 to PF24 are the shifted PF1 to PF12. */
import { impossible, native, type Support } from "../../../form/features.ts";
import type { Layout } from "../../../form/layout.ts";

const SHIFTED_KEYS = 12;

export const KEY_NAMES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    Array.from({ length: SHIFTED_KEYS }, (_, i) => [`Shift+F${i + 1}`, `F${SHIFTED_KEYS + i + 1}`]),
  ),
  PageUp: "F7",
  PageDown: "F8",
};

export function nameOnKeyboard(formKey: string): string {
  return KEY_NAMES[formKey] ?? formKey;
}

/** The form's name for a key of the terminal. */
export function nameInForm(key: string, { keys }: Layout): string {
  return keys.find((one) => nameOnKeyboard(one.key) === key)?.key ?? key;
}

export function keySupport(key: string): Support {
  if (key in KEY_NAMES) return native(`it is ${KEY_NAMES[key]}`);
  return key.startsWith("Shift+") ? impossible("use one of F1 to F24") : native();
}
