import type { Layout } from "../form/layout.ts";
import { PAGING_KEYS } from "../form/schema.ts";
import type { Model } from "../terminals/model.ts";
import { PAGING_STAND_INS } from "../terminals/paging.ts";

/** `F1=Save  F4=Cancel`: a form's labelled keys, as the model's keyboard names them. */
export function keyLegend({ keys }: Layout, model?: Model): string {
  return keys.filter(({ label }) => label)
    .map(({ key, label }) => `${model?.keyNames?.[key] ?? key}=${label}`).join("  ");
}

/**
 * Which of a form's keys the operator pressed, given the names that the key goes by. F7 and F8 turn
 * pages on every model, unless the form has a use for them.
 */
export function keyMeant({ keys }: Layout, names: readonly string[]): string | undefined {
  const paging = PAGING_KEYS.filter((key) => names.includes(PAGING_STAND_INS[key]));
  return [...names, ...paging].find((name) => keys.some(({ key }) => key === name));
}
