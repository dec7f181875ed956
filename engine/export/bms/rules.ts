/** What a map can say of each rule of a field, and what is left for the program to check. */
import { demandOf } from "../../form/rule_messages.ts";
import { applyRule, rulesOf, type RuleTable } from "../../form/rules.ts";
import type { Field } from "../../form/schema.ts";

/** The most digits that COBOL-85 allows in a number. */
const MAX_DIGITS = 18;

interface InMap {
  readonly attribute?: "NUM";
  readonly validation?: "MUSTENTER" | "MUSTFILL";
  readonly picin?: string;
  readonly picout?: string;
  /** What the program must check, where the operator's message would not say it. */
  readonly demand?: string;
  /** The terminal leaves the program nothing to check. */
  readonly isWhole?: boolean;
}

const forProgram = (): InMap => ({});

/** Few terminals obey VALIDN, and NUM lets in more than digits, so the program checks those too. */
const IN_MAP: RuleTable<InMap> = {
  // MUSTENTER would insist on every row of a table.
  required: (_, { column }) =>
    column ? { demand: "is required in each row that is in use" } : { validation: "MUSTENTER" },
  length: () => ({ isWhole: true }),
  characters({ allowed }, { type, length, protected: isProtected }): InMap {
    if (allowed === undefined) return { isWhole: true };
    if (type === "alpha-space") return { picin: `A(${length})` };
    if (type !== "numeric") return {};
    // On a protected field, NUM would only mean that the cursor skips it.
    return isProtected
      ? { picin: length > MAX_DIGITS ? undefined : `9(${length})` }
      : { attribute: "NUM" };
  },
  picture: ({ wholeDigits, decimals }, { picture, decimalComma }) =>
    decimalComma || wholeDigits + decimals > MAX_DIGITS ? {} : { picout: picture!.toUpperCase() },
  date: forProgram,
  mask: (_, { mask }) =>
    /^[XA9 0/]+$/.test(mask!) && /[XA]/.test(mask!) && /[ 0/]/.test(mask!)
      ? { picout: mask!.replaceAll(" ", "B") }
      : {},
  mustFill: () => ({ validation: "MUSTFILL" }),
  checkDigit: ({ scheme }) => ({ demand: `has a right ${scheme} check digit` }),
  range: forProgram,
  choices: forProgram,
  pattern: ({ source }) => ({ demand: `matches ${source}` }),
};

export interface FieldRules extends Pick<InMap, "picin" | "picout"> {
  readonly attributes: readonly string[];
  readonly validations: readonly string[];
  /** Each follows "it": `takes only digits`. */
  readonly demands: readonly string[];
}

export function rulesInMap(field: Field): FieldRules {
  const rules = rulesOf(field).map((rule) => ({ ...applyRule(IN_MAP, rule, field), rule }));
  const checked = field.protected ? [] : rules;
  return {
    picin: rules.find(({ picin }) => picin)?.picin,
    picout: rules.find(({ picout }) => picout)?.picout,
    attributes: rules.flatMap(({ attribute }) => attribute ?? []),
    validations: checked.flatMap(({ validation }) => validation ?? []),
    demands: checked.filter(({ isWhole }) => !isWhole)
      .map(({ demand, rule }) => demand ?? demandOf(field, rule.kind)),
  };
}
