/** A form's source: the tables of `bf_form.h`, and the functions of its header. */
import { isReplacedByTyping } from "../../form/field_text.ts";
import type { Field } from "../../form/schema.ts";
import { colorOf, videoOf } from "../../look.ts";
import { endingOf, initialText, messageText, type Plan, type SlotRun } from "../plan.ts";
import type { Warning } from "../warnings.ts";
import { Definitions } from "./definitions.ts";
import { initSignature, signature, wrappersOf } from "./form_header.ts";
import type { ModelFile } from "./model_file.ts";
import { keyConstant, type NamedForm, type NamedMember } from "./naming.ts";
import { block, indent, type Lines, listed, noted, paragraphs, script } from "./syntax.ts";
import { traitsOf } from "./traits.ts";

const ENDINGS = { checked: "BF_CHECKED", unchecked: "BF_UNCHECKED", turnsPage: "BF_TURNS_PAGE" };

export class FormSource {
  readonly text: string;
  readonly warnings: Warning[] = [];
  readonly #definitions: Definitions;
  readonly #members: ReadonlyMap<Field, NamedMember>;
  /** By field: the name of its list. */
  readonly #traits = new Map<Field, string>();

  constructor(
    private readonly plan: Plan,
    private readonly named: NamedForm,
    private readonly model: ModelFile,
  ) {
    const { stem, members } = named;
    const wrappers = wrappersOf(named);
    const externals = ["form", "init", "record", ...wrappers.map(({ verb }) => verb)];
    this.#definitions = new Definitions(externals.map((word) => `${stem}_${word}`));
    this.#members = new Map(
      members.flatMap((one) => [...one.fields.keys()].map((field) => [field, one])),
    );
    const [form, init] = [this.#form(), this.#init()];
    this.text = paragraphs(
      [`#include "${stem}_form.h"`],
      ["#include <string.h>"],
      ['#include "bf_form.h"'],
      [`typedef ${stem}_record bf_record;`],
      ...this.#definitions.paragraphs,
      form,
      init,
      ...wrappers.map((one) => [
        ...signature(named, one),
        ...block("", [`return bf_${one.verb}(${one.call});`], "}"),
      ]),
    );
  }

  #form(): Lines {
    const { stem, layout, conversation, runs } = this.named;
    const all = this.#definitions;
    const allOf = (type: string, name: string, members: Lines): string =>
      members.length > 0 ? `BF_ALL(${all.array(type, name, members)})` : "BF_NONE";
    const paint = all.script("paint", conversation.paint);
    const messageLine = this.#messageLine();
    const keys = allOf(
      "bf_form_key",
      "keys",
      layout.keys.flatMap((key) =>
        noted([`{${keyConstant(key.key)}, ${ENDINGS[endingOf(layout, key)]}},`], key.label ?? "")
      ),
    );
    const tables = allOf(
      "bf_table",
      "tables",
      layout.tables.flatMap(({ name }) => this.#table(name)),
    );
    const fields = allOf("bf_field", "fields", runs.flatMap((run) => this.#field(run)));
    const members = [this.model.protocol(this.named), `${layout.rows}, ${layout.cols}`, paint];
    return block(
      `const bf_form ${stem}_form = `,
      listed("", [...members, messageLine, keys, fields, tables], ""),
    );
  }

  #messageLine(): string {
    const { conversation: { message }, legend, keyHint } = this.named;
    const all = this.#definitions;
    const { before, after, clear, width, covers = false } = message;
    const scripts = [
      all.script("before message", before),
      all.script("after message", after),
      // An empty one says that there is nothing to send, which NULL would not.
      clear ? all.add("no message", (name) => script(name, clear)) : "NULL",
    ];
    const texts = [legend, keyHint].map((text) => all.string(messageText(this.plan, text)));
    const members = [...scripts, String(width), String(Number(covers)), ...texts];
    return all.struct("bf_message_line", "message line", listed("", members, ""));
  }

  #table(name: string): Lines {
    const { table } = this.named.members.find((member) => member.table?.name === name)!;
    const { count, rowType, rows, max, source: { row, col } } = table!;
    const members = [`offsetof(bf_record, ${count})`, `sizeof(${rowType})`, rows, max, row, col];
    return listed("{", members.map(String), "},");
  }

