import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { InputError, messageOf } from "../engine/errors.ts";
import { isGenerated } from "../engine/export/comments.ts";
import { exportForms, modelFor, targetNamed, TARGETS } from "../engine/export/export.ts";
import type { Exported, Target } from "../engine/export/target.ts";
import { formatProblem, quote } from "../engine/form/problem.ts";
import type { Form } from "../engine/form/schema.ts";
import { type Model, variantOf } from "../engine/terminals/model.ts";
import { defineCommand, UsageError } from "./command.ts";
import { formFilesOf, loadForm, readInput, writeAtomically } from "../library/files.ts";
import { codePageFlag, modelFlag } from "./flags.ts";

/** Far more than the code for any form. */
const MAX_EXPORTED_BYTES = 64 * 2 ** 20;

export default defineCommand({
  usage: "export FORM|DIR... --to LANG [--model M] --out DIR [--main] [--no-color] [--check]",
  description: "Writes code that asks the forms on a host of your own.",
  operands: { min: 1 },
  flags: {
    to: {
      value: "LANG",
      parse: targetNamed,
      required: true,
      help: `One of ${TARGETS.map(({ id }) => id).join(", ")}.`,
    },
    model: modelFlag,
    out: { value: "DIR", required: true, help: "The folder to write to." },
    main: { help: "Add a program that asks the first form once, and a Makefile." },
    "no-color": { help: "Send no colour, for emulators that claim it and cannot take it." },
    "code-page": codePageFlag,
    check: { help: "Write nothing, and fail if DIR is out of date." },
  },
  run(
    { to, model: asked, out, main, check, "no-color": noColor, "code-page": codePage },
    operands,
  ) {
    const chosen = chooseModel(to, asked);
    const model = chosen && variantOf(chosen, { color: noColor ? false : undefined, codePage });
    const { pathsByForm, faults } = loadForms(operands, model);
    const forms = [...pathsByForm.keys()];
    const { files, warnings } = exportForms(forms, { to: to.id, model, main });
    const pathsByName = new Map([...pathsByForm].map(([{ name }, path]) => [name, path]));
    for (const warning of warnings) {
      console.error(formatProblem(pathsByName.get(warning.form)!, warning));
    }
    if (check) faults.push(...staleFiles(out, files));
    else writeFolder(out, files);
    if (faults.length > 0) throw new InputError(faults.join("\n"));
  },
});

/** A faulty form in a folder is left out, and stops no other. One that is named stops the export. */
function loadForms(
  operands: readonly string[],
  model: Model | undefined,
): { pathsByForm: Map<Form, string>; faults: string[] } {
  const pathsByForm = new Map<Form, string>();
  const faults: string[] = [];
  for (const path of new Set(formFilesOf(operands))) {
    try {
      const form = loadForm(path, model);
      const [, twin] = [...pathsByForm].find(([{ name }]) => name === form.name) ?? [];
      if (twin) {
        const name = quote(form.name, Infinity);
        throw new InputError(`${path}: two forms are named ${name}; rename this or ${twin}`);
      }
      pathsByForm.set(form, path);
    } catch (error) {
      if (!(error instanceof InputError) || operands.includes(path)) throw error;
      faults.push(
        error.message,
        `${path}: was left out; do not build with its code of an earlier export`,
      );
    }
  }
  if (pathsByForm.size === 0) throw new InputError(faults.join("\n"));
  return { pathsByForm, faults };
}

function chooseModel(target: Target, asked: Model | undefined): Model | undefined {
  if (target.models === "none") return asked;
  try {
    const model = modelFor(target, asked);
    if (!asked) console.error(`exporting for ${model.id}; --model chooses another terminal`);
    return model;
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

/** Undefined for a missing file. A checkout's line ends make no difference. */
function textAt(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  return new TextDecoder().decode(readInput(path, MAX_EXPORTED_BYTES)).replaceAll("\r\n", "\n");
}

function staleFiles(folder: string, files: Exported["files"]): string[] {
  return files.flatMap(({ name, text }) => {
    const path = join(folder, name);
    const found = textAt(path);
    if (found === text) return [];
    return `${path}: ${found === undefined ? "is missing" : "is out of date"}; export again`;
  });
}

/** Leaves a file that is up to date alone, so that make rebuilds only what changed. */
function writeFolder(folder: string, files: Exported["files"]): void {
  for (const { name, text } of files) {
    const path = join(folder, name);
    const found = textAt(path);
    if (found !== text) {
      if (found !== undefined && !isGenerated(found)) setAside(path);
      writeAtomically(path, text);
    }
    console.log(path);
  }
}

/** A user's own `main.c` or `Makefile` is never lost. */
function setAside(path: string): void {
  let spare = `${path}.orig`;
  for (let number = 2; existsSync(spare); number++) spare = `${path}.orig${number}`;
  try {
    renameSync(path, spare);
  } catch (error) {
    throw new InputError(`${path}: is in the way, and cannot be moved: ${messageOf(error)}`);
  }
  console.error(`${path}: warning: blockform did not write this file; it is now ${spare}`);
}
