/** What commands, orders and structured fields have in common as declarations. */
import type { CommandInfo } from "../../../screen/commands.ts";
import { hex } from "../../../text/bytes.ts";

export interface Declared<Run> extends CommandInfo {
  readonly code: number;
  readonly run: Run;
}

export interface Details extends Partial<Pick<CommandInfo, "state" | "note">> {
  /** What follows the code, in the docs' words. */
  readonly operands?: string;
}

/** A handler that cannot obey returns the reason, which is reported. */
export type Complaint = string | void;

export function declare<Run>(
  code: number,
  mnemonic: string,
  title: string,
  run: Run,
  { operands, state = "full", note }: Details = {},
): Declared<Run> {
  const syntax = operands ? `${hex(code)} ${operands}` : hex(code);
  return { code, syntax, mnemonic, title, state, note, run };
}
