/** The check digits of bank cards (Luhn), of barcodes (GS1) and of bank accounts (ISO 13616). */
import type { CheckDigit } from "./schema.ts";

const IBAN = /^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/;
const IBAN_MODULUS = 97;
/** In an IBAN's sum, A counts as 10 and Z as 35. */
const IBAN_RADIX = 36;

const SCHEMES: Readonly<Record<CheckDigit, (code: string) => boolean>> = {
  luhn: (code) => sumsToTens(code, (digit) => digit * 2 - (digit > 4 ? 9 : 0)),
  gs1: (code) => sumsToTens(code, (digit) => digit * 3),
  iban(code): boolean {
    if (!IBAN.test(code)) return false;
    const digits = [...code.slice(4) + code.slice(0, 4)].map((one) => parseInt(one, IBAN_RADIX));
    return digits.reduce((rest, next) => (rest * (next > 9 ? 100 : 10) + next) % IBAN_MODULUS) ===
      1;
  },
};

/** Spaces, with which such numbers are printed, do not count. Nor does letter case. */
export function passesCheckDigit(scheme: CheckDigit, value: string): boolean {
  return SCHEMES[scheme](value.replaceAll(" ", "").replace(/[a-z]/g, (one) => one.toUpperCase()));
}

/** `weigh` is for every second digit, counting from the check digit at the right. */
function sumsToTens(code: string, weigh: (digit: number) => number): boolean {
  if (!/^\d{2,}$/.test(code)) return false;
  const digits = [...code].reverse().map(Number);
  return digits.reduce((sum, digit, place) => sum + (place % 2 ? weigh(digit) : digit)) % 10 === 0;
}
