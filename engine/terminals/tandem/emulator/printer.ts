import { UNDERLINE } from "../../../look.ts";
import type { ScreenRow } from "../../../screen/emulator.ts";
import { textOf } from "../../../screen/snapshot.ts";
import { ASCII, BYTE, type ByteString } from "../../../text/bytes.ts";
import { linesOf } from "./display.ts";
import { byteOf } from "./languages.ts";
import type { VideoMemory } from "./video_memory.ts";
import { STATUS, type TandemTerminal } from "./terminal.ts";

/** By the values of the printer's two parameters. */
export const LINE_ENDS: readonly ByteString[] = [ASCII.CR, ASCII.LF, ASCII.CR + ASCII.LF];
export const FORM_FEEDS: readonly { before: ByteString; after: ByteString }[] = [
  { before: "", after: ASCII.FF },
  { before: ASCII.FF, after: "" },
  { before: "", after: "" },
];

/** Prints 24 rows as they show. Without a printer port, the attempt times out. */
export function printMemory(terminal: TandemTerminal, memory: VideoMemory, top = 0): void {
  if (!terminal.profile.hasPrinter) {
    terminal.status |= STATUS.printerTimeout;
    return;
  }
  const lineEnd = LINE_ENDS[terminal.printer.lineEnd];
  const { before, after } = FORM_FEEDS[terminal.printer.formFeed];
  const rows = linesOf(terminal, memory, top).map((line) => {
    const overstrike = terminal.is6530 && lineEnd !== ASCII.CR ? underscoresOf(line) : "";
    return bytesOf(terminal, line) + (overstrike && ASCII.CR + overstrike) + lineEnd;
  });
  terminal.print(before + rows.join("") + after);
}

function bytesOf(terminal: TandemTerminal, line: ScreenRow): ByteString {
  const { language } = terminal.configuration;
  const bytes = [...textOf(line).trimEnd()].map((one) => byteOf(one, language, true) ?? BYTE.SP);
  return String.fromCharCode(...bytes);
}

function underscoresOf({ runs }: ScreenRow): ByteString {
  return runs.map(({ look, length }) => (look & UNDERLINE ? "_" : " ").repeat(length)).join("")
    .trimEnd();
}
