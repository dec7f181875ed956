/** `/api/contents`: what any number of files hold, whether or not they are forms. */
import { Hono } from "hono";
import * as z from "zod/mini";
import { messageOf } from "../../engine/errors.ts";
import { isError } from "../../engine/form/problem.ts";
import { readForm } from "../../engine/form/read.ts";
import { decodeText } from "../../engine/text/decode.ts";
import { etagOf, formIn, listIn, type Store } from "./store.ts";

export function contentsRoute(store: Store): Hono {
  return new Hono().post("/", async (c) => {
    const wanted = listIn(await c.req.text(), z.object({ name: z.string() }), '{"name"}');
    return c.json(wanted.map(({ name }) => ({ name, ...contentOf(store, name) })));
  });
}

/** A file that cannot be read says why, and stops no other. One that is not there gives nothing. */
function contentOf(store: Store, name: string): object {
  try {
    const bytes = store.read(name);
    if (!bytes) return {};
    const [etag, form] = [etagOf(bytes), formIn(bytes)];
    if (form) return { etag, form };
    return { etag, problems: readForm(bytes).problems.filter(isError), source: decodeText(bytes) };
  } catch (error) {
    return { problems: [{ severity: "error", message: messageOf(error) }] };
  }
}
