/** Literals, scripts and whole files of COBOL. */
import type { Pieces } from "../../terminals/pieces.ts";
import { BYTE, type ByteString, hex, nameOfByte } from "../../text/bytes.ts";
import type { File, Lines } from "./old_c/syntax.ts";
import { GENERATED } from "../comments.ts";
import { writesOf } from "../../terminals/writes.ts";
import { code, comment, LAST_COLUMN, quoted } from "./format.ts";

/** Printable text, bytes past ASCII, or one control code: each short enough for any line. */
const LITERAL_PART = /[ !#-~]{23,44}|[ -~]{1,22}|[\x80-\xff]{1,21}|[^]/g;

/** Parts joined by `&`, with each control code by its name: `ESC & "[4;11H"`. */
export function literal(bytes: ByteString): string {
  const parts = bytes.match(LITERAL_PART)?.map((part) => {
    const first = part.charCodeAt(0);
    if (first > BYTE.DEL) return `X"${[...part].map((one) => hex(one.charCodeAt(0))).join("")}"`;
    return first < BYTE.SP || first === BYTE.DEL ? nameOfByte(first) : quoted(part);
  });
  return parts?.join(" & ") ?? "SPACES";
}

export function filler(depth: number, bytes: ByteString, size = bytes.length): Lines {
  const level = String(depth * 5).padStart(2, "0");
  return code(depth, `${level}  FILLER PIC X(${size}) VALUE ${literal(bytes)}.`);
}

export function constant(name: string, value: string | number): Lines {
  return code(0, `78  ${name} VALUE ${value}.`);
}

/** Ends the last statement with a period. */
export function paragraph(name: string, statements: Lines): Lines {
  if (statements.length === 0) return paragraph(name, code(1, "CONTINUE"));
  const last = statements[statements.length - 1];
  const ending = last.length < LAST_COLUMN ? [`${last}.`] : [last, ...code(1, ".")];
  return [...code(0, `${name}.`), ...statements.slice(0, -1), ...ending];
}

/** A program's byte sequences: it gathers their data, and gives the statements that send each. */
export class Scripts {
  readonly data: Lines[] = [];

  constructor(private readonly maxWrite: number) {}

  /** Declares a group that holds one write, and returns its name. */
  declare(name: string, write: Pieces): string {
    const members = write.filter(({ bytes }) => bytes)
      .flatMap(({ bytes, note }) => [...comment(1, note), ...filler(1, bytes)]);
    this.data.push([...code(0, `01  ${name}.`), ...members]);
    return name;
  }

  send(depth: number, name: string, stream: Pieces): Lines {
    const writes = writesOf(stream, this.maxWrite);
    return writes.flatMap((write, i) => {
      const { alone, pause } = write[write.length - 1];
      const group = write.some(({ bytes }) => bytes) &&
        this.declare(writes.length > 1 ? `${name}-${i + 1}` : name, write);
      const push = alone ? code(depth, 'CALL "bf_push"') : [];
      return [
        ...push,
        ...group ? code(depth, `CALL "bf_send" USING ${group}`) : [],
        ...group ? code(depth + 1, `BY VALUE LENGTH OF ${group}`) : [],
        ...pause ? code(depth, `CALL "bf_wait" USING BY VALUE ${pause}`) : push,
      ];
    });
  }
}

/** The lines of a template that is written from column 1. */
export function verbatim(template: string): Lines {
  return template.replace(/^\n|\n$/g, "").split("\n");
}

export function cobolFile(name: string, purpose: Lines, ...parts: readonly Lines[]): File {
  const heading = [...purpose, GENERATED].flatMap((text) => comment(0, text));
  const body = [heading, ...parts].filter((part) => part.length > 0).map((part) => part.join("\n"));
  return { name, text: `${body.join("\n\n")}\n` };
}
