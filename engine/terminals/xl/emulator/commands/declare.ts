import { commandsFor } from "../../../../screen/commands.ts";
import type { XlTerminal } from "../terminal.ts";

export const { control, esc, csi } = commandsFor<XlTerminal>();

export function badParameter(terminal: XlTerminal, mnemonic: string, parameter: number): void {
  terminal.report("invalid", `${mnemonic} has no parameter ${parameter}`);
}
