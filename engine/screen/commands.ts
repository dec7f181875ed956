/** Declarations of commands. One declaration serves dispatch, the wire inspector and the docs. */
import { nameOfByte, spell } from "../text/bytes.ts";
import type { Reader } from "./readers.ts";

/** `stored`: hardware with no meaning here, kept and reported back. `ignored`: consumed only. */
export type CommandState = "full" | "partial" | "stored" | "refused" | "ignored";

/** A row of a family's table in the docs. */
export interface CommandInfo {
  /** As the manual prints it: `ESC [ … H`. */
  readonly syntax: string;
  readonly mnemonic: string;
  readonly title: string;
  readonly state: CommandState;
  readonly note?: string;
}

/** An omitted parameter is undefined, so a handler's defaults apply. Valid during the call only. */
export type Params = readonly (number | undefined)[];

/**
 * Obeys a command. Bit `i` of `marked` is set if parameter `i` had one of `<=>?` before it.
 * A command that goes on past its final byte returns the reader for the rest.
 */
export type Handler<T> = (terminal: T, params: Params, marked: number) => Reader | void;

export interface Command<T> extends CommandInfo {
  readonly kind: "control" | "esc" | "csi";
  /** The bytes that select it, after the introducer. */
  readonly selector: string;
  readonly operands: number;
  readonly run: Handler<T>;
  /** Where an ESC among the operands starts a new command, this runs in place of `run`. */
  readonly cutShort?: (terminal: T) => void;
}

export interface CommandOptions {
  readonly state?: CommandState;
  readonly note?: string;
  readonly syntax?: string;
  /** How many raw bytes follow. The handler gets them as its parameters. */
  readonly operands?: number;
}

type Declare<T, Selector> = (
  selector: Selector,
  mnemonic: string,
  title: string,
  run: Handler<T>,
  options?: CommandOptions,
) => Command<T>;

export interface Declarers<T> {
  /** A control code, by its byte. */
  readonly control: Declare<T, number>;
  /** An escape sequence, by its intermediates and final: `"7"`, `"(B"`. */
  readonly esc: Declare<T, string>;
  /** A control sequence, by its private prefix, intermediates and final: `"H"`, `"?h"`, `" q"`. */
  readonly csi: Declare<T, string>;
}

/** The declaring functions, typed for one family's terminal. */
export function commandsFor<T>(): Declarers<T> {
  const declare =
    (kind: Command<T>["kind"], syntaxOf: (selector: string) => string): Declare<T, string> =>
    (selector, mnemonic, title, run, { state = "full", note, syntax, operands = 0 } = {}) => ({
      kind,
      selector,
      operands,
      run,
      syntax: syntax ?? syntaxOf(selector) + (operands > 0 ? " …" : ""),
      mnemonic,
      title,
      state,
      note,
    });
  const control = declare("control", (selector) => nameOfByte(selector.charCodeAt(0)));
  return {
    control: (byte, ...rest) => control(String.fromCharCode(byte), ...rest),
    esc: declare("esc", (selector) => `ESC ${spell(selector)}`),
    csi: declare("csi", (selector) => {
      const prefix = /^[<=>?]/.exec(selector)?.[0] ?? "";
      return `ESC [${prefix} … ${spell(selector.slice(prefix.length))}`;
    }),
  };
}
