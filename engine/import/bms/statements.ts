/** Assembler source as statements: comments and remarks dropped, continuation lines joined. */
import { CARD_WIDTH, columnsOf } from "../../text/columns.ts";

/** Columns, from 0. */
const MARK_COLUMN = 71;
const RESUME_COLUMN = 15;

const COMMENT = /^(?:\.?\*|\/[/*])/;
const HEAD = /^(\S*)\s+(\S+)\s*/;
const LEADING_NUMBER = /^\d{6}(?:\d\d)?/;
const STARTS_OPERAND = /^\s+[A-Z]+=/i;

export interface Operand {
  /** In upper case. Empty for an operand that has none. */
  readonly keyword: string;
  /** As written, with its quotes or parentheses. */
  readonly value: string;
  readonly line: number;
}

export interface Statement {
  readonly line: number;
  /** Both in upper case. */
  readonly label: string;
  readonly operation: string;
  readonly operands: readonly Operand[];
  /** Why the operands cannot be believed. */
  readonly fault?: { readonly line: number; readonly message: string; readonly fix: string };
}

interface Card {
  readonly line: number;
  readonly text: string;
  /** Column 72 says that the statement goes on. */
  readonly marked: boolean;
}

export function* statementsOf(source: readonly string[]): Generator<Statement> {
  const cards = cardsOf(source);
  for (let next = 0; next < cards.length;) {
    const first = cards[next++];
    const head = COMMENT.test(first.text) ? null : HEAD.exec(first.text);
    if (!head) continue;
    const scanner = new OperandScanner();
    scanner.scan(first.text.slice(head[0].length), first.line);
    for (let card = first; goesOn(card, cards[next], scanner); next++) {
      card = cards[next];
      scanner.resume(card);
    }
    const [label, operation] = [head[1].toUpperCase(), head[2].toUpperCase()];
    yield { line: first.line, label, operation, ...scanner.finish() };
  }
}

function cardsOf(source: readonly string[]): Card[] {
  const lines = withoutLeadingNumbers(source).map(columnsOf);
  return lines.map((columns, index) => {
    const whole = columns.join("").trimEnd();
    const hasMark = (columns[MARK_COLUMN] ?? " ") !== " ";
    const isResumed = lines[index + 1]?.slice(0, RESUME_COLUMN).every((one) => one === " ");
    // An editor with no margin lets a statement run on through the mark's column.
    const isFreeForm = whole.length > CARD_WIDTH ||
      (hasMark && !(isResumed && lines[index + 1].length > 0) && columns[MARK_COLUMN - 1] !== " ");
    const text = isFreeForm ? whole : columns.slice(0, MARK_COLUMN).join("");
    return { line: index + 1, text, marked: hasMark && !isFreeForm };
  });
}

/** A listing, or an editor's numbering, puts a number before every line. */
function withoutLeadingNumbers(lines: readonly string[]): readonly string[] {
  if (!lines.every((line) => line === "" || LEADING_NUMBER.test(line))) return lines;
  const bare = lines.map((line) => line.replace(LEADING_NUMBER, ""));
  const hasGutter = bare.every((line) => /^(?:\s|$)/.test(line));
  return hasGutter ? bare.map((line) => line.slice(1)) : bare;
}

/** Tabs and edits push the mark out of its column, so a comma before more operands does as well. */
function goesOn(card: Card, next: Card | undefined, scanner: OperandScanner): boolean {
  if (!next) return false;
  if (card.marked) return /^(?: |$)/.test(next.text) && !/^\s+DFHM(?:SD|DI|DF)\s/i.test(next.text);
  return scanner.awaitsOperand && STARTS_OPERAND.test(next.text);
}

/** Splits operands at the commas that are outside quotes and parentheses. */
class OperandScanner {
  readonly #operands: Operand[] = [];
  #fault?: Statement["fault"];
  #text = "";
  /** Where the operand under way began. */
  #line = 0;
  #inQuotes = false;
  #depth = 0;
  #afterComma = false;
  /** A blank has ended the operands, and the rest of the statement is remarks. */
  #ended = false;

  get awaitsOperand(): boolean {
    return this.#afterComma;
  }

  scan(text: string, line: number): void {
    for (const character of text) {
      if (character === " " && !this.#inQuotes) {
        this.#ended = !this.#afterComma;
        return;
      }
      if (this.#text === "") this.#line = line;
      this.#take(character);
    }
  }

  resume({ text, line }: Card): void {
    if (this.#inQuotes) {
      this.scan(text.slice(Math.min(RESUME_COLUMN, text.search(/\S|$/))), line);
    } else if (!this.#ended) {
      this.scan(text.trimStart(), line);
    } else if (STARTS_OPERAND.test(text)) {
      const message = "these operands would be taken for a remark";
      this.#fault ??= { line, message, fix: "end the operand before them with a comma" };
    }
  }

  finish(): Pick<Statement, "operands" | "fault"> {
    const line = this.#line;
    if (this.#inQuotes) {
      const fix = "close it, or mark column 72 and go on in column 16";
      this.#fault ??= { line, message: "a quoted text has no end", fix };
    } else if (this.#depth !== 0) {
      this.#fault ??= { line, message: "the parentheses do not match", fix: "balance them" };
    } else if (this.#afterComma) {
      const fix = "remove the comma, or restore the line that followed it";
      this.#fault ??= { line, message: "the operands end in a comma", fix };
    }
    this.#endOperand();
    return { operands: this.#operands, fault: this.#fault };
  }

  #take(character: string): void {
    this.#afterComma = character === "," && !this.#inQuotes;
    if (this.#afterComma && this.#depth === 0) return this.#endOperand();
    this.#text += character;
    if (character === "'") this.#inQuotes = !this.#inQuotes;
    else if (character === "(" && !this.#inQuotes) this.#depth++;
    else if (character === ")" && !this.#inQuotes) this.#depth--;
  }

  #endOperand(): void {
    if (this.#text === "") return;
    const [lead = "", keyword = ""] = /^(\w+)=/.exec(this.#text) ?? [];
    const value = this.#text.slice(lead.length);
    this.#operands.push({ keyword: keyword.toUpperCase(), value, line: this.#line });
    this.#text = "";
  }
}
