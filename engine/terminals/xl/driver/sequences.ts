/** The XL's own commands, each with the reason for sending it. */
import type { Size } from "../../../form/schema.ts";
import { ASCII, type ByteString, CSI } from "../../../text/bytes.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import { printout } from "../../printout.ts";
import {
  AREA,
  FIRST_PRIVATE_MODE,
  MAX_PARAMETER,
  MAX_QUALIFIERS,
  MODE,
  type ModeName,
} from "../codes.ts";
import { POWER_ON } from "../variant.ts";

const { ESC, SI, ETX, DC1 } = ASCII;
const [SM, RM, DAQ, SDP, SEE, ED, EA, ECH, DCH, MC, SRC] = "hlopQJOXPiv";
const [DMI, EMI, STS, SC, RC, SPA, EPA, INT, ST, EXIT_VT52] = [..."`bS78VWa\\<"]
  .map((final) => ESC + final);

/** Each of these is ignored by a terminal that is not in the state that it ends. */
export const RECOVER: Piece = {
  bytes: ETX + INT + DC1 + EXIT_VT52 + ST,
  note: "end any Remote Copy, transmission, XOFF, VT52 mode or key string",
};
export const LOCK: Piece = { bytes: DMI, note: "lock the keyboard" };
export const UNLOCK: Piece = { bytes: EMI, note: "unlock the keyboard" };
export const TRANSMIT: Piece = { bytes: STS, note: "send the fields" };
export const SAVE_CURSOR: Piece = { bytes: SC, note: "remember where the operator starts" };
export const RESTORE_CURSOR: Piece = { bytes: RC, note: "go to where the operator starts" };
export const REMOVE_FORM: Piece = { bytes: CSI + SDP, note: "remove the last form, and go home" };
export const ERASE_FIELD: Piece = { bytes: CSI + EA, note: "erase the rest of the field" };
export const DELETE_QUALIFIER: Piece = { bytes: CSI + ECH, note: "delete the qualifier here" };
export const DRAWING_SET: Piece = { bytes: `${ESC})0${SI}`, note: "line drawing in G1" };
export const ASCII_SETS: Piece = { bytes: `${ESC}(B${ESC})B${SI}`, note: "ASCII in G0 and G1" };
export const NO_DRAWING_SET: Piece = {
  bytes: `${ESC})B`,
  note: "ASCII in G1, so that a stray Ctrl+N does no harm",
};
export const NO_LOCAL_COPY: Piece = {
  bytes: `${CSI}4${MC}`,
  note: "nothing is copied to the printer",
};
export const NO_MARGINS: Piece = { bytes: `${CSI}?6${RM}${CSI}r`, note: "no scrolling margins" };

/** The appendix's worst times for erasing 60 lines, in milliseconds: bare, and with a full table. */
const ERASE_TIME = { bare: 156, full: 2368 };

function eraseTime({ rows, cols }: Size, qualifiers: number): number {
  const share = rows * cols / (POWER_ON.pageRows * POWER_ON.cols);
  const perQualifier = (ERASE_TIME.full - ERASE_TIME.bare) / MAX_QUALIFIERS;
  return Math.ceil(ERASE_TIME.bare * share + perQualifier * qualifiers);
}

export function erasePage(page: Size): Piece {
  return { bytes: CSI + ED, note: "erase the page", pause: eraseTime(page, 0) };
}

export function eraseFields(page: Size, qualifiers: number): Piece {
  const note = "give every input field this look";
  return { bytes: `${CSI}2${ED}`, note, pause: eraseTime(page, qualifiers) };
}

/** Unlike erasing, deleting works in a protected area. The cells must be the whole rest of one. */
export function deleteCharacters(count: number): Piece {
  const most = CSI + MAX_PARAMETER + DCH;
  const rest = count % MAX_PARAMETER;
  const bytes = most.repeat(Math.floor(count / MAX_PARAMETER)) + (rest ? CSI + rest + DCH : "");
  return { bytes, note: "blank the rest of the area" };
}

export function print(text: string): Pieces {
  return [
    { bytes: CSI + SRC, note: "what follows is for the printer" },
    { bytes: printout(text), note: "text" },
    { bytes: ETX, note: "end of the text for the printer" },
  ];
}

function modeList(names: readonly ModeName[]): ByteString {
  const numbers = names.map((name) => MODE[name]);
  return CSI + (numbers.some((number) => number >= FIRST_PRIVATE_MODE) ? ">" : "") +
    numbers.join(";");
}

export function setModes(names: readonly ModeName[], note: string): Piece {
  return { bytes: modeList(names) + SM, note };
}

export function resetModes(names: readonly ModeName[], note: string): Piece {
  return { bytes: modeList(names) + RM, note };
}

export const REPLACE: Piece = resetModes(["IRM"], "text replaces, even after the Edit key");
export const HOLD: Piece = setModes(["zHAM"], "the cursor stays in a full field");
export const USE_PRIMARY: Piece = resetModes(["zACM"], "back to the operator's cursor");
export const USE_ALTERNATE: Piece = setModes(["zACM"], "use the cursor that is not the operator's");

/** zSDP. An undefined parameter is left out. */
export function partition(parameters: readonly (number | undefined)[], note: string): Piece {
  return { bytes: CSI + parameters.join(";") + SDP, note };
}

export function selectExtent(extent: number, note: string): Piece {
  return { bytes: CSI + extent + SEE, note };
}

/** DAQ's parameters for a protected area. */
export const GUARD = `${AREA.guarded}`;

/** DAQ, or the escape sequence that means the same. */
export function qualifier(rules: string, plain: boolean): ByteString {
  if (!plain && rules === GUARD) return SPA;
  if (!plain && rules === `${AREA.tabStop}`) return EPA;
  return CSI + (rules.endsWith(`${AREA.concealed}`) ? ">" : "") + rules + DAQ;
}
