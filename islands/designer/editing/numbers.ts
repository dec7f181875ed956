/** Numbers as an author types them into the inspector. */
import type { Form } from "../../../engine/form/schema.ts";

type Notation = Pick<Form, "decimalComma">;

/** A file holds a number as a float, which keeps this many digits exactly. */
const MAX_DIGITS = 15;
const NUMBER = /^[+-]?(?=\.?\d)(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?$/;

/** Why a text is not wholly a number, if it is not. Commas may group the thousands. */
export function numberFault(text: string, form: Notation = {}): string | undefined {
  if (!NUMBER.test(inNotationOf(form, text.trim()))) {
    return `A number, such as ${inNotationOf(form, "-1,234.5")}`;
  }
  const digits = text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  const isExact = digits.length <= MAX_DIGITS && Number.isFinite(numberOf(text, form));
  return isExact ? undefined : `At most ${MAX_DIGITS} digits`;
}

export function numberOf(text: string, form: Notation = {}): number {
  return Number(inNotationOf(form, text).replaceAll(",", ""));
}

/** Swaps points and commas for a form with a decimal comma. Doing it twice gives the text back. */
export function inNotationOf({ decimalComma }: Notation, text: string): string {
  return decimalComma ? text.replace(/[.,]/g, (mark) => mark === "." ? "," : ".") : text;
}
