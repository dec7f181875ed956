/** Forms from the Screen Section of a Pathway SCREEN COBOL program or copy library. */
import { readNote, withNote } from "../../cobol/notes.ts";
import { type Entry, formNameOf, readEntry } from "../../cobol/screen/entry.ts";
import { keyNamed } from "../../cobol/screen/system_names.ts";
import { Fault, isName, type Sentence } from "../../cobol/sentences.ts";
import { sourceLines } from "../../cobol/source.ts";
import { isError, type Problem, quote } from "../../form/problem.ts";
import {
  DEFAULT_SIZE,
  type Form,
  type FormKey,
  formSchema,
  MAX_NAME,
  scobolScreenSchema,
} from "../../form/schema.ts";
import {
  about,
  type Imported,
  type Importer,
  type ImportProblem,
  MAX_SCREENS,
} from "../importer.ts";
import { type Screen, withOverlays } from "./overlays.ts";
import { type Accept, levelOf, type Program, readProgram } from "./program.ts";
import { damagedNote, ScreenReader } from "./screen.ts";
import { settle } from "./settle.ts";

type Head = Omit<Form, "items">;

const SIGNS = [
  /\bSCREEN\s+SECTION\s*\./i,
  /\bIDENTIFICATION\s+DIVISION\s*\./i,
  /\b0?1\s+[\w-]{1,64}\s+(BASE|OVERLAY|SIZE\s+\d)/i,
  /\b\d\d\s+[\w-]{1,64}\s+AT\s+\d+\s?,\s*\d+\s+(PIC|VALUE)/i,
  /\b\d\d\s+[\w-]{1,64}\s+AT\s+@/i,
];

export const scobolImporter: Importer = {
  title: "SCREEN COBOL",
  recognizes: (text) => SIGNS.some((sign) => sign.test(text)),
  read,
};

function read(text: string, name: string): Imported {
  const program = readProgram(sourceLines(text));
  const accepts = acceptsByName(program);
  const screens: Screen[] = [];
  const problems: ImportProblem[] = [];
  const excess = program.screens.splice(MAX_SCREENS).at(0);
  if (excess) {
    const message = `the file has more than ${MAX_SCREENS} screens, and the rest are left out`;
    problems.push({ severity: "error", line: excess[0].tokens[0].line, message, fix: "split it" });
  }
  for (const sentences of program.screens) {
    try {
      if (sentences.every(isNoEntry)) {
        for (const { tokens } of sentences) {
          if (tokens[0]) problems.push(unfollowed(tokens[0].line));
        }
        continue;
      }
      const { screen, warnings } = readScreen(sentences, program, accepts, name);
      screens.push(screen);
      for (const warning of about(screen.form.name, warnings)) problems.push(warning);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      problems.push({
        severity: "error",
        line: error.line,
        message: error.message,
        fix: error.fix,
      });
    }
  }
  const forms = withOverlays(screens, program, problems);
  if (forms.length === 0 && !problems.some(isError)) {
    const fix = "import the file that has the Screen Section's entries";
    problems.push({ severity: "error", line: 1, message: "the program describes no screen", fix });
  }
  return { forms, problems: problems.sort((a, b) => a.line! - b.line!) };
}

