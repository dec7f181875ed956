import * as fc from "fast-check";
import { parsePicture } from "../../engine/form/formats/picture.ts";

const source = fc.record({
  sign: fc.constantFrom("", "", "+#", "-#", "#+", "#-", "#CR", "#DB"),
  currency: fc.constantFrom("", "", "$"),
  suppressor: fc.constantFrom("Z", "Z", "*", "$", "+", "-"),
  suppressed: fc.nat(7),
  nines: fc.nat(4),
  decimals: fc.nat(4),
  suppressesDecimals: fc.boolean(),
  insertion: fc.constantFrom("", ",", ",", ",", "B", "/", "0"),
  group: fc.constantFrom(3, 3, 2),
}).map((parts) => {
  const { sign, currency, suppressor, suppressed, nines, decimals, insertion, group } = parts;
  const whole = (suppressor.repeat(suppressed) + "9".repeat(nines))
    .replace(new RegExp(`(?<=.)(?=(.{${group}})+$)`, "g"), insertion);
  const after = (parts.suppressesDecimals && nines === 0 ? suppressor : "9").repeat(decimals);
  return (sign || "#").replace("#", () => currency + whole + (after && `.${after}`));
});

/** A valid picture, and a number that it holds, written as a field's value is. */
export const picturesWithValues = source.map((text) => parsePicture(text))
  .filter((picture) => typeof picture !== "string")
  .chain((picture) => {
    const digit = fc.constantFrom(..."0000123456789");
    const { wholeDigits, decimals, sign } = picture;
    return fc.tuple(
      fc.string({ unit: digit, maxLength: wholeDigits }),
      fc.string({ unit: digit, maxLength: decimals }),
      fc.boolean(),
    ).map(([whole, fraction, isNegative]) => {
      const minus = isNegative && sign && /[1-9]/.test(whole + fraction) ? "-" : "";
      const after = decimals > 0 ? `.${fraction.padStart(decimals, "0")}` : "";
      return { picture, value: `${minus}${BigInt(whole)}${after}` };
    });
  });
