/** `/api/import?file=NAME[&model=M][&from=F][&encoding=E]`: the forms in the file that is the body. */
import { Hono } from "hono";
import { quote } from "../../engine/form/problem.ts";
import { FORMAT_NAMES, importScreens } from "../../engine/import/import.ts";
import { encodingNamed } from "../../engine/import/source/encodings.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { suggest } from "../../engine/text/suggest.ts";
import { refuse } from "./store.ts";

export function importRoute(): Hono {
  return new Hono().post("/", async (c) => {
    const { file = "", model, from, encoding } = c.req.query();
    const format = FORMAT_NAMES.find((name) => name === from);
    if (from && !format) {
      refuse(422, `there is no format ${quote(from)}; ${suggest(from, FORMAT_NAMES)}`);
    }
    return c.json(importScreens(new Uint8Array(await c.req.arrayBuffer()), {
      name: file.replace(/(?<=.)(?:\.form)?\.[^.]*$/, ""),
      model: model ? modelNamed(model) : undefined,
      from: format,
      encoding: encoding ? encodingNamed(encoding) : undefined,
    }));
  });
}
