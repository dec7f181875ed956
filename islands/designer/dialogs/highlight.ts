/** Colours exported code. No library knows TAL or SCREEN COBOL, and the rest need only this much. */

export type TokenKind = "comment" | "string" | "number" | "keyword";

export interface Token {
  readonly text: string;
  readonly kind?: TokenKind;
}

const KINDS: readonly TokenKind[] = ["comment", "string", "number", "keyword"];
const NUMBER = /(?<![\w-])(?:0x[\da-f]+|\d+)(?![\w-])/;
const DOUBLED_QUOTES = /"(?:""|[^"\n])*"?/;

const C_LIKE = grammar(
  /\/\*[^]*?\*\/|\/\/.*/,
  /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/,
  "#\\w+ as async await bool break case char const continue default do else enum export extern false " +
    "for from function if import int interface long readonly return sizeof static struct switch " +
    "true type typedef unsigned void while",
);

const COBOL = grammar(
  /^.{6}[*/].*|^\*.*|\*>.*/,
  DOUBLED_QUOTES,
  "accept add at by call compute copy data display division else end end-[a-z]+ environment evaluate " +
    "exit filler from goback identification if initialize linkage move not occurs of perform pic " +
    "picture procedure program program-id returning run screen section set stop times to until " +
    "using value varying when working-storage",
  "i",
);

const TAL = grammar(
  /![^!\n]*!?|--.*/,
  DOUBLED_QUOTES,
  "and begin call case define do else end external for if int literal main not of or otherwise proc " +
    "return string struct subproc then to until while",
  "i",
);

const BMS = grammar(/^\*.*/, /'(?:''|[^'\n])*'/, "DFHMSD DFHMDI DFHMDF END");

const MAKEFILE = grammar(/#.*/, DOUBLED_QUOTES, "\\$\\(\\w+\\)");

const GRAMMARS: readonly (readonly [fileName: RegExp, grammar: RegExp])[] = [
  [/\.(c|h|ts)$/i, C_LIKE],
  [/\.(cob|cbl|cpy|scob\w*)$/i, COBOL],
  [/\.tal$/i, TAL],
  [/\.bms$/i, BMS],
  [/^makefile$/i, MAKEFILE],
];

/** The text as lines of tokens. Joined again, they are the text. */
export function highlight(fileName: string, text: string): Token[][] {
  const lines: Token[][] = [[]];
  const add = (part: string, kind?: TokenKind) =>
    part.split("\n").forEach((piece, index) => {
      if (index > 0) lines.push([]);
      if (piece) lines[lines.length - 1].push({ text: piece, kind });
    });
  const pattern = GRAMMARS.find(([names]) => names.test(fileName))?.[1];
  let done = 0;
  for (const match of pattern ? text.matchAll(pattern) : []) {
    add(text.slice(done, match.index));
    add(match[0], KINDS[match.slice(1).findIndex(Boolean)]);
    done = match.index + match[0].length;
  }
  add(text.slice(done));
  return lines;
}

/** One group for each of `KINDS`. */
function grammar(comment: RegExp, string: RegExp, keywords: string, flags = ""): RegExp {
  const keyword = `(?<![\\w^-])(?:${keywords.replaceAll(" ", "|")})(?![\\w^-])`;
  const parts = [comment.source, string.source, NUMBER.source, keyword];
  return new RegExp(parts.map((part) => `(${part})`).join("|"), `gm${flags}`);
}
