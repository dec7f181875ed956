/** All that the C and the COBOL are rendered from: each form's conversation, and what they share. */
import { InputError } from "../errors.ts";
import { type Layout, layOut, messageSlotOf, type Slot } from "../form/layout.ts";
import { quote } from "../form/problem.ts";
import { trimPadding } from "../form/field_text.ts";
import { writeDecimal } from "../form/formats/decimal.ts";
import { lettersOf } from "../form/letters.ts";
import { rulesOf } from "../form/rules.ts";
import { type Field, type FlatForm, type FormKey, PAGING_KEYS } from "../form/schema.ts";
import { memberLength } from "./rule_data.ts";
import { keyLegend } from "../session/legend.ts";
import type { Conversation, Framing, ReplyGrammar, SlotScript } from "../terminals/conversation.ts";
import type { GapCoding } from "../terminals/gaps.ts";
import type { Piece, Pieces } from "../terminals/pieces.ts";
import type { Model } from "../terminals/model.ts";
import { fitText, isNarrow, type Repertoire } from "../text/cells.ts";
import type { ExportRequest } from "./target.ts";

export interface Plan {
  readonly model: Model;
  readonly forms: readonly FormPlan[];
  /** The different ways that the forms set the terminal up. Most exports have one. */
  readonly modes: readonly Mode[];
  /** Likewise for what the keys send. Only that part of each input counts. */
  readonly keyboards: readonly Conversation["input"][];
  /** Likewise for what fills the gaps of their templates. */
  readonly gapCodings: readonly GapCoding[];
  /** How a value's characters travel on the line. */
  readonly encoding: "ascii" | "latin-1" | "utf-8";
  /** The characters that both the terminal and the language's record can hold. */
  readonly carries: Repertoire;
  readonly framing: Framing | undefined;
  readonly messageSize: number;
  /** The most bytes to write at once. */
  readonly maxWrite: number;
  /** Whether the terminal edits the fields of some form, and whether the host does. */
  readonly hasBlocks: boolean;
  readonly hasEditor: boolean;
}

export interface FormPlan {
  /** Resolved: its includes and tables are plain items. */
  readonly form: FlatForm;
  readonly layout: Layout;
  readonly conversation: Conversation;
  /** In the order of the form's file. Most fields are one run, however often they repeat. */
  readonly runs: readonly SlotRun[];
  /** Indexes into the plan's lists. */
  readonly mode: number;
  readonly keyboard: number;
  readonly gapCoding: number;
  /** Shows while there is no message. Empty where the terminal labels its own keys. */
  readonly legend: string;
  /** Follows the complaint at a key that the form does not use. */
  readonly keyHint: string;
}

/** Copies of one field, evenly spaced, that one script serves. */
export interface SlotRun {
  readonly field: Field;
  readonly first: Slot;
  readonly count: number;
  /** How many rows apart they are. */
  readonly step: number;
  readonly script: SlotScript;
}

export type Mode = Pick<Conversation, "enter" | "leave">;

/** For a line with no limit of its own, where this only sizes a buffer. */
const DEFAULT_WRITE = 512;

export function planExport({ forms, model }: ExportRequest, holds: Repertoire = isNarrow): Plan {
  const { driver, line: { encoding } } = model;
  if (encoding === "ebcdic" || !driver.conversation) {
    throw new InputError(`${model.id} is served by its own host's code only`);
  }
  const modes = new Distinct<Mode>();
  const keyboards = new Distinct<Conversation["input"]>();
  const gapCodings = new Distinct<GapCoding>();
  const plans = forms.map((form): FormPlan => {
    const layout = layOut(form);
    const conversation = driver.conversation!(layout);
    const { enter, leave, input } = conversation;
    const legend = keyLegend(layout, model);
    const keyNames = layout.keys.map(({ key }) => model.keyNames?.[key] ?? key);
    return {
      form: layout.form,
      layout,
      conversation: {
        ...conversation,
        paint: withTextJoined(conversation.paint),
      },
      runs: runsOf(layout, conversation),
      gapCoding: gapCodings.indexOf(conversation.gaps),
      mode: modes.indexOf({ enter, leave }),
      keyboard: keyboards.indexOf(input, input.kind === "block" ? input.keys : input),
      legend: driver.features(layout).keyLabel.level === "native" ? "" : legend,
      keyHint: legend || `Use ${keyNames.join(" ")}`,
    };
  });
  const framing = sharedFraming(plans, model);
  const kinds = new Set(plans.map(({ conversation }) => conversation.input.kind));
  return {
    model,
    forms: plans,
    modes: modes.all,
    keyboards: keyboards.all,
    gapCodings: gapCodings.all,
    encoding,
    carries: (character) => holds(character) && driver.carries(character),
    framing,
    messageSize: Math.max(
      driver.messageWidth,
      ...plans.map(({ conversation }) => conversation.message.width),
      ...plans.map(({ layout }) => messageSlotOf(layout)?.length ?? 0),
    ),
    maxWrite: framing?.maxBlock ?? DEFAULT_WRITE,
    hasBlocks: kinds.has("block"),
    hasEditor: kinds.has("keystrokes"),
  };
}

