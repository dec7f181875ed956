/** Tells a file's format from its content, and gives its screens as forms. */
import { MAX_FILE_BYTES } from "../form/json.ts";
import { isError } from "../form/problem.ts";
import { readForm } from "../form/read.ts";
import { MAX_NAME } from "../form/schema.ts";
import type { Model } from "../terminals/model.ts";
import { bmsImporter } from "./bms/importer.ts";
import { foreignTitleOf } from "./foreign.ts";
import { type Imported, type Importer, refusal } from "./importer.ts";
import { mockupImporter } from "./mockup.ts";
import { copybookImporter } from "./record/copybook.ts";
import { ddlImporter } from "./record/ddl.ts";
import { withoutRepeats } from "./repeats.ts";
import { scobolImporter } from "./scobol/importer.ts";
import { bareText } from "./source/bare.ts";
import type { Columns } from "./source/margins.ts";
import { lineAt, sourceText } from "./source/text.ts";
import { importStream } from "./stream.ts";

export interface ImportOptions {
  /** For a screen that has no name of its own. */
  readonly name: string;
  /** The terminal that a captured stream was meant for. */
  readonly model?: Model;
  /** Each takes the place of a guess. The encoding is one that `encodingNamed` gave. */
  readonly from?: FormatName;
  readonly encoding?: string;
}

export interface ImportResult extends Imported {
  /** What the file was read as: `a CICS BMS map`. Absent if it was refused unread. */
  readonly format?: string;
}

const formImporter: Importer = {
  title: "a form file",
  recognizes: (text) => text.trimStart().startsWith("{") && text.includes('"items"'),
  read(text) {
    const { form, problems } = readForm(text);
    return { forms: form && !problems.some(isError) ? [form] : [], problems };
  },
};

const TEXT_FORMATS = {
  form: { importer: formImporter, columns: undefined },
  bms: { importer: bmsImporter, columns: "assembler" },
  scobol: { importer: scobolImporter, columns: "cobol" },
  copybook: { importer: copybookImporter, columns: "cobol" },
  ddl: { importer: ddlImporter, columns: "cobol" },
  mockup: { importer: mockupImporter, columns: "drawing" },
} as const satisfies Record<string, { importer: Importer; columns?: Columns }>;

type TextFormatName = keyof typeof TEXT_FORMATS;
export type FormatName = TextFormatName | "stream";
export const FORMAT_NAMES = [...Object.keys(TEXT_FORMATS), "stream"] as readonly FormatName[];

/** Any control code but those of plain text. */
const COMMAND = /[^\P{Cc}\t\n\f]/u;

const [IAC, END_OF_RECORD] = [0xff, 0xef];

/** Room for the suffix that tells a file's second screen from its first. */
const SUFFIX_ROOM = 5;

/** Never throws: what is wrong with the file is among the problems. */
export function importScreens(bytes: Uint8Array, options: ImportOptions): ImportResult {
  if (bytes.length > MAX_FILE_BYTES) {
    const limit = `${MAX_FILE_BYTES / 2 ** 20} MB`;
    return refusal(1, `the file is larger than the limit of ${limit}`, "split it");
  }
  const name = options.name.replace(/[\p{Cc}\u2028\u2029]/gu, " ").trim()
    .slice(0, MAX_NAME - SUFFIX_ROOM).toWellFormed() || "screen";
  const { text, warning } = sourceText(bytes, options.encoding);
  if (text.trim() === "") return refusal(1, "the file is empty", "check that it was copied whole");

  const source = new Source(text);
  const format = options.from ??
    (hasRecords(bytes) ? "stream" : source.guessFormat(options.model !== undefined));
  if (typeof format === "object") {
    const isMisread = options.encoding !== undefined && hasFormat(sourceText(bytes).text);
    return isMisread
      ? refusal(
        1,
        `the file is not in ${options.encoding}`,
        "leave out --encoding, or name another",
      )
      : format;
  }
  if (format === "stream") {
    if (!options.model) return refusal(1, "a stream needs its terminal", "name it with --model");
    return { ...importStream(bytes, options.model, name), format: "a captured stream" };
  }
  const { importer } = TEXT_FORMATS[format];
  const { forms, problems } = importer.read(source.textFor(format), name);
  return {
    forms,
    problems: withoutRepeats(problems.concat(warning ?? [])),
    format: importer.title,
  };
}

/** A 3270's capture would pass for EBCDIC text, but for telnet's mark at the end of each record. */
function hasRecords(bytes: Uint8Array): boolean {
  return bytes.at(-2) === IAC && bytes.at(-1) === END_OF_RECORD;
}

function hasFormat(text: string): boolean {
  return typeof new Source(text).guessFormat(false) === "string";
}

/** A file's text, as each format would see it. */
class Source {
  readonly #bare = new Map<Columns, string>();

  constructor(private readonly text: string) {}

  textFor(format: TextFormatName): string {
    const { columns } = TEXT_FORMATS[format];
    if (!columns) return this.text;
    if (!this.#bare.has(columns)) this.#bare.set(columns, bareText(this.text, columns));
    return this.#bare.get(columns)!;
  }

  /** The format, or else the reason why the file has none. */
  guessFormat(hasModel: boolean): FormatName | Imported {
    if (this.#is("form")) return "form";
    if (this.#is("bms")) return "bms";
    const foreign = foreignTitleOf(this.textFor("scobol")) ?? foreignTitleOf(this.textFor("bms"));
    if (foreign) {
      const fix = "to have its screen, save the text of it as a mock-up";
      return refusal(1, `the file is ${foreign}, which cannot be imported`, fix);
    }
    const cobol = (["ddl", "scobol", "copybook"] as const).find((format) => this.#is(format));
    if (cobol) return cobol;

    // A stray control code does not disguise a format with keywords, but no drawing has one.
    const command = this.text.search(COMMAND);
    if (command < 0 && this.#is("mockup")) return "mockup";
    if (hasModel) return "stream";
    return command < 0
      ? refusal(
        1,
        "the file is not in a format that can be imported",
        "in a mock-up, draw a field as ____ or [    ]; or name the format with --from",
      )
      : refusal(
        lineAt(this.text, command),
        "the file has control codes, so it is no screen's source",
        "if it is a captured stream, name its terminal with --model",
      );
  }

  #is(format: TextFormatName): boolean {
    return TEXT_FORMATS[format].importer.recognizes(this.textFor(format));
  }
}
