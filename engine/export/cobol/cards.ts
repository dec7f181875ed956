/** Writes a table: clauses on cards, in the notation that `runtime/bf-load.cob` describes. */
import { CELL_AFTER, CELL_BEFORE, FIRST_CELL, FIRST_LOOK_GAP } from "../../terminals/gaps.ts";
import type { Piece, Pieces } from "../../terminals/pieces.ts";
import { cutPieces } from "../../terminals/writes.ts";
import { BYTE, type ByteString, nameOfByte } from "../../text/bytes.ts";
import type { Plan } from "../plan.ts";
import { comment, quoted } from "./format.ts";
import type { Lines } from "./syntax.ts";

/** As much as a line has room for. A quotation mark takes two of these columns in the source. */
const CARD_WIDTH = 43;
const CARD = `       02 PIC X(${CARD_WIDTH}) VALUE `;
const JOINT = "' &";
/** A pause counts in these, and one mark holds a byte of them. */
const PAUSE_UNIT_MS = 10;
const LONGEST_PAUSE = 255;
/** A shorter run of characters reads better in full. */
const SHORTEST_RANGE = 7;

const LONGEST_WORD = 16;

const CELL_GAPS = new Map([[CELL_BEFORE, "<BEFORE>"], [FIRST_CELL, "<FIELD>"], [
  CELL_AFTER,
  "<AFTER>",
]]);

/** A string of a table. No atom is split between two cards. */
export interface Text {
  readonly atoms: readonly string[];
  /** How many bytes the runtime keeps for it. */
  readonly size: number;
}

export type Operand = string | number | Text;

export function text(bytes: ByteString): Text {
  return { atoms: [...bytes].map(atomOf), size: bytes.length };
}

/** Characters in any order, with each long run as a range. */
export function characterSet(characters: string): Text {
  const runs: string[][] = [];
  for (const one of [...new Set(characters)].sort()) {
    const last = runs.at(-1);
    if (last && last[0].charCodeAt(0) + last.length === one.charCodeAt(0)) last.push(one);
    else runs.push([one]);
  }
  const atoms = runs.flatMap((run) =>
    run.length < SHORTEST_RANGE ? run.map(atomOf) : `${atomOf(run[0])}<..>${atomOf(run.at(-1)!)}`
  );
  return { atoms, size: characters.length };
}

function atomOf(character: string): string {
  const byte = character.charCodeAt(0);
  if (byte < BYTE.SP) return `<${nameOfByte(byte)}>`;
  if (byte >= BYTE.DEL || character === "<") return `<${byte}>`;
  return character === "'" ? "''" : character;
}

function gapAtomOf(character: string): string {
  const look = character.charCodeAt(0) - FIRST_LOOK_GAP;
  return CELL_GAPS.get(character) ?? (look >= 0 ? `<LOOK ${look + 1}>` : atomOf(character));
}

const widthOf = (card: string): number => quoted(card).length - 2;

export class Cards {
  /** What the runtime needs room for. */
  readonly totals = { cards: 0, strings: 0, pool: 0 };
  readonly #lines: string[] = [];
  #card = "";

  constructor(private readonly plan: Pick<Plan, "maxWrite" | "framing">) {}

  /** Ends the table. */
  finish(): Lines {
    this.clause("END");
    this.newCard();
    return this.#lines;
  }

  comment(note: string): void {
    this.newCard();
    this.#lines.push(...comment(0, note));
  }

