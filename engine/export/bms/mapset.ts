/** The macros of a mapset that holds one map. */
import { COLORS, HIGHLIGHTS } from "../../bms/words.ts";
import { textOf } from "../../form/field_text.ts";
import { inputsOf, placeOf, type Slot } from "../../form/layout.ts";
import type { Field } from "../../form/schema.ts";
import { BOLD, colorOf, INVISIBLE, type Look, videoOf } from "../../look.ts";
import { initialOf } from "../../session/values.ts";
import type { Model } from "../../terminals/model.ts";
import { hex } from "../../text/bytes.ts";
import { isAscii, type Repertoire } from "../../text/cells.ts";
import { EBCDIC_SPACE, ebcdicPage } from "../../text/ebcdic.ts";
import { GENERATED, titleOf } from "../comments.ts";
import { warningText } from "../warnings.ts";
import { comment, type Operands, quoted, statement } from "./assembler.ts";
import type { BmsMap, LabelledField } from "./map.ts";
import { rulesInMap } from "./rules.ts";

/** Each field of the copybook has a byte for each of these. */
const EXTENDED_ATTRIBUTES = ["COLOR", "PS", "HILIGHT", "VALIDN"];

/** Code pages 037 and 1047 disagree on these, and a transfer may use either. */
const UNSETTLED = /[[\]^]/;

export function mapsetText(map: BmsMap): string {
  const { name, layout, model, screen, fields, warnings } = map;
  const cursor = inputsOf(layout)[0];
  return [
    ...comment(GENERATED),
    ...comment(titleOf(layout.form, model)),
    ...warnings.flatMap((warning) => comment(warningText(warning))),
    ...statement(name, "DFHMSD", {
      TYPE: "&SYSPARM",
      MODE: "INOUT",
      LANG: "COBOL",
      STORAGE: "AUTO",
      TIOAPFX: "YES",
      CTRL: "FREEKB",
      DSATTS: EXTENDED_ATTRIBUTES,
      MAPATTS: EXTENDED_ATTRIBUTES,
    }),
    ...statement(name, "DFHMDI", { SIZE: `(${screen.rows},${screen.cols})`, LINE: 1, COLUMN: 1 }),
    ...fields.flatMap((field) => statement(field.label, "DFHMDF", operandsOf(field, map, cursor))),
    ...statement("", "DFHMSD", { TYPE: "FINAL" }),
    ...statement("", "END"),
    "",
  ].join("\n");
}

function operandsOf(field: LabelledField, { screen, model }: BmsMap, cursor?: Slot): Operands {
  const { slot, look } = field;
  const { row, col } = placeOf(field.start - 1, screen.cols);
  const rules = slot && rulesInMap(slot.field);
  const isInput = slot?.protected === false;
  const hasColor = model.driver.features().color.level === "native";
  return {
    POS: `(${row},${col})`,
    LENGTH: field.length,
    ATTRB: [
      isInput ? "UNPROT" : field.holdsCursor ? "PROT" : "ASKIP",
      ...rules?.attributes ?? [],
      intensityOf(look),
      ...isInput && slot.field.alwaysSend ? ["FSET"] : [],
      ...isInput && slot === cursor ? ["IC"] : [],
    ],
    COLOR: wordFor(COLORS, (color) => hasColor && color === colorOf(look)),
    HILIGHT: wordFor(HIGHLIGHTS, (video) => videoOf(look).includes(video)),
    OCCURS: field.occurs,
    VALIDN: rules?.validations,
    JUSTIFY: slot && justificationOf(slot.field, rules!.attributes.includes("NUM")),
    PICIN: rules?.picin && quoted(rules.picin),
    PICOUT: rules?.picout && quoted(rules.picout),
    ...initialOperand(slot ? initialText(slot, model.driver.carries) : field.text, model),
  };
}

function intensityOf(look: Look): string {
  return look & INVISIBLE ? "DRK" : look & BOLD ? "BRT" : "NORM";
}

function wordFor<T>(
  words: Readonly<Record<string, T | undefined>>,
  fits: (meaning: T) => boolean,
): string | undefined {
  return Object.entries(words).find(([, meaning]) => meaning !== undefined && fits(meaning))?.[0];
}

/** Unless it is told otherwise, BMS moves a numeric field to the right and fills it with zeros. */
function justificationOf({ justify, zeroFill }: Field, isNumeric: boolean): string[] {
  if (zeroFill) return ["RIGHT", "ZERO"];
  if (justify === "right") return ["RIGHT", "BLANK"];
  return isNumeric ? ["LEFT", "BLANK"] : [];
}

/** An empty mask that has a fill shows its fixed characters, since no program will draw them. */
function initialText(slot: Slot, carries: Repertoire): string {
  const { mask, fill } = slot.field;
  const value = initialOf(slot);
  if (value === "" && mask !== undefined && fill !== undefined) {
    return mask.replace(/\\(.)|[9AX]/g, (_, fixed?: string) => fixed ?? fill);
  }
  return textOf({ ...slot.field, zeroFill: false }, value, carries);
}

/** Text that a transfer to the host might spoil goes as its codes. */
function initialOperand(text: string, { line }: Model): Operands {
  if (text === "") return {};
  if ([...text].every(isAscii) && !UNSETTLED.test(text)) return { INITIAL: quoted(text) };
  const page = ebcdicPage(line.codePage);
  return { XINIT: [...text].map((one) => hex(page.byteOf(one) ?? EBCDIC_SPACE)).join("") };
}
