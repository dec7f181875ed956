/** A form's subprogram, which holds the conversation. */
import { nameOfSlot, type Slot } from "../../form/layout.ts";
import { accepts } from "../../form/rules.ts";
import type { FormKey } from "../../form/schema.ts";
import type { File, Lines } from "./old_c/syntax.ts";
import { titleOf } from "../comments.ts";
import { messageText, type Plan } from "../plan.ts";
import { blockPart, type Part } from "./block_part.ts";
import { checksOf } from "./checks.ts";
import { fieldOffsets, KEY_SIZE } from "./copybook.ts";
import { code, comment } from "./format.ts";
import { editorFunction, type NamedForm } from "./naming.ts";
import { cobolFile, constant, filler, literal, paragraph, Scripts, verbatim } from "./syntax.ts";

const SLOT_TABLE = `
      * Each slot, in tab order: where its value starts in the record's
      * fields, its length, and whether it is Protected, Upshifted,
      * Right-justified and Trimmed of leading spaces.
       01  BF-SLOT-LIST.
`;

/** It ends the list with a spare entry, since COBOL has no empty tables. */
const slotLayout = (count: number): string => `
           05  FILLER PIC X(16) VALUE "00001 00001 P---".
       01  FILLER REDEFINES BF-SLOT-LIST.
           05  FILLER OCCURS ${count + 1}.
               10  BF-START PIC 9(5).
               10  FILLER PIC X.
               10  BF-LENGTH PIC 9(5).
               10  FILLER PIC X.
               10  FILLER PIC X.
                   88  BF-IS-PROTECTED VALUE "P".
               10  FILLER PIC X.
                   88  BF-IS-UPSHIFTED VALUE "U".
               10  FILLER PIC X.
                   88  BF-IS-RIGHT-JUSTIFIED VALUE "R".
               10  FILLER PIC X.
                   88  BF-IS-TRIMMED VALUE "T".
`;

export function subprogram(plan: Plan, named: NamedForm): File {
  const { form, stem, program, names, conversation: { paint, input } } = named;
  const scripts = new Scripts(plan.maxWrite);
  const painting = paragraph("BF-PAINT-FORM", scripts.send(1, "BF-PAINT", paint));
  const part = input.kind === "block" ? blockPart(plan, named, input, scripts) : editorPart(named);
  const checks = checksOf(plan, named);
  return cobolFile(
    // cobc refuses a file that is named for a keyword of C.
    `${stem}-form.cob`,
    [titleOf(form, plan.model), `${stem}.cpy tells how to call it.`],
    [...code(0, "IDENTIFICATION DIVISION."), ...code(0, `PROGRAM-ID. ${program}.`)],
    checks.classes.length === 0 ? [] : [
      ...code(0, "ENVIRONMENT DIVISION."),
      ...code(0, "CONFIGURATION SECTION."),
      ...paragraph("SPECIAL-NAMES", checks.classes),
    ],
    workingStorage(plan, named),
    slotTable(named),
    ...part.data,
    ...scripts.data,
    [...code(0, "LINKAGE SECTION."), ...code(0, `COPY "${stem}.cpy".`)],
    [...code(0, `PROCEDURE DIVISION USING ${names.record}.`), ...conversationOf(named)],
    painting,
    ...checks.paragraphs,
    ...part.paragraphs,
    [...code(0, 'COPY "bf-rules.cpy".'), ...code(0, `END PROGRAM ${program}.`)],
  );
}

