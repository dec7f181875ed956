/** One screen's entries as items, where the compiler would put them. */
import { offsetOf, type Place, placeOf } from "../../form/layout.ts";
import { type Problem, quote } from "../../form/problem.ts";
import {
  DEFAULT_SIZE,
  type FieldItem,
  type FormItem,
  type Item,
  ITEM_SCHEMAS,
  MAX_ITEMS,
  MAX_NAME,
  type ScobolScreen,
  type Size,
} from "../../form/schema.ts";
import { VIDEO } from "../../look.ts";
import { widthOf } from "../../text/cells.ts";
import { type Note, readNote, withNote } from "../../cobol/notes.ts";
import { asWritten } from "../../cobol/screen/as_written.ts";
import type { Clauses, Coordinate } from "../../cobol/screen/clauses.ts";
import { type Entry, fieldNameOf, formNameOf } from "../../cobol/screen/entry.ts";
import { fieldRulesOf, isZero, textOf } from "../../cobol/screen/field.ts";
import { type Picture, readPicture } from "../../cobol/screen/picture.ts";
import {
  type Attributes,
  isAttribute,
  NO_ATTRIBUTES,
  withAttribute,
} from "../../cobol/screen/system_names.ts";
import { Fault } from "../../cobol/sentences.ts";
import type { Program } from "./program.ts";

export type Area = NonNullable<ScobolScreen["areas"]>[number];

export interface Located {
  readonly item: FormItem;
  readonly line: number;
  /** For a field. */
  readonly entry?: Entry;
}

/** What a screen or a group hands down to its fields. */
interface Scope {
  readonly level: number;
  readonly home?: Place;
  readonly attributes: Attributes;
  /** The program sends the values of its fields. */
  readonly isDisplayed?: boolean;
  readonly defaults: Pick<Clauses, "fill" | "upshift" | "whenFull" | "occurs" | "kept">;
}

const OUTERMOST: Scope = { level: 0, attributes: NO_ATTRIBUTES, defaults: { kept: [] } };

/** Its methods throw a `Fault` at what a compiler would refuse. */
export class ScreenReader {
  readonly items: Located[] = [];
  readonly warnings: Problem[] = [];
  readonly areas: Area[] = [];
  size: Size = DEFAULT_SIZE;
  readonly #scopes: Scope[];
  /** Where `*` is: the cell after the last field. */
  #current: Place = { row: 1, col: 1 };
  /** How many more entries a note stands for. */
  #covered = 0;

  /** The text of a copy library's section counts from wherever it is copied to. */
  constructor(private readonly program: Program, isSection: boolean) {
    this.#scopes = [{ ...OUTERMOST, home: isSection ? { row: 1, col: 1 } : undefined }];
  }

  read(entry: Entry, isGroup: boolean): void {
    const changes = entry.level === 1 ? [] : this.takeNotes(entry.notes);
    if (this.#covered > 0) return void this.#covered--;
    while (this.#scopes.at(-1)!.level >= entry.level) this.#scopes.pop();
    const scope = this.#scopeOf(entry, this.#scopes.at(-1)!);
    const { clauses } = entry;
    for (const clause of clauses.dropped) {
      this.#lose(entry, `loses ${clause}, which a form cannot say`);
    }
    for (const clause of clauses.kept) this.#lose(entry, `obeys ${clause} only when exported`);
    if (entry.level === 1) this.size = clauses.size ?? DEFAULT_SIZE;
    if (isGroup || entry.level === 1) return void this.#scopes.push(scope);
    if (clauses.isArea) return this.#addArea(entry, scope);
    if (clauses.redefines) {
      return this.#lose(entry, `is left out, since it redefines ${clauses.redefines}`);
    }
    const items = this.#itemsOf(entry, scope).map((item) => changed(item, changes, this.warnings));
    const whole = { ...entry, clauses: { ...clauses, ...scope.defaults } };
    for (const item of items) {
      if (item.kind !== "field") this.#add({ item, line: entry.line });
      else {this.#add({
          item: this.#asWritten(item, whole, items.length),
          line: entry.line,
          entry: whole,
        });}
    }
  }

  /** A COPY among the entries. Its text is another form, with its 1,1 at its group's home. */
  include(section: string, line: number): void {
    const { row, col } = this.#scopes.at(-1)!.home ?? { row: 1, col: 1 };
    const form = { name: formNameOf(section), items: [] };
    this.#add({ item: { kind: "include", form, row, col }, line });
  }

