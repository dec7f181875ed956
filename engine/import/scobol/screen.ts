/** One screen's entries as items, where the compiler would put them. */
import { offsetOf, type Place, placeOf } from "../../form/layout.ts";
import { type Problem, quote } from "../../form/problem.ts";
import {
  DEFAULT_SIZE,
  type Item,
  ITEM_SCHEMAS,
  MAX_ITEMS,
  MAX_NAME,
  type Size,
} from "../../form/schema.ts";
import { VIDEO } from "../../look.ts";
import { widthOf } from "../../text/cells.ts";
import type { Clauses, Coordinate } from "../../cobol/screen/clauses.ts";
import { type Entry, fieldNameOf } from "../../cobol/screen/entry.ts";
import { rulesOf, textOf } from "../../cobol/screen/field.ts";
import { type Note, readNote, withNote } from "../../cobol/notes.ts";
import { type Picture, readPicture } from "../../cobol/screen/picture.ts";
import type { Program } from "./program.ts";
import { Fault } from "../../cobol/sentences.ts";
import {
  type Attributes,
  isAttribute,
  NO_ATTRIBUTES,
  withAttribute,
} from "../../cobol/screen/system_names.ts";

export interface Located {
  readonly item: Item;
  readonly line: number;
}

/** What a screen or a group hands down to its fields. */
interface Scope {
  readonly level: number;
  readonly home?: Place;
  readonly attributes: Attributes;
  readonly defaults: Pick<Clauses, "upshift" | "whenFull" | "occurs">;
}

const OUTERMOST: Scope = { level: 0, attributes: NO_ATTRIBUTES, defaults: {} };

/** Its methods throw a `Fault` at what a compiler would refuse. */
export class ScreenReader {
  readonly items: Located[] = [];
  readonly warnings: Problem[] = [];
  size: Size = DEFAULT_SIZE;
  readonly #scopes: Scope[] = [OUTERMOST];
  /** Where `*` is: the cell after the last field. */
  #current: Place = { row: 1, col: 1 };
  /** How many more entries a note stands for. */
  #covered = 0;

  constructor(private readonly program: Program) {}

  read(entry: Entry, isGroup: boolean): void {
    const changes = entry.level === 1 ? [] : this.takeNotes(entry.notes);
    if (this.#covered > 0) return void this.#covered--;
    while (this.#scopes.at(-1)!.level >= entry.level) this.#scopes.pop();
    const scope = this.#scopeOf(entry, this.#scopes.at(-1)!);
    const { clauses } = entry;
    for (const clause of clauses.dropped) {
      this.#lose(entry, `loses ${clause}, which a form cannot say`);
    }
    if (entry.level === 1) this.size = clauses.size ?? DEFAULT_SIZE;
    if (isGroup || entry.level === 1) this.#scopes.push(scope);
    else if (clauses.isArea) this.#lose(entry, "is left empty: a form has no overlay areas");
    else if (clauses.redefines) {
      this.#lose(entry, `is left out, since it redefines ${clauses.redefines}`);
    } else {for (const item of this.#itemsOf(entry, scope)) {
        this.#add(changed(item, changes, this.warnings), entry.line);
      }}
  }

  /** Adds the items that notes stand for, and returns the notes that change the next entry. */
  takeNotes(notes: readonly Note[]): Note[] {
    return notes.filter((note) => {
      const { entries, ...data } = readNote(note) ?? {};
      if (typeof entries !== "number") return true;
      const item = itemFrom(data);
      if (item) this.#add(item, note.line);
      if (item || Object.keys(data).length === 0) this.#covered = entries;
      else this.warnings.push(damagedNote(note));
      return false;
    });
  }

  #add(item: Item, line: number): void {
    if (this.items.push({ item, line }) > MAX_ITEMS) {
      throw new Fault(line, `the screen has more than ${MAX_ITEMS} items`, "split it");
    }
  }

  #lose({ line, name, level }: Entry, cause: string): void {
    const title = name ?? (level === 1 ? "the screen" : "FILLER");
    this.warnings.push({ severity: "warning", line, message: `${title} ${cause}` });
  }

  #scopeOf(entry: Entry, outer: Scope): Scope {
    const { at, upshift, whenFull, occurs, mnemonics } = entry.clauses;
    const names = mnemonics.flatMap((mnemonic) => this.#attributesNamed(mnemonic, entry));
    const { defaults } = outer;
    return {
      level: entry.level,
      home: at ? this.#placeAt(at, entry, outer) : outer.home,
      attributes: names.reduce(withAttribute, outer.attributes),
      defaults: {
        upshift: upshift ?? defaults.upshift,
        whenFull: whenFull ?? defaults.whenFull,
        occurs: occurs ?? defaults.occurs,
      },
    };
  }

