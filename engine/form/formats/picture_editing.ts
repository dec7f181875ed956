/** A number through a picture, as COBOL's MOVE edits it, and back. */
import {
  type Decimal,
  decimal,
  isZero,
  readDecimal,
  readDigits,
  swapMarks,
  writeDecimal,
} from "./decimal.ts";
import { INSERTIONS, type Picture } from "./picture.ts";

/** What may stand around the digits: a sign and `$` in either order, and a trailing sign. */
const TRIMMINGS = /^([+-]?) *(\$?) *([+-]?)[ *]*([\d.,]+) *([+-]|CR|DB)?$/;

/** Undefined if the value is no number, or if the picture would have to cut it or drop its sign. */
export function editNumber(picture: Picture, value: string): string | undefined {
  const number = value.includes(",") ? undefined : readDecimal(value);
  if (!number || !holds(picture, number)) return undefined;
  return swapMarks(edit(picture, number), picture.decimalComma);
}

/** The value of a text as the picture shows it, or as an operator types it. */
export function readNumber(picture: Picture, text: string): string | undefined {
  const plain = swapMarks(text, picture.decimalComma).toUpperCase();
  // Only an inserted zero lets one text be read both ways, and then it means what it shows.
  const [first, second] = picture.symbols.includes("0")
    ? [readEdited, readTyped]
    : [readTyped, readEdited];
  const number = first(picture, plain) ?? second(picture, plain);
  return number && holds(picture, number) ? writeDecimal(number, picture.decimals) : undefined;
}

function holds({ sign, wholeDigits, decimals }: Picture, number: Decimal): boolean {
  return number.whole.length <= wholeDigits && number.fraction.length <= decimals &&
    (sign !== "" || !number.isNegative);
}

function edit(picture: Picture, number: Decimal): string {
  const { symbols, digitCells, suppressor, suppressFrom } = picture;
  if (isZero(number) && !symbols.includes("9")) {
    return suppressor === "*" ? symbols.replace(/[^.]/g, "*") : " ".repeat(symbols.length);
  }
  const cells = [...symbols].map((symbol) => fixedCell(symbol, number));
  if (picture.sign.length === 2) cells.splice(-2, 2, ...number.isNegative ? picture.sign : "  ");
  const digits = number.whole.padStart(picture.wholeDigits, "0") +
    number.fraction.padEnd(picture.decimals, "0");
  digitCells.forEach((cell, index) => cells[cell] = digits[index]);

  const isSpare = (cell: number): boolean =>
    symbols[cell] === suppressor
      ? cells[cell] === "0" || !digitCells.includes(cell)
      : INSERTIONS.includes(symbols[cell]);
  let end = suppressFrom;
  while (end < symbols.length && isSpare(end)) cells[end++] = suppressor === "*" ? "*" : " ";
  if (/[$+-]/.test(suppressor)) cells[end - 1] = fixedCell(suppressor, number);
  return cells.join("");
}

function fixedCell(symbol: string, { isNegative }: Decimal): string {
  if (symbol === "+") return isNegative ? "-" : "+";
  if (symbol === "-") return isNegative ? "-" : " ";
  return symbol === "B" ? " " : symbol;
}

/** A picture may group digits in a way of its own, as `99/99` does, which only this reading knows. */
function readEdited(picture: Picture, text: string): Decimal | undefined {
  const isNegative = /-|CR|DB/.test(text);
  for (let offset = 0; offset + text.length <= picture.width; offset++) {
    const digits = picture.digitCells.map((cell) => text[cell - offset]?.match(/\d/)?.[0] ?? "0");
    const fraction = digits.splice(picture.wholeDigits);
    const number = decimal(isNegative, digits.join(""), fraction.join(""));
    if (edit(picture, number).trim() === text) return number;
  }
  return undefined;
}

function readTyped(picture: Picture, text: string): Decimal | undefined {
  const [, first, currency, second, body = "", last = ""] = TRIMMINGS.exec(text) ?? [];
  const digits = readDigits(body);
  // `1.500` is refused by a picture of two decimals, since it may have meant 1500.
  if (!digits || digits[1].length > picture.decimals) return undefined;
  const sign = first + second + last;
  const isOwnSign = sign.length < 2 ? sign !== "-" || picture.sign !== "" : sign === picture.sign;
  const isForeign = (mark: string): boolean =>
    text.includes(mark) && !picture.symbols.includes(mark);
  if (!isOwnSign || isForeign("*") || (currency && isForeign("$"))) return undefined;
  return decimal(sign !== "" && sign !== "+", ...digits);
}
