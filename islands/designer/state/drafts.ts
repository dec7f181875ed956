/** Unsaved work and sample values, kept in the browser by folder and form. */
import { signal } from "@preact/signals";
import * as z from "zod/mini";
import { type Form, formSchema } from "../../../engine/form/schema.ts";
import type { Samples } from "../editing/samples.ts";
import { SETUP } from "./setup.ts";
import { keysAfter, onStoredElsewhere, recall, remember } from "./storage.ts";

const DRAFTS = `draft:${JSON.stringify(SETUP.folder)}:`;
const SAMPLES = `samples:${JSON.stringify(SETUP.folder)}:`;

/** `etag` names the version of the file that the work started from. */
const draftSchema = z.object({ form: formSchema, etag: z.optional(z.string()) });
const samplesSchema = z.array(z.tuple([z.string(), z.array(z.string())]));

export interface Draft {
  readonly form: Form;
  readonly etag?: string;
}

/** The forms with unsaved work. */
export const draftNames = signal<readonly string[]>(keysAfter(DRAFTS));
/** The forms whose unsaved work the browser had no room for. */
export const unprotected = signal<readonly string[]>([]);

export function draftOf(name: string): Draft | undefined {
  return recall(DRAFTS + name, draftSchema) as Draft | undefined;
}

export function keepDraft(name: string, draft: Draft | undefined): void {
  const isKept = remember(DRAFTS + name, draft);
  draftNames.value = including(draftNames.peek(), name, draft !== undefined);
  unprotected.value = including(unprotected.peek(), name, draft !== undefined && !isKept);
}

export function onDraftElsewhere(listener: (name: string, draft: Draft | undefined) => void): void {
  onStoredElsewhere(DRAFTS, (name) => {
    const draft = draftOf(name);
    draftNames.value = including(draftNames.value, name, draft !== undefined);
    listener(name, draft);
  });
}

export function samplesOf(name: string): Samples {
  return new Map(recall(SAMPLES + name, samplesSchema));
}

export function keepSamples(name: string, samples: Samples): void {
  remember(SAMPLES + name, samples.size > 0 ? [...samples] : undefined);
}

function including(names: readonly string[], name: string, wanted: boolean): readonly string[] {
  if (names.includes(name) === wanted) return names;
  return wanted ? [...names, name] : names.filter((one) => one !== name);
}
