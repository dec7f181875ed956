/** One form as the tables of `bf_form.h`. */
import { nameOfSlot, type Slot } from "../../../form/layout.ts";
import { allowedCharacters, ruleMessage, type RuleName } from "../../../form/rules.ts";
import type { FieldItem } from "../../../form/schema.ts";
import type { BlockInput, ReplyGrammar } from "../../../terminals/conversation.ts";
import { fitText } from "../../../text/cells.ts";
import { summaryOf } from "../../comments.ts";
import { messageText, type Plan } from "../../plan.ts";
import { keyConstant, type NamedForm } from "./naming.ts";
import {
  block,
  bytesMember,
  comment,
  type Lines,
  noted,
  paragraphs,
  pieces,
  scriptMember,
  textMember,
  utf8,
  withLiteral,
} from "./syntax.ts";

export interface TableOptions {
  /** `editor` leaves out what a caller in another language does itself: painting and the rules. */
  readonly serves: "conversation" | "editor";
  /** An expression for where a slot's value is in the record. */
  offsetOf(slot: Slot): string;
}

export class FormTables {
  readonly #isWhole: boolean;

  constructor(
    private readonly plan: Plan,
    private readonly named: NamedForm,
    private readonly options: TableOptions,
  ) {
    this.#isWhole = options.serves === "conversation";
  }

  /** Ends with the definition of `STEM_form`. */
  get source(): string {
    const { layout, members, conversation: { paint } } = this.named;
    const keys = layout.keys.flatMap(({ key, label, cancel }) =>
      noted([`{${keyConstant(key)}, ${cancel ? 1 : 0}},`], label ?? "", 24)
    );
    const slots = layout.slots.flatMap((slot) => this.#slot(slot));
    const fields = new Map(layout.slots.map((slot) => [slot.field, slot]));
    return paragraphs(
      this.#isWhole ? block("static const bf_piece paint[] = ", pieces(paint)) : [],
      block("static const bf_form_key keys[] = ", keys),
      ...[...members.keys()].map((field) => this.#field(fields.get(field)!)),
      slots.length > 0 ? block("static const bf_slot slots[] = ", slots) : [],
      this.#form(),
    );
  }

  #fieldName(field: FieldItem): string {
    return `${this.named.members.get(field)}_rules`;
  }

  #message(name: string, text: string | undefined): string[] {
    return textMember(name, text && messageText(this.plan, text));
  }

