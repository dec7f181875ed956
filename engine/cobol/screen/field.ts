/** A screen field's clauses as a field's rules. The exporter asks it what its own clauses say. */
import { trimPadding } from "../../form/rules.ts";
import type { FieldItem } from "../../form/schema.ts";
import type { Choice, Literal } from "../literals.ts";
import { valueRules } from "../value_rules.ts";
import type { Clauses } from "./clauses.ts";
import type { Picture } from "./picture.ts";
import type { Attributes } from "./system_names.ts";

export type FieldRules = Omit<FieldItem, "kind" | "name" | "row" | "col" | "video" | "color">;

/** Hears what a field cannot keep, as a clause that follows its name. */
export type Lose = (cause: string) => void;

/** `stored` is the VALUE of the data item that the field shows. */
export function rulesOf(
  clauses: Clauses,
  picture: Picture,
  { protected: isProtected = clauses.to === undefined, alwaysSend }: Attributes,
  stored: Literal | undefined,
  lose: Lose,
): FieldRules {
  const { length } = picture.rules;
  const { lines } = clauses.occurs ?? {};
  const common = {
    ...picture.rules,
    initial: initialOf(clauses.value, stored, length),
    repeat: lines &&
      { count: lines.count, rows: lines.skipped > 0 ? lines.skipped + 1 : undefined },
  };
  if (picture.loss) lose(picture.loss);
  if (clauses.upshift === "OUTPUT") {
    lose("loses UPSHIFT OUTPUT: the host's values show as they are");
  }
  if (isProtected) return { ...common, pattern: undefined, protected: true };
  return {
    ...common,
    ...clauses.lengths && lengthRules(clauses.lengths, picture.rules),
    ...clauses.mustBe && valueRules(clauses.mustBe, lose),
    upshift: clauses.upshift === "INPUT" || undefined,
    autoTab: clauses.whenFull === "TAB" ? undefined : false,
    alwaysSend: alwaysSend || undefined,
  };
}

export function textOf({ text, fills }: Literal, length: number): string {
  return (fills ? text.padEnd(length, text) : text).slice(0, length);
}

/** A data item that starts as ZERO or SPACES only stands empty. */
function initialOf(
  value: Literal | undefined,
  stored: Literal | undefined,
  length: number,
): string | undefined {
  const first = value ?? (stored?.fills && stored.text === "0" ? undefined : stored);
  return first && trimPadding(textOf(first, length)) || undefined;
}

function lengthRules(
  choices: readonly Choice<number>[],
  { length, pattern }: Picture["rules"],
): Partial<FieldRules> {
  const allows = (count: number): boolean =>
    choices.some(([first, last = first]) => count >= first && count <= last);
  const required = !allows(0) || undefined;
  const shorter = Array.from({ length: length - 1 }, (_, i) => allows(i + 1));
  if (allows(length) && shorter.every(Boolean)) return { required };
  if (allows(length) && !shorter.some(Boolean)) return { required, mustFill: true };
  const counts = choices.filter(([first, last = first]) => last > 0 && first <= last)
    .map(([first, last]) => last === undefined ? `.{${first}}` : `.{${first},${last}}`).join("|");
  return { required, pattern: pattern ? `(?=(?:${counts})$)${pattern}` : counts };
}
