/** A folder of form files as the designer's store. */
import { lstatSync, readdirSync, type Stats, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError, messageOf } from "../engine/errors.ts";
import { fileNameFault, FORM_EXTENSION } from "../engine/form/file_name.ts";
import { refuse, type Store } from "../routes/designer/store.ts";
import { readInput, writeAtomically } from "../library/files.ts";

/** Holds the last deleted form of each name. */
const TRASH = join(".blockform", "trash");

/** The folder need not exist until a form is saved. */
export class FormFolder implements Store {
  readonly location: string;

  constructor(path: string) {
    this.location = resolve(path);
    if (attempt(path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory() === false) {
      throw new InputError(`${path}: is not a folder; name the folder that holds the forms`);
    }
  }

  names(): string[] {
    if (!entryAt(this.location)) return [];
    return attempt(this.location, () => readdirSync(this.location, { withFileTypes: true }))
      .filter((entry) => entry.isFile() && entry.name.endsWith(FORM_EXTENSION))
      .map((entry) => entry.name.slice(0, -FORM_EXTENSION.length))
      .filter((name) => !fileNameFault(name))
      .sort();
  }

  stamp(name: string): string {
    const entry = entryAt(this.#pathOf(name));
    return [entry?.ino, entry?.size, entry?.mtimeMs, entry?.ctimeMs].join("-");
  }

  read(name: string): Uint8Array | undefined {
    const path = this.#pathOf(name);
    const entry = entryAt(path);
    if (!entry) return undefined;
    // A link could lead out of the folder.
    if (!entry.isFile()) refuse(403, `${name}${FORM_EXTENSION} is not a plain file`);
    return readInput(path);
  }

  write(name: string, text: string): void {
    writeAtomically(this.#pathOf(name), text);
  }

  rename(name: string, to: string): void {
    move(this.#pathOf(name), this.#pathOf(to));
  }

  discard(name: string): void {
    move(this.#pathOf(name), this.#pathOf(name, TRASH));
  }

  restore(name: string): boolean {
    const discarded = this.#pathOf(name, TRASH);
    if (!entryAt(discarded)) return false;
    move(discarded, this.#pathOf(name));
    return true;
  }

  #pathOf(name: string, subfolder = ""): string {
    return join(this.location, subfolder, name + FORM_EXTENSION);
  }
}

function entryAt(path: string): Stats | undefined {
  return attempt(path, () => lstatSync(path, { throwIfNoEntry: false }));
}

function move(from: string, to: string): void {
  attempt(from, () => {
    Deno.mkdirSync(dirname(to), { recursive: true });
    Deno.renameSync(from, to);
  });
}

function attempt<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new InputError(`${path}: ${messageOf(error)}`);
  }
}
