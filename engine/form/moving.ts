/** What a form must change when files in its tree are renamed or moved. */
import { folderOf, leafOf, pathIn, pathOfReference, referenceTo } from "./file_name.ts";
import type { Form } from "./schema.ts";

/** New paths, by old ones. */
export type Moves = ReadonlyMap<string, string>;

/**
 * The form at `path` after the moves, whose includes and keys still name the same forms. Its name
 * follows its file's if the two were the same. It is the same object if nothing had to change.
 */
export function afterMoves(form: Form, path: string, moves: Moves): Form {
  const newPath = moves.get(path) ?? path;
  const name = form.name === leafOf(path) ? leafOf(newPath) : form.name;
  let hasChanged = name !== form.name;

  function mended<T extends object>(holder: T, property: "to" | "form"): T {
    const reference: unknown = Reflect.get(holder, property);
    const target = typeof reference === "string" ? pathOfReference(path, reference) : undefined;
    if (target === undefined) return holder;
    const newTarget = moves.get(target) ?? target;
    if (pathOfReference(newPath, reference as string) === newTarget) return holder;
    hasChanged = true;
    return { ...holder, [property]: referenceTo(newPath, newTarget) };
  }

  const keys = form.keys?.map((key) => mended(key, "to"));
  const items = form.items.map((item) => mended(item, "form"));
  // An overlay area lists forms by their names, which follow their files' names.
  const areas = form.scobol?.areas?.map((area) => {
    const forms = area.forms?.map((one) =>
      leafOf(moves.get(pathIn(folderOf(path), one)) ?? "") || one
    );
    hasChanged ||= forms?.some((one, index) => one !== area.forms![index]) ?? false;
    return { ...area, forms };
  });
  if (!hasChanged) return form;
  return { ...form, name, keys, items, ...areas && { scobol: { ...form.scobol, areas } } };
}