function workingStorage(plan: Plan, named: NamedForm): Lines {
  const { layout: { slots, keys }, conversation, keyHint } = named;
  const longest = slots.reduce((most, { length }) => Math.max(most, length), plan.messageSize);
  const list = (some: readonly FormKey[]): string =>
    some.map(({ key }) => `"${key}"`).join(" ") || "LOW-VALUES";
  return [
    ...code(0, "DATA DIVISION."),
    ...code(0, "WORKING-STORAGE SECTION."),
    ...code(0, 'COPY "bf-common.cpy".'),
    ...constant("BF-SLOT-COUNT", slots.length),
    ...constant("BF-FIELDS-SIZE", fieldOffsets(named).size),
    ...constant("BF-MESSAGE-SIZE", plan.messageSize),
    ...constant("BF-MESSAGE-WIDTH", conversation.message.width),
    ...constant("BF-VALUE-SIZE", longest),
    ...constant("BF-KEY-HINT", literal(messageText(plan, keyHint))),
    ...code(0, `01  BF-KEY PIC X(${KEY_SIZE}).`),
    ...code(1, `88  BF-KEY-IS-USED VALUE ${list(keys)}.`),
    ...code(1, `88  BF-KEY-CANCELS VALUE ${list(keys.filter(({ cancel }) => cancel))}.`),
    ...code(0, 'COPY "bf-rules-data.cpy".'),
  ];
}

function slotTable(named: NamedForm): Lines {
  const { slots } = named.layout;
  const { offsets } = fieldOffsets(named);
  const digits = (number: number): string => String(number).padStart(5, "0");
  const entries = slots.flatMap((slot) => [
    ...comment(1, `${slot.index + 1}: ${nameOfSlot(slot)}`),
    ...filler(1, `${digits(offsets.get(slot)! + 1)} ${digits(slot.length)} ${flagsOf(slot)}`),
  ]);
  return [...verbatim(SLOT_TABLE), ...entries, ...verbatim(slotLayout(slots.length))];
}

function flagsOf({ field }: Slot): string {
  const isRight = field.justify === "right";
  const flags = [field.protected, field.upshift, isRight, isRight || !accepts(field, " ")];
  return flags.map((isSet, i) => isSet ? "PURT"[i] : "-").join("");
}

function conversationOf({ program, names, mode }: NamedForm): Lines {
  return paragraph("BF-CONVERSATION", [
    ...code(1, `MOVE ${names.fields} TO BF-FIELDS BF-GIVEN-FIELDS`),
    ...code(1, `MOVE ${names.message} TO BF-MESSAGE`),
    ...code(1, `MOVE ${names.cursor} TO BF-CURSOR`),
    ...code(1, "PERFORM WITH TEST AFTER UNTIL BF-IS-OVER"),
    ...code(2, `IF BF-FORM-ON-SHOW NOT = "${program}"`),
    ...code(3, `MOVE ${mode + 1} TO BF-WANTED-MODE`),
    ...code(3, 'CALL "BF-SET-MODE"'),
    ...code(3, "PERFORM BF-PAINT-FORM"),
    ...code(3, `MOVE "${program}" TO BF-FORM-ON-SHOW`),
    ...code(2, "END-IF"),
    ...code(2, "PERFORM BF-PREPARE-ENTRY"),
    ...code(2, "PERFORM BF-TAKE-ENTRY"),
    ...code(2, "PERFORM BF-JUDGE-ENTRY"),
    ...code(1, "END-PERFORM"),
    ...code(1, `MOVE BF-KEY TO ${names.key}`),
    ...code(1, `MOVE BF-FIELDS TO ${names.fields}`),
    ...code(1, `INITIALIZE ${names.message} ${names.cursor}`),
    ...code(1, "MOVE ZERO TO RETURN-CODE"),
    ...code(1, "GOBACK"),
  ]);
}

function editorPart(named: NamedForm): Part {
  const call = `CALL "${editorFunction(named)}" USING BF-FIELDS BF-MESSAGE BF-CURSOR BF-KEY`;
  const entry = [
    ...comment(0, "The terminal has no fields of its own, so an editor in C shows and edits them."),
    ...paragraph("BF-TAKE-ENTRY", code(1, `${call} RETURNING BF-STATUS`)),
  ];
  return { data: [], paragraphs: [entry] };
}
