/** Forms from the Screen Section of a Pathway SCREEN COBOL program or copy library. */
import { isError, type Problem } from "../../form/problem.ts";
import { DEFAULT_SIZE, type Form, type FormKey, formSchema, MAX_NAME } from "../../form/schema.ts";
import type { Imported, Importer } from "../importer.ts";
import { type Entry, readEntry } from "../../cobol/screen/entry.ts";
import { readNote, withNote } from "../../cobol/notes.ts";
import { type Accept, type Program, readProgram } from "./program.ts";
import { damagedNote, ScreenReader } from "./screen.ts";
import { Fault, type Sentence, sentencesOf } from "../../cobol/sentences.ts";
import { settle } from "./settle.ts";
import { sourceLines } from "../../cobol/source.ts";
import { keyNamed } from "../../cobol/screen/system_names.ts";

type Head = Omit<Form, "items">;

/** Far more than any program has, yet few enough to check at once. */
const MAX_SCREENS = 1000;

const SIGNS = [
  /\bSCREEN\s+SECTION\s*\./i,
  /\bIDENTIFICATION\s+DIVISION\s*\./i,
  /\b0?1\s+[\w-]{1,64}\s+(BASE|OVERLAY|SIZE\s+\d)/i,
  /\b\d\d\s+[\w-]{1,64}\s+AT\s+\d+\s?,\s*\d+\s+(PIC|VALUE)/i,
];

export const scobolImporter: Importer = {
  title: "SCREEN COBOL",
  recognizes: (text) => SIGNS.some((sign) => sign.test(text)),
  read,
};

function read(text: string, name: string): Imported {
  const program = readProgram(sentencesOf(sourceLines(text)));
  const accepts = acceptsByName(program);
  const forms: Form[] = [];
  const problems = program.problems;
  const excess = program.screens.splice(MAX_SCREENS).at(0);
  if (excess) {
    const message = `the file has more than ${MAX_SCREENS} screens, and the rest are left out`;
    problems.push({ severity: "error", line: excess[0].tokens[0].line, message, fix: "split it" });
  }
  for (const sentences of program.screens) {
    try {
      const { form, warnings } = readScreen(sentences, program, accepts, name);
      forms.push(form);
      for (const warning of warnings) problems.push(warning);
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
): { form: Form; warnings: Problem[] } {
  const entries = sentences.filter(({ tokens }) => tokens.length > 0).map(readEntry);
  const reader = new ScreenReader(program);
  entries.forEach((entry, i) => reader.read(entry, entries[i + 1]?.level > entry.level));
  if (sentences.at(-1)!.tokens.length === 0) reader.takeNotes(sentences.at(-1)!.notes);

  const { size, warnings } = reader;
  const record = entries[0].level === 1 ? entries[0] : undefined;
  const isUsualSize = size.rows === DEFAULT_SIZE.rows && size.cols === DEFAULT_SIZE.cols;
  const keys = keysOf(
    new Set(entries.flatMap(({ name = "" }) => accepts.get(name) ?? [])),
    warnings,
  );
  const head = {
    name: (record?.name?.toLowerCase() ?? fallbackName).slice(0, MAX_NAME),
    size: isUsualSize ? undefined : size,
    keys: keys.length > 0 ? keys : undefined,
  };
  return { form: settle(noted(head, record, warnings), size, reader.items, warnings), warnings };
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
