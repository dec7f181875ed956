/** What each language needs to write a field's rules, and the choices that they all make alike. */
import type { Layout } from "../form/layout.ts";
import type { Field } from "../form/schema.ts";
import { fitText, type Repertoire } from "../text/cells.ts";
import { initialText, messageText, type Plan } from "./plan.ts";
import { letterPairs, type PatternRows, patternRows } from "./rule_data.ts";
import { layoutWarning, type Warning } from "./warnings.ts";

export interface RuleContext {
  readonly plan: Plan;
  readonly layout: Layout;
  readonly field: Field;
  /** Gains one for each rule that is left out. */
  readonly warnings: Warning[];
}

/** Undefined, with a warning, for a pattern that can have no table. */
export function enforcedPattern(
  { plan, layout, field, warnings }: RuleContext,
  language: string,
  carries: Repertoire = plan.carries,
): PatternRows | undefined {
  const table = patternRows(field, field.pattern!, carries);
  if (typeof table !== "string") return table;
  const cause = `has a pattern that ${table}, which the ${language} does not enforce`;
  warnings.push(layoutWarning(layout, field, cause, "check it in your program"));
  return undefined;
}

/** The empty choice is left out, since no rule but `required` holds for an empty value. */
export function typableChoices(choices: readonly string[], { carries }: Plan): string[] {
  return choices.filter((one) => one !== "" && fitText(one, carries) === one);
}

/** The texts that the C and the TAL keep beside a field's rules, each under its name there. */
export function fieldTexts({ plan, field }: RuleContext): [name: string, text: string][] {
  const texts = {
    help: [messageText(plan, field.help ?? "")],
    initial: field.column ? initialsOf(plan, field) : [],
    fill: [fitText(field.fill ?? "", plan.carries)],
    letters: [letterPairs(field, plan.carries)],
  };
  return Object.entries(texts).filter(([, all]) => all.some(Boolean))
    .flatMap(([name, all]) => all.map((text): [string, string] => [name, text]));
}

/** A column's first values, from the top row down. The last holds for all the rows after it. */
function initialsOf(plan: Plan, field: Field): string[] {
  const length = Array.isArray(field.initial) ? field.initial.length + 1 : 1;
  return Array.from({ length }, (_, row) => initialText(plan, field, row));
}