  #field({ field, index }: Slot): Lines {
    const flags = [
      field.protected && "BF_PROTECTED",
      field.upshift && "BF_UPSHIFT",
      field.justify === "right" && "BF_RIGHT_JUSTIFIED",
      field.autoTab === false && "BF_NO_AUTO_TAB",
      this.named.conversation.slots[index].withheld && "BF_WITHHELD",
    ].filter(Boolean);
    return [
      ...comment(summaryOf(field)),
      ...block(`static const bf_field ${this.#fieldName(field)} = `, [
        `.length = ${field.length},`,
        ...flags.length > 0 ? [`.flags = ${flags.join(" | ")},`] : [],
        ...field.protected ? [] : this.#typingRules(field),
        ...field.protected || !this.#isWhole ? [] : this.#entryRules(field),
      ]),
    ];
  }

  #complaint(member: string, field: FieldItem, rule: RuleName): string[] {
    return this.#message(member, ruleMessage(field, rule));
  }

  #typingRules(field: FieldItem): Lines {
    const allowed = allowedCharacters(field);
    const isEdited = this.named.conversation.input.kind === "keystrokes";
    const typable = [...new Set(allowed)].filter((one) => this.#isCarried(one)).join("");
    return [
      ...isEdited ? this.#message("help", field.help) : [],
      ...this.#complaint("if_too_long", field, "length"),
      ...allowed === undefined ? [] : [
        ...withLiteral(".allowed = ", utf8(typable), ","),
        ...this.#complaint("if_not_allowed", field, "characters"),
      ],
    ];
  }

  #entryRules(field: FieldItem): Lines {
    const { required, mustFill, range, choices = [] } = field;
    const listed = choices.filter((choice) => this.#isCarried(choice))
      .flatMap((choice) => withLiteral("", utf8(choice), ","));
    return [
      ...required ? this.#complaint("if_empty", field, "required") : [],
      ...mustFill ? this.#complaint("if_not_full", field, "mustFill") : [],
      ...!range ? [] : [
        `.min = ${double(range.min ?? -Infinity)},`,
        `.max = ${double(range.max ?? Infinity)},`,
        ...this.#complaint("if_out_of_range", field, "range"),
      ],
      ...choices.length === 0 ? [] : [
        ...block(".choices = (const char *const[])", [...listed, "NULL,"], "},"),
        ...this.#complaint("if_not_a_choice", field, "choices"),
      ],
    ];
  }

  #isCarried(text: string): boolean {
    return fitText(text, this.plan.carries) === text;
  }

  #slot(slot: Slot): Lines {
    const { before, after, focus } = this.named.conversation.slots[slot.index];
    return block("", [
      `.field = &${this.#fieldName(slot.field)},`,
      `.offset = ${this.options.offsetOf(slot)},`,
      `.row = ${slot.row}, .column = ${slot.col},`,
      ...scriptMember("before", before),
      ...scriptMember("after", after),
      ...scriptMember("focus", focus),
    ], "},");
  }

  #form(): Lines {
    const { stem, layout, conversation, mode, keyboard, legend, keyHint } = this.named;
    const { beforeValues, afterValues, message, unlock, input } = conversation;
    const own = [`.mode = &bf_modes[${mode}],`, ".paint = paint,"];
    return block(`${this.#isWhole ? "" : "static "}const bf_form ${stem}_form = `, [
      ...this.#isWhole ? own : [],
      `.keyboard = &bf_keyboards[${keyboard}],`,
      `.rows = ${layout.rows}, .columns = ${layout.cols},`,
      ".keys = keys, .key_count = sizeof keys / sizeof *keys,",
      ...layout.slots.length ? [".slots = slots, .slot_count = sizeof slots / sizeof *slots,"] : [],
      ...scriptMember("before_values", beforeValues),
      ...scriptMember("after_values", afterValues),
      ...scriptMember("before_message", message.before),
      ...scriptMember("after_message", message.after),
      ...message.clear
        ? block(".no_message = (const bf_piece[])", pieces(message.clear), "},")
        : [],
      `.message_width = ${message.width},`,
      ...message.covers ? [".message_covers = 1,"] : [],
      ...this.#message("legend", legend),
      ...this.#message("key_hint", keyHint),
      ...scriptMember("unlock", unlock),
      ...input.kind === "block" ? this.#reply(input) : [],
    ]);
  }

  #reply({ read, reply }: BlockInput): Lines {
    const filler = reply.filler.flatMap((bytes) => withLiteral("BF_BYTES(", bytes, "),"));
    return block(".reply = ", [
      ...scriptMember("request", read),
      ...bytesMember("start", reply.start),
      ...bytesMember("end", reply.end),
      ...filler.length
        ? block(".filler = (const bf_bytes[])", [...filler, "{NULL, 0},"], "},")
        : [],
      ...this.#grammar(reply),
    ], "},");
  }

  #grammar(reply: ReplyGrammar): Lines {
    const { slots } = this.named.layout;
    if (reply.kind === "addressed") {
      const addresses = slots.flatMap((slot) =>
        noted(withLiteral("BF_BYTES(", reply.addresses[slot.index] ?? "", "),"), nameOfSlot(slot))
      );
      return slots.length ? block(".addresses = (const bf_bytes[])", addresses, "},") : [];
    }
    const order = reply.order.flatMap((index) =>
      index === undefined ? ["BF_NO_SLOT,"] : noted([`${index},`], nameOfSlot(slots[index]), 12)
    );
    return [
      ...bytesMember("separator", reply.separator),
      ...order.length ? block(".order = (const int[])", order, "},") : [],
      `.order_count = ${order.length},`,
    ];
  }
}

function double(number: number): string {
  if (!Number.isFinite(number)) return number < 0 ? "-HUGE_VAL" : "HUGE_VAL";
  return /[.e]/.test(String(number)) ? String(number) : `${number}.0`;
}