/** A painter steps over short gaps with spaces, which read better as part of the text beside them. */
function withTextJoined(pieces: Pieces): Pieces {
  const isText = ({ bytes, alone, pause }: Piece): boolean =>
    !alone && !pause && /^[ -~]+$/.test(bytes);
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last && isText(last) && isText(piece)) {
      joined[joined.length - 1] = {
        ...last.bytes.trim() ? last : piece,
        bytes: last.bytes + piece.bytes,
      };
    } else joined.push(piece);
  }
  return joined;
}

function runsOf(layout: Layout, { slots }: Conversation): SlotRun[] {
  const runs: SlotRun[] = [];
  for (const slot of recordOrder(layout)) {
    const { field, index } = slot;
    const last = runs.at(-1);
    if (last?.field === field && JSON.stringify(last.script) === JSON.stringify(slots[index])) {
      runs[runs.length - 1] = { ...last, count: last.count + 1 };
    } else {
      runs.push({
        field,
        first: slot,
        count: 1,
        step: field.repeat?.rows ?? 1,
        script: slots[index],
      });
    }
  }
  return runs;
}

/** Numbers things in the order in which they first come. */
export class Distinct<T> {
  readonly all: T[] = [];
  readonly #indexes = new Map<string, number>();

  indexOf(thing: T, identity: unknown = thing): number {
    const key = JSON.stringify(identity);
    if (!this.#indexes.has(key)) this.#indexes.set(key, this.all.push(thing) - 1);
    return this.#indexes.get(key)!;
  }
}

function sharedFraming([first, ...rest]: readonly FormPlan[], model: Model): Framing | undefined {
  const { framing } = first.conversation;
  const odd = rest.find(({ conversation }) => !conversation.framing !== !framing);
  if (!odd) return framing;
  const names = `${quote(first.form.name)} and ${quote(odd.form.name)}`;
  throw new InputError(`${names} use the line differently on ${model.id}; export them apart`);
}

/** Text as the terminal's message line can hold it. A form may have room for less of it. */
export function messageText({ carries, messageSize }: Plan, text: string): string {
  return fitText(text, carries).slice(0, messageSize).trimEnd();
}

/** A field's first value for one of its copies, as the record can hold it. */
export function initialText({ carries }: Plan, field: Field, copy: number): string {
  const { initial = "" } = field;
  const text = typeof initial === "string" ? initial : initial[copy] ?? "";
  return trimPadding(fitText(text, carries).slice(0, memberLength(field)));
}

/** What one of a form's keys does to the entry. */
export function endingOf(
  { tables }: Layout,
  { key, cancel, validate }: FormKey,
): "checked" | "unchecked" | "turnsPage" {
  if (PAGING_KEYS.includes(key) && tables.some(({ rows, max }) => max > rows)) return "turnsPage";
  return cancel || validate === false ? "unchecked" : "checked";
}

/** The greatest size of something among the forms, and at least 1. */
export function mostOf({ forms }: Plan, sizeOf: (form: FormPlan) => number): number {
  return forms.reduce((most, form) => Math.max(most, sizeOf(form)), 1);
}

/** More characters than any message, member of a record, limit of a range or list of letters. */
export function textLimit(plan: Plan): number {
  const sizesOf = (field: Field): number[] => [
    memberLength(field),
    field.letters ? 2 * lettersOf(field).length : 0,
    ...rulesOf(field).flatMap((rule) => rule.kind === "range" ? [rule.min, rule.max] : [])
      .map((limit) => limit ? writeDecimal(limit).length : 0),
  ];
  const longest = mostOf(
    plan,
    ({ runs }) => runs.reduce((most, { field }) => Math.max(most, ...sizesOf(field)), 0),
  );
  return Math.max(longest, plan.messageSize) + 1;
}

/** A form's slots in the order of its file, each field's copies together, as a record has them. */
export function recordOrder({ slots }: Layout): Slot[] {
  return slots.toSorted((a, b) => a.item - b.item || a.copy - b.copy);
}

/** A size that no honest reply to any of the forms passes. */
export function replyLimit({ forms }: Plan): number {
  return forms.reduce((most, { layout, conversation: { input } }) => {
    return input.kind === "block" ? Math.max(most, longestReply(input.reply, layout)) : most;
  }, 0);
}

/** A screenful of data, since the last field may come padded to the page's end, and its marks. */
function longestReply(reply: ReplyGrammar, { rows, cols, slots }: Layout): number {
  const marks = reply.kind === "addressed" ? reply.addresses.join("").length : reply.order.length;
  const filler = reply.filler.join("").length * (slots.length + 1);
  return reply.start.length + rows * cols + marks + filler + reply.end.length;
}

/** Room for any key's report or either end of a reply, and for a byte more, which shows a fault. */
export function keyLimit({ forms }: Plan): number {
  const lengths = forms.flatMap(({ conversation: { input } }) => {
    if (input.kind === "keystrokes") {
      return [...input.keys, ...input.editKeys].map(({ bytes }) => bytes.length);
    }
    const keys = input.keys.map(({ bytes }) => bytes.length + input.keyTrailer);
    return [...keys, input.reply.start.length, input.reply.end.length];
  });
  return lengths.reduce((a, b) => Math.max(a, b), 1) + 1;
}
