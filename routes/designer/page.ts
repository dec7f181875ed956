/** `/`: the designer's page. */
import { Hono } from "hono";
import { modelFor, serves, TARGETS } from "../../engine/export/export.ts";
import { FORMAT_NAMES } from "../../engine/import/import.ts";
import { FAMILIES, MODELS } from "../../engine/terminals/registry.ts";
import { renderPage } from "../page.tsx";
import type { Store } from "./store.ts";

const STYLES = [
  "terminal",
  "preview",
  "designer",
  "designer-canvas",
  "designer-items",
  "designer-rulers",
  "designer-panels",
  "designer-inspector",
  "designer-dialogs",
  "designer-transfer",
  "designer-folder",
];

export function pageRoute(store: Store): Hono {
  const titled = ({ id, title }: { id: string; title: string }) => ({ id, title });
  const families = FAMILIES.map((family) => ({
    ...titled(family),
    models: family.models.map(titled),
  }));
  const props = {
    folder: store.location,
    targets: TARGETS.map((target) => ({
      ...titled(target),
      models: MODELS.filter((model) => serves(target, model)).map(({ id }) => id),
      usualModel: modelFor(target).id,
    })),
    families,
    formats: FORMAT_NAMES,
  };
  return new Hono().get(
    "/",
    (c) => c.html(renderPage({ title: "blockform", styles: STYLES, island: "designer", props })),
  );
}
