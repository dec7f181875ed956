/** One write command under way, from its write control character to the end of its record. */
import { MODEL_SCREENS } from "../profile.ts";
import { DEFAULT_SCREEN, WCC } from "../protocol.ts";
import { type Cell, type CharacterBuffer, characterCell, DEFAULT_STYLE, isNull } from "./buffer.ts";
import { type DisplayStation, REPLY_MODE } from "./terminal.ts";

export class Writing {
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
    this.address = terminal.cursor;
    terminal.awaitsWrite = false;
    if (erases && control & WCC.reset) terminal.replyMode = REPLY_MODE.field;
    if (control & WCC.resetTags) {
      for (const field of this.buffer.fields()) this.buffer.setModified(field, false);
    }
  }

  get buffer(): CharacterBuffer {
    return this.terminal.buffer;
  }

  /**
   * An emulator that was not told which model it is becomes the one that the host takes it for,
   * if the host starts an empty alternate screen by addressing that model's last cell.
   */
  adoptScreenEndingAt(address: number): void {
    const { terminal, buffer } = this;
    const isAlternate = buffer.rows !== DEFAULT_SCREEN.rows;
    if (terminal.profile.alternate || !isAlternate || this.address !== 0) return;
    const screen = [...MODEL_SCREENS.values()].find(({ rows, cols }) =>
      rows * cols === address + 1
    );
    if (screen && screen !== DEFAULT_SCREEN && buffer.cells.every(isNull)) {
      terminal.erase(terminal.alternate = screen);
    }
  }

  put(cell: Cell): void {
    const { cells } = this.buffer;
    cells[this.address] = cell;
    if (++this.address === cells.length) this.address = 0;
  }

  putText(code: number): void {
    this.put(characterCell(code, this.style));
    this.tabErases = "afterText";
  }

  finish(): void {
    const { terminal, control } = this;
    if (control & WCC.restoreKeyboard) terminal.restoreKeyboard();
    else if (terminal.lock === "waits") terminal.lock = "system";
    if (control & WCC.alarm) terminal.options.onBell?.();
  }
}
