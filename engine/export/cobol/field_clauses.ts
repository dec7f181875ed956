/** What a table says of a field's text: its flags, its help and its rules. */
import { accepts } from "../../form/characters.ts";
import { separatorsOf } from "../../form/formats/date.ts";
import { writeDecimal } from "../../form/formats/decimal.ts";
import { formatOf } from "../../form/formats/format.ts";
import { lettersOf, upshift } from "../../form/letters.ts";
import { ruleMessage } from "../../form/rule_messages.ts";
import { applyRule, rulesOf, type RuleTable } from "../../form/rules.ts";
import type { Field } from "../../form/schema.ts";
import { isLatin1 } from "../../text/cells.ts";
import { messageText } from "../plan.ts";
import { enforcedPattern, type RuleContext } from "../rule_context.ts";
import { charactersOf, formatStrings, type PatternRows, typableCharacters } from "../rule_data.ts";
import { type Cards, characterSet, type Operand, text } from "./cards.ts";

export interface FieldContext extends RuleContext {
  /** Only the field editor refuses a character as it is typed. */
  readonly hostEdits: boolean;
}

type Clause = readonly Operand[];

/** The clauses that a rule's message follows. None for a rule that needs no check. */
const RULES: RuleTable<Clause[], FieldContext> = {
  required: () => [["REQUIRED"]],
  // No text is longer than its field.
  length: () => [],
  characters({ allowed }): Clause[] {
    return allowed === undefined ? [] : [["ONLY", characterSet(latin1Of(allowed))]];
  },
  picture({ symbols, digitCells, wholeDigits, decimals, suppressor, sign }): Clause[] {
    const shape = [...symbols].map((_, cell) => digitCells.includes(cell) ? "9" : " ").join("");
    return [
      ["DIGITS", wholeDigits, decimals],
      ["PICTURE", text(symbols), text(shape), text(suppressor.padEnd(1) + sign)],
    ];
  },
  date(format): Clause[] {
    const [fixed, parts] = formatStrings(format);
    const shape = parts.replace(/[YMD]/g, "9").replaceAll("N", "A");
    const separators = characterSet(separatorsOf(format));
    return [["DATE", text(fixed), text(shape), separators, characterSet(lettersOf({}))]];
  },
  mask(format): Clause[] {
    const { punctuation, letters } = format;
    const sets = [punctuation, latin1Of(letters)].map(characterSet);
    return [["MASK", ...formatStrings(format).map(text), ...sets]];
  },
  mustFill: () => [["FULL"]],
  checkDigit: ({ scheme }) => [[scheme.toUpperCase()]],
  range: (
    { min, max },
  ) => [["RANGE", ...[min, max].map((one) => text(one ? writeDecimal(one) : ""))]],
  choices: (
    { choices },
  ) => [["ONE-OF", ...choices.filter((one) => latin1Of(one) === one).map(text)]],
  pattern(_, context): Clause[] {
    const table = enforcedPattern(context, "COBOL", isLatin1);
    return table ? patternClauses(table) : [];
  },
};

/** A protected field has its rules too, since a program may open it. Returns how many there are. */
export function writeFieldClauses(cards: Cards, context: FieldContext): number {
  const { plan, field, hostEdits } = context;
  const said = (message: string): Operand => text(messageText(plan, message));
  for (const flag of flagsOf(field)) cards.clause(flag);
  if (field.fill !== undefined) cards.clause("FILL", text(field.fill));
  const small = [...latin1Of(lettersOf(field).slice(lettersOf({}).length))]
    .filter((one) => field.upshift && upshift(one, field) !== one && isLatin1(upshift(one, field)));
  if (small.length > 0) {
    cards.clause("LETTERS", text(small.join("")), text(upshift(small.join(""), field)));
  }
  if (messageText(plan, field.help ?? "")) cards.clause("HELP", said(field.help!));
  if (hostEdits) {
    cards.clause("TOO-LONG", said(ruleMessage(field, "length")));
    const typable = formatOf(field) && typableCharacters(field, isLatin1);
    if (typable !== undefined) cards.clause("TAKES", characterSet(typable));
  }
  return rulesOf(field).filter((rule) => {
    const clauses = applyRule(RULES, rule, context);
    if (clauses.length > 0) cards.newCard();
    for (const clause of clauses) {
      cards.clause(...clause);
      // The runtime keeps each state of a pattern as a string.
      if (rule.kind === "pattern") cards.count(1, clause.length);
    }
    if (clauses.length > 0) cards.clause("ELSE", said(ruleMessage(field, rule.kind)));
    return clauses.length > 0;
  }).length;
}

function flagsOf(field: Field): string[] {
  const isRight = field.justify === "right";
  const flags = {
    "PROTECTED": field.protected,
    "UPSHIFT": field.upshift,
    "RIGHT": isRight,
    "ZERO-FILL": field.zeroFill,
    "TRIM": isRight || field.zeroFill || formatOf(field) || !accepts(field, " "),
    "SCAN": field.scan,
    "NO-AUTO-TAB": field.autoTab === false,
    "DECIMAL-COMMA": field.decimalComma,
  };
  return Object.entries(flags).flatMap(([flag, isSet]) => isSet ? [flag] : []);
}

function latin1Of(characters: string): string {
  return [...characters].filter(isLatin1).join("");
}

/** A class that leads nowhere from any state is left out, since no class means the same. */
function patternClauses({ stretches, rows }: PatternRows): Clause[] {
  const classes = Map.groupBy(
    charactersOf(isLatin1),
    (character) => stretches.find(({ last }) => last >= character.charCodeAt(0))!.kind,
  );
  const kinds = [...classes.keys()].filter((kind) => rows.some((row) => row[kind + 1] > 0));
  return [
    ["PATTERN", ...kinds.map((kind) => characterSet(classes.get(kind)!.join("")))],
    ...rows.map((row) => [row[0] ? "FINAL" : "STATE", ...kinds.map((kind) => row[kind + 1])]),
  ];
}
