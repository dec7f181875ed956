/** The procedure that describes a form to the support code: its keys, tables, fields and rules. */
import { writeDecimal } from "../../form/formats/decimal.ts";
import type { Format } from "../../form/formats/format.ts";
import { ruleMessage } from "../../form/rule_messages.ts";
import { applyRule, rulesOf, type RuleTable } from "../../form/rules.ts";
import type { Field } from "../../form/schema.ts";
import { colorOf, videoOf } from "../../look.ts";
import { keyMeant } from "../../session/legend.ts";
import { OTHER_KEY, unusedKeyMessage } from "../../session/messages.ts";
import type { SlotScript } from "../../terminals/conversation.ts";
import type { ByteString } from "../../text/bytes.ts";
import { summaryOf } from "../comments.ts";
import { Distinct, endingOf, messageText, type Plan, type SlotRun } from "../plan.ts";
import { enforcedPattern, fieldTexts, type RuleContext, typableChoices } from "../rule_context.ts";
import { formatStrings, memberLength, typableCharacters } from "../rule_data.ts";
import type { Warning } from "../warnings.ts";
import { type TalForm, valueIn } from "./naming.ts";
import { PoolWriter } from "./pool.ts";
import { call, comment } from "./syntax.ts";

const LAST_BYTE = 0xff;

/** An entry of a field's list, whose strings follow the rule's message. */
interface RuleEntry {
  readonly kind: string;
  readonly strings?: readonly ByteString[];
  readonly table?: readonly number[];
}

const RULES: RuleTable<RuleEntry[], RuleContext> = {
  required: () => [{ kind: "required" }],
  // Neither a member of the record nor the terminal's reply can hold more than the field.
  length: () => [],
  characters: (_, { field, plan }) => {
    const typable = typableCharacters(field, plan.carries);
    return typable === undefined ? [] : [{ kind: "only", strings: [typable] }];
  },
  picture: formatEntry,
  date: formatEntry,
  mask: formatEntry,
  mustFill: () => [{ kind: "full" }],
  checkDigit: ({ scheme }) => [{ kind: scheme }],
  range: ({ min, max }) => [
    { kind: "range", strings: [min, max].map((limit) => limit ? writeDecimal(limit) : "") },
  ],
  choices({ choices }, { plan }): RuleEntry[] {
    return [{ kind: "choices", strings: [...typableChoices(choices, plan), ""] }];
  },
  pattern(_, context): RuleEntry[] {
    const pattern = enforcedPattern(context, "TAL");
    if (!pattern) return [];
    const stretches = pattern.stretches.flatMap((
      { last, kind },
    ) => [Math.min(last, LAST_BYTE), kind]);
    return [{ kind: "pattern", table: [pattern.classCount, ...stretches, ...pattern.rows.flat()] }];
  },
};

function formatEntry(format: Format): RuleEntry[] {
  return [{ kind: format.kind, strings: formatStrings(format) }];
}

export class Description {
  readonly pool = new PoolWriter();
  readonly warnings: Warning[] = [];
  readonly #scripts = new Distinct<SlotScript>();

  /** `terminal` names the procedure that starts the form's list. */
  constructor(private readonly plan: Plan, private readonly form: TalForm, terminal: string) {
    const [first] = form.members;
    const record = first ? valueIn(form.fields.get(first.fields[0])!, 0) : "bf^pool";
    this.#write(call("bf^start^form", form.number, record), [`CALL ${terminal};`]);
    this.#describeForm();
    for (const { name, source, rows, max } of form.layout.tables) {
      const { table } = form.members.find((member) => member.name === name)!;
      this.#write(call("bf^add^table", source.row, source.col, rows, max, `rec.${table!.count}`));
    }
    for (const run of form.runs) this.#describeRun(run);
  }

  #write(...statements: readonly (readonly string[])[]): void {
    this.pool.statements.push(...statements.flat());
  }

  #describeForm(): void {
    const { plan, pool, form: { runs, legend, keyHint } } = this;
    for (const { script } of runs) this.#scripts.indexOf(script);
    pool.entry(
      "scripts",
      this.#scripts.all.flatMap(({ asInput, asProtected }) => [asInput, asProtected]),
    );
    pool.entry("legend", [messageText(plan, legend)]);
    pool.entry("say^unused", [messageText(plan, `${unusedKeyMessage(OTHER_KEY)}. ${keyHint}`)]);
    pool.entry("keys", [], [...this.#keyTable(), "bf^nul"]);
    pool.entry("no^more");
  }

  #keyTable(): string[] {
    const { layout, conversation, keys } = this.form;
    return conversation.input.keys.flatMap(({ key, bytes }) => {
      const meant = keyMeant(layout, [key]);
      const index = layout.keys.findIndex((one) => one.key === meant);
      if (index < 0) return [];
      const ending = endingOf(layout, layout.keys[index]);
      const effect = ending !== "turnsPage" ? ending : meant === "PageUp" ? "page^up" : "page^down";
      return [`"${bytes}"`, keys.get(meant!)!, `bf^${effect}`];
    });
  }

  #describeRun(run: SlotRun): void {
    const { field, first: { row, col, length, look, copy }, count, step, script } = run;
    const named = this.form.fields.get(field)!;
    const member = (index: number): string => named.array ? valueIn(named, index) : "bf^record";
    const style = sum([...videoOf(look), colorOf(look), field.protected && "protected"]);
    const tableName = field.column?.table ?? field.pageOf;
    const table = this.form.layout.tables.findIndex(({ name }) => name === tableName) + 1;
    const place = [memberLength(field), named.place, row, col, length];
    this.#write(
      ["", ...comment(summaryOf(field))],
      call(
        "bf^add^field",
        member(0),
        ...place,
        style,
        this.#flagsOf(run),
        this.#scripts.indexOf(script),
      ),
      field.repeat || table
        ? call("bf^repeat", member(1), named.placeCount, copy, count, step, table)
        : [],
    );
    this.#describeField(field, copy === 0);
  }

  #flagsOf({ field, script }: SlotRun): string {
    return sum([
      field.upshift && "upshift",
      field.justify === "right" && "right^justified",
      field.zeroFill && "zero^fill",
      field.decimalComma && "decimal^comma",
      field.scan && "scanned",
      field.name === this.form.form.messageField && "shows^messages",
      field.pageOf !== undefined && "shows^page",
      script.isFixed && "fixed",
    ]);
  }

  #describeField(field: Field, warns: boolean): void {
    const { plan, pool, form: { layout } } = this;
    const context = { plan, layout, field, warnings: warns ? this.warnings : [] };
    for (const [kind, text] of fieldTexts(context)) pool.entry(kind, [text]);
    for (const rule of rulesOf(field)) {
      const message = messageText(plan, ruleMessage(field, rule.kind));
      for (const { kind, strings = [], table } of applyRule(RULES, rule, context)) {
        pool.entry(kind, [message, ...strings], table);
      }
    }
    pool.entry("no^more");
  }
}

function sum(names: readonly (string | false | undefined)[]): string {
  return names.filter(Boolean).map((name) => `bf^${name}`).join(" + ") || "0";
}
