/** Assembler source as statements: comments and remarks dropped, continuation lines joined. */
import { MARK_COLUMN, RESUME_COLUMN } from "../../bms/words.ts";
import { quote } from "../../form/problem.ts";
import { CARD_WIDTH, columnsOf } from "../../text/columns.ts";

const COMMENT = /^(?:\.?\*|\/[/*])/;
const HEAD = /^(\S*)\s+(\S+)\s*/;
const STARTS_OPERAND = /^\s+[A-Z]+=/i;
const OPERAND_IN_REMARK = /^[\s,]+([A-Z]+=\S+)/i;
const STARTS_STATEMENT = /^\S|^\s+(?:DFHM(?:SD|DI|DF)\s|END\s*$)/i;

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
  readonly faults: readonly Fault[];
}

/** A slip in how a statement is written. What can be read of the statement still counts. */
interface Fault {
  readonly line: number;
  readonly message: string;
  readonly fix: string;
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
    const head = HEAD.exec(first.text);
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

/** The lines that are neither blank nor comments. */
function cardsOf(source: readonly string[]): Card[] {
  const lines = source.map((text, index) => ({ line: index + 1, columns: columnsOf(text) }))
    .map(({ line, columns }) => ({ line, columns, whole: columns.join("").trimEnd() }))
    .filter(({ whole }) => whole.slice(0, MARK_COLUMN).trim() !== "" || whole[MARK_COLUMN] > " ")
    .filter(({ whole }) => !COMMENT.test(whole));
  return lines.map(({ line, columns, whole }, index) => {
    if (runsPastMargin(columns, lines[index + 1]?.whole ?? "")) {
      return { line, text: whole, marked: false };
    }
    const marked = (columns[MARK_COLUMN] ?? " ") !== " ";
    return { line, text: columns.slice(0, MARK_COLUMN).join(""), marked };
  });
}

/** An editor with no margin lets a statement run on through the mark's column. */
function runsPastMargin(columns: readonly string[], next: string): boolean {
  const [last, mark] = [columns[MARK_COLUMN - 1], columns[MARK_COLUMN] ?? " "];
  const isPastCard = columns.slice(CARD_WIDTH).some((column) => column !== " ");
  if (last === " " && columns.slice(0, MARK_COLUMN).filter((one) => one === "'").length % 2 === 0) {
    return false;
  }
  if (isPastCard || mark === " ") return isPastCard;
  if (STARTS_OPERAND.test(next)) {
    if (last === ",") return /^\w+=/.test(columns.slice(MARK_COLUMN).join(""));
    if (columns.slice(MARK_COLUMN).join("").trimEnd().endsWith(",")) return true;
  }
  return next.search(/\S/) < RESUME_COLUMN || STARTS_STATEMENT.test(next);
}

/** Tabs and edits push the mark out of its column, so a comma before more operands does as well. */
function goesOn(card: Card, next: Card | undefined, scanner: OperandScanner): boolean {
  if (!next || STARTS_STATEMENT.test(next.text)) return false;
  return card.marked || (scanner.awaitsOperand && STARTS_OPERAND.test(next.text));
}

/** Splits operands at the commas that are outside quotes and parentheses. */
class OperandScanner {
  readonly #operands: Operand[] = [];
  readonly #faults: Fault[] = [];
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
    for (let at = 0; at < text.length; at++) {
      if (text[at] === " " && !this.#inQuotes) {
        this.#ended = !this.#afterComma;
        return this.#skipRemark(text.slice(at), line);
      }
      if (this.#text === "") this.#line = line;
      this.#take(text[at]);
    }
  }

  resume({ text, line }: Card): void {
    if (this.#inQuotes) this.scan(text.slice(Math.min(RESUME_COLUMN, text.search(/\S|$/))), line);
    else if (this.#ended) this.#skipRemark(text, line);
    else this.scan(text.trimStart(), line);
  }

  finish(): Pick<Statement, "operands" | "faults"> {
    const line = this.#line;
    if (this.#inQuotes) {
      const fix = "close it, or mark column 72 and go on in column 16";
      this.#faults.push({ line, message: "a quoted text has no end", fix });
      this.#text = `${this.#text.trimEnd()}'`;
    } else if (this.#depth !== 0) {
      this.#faults.push({ line, message: "the parentheses do not match", fix: "balance them" });
    } else if (this.#afterComma && this.#faults.length === 0) {
      const fix = "remove the comma, or restore the line that followed it";
      this.#faults.push({ line, message: "the operands end in a comma", fix });
    }
    this.#endOperand();
    return { operands: this.#operands, faults: this.#faults };
  }

  #skipRemark(remark: string, line: number): void {
    const operand = OPERAND_IN_REMARK.exec(remark)?.[1];
    if (!operand) return;
    const message = `${quote(operand)} is left out, since the assembler takes it for a remark`;
    this.#faults.push({ line, message, fix: "put a comma before it, and no blank" });
  }

  #take(character: string): void {
    this.#afterComma = character === "," && !this.#inQuotes;
    if (this.#afterComma && this.#depth <= 0) return this.#endOperand();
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
