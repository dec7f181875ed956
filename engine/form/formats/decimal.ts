/** Exact decimal numbers. No amount ever passes through a float. */

export interface Decimal {
  /** Never true of zero. */
  readonly isNegative: boolean;
  /** The digits before the point, without leading zeros. */
  readonly whole: string;
  /** The digits after the point, without trailing zeros. */
  readonly fraction: string;
}

/** A comma stands only between groups of three, and never after a leading zero as in `0,500`. */
const DIGITS = /^([1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(\d*))?$/;

export function decimal(isNegative: boolean, whole: string, fraction = ""): Decimal {
  let end = fraction.length;
  while (fraction[end - 1] === "0") end--;
  const digits = { whole: whole.replace(/^0+/, ""), fraction: fraction.slice(0, end) };
  return { isNegative: isNegative && digits.whole + digits.fraction !== "", ...digits };
}

export function isZero({ whole, fraction }: Decimal): boolean {
  return whole === "" && fraction === "";
}

/** The digits on each side of the point of a well-formed number that has no sign. */
export function readDigits(text: string): [whole: string, fraction: string] | undefined {
  const [, whole = "", fraction = ""] = DIGITS.exec(text) ?? [];
  return whole + fraction === "" ? undefined : [whole.replaceAll(",", ""), fraction];
}

/** Reads a number as people write it. The sign may trail, as it does in COBOL's pictures. */
export function readDecimal(text: string): Decimal | undefined {
  const trimmed = text.trim();
  const sign = /^[+-]|[+-]$/.exec(trimmed)?.[0] ?? "";
  const unsigned = trimmed.startsWith(sign) ? trimmed.slice(sign.length) : trimmed.slice(0, -1);
  const digits = readDigits(unsigned.trim());
  return digits && decimal(sign === "-", ...digits);
}

/** The number as its JSON wrote it: `0.1` is one tenth, and `1e21` has all its zeros. */
export function decimalOf(number: number): Decimal {
  const [mantissa, exponent] = Math.abs(number).toExponential().split("e");
  const point = Number(exponent) + 1;
  const digits = "0".repeat(Math.max(0, -point)) + mantissa.replace(".", "").padEnd(point, "0");
  const wholeLength = Math.max(0, point);
  return decimal(number < 0, digits.slice(0, wholeLength), digits.slice(wholeLength));
}

/** Below zero if `a` is the less, zero if they are equal, and otherwise above. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.isNegative !== b.isNegative) return a.isNegative ? -1 : 1;
  const [left, right] = [a, b].map(({ whole, fraction }) => whole + fraction);
  const bySize = a.whole.length - b.whole.length || Number(left > right) - Number(left < right);
  return a.isNegative ? -bySize : bySize;
}

/** `-1234.50`: no grouping, and at least `decimals` digits after the point. */
export function writeDecimal({ isNegative, whole, fraction }: Decimal, decimals = 0): string {
  const after = fraction.padEnd(decimals, "0");
  return `${isNegative ? "-" : ""}${whole || "0"}${after && `.${after}`}`;
}

/** `-1,234.50`, for a message. */
export function writeGrouped(number: Decimal, decimals: number): string {
  const whole = number.whole.replace(/\B(?=(\d{3})+$)/g, ",");
  return writeDecimal({ ...number, whole }, decimals);
}

/** Turns a text with a decimal point into one with a decimal comma, or back, if `decimalComma`. */
export function swapMarks(text: string, decimalComma: boolean | undefined): string {
  return decimalComma ? text.replace(/[.,]/g, (mark) => mark === "." ? "," : ".") : text;
}
