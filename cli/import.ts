import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../engine/errors.ts";
import { fileNameFor, FORM_EXTENSION } from "../engine/form/file_name.ts";
import { formatProblem, isError, quote } from "../engine/form/problem.ts";
import type { Form } from "../engine/form/schema.ts";
import { writeForm } from "../engine/form/write.ts";
import { foldForms } from "../engine/import/fold/fold.ts";
import { FORMAT_NAMES, type ImportOptions, importScreens } from "../engine/import/import.ts";
import { encodingNamed } from "../engine/import/source/encodings.ts";
import { UniqueNames } from "../engine/import/unique_names.ts";
import { defineCommand, EXIT, oneOf } from "./command.ts";
import { readInput, writeAtomically } from "../library/files.ts";
import { modelFlag } from "./flags.ts";

const fromFlag = {
  value: "FORMAT",
  parse: oneOf(FORMAT_NAMES),
  help: `One of ${FORMAT_NAMES.join(", ")}. Default: what the content shows.`,
} as const;

export default defineCommand({
  usage: "import FILE… --out DIR [--from FORMAT] [--encoding E] [--model M] [--fold] [--force]",
  description: "Writes a form file for each screen in SCREEN COBOL, CICS BMS maps, text mock-ups " +
    "and captured streams, or for each record in copybooks and DDL, and prints its path.",
  operands: { min: 1 },
  flags: {
    out: { value: "DIR", required: true, help: "The folder for the forms." },
    from: fromFlag,
    encoding: {
      value: "E",
      parse: encodingNamed,
      help: "Such as utf-8, windows-1252, cp437, or EBCDIC's cp037 and cp1047. Default: a guess.",
    },
    model: { ...modelFlag, help: "The terminal that a captured stream was meant for." },
    fold: {
      help: "Make tables of numbered fields, an include of a shared header, and a messageField.",
    },
    force: { help: "Replace forms that exist." },
  },
  run({ out, force, fold, ...options }, paths): number {
    const run = new ImportRun(out, force);
    const forms = paths.flatMap((path) => run.read(path, options));
    for (const form of fold ? run.fold(forms) : forms) run.save(form);
    return run.failed ? EXIT.faultyInput : EXIT.success;
  },
});

/** Goes on after a faulty file or screen, and remembers that there was one. */
class ImportRun {
  failed = false;
  /** No screen of a run replaces another, even with --force. */
  readonly #names = new UniqueNames("-");

  constructor(private readonly folder: string, private readonly force: boolean) {}

  /** The file's screens that may be written, each under a name of its own. */
  read(source: string, options: Omit<ImportOptions, "name">): Form[] {
    const screens: Form[] = [];
    this.#attempt(() => {
      const name = basename(source).replace(/(?<=.)(?:\.form)?\.[^.]*$/, "");
      const { forms, problems, format } = importScreens(readInput(source), { ...options, name });
      if (format) console.error(`${source}: read as ${format}`);
      for (const problem of problems) console.error(formatProblem(source, problem));
      this.failed ||= problems.some(isError);
      for (const form of this.#named(forms, source)) {
        this.#attempt(() => {
          this.#checkFree(form, source);
          screens.push(form);
        });
      }
    });
    return screens;
  }

  /** A header never replaces another, even with --force, since other forms may include that one. */
  fold(screens: readonly Form[]): Form[] {
    const { forms, notes } = foldForms(screens, (header) => {
      const target = this.#targetOf(header);
      return !existsSync(target) || writeForm(header) === readFileSync(target, "utf8");
    });
    for (const note of notes) console.error(note);
    return forms;
  }

  save(form: Form): void {
    this.#attempt(() => {
      const target = this.#targetOf(form);
      writeAtomically(target, writeForm(form));
      console.log(target);
    });
  }

  #targetOf({ name }: Form): string {
    return join(this.folder, fileNameFor(name) + FORM_EXTENSION);
  }

  #checkFree(form: Form, source: string): void {
    const target = this.#targetOf(form);
    if (this.force || !existsSync(target)) return;
    throw new InputError(`${source}: ${target} exists already; replace it with --force`);
  }

  /** Keys that lead to a screen of the same file follow it to its new name. */
  #named(forms: readonly Form[], source: string): Form[] {
    const names = forms.map((form) => {
      const wanted = fileNameFor(form.name);
      const name = this.#names.claim(wanted);
      if (name === wanted) return form.name;
      const message = `another screen is named ${quote(wanted)}, so this one is ${quote(name)}`;
      console.error(formatProblem(source, { severity: "warning", message }));
      return name;
    });
    const newNames = new Map(
      forms.map((form, index) => [form.name, names[index]] as const).reverse(),
    );
    return forms.map((form, index) => ({
      ...form,
      name: names[index],
      keys: form.keys?.map((key) => ({ ...key, to: key.to && (newNames.get(key.to) ?? key.to) })),
    }));
  }

  #attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      console.error(error.message);
      this.failed = true;
    }
  }
}
