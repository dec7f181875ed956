/** The XL as an ANSI terminal in character mode, for forms whose fields the host must edit. */
import { BLINK, BOLD, INVISIBLE, type Look, REVERSE, UNDERLINE } from "../../../look.ts";
import { ASCII, CSI } from "../../../text/bytes.ts";
import { type AnsiDialect, lineSet } from "../../ansi/driver/dialect.ts";
import { COMMON_EDIT_KEYS, editKeys, ENTER_KEYS } from "../../ansi/driver/keys.ts";
import { PAGING_STAND_INS } from "../../paging.ts";
import { FIRST_GRAPHIC, GRAPHICS, MAX_PARAMETER } from "../codes.ts";
import type { Variant } from "../variant.ts";
import { KEY_CODES } from "./keys.ts";
import { enterScreen, leaveScreen, screenFor } from "./screen.ts";
import { ASCII_SETS, DRAWING_SET, RECOVER, resetModes, setModes } from "./sequences.ts";

const { ESC, DEL, VT } = ASCII;

const GRAPHIC_CODES = String.fromCharCode(...[...GRAPHICS].map((_, i) => FIRST_GRAPHIC + i));
const { " ": _blank, ...LINE_SET } = lineSet(GRAPHICS, GRAPHIC_CODES);

/** The default strings of Del, Delete, Edit, Insert and Erase, and of the last three shifted. */
const EDIT_KEYS = editKeys({
  backspace: [DEL],
  delete: [`${CSI}P`],
  insert: [`${ESC}6`, `${CSI}@`],
  erase: [`${CSI}K`, `${CSI}J`],
  ignore: [`${CSI}M`, `${CSI}L`],
});

export function dialectOf(variant: Variant): AnsiDialect {
  const renditions: Look = BOLD | UNDERLINE | BLINK | REVERSE | (variant.conceals ? INVISIBLE : 0);
  return {
    keyboard: {
      encoding: "ascii",
      keys: [...KEY_CODES, ...ENTER_KEYS],
      editKeys: [...COMMON_EDIT_KEYS, ...EDIT_KEYS],
    },
    screenFor: (layout) => screenFor(variant, layout),
    enter: (screen) => [
      RECOVER,
      ...enterScreen(variant, screen),
      setModes(["SRM"], "each key goes to the host"),
      resetModes(["KAM", "zRLM", "zDBM"], "the keyboard is free, Return is CR, BS only moves"),
      ASCII_SETS,
      DRAWING_SET,
    ],
    leave: () => leaveScreen(variant),
    shown: (look) => look & renditions,
    rendition: "replaces",
    lineSet: LINE_SET,
    wrap: "immediate",
    down: VT,
    addressesColumns: true,
    maxRepeat: MAX_PARAMETER,
    drawsLegend: true,
    keyNames: PAGING_STAND_INS,
  };
}
