/** The C that all the forms of an export share. Each model gets only what it needs. */
import type { Plan } from "../../plan.ts";
import { modelHeader, modelSource } from "./model_files.ts";
import { EDITOR_SOURCE } from "./support/editor.ts";
import { formHeader } from "./support/form_header.ts";
import { formSource } from "./support/form_source.ts";
import { GUARDIAN_HEADER, GUARDIAN_SOURCE } from "./support/guardian.ts";
import { keyboardSource } from "./support/keyboard.ts";
import { lineHeader } from "./support/line.ts";
import { POSIX_HEADER, posixSource } from "./support/posix.ts";
import { terminalHeader, terminalSource } from "./support/terminal.ts";
import { cFile, type File } from "./syntax.ts";

/** Output and the line under it. */
export function lineFiles(plan: Plan): File[] {
  const [posix, guardian] = ["A line on a POSIX system.", "A line under Guardian, on a NonStop."];
  const output = "A terminal's output, gathered into writes, and the characters that it has.";
  return [
    cFile(
      "bf_model.h",
      [`The limits of the ${plan.model.title} and its forms.`],
      modelHeader(plan),
    ),
    cFile("bf_line.h", ["A line to a terminal, whatever the system."], lineHeader(plan)),
    cFile("bf_posix.h", [posix], POSIX_HEADER),
    cFile("bf_posix.c", [posix], posixSource(plan)),
    ...!plan.framing ? [] : [
      cFile("bf_guardian.h", [guardian], GUARDIAN_HEADER),
      cFile("bf_guardian.c", [guardian, "The I/O process does the framing."], GUARDIAN_SOURCE),
    ],
    cFile("bf_terminal.h", [output], terminalHeader(plan)),
    cFile("bf_terminal.c", [output], terminalSource(plan)),
  ];
}

/** What reads a form's tables, with the field editor if a form needs it. */
export function tableFiles(plan: Plan, serves: "conversation" | "editor"): File[] {
  const blocks = plan.hasBlocks && serves === "conversation";
  const model = `How the ${plan.model.title} is set up, and what its keys send.`;
  return [
    cFile("bf_form.h", ["The tables that describe a form."], formHeader(plan, blocks)),
    cFile("bf_form.c", ["Sends what a form's tables describe."], formSource(plan)),
    cFile("bf_model.c", [model], modelSource(plan, serves)),
    ...!plan.hasEditor ? [] : [
      cFile("bf_keyboard.c", ["Turns bytes into keystrokes."], keyboardSource(plan)),
      cFile("bf_editor.c", ["The editing that a block terminal does itself."], EDITOR_SOURCE),
    ],
  ];
}
