/** The part of each terminal that forms need, and enough more for a plain curses program. */
import { BLINK, BOLD, REVERSE, UNDERLINE } from "../../../look.ts";
import { type Command, commandsFor } from "../../../screen/commands.ts";
import { BYTE, CSI } from "../../../text/bytes.ts";
import {
  charsetCommands,
  controlCommands,
  cursorCommands,
  editCommands,
  eraseCharactersCommand,
  lineFeedCommands,
  mediaCopyCommand,
  type Modes,
  setModes,
  statusCommand,
} from "../../ansi/emulator/commands.ts";
import { selectRendition } from "../../ansi/emulator/rendition.ts";
import type { Vt } from "./terminal.ts";

const { control, esc, csi } = commandsFor<Vt>();

const nothing = (): void => {};
const IGNORED = { state: "ignored" } as const;
const ALWAYS = { state: "ignored", note: "it is always so" } as const;
const VIDEOS = BOLD | UNDERLINE | BLINK | REVERSE;
const [NARROW_COLUMNS, WIDE_COLUMNS] = [80, 132];
/** A VT100 with advanced video; a VT220 with 132 columns and a printer port. */
const ATTRIBUTES = { VT100: "?1;2c", VT220: "?62;1;2c" };

const VT100_MODES: Modes<Vt> = { 20: nothing };
const VT100_PRIVATE_MODES: Modes<Vt> = {
  1: (terminal, on) => terminal.applicationCursorKeys = on,
  3: (terminal, on) => terminal.setColumns(on ? WIDE_COLUMNS : NARROW_COLUMNS),
  4: nothing,
  5: nothing,
  6: (terminal, on) => terminal.setOrigin(on),
  7: (terminal, on) => terminal.wraps = on,
  8: nothing,
};
const MODES = {
  VT100: VT100_MODES,
  VT220: { ...VT100_MODES, 2: nothing, 4: (terminal, on) => terminal.inserting = on, 12: nothing },
} satisfies Record<string, Modes<Vt>>;
const PRIVATE_MODES = {
  VT100: VT100_PRIVATE_MODES,
  VT220: { ...VT100_PRIVATE_MODES, 25: (terminal, on) => terminal.cursorVisible = on },
} satisfies Record<string, Modes<Vt>>;

function switches(final: string, mnemonic: string, verb: string, on: boolean): Command<Vt>[] {
  return [
    csi(final, mnemonic, `${verb} modes`, (terminal, all) => {
      setModes(terminal, MODES[terminal.profile.name], all, on);
    }, { state: "partial", note: "4 insert, on a VT220; 2, 12 and 20 have no effect" }),
    csi(`?${final}`, `DEC${mnemonic}`, `${verb} private modes`, (terminal, all) => {
      setModes(terminal, PRIVATE_MODES[terminal.profile.name], all, on);
    }, {
      state: "partial",
      note: "1 cursor keys, 3 columns, 6 origin, 7 wrap, and a VT220's 25 cursor; no VT52 mode",
    }),
  ];
}

const isErasure = ({ mnemonic }: Command<Vt>): boolean => mnemonic === "ED" || mnemonic === "EL";

export const VT100_COMMANDS: Readonly<Record<string, readonly Command<Vt>[]>> = {
  "Control codes": [
    ...controlCommands,
    ...lineFeedCommands,
    control(BYTE.NUL, "NUL", "Padding", nothing, IGNORED),
    control(BYTE.DEL, "DEL", "Padding", nothing, IGNORED),
  ],
  "Cursor": cursorCommands.filter(({ mnemonic }) => mnemonic !== "CBT"),
  "Erasing": editCommands.filter(isErasure),
  "Looks": [
    csi("m", "SGR", "Select graphic rendition", (terminal, params) => {
      terminal.look = selectRendition(terminal.look, params) & VIDEOS;
    }),
    ...charsetCommands,
  ],
  "Modes and reports": [
    ...switches("h", "SM", "Set", true),
    ...switches("l", "RM", "Reset", false),
    esc("<", "DECANM", "Leave VT52 mode", nothing, ALWAYS),
    esc(">", "DECKPNM", "The keypad sends digits", nothing, ALWAYS),
    esc("=", "DECKPAM", "The keypad sends codes", nothing, IGNORED),
    esc("c", "RIS", "Reset", (terminal) => terminal.reset()),
    csi("c", "DA", "Device attributes", (terminal) => {
      terminal.send(CSI + ATTRIBUTES[terminal.profile.name]);
    }),
    statusCommand,
  ],
};

export const VT220_ADDITIONS: readonly Command<Vt>[] = [
  ...editCommands.filter((command) => !isErasure(command)),
  eraseCharactersCommand,
  mediaCopyCommand,
  csi("?i", "DECMC", "Auto print", nothing, IGNORED),
  esc(" F", "S7C1T", "Send 7-bit controls", nothing, ALWAYS),
  esc("*<", "SCS", "G2 is the supplemental set", nothing, ALWAYS),
  esc("}", "LS2R", "Bytes from 0xA0 on are G2", nothing, ALWAYS),
];
