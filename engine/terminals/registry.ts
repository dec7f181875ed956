/** Every terminal family. Nothing else outside a family's folder names one. */
import { InputError } from "../errors.ts";
import { quote } from "../form/problem.ts";
import { suggest } from "../text/suggest.ts";
import { type Family, type Model, variantOf } from "./model.ts";
import { tandemFamily } from "./tandem/family.ts";
import { primeFamily } from "./prime/family.ts";
import { xlFamily } from "./xl/family.ts";
import { attFamily } from "./att/family.ts";
import { ibmFamily } from "./ibm/family.ts";
import { vtFamily } from "./vt/family.ts";
import { xtermFamily } from "./xterm/family.ts";

export const FAMILIES: readonly Family[] = [
  tandemFamily,
  xlFamily,
  primeFamily,
  attFamily,
  ibmFamily,
  vtFamily,
  xtermFamily,
];

export const MODELS: readonly Model[] = FAMILIES.flatMap((family) => family.models);

/** A terminal type names a model too, and may say more of it: `vt220-8bit`, `putty`. */
export function modelNamed(id: string): Model {
  const model = MODELS.find((one) => one.id === id.toLowerCase()) ?? modelOfTerminalType(id);
  if (model) return model;
  throw new InputError(
    `there is no model ${quote(id)}; ${suggest(id, MODELS.map((one) => one.id))}`,
  );
}

/** The model that a terminal type names, as telnet, ssh or `TERM` gives it. */
export function modelOfTerminalType(type: string): Model | undefined {
  const wanted = type.toLowerCase();
  for (const model of MODELS) {
    const known = [model.id, ...model.terminalTypes].find((one) => one.toLowerCase() === wanted);
    if (known) return variantOf(model, { terminalType: known });
  }
  return undefined;
}
