/** A look and a field's rules, as the order that starts a field. */
import { nameOfSlot, type Slot } from "../../../form/layout.ts";
import type { FieldItem } from "../../../form/schema.ts";
import { colorOf, type Look, PLAIN, videoOf, withColor } from "../../../look.ts";
import { ASCII, type ByteString, hex } from "../../../text/bytes.ts";
import type { Piece } from "../../pieces.ts";
import type { Profile } from "../profiles.ts";
import {
  biased,
  DATA,
  EXTENDED,
  FOREGROUND,
  lookOfVideoBits,
  REGISTER_COLORS,
  videoBitsOf,
} from "../protocol.ts";

/** What is left of a look on this model. */
export function shownLook(look: Look, { hasColor }: Profile): Look {
  return withColor(lookOfVideoBits(videoBitsOf(look)), hasColor ? colorOf(look) : undefined);
}

export function startProtected(look: Look, item: number): Piece {
  const bytes = startField(look, PROTECTED.data, PROTECTED.extended);
  return { bytes, note: `start a protected field, ${describeLook(look)}`, item };
}

export function startInput(slot: Slot, look: Look, type: number, profile: Profile): Piece {
  const { data, extended, traits } = inputAttributes(slot.field, type, profile);
  return {
    bytes: startField(look, data, extended),
    note: `start input field ${nameOfSlot(slot)}: ${[describeLook(look), ...traits].join(", ")}`,
    item: slot.item,
  };
}

export interface FieldAttributes {
  readonly data: number;
  readonly extended: number;
  /** What they say, in words. */
  readonly traits: readonly string[];
}

export const PROTECTED: FieldAttributes = {
  data: DATA.base | DATA.protected,
  extended: EXTENDED.base,
  traits: [],
};

export function inputAttributes(field: FieldItem, type: number, profile: Profile): FieldAttributes {
  const { alwaysSend, autoTab = true, upshift } = field;
  const upshifts = upshift && profile.series === "6530";
  return {
    data: DATA.base | type << DATA.typeShift | (alwaysSend ? DATA.modified : 0) |
      (autoTab ? 0 : DATA.noAutoTab),
    extended: EXTENDED.base | (upshifts ? EXTENDED.upshift : 0),
    traits: [
      type > 0 && (!field.chars && field.type || `data type ${type}`),
      upshifts && "upshifted",
      !autoTab && "no auto-tab",
      alwaysSend && "always sent",
    ].filter((trait) => typeof trait === "string"),
  };
}

/** The three orders that start a field. Each takes one more operand than the last. */
export const START_FIELD = {
  basic: ASCII.GS,
  extended: `${ASCII.ESC}[`,
  colored: `${ASCII.ESC}\``,
} as const;

/** The shortest of them that can say all of it. */
function startField(look: Look, data: number, extended: number): ByteString {
  const basic = biased(videoBitsOf(look)) + String.fromCharCode(data);
  const full = basic + String.fromCharCode(extended);
  if (colorOf(look)) return START_FIELD.colored + full + colorOperands(look);
  return extended === EXTENDED.base ? START_FIELD.basic + basic : START_FIELD.extended + full;
}

/** Empty for a look with no colour. */
export function colorOperands(look: Look): ByteString {
  const color = colorOf(look);
  if (!color) return "";
  // Text is bright unless it is dim, so a colour is one of the upper eight registers.
  return hex(1) + FOREGROUND + biased(REGISTER_COLORS.length + REGISTER_COLORS.indexOf(color));
}

function describeLook(look: Look): string {
  return look === PLAIN ? "plain" : [...videoOf(look), colorOf(look) ?? []].flat().join(" ");
}
