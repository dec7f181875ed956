/** What a form must change when files in its tree are renamed or moved. */
import { leafOf } from "./file_name.ts";
import type { Form } from "./schema.ts";

/** New paths, by old ones. */
export type Moves = ReadonlyMap<string, string>;

/** The form at `path` after the moves: the same object, if they are nothing to it. */
export function afterMoves(form: Form, path: string, moves: Moves): Form {
  const name = form.name === leafOf(path) ? leafOf(moves.get(path) ?? path) : form.name;
  return name === form.name ? form : { ...form, name };
}
