/** A form's subprogram: its table, and a call of the runtime. */
import { messageSlotOf } from "../../form/layout.ts";
import { type Field, PAGING_KEYS } from "../../form/schema.ts";
import { ALL_VIDEO } from "../../look.ts";
import type { BlockInput, KeystrokeInput } from "../../terminals/conversation.ts";
import { colorNumber, FIRST_CELL, type Template } from "../../terminals/gaps.ts";
import { PAGING_STAND_INS } from "../../terminals/paging.ts";
import type { Pieces } from "../../terminals/pieces.ts";
import { summaryOf, titleOf } from "../comments.ts";
import { Distinct, endingOf, messageText, type Plan, type SlotRun } from "../plan.ts";
import type { ExportedFile } from "../target.ts";
import type { Warning } from "../warnings.ts";
import { Cards, text } from "./cards.ts";
import { writeFieldClauses } from "./field_clauses.ts";
import { code } from "./format.ts";
import type { NamedForm } from "./naming.ts";
import { initialValue, type RecordItem, type RecordLayout, type RecordMember } from "./record.ts";
import { cobolFile, dataEntry, paragraph, programHeading } from "./syntax.ts";

const KEY_ACTIONS = { checked: "CHECKED", unchecked: "UNCHECKED", turnsPage: "TURNS-PAGE" };

export class Subprogram {
  readonly file: ExportedFile;
  readonly warnings: Warning[] = [];
  readonly cards: Cards;
  ruleCount = 0;
  readonly #scripts = new Distinct<Template>();
  readonly #runs: ReadonlyMap<Field, readonly SlotRun[]>;

  constructor(
    private readonly plan: Plan,
    private readonly named: NamedForm,
    readonly record: RecordLayout,
  ) {
    const { form, stem, program, runs } = named;
    this.cards = new Cards(plan);
    this.#runs = Map.groupBy(runs, ({ field }) => field);
    this.#writeHeading();
    this.#writeSlotScripts();
    record.members.forEach((member) => this.#writeMember(member));
    this.#writePageFields();
    this.#writeConversation();
    this.file = cobolFile(
      // cobc refuses a file that is named for a keyword of C.
      `${stem}-form.cob`,
      [
        titleOf(form, plan.model),
        `${stem}.cpy tells how to call it, and bf-load.cob how to read its table.`,
      ],
      programHeading(program),
      [
        ...code(0, "DATA DIVISION."),
        ...code(0, "WORKING-STORAGE SECTION."),
        ...dataEntry(0, "BF-FORM-TABLE"),
        ...this.cards.finish(),
      ],
      [...code(0, "LINKAGE SECTION."), ...dataEntry(0, `BF-RECORD PIC X(${record.size})`)],
      [
        ...code(0, "PROCEDURE DIVISION USING BF-RECORD."),
        ...paragraph("BF-ASK-FORM", [
          ...code(1, 'CALL "BF-ASK" USING BF-FORM-TABLE BF-RECORD'),
          ...code(1, "EXIT PROGRAM"),
        ]),
        ...code(0, `END PROGRAM ${program}.`),
      ],
    );
  }

  #writeHeading(): void {
    const { cards, plan, named: { program, layout, mode, keyboard, gapCoding, legend, keyHint } } =
      this;
    // The runtime knows a form by its first card.
    cards.clause("FORM", text(program));
    cards.comment("Its size, what it uses of bf-model.cob, and two places in its record.");
    cards.clause("SCREEN", layout.rows, layout.cols);
    cards.clause("VARIANTS", mode + 1, keyboard + 1, gapCoding + 1);
    cards.clause("RECORD", plan.messageSize, this.record.cursorRowOffset);
    cards.comment("The keys.");
    for (const key of layout.keys) {
      const action = KEY_ACTIONS[endingOf(layout, key)];
      cards.clause("KEY", text(key.key), action);
      const standIn = PAGING_STAND_INS[key.key];
      if (PAGING_KEYS.includes(key.key) && !layout.keys.some((one) => one.key === standIn)) {
        cards.clause("KEY", text(standIn), action, "MEANS", text(key.key));
      }
    }
    if (legend) cards.clause("LEGEND", text(messageText(plan, legend)));
    cards.clause("KEY-HINT", text(messageText(plan, keyHint)));
  }