  /** A clause shares a card with the one before it only if it fits there whole. */
  clause(...operands: readonly Operand[]): void {
    const spelled = operands.map((one) =>
      typeof one === "object" ? `'${one.atoms.join("")}'` : one
    );
    if (!this.#fits(` ${spelled.join(" ")}`)) this.newCard();
    operands.forEach((operand, i) => {
      if (typeof operand !== "object") return this.#word(String(operand));
      const isShort = widthOf(`${spelled[i]}`) <= CARD_WIDTH;
      // A clause's first string starts beside its word.
      if (isShort && (i > 1 || this.#fits(` ${spelled[i]}`))) this.#word(`${spelled[i]}`);
      else this.#longText(operand.atoms);
      this.count(1, operand.size);
    });
  }

  /** For what the runtime keeps beside the strings that the cards spell. */
  count(strings: number, bytes: number): void {
    this.totals.strings += strings;
    this.totals.pool += bytes;
  }

  /** A string of commands, with comments that name them in order. A template has gaps. */
  script(words: string, pieces: Pieces, kind: "bytes" | "template" = "bytes"): void {
    const groups = this.#groups(
      words,
      this.#steps(pieces, kind === "template" ? gapAtomOf : atomOf),
    );
    groups.forEach((group, i) => {
      if (namesOf(group)) this.comment(namesOf(group));
      else if (i > 0) this.newCard();
      if (i === 0 && words) this.#word(words);
      const atoms = group.flatMap((step) => step.atoms);
      this.#longText(atoms, i < groups.length - 1 ? JOINT : "'");
      this.count(0, atoms.length);
    });
    this.count(1, 0);
  }

  /** The pieces as atoms, with a mark wherever a write must end. Plain text needs no name. */
  #steps(pieces: Pieces, atom: (character: string) => string): Step[] {
    const writes = writesFor(pieces, this.plan);
    return writes.flatMap((write, w) =>
      write.map(({ bytes, note, alone, pause }, i) => {
        const startsWrite = i === 0 &&
          (w === 0 ? alone || writes.length > 1 : !writes[w - 1].at(-1)!.pause);
        const endsScript = w === writes.length - 1 && alone && !pause;
        return {
          note: /^[ -~]*$/.test(bytes) && !pause ? undefined : note,
          atoms: [
            ...startsWrite ? ["<SEND>"] : [],
            ...[...bytes].map(atom),
            ...endsScript ? ["<SEND>"] : pauseAtoms(pause ?? 0),
          ],
        };
      })
    );
  }

  /** Steps share a card while it has room for them, and while one line can name them all. */
  #groups(words: string, steps: readonly Step[]): Step[][] {
    const groups: Step[][] = [];
    for (const step of steps) {
      const joined = [...groups.at(-1) ?? [], step];
      const lead = groups.length === 1 && words ? `${words} ` : "";
      const card = `${lead}'${joined.flatMap(({ atoms }) => atoms).join("")}${JOINT}`;
      const isNamed = !step.note || comment(0, namesOf(joined)).length === 1;
      if (groups.length > 0 && widthOf(card) <= CARD_WIDTH && isNamed) groups.at(-1)!.push(step);
      else groups.push([step]);
    }
    return groups.length > 0 ? groups : [[]];
  }

  #fits(more: string): boolean {
    return widthOf((this.#card + more).trimStart()) <= CARD_WIDTH;
  }

  #word(word: string): void {
    if (!this.#fits(` ${word}`)) this.newCard();
    this.#card += this.#card ? ` ${word}` : word;
  }

  /** Breaks between words, where a word fits a card. */
  #longText(atoms: readonly string[], ending = "'"): void {
    if (!this.#fits(` '${wordAt(atoms, 0)}${JOINT}`)) this.newCard();
    this.#word("'");
    atoms.forEach((atom, i) => {
      const word = atoms[i - 1] === " " ? wordAt(atoms, i) : atom;
      if (!this.#fits(word + (i < atoms.length - 1 ? JOINT : ending))) {
        this.#card += JOINT;
        this.newCard();
        this.#card = "'";
      }
      this.#card += atom;
    });
    this.#card += ending;
  }

  /** What follows starts a card of its own. */
  newCard(): void {
    if (this.#card === "") return;
    this.#lines.push(`${CARD}${quoted(this.#card)}.`);
    this.totals.cards++;
    this.#card = "";
  }
}

interface Step {
  readonly note?: string;
  readonly atoms: readonly string[];
}

/** Up to the next space. Only the first atom of a word that is too long to keep whole. */
function wordAt(atoms: readonly string[], at: number): string {
  const word = atoms.slice(at, at + LONGEST_WORD);
  const end = word.indexOf(" ", 1);
  const whole = word.slice(0, end < 0 ? undefined : end + 1).join("");
  return whole.length < LONGEST_WORD ? whole : word[0];
}

function namesOf(steps: readonly Step[]): string {
  const notes = steps.flatMap(({ note }) => note ?? []).join("; ");
  return notes && `${notes[0].toUpperCase()}${notes.slice(1)}.`;
}

function pauseAtoms(milliseconds: number): string[] {
  const units = Math.ceil(milliseconds / PAUSE_UNIT_MS);
  if (units === 0) return [];
  const now = Math.min(units, LONGEST_PAUSE);
  return [`<WAIT ${now}>`, ...pauseAtoms((units - now) * PAUSE_UNIT_MS)];
}

/**
 * Only a line of records limits a write. There one that is full ends before its last address, since
 * a write that starts by saying where its text goes does no harm if it has to be sent twice.
 */
function writesFor(
  pieces: Pieces,
  { maxWrite, framing }: Pick<Plan, "maxWrite" | "framing">,
): Piece[][] {
  const most = framing ? maxWrite : Infinity;
  const sizeOf = (write: Pieces): number => write.reduce((sum, { bytes }) => sum + bytes.length, 0);
  const writes: Piece[][] = [];
  for (const piece of cutPieces(pieces, most)) {
    const write = writes.at(-1);
    const last = write?.at(-1);
    if (!write || piece.alone || last?.alone || last?.pause) {
      writes.push([piece]);
    } else if (!framing || sizeOf([...write, piece]) <= most) {
      write.push(piece);
    } else {
      const start = [...write, piece].findLastIndex(({ bytes }) =>
        bytes.startsWith(framing.writeAt)
      );
      const fits = start > 0 && sizeOf([...write.slice(start), piece]) <= most;
      writes.push([...fits ? write.splice(start) : [], piece]);
    }
  }
  return writes;
}
