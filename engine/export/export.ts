/** Forms as code for a host that has no Deno. */
import { InputError } from "../errors.ts";
import { checkForm } from "../form/check.ts";
import { formatProblem, isError, quote } from "../form/problem.ts";
import type { Form } from "../form/schema.ts";
import { checkOnModel } from "../terminals/check.ts";
import type { Model } from "../terminals/model.ts";
import { modelNamed, MODELS } from "../terminals/registry.ts";
import { suggest } from "../text/suggest.ts";
import { bmsTarget } from "./bms/target.ts";
import { cTarget } from "./c/target.ts";
import { cobolTarget } from "./cobol/target.ts";
import { scobolTarget } from "./scobol/target.ts";
import { talTarget } from "./tal/target.ts";
import type { Exported, Target } from "./target.ts";
import { typescriptTarget } from "./typescript.ts";

export const TARGETS: readonly Target[] = [
  cTarget,
  cobolTarget,
  talTarget,
  scobolTarget,
  bmsTarget,
  typescriptTarget,
];

/** The first of these that a target serves is its default. */
const USUAL_MODELS = ["tandem-6530", "xterm", "ibm-3279"];

export interface ExportOptions {
  /** A target's id. */
  readonly to: string;
  readonly model?: Model | string;
  /** Adds a program that asks the first form once. */
  readonly main?: boolean;
}

/** Throws an `InputError` if a form is at fault, or the target does not serve the model. */
export function exportForms(forms: readonly Form[], options: ExportOptions): Exported {
  const target = targetNamed(options.to);
  const model = modelFor(target, options.model);
  if (forms.length === 0) throw new InputError("there is no form to export");
  refuseTwins(forms);
  const isForModel = target.models !== "none" || options.model !== undefined;
  const errors = forms.flatMap((form) =>
    [...checkForm(form), ...isForModel ? checkOnModel(form, model) : []].filter(isError)
      .map((problem) => formatProblem(`form ${quote(form.name, Infinity)}`, problem))
  );
  if (errors.length > 0) throw new InputError(errors.join("\n"));
  return target.render({ forms, model, main: options.main ?? false });
}

export function targetNamed(id: string): Target {
  const target = TARGETS.find((one) => one.id === id.toLowerCase());
  if (target) return target;
  const way = suggest(id, TARGETS.map((one) => one.id));
  throw new InputError(`there is no export to ${quote(id)}; ${way}`);
}

export function serves(target: Target, model: Model): boolean {
  if (target.models === "host") return model.hostLanguages?.includes(target.id) ?? false;
  return target.models === "none" || model.driver.conversation !== undefined;
}

/** The model that was asked for, or else the target's default. */
export function modelFor(target: Target, asked?: Model | string): Model {
  const served = MODELS.filter((model) => serves(target, model));
  if (asked === undefined) {
    return USUAL_MODELS.flatMap((id) => served.filter((model) => model.id === id))[0] ?? served[0];
  }
  const model = typeof asked === "string" ? modelNamed(asked) : asked;
  if (serves(target, model)) return model;
  const others = TARGETS.filter((one) => serves(one, model)).map(({ id }) => id).join(", ");
  throw new InputError(
    `${target.id} does not serve ${model.id}; ` +
      `choose one of ${served.map(({ id }) => id).join(", ")}, or export to one of ${others}`,
  );
}

function refuseTwins(forms: readonly Form[]): void {
  const twins = [...Map.groupBy(forms, ({ name }) => name)].find(([, all]) => all.length > 1);
  if (!twins) return;
  throw new InputError(`two forms are named ${quote(twins[0], Infinity)}; rename one of them`);
}
