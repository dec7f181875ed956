import type { CharacterMode } from "../terminals/character_mode.ts";
import type { BlockMode, DriverOptions } from "../terminals/driver.ts";
import { BlockDialogue } from "./block_dialogue.ts";
import type { Dialogue, DialogueEnds, DialogueOptions } from "./dialogue.ts";
import { EditingDialogue } from "./editor/editing_dialogue.ts";

/** The dialogue that suits whoever edits the fields. */
export function openDialogue(
  mode: BlockMode | CharacterMode,
  options: DriverOptions,
  ends: DialogueEnds,
  dialogueOptions: DialogueOptions = {},
): Dialogue {
  return mode.editing === "terminal"
    ? new BlockDialogue(mode, options, ends, dialogueOptions.line)
    : new EditingDialogue(mode, options, ends, dialogueOptions);
}
