import type { Command, CommandInfo, Params } from "../../../../screen/commands.ts";
import { FIRST_PRIVATE_MODE, MODE, type ModeName } from "../../codes.ts";
import { address } from "../motion.ts";
import { MODE_TITLES } from "../settings.ts";
import type { XlTerminal } from "../terminal.ts";
import { csi, esc } from "./declare.ts";
import { autoPause } from "./local.ts";

const NUMBERS: ReadonlySet<number> = new Set(Object.values(MODE));
const DEC_ANSI = 2, DEC_ORIGIN = 6;

/** They concern sound, timing, the cursor's shape or keys that have no name here. */
// deno-fmt-ignore
const STORED: readonly ModeName[] = [
  "zKCM", "zKRM", "zBKCM", "zBNCM", "zSSM", "zTPDM", "zFRM", "zCLIM", "zKXD",
];

const NOTES: Partial<Record<ModeName, string>> = {
  zIVM: "Guru only.",
  z8RCM: "Not on the Guru. While it is set, the host's DC1, DC3, INT and RIS do nothing.",
};

function setModes(terminal: XlTerminal, params: Params, on: boolean, isPrivate: boolean): void {
  for (const mode of params) {
    if (!mode || !NUMBERS.has(mode)) terminal.report("invalid", `There is no mode ${mode ?? 0}`);
    else if (mode >= FIRST_PRIVATE_MODE && !isPrivate) {
      terminal.report("invalid", `Mode ${mode} needs a ">" at the head of the list`);
    } else if (mode === MODE.zAPM) autoPause(terminal, on);
    else if (mode !== MODE[terminal.variant.lacksMode]) terminal.setMode(mode, on);
  }
}

function setDecModes(terminal: XlTerminal, params: Params, on: boolean): void {
  for (const mode of params) {
    if (mode === DEC_ANSI) terminal.registers.vt52 = !on;
    else if (mode === DEC_ORIGIN) {
      terminal.settings.origin = on ? 1 : 0;
      address(terminal, 1, 1);
    } else terminal.report("invalid", `There is no DEC mode ${mode ?? 0}`);
  }
}

function switches(
  final: string,
  mnemonic: string,
  verb: string,
  on: boolean,
): Command<XlTerminal>[] {
  return [
    csi(final, mnemonic, `${verb} mode`, (terminal, modes) => setModes(terminal, modes, on, false)),
    csi(`>${final}`, mnemonic, `${verb} mode, private`, (terminal, modes) => {
      setModes(terminal, modes, on, true);
    }),
    csi(`?${final}`, mnemonic, `${verb} DEC mode`, (terminal, modes) => {
      setDecModes(terminal, modes, on);
    }, { note: "2 is dANM, and 6 is dOM." }),
  ];
}

export const modeCommands = [
  ...switches("h", "SM", "Set", true),
  ...switches("l", "RM", "Reset", false),
  esc("`", "DMI", "Disable manual input", (terminal) => terminal.setMode(MODE.KAM, true)),
  esc("b", "EMI", "Enable manual input", (terminal) => {
    const { row, col } = terminal.registers.primary;
    terminal.setMode(MODE.KAM, false);
    terminal.memory.reveal(row, col);
  }),
];

export const modeRows: CommandInfo[] = (Object.keys(MODE) as ModeName[]).map((name) => ({
  syntax: `${MODE[name] >= FIRST_PRIVATE_MODE ? ">" : ""}${MODE[name]}`,
  mnemonic: name,
  title: `${MODE_TITLES[name]} mode`,
  state: STORED.includes(name) ? "stored" : "full",
  note: NOTES[name],
}));
