/** The things that a form can ask of a terminal, and the ways that a model can answer. */
import { VIDEO } from "../look.ts";
import { FIELD_TYPES, type Item } from "./schema.ts";

const [, ...CHECKED_TYPES] = FIELD_TYPES;

const FIELD_FEATURES = [
  "chars",
  "protected",
  "required",
  "mustFill",
  "upshift",
  "justify",
  "autoTab",
  "alwaysSend",
  "help",
  "range",
  "choices",
  "pattern",
  "picture",
  "date",
  "mask",
  "checkDigit",
  "zeroFill",
  "fill",
  "scan",
] as const;

/** `justify` stands for right justification, and `autoTab` for turning it off. */
export const FEATURES = [
  ...CHECKED_TYPES,
  ...FIELD_FEATURES,
  ...VIDEO,
  "color",
  "box",
  "keyLabel",
] as const;
export type Feature = typeof FEATURES[number];

export type Level = "native" | "host" | "approximated" | "impossible";

export interface Support {
  readonly level: Level;
  /** How it differs, as a clause: `shown as reverse`. For an impossible feature, the fix. */
  readonly note?: string;
}

export type FeatureTable = Readonly<Record<Feature, Support>>;

export const native = (note?: string): Support => ({ level: "native", note });
export const host = (note?: string): Support => ({ level: "host", note });
export const approximated = (note: string): Support => ({ level: "approximated", note });
export const impossible = (fix: string): Support => ({ level: "impossible", note: fix });

/** A table in which the host enforces whatever `own` does not name. */
export function featureTable(own: Partial<FeatureTable>): FeatureTable {
  return Object.fromEntries(FEATURES.map((name) => [name, own[name] ?? host()])) as FeatureTable;
}

/** The features that an item uses. */
export function featuresOf(item: Item): Feature[] {
  const used: Feature[] = [...new Set(item.video)];
  if (item.color) used.push("color");
  if (item.kind === "box") used.push("box");
  if (item.kind !== "field") return used;
  if (item.type && item.type !== "any") used.push(item.type);
  return used.concat(FIELD_FEATURES.filter((name) => {
    if (name === "autoTab") return item.autoTab === false;
    return name === "justify" ? item.justify === "right" : Boolean(item[name]);
  }));
}
