import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../engine/errors.ts";
import { fileNameFor, FORM_EXTENSION } from "../engine/form/file_name.ts";
import { formatProblem, isError, quote } from "../engine/form/problem.ts";
import { type Form, MAX_NAME } from "../engine/form/schema.ts";
import { writeForm } from "../engine/form/write.ts";
import { FORMAT_NAMES, type ImportOptions, importScreens } from "../engine/import/import.ts";
import { encodingNamed } from "../engine/import/source/encodings.ts";
import { defineCommand, EXIT, oneOf } from "./command.ts";
import { readInput, writeAtomically } from "../library/files.ts";
import { modelFlag } from "./flags.ts";

const fromFlag = {
  value: "FORMAT",
  parse: oneOf(FORMAT_NAMES),
  help: `One of ${FORMAT_NAMES.join(", ")}. Default: what the content shows.`,
} as const;

export default defineCommand({
  usage: "import FILE… --out DIR [--from FORMAT] [--encoding E] [--model M] [--force]",
  description: "Writes a form file for each screen in SCREEN COBOL, CICS BMS maps, text mock-ups " +
    "and captured streams, and prints its path.",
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
    force: { help: "Replace forms that exist." },
  },
  run({ out, force, ...options }, paths): number {
    const run = new ImportRun(out, force);
    for (const path of paths) run.importFile(path, options);
    return run.failed ? EXIT.faultyInput : EXIT.success;
  },
});

/** Goes on after a faulty file or screen, and remembers that there was one. */
class ImportRun {
  failed = false;
  /** In lower case, since some file systems see no difference. */
  readonly #names = new Set<string>();

  constructor(private readonly folder: string, private readonly force: boolean) {}

  importFile(path: string, options: Omit<ImportOptions, "name">): void {
    this.#attempt(() => {
      const name = basename(path).replace(/(?<=.)(?:\.form)?\.[^.]*$/, "");
      const { forms, problems, format } = importScreens(readInput(path), { ...options, name });
      if (format) console.error(`${path}: read as ${format}`);
      for (const problem of problems) console.error(formatProblem(path, problem));
      this.failed ||= problems.some(isError);
      for (const form of forms) this.#attempt(() => this.#save(form, path));
    });
  }

  #save(form: Form, source: string): void {
    const wanted = fileNameFor(form.name);
    const name = this.#claim(wanted);
    const target = join(this.folder, name + FORM_EXTENSION);
    if (!this.force && existsSync(target)) {
      throw new InputError(`${source}: ${target} exists already; replace it with --force`);
    }
    if (name !== wanted) {
      const message = `another screen is named ${quote(wanted)}, so this one is ${quote(name)}`;
      console.error(formatProblem(source, { severity: "warning", message }));
    }
    writeAtomically(target, writeForm(name === wanted ? form : { ...form, name }));
    console.log(target);
  }

  /** No screen of a run replaces another, even with --force. */
  #claim(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#names.has(name.toLowerCase()); count++) {
      name = `${wanted.slice(0, MAX_NAME - `-${count}`.length)}-${count}`;
    }
    this.#names.add(name.toLowerCase());
    return name;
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
