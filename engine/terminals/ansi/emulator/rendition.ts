import {
  BLINK,
  BOLD,
  COLORS,
  DIM,
  INVISIBLE,
  type Look,
  PLAIN,
  REVERSE,
  STRIKE,
  UNDERLINE,
  withBackground,
  withColor,
} from "../../../look.ts";
import type { Params } from "../../../screen/commands.ts";

const RESET = 0;
/** By parameter. Italics (3) and rapid blinking (6) have no look here. */
const VIDEO_ON = [PLAIN, BOLD, DIM, PLAIN, UNDERLINE, BLINK, PLAIN, REVERSE, INVISIBLE, STRIKE];
/** Twenty more turns a parameter off, and 22 does that for bold too. */
const OFF = 20, NORMAL_INTENSITY = 22;
/** Each of these starts a decade: eight colours, then an extended colour, then the default. */
const FOREGROUND = 30, BACKGROUND = 40, BRIGHT_FOREGROUND = 90, BRIGHT_BACKGROUND = 100;
const EXTENDED = 8, INDEXED = 5;

/** A bright colour shows as its dark one, and an extended one as the default. */
export function selectRendition(look: Look, params: Params): Look {
  if (params.length === 0) return PLAIN;
  for (let i = 0; i < params.length; i++) {
    const code = params[i] ?? RESET;
    if (code === RESET) look = PLAIN;
    else if (code < VIDEO_ON.length) look |= VIDEO_ON[code];
    else look = byDecade(look, code);
    const isExtended = code === FOREGROUND + EXTENDED || code === BACKGROUND + EXTENDED;
    if (isExtended) i += params[i + 1] === INDEXED ? 2 : 4;
  }
  return look;
}

/** Obeys a parameter from 10 on, whose decade says what it does. */
function byDecade(look: Look, code: number): Look {
  const unit = code % 10;
  const decade = code - unit;
  if (decade === OFF) return look & ~(code === NORMAL_INTENSITY ? BOLD | DIM : VIDEO_ON[unit]);
  if (decade === FOREGROUND || decade === BRIGHT_FOREGROUND) return withColor(look, COLORS[unit]);
  const isBackground = decade === BACKGROUND || decade === BRIGHT_BACKGROUND;
  return isBackground ? withBackground(look, COLORS[unit]) : look;
}
