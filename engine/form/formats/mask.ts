/** Masks such as `(999) 999-9999`. A value is what stands in the places, and nothing else. */

/** `9` takes a digit, `A` a letter, and `X` anything but a space. */
export type MaskPlace = "9" | "A" | "X";

export interface Mask {
  readonly kind: "mask";
  readonly source: string;
  readonly width: number;
  /** From the left, each with the fixed text that stands before it. */
  readonly places: readonly { readonly before: string; readonly takes: MaskPlace }[];
  /** The fixed text after the last place. */
  readonly after: string;
  /** The fixed characters that are no letter or digit. One may be typed for another. */
  readonly punctuation: string;
  /** What `A` takes. */
  readonly letters: string;
}

const MAX_WIDTH = 255;

/** Gives the mask, or what is wrong with it. */
export function parseMask(source: string, letters: string): Mask | string {
  if (source.length > MAX_WIDTH) return `it is wider than ${MAX_WIDTH} cells`;
  if (/[^ -~]/.test(source)) return "not every terminal can send back a character past ASCII";
  const places: Mask["places"][number][] = [];
  let fixed = "";
  for (const [token] of source.matchAll(/\\?./g)) {
    if (token === "\\") return "it ends in a backslash that quotes nothing";
    if (token === "9" || token === "A" || token === "X") {
      places.push({ before: fixed, takes: token });
      fixed = "";
    } else {
      fixed += token.at(-1);
    }
  }
  if (places.length === 0) return "it has no 9, A or X to fill";
  const allFixed = places.map(({ before }) => before).join("") + fixed;
  return {
    kind: "mask",
    source,
    width: places.length + allFixed.length,
    places,
    after: fixed,
    punctuation: [...new Set(allFixed.replace(/[\da-z]/gi, ""))].join(""),
    letters,
  };
}

export function placeTakes({ letters }: Mask, place: MaskPlace, character: string): boolean {
  if (place === "9") return character >= "0" && character <= "9";
  return place === "A" ? letters.includes(character) : character !== " ";
}

/** Undefined unless the value fills every place. */
export function editMask(mask: Mask, value: string): string | undefined {
  const { places, after } = mask;
  const fits = value.length === places.length &&
    places.every(({ takes }, index) => placeTakes(mask, takes, value[index]));
  return fits
    ? places.map(({ before }, index) => before + value[index]).join("") + after
    : undefined;
}

/** A character that matches the next fixed one is that one, and never fills a place. */
export function readMask(mask: Mask, text: string): string | undefined {
  let [at, value] = [0, ""];
  for (const { before, takes } of mask.places) {
    at += sharedLength(text.slice(at), at === 0 ? before.trimStart() : before);
    while (before && isStray(mask, takes, text[at])) at++;
    if (at >= text.length || !placeTakes(mask, takes, text[at])) return undefined;
    value += text[at++];
  }
  return at + sharedLength(text.slice(at), mask.after) === text.length ? value : undefined;
}

/** Whether a character stands for other fixed text, as the first hyphen of `555-010-0199` does. */
export function isStray(mask: Mask, next: MaskPlace, character: string | undefined): boolean {
  return character !== undefined && mask.punctuation.includes(character) &&
    !placeTakes(mask, next, character);
}

/** How much of the fixed text the typed text starts with, in any letter case. */
function sharedLength(text: string, fixed: string): number {
  let length = 0;
  while (length < fixed.length && text[length]?.toUpperCase() === fixed[length].toUpperCase()) {
    length++;
  }
  return length;
}
