/** The designer's server: its routes behind the guard. */
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { InputError } from "../../engine/errors.ts";
import { formJsonSchema } from "../../engine/form/json_schema.ts";
import { assets } from "../assets.ts";
import { guard } from "../guard.ts";
import { changesRoute } from "./changes.ts";
import { contentsRoute } from "./contents.ts";
import { docsRoute } from "./docs.tsx";
import { exportRoute } from "./export.ts";
import { formsRoute } from "./forms.ts";
import { importRoute } from "./import.ts";
import { movesRoute } from "./moves.ts";
import { pageRoute } from "./page.ts";
import type { Store } from "./store.ts";

/** These routes have room for thousands of forms in one request. */
const TAKING_MANY = ["/api/forms", "/api/export/many"];
const MAX_BODY_OF_MANY = 64 * 1024 * 1024;

export function designerApp(store: Store, host?: string): Hono {
  const app = new Hono();
  const [usual, roomy] = [guard({ host }), guard({ host, maxBody: MAX_BODY_OF_MANY })];
  app.use((c, next) => (TAKING_MANY.includes(c.req.path) ? roomy : usual)(c, next));
  app.use("/api/*", (c, next) => {
    c.header("Cache-Control", "no-store");
    return next();
  });

  app.route("/", pageRoute(store));
  app.route("/", assets());
  app.route("/docs", docsRoute());
  app.route("/api/forms", formsRoute(store));
  app.route("/api/changes", changesRoute(store));
  app.route("/api/contents", contentsRoute(store));
  app.route("/api/moves", movesRoute(store));
  app.route("/api/export", exportRoute(store));
  app.route("/api/import", importRoute());
  app.get("/form.schema.json", (c) => c.json(formJsonSchema()));

  app.notFound((c) => c.json({ error: "there is nothing at this address" }, 404));
  app.onError((error, c) => {
    if (error instanceof HTTPException) return c.json({ error: error.message }, error.status);
    if (error instanceof InputError) return c.json({ error: error.message }, 422);
    console.error(error);
    return c.json({ error: "the designer's server failed; its console says why" }, 500);
  });
  return app;
}
