/** One write command under way, from its write control character to the end of its record. */
import { WCC } from "../protocol.ts";
import { type Cell, type CharacterBuffer, DEFAULT_STYLE } from "./buffer.ts";
import { type DisplayStation, REPLY_MODE } from "./terminal.ts";

export class Writing {
  readonly buffer: CharacterBuffer;
  /** Where the next character goes. */
  address: number;
  /** The character attributes that Set Attribute has chosen. */
  style = DEFAULT_STYLE;
  /** Whether a Program Tab now would erase the rest of the field, as it does after text. */
  tabErases: "no" | "afterText" | "afterWrap" = "no";

  constructor(
    readonly terminal: DisplayStation,
    private readonly control: number,
    erases: boolean,
  ) {
    this.buffer = terminal.buffer;
    this.address = terminal.cursor;
    terminal.awaitsWrite = false;
    if (erases && control & WCC.reset) terminal.replyMode = REPLY_MODE.field;
    if (control & WCC.resetTags) {
      for (const field of this.buffer.fields()) this.buffer.setModified(field, false);
    }
  }

  put(cell: Cell): void {
    this.buffer.cells[this.address] = cell;
    this.address = this.buffer.step(this.address);
  }

  finish(): void {
    const { terminal, control } = this;
    if (control & WCC.restoreKeyboard) terminal.restoreKeyboard();
    else if (terminal.lock === "waits") terminal.lock = "system";
    if (control & WCC.alarm) terminal.options.onBell?.();
  }
}