  #writeSlotScripts(): void {
    const { cards, named: { runs } } = this;
    for (const { script } of runs) {
      for (const one of [script.asInput, script.asProtected]) this.#scripts.indexOf(one);
    }
    cards.comment(
      "What tells the terminal of a slot. A slot is AT a row and a column, and names two of " +
        "these by number: as an input, and as protected.",
    );
    cards.clause("SLOT-SCRIPTS");
    this.#scripts.all.forEach((script, i) => {
      const numbered = script.map((piece, at) =>
        at > 0 ? piece : { ...piece, note: `${i + 1}: ${piece.note}` }
      );
      cards.script("", numbered, "template");
    });
  }

  #writeMember(member: RecordMember): void {
    const { table, offset, items } = member;
    if (table) {
      this.cards.comment("A table: where its count is, the rows that show, and the rows it holds.");
      this.cards.clause("TABLE", offset, table.rows, table.max);
    }
    for (const item of items) {
      const { field } = item;
      this.#writePlace(field);
      this.#writeItem(item, member);
      this.ruleCount += writeFieldClauses(this.cards, {
        plan: this.plan,
        field,
        hostEdits: this.named.conversation.input.kind === "keystrokes",
        layout: this.named.layout,
        warnings: this.warnings,
      });
    }
  }

  #writePlace(field: Field): void {
    const { cards } = this;
    const runs = this.#runs.get(field)!;
    cards.comment(summaryOf(field));
    cards.clause("FIELD", field.length);
    for (const { first: { row, col }, count, step, script } of runs) {
      const numbers = [script.asInput, script.asProtected].map((one) =>
        this.#scripts.indexOf(one) + 1
      );
      cards.clause("AT", row, col, ...numbers);
      if (count > 1) cards.clause("COPIES", count, step);
    }
    const { look } = runs[0].first;
    if (look) cards.clause("LOOK", look & ALL_VIDEO, colorNumber(look));
    if (runs.some(({ script }) => script.isFixed)) cards.clause("FIXED-STYLE");
  }

  #writeItem(
    { field, offset, size, number }: RecordItem,
    { table, stride, rows }: RecordMember,
  ): void {
    const { cards, plan } = this;
    cards.newCard();
    cards.clause("ITEM", offset, size, ...rows > 1 ? ["EVERY", stride] : []);
    if (number) cards.clause("NUMERIC");
    if (messageSlotOf(this.named.layout)?.field === field) cards.clause("MESSAGES");
    if (!table) return;
    cards.clause("COLUMN");
    const initials = [field.initial ?? []].flat().map((_, row) =>
      text(initialValue(plan, field, row))
    );
    if (initials.length > 0) {
      cards.clause(Array.isArray(field.initial) ? "INITIALS" : "INITIAL", ...initials);
    }
  }

  #writePageFields(): void {
    for (const field of this.#runs.keys()) {
      if (field.pageOf === undefined) continue;
      this.#writePlace(field);
      const tables = this.record.members.filter(({ table }) => table);
      this.cards.clause("PAGE-OF", tables.findIndex(({ name }) => name === field.pageOf) + 1);
    }
  }

  #writeConversation(): void {
    const { cards, named: { conversation } } = this;
    const { paint, beforeValues, beforeValue, afterValues, message, focus, unlock, hides, input } =
      conversation;
    this.#script("PAINT", paint);
    this.#script("BEFORE-VALUES", beforeValues);
    this.#script("BEFORE-VALUE", beforeValue, "template");
    this.#script("AFTER-VALUES", afterValues);
    this.#script("BEFORE-MESSAGE", message.before);
    this.#script("AFTER-MESSAGE", message.after);
    if (message.clear) cards.script("NO-MESSAGE", message.clear);
    this.#script("FOCUS", focus, "template");
    this.#script("UNLOCK", unlock);
    if (input.kind === "block") this.#writeReading(input);
    else this.#writeEditing(input);
    cards.clause("MESSAGE-WIDTH", message.width);
    if (message.covers) cards.clause("MESSAGE-COVERS");
    if (hides.inputs) cards.clause("HIDES-INPUTS");
    if (hides.protected) cards.clause("HIDES-PROTECTED");
  }

  /** On a line of records, the request's last command goes out in the same call that reads. */
  #writeReading({ keyTrailer, read, reply, cursor }: BlockInput): void {
    const { cards } = this;
    const inOneCall = this.plan.framing ? read.length - 1 : 0;
    this.#script("BEFORE-READ", read.slice(0, inOneCall));
    this.#script(
      "READ",
      read.slice(inOneCall).map((piece) => this.plan.framing ? { ...piece, alone: false } : piece),
    );
    this.#script("ASK-CURSOR", cursor?.request?.stream ?? []);
    this.#script("REPLY-ADDRESS", this.named.conversation.replyAddress, "template");
    cards.comment("What the terminal sends around its data.");
    if (keyTrailer > 0) cards.clause("KEY-TRAILER", keyTrailer);
    if (!this.plan.framing) {
      cards.clause("REPLY-START", text(reply.start), "REPLY-END", text(reply.end));
    }
    if (reply.filler.length > 0) cards.clause("REPLY-FILLER", ...reply.filler.map(text));
    if (cursor?.request) cards.clause("CURSOR-END", text(cursor.request.end));
    if (reply.kind !== "ordered") return;
    cards.clause("SEPARATOR", text(reply.separator));
    if (reply.order.length > 0 && reply.order[0] === undefined) cards.clause("LEADING-RUN");
  }

  #writeEditing({ move: { lead, tail }, bell }: KeystrokeInput): void {
    const move = { bytes: lead + FIRST_CELL + tail, note: "move the cursor" };
    this.#script("MOVE-CURSOR", [move], "template");
    this.#script("BELL", [{ bytes: bell, note: "ring the bell" }]);
    this.cards.clause("HOST-EDITS");
  }

  #script(name: string, pieces: Pieces, kind?: "template"): void {
    if (pieces.length > 0) this.cards.script(name, pieces, kind);
  }
}
