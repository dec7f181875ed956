/** What a field's pictures and initial text say of the value that it holds. */
import { pictureFor, readDataPicture } from "../../cobol/data_picture.ts";
import { textOf, trimPadding, valueOf } from "../../form/field_text.ts";
import { drawnFields } from "../../form/formats/drawn_field.ts";
import { formatOf } from "../../form/formats/format.ts";
import { quote } from "../../form/problem.ts";
import { brokenRule } from "../../form/rules.ts";
import type { FieldItem } from "../../form/schema.ts";
import type { Operands } from "./operands.ts";

export interface Pictures {
  readonly type?: FieldItem["type"];
  /** How the value is shown, and the cells that this takes. */
  readonly format?: Pick<FieldItem, "picture" | "mask" | "length">;
  /** How many cells the pictures take in the map, where a point or a sign may take none. */
  readonly width?: number;
}

/** PICOUT says how a value looks. PICIN may only say what it is made of. */
export function readPictures(operands: Operands): Pictures {
  return { ...pictureIn(operands, "PICIN"), ...pictureIn(operands, "PICOUT") };
}

function pictureIn(operands: Operands, keyword: string): Pictures {
  const source = operands.text(keyword);
  if (source === undefined) return {};
  const picture = readDataPicture(source);
  switch (picture?.kind) {
    case "text":
      return { width: picture.length, ...picture.isAlphabetic && { type: "alpha-space" } };
    case "number": {
      const width = picture.whole + picture.decimals;
      if (picture.decimals === 0 && !picture.isSigned) return { width, type: "numeric" };
      const shown = pictureFor(picture);
      return { width, type: "numeric", format: { picture: shown, length: shown.length } };
    }
    case "picture":
    case "mask": {
      const { kind, length, source } = picture;
      return { width: length, format: { [kind]: source, length } };
    }
  }
  operands.report(keyword, "is left out, since it is no picture that a field can have");
  return {};
}

/** A run of one of these, in a field that takes input, shows the operator how long the field is. */
const FILL = /(?:_+|^\.{2,})$/;

/**
 * Gives a field its format, fill and initial value. `field.initial` is the text in its cells, and
 * `room` is how many cells it could have before it met the next field.
 */
export function withContent(
  field: FieldItem,
  { format }: Pictures,
  room: number,
  warn: (cause: string) => void,
): FieldItem {
  const drawn = field.protected ? undefined : drawnFormatOf(field);
  if (drawn) return { ...asTyped(field, format ?? drawn, room, warn), initial: "", fill: "_" };
  const filled = field.protected ? field : withFill(field);
  return format ? withValue(asTyped(filled, format, room, warn), warn) : filled;
}

/** `__/__/____` does not say whether the day or the month comes first, so a date is only a mask. */
function drawnFormatOf({ initial, length }: FieldItem): Pictures["format"] {
  const [{ field } = {}] = drawnFields(String(initial));
  if (field?.length !== length || !/[^_]/.test(String(initial))) return undefined;
  const { date, picture, mask = date?.replace("MON", "AAA").replace(/[YMD]/g, "9") } = field;
  return { picture, mask, length };
}

function withFill(field: FieldItem): FieldItem {
  const text = String(field.initial);
  const run = FILL.exec(text)?.[0];
  if (!run) return field;
  const fill = field.video?.includes("invisible") ? undefined : run[0];
  return { ...field, initial: trimPadding(text.slice(0, -run.length)), fill };
}

function asTyped(
  field: FieldItem,
  format: NonNullable<Pictures["format"]>,
  room: number,
  warn: (cause: string) => void,
): FieldItem {
  const source = quote(format.picture ?? format.mask!, 40);
  if (format.length > room) {
    warn(`has no room for the picture ${source}, so its value is the characters as they are typed`);
    return field;
  }
  if (format.length > field.length) {
    warn(`grows from ${field.length} to ${format.length} cells, to show the picture ${source}`);
  }
  const { type: _type, justify: _justify, zeroFill: _zeroFill, mustFill: _mustFill, ...rest } =
    field;
  // A point among the fill would be part of a number.
  return { ...rest, ...format, fill: format.picture && field.fill === "." ? "_" : field.fill };
}

/** A typed field starts with a value, where the map has the text that shows it. */
function withValue(field: FieldItem, warn: (cause: string) => void): FieldItem {
  const text = String(field.initial);
  if (text === "" || !formatOf(field)) return field;
  const initial = valueOf(field, text);
  if (!brokenRule(field, text) && !textOf(field, initial).includes("#")) {
    return { ...field, initial };
  }
  warn(`loses its initial text ${quote(text)}, which does not fit its picture`);
  return { ...field, initial: "" };
}
