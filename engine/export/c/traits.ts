/** A field's list of `bf_trait`: its help, its fill and its rules. */
import { writeDecimal } from "../../form/formats/decimal.ts";
import type { Format } from "../../form/formats/format.ts";
import { DIGITS, lettersOf } from "../../form/letters.ts";
import { ruleMessage } from "../../form/rule_messages.ts";
import { applyRule, type RuleName, rulesOf, type RuleTable } from "../../form/rules.ts";
import { ASCII, hex } from "../../text/bytes.ts";
import { messageText } from "../plan.ts";
import { enforcedPattern, fieldTexts, type RuleContext, typableChoices } from "../rule_context.ts";
import { formatStrings, typableCharacters } from "../rule_data.ts";
import type { Definitions } from "./definitions.ts";
import { type Lines, listed, type Words } from "./syntax.ts";

export interface TraitContext extends RuleContext {
  /** What its definitions are named for. */
  readonly name: string;
  readonly definitions: Definitions;
}

/** A macro and its arguments, which the rule's message follows. */
type Trait = readonly [macro: string, ...args: (string | Words)[]];

const NAMED_SETS = new Map([[DIGITS, "BF_DIGITS"], [lettersOf({}), "BF_ALPHABET"]]);
const NAMED_SET = new RegExp(`(${[...NAMED_SETS.keys()].join("|")})`);

const RULES: RuleTable<Trait[], TraitContext> = {
  required: () => [["BF_REQUIRED"]],
  length: () => [["BF_FITS"]],
  characters: (_, context) => only(context),
  picture: (format, context) => formatted("BF_PICTURE", format, context),
  date: (format, context) => formatted("BF_DATE", format, context),
  mask: (format, context) => formatted("BF_MASK", format, context),
  mustFill: () => [["BF_FULL"]],
  checkDigit: ({ scheme }) => [["BF_CHECK_DIGIT", `bf_${scheme}`]],
  range: ({ min, max }, { definitions }) => [[
    "BF_RANGE",
    ...[min, max].map((limit) => limit ? definitions.string(writeDecimal(limit)) : "NULL"),
  ]],
  choices({ choices }, { plan, definitions }): Trait[] {
    const typable = typableChoices(choices, plan);
    return [["BF_CHOICES", definitions.string(typable.map((one) => one + ASCII.NUL).join(""))]];
  },
  pattern(_, context): Trait[] {
    const { name, definitions } = context;
    const table = enforcedPattern(context, "C");
    if (!table) return [];
    const stretches = table.stretches.map(({ last, kind }) => `{0x${hex(last)}, ${kind}}`);
    const rows = table.rows.map((row) => row.join(", "));
    const members = [
      definitions.array("bf_stretch", `${name} classes`, listed("", stretches, "")),
      table.classCount,
      definitions.array("unsigned char", `${name} states`, rows.map((row) => `${row},`)),
    ];
    const address = definitions.struct("bf_pattern", `${name} pattern`, [members.join(", ")]);
    return [["BF_PATTERN", address]];
  },
};

/** The name of the field's list. A protected field has one too, since a program may open it. */
export function traitsOf(context: TraitContext): string {
  const { plan, field, name, definitions } = context;
  const string = (text: string): Words => definitions.string(text);
  const said = (rule: RuleName): Words => string(messageText(plan, ruleMessage(field, rule)));
  const lines: Lines = [
    ...fieldTexts(context).flatMap(([kind, text]) =>
      listed(`BF_${kind.toUpperCase()}(`, [string(text)], "),")
    ),
    ...rulesOf(field).flatMap((rule) =>
      applyRule(RULES, rule, context)
        .flatMap(([macro, ...args]) => listed(`${macro}(`, [...args, said(rule.kind)], "),"))
    ),
  ];
  return definitions.array("bf_trait", `${name} traits`, [...lines, "BF_NO_MORE_TRAITS"]);
}

function only({ plan, field, definitions }: TraitContext): Trait[] {
  const typable = typableCharacters(field, plan.carries);
  if (typable === undefined) return [];
  const whole = definitions.string(typable);
  // Only a literal can stand beside another.
  if (!whole[0].startsWith('"') || typable === "") return [["BF_ONLY", whole]];
  const parts = typable.split(NAMED_SET).filter(Boolean);
  return [["BF_ONLY", parts.flatMap((part) => NAMED_SETS.get(part) ?? definitions.string(part))]];
}

/** The editor refuses a character that no text of the format could hold. */
function formatted(macro: string, format: Format, context: TraitContext): Trait[] {
  const strings = formatStrings(format).map((text) => context.definitions.string(text));
  return [...only(context), [macro, ...strings]];
}