  /** SPECIAL-NAMES may be in another file. Then a name such as DIM-ATTR still tells its meaning. */
  #attributesNamed(mnemonic: string, entry: Entry): string[] {
    const declared = this.program.mnemonics.get(mnemonic) ??
      (isAttribute(mnemonic) ? [mnemonic] : undefined);
    if (!declared) {
      const guess = /^(NO|NOT|NON|UN)-|-OFF$/.test(mnemonic)
        ? []
        : mnemonic.split("-").filter(isAttribute);
      const outcome = guess.length > 0 ? `taken as ${guess.join(" ")}` : "left out";
      this.#lose(
        entry,
        `has ${quote(mnemonic)}, which is no clause and not in SPECIAL-NAMES; it is ${outcome}`,
      );
      return guess;
    }
    for (const name of declared) {
      if (!isAttribute(name)) this.#lose(entry, `loses the attribute ${name}`);
    }
    return declared.filter(isAttribute);
  }

  #placeAt([line, column]: NonNullable<Clauses["at"]>, entry: Entry, { home }: Scope): Place {
    const resolve = ({ from, offset }: Coordinate, axis: keyof Place): number => {
      if (from === "screen") return offset;
      if (from === "*") return this.#current[axis] + offset;
      if (!home) throw new Fault(entry.line, "AT has an @, but no group around it has an AT");
      return home[axis] + offset;
    };
    return { row: resolve(line, "row"), col: resolve(column, "col") };
  }

  #itemsOf(entry: Entry, scope: Scope): Item[] {
    const { clauses: { at, value, from, to, isAdvisory }, line } = entry;
    if (!at) {
      throw new Fault(line, `${entry.name ?? "FILLER"} has no AT`, "give its line and column");
    }
    const picture = pictureOf(entry);
    if (value && !from && !to && !isAdvisory) {
      const length = picture?.rules.length ?? value.text.length;
      return this.#texts(textOf(value, length).padEnd(length), entry, scope);
    }
    if (!picture) {
      throw new Fault(
        line,
        `${entry.name ?? "FILLER"} has neither a PICTURE nor a VALUE of its own`,
      );
    }
    if (isAdvisory) {
      this.#lose(entry, "is an ordinary field now: messages go to the terminal's message line");
    }
    return this.#fields(picture, entry, scope);
  }

  /** A literal that runs past the edge goes on in the next row. */
  #texts(text: string, entry: Entry, scope: Scope): Item[] {
    const { count = 1, skipped = 0 } = scope.defaults.occurs?.lines ?? {};
    const look = lookOf(scope.attributes);
    const items: Item[] = [];
    for (const first of this.#columns(widthOf(text), entry, scope)) {
      for (let copy = 0; copy < count; copy++) {
        let { row, col } = { ...first, row: first.row + copy * (skipped + 1) };
        for (let rest = text; rest !== "" && items.length <= MAX_ITEMS; [row, col] = [row + 1, 1]) {
          const room = this.size.cols - col + 1;
          items.push({ kind: "text", row, col, text: rest.slice(0, room), ...look });
          rest = rest.slice(room);
        }
      }
    }
    return items;
  }

  #fields(picture: Picture, entry: Entry, scope: Scope): Item[] {
    const clauses = { ...entry.clauses, ...scope.defaults };
    const stored = this.program.values.get(clauses.from ?? "");
    const rules = rulesOf(
      clauses,
      picture,
      scope.attributes,
      stored,
      (cause) => this.#lose(entry, cause),
    );
    const places = this.#columns(rules.length, entry, scope);
    const name = fieldNameOf(entry).slice(0, MAX_NAME - "-255".length);
    if (places.length > 1) {
      this.#lose(entry, `becomes ${places.length} fields, one for each of its columns`);
    }
    return places.map((place, i) => ({
      kind: "field",
      name: places.length > 1 ? `${name}-${i + 1}` : name,
      ...place,
      ...rules,
      ...lookOf(scope.attributes),
    }));
  }

  /** The place of each occurrence in the first line. Moves `*` past the last occurrence of all. */
  #columns(length: number, { line, name }: Entry, { home, defaults: { occurs } }: Scope): Place[] {
    const { rows, cols } = this.size;
    const places = [home!];
    const { count = 1, skips = false, steps = [] } = occurs?.columns ?? {};
    for (let i = 1; i < count; i++) {
      const step = steps[Math.min(i, steps.length) - 1] + (skips ? length : 0);
      places.push({ row: home!.row, col: places[i - 1].col + step });
    }
    const below = occurs?.lines ? (occurs.lines.count - 1) * (occurs.lines.skipped + 1) : 0;
    const last = { row: home!.row + below, col: places[count - 1].col };
    const end = offsetOf(last, cols) + length;
    if (home!.row < 1 || home!.col < 1 || last.col > cols || end > rows * cols) {
      const what = `${name ?? "FILLER"} at ${home!.row},${home!.col}`;
      throw new Fault(
        line,
        `${what} does not fit the screen of ${rows} by ${cols}`,
        "move it, or give the screen a larger SIZE",
      );
    }
    this.#current = placeOf(end, cols);
    return places;
  }
}

function pictureOf({ clauses: { picture: text }, line }: Entry): Picture | undefined {
  if (text === undefined) return undefined;
  const picture = readPicture(text);
  if (!picture) {
    throw new Fault(
      line,
      `${quote(text)} is no picture that a screen can hold`,
      "write one such as X(10)",
    );
  }
  return picture;
}

function lookOf({ video, color }: Attributes): Pick<Item, "video" | "color"> {
  return {
    video: video.length > 0 ? VIDEO.filter((name) => video.includes(name)) : undefined,
    color,
  };
}

function itemFrom(data: object): Item | undefined {
  const { text, box, field } = ITEM_SCHEMAS;
  return [text, box, field].map((schema) => schema.safeParse(data).data).find(Boolean);
}

function changed(item: Item, notes: readonly Note[], warnings: Problem[]): Item {
  return notes.reduce((last, note) => {
    const data = readNote(note);
    const next = data && itemFrom(withNote(last, data));
    if (!next) warnings.push(damagedNote(note));
    return next ?? last;
  }, item);
}

export function damagedNote({ line }: Note): Problem {
  return {
    severity: "warning",
    line,
    message: "this blockform comment is damaged, and is left out",
  };
}
