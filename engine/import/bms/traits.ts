/** What a field's operands say of its look and its rules, in a form's terms. */
import { quote } from "../../form/problem.ts";
import type { FieldItem, FieldType } from "../../form/schema.ts";
import type { Color, Video } from "../../look.ts";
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
    "type" | "protected" | "required" | "mustFill" | "justify" | "alwaysSend"
  >;
  readonly hasCursor: boolean;
}

const COLORS: Readonly<Record<string, Color | undefined>> = {
  DEFAULT: undefined,
  BLUE: "blue",
  RED: "red",
  PINK: "magenta",
  GREEN: "green",
  TURQUOISE: "cyan",
  YELLOW: "yellow",
  NEUTRAL: "white",
  WHITE: "white",
};

const HIGHLIGHTS: Readonly<Record<string, Video | undefined>> = {
  OFF: undefined,
  BLINK: "blink",
  REVERSE: "reverse",
  UNDERLINE: "underline",
};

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
  const justification = operands.knownWords("JUSTIFY", ["LEFT", "RIGHT", "BLANK"]);
  const isProtected = has("ASKIP") || has("PROT");
  return {
    look: { video, color },
    rules: {
      // On a protected field, NUM only makes the cursor skip it.
      type: typeOfPicture(operands) ?? (has("NUM") && !isProtected ? "numeric" : undefined),
      protected: isProtected,
      required: !isProtected && validation.includes("MUSTENTER"),
      mustFill: !isProtected && validation.includes("MUSTFILL"),
      justify: justification?.includes("RIGHT") ? "right" : undefined,
      alwaysSend: !isProtected && has("FSET"),
    },
    hasCursor: has("IC"),
  };
}

function typeOfPicture(operands: Operands): FieldType | undefined {
  const picture = operands.text("PICIN")?.toUpperCase();
  if (picture === undefined) return undefined;
  const symbols = picture.replace(/\(\d+\)/g, "");
  if (/^9+$/.test(symbols)) return "numeric";
  if (/^A+$/.test(symbols)) return "alpha-space";
  if (/^X+$/.test(symbols)) return undefined;
  const type = /^[9VP]+$/.test(symbols)
    ? "numeric"
    : /^[9VPSZ.,+-]+$/.test(symbols)
    ? "decimal"
    : undefined;
  operands.warn(
    operands.lineOf("PICIN"),
    `PICIN ${quote(picture)} gives the type ${type ?? "any"}; its scale and layout are left out`,
    "give the field a pattern, or check it in the application",
  );
  return type;
}
