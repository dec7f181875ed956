/** Declares commands that check their needs, and how many arguments they have, before they act. */
import {
  type Command,
  type CommandOptions,
  commandsFor,
  type Handler,
} from "../../../../screen/commands.ts";
import { MAX_PARAMS } from "../../../../screen/param_list.ts";
import { type Reader, readUntil } from "../../../../screen/readers.ts";
import { BYTE, type ByteString } from "../../../../text/bytes.ts";
import type { Pt250Terminal } from "../terminal.ts";
import { type Need, obstacleTo } from "./needs.ts";

interface Options extends CommandOptions {
  readonly needs?: readonly Need[];
  /** The most arguments that a control sequence takes. Default: one. */
  readonly most?: number;
}

type Declare<Selector> = (
  selector: Selector,
  mnemonic: string,
  title: string,
  run: Handler<Pt250Terminal>,
  options?: Options,
) => Command<Pt250Terminal>;

function guarded<Selector>(declare: Declare<Selector>): Declare<Selector> {
  return (selector, mnemonic, title, run, options = {}) => {
    const { needs = [], operands = 0, most = operands || 1 } = options;
    const obey: Handler<Pt250Terminal> = (terminal, params, marked) => {
      if (params.length > most) return terminal.reject("has too many arguments");
      for (let i = 0; i < needs.length; i++) {
        const reason = obstacleTo(needs[i], terminal);
        if (reason) return terminal.reject(reason);
      }
      return run(terminal, params, marked);
    };
    const cutShort = (terminal: Pt250Terminal): void => terminal.reject("is cut short");
    const hasChecks = needs.length > 0 || most < MAX_PARAMS;
    return { ...declare(selector, mnemonic, title, hasChecks ? obey : run, options), cutShort };
  };
}

const bare = commandsFor<Pt250Terminal>();
export const control: Declare<number> = bare.control;
export const esc: Declare<string> = guarded(bare.esc);
export const csi: Declare<string> = guarded(bare.csi);

export const OUT_OF_RANGE = "has an argument out of range";
export const GUESSED_BITS = "The figure that shows the bits is lost, so some are guesses.";

/** The most that Cursor Forward, Cursor Backward and Repeat take. */
export const MAX_COUNT = 255;

/** For a sequence that has a meaning only on its way to the host. */
export const TO_HOST: CommandOptions = { state: "ignored", note: "The terminal sends it." };

export function ignore(): void {}

/** Reads a string up to the next escape, and acts on it when String Terminator comes. */
export function readText(terminal: Pt250Terminal, then: (text: ByteString) => void): Reader {
  return readUntil(
    (byte) => byte === BYTE.ESC ? "before" : "more",
    (text) => terminal.settings.atTerminator = () => then(text),
  );
}
