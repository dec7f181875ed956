/** The pictures of the data items that exports declare. */
import type { NumberShape } from "./data_picture.ts";

/** The most digits that a number of COBOL-85, or of SCREEN COBOL, has. */
export const MAX_DIGITS = 18;

/** `S9(5)V99` */
export function numberPicture({ whole, decimals, isSigned }: NumberShape): string {
  const fraction = decimals > 2
    ? `V9(${decimals})`
    : decimals > 0
    ? "V" + "9".repeat(decimals)
    : "";
  return (isSigned ? "S" : "") + (whole > 0 ? `9(${whole})` : "") + fraction;
}

/** Writes a picture of one symbol, and any long run within one, with a count: `X(8)`, `99/9(6)`. */
export function shortPicture(symbols: string): string {
  return symbols.replace(/^(.)\1*$|(.)\2{4,}/g, (run) => `${run[0]}(${run.length})`);
}
