/**
 * Changes several files wholly or not at all. Each old file is first copied, and a journal lists
 * the files until all are changed, so that a failure or a crash half way can be undone.
 */
import { existsSync, lstatSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import * as z from "zod/mini";
import { InputError } from "../engine/errors.ts";
import { readInput, writeAtomically } from "../library/files.ts";
import { reasonOf } from "../lines/failures.ts";
import { etagOf } from "../routes/designer/store.ts";

const JOURNAL = ".blockform-journal";

/** `etag` is that of the new content. A file that is to be removed has none. */
const entriesSchema = z.array(
  z.object({ name: z.string(), existed: z.boolean(), etag: z.optional(z.string()) }),
);

type Entry = z.infer<typeof entriesSchema>[number] & { readonly path: string };

interface FileChange {
  readonly name: string;
  readonly path: string;
  /** Without it, the file is removed. */
  readonly content?: Uint8Array;
  readonly modeFrom: string;
}

export function changeTogether(folder: string, changes: readonly FileChange[]): void {
  const entries = changes.map(({ name, path, content }): Entry => (
    { name, path, existed: existsSync(path), etag: content && etagOf(content) }
  ));
  try {
    entries.forEach(({ path, existed }, index) => {
      if (existed) writeAtomically(copyOf(path, index), readInput(path), path);
    });
    writeAtomically(join(folder, JOURNAL), JSON.stringify(entriesSchema.parse(entries)));
    for (const { path, content, modeFrom } of changes) {
      if (content) writeAtomically(path, content, modeFrom);
      else rmSync(path);
    }
  } catch (error) {
    undo(folder, entries);
    const reason = error instanceof InputError ? error.message : reasonOf(error);
    throw new InputError(`nothing was changed: ${reason}`);
  }
  tidy(folder, entries);
}

/** Undoes the change that a crash cut short, if there is one. */
export function undoInterrupted(folder: string, pathOf: (name: string) => string): void {
  const journal = join(folder, JOURNAL);
  if (!existsSync(journal)) return;
  try {
    const entries = entriesSchema.parse(JSON.parse(new TextDecoder().decode(readInput(journal))));
    undo(folder, entries.map((entry) => ({ ...entry, path: pathOf(entry.name) })));
  } catch {
    throw new InputError(
      `${journal}: an interrupted change cannot be undone; check the forms that it lists, and remove it`,
    );
  }
}

function undo(folder: string, entries: readonly Entry[]): void {
  entries.forEach(({ path, existed, etag }, index) => {
    // A file that is not as the change left it was never reached, or has been edited since.
    if ((existsSync(path) ? etagOf(readInput(path)) : undefined) !== etag) return;
    const copy = copyOf(path, index);
    if (!existed) rmSync(path, { force: true });
    else if (lstatSync(copy, { throwIfNoEntry: false })?.isFile()) Deno.renameSync(copy, path);
  });
  tidy(folder, entries);
}

function tidy(folder: string, entries: readonly Entry[]): void {
  rmSync(join(folder, JOURNAL), { force: true });
  entries.forEach(({ path, existed }, index) => {
    if (existed) rmSync(copyOf(path, index), { force: true });
  });
}

function copyOf(path: string, index: number): string {
  return join(dirname(path), `${JOURNAL}-${index}`);
}
