/** However a file was saved, listed or copied, it imports as the clean one does. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { decodeAs, encodingNamed } from "../../engine/import/source/encodings.ts";
import { STOCK_MAPSET } from "./maps.ts";
import { CUSTOMER_COPYBOOK, PARTS_SCHEMA } from "./records.ts";
import { imported } from "./support.ts";

const MOCKUP =
  "+-- Café ---------+\n| Name   [      ] |\n|                 |\n+-----------------+\n\nAge ___\n";

const ANSI_SCREEN = [
  "      * Stock enquiry",
  "       SCREEN SECTION.",
  "       01  STOCK BASE SIZE 24, 80.",
  '           05 FILLER AT 2, 2 VALUE "A title that is long enough to go on',
  '      -       " in the next line".',
  "           05 PART AT 3, 2 PIC X(6) USING WS-PART.",
].join("\n");

const TANDEM_SCREEN = [
  "* Stock enquiry",
  " SCREEN SECTION.",
  " 01 STOCK BASE SIZE 24, 80.",
  '    05 FILLER AT 2, 2 VALUE "Part".',
].join("\n");

const MEMBERS = "           03 PART PIC X(9).\n           03 BIN  PIC 99.";

const CODE = [STOCK_MAPSET, ANSI_SCREEN, TANDEM_SCREEN, CUSTOMER_COPYBOOK, PARTS_SCHEMA];
const CARDS = [STOCK_MAPSET, ANSI_SCREEN, CUSTOMER_COPYBOOK, MEMBERS, MOCKUP];
const ALL = [...CODE, MOCKUP];

function encoded(text: string, encoding: string): Uint8Array {
  const page = decodeAs(Uint8Array.from({ length: 256 }, (_, byte) => byte), encoding);
  return Uint8Array.from(text, (one) => page.lastIndexOf(one, one === " " ? 0x40 : 0xff));
}

const eachLine = (change: (line: string, number: number) => string, end = "\n") => (text: string) =>
  text.trimEnd().split("\n").map((line, index) => change(line, index + 1) + end).join("");
const zeros = (number: number, width: number) => String(number).padStart(width, "0");
const spaces = (number: number, width: number) => String(number).padStart(width);
const card = (line: string, number: number) => line.padEnd(72) + zeros(number * 100, 8);

const ebcdicLines = (text: string) => text.split("\n").map((line) => encoded(line, "cp037"));
const described = (bytes: Uint8Array) =>
  Buffer.from([(bytes.length + 4) >> 8, bytes.length + 4, 0, 0, ...bytes]);

const inIspf = (text: string) =>
  [
    "   File  Edit  Edit_Settings  Menu  Utilities  Compilers  Test  Help",
    "-".repeat(79),
    "EDIT       SHOP.SOURCE(STOCK) - 01.02                      Columns 00001 00072",
    "Command ===>                                                  Scroll ===> CSR",
    `****** ${"*".repeat(29)} Top of Data ${"*".repeat(30)}`,
    eachLine((line, number) => `${zeros(number * 100, 6)} ${line}`)(text) +
    `****** ${"*".repeat(28)} Bottom of Data ${"*".repeat(28)}`,
  ].join("\n");

const SAVINGS: [string, string[], (text: string) => string | Uint8Array][] = [
  ["CRLF and a final Ctrl-Z", ALL, (text) => `${text.replaceAll("\n", "\r\n")}\x1a`],
  ["a byte-order mark", ALL, (text) => `\ufeff${text}`],
  ["UTF-16", ALL, (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["Latin-1", ALL, (text) => Buffer.from(text, "latin1")],
  ["DOS's code page", ALL, (text) => encoded(text, "cp437")],
  ["EBCDIC's line ends", ALL, (text) => Buffer.from(text.replaceAll("\n", "\x85"), "latin1")],
  ["EBCDIC 1047", ALL, (text) => encoded(text, "cp1047")],
  ["EBCDIC 500", ALL, (text) => encoded(text, "cp500")],
  [
    "EBCDIC with ASCII's line ends",
    ALL,
    (text) => Buffer.concat(ebcdicLines(text).flatMap((line) => [line, Buffer.from("\r\n")])),
  ],
  ["variable records", ALL, (text) => Buffer.concat(ebcdicLines(text).map(described))],
  [
    "a block of variable records",
    ALL,
    (text) => described(Buffer.concat(ebcdicLines(text).map(described))),
  ],
  ["tabs", ALL, (text) => text.replace(/^ {8}/gm, "\t")],
  ["no-break spaces", ALL, (text) => text.replaceAll(" ", "\u00a0")],
  [
    "no-break spaces in Latin-1",
    ALL,
    (text) => Buffer.from(text.replaceAll("  ", "\u00a0 "), "latin1"),
  ],
  ["a Markdown fence", ALL, (text) => `\`\`\`text\n${text}\n\`\`\`\n`],
  ["sequence numbers", CARDS, eachLine(card)],
  ["cards with no line ends", ALL, eachLine((line) => line.padEnd(80), "")],
  ["numbered EBCDIC cards", CARDS, (text) => encoded(eachLine(card, "")(text), "cp037")],
  ["carriage control", ALL, eachLine((line, number) => (number === 1 ? "1" : " ") + line)],
  ["print records with blank carriage control", ALL, eachLine((line) => ` ${line}`.padEnd(133))],
  ["the job that loads it", ALL, (text) => {
    const job = "//LOAD     JOB (1),CLASS=A,\n//  MSGCLASS=X\n//STEP     EXEC PGM=IEBUPDTE";
    return `${job}\n//SYSIN    DD *\n./ ADD NAME=STOCK\n${text.trimEnd()}\n./ ENDUP\n/*\n//\n`;
  }],
  ["double spacing by carriage control", CODE, eachLine((line) => `0${line}`)],
  ["an empty line after each", CODE, eachLine((line) => `${line}\n`)],
  ["colour codes", CODE, eachLine((line) => `\x1b[1;32m${line}\x1b[m`)],
  ["an indent", CODE, eachLine((line) => `    ${line}`)],
  ["the numbers of cat -n", ALL, eachLine((line, number) => `${spaces(number, 6)}\t${line}`)],
  ["the numbers of grep -n", CODE, eachLine((line, number) => `${number}:${line}`)],
  ["the numbers of vi", CODE, eachLine((line, number) => `${spaces(number, 3)} ${line}`)],
  ["ISPF's numbers and banners", [...CARDS, PARTS_SCHEMA], inIspf],
  ["the numbers and prompts of Tandem's EDIT", CODE, (text) => {
    const number = (n: number) => n === 3 ? "    2.1    " : `${spaces(n, 5)}      `;
    return `CURRENT FILE IS $DATA.SRC.STOCK\n*LIST ALL\n${
      eachLine((line, n) => number(n) + line)(text)
    }*`;
  }],
  [
    "a printer's page headings",
    CODE,
    eachLine((line, n) => (n % 4 ? "" : `\fSTOCK   PAGE ${n}\n\n`) + line),
  ],
  ["curled quotes", [TANDEM_SCREEN], (text) => text.replace(/"(.*)"/g, "“$1”")],
  [
    "the assembler's listing",
    [STOCK_MAPSET],
    (text) =>
      "1                          High Level Assembler Option Summary      Page    1\n" +
      "0  Loc  Object Code    Addr1 Addr2  Stmt   Source Statement          HLASM R6.0\n" +
      eachLine((line, number) =>
        /^ {15}/.test(line) ? " ".repeat(41) + line : `${spaces(number, 40)} ${line}` +
          (line.endsWith("X") ? "" : `\n 000000 00${spaces(900, 30)}+ DFHMDF POS=1,INITIAL='no'`)
      )(text),
  ],
  [
    "the compiler's listing",
    [ANSI_SCREEN],
    (text) =>
      "1PP 5655-EC6 IBM Enterprise COBOL for z/OS        Page     2\n" +
      "   LineID  PL SL  ----+-*A-1-B--+----2----+----3----+----4----+----5\n" +
      eachLine((line, number) => `   ${zeros(number, 6)}         ${line.padEnd(81)} 12 BLW=0`)(
        text,
      ),
  ],
];

for (const [way, texts, save] of SAVINGS) {
  Deno.test(`a file with ${way} imports as the clean one does`, () => {
    for (const text of texts) {
      const [saved, clean] = [imported(save(text)), imported(text)];
      assert.equal(clean.forms.length > 0, true);
      assert.deepEqual(saved.forms, clean.forms);
      assert.deepEqual(saved.problems.filter((one) => !one.includes("guessed")), clean.problems);
    }
  });
}

const textsOf = ({ forms }: ReturnType<typeof imported>) =>
  forms[0].items.map((item) => item.text ?? item.kind);

Deno.test("one encoding is guessed for the whole file, and the guess is reported", () => {
  const cases = [
    ["«MARCHÉ»", "windows-1252"],
    ["Payee’s “name”…", "windows-1252"],
    ["Größe für Müller", "windows-1252"],
    ["Größe für Müller", "cp437"],
    ["Código São Paulo não", "cp850"],
    ["Имя клиента", "windows-1251"],
  ];
  for (const [label, encoding] of cases) {
    const result = imported(encoded(`\n${label} ____\n`, encoding));
    assert.deepEqual(textsOf(result), [label, "field"]);
    assert.match(result.problems.join(), new RegExp(`^f:2: warning: .* ${encoding},.*--encoding$`));
  }
});

Deno.test("the lines of DOS are a box", () => {
  const result = imported(encoded("┌────────┐\n│ A ____ │\n└────────┘\n", "cp437"));
  assert.deepEqual(textsOf(result), ["box", "A", "field"]);
});

Deno.test("a named encoding is no guess, and bytes that are not in it are reported", () => {
  for (
    const [name, label] of [["IBM-273", "Größe"], ["1142", "Beløb €"], ["CP1250", "Łódź"], [
      "852",
      "Łódź",
    ]]
  ) {
    const encoding = encodingNamed(name);
    const result = imported(encoded(`${label} ____`, encoding), { encoding });
    assert.deepEqual([textsOf(result), result.problems], [[label, "field"], []]);
  }
  const { problems } = imported(Buffer.from("Café ____", "latin1"), { encoding: "utf-8" });
  assert.match(problems[0], /some bytes are no characters in utf-8/);
  const [refusal] = imported(encoded(STOCK_MAPSET, "cp037"), { encoding: "utf-8" }).problems;
  assert.match(refusal, /the file is not in utf-8; leave out --encoding/);
});
