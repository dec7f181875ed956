/** The source file that all the forms of an export share. */
import { MESSAGES } from "../../session/messages.ts";
import type { Conversation } from "../../terminals/conversation.ts";
import { ASCII } from "../../text/bytes.ts";
import { GENERATED } from "../comments.ts";
import { mostOf, type Plan, replyLimit, textLimit } from "../plan.ts";
import { charactersOf, memberLength } from "../rule_data.ts";
import { SUPPORT_FILE, type TalForm } from "./naming.ts";
import { PoolWriter } from "./pool.ts";
import dates from "./runtime/dates.tal" with { type: "text" };
import declarations from "./runtime/declarations.tal" with { type: "text" };
import entry from "./runtime/entry.tal" with { type: "text" };
import field from "./runtime/field.tal" with { type: "text" };
import form from "./runtime/form.tal" with { type: "text" };
import line from "./runtime/line.tal" with { type: "text" };
import masks from "./runtime/masks.tal" with { type: "text" };
import numbers from "./runtime/numbers.tal" with { type: "text" };
import text from "./runtime/text.tal" with { type: "text" };
import { comment, procedure } from "./syntax.ts";

/** TAL knows a procedure only after its declaration, so each uses only those before it. */
const PROCEDURES = [text, line, numbers, dates, masks, field, form, entry];
const SETTING = /^LITERAL (bf\^[\w^]+) = (\d+);( *)/gm;

/** `terminals` are the lists that the forms' own start with. `pool` is the most that one takes. */
export function supportFile(
  plan: Plan,
  forms: readonly TalForm[],
  terminals: readonly PoolWriter[],
  pool: number,
): string[] {
  const files = [SUPPORT_FILE, ...forms.map(({ file }) => file)];
  return [
    ...comment(GENERATED),
    ...comment(`What the forms for the ${plan.model.title} share.`),
    ...comment("Put these among your program's global declarations:"),
    ...sourceLines(files, "declarations").map((line) => `--   ${line}`),
    ...comment("and these before its procedures:"),
    ...[...sourceLines([SUPPORT_FILE], "externals"), ...sourceLines(files, "procedures")]
      .map((line) => `--   ${line}`),
    "",
    withSettings(declarations, settingsOf(plan, forms, pool)),
    ...PROCEDURES,
    ...terminals.flatMap(({ statements }, index) =>
      procedure({
        purpose: "Starts a form's list with the terminal's commands, and the usual messages.",
        heading: `PROC ${terminalProcedure(index)}`,
        body: statements,
      })
    ),
  ];
}

export function sourceLines(files: readonly string[], section: string): string[] {
  return files.map((file) => `?SOURCE ${file}(${section})`);
}

export function terminalProcedure(index: number): string {
  return `bf^describe^terminal^${index + 1}`;
}

/** The entries that many forms share. Guardian hands a program whole records, with no framing. */
export function terminalList(conversation: Conversation): PoolWriter {
  const { beforeValues, beforeValue, focus, message, unlock, leave, input, gaps } = conversation;
  if (input.kind !== "block" || input.reply.kind !== "addressed") {
    throw new Error("TAL needs a block terminal whose replies are addressed fields");
  }
  const [video, ...colors] = gaps.looks;
  const entries = {
    "before^values": [beforeValues],
    "before^value": [beforeValue],
    "focus": [focus],
    "before^message": [message.before],
    "after^message": [message.after],
    "unlock": [unlock],
    "request": [input.read.map((piece) => ({ ...piece, alone: false }))],
    "leave": [leave],
    "videos": [video.choices.join("")],
    "colors": colors.flatMap(({ choices }) => choices),
    "say^garbled": [MESSAGES.garbled],
    "say^first": [MESSAGES.firstPage],
    "say^last": [MESSAGES.lastPage],
    "say^page": [MESSAGES.page.replace("{page}", ASCII.HT)],
    "say^more": [MESSAGES.pageWithMore.replace("{page}", ASCII.HT)],
  };
  const pool = new PoolWriter();
  for (const [kind, strings] of Object.entries(entries)) pool.entry(kind, strings);
  return pool;
}

function settingsOf(plan: Plan, forms: readonly TalForm[], pool: number): Record<string, number> {
  const placeCounts = forms.map(({ fields }) =>
    [...fields.values()].reduce((sum, { placeCount }) => sum + placeCount, 0)
  );
  return {
    "bf^max^write": plan.maxWrite,
    "bf^max^reply": replyLimit(plan),
    "bf^max^value": mostOf(
      plan,
      ({ runs }) => Math.max(0, ...runs.map((run) => memberLength(run.field))),
    ),
    "bf^max^message": plan.messageSize,
    "bf^max^text": textLimit(plan),
    "bf^max^fields": mostOf(plan, ({ runs }) => runs.length),
    "bf^max^places": Math.max(1, ...placeCounts),
    "bf^max^tables": mostOf(plan, ({ layout }) => layout.tables.length),
    "bf^max^pool": pool,
    "bf^message^width": mostOf(plan, ({ conversation }) => conversation.message.width),
    "bf^last^character": charactersOf(plan.carries).at(-1)!.charCodeAt(0),
  };
}

/** Replaces the value of each LITERAL that has a setting, and keeps the comments in line. */
function withSettings(source: string, settings: Readonly<Record<string, number>>): string {
  return source.replace(SETTING, (whole, name: string) => {
    if (!Object.hasOwn(settings, name)) return whole;
    return `LITERAL ${name} = ${settings[name]}; `.padEnd(whole.length);
  });
}
