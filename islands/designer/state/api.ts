/** The designer's server, as functions. */
import type { Exported } from "../../../engine/export/target.ts";
import type { Problem } from "../../../engine/form/problem.ts";
import type { Form } from "../../../engine/form/schema.ts";
import type { ImportResult } from "../../../engine/import/import.ts";

const NOT_FOUND = 404;
const STALE = [412, 428];
const UNREADABLE = 422;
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
  const response = await call(pathOf(name), {}, [NOT_FOUND, UNREADABLE]);
  const body = await response.json();
  if (response.status === NOT_FOUND) return { kind: "missing" };
  const etag = etagOf(response);
  if (response.ok) return { kind: "form", etag, form: body };
  const { error, source = "", problems = [{ severity: "error", message: error }] } = body;
  return { kind: "broken", etag, source, problems };
}

/** A file that does not parse comes without its source. */
export async function readFiles(names: readonly string[]): Promise<Map<string, OnDisk>> {
  const entries: { name: string; etag?: string; form?: Form; problems?: Problem[] }[] =
    await (await send("POST", "/api/contents", names.map((name) => ({ name })))).json();
  return new Map(entries.map(({ name, etag = "", form, problems }): [string, OnDisk] => {
    if (form) return [name, { kind: "form", etag, form }];
    return [name, problems ? { kind: "broken", etag, problems, source: "" } : { kind: "missing" }];
  }));
}

export async function readCommitted(name: string): Promise<Form | undefined> {
  const response = await call(`${pathOf(name)}/committed`, {}, [NOT_FOUND, UNREADABLE]);
  return response.ok ? response.json() : undefined;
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

export async function exportForms(
  forms: readonly Write[],
  choice: ExportChoice,
): Promise<Exported> {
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

function send(method: string, path: string, data: unknown): Promise<Response> {
  const headers = { "Content-Type": "application/json" };
  const signal = AbortSignal.timeout(TIMEOUT_OF_MANY_MS);
  return call(path, { method, headers, signal, body: JSON.stringify(data) });
}

async function call(
  path: string,
  init: RequestInit = {},
  expected: number[] = [],
): Promise<Response> {
  const response = await fetch(path, { signal: AbortSignal.timeout(TIMEOUT_MS), ...init })
    .catch(() => Promise.reject(new Unreachable()));
  if (response.ok || expected.includes(response.status)) return response;
  if (STALE.includes(response.status)) throw new Stale("The file has just changed on disk.");
  const { error } = await response.json().catch(() => ({ error: response.statusText }));
  throw new Error(error);
}

function pathOf(name: string): string {
  return `/api/forms/${encodeURIComponent(name)}`;
}

function etagOf(response: Response): string {
  return response.headers.get("ETag") ?? "";
}
