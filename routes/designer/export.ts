/** `/api/export?to=LANG&model=M[&main][&zip]`: host code for the form in the body, or for many. */
import { zipSync } from "fflate";
import { type Context, Hono } from "hono";
import * as z from "zod/mini";
import { exportForms } from "../../engine/export/export.ts";
import type { Exported } from "../../engine/export/target.ts";
import { formatProblem, isError, quote } from "../../engine/form/problem.ts";
import { parseForm, readForm } from "../../engine/form/read.ts";
import type { Form } from "../../engine/form/schema.ts";
import { checkOnModel } from "../../engine/terminals/check.ts";
import type { Model } from "../../engine/terminals/model.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { listIn, refuse, sourceIn, type Store } from "./store.ts";

const entrySchema = z.object({ name: z.string(), form: z.unknown() });

export function exportRoute(store: Store): Hono {
  return new Hono()
    .post("/", async (c) => {
      const bytes = new Uint8Array(await c.req.arrayBuffer());
      const { form, linked, problems } = readForm(bytes, sourceIn(store, ""));
      const errors = problems.filter(isError).map((one) =>
        formatProblem(form?.name ?? "form", one)
      );
      if (errors.length > 0) refuse(422, errors.join("\n"));
      return reply(c, exportAsAsked(c, [linked!]));
    })
    .post("/many", async (c) => {
      const entries = listIn(await c.req.text(), entrySchema, '{"name", "form"}');
      const { forms, leftOut } = sortOut(store, entries, modelIn(c));
      const exported = forms.length > 0 ? exportAsAsked(c, forms) : { files: [], warnings: [] };
      return reply(c, { ...exported, leftOut });
    });
}

/** A form that is at fault is left out, with its errors, and stops no other. */
function sortOut(
  store: Store,
  entries: readonly z.infer<typeof entrySchema>[],
  model: Model | undefined,
): { forms: Form[]; leftOut: { name: string; errors: string[] }[] } {
  const forms: Form[] = [];
  const pathsByName = new Map<string, string>();
  const leftOut = entries.flatMap(({ name, form }) => {
    const { linked, problems } = parseForm(form, sourceIn(store, name));
    const found = model && !problems.some(isError) ? checkOnModel(linked!, model) : problems;
    const errors = found.filter(isError).map(({ message }) => message);
    const twin = linked && pathsByName.get(linked.name);
    if (twin) errors.push(`${quote(twin, Infinity)} has the same name; rename one of them`);
    if (errors.length > 0) return { name, errors };
    forms.push(linked!);
    pathsByName.set(linked!.name, name);
    return [];
  });
  return { forms, leftOut };
}

function modelIn(c: Context): Model | undefined {
  const id = c.req.query("model");
  return id === undefined ? undefined : modelNamed(id);
}

function exportAsAsked(c: Context, forms: readonly Form[]): Exported {
  const { to = "", main } = c.req.query();
  return exportForms(forms, { to, model: modelIn(c), main: main !== undefined });
}

function reply(c: Context, exported: Exported & { leftOut?: unknown }): Response {
  if (c.req.query("zip") === undefined) return c.json(exported);
  const files = exported.files.map(({ name, text }) => [name, new TextEncoder().encode(text)]);
  const archive = new Uint8Array(zipSync(Object.fromEntries(files)));
  return c.body(archive, 200, { "Content-Type": "application/zip" });
}
