import { InputError } from "../engine/errors.ts";
import { examineForm } from "../engine/form/check.ts";
import { type Feature, FEATURES, featuresOf, type Level } from "../engine/form/features.ts";
import { formatProblem, isError, type Problem } from "../engine/form/problem.ts";
import { readForm } from "../engine/form/read.ts";
import type { Form } from "../engine/form/schema.ts";
import { checkOnModel } from "../engine/terminals/check.ts";
import type { Model } from "../engine/terminals/model.ts";
import { MODELS } from "../engine/terminals/registry.ts";
import { columns, defineCommand, EXIT } from "./command.ts";
import { formFilesOf, formsBeside, readInput } from "../library/files.ts";
import { modelFlag } from "./flags.ts";

interface Verdict {
  readonly file: string;
  readonly ok: boolean;
  readonly problems: readonly Problem[];
  readonly models: readonly ModelVerdict[];
}

interface ModelVerdict {
  readonly model: string;
  readonly runs: boolean;
  /** Of those that the form uses. */
  readonly features: Partial<Record<Feature, Level>>;
}

export default defineCommand({
  usage: "check FORM…|DIR [--model M] [--json]",
  description: `Says what is wrong with each form, and what each model cannot do itself.
A folder stands for every form in it and in its subfolders.
The exit status is 1 if a form has an error of its own, or on the model given, or runs on no model.`,
  operands: { min: 1 },
  flags: {
    model: { ...modelFlag, help: "Check on this model alone." },
    json: { help: "Print a JSON list, with an entry a file." },
  },
  run({ model, json }, operands): number {
    const verdicts = formFilesOf(operands).map((file) => judge(file, model ? [model] : MODELS));
    if (json) console.log(JSON.stringify(verdicts, null, 2));
    else verdicts.forEach(print);
    if (!json && verdicts.length > 1) {
      console.log(`${verdicts.filter(({ ok }) => ok).length} of ${verdicts.length} forms are ok`);
    }
    return verdicts.every(({ ok }) => ok) ? EXIT.success : EXIT.faultyInput;
  },
});

function judge(file: string, models: readonly Model[]): Verdict {
  let bytes: Uint8Array;
  try {
    bytes = readInput(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = error.message.replace(`${file}: `, "");
    return { file, ok: false, problems: [{ severity: "error", message }], models: [] };
  }
  const { linked: form, problems: own, locate } = readForm(bytes, formsBeside(file));
  const isSound = !own.some(isError);
  // On an unsound form, the models' complaints would bury its own errors.
  if (!form || (!isSound && models.length > 1)) {
    return { file, ok: false, problems: own, models: [] };
  }

  const problems = models.flatMap((model) => checkOnModel(form, model).map(locate));
  const verdicts = isSound ? models.map((model) => judgeOn(model, form, problems)) : [];
  return {
    file,
    ok: verdicts.some(({ runs }) => runs),
    problems: [...own, ...problems],
    models: verdicts,
  };
}

function judgeOn({ id, driver }: Model, form: Form, problems: readonly Problem[]): ModelVerdict {
  const { layout } = examineForm(form);
  const table = driver.features(layout);
  const used = new Set(layout.form.items.flatMap(featuresOf));
  if (form.keys?.some(({ label }) => label)) used.add("keyLabel");
  return {
    model: id,
    runs: !problems.some((problem) => problem.model === id && isError(problem)),
    features: Object.fromEntries(
      FEATURES.filter((name) => used.has(name)).map((name) => [name, table[name].level]),
    ),
  };
}

function print({ file, ok, problems, models }: Verdict): void {
  // With several models, the table below stands for their warnings.
  const isShown = (problem: Problem): boolean =>
    models.length < 2 || !problem.model || isError(problem);
  for (const problem of merged(problems.filter(isShown))) {
    console.error(formatProblem(file, problem));
  }
  if (models.length === 0) return;
  const rows = models.map((verdict) => [verdict.model, summaryOf(verdict, problems)]);
  console.log(`${file}: ${ok ? "ok" : "cannot run"}\n${columns(rows, "  ")}`);
}

/** A problem that several models share is said once, with all their names. */
function merged(problems: readonly Problem[]): Problem[] {
  const shared = Map.groupBy(
    problems,
    ({ message, fix, item, model }) =>
      [item, model ? message.replaceAll(model, "") : message, fix].join(),
  );
  return [...shared.values()].map((all) => {
    const [{ message, model }] = all;
    const names = [...new Set(all.map((one) => one.model))].join(", ");
    return model ? { ...all[0], message: message.replace(` ${model}`, ` ${names}`) } : all[0];
  });
}

function summaryOf({ model, runs, features }: ModelVerdict, problems: readonly Problem[]): string {
  const warnings =
    problems.filter((problem) => problem.model === model && !isError(problem)).length;
  const clauses = (["impossible", "approximated", "host"] as const).flatMap((level) => {
    const names = Object.entries(features).filter(([, its]) => its === level).map(([name]) => name);
    return names.length > 0 ? [`${level}: ${names.join(", ")}`] : [];
  });
  if (warnings > 0) clauses.push(`${warnings} warning${warnings === 1 ? "" : "s"}`);
  if (!runs) clauses.unshift("cannot run");
  return clauses.join("; ") || "all native";
}
