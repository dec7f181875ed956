/** The designer's server, as functions. */
import type { Exported } from "../../../engine/export/target.ts";
import type { Problem } from "../../../engine/form/problem.ts";
import type { Form } from "../../../engine/form/schema.ts";
import type { ImportResult } from "../../../engine/import/import.ts";

const NO_CONTENT = 204;
const STALE = [412, 428];
/** A server that hangs counts as stopped, or it would hold up every request behind it. */
const TIMEOUT_MS = 20_000;
/** A request about many forms may take much longer, since each is written through to the disk. */
const TIMEOUT_OF_MANY_MS = 300_000;

export interface BrokenFile {
  readonly kind: "broken";
  readonly etag: string;
  readonly problems: readonly Problem[];
  readonly source: string;
}

export type OnDisk =
  | { readonly kind: "form"; readonly etag: string; readonly form: Form }
  | { readonly kind: "missing"; readonly etag?: undefined }
  | BrokenFile;

export class Unreachable extends Error {
  constructor() {
    super("The server is not answering. Your changes are kept in this browser.");
  }
}

/** The file is not the version that the request named. */
export class Stale extends Error {}

export async function readStamps(): Promise<Map<string, string>> {
  return new Map(await (await call("/api/changes")).json());
}

export async function readFile(name: string): Promise<OnDisk> {
  return (await readFiles([name])).get(name)!;
}

export async function readFiles(names: readonly string[]): Promise<Map<string, OnDisk>> {
  const response = await send("POST", "/api/contents", names.map((name) => ({ name })), TIMEOUT_MS);
  const entries: (Partial<BrokenFile> & { name: string; form?: Form })[] = await response.json();
  return new Map(
    entries.map(({ name, etag = "", form, problems, source = "" }): [string, OnDisk] => {
      if (form) return [name, { kind: "form", etag, form }];
      return [name, problems ? { kind: "broken", etag, problems, source } : { kind: "missing" }];
    }),
  );
}

export function formsAmong(files: ReadonlyMap<string, OnDisk>): Map<string, Form> {
  return new Map(
    [...files].flatMap(([name, file]) => file.kind === "form" ? [[name, file.form]] : []),
  );
}

export async function readCommitted(name: string): Promise<Form | undefined> {
  const response = await call(`${pathOf(name)}/committed`);
  return response.status === NO_CONTENT ? undefined : response.json();
}

export interface Write {
  readonly name: string;
  readonly form: Form;
  /** Without it, the file is only created. */
  readonly etag?: string;
}

/** Writes all the files or none. Gives their new ETags, in order. */
export async function writeFiles(writes: readonly Write[]): Promise<string[]> {
  const written: { etag: string }[] = await (await send("PATCH", "/api/forms", writes)).json();
  return written.map(({ etag }) => etag);
}

export async function moveFiles(
  moves: readonly { name: string; etag?: string; to: string }[],
): Promise<void> {
  await send("POST", "/api/moves", moves);
}

export async function deleteFile(name: string, etag: string): Promise<void> {
  await call(pathOf(name), { method: "DELETE", headers: { "If-Match": etag } });
}

export async function restoreFile(name: string): Promise<void> {
  await call(`${pathOf(name)}/restore`, { method: "POST" });
}

export interface ExportChoice {
  readonly to: string;
  readonly model: string;
  readonly main: boolean;
}

export interface LeftOut {
  readonly name: string;
  readonly errors: readonly string[];
}

export type PartlyExported = Exported & { readonly leftOut: readonly LeftOut[] };

export async function exportForms(
  forms: readonly Write[],
  choice: ExportChoice,
): Promise<PartlyExported> {
  return (await callExport(forms, choice)).json();
}

export async function exportZip(forms: readonly Write[], choice: ExportChoice): Promise<Blob> {
  return (await callExport(forms, choice, "&zip")).blob();
}

/** An empty one is guessed. */
export interface Reading {
  readonly from?: string;
  readonly encoding?: string;
}

export async function importFile(
  file: File,
  model: string,
  reading: Reading,
): Promise<ImportResult> {
  const query = new URLSearchParams({ file: file.name, model, ...reading });
  return (await call(`/api/import?${query}`, { method: "POST", body: file })).json();
}

function callExport(forms: readonly Write[], choice: ExportChoice, more = ""): Promise<Response> {
  const { to, model, main } = choice;
  const query = `${new URLSearchParams({ to, model })}${main ? "&main" : ""}${more}`;
  return send("POST", `/api/export/many?${query}`, forms);
}

function send(
  method: string,
  path: string,
  data: unknown,
  timeout = TIMEOUT_OF_MANY_MS,
): Promise<Response> {
  const headers = { "Content-Type": "application/json" };
  const signal = AbortSignal.timeout(timeout);
  return call(path, { method, headers, signal, body: JSON.stringify(data) });
}

async function call(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(path, { signal: AbortSignal.timeout(TIMEOUT_MS), ...init })
    .catch(() => Promise.reject(new Unreachable()));
  if (response.ok) return response;
  if (STALE.includes(response.status)) throw new Stale("The file has just changed on disk.");
  const { error } = await response.json().catch(() => ({ error: response.statusText }));
  throw new Error(error);
}

function pathOf(name: string): string {
  return `/api/forms/${encodeURIComponent(name)}`;
}
