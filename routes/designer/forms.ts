/** `/api/forms`: the forms' files. */
import { type Context, Hono } from "hono";
import * as z from "zod/mini";
import { FORM_EXTENSION } from "../../engine/form/file_name.ts";
import { formatProblem, isError, type Problem } from "../../engine/form/problem.ts";
import { readForm } from "../../engine/form/read.ts";
import { checkShape } from "../../engine/form/shape.ts";
import { writeForm } from "../../engine/form/write.ts";
import { decodeText } from "../../engine/text/decode.ts";
import { moveForms } from "./moves.ts";
import {
  checkedName,
  etagOf,
  existing,
  fileOf,
  listIn,
  refuse,
  requireFree,
  requireMatch,
  requireReplaceable,
  sourceIn,
  type Store,
} from "./store.ts";

const writeSchema = z.object({ name: z.string(), etag: z.optional(z.string()), form: z.unknown() });

export function formsRoute(store: Store): Hono {
  const app = new Hono();

  app.get("/", (c) => c.json(store.names()));

  app.patch("/", async (c) => {
    const wanted = listIn(await c.req.text(), writeSchema, '{"name", "etag", "form"}');
    const changes = wanted.map(({ name, etag, form: data }) => {
      const current = store.read(name);
      requireMatch(name, current, etag);
      requireReplaceable(name, current);
      const { salvaged, faults } = checkShape(data);
      if (faults.length > 0) refuse(422, unreadable(name, faults).error);
      return { name, content: fileOf(salvaged!) };
    });
    store.change(changes);
    return c.json(changes.map(({ name, content }) => ({ name, etag: etagOf(content) })));
  });

  app.get("/:name", (c) => {
    const name = nameIn(c);
    const bytes = existing(store, name);
    c.header("ETag", etagOf(bytes));
    return replyWithForm(c, name, bytes);
  });

  app.get("/:name/committed", async (c) => {
    const name = nameIn(c);
    const bytes = await store.readCommitted(name);
    return bytes ? replyWithForm(c, name, bytes) : c.body(null, 204);
  });

  app.put("/:name", async (c) => {
    const name = nameIn(c);
    const { form, problems } = readForm(
      new Uint8Array(await c.req.arrayBuffer()),
      sourceIn(store, name),
    );
    const current = store.read(name);
    requireMatch(name, current, c.req.header("If-Match"));
    if (!form) return c.json(unreadable(name, problems), 422);
    requireReplaceable(name, current);
    const content = fileOf(form);
    store.change([{ name, content }]);
    return c.json({ name, problems }, current ? 200 : 201, { ETag: etagOf(content) });
  });

  app.delete("/:name", (c) => {
    const name = nameIn(c);
    requireMatch(name, existing(store, name), c.req.header("If-Match"));
    store.discard(name);
    return c.body(null, 204);
  });

  app.post("/:name/restore", (c) => {
    const name = nameIn(c);
    requireFree(store, name);
    if (!store.restore(name)) refuse(404, "no form of that name was deleted");
    return c.body(null, 204);
  });

  app.post("/:name/rename", (c) => {
    const to = checkedName(c.req.query("to"));
    moveForms(store, [{ name: nameIn(c), etag: c.req.header("If-Match"), to }]);
    return c.body(null, 204, { ETag: etagOf(existing(store, to)) });
  });

  return app;
}

function nameIn(c: Context): string {
  return checkedName(c.req.param("name"));
}

function replyWithForm(c: Context, name: string, bytes: Uint8Array): Response {
  const { form, problems } = readForm(bytes);
  if (!form) return c.json({ ...unreadable(name, problems), source: decodeText(bytes) }, 422);
  return c.body(writeForm(form), 200, { "Content-Type": "application/json" });
}

function unreadable(
  name: string,
  problems: readonly Problem[],
): { error: string; problems: Problem[] } {
  const errors = problems.filter(isError);
  return { error: formatProblem(name + FORM_EXTENSION, errors[0]), problems: errors };
}
