import { type Command, commandsFor } from "../../../../screen/commands.ts";
import type { Reader } from "../../../../screen/readers.ts";
import { MEDIA_COPY, readMediaCopy } from "../../../ansi/emulator/media_copy.ts";
import type { Att610 } from "../terminal.ts";

const { csi } = commandsFor<Att610>();

const { off: OFF, on: ON } = MEDIA_COPY;

export function printOnLine({ printer }: Att610, on: boolean): void {
  printer.onLine = on;
  printer.skipCommand();
}

function copyToPrinter(terminal: Att610): Reader {
  const { printer } = terminal;
  const read = readMediaCopy((bytes) => printer.print(bytes));
  printer.mediaCopy = true;
  return (byte) => {
    if (read(byte | terminal.eighthBit) === "more") return "more";
    printer.mediaCopy = false;
    printer.skipCommand();
    return "done";
  };
}

export const printerCommands: readonly Command<Att610>[] = [
  csi("i", "MC", "Media copy on (5) or off (4)", (terminal, [request = 0]) => {
    if (request === ON) return copyToPrinter(terminal);
    if (request !== OFF) terminal.report("invalid", `There is no media copy ${request}`);
  }),
  csi("?i", "POL", "Print on-line on (5) or off (4)", (terminal, [request = 0]) => {
    if (request === ON || request === OFF) printOnLine(terminal, request === ON);
    else terminal.report("invalid", `There is no print request ${request}`);
  }),
];
