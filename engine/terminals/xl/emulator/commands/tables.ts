import { CommandTable } from "../../../../screen/command_table.ts";
import type { CommandInfo } from "../../../../screen/commands.ts";
import type { XlTerminal } from "../terminal.ts";
import { cursorCommands, cursorControls } from "./cursor.ts";
import { decCommands, vt52Commands } from "./dec.ts";
import { deviceCommands, deviceControls } from "./device.ts";
import { displayCommands, displayControls } from "./display.ts";
import { editCommands, eraseCommands } from "./editing.ts";
import { formCommands } from "./forms.ts";
import { localCommands } from "./local.ts";
import { modeCommands, modeRows } from "./modes.ts";
import { tabCommands, tabControl } from "./tabs.ts";
import { transferCommands, transferControls } from "./transfer.ts";
import { urgentCommands, urgentControls } from "./urgent.ts";

const controls = [
  ...cursorControls,
  tabControl,
  ...displayControls,
  ...urgentControls,
  ...transferControls,
  ...deviceControls,
];

const ANSI_GROUPS = {
  "Control codes": controls,
  "Cursor": cursorCommands,
  "Tabs": tabCommands,
  "Erasing": eraseCommands,
  "Editing": editCommands,
  "Display": [...displayCommands, ...decCommands],
  "Forms": formCommands,
  "Sending and printing": transferCommands,
  "Reports and strings": deviceCommands,
  "Interrupting": urgentCommands,
  "Setting modes": modeCommands,
};

export const COMMANDS: Readonly<Record<string, readonly CommandInfo[]>> = {
  ...ANSI_GROUPS,
  "Modes": modeRows,
  "VT52 mode": vt52Commands,
  "From keys only": localCommands,
};

const ansi = Object.values(ANSI_GROUPS).flat();
const vt52 = [...controls, ...urgentCommands, ...vt52Commands];
const localInVt52 = localCommands.filter(({ syntax }) =>
  !vt52.some((one) => one.syntax === syntax)
);

const ANSI = new CommandTable(ansi);
const VT52 = new CommandTable(vt52);
const KEYED_ANSI = new CommandTable([...ansi, ...localCommands]);
const KEYED_VT52 = new CommandTable([...vt52, ...localInVt52]);

export function tableFor({ keyed, registers }: XlTerminal): CommandTable<XlTerminal> {
  if (keyed) return registers.vt52 ? KEYED_VT52 : KEYED_ANSI;
  return registers.vt52 ? VT52 : ANSI;
}
