/** What a field holds, in an author's words, and keeping its format and its length in step. */
import { FORMAT_PROPERTIES, formatOf } from "../../../engine/form/formats/format.ts";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import type { FieldItem } from "../../../engine/form/schema.ts";

export const FIELD_KINDS = [
  "Text",
  "Number",
  "Money",
  "Date",
  "Phone",
  "Password",
  "Barcode",
  "Custom",
] as const;

export type FieldKind = typeof FIELD_KINDS[number];
export type FormatProperty = typeof FORMAT_PROPERTIES[number];

export const FORMAT_EXAMPLES: Readonly<Record<FormatProperty, readonly string[]>> = {
  picture: ["$$$,$$9.99", "ZZ,ZZ9.99CR", "ZZZZ9", "---,--9.99", "**,**9.99"],
  date: ["DD/MM/YYYY", "MM/DD/YYYY", "YYYY-MM-DD", "DD-MON-YYYY", "DD/MM/YY", "MM/YY"],
  mask: ["(999) 999-9999", "999-999-9999", "99999 999999", "AA-9999"],
};

const NO_FORMAT = { picture: undefined, date: undefined, mask: undefined };
const PHONE = /^[ ()+.-]*(9[ ()+.-]*){7,15}$/;
/** A picture's sign or currency, the digits and commas before its point, and the rest. */
const PICTURE = /^([+-]?\$(?!\$)|[+-](?![+-]))?([$+*Z9,-]*[$*Z9]|[+,-]+)(.*)$/;

export function kindOf(field: FieldItem): FieldKind {
  const { picture, mask, type = "any" } = field;
  if (picture !== undefined) return /\$|\.99(?!9)/.test(picture) ? "Money" : "Number";
  if (field.date !== undefined) return "Date";
  if (mask !== undefined) return PHONE.test(mask) ? "Phone" : "Custom";
  if (field.video?.includes("invisible")) return "Password";
  if (field.scan) return "Barcode";
  if (field.chars !== undefined || field.pattern !== undefined) return "Custom";
  return type === "numeric" || type === "decimal" ? "Number" : "Text";
}

/** Takes off what made the field of another kind. A number keeps the field's length if it can. */
export function withKind(field: FieldItem, kind: FieldKind): ItemEdit {
  if (kind === "Custom" || kind === kindOf(field)) return {};
  const video = field.video?.filter((name) => name !== "invisible") ?? [];
  const plain = { ...NO_FORMAT, type: undefined, chars: undefined, scan: undefined, video };
  const asNumber = (picture: string): ItemEdit =>
    withFormat(field, "picture", pictureOfWidth(picture, field.length) ?? picture);
  const edits: Record<typeof kind, ItemEdit> = {
    Text: { pattern: undefined },
    Number: asNumber("ZZZZ9"),
    Money: asNumber(FORMAT_EXAMPLES.picture[0]),
    Date: { ...withFormat(field, "date", FORMAT_EXAMPLES.date[0]), range: undefined },
    Phone: withFormat(field, "mask", FORMAT_EXAMPLES.mask[0]),
    Password: { video: [...video, "invisible"] },
    Barcode: { scan: true },
  };
  return { ...plain, ...edits[kind] };
}

/** Sets the field's one format, and the length that it shows. An empty one takes it off. */
export function withFormat(field: FieldItem, property: FormatProperty, source: string): ItemEdit {
  if (source === "") return { [property]: undefined };
  const edit = { ...NO_FORMAT, [property]: source };
  return { ...edit, length: formatOf({ ...field, ...edit })?.width ?? field.length };
}

/** A picture gains or loses digits to suit. Undefined for a length that its format cannot show. */
export function withLength(field: FieldItem, length: number): ItemEdit | undefined {
  const format = formatOf(field);
  if (!format || format.width === length) return { length };
  const picture = field.picture && pictureOfWidth(field.picture, length);
  return picture ? { picture, length } : undefined;
}

function pictureOfWidth(source: string, width: number): string | undefined {
  const spelled = source.toUpperCase().replace(/(.)\((\d\d?)\)/g, (_, one, n) => one.repeat(+n));
  const [, sign = "", digits, rest] = PICTURE.exec(spelled) ?? [];
  const count = width - sign.length - (rest?.length ?? width);
  if (count < 1) return undefined;
  const symbolAt = (fromRight: number): string =>
    digits.at(-1 - fromRight) ?? (digits.includes(",") && fromRight % 4 === 3 ? "," : digits[0]);
  const resized = Array.from({ length: count }, (_, index) => symbolAt(count - 1 - index)).join("");
  const picture = sign + resized.replace(/^,/, () => digits[0]) + rest;
  const probe: FieldItem = { kind: "field", name: "", row: 1, col: 1, length: width, picture };
  return formatOf(probe)?.width === width ? picture : undefined;
}
