/** Finds what a screen calls a field: the text before it, or over it. */
import { fitText } from "../text/cells.ts";
import { type FieldItem, type Item, MAX_SIDE } from "./schema.ts";

/** A longer text is a sentence, not a name. */
const MAX_CAPTION = 40;

/** Words with single spaces between them. Two spaces part the headings of columns. */
const PHRASE = /\S+(?: \S+)*/g;
/** Leaders, colons, arrows and stars around a caption's words. */
const ORNAMENT = /^[^\p{L}\p{N}]+|[\s.:_=>*\-[(?]+$/gu;

/** What a row's cell holds: a caption, or `null` for a field, beyond which no caption reaches. */
type Row = (string | null | undefined)[];

export class Captions {
  readonly #rows = new Map<number, Row>();

  constructor(items: readonly Item[]) {
    for (const item of items) {
      if (item.kind === "field") this.#mark(item.row, item.col, item.length, null);
      if (item.kind !== "text") continue;
      for (const { index, 0: phrase } of fitText(item.text.slice(0, MAX_SIDE)).matchAll(PHRASE)) {
        const words = /\p{L}/u.test(phrase) ? phrase.replace(ORNAMENT, "") : "";
        if (words) this.#mark(item.row, item.col + index, phrase.length, words);
      }
    }
  }

  /** A repeated field is a column, so its heading comes first. */
  of(field: FieldItem): string | undefined {
    const caption = field.repeat
      ? this.#over(field) ?? this.#before(field)
      : this.#before(field) ?? this.#over(field);
    return caption !== undefined && caption.length <= MAX_CAPTION ? caption : undefined;
  }

  #before({ row, col }: FieldItem): string | undefined {
    const cells = this.#rows.get(row) ?? [];
    return cells.slice(0, col).findLast((cell) => cell !== undefined) ?? undefined;
  }

  /** A text with a field after it on its own row is that field's caption. */
  #over({ row, col, length, repeat }: FieldItem): string | undefined {
    const cells = this.#rows.get(row - 1) ?? [];
    const caption = cells.slice(col, col + length).find((cell) => cell !== undefined);
    const next = cells.slice(col).find((cell) => cell !== undefined && cell !== caption);
    return caption && (repeat || next !== null) ? caption : undefined;
  }

  #mark(row: number, col: number, length: number, content: string | null): void {
    if (!this.#rows.has(row)) this.#rows.set(row, []);
    const cells = this.#rows.get(row)!;
    for (let at = col; at < Math.min(col + length, MAX_SIDE + 1); at++) cells[at] = content;
  }
}
