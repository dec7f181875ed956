/** Finds a field by the label beside it or the heading over it, from the screen alone. */
import { InputError } from "../errors.ts";
import { quote } from "../form/problem.ts";
import { type Look, REVERSE, UNDERLINE } from "../look.ts";
import type { Emulator, ScreenRow, Snapshot } from "../screen/emulator.ts";
import { nearest } from "../text/suggest.ts";

/** A stretch of the screen. It may run on into the next rows. */
export interface Stretch {
  readonly row: number;
  readonly col: number;
  readonly length: number;
}

export interface ScreenField extends Stretch {
  /** What shows in it, without its padding. */
  readonly text: string;
  /** Whether the terminal or its look says where it ends. If not, it is only where text could be. */
  readonly isMarked: boolean;
}

/** Words in one look, with single spaces between them. */
interface Phrase extends Stretch {
  readonly text: string;
}

interface Candidate {
  readonly label: Phrase;
  readonly field: ScreenField;
}

/** A colon or a row of dots ends a label even where only one space follows. */
const PHRASE = /[^\s\u2500-\u259f|](?:[^\s\u2500-\u259f|]|(?<!:|\.\.) (?=[^\s\u2500-\u259f|]))*/g;
const WORD = /[\p{L}\p{N}]+/gu;
/** What stands between a label and its field: `. . . :`, `===>`, `[`. */
const LEADER = /^[.:_=>[(<]+$/;
/** `Name#2` is the second field that `Name` could mean. */
const NUMBERED = /^(.*?)\s*#([1-9]\d*)$/s;
const MAX_NAMED = 10;

/**
 * `input` passes over text that the operator cannot change, where that can be told. `areas` are the
 * inputs, from whoever knows them; without any, they are guessed from how the screen looks.
 */
export function findField(
  emulator: Emulator,
  label: string,
  kind: "input" | "any",
  areas: readonly Stretch[] = emulator.inputAreas(),
): ScreenField {
  const screen = new LabelledScreen(emulator.snapshot(), areas);
  const literal = screen.candidates(label, kind);
  const [, name, number] = literal.length === 0 && NUMBERED.exec(label) || [];
  const candidates = name === undefined ? literal : screen.candidates(name, kind);
  if (candidates.length === 0) {
    const near = nearest(label, screen.labels(kind));
    throw new InputError(
      `no ${kind === "input" ? "input " : ""}field has the label ${quote(label)}` +
        (near ? `; did you mean ${quote(near)}?` : ""),
    );
  }
  const chosen = number ? candidates[Number(number) - 1] : candidates.length === 1 && candidates[0];
  if (chosen) return chosen.field;
  const names = candidates.slice(0, MAX_NAMED).map(({ label: { text }, field }, index) =>
    `${quote(`${name ?? label}#${index + 1}`)} for ${quote(text)} at ${field.row},${field.col}`
  );
  const more = candidates.length > MAX_NAMED ? ", and so on" : "";
  throw new InputError(`${quote(label)} does not name one field; write ${names.join(", ")}${more}`);
}

class LabelledScreen {
  readonly #cols: number;
  readonly #cells: readonly string[];
  readonly #inputs: readonly ScreenField[];
  readonly #phrases: readonly Phrase[];
  /** Whether the inputs are known, so that no other text can be typed over. */
  readonly #hasAreas: boolean;

  constructor({ lines, cols }: Snapshot, areas: readonly Stretch[]) {
    this.#cols = cols;
    this.#cells = lines.flatMap(({ runs }) => runs.flatMap(({ text }) => [...text]));
    this.#hasAreas = areas.length > 0;
    this.#inputs = (this.#hasAreas ? areas : lines.flatMap(markedStretches))
      .map((stretch) => this.#fieldAt(stretch, true));
    this.#phrases = lines.flatMap((line, index) => this.#phrasesOf(line, index + 1));
  }

  labels(kind: "input" | "any"): string[] {
    return this.#phrases.filter((phrase) => this.#fieldsOf(phrase, kind).length > 0)
      .map(({ text }) => text.replace(/[\s.:]+$/, ""));
  }

  /** A whole label is a better match than a part of one, and a marked field than a guessed one. */
  candidates(label: string, kind: "input" | "any"): Candidate[] {
    const wanted = wordsOf(label);
    if (wanted.trim() === "" || NUMBERED.test(label) && !this.#shows(label)) return [];
    const pairs = (phrases: readonly Phrase[]): Candidate[] =>
      phrases.flatMap((label) => this.#fieldsOf(label, kind).map((field) => ({ label, field })));
    const whole = pairs(this.#phrases.filter(({ text }) => wordsOf(text) === wanted));
    const partial = this.#phrases.filter(({ text }) => wordsOf(text).includes(wanted));
    const marked = (some: Candidate[]): Candidate[] => some.filter(({ field }) => field.isMarked);
    const tiers = kind === "input"
      ? [marked(whole), marked(pairs(partial)), whole, pairs(partial)]
      : [whole, marked(pairs(partial)), this.#restsOf(partial, wanted), pairs(partial)];
    return tiers.find((tier) => tier.length > 0) ?? [];
  }

  #shows(label: string): boolean {
    return this.#phrases.some(({ text }) => text.toLowerCase().includes(label.toLowerCase()));
  }

  /** In `Total 12.50` the label and the value are one phrase. */
  #restsOf(phrases: readonly Phrase[], wanted: string): Candidate[] {
    return phrases.flatMap((label) => {
      const gap = [...label.text.matchAll(/ /g)]
        .find(({ index }) => wordsOf(label.text.slice(0, index)) === wanted);
      // Small letters alone, or a hint in brackets, are more of the label.
      if (!gap || /^ (\(|[\p{Ll} .:]*$)/u.test(label.text.slice(gap.index))) return [];
      const skip = [...label.text.slice(0, gap.index + 1)].length;
      const rest = { row: label.row, col: label.col + skip, length: label.length - skip };
      return [{ label, field: this.#fieldAt(rest, false) }];
    });
  }

  #fieldsOf(label: Phrase, kind: "input" | "any"): ScreenField[] {
    const [next, afterNext] = this.#after(label);
    if (next && "isMarked" in next) return [next];
    const under = this.#under(label);
    if (under.length > 0 || kind === "input" && this.#hasAreas) return under;

    // The next phrase is the value, unless it is the label of something else.
    const isValue = next && !next.text.endsWith(":") &&
      !(afterNext && "isMarked" in afterNext &&
        afterNext.col - endOf(next) < next.col - endOf(label));
    const col = endOf(label);
    const end = isValue ? endOf(next) : next?.col ?? this.#cols + 1;
    return [{
      row: label.row,
      col,
      length: end - col,
      text: isValue ? next.text : "",
      isMarked: false,
    }];
  }

  /** What follows on the label's row, in order. */
  #after(label: Phrase): (Phrase | ScreenField)[] {
    return [...this.#phrases, ...this.#inputs]
      .filter(({ row, col }) => row === label.row && col > label.col).sort((a, b) => a.col - b.col);
  }

  /** The column of inputs under a heading. One with a label before it belongs to that label. */
  #under(heading: Phrase): ScreenField[] {
    const column: ScreenField[] = [];
    for (let row = heading.row + 1;; row++) {
      const isUnder = (one: Stretch): boolean =>
        one.row === row && one.col < endOf(heading) && endOf(one) > heading.col;
      const field = this.#inputs.find(isUnder);
      const isRule = row === heading.row + 1 && !this.#phrases.some(isUnder);
      if (field && !this.#hasOwnLabel(field, heading)) column.push(field);
      else if (field || !isRule) return column;
    }
  }

  /** Text that starts under another heading is a protected column of the table, and no label. */
  #hasOwnLabel(field: ScreenField, heading: Phrase): boolean {
    const before = this.#phrases.findLast(({ row, col }) => row === field.row && col < field.col);
    if (!before || !/\p{L}/u.test(before.text) || this.#after(before)[0] !== field) return false;
    const isColumn = this.#phrases.some((other) =>
      other !== heading && other.row === heading.row && other.col === before.col &&
      !other.text.endsWith(":")
    );
    const isAligned = heading.col === field.col || endOf(heading) === endOf(field);
    return !isColumn || !isAligned || before.text.endsWith(":");
  }

  #phrasesOf({ runs }: ScreenRow, row: number): Phrase[] {
    return runs.flatMap(({ col, text }) => {
      // One UTF-16 unit a cell, so that an index is a column.
      const outside = [...text].map((cell, at) =>
        this.#isInput(row, col + at) ? " " : cell.length > 1 ? "?" : cell
      );
      return [...outside.join("").matchAll(PHRASE)]
        .filter(({ 0: phrase }) => !phrase.split(" ").every((word) => LEADER.test(word)))
        .filter(({ 0: phrase }) => !/^[-=\])]+$/.test(phrase))
        .map(({ 0: phrase, index }) =>
          this.#textAt({ row, col: col + index, length: phrase.length })
        );
    });
  }

  #isInput(row: number, col: number): boolean {
    return this.#inputs.some((field) => offsetIn(field, { row, col }, this.#cols) !== undefined);
  }

  #fieldAt(stretch: Stretch, isMarked: boolean): ScreenField {
    return { ...this.#textAt(stretch), isMarked };
  }

  #textAt({ row, col, length }: Stretch): Phrase {
    const start = (row - 1) * this.#cols + col - 1;
    return { row, col, length, text: this.#cells.slice(start, start + length).join("").trim() };
  }
}

/** How far into the stretch a place is, if it is in it. */
export function offsetIn(
  stretch: Stretch,
  { row, col }: { readonly row: number; readonly col: number },
  cols: number,
): number | undefined {
  const offset = (row - stretch.row) * cols + col - stretch.col;
  return offset >= 0 && offset < stretch.length ? offset : undefined;
}

/** Where the host edits, only its look tells a field: underlined, or in reverse. */
function markedStretches({ runs }: ScreenRow, index: number): Stretch[] {
  const isMarked = (look: Look): boolean => (look & (UNDERLINE | REVERSE)) !== 0;
  return runs.filter(({ look }) => isMarked(look))
    .map(({ col, length }) => ({ row: index + 1, col, length }));
}

function endOf({ col, length }: Stretch): number {
  return col + length;
}

/** Without letter case or punctuation, and with a space at each end so that words match whole. */
function wordsOf(text: string): string {
  return ` ${(text.normalize().toLowerCase().match(WORD) ?? []).join(" ")} `;
}