  #field(run: SlotRun): Lines {
    const { field, first: { row, col, length, copy, look }, count, step } = run;
    const member = this.#members.get(field);
    const tableName = field.column?.table ?? field.pageOf;
    const table = this.named.layout.tables.findIndex(({ name }) => name === tableName);
    const path = member?.table ? `${member.name}[0].${member.fields.get(field)}` : member?.name;
    const style = [...videoOf(look), colorOf(look), field.protected && "protected"]
      .map((word) => word && `BF_${word.toUpperCase()}`);
    return listed("{", [
      member
        ? `BF_VALUE(${path}${field.repeat && !member.table ? "[0]" : ""})`
        : "BF_NOT_IN_RECORD",
      `BF_AT(${row}, ${col}, ${length})`,
      table >= 0
        ? `BF_IN(tables[${table}], ${copy}, ${count}, ${step})`
        : field.repeat
        ? `BF_REPEAT(${copy}, ${count}, ${step})`
        : "BF_ONCE",
      joined(style),
      joined(this.#flagsOf(field)),
      this.model.script(this.named, run),
      this.#traitsOf(field, member?.fields.get(field) ?? "page"),
    ], "},");
  }

  #flagsOf(field: Field): (string | false | undefined)[] {
    return [
      field.upshift && "BF_UPSHIFT",
      field.justify === "right" && "BF_RIGHT_JUSTIFIED",
      field.autoTab === false && "BF_NO_AUTO_TAB",
      field.zeroFill && "BF_ZERO_FILL",
      field.decimalComma && "BF_DECIMAL_COMMA",
      isReplacedByTyping(field) && "BF_TYPED_AFRESH",
      field.scan && "BF_SCANNED",
      field.name === this.named.form.messageField && "BF_SHOWS_MESSAGES",
    ];
  }

  #traitsOf(field: Field, name: string): string {
    if (!this.#traits.has(field)) {
      const { plan, named: { layout }, warnings } = this;
      const context = { plan, layout, field, warnings, name, definitions: this.#definitions };
      this.#traits.set(field, traitsOf(context));
    }
    return this.#traits.get(field)!;
  }

  #init(): Lines {
    const copies = this.named.members.flatMap((member) =>
      [...member.fields.keys()].flatMap((field) => this.#firstValues(member, field))
    );
    const hasLoop = copies.some((line) => line.startsWith("for "));
    return [
      initSignature(this.named),
      ...block("", [
        ...hasLoop ? ["size_t i;", ""] : [],
        "memset(record, 0, sizeof *record);",
        ...copies,
      ], "}"),
    ];
  }

  #firstValues({ name, rows, table, fields }: NamedMember, field: Field): Lines {
    const copy = (index: string, row: number): Lines => {
      const text = initialText(this.plan, field, row);
      const path = `record->${name}${index}${table ? `.${fields.get(field)}` : ""}`;
      return text ? listed("strcpy(", [path, this.#definitions.string(text)], ");") : [];
    };
    if (!field.repeat) return copy("", 0);
    if (typeof field.initial !== "string") {
      return (field.initial ?? []).slice(0, rows).flatMap((_, row) => copy(`[${row}]`, row));
    }
    const body = copy("[i]", 0);
    return body.length > 0 ? [`for (i = 0; i < ${rows}; i++)`, ...indent(body)] : [];
  }
}

function joined(flags: readonly (string | false | undefined)[]): string[] {
  const set = flags.filter((flag) => typeof flag === "string");
  return set.length > 0 ? set.map((flag, i) => i < set.length - 1 ? `${flag} |` : flag) : ["0"];
}
