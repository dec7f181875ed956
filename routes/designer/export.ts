/** `/api/export?to=LANG&model=M[&main][&zip]`: host code for the form in the body, or for many. */
import { zipSync } from "fflate";
import { type Context, Hono } from "hono";
import * as z from "zod/mini";
import { exportForms } from "../../engine/export/export.ts";
import { formatProblem, isError } from "../../engine/form/problem.ts";
import { type FormReading, parseForm, readForm } from "../../engine/form/read.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { listIn, refuse, sourceIn, type Store } from "./store.ts";

const entrySchema = z.object({ name: z.string(), form: z.unknown() });

export function exportRoute(store: Store): Hono {
  return new Hono()
    .post("/", async (c) => {
      const reading = readForm(new Uint8Array(await c.req.arrayBuffer()), sourceIn(store, ""));
      return reply(c, new Map([[reading.form?.name ?? "form", reading]]));
    })
    .post("/many", async (c) => {
      const entries = listIn(await c.req.text(), entrySchema, '{"name", "form"}');
      return reply(
        c,
        new Map(entries.map(({ name, form }) => [name, parseForm(form, sourceIn(store, name))])),
      );
    });
}

function reply(c: Context, readings: ReadonlyMap<string, FormReading>): Response {
  const { to = "", model, main, zip } = c.req.query();
  const errors = [...readings].flatMap(([name, { problems }]) =>
    problems.filter(isError).map((one) => formatProblem(name, one))
  );
  if (errors.length > 0) refuse(422, errors.join("\n"));
  const exported = exportForms([...readings.values()].map(({ linked }) => linked!), {
    to,
    model: model === undefined ? undefined : modelNamed(model),
    main: main !== undefined,
  });
  if (zip === undefined) return c.json(exported);
  const files = exported.files.map(({ name, text }) => [name, new TextEncoder().encode(text)]);
  const archive = new Uint8Array(zipSync(Object.fromEntries(files)));
  return c.body(archive, 200, { "Content-Type": "application/zip" });
}
