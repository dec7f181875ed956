/** A folder of form files, and its subfolders, as the designer's store. */
import { lstatSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../engine/errors.ts";
import { FORM_EXTENSION } from "../engine/form/file_name.ts";
import { formsUnder, readInput, writeAtomically } from "../library/files.ts";
import { reasonOf } from "../lines/failures.ts";
import { type Change, checkedName, refuse, type Store } from "../routes/designer/store.ts";
import { changeTogether, undoInterrupted } from "./journal.ts";

/** Holds the last deleted form of each name. */
const TRASH = ".blockform/trash";

/** The folder need not exist until a form is saved. */
export class FormFolder implements Store {
  readonly location: string;

  constructor(path: string) {
    this.location = resolve(path);
    if (attempt(path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory() === false) {
      throw new InputError(`${path}: is not a folder; name the folder that holds the forms`);
    }
    undoInterrupted(this.location, (name) => this.#pathOf(checkedName(name)));
  }

  names(): string[] {
    return entryAt(this.location) ? formsUnder(this.location) : [];
  }

  stamp(name: string): string {
    const entry = entryAt(join(this.location, name + FORM_EXTENSION));
    return [entry?.ino, entry?.size, entry?.mtimeMs, entry?.ctimeMs].join("-");
  }

  read(name: string): Uint8Array | undefined {
    const path = this.#pathOf(name);
    return entryAt(path) && readInput(path);
  }

  async readCommitted(name: string): Promise<Uint8Array | undefined> {
    const path = this.#pathOf(name);
    try {
      // Unlike `git show`, this runs none of the filters that a repository may configure.
      const args = ["cat-file", "blob", `HEAD:./${basename(path)}`];
      const git = new Deno.Command("git", { args, cwd: dirname(path), stderr: "null" });
      const { success, stdout } = await git.output();
      return success ? stdout : undefined;
    } catch {
      return undefined;
    }
  }

  change(changes: readonly Change[]): void {
    const files = changes.map(({ name, content, movedFrom = name }) => (
      { name, content, path: this.#pathOf(name), modeFrom: this.#pathOf(movedFrom) }
    ));
    const [only, second] = files;
    if (only?.content && !second) writeAtomically(only.path, only.content, only.modeFrom);
    else if (only) changeTogether(this.location, files);
  }

  discard(name: string): void {
    move(this.#pathOf(name), this.#pathOf(`${TRASH}/${name}`));
  }

  restore(name: string): boolean {
    const discarded = this.#pathOf(`${TRASH}/${name}`);
    if (!entryAt(discarded)) return false;
    move(discarded, this.#pathOf(name));
    return true;
  }

  /** Refuses a way that passes through a link, which could lead out of the folder. */
  #pathOf(name: string): string {
    const parts = (name + FORM_EXTENSION).split("/");
    parts.forEach((_, index) => {
      const way = parts.slice(0, index + 1).join("/");
      const entry = entryAt(join(this.location, way));
      const isLast = index === parts.length - 1;
      if (entry && !(isLast ? entry.isFile() : entry.isDirectory())) {
        refuse(403, `${way} is not a plain ${isLast ? "file" : "folder"}`);
      }
    });
    return join(this.location, ...parts);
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
    throw new InputError(`${path}: ${reasonOf(error)}`);
  }
}
