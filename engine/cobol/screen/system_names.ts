/** The names that SPECIAL-NAMES can give a mnemonic to: display attributes and keys. */
import { KEY_NAMES } from "../../form/schema.ts";
import type { Color, Video } from "../../look.ts";
import type { Model } from "../../terminals/model.ts";

export interface Attributes {
  readonly video: readonly Video[];
  readonly color?: Color;
  readonly protected?: boolean;
  readonly alwaysSend?: boolean;
}

export const NO_ATTRIBUTES: Attributes = { video: [] };

export const VIDEO_NAMES: Readonly<Partial<Record<Video, string>>> = {
  dim: "DIM",
  underline: "UNDERLINE",
  blink: "BLINK",
  reverse: "REVERSE",
  invisible: "HIDDEN",
};

type Change = (old: Attributes) => Partial<Attributes>;

const shown = (video: Video): Change => (old) => ({ video: [...new Set([...old.video, video])] });
const unshown = (...videos: Video[]): Change => (old) => ({
  video: old.video.filter((video) => !videos.includes(video)),
});
const tinted = (color?: Color): Change => () => ({ color });

/** BRIGHT and the colours are the IBM 3270's. */
const CHANGES: Readonly<Record<string, Change>> = {
  ...Object.fromEntries(
    Object.entries(VIDEO_NAMES).map(([video, name]) => [name, shown(video as Video)]),
  ),
  BRIGHT: shown("bold"),
  NORMAL: unshown("bold", "dim"),
  NOUNDERLINE: unshown("underline"),
  NOBLINK: unshown("blink"),
  NOREVERSE: unshown("reverse"),
  NOTHIDDEN: unshown("invisible"),
  PROTECTED: () => ({ protected: true }),
  UNPROTECTED: () => ({ protected: false }),
  MDTON: () => ({ alwaysSend: true }),
  MDTOFF: () => ({ alwaysSend: false }),
  BLUE: tinted("blue"),
  RED: tinted("red"),
  PINK: tinted("magenta"),
  GREEN: tinted("green"),
  TURQUOISE: tinted("cyan"),
  YELLOW: tinted("yellow"),
  NEUTRAL: tinted("white"),
};

export function isAttribute(name: string): boolean {
  return Object.hasOwn(CHANGES, name);
}

export function withAttribute(old: Attributes, name: string): Attributes {
  return { ...old, ...CHANGES[name](old) };
}

/** The keys whose names are not a form's own with SF for Shift+F. */
const SYSTEM_KEYS: Readonly<Record<string, string>> = {
  Enter: "RETURN-KEY",
  PageUp: "PREV-PAGE",
  PageDown: "NEXT-PAGE",
};

/** The form's name for a key, if it has one. */
export function keyNamed(name: string): string | undefined {
  if (name === "ENTER") return "Enter";
  const key = Object.keys(SYSTEM_KEYS).find((one) => SYSTEM_KEYS[one] === name) ??
    name.replace(/^PF/, "F").replace(/^SF/, "Shift+F");
  return KEY_NAMES.includes(key) ? key : undefined;
}

/** A terminal that lacks a key may have a function key stand for it. */
export function systemNameOf(key: string, { keyNames }: Model): string {
  const standIn = keyNames?.[key] ?? "";
  const pressed = KEY_NAMES.includes(standIn) ? standIn : key;
  return SYSTEM_KEYS[pressed] ?? pressed.replace("Shift+", "S");
}
