/** `/api/moves`: renames or moves forms, and mends the forms that name them, as one change. */
import { Hono } from "hono";
import * as z from "zod/mini";
import { InputError } from "../../engine/errors.ts";
import { afterMoves } from "../../engine/form/moving.ts";
import { quote } from "../../engine/form/problem.ts";
import {
  type Change,
  checkedName,
  existing,
  fileOf,
  formIn,
  listIn,
  refuse,
  requireFree,
  requireMatch,
  type Store,
} from "./store.ts";

const moveSchema = z.object({ name: z.string(), etag: z.optional(z.string()), to: z.string() });

export function movesRoute(store: Store): Hono {
  return new Hono().post("/", async (c) => {
    const wanted = listIn(await c.req.text(), moveSchema, '{"name", "etag", "to"}');
    return c.json({ changed: moveForms(store, wanted) });
  });
}

/** Gives the old names of the forms that were moved or mended. */
export function moveForms(store: Store, wanted: readonly z.infer<typeof moveSchema>[]): string[] {
  const taken = new Set<string>();
  for (const { name, etag, to } of wanted) {
    checkedName(to);
    requireMatch(name, existing(store, name), etag);
    requireFree(store, to);
    // On some file systems, names that differ only in case are one file.
    if (taken.has(to.toLowerCase())) refuse(409, `two forms would be ${quote(to, Infinity)}`);
    taken.add(to.toLowerCase());
  }
  const moves = new Map(wanted.map(({ name, to }) => [name, to]));
  const writes = [...new Set([...moves.keys(), ...store.names()])].flatMap((name) => {
    const bytes = moves.has(name) ? existing(store, name) : readIfPossible(store, name);
    const form = bytes && formIn(bytes);
    const mended = form && afterMoves(form, name, moves);
    if (mended === form && !moves.has(name)) return [];
    const content = mended && mended !== form ? fileOf(mended) : bytes;
    return [{ name: moves.get(name) ?? name, movedFrom: name, content }];
  });
  store.change([...writes, ...[...moves.keys()].map((name): Change => ({ name }))]);
  return writes.map(({ movedFrom }) => movedFrom);
}

/** A file that cannot be read stops no other from being moved. */
function readIfPossible(store: Store, name: string): Uint8Array | undefined {
  try {
    return store.read(name);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
