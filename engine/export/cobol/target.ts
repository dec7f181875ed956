import { MAX_DIGITS } from "../../cobol/data_items.ts";
import { formatOf } from "../../form/formats/format.ts";
import { quote } from "../../form/problem.ts";
import { cellsOf, isLatin1 } from "../../text/cells.ts";
import { mostOf, type Plan, planExport, replyLimit, textLimit } from "../plan.ts";
import type { Target } from "../target.ts";
import { layoutWarning, type Warning } from "../warnings.ts";
import { copybook } from "./copybook.ts";
import { mainProgram, makefile } from "./main_files.ts";
import { ModelProgram } from "./model_program.ts";
import { type NamedForm, nameForms } from "./naming.ts";
import { recordOf } from "./record.ts";
import { runtimeFiles } from "./runtime.ts";
import { Subprogram } from "./subprogram.ts";

/** How far the runtime may look past the end of a text. */
const LOOKAHEAD = 40;
/** Room in a line of `main.cob`'s report for the longest names, beside a value in UTF-8. */
const REPORTED_NAME = 600;

export const cobolTarget: Target = {
  id: "cobol",
  title: "COBOL",
  models: "any",
  render(request) {
    const plan = planExport(request, isLatin1);
    const forms = nameForms(plan);
    const model = new ModelProgram(plan);
    const subprograms = forms.map((form) => new Subprogram(plan, form, recordOf(plan, form)));
    const warnings = forms.map((
      form,
      i,
    ) => [...subprograms[i].warnings, ...recordWarnings(plan, form)]);
    const files = [
      ...subprograms.flatMap((
        { record, file },
        i,
      ) => [copybook(plan, forms[i], record, warnings[i]), file]),
      model.file,
      ...runtimeFiles(plan, needsOf(plan, model, subprograms)),
    ];
    if (request.main) {
      files.push(mainProgram(forms[0], subprograms[0].record), makefile(plan, files));
    }
    return { files, warnings: warnings.flat() };
  },
};

/** The least that each of the runtime's limits may be. */
function needsOf(
  plan: Plan,
  model: ModelProgram,
  subprograms: readonly Subprogram[],
): Record<string, number> {
  const most = (sizeOf: (one: Subprogram) => number): number =>
    subprograms.reduce((size, one) => Math.max(size, sizeOf(one)), 0);
  const text = textLimit(plan) + LOOKAHEAD;
  // A table's values make up whole pages.
  const held = (cellsEach: (length: number) => number): number =>
    mostOf(plan, ({ layout }) =>
      layout.slots.reduce((sum, { field: { column, length } }) => {
        const table = column && layout.tables.find(({ name }) => name === column.table);
        return sum + cellsEach(length) * (table ? Math.ceil(table.max / table.rows) : 1);
      }, 0));
  return {
    TEXT: text,
    VARIANTS: Math.max(plan.modes.length, plan.keyboards.length, plan.gapCodings.length),
    FIELDS: mostOf(plan, ({ runs }) => runs.length),
    TABLES: mostOf(plan, ({ layout }) => layout.tables.length),
    SLOTS: mostOf(plan, ({ layout }) => layout.slots.length),
    VALUES: held(() => 1),
    CELLS: held((length) => length),
    RULES: most(({ ruleCount }) => ruleCount),
    STRINGS: model.cards.totals.strings + most(({ cards }) => cards.totals.strings),
    POOL: model.cards.totals.pool + most(({ cards }) => cards.totals.pool) + text,
    CODES: model.codeCount,
    CARDS: Math.max(model.cards.totals.cards, most(({ cards }) => cards.totals.cards)),
    RECORD: most(({ record }) => record.size),
    REPLY: Math.max(replyLimit(plan) + LOOKAHEAD, 2 * text + REPORTED_NAME),
  };
}

function recordWarnings(plan: Plan, { layout, fields }: NamedForm): Warning[] {
  return [...fields.keys()].flatMap((field) => {
    const texts = [
      field.initial ?? [],
      field.choices ?? [],
      field.chars ?? [],
      field.letters ?? [],
    ];
    const lost = [...new Set(texts.flat().flatMap(cellsOf))]
      .filter((one) => plan.model.driver.carries(one) && !plan.carries(one)).join("");
    const format = formatOf(field);
    const isTooLong = format?.kind === "picture" && format.digitCells.length > MAX_DIGITS;
    const warning = (
      cause: string,
      fix: string,
    ): Warning[] => [layoutWarning(layout, field, cause, fix)];
    return [
      ...!lost ? [] : warning(
        `has ${quote(lost)}, which the COBOL's record cannot hold`,
        "keep to ISO 8859-1, or export to C",
      ),
      ...!isTooLong ? [] : warning(
        `has more than ${MAX_DIGITS} digits, so the COBOL's record holds its number as text`,
        "shorten its picture",
      ),
    ];
  });
}
