/** `/api/import?file=NAME[&model=M]`: the forms in the file that is the body. It stores nothing. */
import { Hono } from "hono";
import { importScreens } from "../../engine/import/import.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";

export function importRoute(): Hono {
  return new Hono().post("/", async (c) => {
    const { file = "", model } = c.req.query();
    const bytes = new Uint8Array(await c.req.arrayBuffer());
    const name = file.replace(/(?<=.)(?:\.form)?\.[^.]*$/, "");
    return c.json(importScreens(bytes, { name, model: model ? modelNamed(model) : undefined }));
  });
}
