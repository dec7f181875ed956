/** A look and a field's rules, as the order that starts a field. */
import { nameOfSlot, type Slot } from "../../../form/layout.ts";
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
  const bytes = startField(look, DATA.base | DATA.protected, EXTENDED.base);
  return { bytes, note: `start a protected field, ${describeLook(look)}`, item };
}

export function startInput(slot: Slot, look: Look, type: number, profile: Profile): Piece {
  const { alwaysSend, autoTab = true, upshift, chars } = slot.field;
  const data = DATA.base | type << DATA.typeShift | (alwaysSend ? DATA.modified : 0) |
    (autoTab ? 0 : DATA.noAutoTab);
  const upshifts = upshift && profile.series === "6530";
  const traits = [
    describeLook(look),
    type > 0 && (chars ? `data type ${type}` : slot.field.type),
    upshifts && "upshifted",
    !autoTab && "no auto-tab",
    alwaysSend && "always sent",
  ];
  return {
    bytes: startField(look, data, EXTENDED.base | (upshifts ? EXTENDED.upshift : 0)),
    note: `start input field ${nameOfSlot(slot)}: ${traits.filter(Boolean).join(", ")}`,
    item: slot.item,
  };
}

/** The shortest of the three orders that can say all of it. */
function startField(look: Look, data: number, extended: number): ByteString {
  const basic = biased(videoBitsOf(look)) + String.fromCharCode(data);
  const full = basic + String.fromCharCode(extended);
  const color = colorOf(look);
  if (!color) return extended === EXTENDED.base ? ASCII.GS + basic : `${ASCII.ESC}[${full}`;
  // Text is bright unless it is dim, so a colour is one of the upper eight registers.
  const register = REGISTER_COLORS.length + REGISTER_COLORS.indexOf(color);
  return `${ASCII.ESC}\`${full}${hex(1)}${FOREGROUND}${biased(register)}`;
}

function describeLook(look: Look): string {
  return look === PLAIN ? "plain" : [...videoOf(look), colorOf(look) ?? []].flat().join(" ");
}
