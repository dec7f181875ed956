/** What becomes of each screen of an import: a new form, an update of an old one, or nothing. */
import { fileNameFor, folderOf, leafOf, pathIn } from "../../../engine/form/file_name.ts";
import { afterMoves } from "../../../engine/form/moving.ts";
import type { Form } from "../../../engine/form/schema.ts";
import { uniqueName } from "../editing/naming.ts";

export type Fate = "add" | "update" | "skip";

export interface Screen {
  readonly form: Form;
  /** The path of the form that it seems to be a new version of. */
  readonly existing?: string;
}

/** The screens of several files, each under a name of its own that a file can have. */
export function withOwnNames(files: readonly (readonly Form[])[]): Form[] {
  const taken: string[] = [];
  return files.flatMap((forms) => {
    const names = forms.map(({ name }) => {
      taken.push(uniqueName(fileNameFor(name), taken));
      return taken.at(-1)!;
    });
    const moves = new Map(forms.map(({ name }, index) => [name, names[index]] as const).reverse());
    return forms.map((form, index) => ({ ...afterMoves(form, "", moves), name: names[index] }));
  });
}

/** The form of that name in the folder, or else the only one of that name anywhere. */
export function namesakeOf(
  name: string,
  folder: string,
  paths: readonly string[],
): string | undefined {
  const alike = paths.filter((path) => leafOf(path).toLowerCase() === name.toLowerCase());
  return alike.find((path) => folderOf(path) === folder) ??
    (alike.length === 1 ? alike[0] : undefined);
}

/** By screen: where it goes, and its form there, whose keys and includes still name the others. */
export function place(
  screens: readonly (Screen & { readonly fate: Fate })[],
  folder: string,
  paths: readonly string[],
): { path: string; form: Form; fate: Fate }[] {
  const taken = paths.filter((path) => folderOf(path) === folder).map(leafOf);
  const moves = new Map(screens.map(({ form, existing, fate }) => {
    if (fate === "add") taken.push(uniqueName(form.name, taken));
    return [pathIn(folder, form.name), fate === "add" ? pathIn(folder, taken.at(-1)!) : existing!];
  }));
  return screens.map(({ form, fate }) => {
    const from = pathIn(folder, form.name);
    return { path: moves.get(from)!, form: afterMoves(form, from, moves), fate };
  });
}

/** Whether a stored form has a table, an include or a message field that only folding gives it. */
export function wasFolded(plain: Form, folded: Form, stored: Form): boolean {
  const [before, after, kept] = [plain, folded, stored].map(({ items, messageField }) =>
    new Set([...items.map(({ kind }) => kind), ...messageField ? ["messageField"] : []])
  );
  return !after.difference(before).isDisjointFrom(kept);
}

/** The new version of a form. Its name and where its keys lead were set in the designer, and stay. */
export function updated(old: Form, imported: Form): Form {
  const keys = imported.keys?.map((key) => (
    { ...key, to: key.to ?? old.keys?.find((one) => one.key === key.key)?.to }
  ));
  return { ...imported, name: old.name, keys };
}
