/** The names that a form's file can have, so that it stays in its folder on any system. */
import { MAX_NAME } from "./schema.ts";

export const FORM_EXTENSION = ".form.json";

const MAX_DEPTH = 9;
const PACKAGES = "node_modules";
const FORBIDDEN = /[/\\:*?"<>|\p{C}]/u;

/** Why `NAME.form.json` would not do, if it would not. */
export function fileNameFault(name: string): string | undefined {
  if (name.trim() === "") return "it is empty";
  if (name.length > MAX_NAME) return `keep it to ${MAX_NAME} characters`;
  if (name.startsWith(".")) return "do not start it with a dot";
  if (FORBIDDEN.test(name)) return 'leave out control characters and / \\ : * ? " < > |';
  return undefined;
}

/** The nearest name that will do. */
export function fileNameFor(name: string): string {
  const safe = name.split(FORBIDDEN).join("-").replace(/^[.\s]+/, "");
  return safe.slice(0, MAX_NAME).toWellFormed() || "form";
}

/** The same for a form in a folder's tree, which is named by its path: `sales/order`. */
export function formPathFault(path: string): string | undefined {
  const parts = path.split("/");
  if (parts.length > MAX_DEPTH) return `keep it within ${MAX_DEPTH - 1} subfolders`;
  if (parts.slice(0, -1).includes(PACKAGES)) return `${PACKAGES} is no place for forms`;
  return parts.map(fileNameFault).find(Boolean);
}

/** `sales` for `sales/order`, and nothing for `order`. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** `order` for `sales/order`. */
export function leafOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function pathIn(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

/**
 * The path of the form that the form at `from` calls `reference`, such as `order` or `../menu`.
 * Undefined if that leads out of the tree.
 */
export function pathOfReference(from: string, reference: string): string | undefined {
  const parts = from.split("/").slice(0, -1);
  for (const part of reference.split("/")) {
    if (part !== "..") parts.push(part);
    else if (parts.pop() === undefined) return undefined;
  }
  const path = parts.join("/");
  return formPathFault(path) ? undefined : path;
}

/** What the form at `from` calls the form at `path`. */
export function referenceTo(from: string, path: string): string {
  const [here, there] = [from.split("/").slice(0, -1), path.split("/")];
  while (there.length > 1 && here[0] === there[0]) [here, there].forEach((parts) => parts.shift());
  return [...here.map(() => ".."), ...there].join("/");
}
