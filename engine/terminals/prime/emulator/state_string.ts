/** The Device Control String, appendix D: the terminal's settings as six groups of 6-bit bytes. */
import { ASCII, BYTE, type ByteString } from "../../../text/bytes.ts";
import { DISPLAY_SIZES, type Mode, ONE_PAGE, TWO_PAGES, WIDE } from "./modes.ts";
import { switchMode } from "./switch_mode.ts";
import type { Pt250Terminal } from "./terminal.ts";

interface StateByte {
  /** The mode in each bit, from bit 0. */
  readonly modes?: readonly (Mode | undefined)[];
  /** The other bits at power-on. */
  readonly initial: number;
  /** Those of the other bits that the host may change. They mean nothing here. */
  readonly stored?: number;
}

const ONLINE = 0b1;
const SIZE_SHIFT = 3;
const EVERY_BIT = 0b111111;
const _ = undefined;

/** Table D-1. */
const GROUPS: readonly (readonly StateByte[])[] = [
  [{ modes: [_, "block", "sendLine", _, _, "softScroll"], initial: ONLINE }, { initial: 0 }],
  [
    // Key repeat and click, dark on light, control representation; then the margin bell.
    { initial: 0b100010, stored: EVERY_BIT },
    {
      modes: [_, "functionKeypad", "sendTabs", "functionTermination", "softLockOption", "dsc"],
      initial: 0,
      stored: 0b1,
    },
  ],
  // Both ports at 9600 baud, with seven bits and space parity. Only rollover can be changed.
  [{ initial: 0b1110 }, { initial: 0b1110 }, { initial: 0b10000, stored: 0b10000 }],
  // The cursor's shape and the speed of soft scrolling.
  [{ initial: 0b100010, stored: EVERY_BIT }],
  [
    {
      modes: ["eraseProtected", "noLocalEcho", "insert", "visualLock", "newLine", "truncate"],
      initial: 0,
    },
    {
      modes: [_, "ignoreSelection", "sendCursorKeys", "dataTrap", "transparentData", "notifyHost"],
      initial: 0,
    },
  ],
  [{
    modes: [
      "autoLineFeed",
      "logicalAttributes",
      "spacePad",
      "screenWrap",
      "modifiedOnly",
      "twoPages",
    ],
    initial: 0,
  }],
];

const SEPARATOR = "~";
const SIX_BIT_BYTES = /^[ -_]*$/;

export function stateString(terminal: Pt250Terminal): ByteString {
  const groups = GROUPS.map((bytes, group) =>
    bytes.map(({ modes = [], initial, stored = 0 }, index) => {
      const given = terminal.settings.hardware[group];
      let value = given ? initial & ~stored | valueAt(given, index) & stored : initial;
      modes.forEach((mode, bit) => value |= mode && terminal.modes[mode] ? 1 << bit : 0);
      if (group === 0 && index === 0) value |= DISPLAY_SIZES.indexOf(terminal.size) << SIZE_SHIFT;
      return String.fromCharCode(BYTE.SP + value);
    }).join("")
  );
  return `${ASCII.ESC}P${groups.join(SEPARATOR)}${ASCII.ESC}\\`;
}

/** Obeys a state string, or none of it if a group is malformed. An empty group changes nothing. */
export function applyStateString(terminal: Pt250Terminal, text: ByteString): boolean {
  const groups = text.split(SEPARATOR);
  const fits = (given: string, group: number): boolean =>
    given === "" || (given.length === GROUPS[group]?.length && SIX_BIT_BYTES.test(given));
  if (!groups.every(fits)) return false;

  const wanted = modesIn(groups);
  // DSC mode goes first, since entering and leaving it sets all the others.
  switchMode(terminal, "dsc", wanted.get("dsc") ?? terminal.modes.dsc);
  if (groups[0]) applySize(terminal, groups[0], wanted.get("twoPages"));
  for (const [mode, on] of wanted) switchMode(terminal, mode, on);
  const { hardware } = terminal.settings;
  groups.forEach((given, group) => hardware[group] = given || hardware[group]);
  return true;
}

function modesIn(groups: readonly string[]): Map<Mode, boolean> {
  const wanted = new Map<Mode, boolean>();
  groups.forEach((given, group) => {
    for (let index = 0; index < given.length; index++) {
      GROUPS[group][index].modes?.forEach((mode, bit) => {
        if (mode) wanted.set(mode, Boolean(valueAt(given, index) >> bit & 1));
      });
    }
  });
  return wanted;
}

/** Where the size and the page boundary disagree, the boundary wins. */
function applySize(terminal: Pt250Terminal, group: string, twoPages: boolean | undefined): void {
  let size = DISPLAY_SIZES[(valueAt(group, 0) >> SIZE_SHIFT) % DISPLAY_SIZES.length];
  if (twoPages !== undefined && twoPages !== (size === TWO_PAGES)) {
    size = twoPages ? TWO_PAGES : ONE_PAGE;
  }
  if (!terminal.dsc || size === ONE_PAGE || size === WIDE) terminal.resize(size);
}

function valueAt(group: string, index: number): number {
  return group.charCodeAt(index) - BYTE.SP;
}