function readScreen(
  sentences: readonly Sentence[],
  program: Program,
  accepts: ReadonlyMap<string, readonly Accept[]>,
  fallbackName: string,
): { screen: Screen; warnings: Problem[] } {
  const { section } = sentences[0];
  const reader = new ScreenReader(program, section !== undefined);
  const entries = readEntries(sentences, reader);
  const { size, areas, warnings } = reader;
  const record = entries[0].level === 1 ? entries[0] : undefined;
  const isUsualSize = size.rows === DEFAULT_SIZE.rows && size.cols === DEFAULT_SIZE.cols;
  const own = [...new Set(entries.flatMap(({ name = "" }) => accepts.get(name) ?? []))];
  const keys = keysOf(own, warnings);
  const timeout = own.find((accept) => accept.timeout)?.timeout;
  const extras = { timeout, areas: areas.length > 0 ? areas : undefined };
  const scobol = scobolScreenSchema.safeParse(extras).data;
  if (!scobol) {
    const message = "the screen loses its areas and its TIMEOUT, since a compiler would refuse one";
    warnings.push({ severity: "warning", line: entries[0].line, message });
  }
  const name = record?.name?.toLowerCase() ?? (section ? formNameOf(section) : fallbackName);
  const head = {
    name: name.slice(0, MAX_NAME),
    size: isUsualSize ? undefined : size,
    decimalComma: program.decimalComma || undefined,
    scobol: timeout || areas.length > 0 ? scobol : undefined,
    keys: keys.length > 0 ? keys : undefined,
  };
  const form = settle(noted(head, record, warnings), size, reader.items, warnings);
  return { screen: { form, record }, warnings };
}

function isNoEntry({ tokens }: Sentence): boolean {
  return tokens.length === 0 || tokens[0].text === "COPY";
}

function unfollowed(line: number): Problem {
  const fix = "import the library too, or put its text here";
  return { severity: "warning", line, message: "COPY is not followed", fix };
}

/** A COPY that ends a screen may as well be another screen, unless a group is waiting for it. */
function readEntries(sentences: readonly Sentence[], reader: ScreenReader): Entry[] {
  const entries: Entry[] = [];
  const lastEntry = sentences.findLastIndex((sentence) => !isNoEntry(sentence));
  let isInGroup = false;
  sentences.forEach((sentence, index) => {
    const { tokens: [first, section], tokens, notes } = sentence;
    if (isNoEntry(sentence)) reader.takeNotes(notes);
    if (!first) return;
    if (!isNoEntry(sentence)) {
      const entry = readEntry(sentence);
      const { picture, value, isArea } = entry.clauses;
      const next = sentences[index + 1];
      isInGroup = !!next?.tokens[0] &&
        (isNoEntry(next) ? !picture && !value && !isArea : levelOf(next) > entry.level);
      reader.read(entry, isInGroup);
      return void entries.push(entry);
    }
    const isPlain = isName(section?.text ?? "") && !tokens.some(({ text }) => text === "REPLACING");
    if (!isPlain || !(isInGroup || index < lastEntry)) {
      return void reader.warnings.push(unfollowed(first.line));
    }
    reader.include(section.text, first.line);
    reader.warnings.push({
      severity: "warning",
      line: first.line,
      message: `COPY becomes an include of the form ${quote(formNameOf(section.text))}`,
      fix: "import its library into the same folder",
    });
  });
  return entries;
}

function noted(head: Head, record: Entry | undefined, warnings: Problem[]): Head {
  return (record?.notes ?? []).reduce((last, note) => {
    const data = readNote(note);
    const next = data && formSchema.safeParse({ ...withNote(last, data), items: [] }).data;
    if (!next) warnings.push(damagedNote(note));
    return next ?? last;
  }, head);
}

function acceptsByName({ accepts }: Program): Map<string, Accept[]> {
  const byName = new Map<string, Accept[]>();
  for (const accept of accepts) {
    for (const name of accept.names) {
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name)!.push(accept);
    }
  }
  return byName;
}

/** A key after ESCAPE ends the entry unchecked, as a cancel key does. */
function keysOf(accepts: Iterable<Accept>, warnings: Problem[]): FormKey[] {
  const keys = new Map<string, FormKey>();
  for (const { line, keys: listed } of accepts) {
    for (const { name, escapes } of listed) {
      const key = keyNamed(name);
      if (!key) warnings.push({ severity: "warning", line, message: `a form has no key ${name}` });
      else if (!keys.has(key)) keys.set(key, escapes ? { key, cancel: true } : { key });
    }
  }
  return [...keys.values()];
}
