/** COBOL's numeric-edited pictures: which are valid, and what each position of one does. */
import { quote } from "../problem.ts";

/** The most that any COBOL's numbers hold. COBOL-85 stops at 18. */
export const MAX_DIGITS = 31;
const MAX_WIDTH = 80;

export interface Picture {
  readonly kind: "picture";
  /** As the form has it. */
  readonly source: string;
  /** Upper case, with its counts written out: one character a cell. */
  readonly symbols: string;
  readonly width: number;
  /** The cells that hold digits, from the left. The first of a floating symbol is not one. */
  readonly digitCells: readonly number[];
  /** How many digits stand before the point, and how many after. */
  readonly wholeDigits: number;
  readonly decimals: number;
  /** What marks a negative number; empty if the picture cannot show one. */
  readonly sign: "" | "+" | "-" | "CR" | "DB";
  /** What replaces leading zeros: `Z`, `*`, or a floating `$`, `+` or `-`. Empty if they show. */
  readonly suppressor: string;
  /** The cell where the replacing starts. It never passes the point. */
  readonly suppressFrom: number;
  /** Point and comma change places on the screen. `symbols` has them as written. */
  readonly decimalComma: boolean;
}

/** The simple insertion symbols, which show as themselves but for `B`, a space. */
export const INSERTIONS = ",B0/";

/** Gives the picture, or what is wrong with it. */
export function parsePicture(source: string, decimalComma = false): Picture | string {
  const symbols = source.length > MAX_WIDTH ? source : source.toUpperCase()
    .replace(/(.)\((0*[1-9]\d?)\)/g, (_, symbol: string, count: string) => symbol.repeat(+count));
  if (symbols.length > MAX_WIDTH) return `it is wider than ${MAX_WIDTH} cells`;
  const credit = /(CR|DB)$/.exec(symbols)?.[0] ?? "";
  const body = symbols.slice(0, symbols.length - credit.length);
  const stranger = /[^9Z*.,B0/+$-]/.exec(body)?.[0];
  if (stranger) return explainStranger(stranger);

  const floats = (symbol: string): boolean => body.indexOf(symbol) !== body.lastIndexOf(symbol);
  const suppressors = [..."Z*"].filter((symbol) => body.includes(symbol))
    .concat([..."$+-"].filter(floats));
  if (suppressors.length > 1) return `it has both ${suppressors[0]} and ${suppressors[1]}`;
  const signs = [..."+-"].filter((symbol) => body.includes(symbol)).concat(credit || []);
  if (signs.length > 1) return "it has more than one sign";
  const [suppressor = ""] = suppressors;
  const misplaced = explainOrder(body, suppressor);
  if (misplaced) return misplaced;

  const point = body.includes(".") ? body.indexOf(".") : body.length;
  const suppressFrom = suppressor ? Math.min(body.indexOf(suppressor), point) : symbols.length;
  const digitCells = [...body].flatMap((symbol, cell) => {
    const isFloatsHome = cell === suppressFrom && "$+-".includes(symbol);
    return symbol === "9" || (symbol === suppressor && !isFloatsHome) ? [cell] : [];
  });
  if (digitCells.length === 0) return "it has no place for a digit";
  if (digitCells.length > MAX_DIGITS) return `it has more than ${MAX_DIGITS} digits`;
  const wholeDigits = digitCells.filter((cell) => cell < point).length;
  return {
    kind: "picture",
    source,
    symbols,
    width: symbols.length,
    digitCells,
    wholeDigits,
    decimals: digitCells.length - wholeDigits,
    sign: (signs[0] ?? "") as Picture["sign"],
    suppressor,
    suppressFrom,
    decimalComma,
  };
}

function explainStranger(symbol: string): string {
  if (symbol === "V") return "V shows nothing, so write a point in its place";
  if (symbol === "S") return "S shows nothing, so write - in its place";
  if (symbol === "(") return "a count is from 1 to 99 and follows its symbol, as in 9(5)";
  return `${quote(symbol)} is none of 9 Z * . , B 0 / + - $, nor a final CR or DB`;
}

function explainOrder(body: string, suppressor: string): string | undefined {
  // Every way of suppressing zeros follows the rules of Z.
  const plain = suppressor ? body.replaceAll(suppressor, "Z") : body;
  const number = plain.replace(/^[+-]?\$?|[+-]$/g, "");
  if (/[+-]/.test(number)) return "a single sign stands first or last";
  if (number.includes("$")) return "a single $ stands first, or after the sign";
  if (/\..*\./.test(number)) return "it has more than one point";
  if (/9.*Z/.test(number)) return `${suppressor} cannot follow a 9`;
  if (/\..*Z.*9/.test(number)) return `${suppressor} after the point cannot be followed by a 9`;
  const startsLate = "$+-".includes(suppressor) && /^[^Z]*\..*Z/.test(number);
  return startsLate ? `a floating ${suppressor} starts before the point` : undefined;
}
