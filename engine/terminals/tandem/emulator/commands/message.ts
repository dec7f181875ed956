/** The message on the 25th line. Any control ends it, but for the `ESC 6` of a video attribute. */
import type { Reader } from "../../../../screen/readers.ts";
import { BYTE } from "../../../../text/bytes.ts";
import { BIAS, MESSAGE_WIDTH, VIDEO_MASK } from "../../protocol.ts";
import { isGraphic } from "../languages.ts";
import { attributeCell } from "../video_memory.ts";
import type { TandemTerminal } from "../terminal.ts";
import { actsInPassing } from "./passing.ts";

/** The bits of a video attribute byte. A 6520 takes one out of range for normal video. */
export function videoOf({ is6530 }: TandemTerminal, byte: number = BIAS): number {
  return is6530 || (byte & ~VIDEO_MASK) === BIAS ? byte & VIDEO_MASK : 0;
}

export function startMessage(terminal: TandemTerminal): Reader {
  terminal.message = [];
  // A 6520 has no error line: its errors stand where the message does.
  if (!terminal.is6530) terminal.error = "";
  return readMessage(terminal);
}

export function resumeMessage(terminal: TandemTerminal, videoByte: number | undefined): Reader {
  terminal.messagePaused = false;
  append(terminal, attributeCell(videoOf(terminal, videoByte)));
  return readMessage(terminal);
}

function readMessage(terminal: TandemTerminal): Reader {
  return (byte) => {
    if (isGraphic(byte)) append(terminal, terminal.shifted(byte));
    if (byte >= BYTE.SP || actsInPassing(terminal, byte)) return "more";
    terminal.messagePaused = byte === BYTE.ESC;
    return byte === BYTE.CR ? "done" : "before";
  };
}

function append({ message }: TandemTerminal, cell: number): void {
  if (message.length < MESSAGE_WIDTH) message.push(cell);
}
