/** Files as commands read and write them: each failure is an `InputError` that names the file. */
import { InputError } from "../engine/errors.ts";
import { FORM_EXTENSION, formPathFault, pathIn } from "../engine/form/file_name.ts";
import type { FormSource } from "../engine/form/includes.ts";
import { MAX_FILE_BYTES } from "../engine/form/json.ts";
import { formatProblem, isError, type Problem } from "../engine/form/problem.ts";
import { readForm } from "../engine/form/read.ts";
import type { Form } from "../engine/form/schema.ts";
import { examine, problemsOn } from "../engine/session/layouts.ts";
import type { Model } from "../engine/terminals/model.ts";
import { reasonOf } from "../lines/failures.ts";

const FIRST_READ = 64 * 1024;
const PERMISSIONS = 0o777;

let onRead: ((path: string) => void) | undefined;

/** Has the observer told of each file and folder that is about to be read. */
export function observeReads(observer: (path: string) => void): void {
  onRead = observer;
}

/** Reads a file or a pipe, and gives up as soon as it passes the limit. */
export function readInput(path: string, limit: number = MAX_FILE_BYTES): Uint8Array {
  onRead?.(path);
  try {
    using file = Deno.openSync(path);
    let bytes = new Uint8Array(FIRST_READ);
    for (let length = 0; length <= limit;) {
      if (length === bytes.length) bytes = new Uint8Array(bytes.buffer.transfer(2 * length));
      const count = file.readSync(bytes.subarray(length));
      if (count === null) return bytes.slice(0, length);
      length += count;
    }
  } catch (error) {
    throw new InputError(`${path}: cannot be read: ${reasonOf(error)}`);
  }
  throw new InputError(`${path}: the file is larger than the limit of ${limit / 2 ** 20} MB`);
}

/** Reads a form that has no errors, on the model too if one is given, and prints its warnings. */
export function loadForm(path: string, model?: Model): Form {
  const { linked: form, problems, locate } = readForm(readInput(path), formsBeside(path));
  if (form && model) problems.push(...problemsOn(examine(form).layout, model).map(locate));
  report(path, problems);
  return form!;
}

/** Finds the forms that the form in this file includes. */
export function formsBeside(file: string): FormSource {
  const nameAt = file.search(/[^/\\]*$/);
  return {
    path: file.slice(nameAt).replace(FORM_EXTENSION, ""),
    lookUp(path: string): Form | string {
      const included = file.slice(0, nameAt) + path + FORM_EXTENSION;
      try {
        const { form, problems } = readForm(readInput(included));
        return form ?? formatProblem(included, problems[0]);
      } catch (error) {
        if (error instanceof InputError) return error.message;
        throw error;
      }
    },
  };
}

/** Throws the errors among a file's problems, or else prints its warnings. */
export function report(path: string, problems: readonly Problem[]): void {
  const linesOf = (some: readonly Problem[]): string =>
    some.map((problem) => formatProblem(path, problem)).join("\n");
  if (problems.some(isError)) throw new InputError(linesOf(problems.filter(isError)));
  if (problems.length > 0) console.error(linesOf(problems));
}

/**
 * The forms in a folder and its subfolders, in order, by paths such as `sales/order`. Links,
 * hidden folders and subfolders that cannot be read are passed over.
 */
export function formsUnder(root: string): string[] {
  const walk = (folder: string): string[] =>
    entriesOf(root, folder).flatMap(({ name, isFile, isDirectory }) => {
      const path = pathIn(folder, name);
      if (isDirectory) return formPathFault(`${path}/form`) ? [] : walk(path);
      return isFile && name.endsWith(FORM_EXTENSION) ? [path.slice(0, -FORM_EXTENSION.length)] : [];
    });
  return walk("").filter((path) => !formPathFault(path)).sort();
}

/** The files that a command line names: each file itself, and every form under each folder. */
export function formFilesOf(operands: readonly string[]): string[] {
  return operands.flatMap((operand) => {
    if (!isFolder(operand)) return [operand];
    const paths = formsUnder(operand);
    if (paths.length === 0) {
      throw new InputError(
        `${operand}: the folder has no form; their names end in ${FORM_EXTENSION}`,
      );
    }
    return paths.map((path) => `${operand.replace(/[/\\]+$/, "")}/${path}${FORM_EXTENSION}`);
  });
}

export function isFolder(path: string): boolean {
  try {
    return Deno.statSync(path).isDirectory;
  } catch {
    return false;
  }
}

function entriesOf(root: string, folder: string): Deno.DirEntry[] {
  onRead?.(`${root}/${folder}`);
  try {
    return [...Deno.readDirSync(`${root}/${folder}`)];
  } catch (error) {
    if (folder !== "") return [];
    throw new InputError(`${root}: cannot be read: ${reasonOf(error)}`);
  }
}

/**
 * Makes the folder if need be. A reader sees the old file or the new one, never a part. The new
 * file has the permissions of the one at `modeFrom`, if there is one.
 */
export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  modeFrom: string = path,
): void {
  const folder = path.slice(0, path.search(/[^/\\]*$/)) || "./";
  const draft = `${folder}.${crypto.randomUUID()}.tmp`;
  try {
    Deno.mkdirSync(folder, { recursive: true });
    const mode = modeOf(modeFrom);
    using file = Deno.openSync(draft, { write: true, createNew: true, mode });
    try {
      // The umask may have taken bits off.
      if (mode !== undefined) Deno.chmodSync(draft, mode);
      writeAll(file, content);
      file.syncSync();
      Deno.renameSync(draft, path);
    } catch (error) {
      Deno.removeSync(draft);
      throw error;
    }
  } catch (error) {
    throw new InputError(`${path}: cannot be written: ${reasonOf(error)}`);
  }
}

function modeOf(path: string): number | undefined {
  try {
    const { mode } = Deno.statSync(path);
    return mode === null || Deno.build.os === "windows" ? undefined : mode & PERMISSIONS;
  } catch {
    return undefined;
  }
}

export function writeAll(
  sink: { writeSync(bytes: Uint8Array): number },
  content: string | Uint8Array,
): void {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  for (let done = 0; done < bytes.length;) done += sink.writeSync(bytes.subarray(done));
}
