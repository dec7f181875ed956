/**
 * The Tandem terminals, after the T16/6520 and T16/6524 Programming Manual (82047) and the 6530
 * Programmer's Guide (527847-001). `docs/terminals/tandem.md` lists where it departs from them.
 */
import { InputError } from "../../../errors.ts";
import type { Emulator, EmulatorOptions, InputArea, Snapshot } from "../../../screen/emulator.ts";
import { suggest } from "../../../text/suggest.ts";
import { modelIdOf, type Profile } from "../profiles.ts";
import { BLOCK_KEYS, pressInBlock, typeInBlock } from "./block_keys.ts";
import { dialectsOf } from "./commands/all.ts";
import {
  CONVERSATIONAL_KEYS,
  pressInConversation,
  typeInConversation,
} from "./conversational_keys.ts";
import { attributeCellsOf, inputAreasOf, snapshotOf } from "./display.ts";
import { byteOf } from "./languages.ts";
import { STOP_EVENT } from "./response_times.ts";
import { TandemTerminal } from "./terminal.ts";

const STATUS_KEYS = ["Ctrl+NextPage", "Ctrl+PrevPage"];
const KEYS = [
  ...new Set([
    ...BLOCK_KEYS,
    ...STATUS_KEYS,
    "Break",
    "Reset",
    "ProgramReset",
    ...CONVERSATIONAL_KEYS,
  ]),
];

export class TandemEmulator implements Emulator {
  readonly keys: readonly string[] = KEYS;
  #terminal: TandemTerminal;

  constructor(private readonly profile: Profile, private readonly options: EmulatorOptions) {
    this.#terminal = this.#switchOn();
    // A terminal that is put on a line has been on for some time, and has announced itself.
    if (options.mode) this.#terminal.switchMode(options.mode);
    else if (!options.line) this.#terminal.announce();
  }

  write(bytes: Uint8Array): void {
    this.#terminal.responseTimes.stop(STOP_EVENT.anyData);
    this.#terminal.line.receive(bytes);
  }

  type(text: string): void {
    const terminal = this.#terminal;
    for (const character of text) {
      if (terminal.keyboardLocked) return;
      terminal.error = "";
      const byte = byteOf(character, terminal.configuration.language, terminal.is6530);
      if (byte === undefined) terminal.bell();
      else if (terminal.mode === "block") typeInBlock(terminal, byte);
      else typeInConversation(terminal, byte);
    }
  }

  press(key: string): void {
    if (!KEYS.includes(key)) {
      const problem = `${modelIdOf(this.profile)} has no key ${JSON.stringify(key)}`;
      throw new InputError(`${problem}; ${suggest(key, KEYS)}`);
    }
    const terminal = this.#terminal;
    if (key === "Break") return this.options.onBreak?.();
    if (key === "Reset") return this.#softReset();
    if (key === "ProgramReset") return (this.#terminal = this.#switchOn()).announce();
    if (terminal.keyboardLocked) return;
    terminal.error = "";
    if (STATUS_KEYS.includes(key)) terminal.showsStatus = key === STATUS_KEYS[0];
    else if (terminal.mode === "block") pressInBlock(terminal, key);
    else pressInConversation(terminal, key);
  }

  snapshot(): Snapshot {
    return snapshotOf(this.#terminal);
  }

  inputAreas(): InputArea[] {
    return inputAreasOf(this.#terminal);
  }

  attributeCells(): { row: number; col: number }[] {
    return attributeCellsOf(this.#terminal);
  }

  #switchOn(): TandemTerminal {
    return new TandemTerminal(this.profile, this.options, dialectsOf(this.profile));
  }

  #softReset(): void {
    const terminal = this.#terminal;
    terminal.bell();
    terminal.parser.reset();
    terminal.locked = terminal.displayedNumber === 0;
    terminal.shiftedOut = terminal.insertMode = terminal.messagePaused = false;
    terminal.error = "";
  }
}
