/** Numbers as an author types them into the inspector. */

/** A file holds a number as a float, which keeps this many digits exactly. */
const MAX_DIGITS = 15;
const NUMBER = /^[+-]?(?=\.?\d)(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?$/;

/** Why a text is not wholly a number, if it is not. Commas may group the thousands. */
export function numberFault(text: string): string | undefined {
  if (!NUMBER.test(text.trim())) return "A number, such as -1,234.5";
  const digits = text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  const isExact = digits.length <= MAX_DIGITS && Number.isFinite(numberOf(text));
  return isExact ? undefined : `At most ${MAX_DIGITS} digits`;
}

export function numberOf(text: string): number {
  return Number(text.replaceAll(",", ""));
}
