/** The controls that the terminal detects at the input of its FIFO, in ANSI and VT52 mode alike. */
import { BYTE } from "../../../../text/bytes.ts";
import { MODE } from "../../codes.ts";
import type { XlTerminal } from "../terminal.ts";
import { control, esc } from "./declare.ts";

/** With z8RCM set, every byte from the line goes into the FIFO unexamined. */
function detected(terminal: XlTerminal): boolean {
  return terminal.keyed || !terminal.is(MODE.z8RCM);
}

/** The line's interface sees DC1 and DC3, so typed in local entry they do nothing. */
function setReady(terminal: XlTerminal, ready: boolean): void {
  if (!terminal.keyed && detected(terminal)) terminal.sender.setReady(ready);
}

export const urgentControls = [
  control(BYTE.DC1, "DC1", "Resume transmission", (terminal) => setReady(terminal, true)),
  control(BYTE.DC3, "DC3", "Suspend transmission", (terminal) => setReady(terminal, false)),
];

export const urgentCommands = [
  esc("a", "INT", "Interrupt", (terminal) => {
    if (detected(terminal)) terminal.sender.end();
  }),
  esc("c", "RIS", "Reset to initial state", (terminal) => {
    if (detected(terminal)) terminal.reset();
  }),
];
