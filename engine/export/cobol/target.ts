import { quote } from "../../form/problem.ts";
import { cellsOf, isLatin1 } from "../../text/cells.ts";
import { type NamedForm as FormInC, nameForms as nameInC } from "./old_c/naming.ts";
import { block, cFile, type File, paragraphs } from "./old_c/syntax.ts";
import { FormTables } from "./old_c/tables.ts";
import { titleOf } from "../comments.ts";
import { fileList, makefile } from "../main_program.ts";
import { type Plan, planExport } from "../plan.ts";
import type { Target } from "../target.ts";
import {
  fieldsOf,
  fieldWarning,
  helpWarnings,
  patternWarnings,
  type Warning,
} from "../warnings.ts";
import { rangeWarnings } from "./checks.ts";
import { copybook, fieldOffsets } from "./copybook.ts";
import { mainProgram } from "./main.ts";
import { editorFunction, type NamedForm, nameForms } from "./naming.ts";
import { subprogram } from "./subprogram.ts";
import { supportFiles } from "./support_files.ts";

const RULES = `MODULES = $(PROGRAMS:.cob=.o)

main: main.cob $(MODULES) $(OBJECTS)
\t$(COBC) -x $(DIALECT) $(COBCFLAGS) -o $@ main.cob $(MODULES) $(OBJECTS) $(LDLIBS)

$(MODULES): $(COPYBOOKS)

.SUFFIXES: .cob
.cob.o:
\t$(COBC) -c $(DIALECT) $(COBCFLAGS) $<
`;

export const cobolTarget: Target = {
  id: "cobol",
  title: "COBOL",
  models: "any",
  render(request) {
    const plan = planExport(request, isLatin1);
    const forms = nameForms(plan);
    const inC = nameInC(plan);
    const warnings = forms.map((one) => warningsOf(plan, one));
    const files = [
      ...forms.flatMap((one, i) => [
        copybook(plan, one, warnings[i]),
        subprogram(plan, one),
        ...one.conversation.input.kind === "keystrokes" ? [editorFile(plan, one, inC[i])] : [],
      ]),
      ...supportFiles(plan),
    ];
    if (request.main) files.push(...mainFiles(mainProgram(plan, forms[0]), files));
    return { files, warnings: warnings.flat() };
  },
};

function mainFiles(main: File, others: readonly File[]): File[] {
  const variables = [
    "COBC = cobc\nCOBCFLAGS = -Wall\nDIALECT = -fixed -fstatic-call\n",
    fileList("PROGRAMS", others, ".cob"),
    fileList("COPYBOOKS", others, ".cpy"),
    fileList("SOURCES", others, ".c"),
    fileList("HEADERS", others, ".h"),
  ];
  return [main, makefile(variables.join(""), RULES)];
}

function warningsOf(plan: Plan, named: NamedForm): Warning[] {
  const { form } = named;
  const narrowed = fieldsOf(form).flatMap((field) => {
    const texts = [field.initial ?? [], field.choices ?? [], field.chars ?? []].flat();
    const lost = [...new Set(texts.flatMap(cellsOf))]
      .filter((one) => plan.model.driver.carries(one) && !plan.carries(one)).join("");
    const cause = `has ${quote(lost)}, which the COBOL's record cannot hold`;
    return lost ? [fieldWarning(form, field, cause, "keep to ISO 8859-1, or export to C")] : [];
  });
  return [
    ...patternWarnings(form, "COBOL"),
    ...rangeWarnings(form),
    ...narrowed,
    ...helpWarnings(named, "COBOL"),
  ];
}

function editorFile(plan: Plan, named: NamedForm, inC: FormInC): File {
  const { offsets } = fieldOffsets(named);
  const tables = new FormTables(plan, inC, {
    serves: "editor",
    offsetOf: (slot) => String(offsets.get(slot)),
  });
  const name = editorFunction(named);
  const entry = [
    `int ${name}(char *fields, const char *message, int *cursor, char *key)`,
    ...block("", [`return bf_edit_fields(&${inC.stem}_form, fields, message, cursor, key);`], "}"),
  ];
  return cFile(
    `${name}.c`,
    [titleOf(named.form, plan.model), `Its fields, for the editor that ${named.program} calls.`],
    paragraphs(['#include "bf_cobol.h"', '#include "bf_form.h"']) + tables.source +
      paragraphs(entry),
  );
}
