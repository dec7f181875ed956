/**
 * A field's `scobol` property: how the requester that it came from wrote it. The importer keeps
 * what an export would write differently, and the exporter uses whatever of that is still true.
 */
import { type Field, type ScobolField, scobolFieldSchema } from "../../form/schema.ts";
import { readDataPicture } from "../data_picture.ts";
import { Fault, sentencesOf, Words } from "../sentences.ts";
import { type Clauses, readClauses } from "./clauses.ts";
import { type Entry, isPaired } from "./entry.ts";
import { inputRulesOf } from "./field.ts";
import { readPicture } from "./picture.ts";
import { type RuleClauses, type SaidRules, saidRulesOf, spellRules } from "./rule_clauses.ts";

/** The properties that a picture, LENGTH and MUST BE decide. */
const SHAPE = ["length", "type", "chars", "picture", "date", "mask"] as const;
const INPUT_RULES = ["required", "mustFill", "range", "choices", "pattern", "checkDigit"] as const;

/** Undefined if an export of the field gives the entry again by itself. */
export function asWritten(
  { name, clauses }: Pick<Entry, "name" | "clauses">,
  dataPicture: string | undefined,
  field: Field,
): ScobolField | undefined {
  const { from, to } = clauses;
  const said = saidRulesOf(field);
  const text = spellRules({ ...clauses, picture: clauses.picture! }).join(" ");
  const isUsual = text === spellRules(said.clauses).join(" ") &&
    (dataPicture ?? said.dataPicture) === said.dataPicture;
  const names = from === to ? { name, using: to } : { name, from, to };
  const hasUsualNames = isPaired({ name, clauses }) && from === (to ?? from);
  const written = Object.entries({
    ...!hasUsualNames && names,
    ...!isUsual && { dataPicture: dataPicture ?? said.dataPicture, clauses: text },
  }).filter(([key, value]) => value && scobolFieldSchema.safeParse({ [key]: value }).success);
  return written.length > 0 ? Object.fromEntries(written) : undefined;
}

/** The clauses as they were written, while they still mean what the field does; else new ones. */
export function rulesToWrite(field: Field): SaidRules {
  const said = saidRulesOf(field);
  const { clauses: text, dataPicture } = field.scobol ?? {};
  const written = text === undefined ? undefined : parseRules(text);
  if (!written) return said;
  if (means(written, field) && !said.unsaid.includes("length")) {
    return { clauses: written, dataPicture: dataPicture ?? said.dataPicture, unsaid: [] };
  }
  return {
    clauses: { ...said.clauses, kept: written.kept },
    dataPicture: dataPicture && holds(dataPicture, said.dataPicture)
      ? dataPicture
      : said.dataPicture,
    unsaid: said.unsaid,
  };
}

/** Undefined for anything but those clauses, so a form's text never goes into a program unread. */
function parseRules(text: string): RuleClauses | undefined {
  const sentences = sentencesOf([{ line: 1, text: `${text} .`, isComment: false }]);
  if (sentences.length !== 1 || /[^ -~]/.test(text)) return undefined;
  let clauses: Clauses;
  try {
    clauses = readClauses(new Words(sentences[0].tokens));
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
  const { picture, lengths, mustBe, kept } = clauses;
  return picture === undefined ? undefined : { picture, lengths, mustBe, kept };
}

function means(clauses: RuleClauses, field: Field): boolean {
  const picture = readPicture(clauses.picture, field.decimalComma);
  if (!picture) return false;
  const meant: Partial<Field> = { ...picture.rules, ...inputRulesOf(clauses, picture, () => {}) };
  return [...SHAPE, ...field.protected ? [] : INPUT_RULES]
    .every((key) => JSON.stringify(meant[key] || "") === JSON.stringify(field[key] || ""));
}

/** Whether an item of one picture has room for every value of another. */
function holds(picture: string, needed: string): boolean {
  const [has, wants] = [picture, needed].map(readDataPicture);
  if (has?.kind === "text" && wants?.kind === "text") return has.length >= wants.length;
  return has?.kind === "number" && wants?.kind === "number" && has.whole >= wants.whole &&
    has.decimals >= wants.decimals && (has.isSigned || !wants.isSigned);
}
