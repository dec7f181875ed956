/** What a field's operands say of its look and its rules, in a form's terms. */
import { COLORS, HIGHLIGHTS } from "../../bms/words.ts";
import type { FieldItem } from "../../form/schema.ts";
import type { Color, Video } from "../../look.ts";
import { type Pictures, readPictures } from "./content.ts";
import type { Operands } from "./operands.ts";

/** What a mapset or a map may say for all of its fields. */
export interface Defaults {
  readonly color?: Color;
  readonly highlight?: Video;
  readonly validation?: readonly string[];
}

export interface Traits {
  readonly look: Pick<FieldItem, "video" | "color">;
  readonly rules: Pick<
    FieldItem,
    "type" | "protected" | "required" | "mustFill" | "justify" | "zeroFill" | "alwaysSend"
  >;
  readonly pictures: Pictures;
  readonly hasCursor: boolean;
}

type Justification = Pick<FieldItem, "justify" | "zeroFill">;

const ATTRIBUTES = ["ASKIP", "PROT", "UNPROT", "NUM", "BRT", "NORM", "DRK", "IC", "FSET"];

export function readDefaults(operands: Operands, outer: Defaults): Defaults {
  const color = operands.knownWords("COLOR", Object.keys(COLORS))?.[0];
  const highlight = operands.knownWords("HILIGHT", Object.keys(HIGHLIGHTS))?.[0];
  return {
    color: color ? COLORS[color] : outer.color,
    highlight: highlight ? HIGHLIGHTS[highlight] : outer.highlight,
    validation: operands.knownWords("VALIDN", ["MUSTFILL", "MUSTENTER"]) ?? outer.validation,
  };
}

export function readTraits(operands: Operands, defaults: Defaults): Traits {
  const { color, highlight, validation = [] } = readDefaults(operands, defaults);
  // With no ATTRB a field is skipped; with one, it is open unless that says otherwise.
  const attributes = operands.knownWords("ATTRB", ATTRIBUTES) ?? ["ASKIP"];
  const has = (attribute: string): boolean => attributes.includes(attribute);
  const intensity: Video | undefined = has("DRK") ? "invisible" : has("BRT") ? "bold" : undefined;
  const video = [intensity, highlight].filter((one) => one !== undefined);
  const isProtected = has("ASKIP") || has("PROT");
  // On a protected field, NUM only makes the cursor skip it.
  const isNumeric = has("NUM") && !isProtected;
  const { justify, zeroFill } = justificationOf(operands, isNumeric);
  const pictures = readPictures(operands);
  return {
    look: { video, color },
    pictures,
    rules: {
      type: pictures.type ?? (isNumeric ? "numeric" : undefined),
      protected: isProtected,
      required: !isProtected && validation.includes("MUSTENTER"),
      mustFill: !isProtected && validation.includes("MUSTFILL"),
      justify,
      // BMS pads what it receives, and never what the program sends.
      zeroFill: !isProtected && zeroFill,
      alwaysSend: !isProtected && has("FSET"),
    },
    hasCursor: has("IC"),
  };
}

/** RIGHT and ZERO each imply the other, and NUM implies both, unless JUSTIFY says otherwise. */
function justificationOf(operands: Operands, isNumeric: boolean): Justification {
  const words = operands.knownWords("JUSTIFY", ["LEFT", "RIGHT", "BLANK", "ZERO"]) ?? [];
  const has = (word: string): boolean => words.includes(word);
  const isRight = words.length === 0 ? isNumeric : has("RIGHT") || (has("ZERO") && !has("LEFT"));
  if (has("LEFT") && has("ZERO")) {
    operands.report("JUSTIFY", "loses its zeros, since a form puts them only before a value");
  }
  return { justify: isRight ? "right" : undefined, zeroFill: isRight && !has("BLANK") };
}