  #addArea(entry: Entry, { home }: Scope): void {
    const { name, clauses: { at, size } } = entry;
    if (name && at && size) this.areas.push({ name, ...home!, ...size });
    else this.#lose(entry, "is left out, since an area needs a name, an AT and a SIZE");
  }

  /** The fields that one OCCURS IN COLUMNS gives cannot all have its data item. */
  #asWritten(field: FieldItem, entry: Entry, count: number): FieldItem {
    const { items, decimalComma } = this.program;
    const { from, to } = entry.clauses;
    const scobol = asWritten(entry, items.get(to ?? from ?? "")?.picture, {
      ...field,
      decimalComma,
    });
    const { dataPicture, clauses } = scobol ?? {};
    return {
      ...field,
      scobol: count === 1 ? scobol : clauses ? { dataPicture, clauses } : undefined,
    };
  }

  /** Adds the items that notes stand for, and returns the notes that change the next entry. */
  takeNotes(notes: readonly Note[]): Note[] {
    return notes.filter((note) => {
      const { entries, ...data } = readNote(note) ?? {};
      if (typeof entries !== "number") return true;
      const item = itemFrom(data);
      if (item) this.#add({ item, line: note.line });
      if (item || Object.keys(data).length === 0) this.#covered = entries;
      else this.warnings.push(damagedNote(note));
      return false;
    });
  }

  #add(located: Located): void {
    if (this.items.push(located) > MAX_ITEMS) {
      throw new Fault(located.line, `the screen has more than ${MAX_ITEMS} items`, "split it");
    }
  }

  #lose({ line, name, level }: Entry, cause: string): void {
    const title = name ?? (level === 1 ? "the screen" : "FILLER");
    this.warnings.push({ severity: "warning", line, message: `${title} ${cause}` });
  }

  #scopeOf(entry: Entry, outer: Scope): Scope {
    const { at, fill, upshift, whenFull, occurs, kept, mnemonics } = entry.clauses;
    const names = mnemonics.flatMap((mnemonic) => this.#attributesNamed(mnemonic, entry));
    const { defaults } = outer;
    return {
      level: entry.level,
      home: at ? this.#placeAt(at, entry, outer) : outer.home,
      isDisplayed: outer.isDisplayed || this.program.displayed.has(entry.name ?? ""),
      attributes: names.reduce(withAttribute, outer.attributes),
      defaults: {
        kept: [
          ...defaults.kept.filter((old) => !kept.some((one) => subjectOf(one) === subjectOf(old))),
          ...kept,
        ],
        fill: fill ?? defaults.fill,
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
    const picture = pictureOf(entry, this.program.decimalComma);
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
    const { items, blanked } = this.program;
    const value = items.get(clauses.from ?? "")?.value;
    // Most numbers start as ZERO. That is a first value only where the operator gets to see it.
    const showsZero = scope.isDisplayed && !blanked.has(entry.name ?? "");
    const stored = value && isZero(value) && !showsZero ? undefined : value;
    const rules = fieldRulesOf(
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

function pictureOf(
  { clauses: { picture: text }, line }: Entry,
  decimalComma: boolean,
): Picture | undefined {
  if (text === undefined) return undefined;
  const picture = readPicture(text, decimalComma);
  if (!picture) {
    throw new Fault(
      line,
      `${quote(text)} is no picture that a screen can hold`,
      "write one such as X(10)",
    );
  }
  return picture;
}

/** `WHEN BLANK`, of `WHEN BLANK SKIP`. */
function subjectOf(clause: string): string {
  return clause.slice(0, clause.lastIndexOf(" "));
}

function lookOf({ video, color }: Attributes): Pick<Item, "video" | "color"> {
  return {
    video: video.length > 0 ? VIDEO.filter((name) => video.includes(name)) : undefined,
    color,
  };
}

function itemFrom(data: object): FormItem | undefined {
  const { text, box, field, table } = ITEM_SCHEMAS;
  return [text, box, field, table].map((schema) => schema.safeParse(data).data).find(Boolean);
}

function changed(item: Item, notes: readonly Note[], warnings: Problem[]): FormItem {
  return notes.reduce<FormItem>((last, note) => {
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
