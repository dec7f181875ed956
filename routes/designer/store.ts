/** Where the designer keeps forms, and the rules that its routes share. */
import { HTTPException } from "hono/http-exception";
import { createHash } from "node:crypto";
import * as z from "zod/mini";
import { messageOf } from "../../engine/errors.ts";
import { formPathFault } from "../../engine/form/file_name.ts";
import type { FormSource } from "../../engine/form/includes.ts";
import { readJson } from "../../engine/form/json.ts";
import { quote } from "../../engine/form/problem.ts";
import { readForm } from "../../engine/form/read.ts";
import type { Form } from "../../engine/form/schema.ts";
import { checkShape } from "../../engine/form/shape.ts";
import { writeForm } from "../../engine/form/write.ts";

/** It is synchronous, so that no other request comes between a check and the write that relies on it. */
export interface Store {
  /** Tells this store from others that were served at the same address. */
  readonly location: string;
  names(): string[];
  /** Differs whenever the file may have changed, and costs no read. */
  stamp(name: string): string;
  /** The file's bytes, whatever they are, or undefined if there is no such file. */
  read(name: string): Uint8Array | undefined;
  /** The same as of the last git commit, if it has one. */
  readCommitted(name: string): Promise<Uint8Array | undefined>;
  /** Makes all the changes, in order, or none of them. */
  change(changes: readonly Change[]): void;
  /** Moves the file to where `restore` finds it. */
  discard(name: string): void;
  /** False if nothing of that name was discarded. */
  restore(name: string): boolean;
}

export interface Change {
  readonly name: string;
  /** Without it, the file is removed. */
  readonly content?: Uint8Array;
  /** The file whose permissions a new one takes. */
  readonly movedFrom?: string;
}

export function refuse(status: 400 | 403 | 404 | 409 | 412 | 422 | 428, message: string): never {
  throw new HTTPException(status, { message });
}

export function checkedName(name: string | undefined = ""): string {
  const fault = formPathFault(name);
  return fault ? refuse(400, `${quote(name)} cannot name a form: ${fault}`) : name;
}

export function existing(store: Store, name: string): Uint8Array {
  return store.read(name) ?? refuse(404, `there is no form ${quote(name, Infinity)}`);
}

/** The form in a file, if it has a form's shape. It skips the checks, which take most of the time. */
export function formIn(bytes: Uint8Array): Form | undefined {
  const json = readJson(bytes);
  const shape = "severity" in json ? undefined : checkShape(json.value);
  return shape?.faults.length === 0 ? shape.salvaged : undefined;
}

/** Where the form at `path` finds its includes. */
export function sourceIn(store: Store, path: string): FormSource {
  return {
    path,
    lookUp(included: string): Form | string | undefined {
      if (formPathFault(included)) return "it is outside the designer's folder";
      try {
        const bytes = store.read(included);
        return bytes && (formIn(bytes) ?? readForm(bytes).problems[0].message);
      } catch (error) {
        return messageOf(error);
      }
    },
  };
}

export function requireFree(store: Store, name: string): void {
  if (store.read(name)) refuse(409, `there is already a form ${quote(name, Infinity)}`);
}

export function etagOf(content: Uint8Array): string {
  return `"${createHash("sha256").update(content).digest("base64url").slice(0, 22)}"`;
}

/** Lets a request change a file only if its ETags, `wanted`, name the version that is there now. */
export function requireMatch(
  name: string,
  current: Uint8Array | undefined,
  wanted: string | undefined,
): void {
  const form = `the form ${quote(name, Infinity)}`;
  if (!current) {
    if (wanted !== undefined) refuse(412, `${form} was deleted; leave out If-Match to create it`);
  } else if (wanted === undefined) {
    refuse(428, `${form} exists; send If-Match with the ETag that GET gives`);
  } else if (!wanted.split(",").some((tag) => tag.trim() === etagOf(current))) {
    refuse(412, `${form} has changed since that ETag; GET it again`);
  }
}

/** A file that is no form to us may be one to a later release, or hold work that can be mended. */
export function requireReplaceable(name: string, current: Uint8Array | undefined): void {
  if (!current || formIn(current)) return;
  refuse(409, `${quote(name, Infinity)} cannot be read, so it is not replaced; mend or delete it`);
}

/** A form's file, once it is sure to read back as the same form. */
export function fileOf(form: Form): Uint8Array {
  const text = writeForm(form);
  const bytes = new TextEncoder().encode(text);
  const again = formIn(bytes);
  if (again && writeForm(again) === text) return bytes;
  const reason = again ? "it would change" : readForm(bytes).problems[0].message;
  refuse(
    422,
    `${quote(form.name, Infinity)} is not saved, as it could not be read back: ${reason}`,
  );
}

/** The entries of a request about several forms. Each has a sound name, and no two the same. */
export function listIn<T extends { name: string }>(
  body: string,
  entry: z.ZodMiniType<T>,
  shape: string,
): T[] {
  const json = attemptJson(body);
  const list = z.array(entry).safeParse(json).data ??
    refuse(400, `the body must be a JSON list of ${shape}`);
  const names = new Set(list.map(({ name }) => checkedName(name)));
  return names.size === list.length ? list : refuse(400, "the list names a form twice");
}

function attemptJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
