/** Words for what has been thrown. */
import { messageOf } from "../engine/errors.ts";

/** Why the system refused, without its error number. */
export function reasonOf(error: unknown): string {
  if (error instanceof Deno.errors.NotFound) return "no such file";
  if (error instanceof Deno.errors.AlreadyExists) return "a file stands where its folder should be";
  if (error instanceof Deno.errors.IsADirectory) return "it is a folder";
  return messageOf(error).replace(/ \(os error.*/s, "").toLowerCase();
}

/** For the log: an error's kind and place, without its message, which could hold a password. */
export function traceOf(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { error: typeof error };
  const frames = error.stack?.replace(error.message, "").match(/(?<=^\s+at ).*/gm);
  return { error: error.name, at: frames ?? [] };
}
