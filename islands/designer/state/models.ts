/** The chosen models. The families are half of the page's script, so each loads when first needed. */
import { computed, signal } from "@preact/signals";
import * as z from "zod/mini";
import { loadFamily } from "../../../engine/terminals/load.ts";
import type { Model } from "../../../engine/terminals/model.ts";
import { reportError } from "./overlays.ts";
import { SETUP } from "./setup.ts";
import { remembered } from "./storage.ts";

const DEFAULT_MODEL = "tandem-6530";

/** What is known of each model before its family has loaded. */
export const CATALOGUE = SETUP.families.flatMap((family) =>
  family.models.map((entry) => ({ ...entry, family: family.id }))
);

const idSchema = z.enum(CATALOGUE.map(({ id }) => id));
/** The model that the user chose. `model` follows once its family has loaded. */
export const wantedId = remembered("model", idSchema, DEFAULT_MODEL);
const otherIds = remembered("also-checked", z.array(idSchema), []);

wantedId.value = idSchema.safeParse(new URLSearchParams(location.search).get("model")).data ??
  wantedId.value;

/** The model on show. */
export const model = signal(await load(wantedId.value));
const others = signal(await Promise.all(otherIds.value.map(load)));

/** The model on show, then the others that the form is checked on. */
export const chosenModels = computed(() => [
  model.value,
  ...others.value.filter((one) => one !== model.value),
]);

export function isAlsoChecked(id: string): boolean {
  return otherIds.value.includes(id);
}

export async function chooseModel(id: string): Promise<void> {
  try {
    const loading = load(id);
    wantedId.value = id;
    const loaded = await loading;
    if (wantedId.value === id) model.value = loaded;
  } catch (error) {
    wantedId.value = model.value.id;
    reportError(error);
  }
}

export async function checkOn(id: string, isWanted: boolean): Promise<void> {
  const ids = CATALOGUE.map((one) => one.id).filter((one) =>
    one === id ? isWanted : isAlsoChecked(one)
  );
  otherIds.value = ids;
  try {
    const loaded = await Promise.all(ids.map(load));
    if (otherIds.value === ids) others.value = loaded;
  } catch (error) {
    otherIds.value = others.value.map((one) => one.id);
    reportError(error);
  }
}

export function allModels(): Promise<readonly Model[]> {
  return Promise.all(CATALOGUE.map(({ id }) => load(id))).catch((error) => {
    reportError(error);
    return chosenModels.value;
  });
}

async function load(id: string): Promise<Model> {
  const entry = CATALOGUE.find((one) => one.id === id);
  if (!entry) throw new Error(`There is no model “${id}”.`);
  const family = await loadFamily(entry.family).catch(() => {
    throw new Error(`The ${entry.title} did not load. Start the server, and reload the page.`);
  });
  return family.models.find((one) => one.id === id)!;
}
