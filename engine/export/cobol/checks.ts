/** A form's rules as paragraphs, in the order and with the messages of `engine/form/rules.ts`. */
import { allowedCharacters, ruleMessage, type RuleName, trimPadding } from "../../form/rules.ts";
import type { FieldItem, Form } from "../../form/schema.ts";
import { BYTE, hex } from "../../text/bytes.ts";
import { fitText, type Repertoire } from "../../text/cells.ts";
import type { Lines } from "./old_c/syntax.ts";
import { summaryOf } from "../comments.ts";
import { Names } from "../names.ts";
import { messageText, type Plan } from "../plan.ts";
import { fieldsOf, fieldWarning, type Warning } from "../warnings.ts";
import { code, comment, MAX_WORD, quoted } from "./format.ts";
import type { NamedForm } from "./naming.ts";
import { literal, paragraph } from "./syntax.ts";

/** `BF-NUMBER` has this many digits on each side of its point. */
const DIGITS = 18;

export interface Checks {
  /** Clauses for `SPECIAL-NAMES`. */
  readonly classes: Lines;
  /** `BF-APPLY-RULES`, and a paragraph for each field that has rules. */
  readonly paragraphs: readonly Lines[];
}

export function checksOf(plan: Plan, named: NamedForm): Checks {
  const { carries } = plan;
  const names = new Names({ separator: "-", letterCase: "upper", maxLength: MAX_WORD });
  const classes: string[] = [];
  const choices: string[] = [];
  const paragraphs: Lines[] = [];
  for (const [field, slots] of Map.groupBy(named.layout.slots, ({ field }) => field)) {
    if (field.protected) continue;
    const className = names.take(`bf takes ${field.name}`);
    const ranges = rangesOf(allowedCharacters(field) ?? "", carries);
    const cases = casesOf(field, ranges && className, carries);
    if (cases.length === 1 && !field.required) continue;
    if (ranges) classes.push(...code(1, `CLASS ${className} IS ${ranges}`));
    const name = names.take(`bf check ${field.name}`);
    choices.push(...slots.flatMap(({ index }) => code(2, `WHEN ${index + 1}`)));
    choices.push(...code(3, `PERFORM ${name}`));
    const tests = cases.flatMap(([condition, rule]) => {
      const message = rule && messageText(plan, ruleMessage(field, rule));
      const action = message ? `MOVE ${literal(message)} TO BF-MESSAGE` : "CONTINUE";
      return [...code(2, `WHEN ${condition}`), ...code(3, action)];
    });
    const parse = field.range ? code(1, "PERFORM BF-PARSE-NUMBER") : [];
    const body = paragraph(name, [...parse, ...evaluate("TRUE", tests)]);
    paragraphs.push([...comment(0, summaryOf(field)), ...body]);
  }
  const dispatch = paragraph("BF-APPLY-RULES", evaluate("BF-SLOT", choices));
  return { classes, paragraphs: [dispatch, ...paragraphs] };
}

export function evaluate(subject: string, cases: Lines): Lines {
  if (cases.length === 0) return [];
  return [...code(1, `EVALUATE ${subject}`), ...cases, ...code(1, "END-EVALUATE")];
}

type Case = readonly [condition: string, rule: RuleName | undefined];

/** An empty `className` means that the field allows none of the record's characters, or all. */
function casesOf(field: FieldItem, className: string, carries: Repertoire): Case[] {
  const cases: Case[] = [["BF-SIZE = 0", field.required ? "required" : undefined]];
  if (allowedCharacters(field) !== undefined) {
    const stray = className ? `BF-VALUE (1:BF-SIZE) IS NOT ${className}` : "BF-SIZE > 0";
    cases.push([stray, "characters"]);
  }
  if (field.mustFill) cases.push([`BF-SIZE < ${field.length}`, "mustFill"]);
  if (field.range) {
    const [min, max] = [decimal(field.range.min), decimal(field.range.max)];
    const faults = ["NOT BF-IS-NUMBER", min && `BF-NUMBER < ${min}`, max && `BF-NUMBER > ${max}`];
    cases.push([faults.filter(Boolean).join(" OR "), "range"]);
  }
  if (field.choices?.length) {
    // COBOL pads what it compares, but no value ends with a space.
    const others = field.choices.filter((one) => one && trimPadding(fitText(one, carries)) === one)
      .map((one) => `BF-VALUE NOT = ${literal(one)}`);
    cases.push([others.join(" AND ") || "BF-SIZE > 0", "choices"]);
  }
  return cases;
}

/** `"0" THRU "9" "A"` */
function rangesOf(characters: string, carries: Repertoire): string {
  const codes = [...new Set(characters)].filter(carries).map((one) => one.charCodeAt(0));
  const ranges: number[][] = [];
  for (const one of codes.sort((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last?.at(-1) === one - 1) last[1] = one;
    else ranges.push([one]);
  }
  const spelled = (byte: number): string =>
    byte < BYTE.DEL ? quoted(String.fromCharCode(byte)) : `X"${hex(byte)}"`;
  return ranges.map((range) => range.map(spelled).join(" THRU ")).join(" ");
}

/** A bound as a literal, unless it has more digits than `BF-NUMBER`. */
function decimal(bound: number | undefined): string | undefined {
  const text = bound?.toLocaleString("en-US", {
    useGrouping: false,
    maximumFractionDigits: DIGITS,
  });
  return text && Number(text) === bound && Math.abs(bound) < 10 ** DIGITS ? text : undefined;
}

export function rangeWarnings(form: Form): Warning[] {
  return fieldsOf(form).flatMap((field) =>
    Object.values(field.protected ? {} : field.range ?? {})
      .filter((bound) => bound !== undefined && !decimal(bound))
      .map((bound) => {
        const cause = `has the bound ${bound}, which the COBOL does not enforce`;
        return fieldWarning(
          form,
          field,
          cause,
          `keep to ${DIGITS} digits on each side of the point`,
        );
      })
  );
}
