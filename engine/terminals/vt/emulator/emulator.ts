import { CommandTable } from "../../../screen/command_table.ts";
import type { Command } from "../../../screen/commands.ts";
import type { Emulator, EmulatorOptions } from "../../../screen/emulator.ts";
import { defineDialect, type Dialect } from "../../../screen/parser.ts";
import {
  ASCII,
  CSI,
  fromBytes,
  nextEightBitByte,
  toBytes,
  withSevenBitControls,
} from "../../../text/bytes.ts";
import { ANSI_KEYS, assertKey, type KeyTable } from "../../ansi/emulator/keys.ts";
import {
  escapedKeys,
  FIRST_NUMBERED_KEY,
  KEY_NUMBERS,
  PF_FINALS,
  type Profile,
  repertoireOf,
} from "../profile.ts";
import { VT100_COMMANDS, VT220_ADDITIONS } from "./commands.ts";
import { Vt } from "./terminal.ts";

const { ESC, BS, CR, DEL, LF } = ASCII;
const SS3 = `${ESC}O`;
const ARROWS = ["Up", "Down", "Right", "Left"];

function dialectOf(additions: readonly Command<Vt>[], sevenBit: boolean): Dialect<Vt> {
  return defineDialect({
    commands: new CommandTable([...Object.values(VT100_COMMANDS).flat(), ...additions]),
    print: (terminal, bytes, from, to) => terminal.print(bytes, from, to),
    printEightBit: (terminal, bytes, from, to) => terminal.printMultinational(bytes, from, to),
    markers: "prefix",
    sevenBit,
  });
}

const DIALECTS = { VT100: dialectOf([], true), VT220: dialectOf(VT220_ADDITIONS, false) };

const VT220_KEYS: KeyTable = {
  Backspace: DEL,
  Home: `${CSI}1~`,
  InsertChar: `${CSI}2~`,
  DeleteChar: `${CSI}3~`,
  End: `${CSI}4~`,
  PageUp: `${CSI}5~`,
  PageDown: `${CSI}6~`,
  ...Object.fromEntries(KEY_NUMBERS.map((n, i) => [`F${FIRST_NUMBERED_KEY + i}`, `${CSI}${n}~`])),
};

/** Pressing a function key that the keyboard lacks sends its stand-in: Escape and a digit. */
function keysOf(profile: Profile): KeyTable {
  return {
    ...ANSI_KEYS,
    Return: CR,
    Enter: CR,
    LineFeed: LF,
    Backspace: BS,
    Break: "",
    ...Object.fromEntries([
      ...[...PF_FINALS].flatMap((final, i) =>
        ["F", "PF"].map((name) => [name + (i + 1), SS3 + final])
      ),
      ...escapedKeys(profile).flatMap((n) =>
        [`F${n}`, `Esc ${n % 10}`].map((name) => [name, ESC + n % 10])
      ),
    ]),
    ...profile.name === "VT220" ? VT220_KEYS : { Delete: DEL },
  };
}

export function emulateVt(profile: Profile, options: EmulatorOptions = {}): Emulator {
  const terminal = new Vt(profile, DIALECTS[profile.name], options);
  const codes = keysOf(profile);
  const keys = Object.keys(codes);
  return {
    keys,
    write(bytes): void {
      const mayHaveControls = profile.name === "VT220" && nextEightBitByte(bytes, 0) < bytes.length;
      terminal.parser.write(
        mayHaveControls ? toBytes(withSevenBitControls(fromBytes(bytes))) : bytes,
      );
    },
    type(text): void {
      const typed = [...text].filter(repertoireOf(profile)).join("");
      if (typed !== text) options.onBell?.();
      terminal.send(typed);
    },
    press(key): void {
      assertKey(key, keys, `the ${profile.name}`);
      if (key === "Break") options.onBreak?.();
      const sendsSs3 = terminal.applicationCursorKeys && ARROWS.includes(key);
      terminal.send(sendsSs3 ? codes[key].replace(CSI, SS3) : codes[key]);
    },
    snapshot: () => terminal.snapshot(),
    inputAreas: () => [],
  };
}
