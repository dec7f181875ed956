import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { InputError, messageOf } from "../engine/errors.ts";
import { isGenerated } from "../engine/export/comments.ts";
import { exportForms, modelFor, targetNamed, TARGETS } from "../engine/export/export.ts";
import type { Exported, Target } from "../engine/export/target.ts";
import { formatProblem } from "../engine/form/problem.ts";
import { type Model, variantOf } from "../engine/terminals/model.ts";
import { defineCommand, UsageError } from "./command.ts";
import { formFilesOf, loadForm, readInput, writeAtomically } from "../library/files.ts";
import { modelFlag } from "./flags.ts";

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
    check: { help: "Write nothing, and fail if DIR is out of date." },
  },
  run({ to, model: asked, out, main, check, "no-color": noColor }, operands) {
    const chosen = chooseModel(to, asked);
    const model = chosen && noColor ? variantOf(chosen, { color: false }) : chosen;
    const paths = formFilesOf(operands);
    const forms = paths.map((path) => loadForm(path, model));
    const { files, warnings } = exportForms(forms, { to: to.id, model, main });
    for (const warning of warnings) {
      const path = paths[forms.findIndex(({ name }) => name === warning.form)];
      console.error(formatProblem(path, warning));
    }
    if (check) checkFolder(out, files);
    else writeFolder(out, files);
  },
});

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

function checkFolder(folder: string, files: Exported["files"]): void {
  const faults = files.flatMap(({ name, text }) => {
    const path = join(folder, name);
    const found = textAt(path);
    if (found === text) return [];
    return `${path}: ${found === undefined ? "is missing" : "is out of date"}; export again`;
  });
  if (faults.length > 0) throw new InputError(faults.join("\n"));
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
