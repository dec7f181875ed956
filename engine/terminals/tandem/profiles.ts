/** How the four models differ. */

export type ModelName = "6520" | "6524" | "6530" | "TS530";

export interface Profile {
  readonly name: ModelName;
  /** Which manual describes it. */
  readonly series: "6520" | "6530";
  readonly hasColor: boolean;
  readonly hasPrinter: boolean;
  /** Whether text has eight bits. */
  readonly eightBit: boolean;
}

export const PROFILES: readonly Profile[] = [
  { name: "6520", series: "6520", hasColor: false, hasPrinter: false, eightBit: false },
  { name: "6524", series: "6520", hasColor: false, hasPrinter: true, eightBit: false },
  { name: "6530", series: "6530", hasColor: true, hasPrinter: true, eightBit: true },
  { name: "TS530", series: "6530", hasColor: false, hasPrinter: true, eightBit: true },
];

export function modelIdOf(profile: Profile): string {
  return `tandem-${profile.name.toLowerCase()}`;
}
