import type { CharacterMode } from "../terminals/character_mode.ts";
import type { BlockMode, DriverOptions } from "../terminals/driver.ts";
import { BlockDialogue } from "./block_dialogue.ts";
import type { Dialogue, DialogueEnds } from "./dialogue.ts";
import { EditingDialogue } from "./editor/editing_dialogue.ts";
import type { Messages } from "./messages.ts";

/** The dialogue that suits whoever edits the fields. */
export function openDialogue(
  mode: BlockMode | CharacterMode,
  options: DriverOptions,
  ends: DialogueEnds,
  { line, messages }: { readonly line?: "serial" | "telnet"; readonly messages?: Messages } = {},
): Dialogue {
  return mode.editing === "terminal"
    ? new BlockDialogue(mode, options, ends, line)
    : new EditingDialogue(mode, options, ends, messages);
}
