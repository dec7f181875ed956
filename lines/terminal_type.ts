/** From what a terminal calls itself to the model that serves it. */
import { layOut } from "../engine/form/layout.ts";
import { quote } from "../engine/form/problem.ts";
import type { Model } from "../engine/terminals/model.ts";
import { modelNamed, modelOfTerminalType } from "../engine/terminals/registry.ts";
import type { TerminalLine } from "./line.ts";

/** New types keep appearing and all speak ANSI, so it is the old exceptions that are listed. */
const NOT_ANSI =
  /^(dumb|glasstty|network-virtual-terminal|tty\d|ibm-?[35]\d|(dec-)?vt5[025]\b|vtnt|adm-?\d|tvi\d|televideo|wy(se)?-?[356]0\b|hp-?2\d|hz1|hazeltine)/i;

/** A TN3270 client that wants a certain LU adds its name to the type. Any name will do here. */
const LU_NAME = /@.*/;

const ANSI_MODEL = "xterm";
const BLANK = layOut({ name: "blank", items: [] });

/** RFC 1091's limit on a name. */
const MAX_TYPE = 40;

/**
 * The model that the type names; else the one that the server was given; else, unless the
 * terminal is known not to speak ANSI, today's terminal.
 */
export function modelFor(
  type: string | undefined,
  given: Model | undefined,
): Pick<TerminalLine, "model" | "guessed"> | undefined {
  const model = modelOfTerminalType(type?.replace(LU_NAME, "") ?? "") ?? given;
  if (model) return { model };
  return NOT_ANSI.test(type ?? "") ? undefined : { model: modelNamed(ANSI_MODEL), guessed: true };
}

/** A client's word for its terminal, made fit for a log and a screen. */
export function cleanType(type: string): string {
  return type.replace(/[^!-~]/g, "").slice(0, MAX_TYPE);
}

export function unservedType(type: string | undefined): string {
  return `a terminal of type ${quote(type ?? "", MAX_TYPE)} cannot show forms; ` +
    `use an ANSI terminal, with TERM=${ANSI_MODEL}`;
}

/** Whether the terminal sends keystrokes only, and no replies with delimiters in them. */
export function sendsKeysOnly({ driver }: Model): boolean {
  return driver.mode(BLANK).editing === "host";
}
