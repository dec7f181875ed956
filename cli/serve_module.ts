/** Loads the module of an application. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { InputError, messageOf } from "../engine/errors.ts";
import type { Application } from "../engine/session/terminal.ts";
import type { Authenticate } from "../lines/ssh/credentials.ts";
import { readInput } from "../library/files.ts";

export interface ApplicationModule {
  readonly default?: Application;
  readonly authenticate?: Authenticate;
}

const MAX_MODULE_BYTES = 64 * 2 ** 20;

export function isModulePath(path: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(path);
}

export async function loadModule(path: string): Promise<ApplicationModule> {
  // For its words on a file that is missing or unreadable.
  readInput(path, MAX_MODULE_BYTES);
  const exports: Record<string, unknown> = await import(pathToFileURL(resolve(path)).href).catch(
    (error) => {
      throw new InputError(
        `${placeOf(error) ?? path}: ${stripVTControlCharacters(messageOf(error))}`,
      );
    },
  );
  const functionAt = (name: string) =>
    typeof exports[name] === "function" ? exports[name] : undefined;
  // An `authenticate` that was ignored would let in callers whom it was meant to keep out.
  if ("authenticate" in exports && !functionAt("authenticate")) {
    throw new InputError(`${path}: authenticate is exported, but is not a function; make it one`);
  }
  return {
    default: functionAt("default") as Application | undefined,
    authenticate: functionAt("authenticate") as Authenticate | undefined,
  };
}

/** The outermost frame of an error's stack that is in a file: where the module went wrong. */
function placeOf(error: unknown): string | undefined {
  const frames = error instanceof Error ? error.stack?.match(/^\s+at file:\/\/.*:\d+/gm) : [];
  return frames?.at(-1)?.replace(/^\s+at file:\/\//, "");
}
