/** `bf-model.cob`: the terminal's table, which all the forms share, and the way to take an entry. */
import { PASTE_MARKS } from "../../terminals/character_mode.ts";
import type { Conversation } from "../../terminals/conversation.ts";
import type { GapCoding } from "../../terminals/gaps.ts";
import { fitText, isLatin1 } from "../../text/cells.ts";
import { plainText } from "../comments.ts";
import type { Plan } from "../plan.ts";
import { charactersOf } from "../rule_data.ts";
import type { ExportedFile } from "../target.ts";
import { Cards, characterSet, text } from "./cards.ts";
import { code, comment } from "./format.ts";
import { KEY_SIZE } from "./record.ts";
import { cobolFile, dataEntry, type Lines, paragraph, programHeading } from "./syntax.ts";

export class ModelProgram {
  readonly file: ExportedFile;
  readonly cards: Cards;
  codeCount = 0;

  constructor(private readonly plan: Plan) {
    this.cards = new Cards(plan);
    this.#writeLine();
    plan.modes.forEach(({ enter, leave }, i) => {
      this.cards.comment(`Mode ${i + 1}: how a form sets the terminal up, and how it is put back.`);
      this.cards.script("MODE", enter);
      this.cards.script("", leave);
    });
    plan.keyboards.forEach((input, i) => this.#writeKeyboard(input, i + 1));
    plan.gapCodings.forEach((coding, i) => this.#writeCoding(coding, i + 1));
    this.file = cobolFile(
      "bf-model.cob",
      [`What the ${plan.model.title} is sent, and sends. bf-load.cob tells how to read the table.`],
      programHeading("BF-MODEL"),
      [
        ...code(0, "DATA DIVISION."),
        ...code(0, "WORKING-STORAGE SECTION."),
        ...dataEntry(0, "TERMINAL-TABLE"),
        ...this.cards.finish(),
      ],
      procedure("BF-MODEL", "LOAD-TABLE", code(1, 'CALL "BF-LOAD" USING TERMINAL-TABLE')),
      ...entryProgram(plan),
    );
  }

  #writeLine(): void {
    const { cards, plan: { encoding, maxWrite, framing, carries } } = this;
    cards.clause("TERMINAL", encoding.toUpperCase());
    cards.clause("LONGEST-WRITE", maxWrite);
    if (framing) cards.clause("RECORDS", text(framing.writeAt));
    const upperHalf = charactersOf(isLatin1).replace(/[ -~]/g, "");
    const all = Array.from({ length: 96 }, (_, i) => String.fromCharCode(0xa0 + i));
    const shown = all.map((one) => upperHalf.includes(one) ? fitText(one, carries)[0] ?? "?" : " ");
    cards.comment("What shows for each character of the upper half of ISO 8859-1.");
    cards.clause(
      "SHOWS",
      shown.join("") === all.join("") ? characterSet(all.join("")) : text(shown.join("")),
    );
  }

  #writeKeyboard(input: Conversation["input"], number: number): void {
    const { cards } = this;
    const edits = input.kind === "block" ? [] : [
      ...input.editKeys,
      { action: "start paste", bytes: PASTE_MARKS.start },
      { action: "end paste", bytes: PASTE_MARKS.end },
    ];
    cards.comment(`Keyboard ${number}: each key's name, and what it sends.`);
    cards.clause("KEYBOARD");
    for (const { action, bytes } of edits) cards.clause("EDIT", text(action), text(bytes));
    for (const { key, bytes } of input.keys) {
      cards.clause("KEY", text(plainText(key).slice(0, KEY_SIZE)), text(bytes));
    }
    this.codeCount += edits.length + input.keys.length;
  }

  #writeCoding({ columns, coordinates, looks }: GapCoding, number: number): void {
    const { cards } = this;
    cards.comment(`Coding ${number}: the page's width, and how a row and a column are written.`);
    cards.clause("CODING", columns);
    if (coordinates.kind === "biased") cards.clause("BIASED", coordinates.bias);
    else cards.clause("DECIMAL", text(coordinates.between));
    looks.forEach(({ name, by, choices }, i) => {
      cards.comment(
        `<LOOK ${i + 1}>: ${name}, for each ${by === "video" ? "sum of videos" : "colour"} from 0.`,
      );
      cards.clause(`BY-${by.toUpperCase()}`, ...withoutRepeats(choices).map(text));
    });
  }
}

/** The runtime goes round a list that is too short. */
function withoutRepeats(choices: readonly string[]): readonly string[] {
  const period = choices.findIndex((_, last) =>
    choices.every((one, i) => one === choices[i % (last + 1)])
  );
  return choices.slice(0, period + 1);
}

function procedure(program: string, name: string, statements: Lines): Lines {
  return [
    ...code(0, "PROCEDURE DIVISION."),
    ...paragraph(name, [...statements, ...code(1, "EXIT PROGRAM")]),
    ...code(0, `END PROGRAM ${program}.`),
  ];
}

/** It names only the programs that this export has. */
function entryProgram({ hasBlocks, hasEditor }: Plan): Lines[] {
  const heading = [
    ...comment(0, "Shows the form in hand, and takes one entry."),
    ...programHeading("BF-TAKE-ENTRY"),
  ];
  if (!hasBlocks || !hasEditor) {
    const call = code(1, `CALL "${hasEditor ? "BF-EDITOR" : "BF-BLOCK"}"`);
    return [heading, procedure("BF-TAKE-ENTRY", "TAKE-ENTRY", call)];
  }
  const data = ["DATA DIVISION.", "WORKING-STORAGE SECTION.", "COPY bf-limits.", "COPY bf-form."];
  const choice = [
    ...code(1, "IF BF-HOST-EDITS"),
    ...code(2, 'CALL "BF-EDITOR"'),
    ...code(1, "ELSE"),
    ...code(2, 'CALL "BF-BLOCK"'),
    ...code(1, "END-IF"),
  ];
  return [
    heading,
    data.flatMap((line) => code(0, line)),
    procedure("BF-TAKE-ENTRY", "TAKE-ENTRY", choice),
  ];
}
