/** The C that all forms share. Each export gets only the files that it needs. */
import { type RuleName, rulesOf } from "../../form/rules.ts";
import { GENERATED } from "../comments.ts";
import type { Plan } from "../plan.ts";
import type { ExportedFile } from "../target.ts";
import block from "./runtime/bf_block.c" with { type: "text" };
import date from "./runtime/bf_date.c" with { type: "text" };
import digits from "./runtime/bf_digits.c" with { type: "text" };
import editor from "./runtime/bf_editor.c" with { type: "text" };
import form from "./runtime/bf_form.c" with { type: "text" };
import formHeader from "./runtime/bf_form.h" with { type: "text" };
import guardian from "./runtime/bf_guardian.c" with { type: "text" };
import guardianHeader from "./runtime/bf_guardian.h" with { type: "text" };
import keyboard from "./runtime/bf_keyboard.c" with { type: "text" };
import lineHeader from "./runtime/bf_line.h" with { type: "text" };
import mask from "./runtime/bf_mask.c" with { type: "text" };
import modelHeader from "./runtime/bf_model.h" with { type: "text" };
import picture from "./runtime/bf_picture.c" with { type: "text" };
import posix from "./runtime/bf_posix.c" with { type: "text" };
import posixHeader from "./runtime/bf_posix.h" with { type: "text" };
import rules from "./runtime/bf_rules.c" with { type: "text" };
import rulesHeader from "./runtime/bf_rules.h" with { type: "text" };
import terminal from "./runtime/bf_terminal.c" with { type: "text" };
import terminalHeader from "./runtime/bf_terminal.h" with { type: "text" };
import conversation from "./runtime/blockform.c" with { type: "text" };
import conversationHeader from "./runtime/blockform.h" with { type: "text" };
import { settingsOf } from "./settings.ts";

/** A line of `bf_model.h`: a name, its value, and any comment. */
const DEFINE = /^#define (\w+) ("[^"]*"|\w+)( *)/gm;

export function runtimeFiles(plan: Plan): ExportedFile[] {
  const slots = plan.forms.flatMap(({ layout }) => layout.slots);
  const uses = (name: RuleName): boolean =>
    slots.some(({ field }) => rulesOf(field).some(({ kind }) => kind === name));
  const files: Record<string, string | false | undefined> = {
    "blockform.h": conversationHeader,
    "blockform.c": conversation,
    "bf_form.h": formHeader,
    "bf_form.c": form,
    "bf_rules.h": rulesHeader,
    "bf_rules.c": rules,
    "bf_picture.c": uses("picture") && picture,
    "bf_date.c": uses("date") && date,
    "bf_mask.c": uses("mask") && mask,
    "bf_digits.c": uses("checkDigit") && digits,
    "bf_block.c": plan.hasBlocks && block,
    "bf_keyboard.c": plan.hasEditor && keyboard,
    "bf_editor.c": plan.hasEditor && editor,
    "bf_terminal.h": terminalHeader,
    "bf_terminal.c": terminal,
    "bf_line.h": lineHeader,
    "bf_posix.h": posixHeader,
    "bf_posix.c": posix,
    "bf_guardian.h": plan.framing && guardianHeader,
    "bf_guardian.c": plan.framing && guardian,
    "bf_model.h": withSettings(modelHeader, settingsOf(plan)),
  };
  return Object.entries(files)
    .flatMap(([name, text]) => text ? [{ name, text: `/* ${GENERATED} */\n${text}` }] : []);
}

/** Replaces the value of each macro that has a setting, and keeps the comments in line. */
function withSettings(header: string, settings: Readonly<Record<string, string | number>>): string {
  return header.replace(DEFINE, (line, name: string, old: string, gap: string) => {
    if (!Object.hasOwn(settings, name)) return line;
    const value = String(settings[name]);
    return `#define ${name} ${gap ? `${value} `.padEnd(old.length + gap.length) : value}`;
  });
}
