import { titleOf } from "../comments.ts";
import { planExport } from "../plan.ts";
import type { Target } from "../target.ts";
import { warningText } from "../warnings.ts";
import { formHeader } from "./form_header.ts";
import { FormSource } from "./form_source.ts";
import { mainFile, makefile } from "./main_files.ts";
import { ModelFile } from "./model_file.ts";
import { nameForms } from "./naming.ts";
import { runtimeFiles } from "./runtime.ts";
import { cFile } from "./syntax.ts";

export const cTarget: Target = {
  id: "c",
  title: "C",
  models: "any",
  render(request) {
    const plan = planExport(request);
    const model = new ModelFile(plan);
    const forms = nameForms(plan);
    const sources = forms.map((form) => new FormSource(plan, form, model));
    const files = forms.flatMap((form, i) => {
      const { text, warnings } = sources[i];
      const title = titleOf(form.form, plan.model);
      return [
        cFile(`${form.stem}_form.h`, [title, ...warnings.map(warningText)], formHeader(form)),
        cFile(`${form.stem}_form.c`, [title], text),
      ];
    });
    files.push(...runtimeFiles(plan), model.file);
    if (request.main) {
      files.push(mainFile(plan, forms[0]));
      files.push(makefile(plan, files));
    }
    return { files, warnings: sources.flatMap(({ warnings }) => warnings) };
  },
};
