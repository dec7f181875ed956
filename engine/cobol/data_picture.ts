/** The PICTURE of a data item, and the picture or mask with which a field shows such an item. */
import { parsePicture } from "../form/formats/picture.ts";

export interface NumberShape {
  /** How many digits stand before the point, and how many after. */
  readonly whole: number;
  readonly decimals: number;
  readonly isSigned: boolean;
}

export type DataPicture =
  | { readonly kind: "text"; readonly length: number; readonly isAlphabetic: boolean }
  | { readonly kind: "number" } & NumberShape
  /** Edited items, whose pictures a field can have as they are. */
  | { readonly kind: "picture" | "mask"; readonly length: number; readonly source: string };

const SYMBOL = /(.)(?:\((\d{1,9})\))?/g;
/** More than any number or edited item has. Only plain text is longer. */
const MAX_SYMBOLS = 255;

/** Undefined if it is no picture, or one that no field can show. */
export function readDataPicture(picture: string): DataPicture | undefined {
  const source = picture.toUpperCase();
  const runs = [...source.matchAll(SYMBOL)]
    .map(([, symbol, count = "1"]) => ({ symbol, count: Number(count) }));
  const length = runs.reduce((sum, { count }) => sum + count, 0);
  const kinds = runs.map(({ symbol }) => symbol).join("");
  if (length === 0) return undefined;
  if (/^[XA9NG]+$/.test(kinds) && /[^9]/.test(kinds)) {
    return { kind: "text", length, isAlphabetic: /^A+$/.test(kinds) };
  }
  if (length > MAX_SYMBOLS) return undefined;
  const symbols = runs.map(({ symbol, count }) => symbol.repeat(count)).join("");
  if (/[XA]/.test(symbols)) {
    const mask = symbols.replaceAll("B", " ");
    return /^[XA9 0/-]+$/.test(mask) ? { kind: "mask", length, source: mask } : undefined;
  }
  return numberOf(symbols) ?? editedOf(source.replace("V", "."));
}

/** A P is a digit that is not stored. Tandem's DDL lets the sign trail, and has T for a signed digit. */
function numberOf(symbols: string): DataPicture | undefined {
  const digits = symbols.replace(/^S|S$/, "").replace(/^T|T$/, "9").replace(/^P/, "VP");
  const [, whole, decimals = ""] = /^([9P]*)(?:V([9P]*))?$/.exec(digits) ?? [];
  if (whole === undefined || !digits.includes("9")) return undefined;
  const isSigned = /[ST]/.test(symbols);
  return { kind: "number", whole: whole.length, decimals: decimals.length, isSigned };
}

function editedOf(source: string): DataPicture | undefined {
  const picture = parsePicture(source);
  return typeof picture === "string"
    ? undefined
    : { kind: "picture", length: picture.width, source };
}

/** With its point and sign shown and no leading zeros: `ZZ9.99-`, or grouped, `Z,ZZ9.99-`. */
export function pictureFor({ whole, decimals, isSigned }: NumberShape, isGrouped = false): string {
  const digits = whole > 0 ? `${"Z".repeat(whole - 1)}9` : "";
  const fraction = decimals > 0 ? `.${"9".repeat(decimals)}` : "";
  return (isGrouped ? digits.replace(/(?<=.)(?=(?:...)+$)/g, ",") : digits) + fraction +
    (isSigned ? "-" : "");
}
