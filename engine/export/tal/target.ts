/** Forms as TAL for Guardian, in the manner of the terminal manuals' own examples. */
import { InputError } from "../../errors.ts";
import { quote } from "../../form/problem.ts";
import { Distinct, planExport } from "../plan.ts";
import { memberLength } from "../rule_data.ts";
import type { ExportedFile, Target } from "../target.ts";
import { Description } from "./description.ts";
import { formFile } from "./form_file.ts";
import { mainFile } from "./main_file.ts";
import { MAIN_FILE, nameForms, SUPPORT_FILE, type TalForm } from "./naming.ts";
import type { PoolWriter } from "./pool.ts";
import { supportFile, terminalList, terminalProcedure } from "./support_file.ts";

/** An INT indexes a record's bytes, and those of a form's description. */
const MAX_BYTES = 32_000;

export const talTarget: Target = {
  id: "tal",
  title: "TAL",
  models: "host",
  render(request) {
    const plan = planExport(request);
    const forms = nameForms(plan);
    const terminals = new Distinct<PoolWriter>();
    const described = forms.map((form) => {
      const terminal = terminalList(form.conversation);
      const description = new Description(
        plan,
        form,
        terminalProcedure(terminals.indexOf(terminal)),
      );
      const size = terminal.size + description.pool.size;
      requireRoom(form, size);
      return { form, description, size };
    });
    const pool = Math.max(...described.map(({ size }) => size));
    return {
      files: [
        ...described.map(({ form, description }) =>
          fileOf(form.file, formFile(plan, form, description))
        ),
        fileOf(SUPPORT_FILE, supportFile(plan, forms, terminals.all, pool)),
        ...request.main ? [fileOf(MAIN_FILE, mainFile(forms[0]))] : [],
      ],
      warnings: described.flatMap(({ description }) => description.warnings),
    };
  },
};

function requireRoom({ form, members }: TalForm, description: number): void {
  const record = members.flatMap(({ fields, rows }) =>
    fields.map((one) => rows * memberLength(one))
  )
    .reduce((sum, size) => sum + size, 0);
  if (Math.max(record, description) <= MAX_BYTES) return;
  const [part, size, fix] = record > MAX_BYTES
    ? ["record", record, "lower a table's max"]
    : ["rules", description, "give it fewer choices, or simpler patterns"];
  throw new InputError(
    `form ${quote(form.name, Infinity)}: its ${part} would take ${size} bytes in TAL, ` +
      `which has room for ${MAX_BYTES}; ${fix}`,
  );
}

function fileOf(name: string, lines: readonly string[]): ExportedFile {
  return { name: `${name}.tal`, text: `${lines.join("\n").trimEnd()}\n` };
}
