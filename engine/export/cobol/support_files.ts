/** What all the subprograms of an export share: copybooks, the terminal's modes, and some C. */
import { lineFiles, tableFiles } from "./old_c/support_files.ts";
import { cFile, type File, type Lines } from "./old_c/syntax.ts";
import type { Plan } from "../plan.ts";
import { evaluate } from "./checks.ts";
import { code } from "./format.ts";
import { blockData, blockParagraphs, FIELD_READERS } from "./support/block.ts";
import { bridgeHeader, bridgeSource } from "./support/bridge.ts";
import { COMMON_DATA, RULES, rulesData } from "./support/rules.ts";
import { cobolFile, paragraph, Scripts, verbatim } from "./syntax.ts";

const MODES_DATA = `
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-SET-MODE.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY "bf-common.cpy".

      * Zero is the terminal as it was found, with the line closed.
       01  BF-MODE PIC 9(4) VALUE 0.
`;

const MODES_PROCEDURE = `
       PROCEDURE DIVISION.
       BF-CHANGE-MODE.
           IF BF-WANTED-MODE NOT = BF-MODE
               PERFORM BF-LEAVE-MODE
           END-IF
           IF BF-WANTED-MODE = 0
               CALL "bf_disconnect"
           ELSE
               CALL "bf_connect"
           END-IF
           IF BF-WANTED-MODE NOT = BF-MODE OR BF-SCREEN-IS-IN-DOUBT
               MOVE BF-WANTED-MODE TO BF-MODE
               PERFORM BF-ENTER-MODE
           END-IF
           MOVE SPACES TO BF-FORM-ON-SHOW
           MOVE ZERO TO RETURN-CODE
           GOBACK.
`;

const CLOSE = `
       END PROGRAM BF-SET-MODE.

      * Puts the terminal back as a user of its command line wants it.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-CLOSE.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY "bf-common.cpy".

       PROCEDURE DIVISION.
           MOVE 0 TO BF-WANTED-MODE
           CALL "BF-SET-MODE"
           GOBACK.
       END PROGRAM BF-CLOSE.
`;

export function supportFiles(plan: Plan): File[] {
  const copybook = (name: string, purpose: string, template: string): File =>
    cobolFile(`bf-${name}.cpy`, [purpose], verbatim(template));
  const grammars = new Set(
    plan.forms.flatMap(({ conversation: { input } }) =>
      input.kind === "block" ? [input.reply.kind] : []
    ),
  );
  const bridge = "The calls by which COBOL reaches the terminal.";
  return [
    modesProgram(plan),
    copybook("common", "What every program of the export needs.", COMMON_DATA),
    copybook("rules-data", "The working storage of bf-rules.cpy.", rulesData(plan)),
    copybook("rules", "Checks every rule, whatever the terminal did.", RULES),
    ...!plan.hasBlocks ? [] : [
      copybook("block-data", "The working storage of bf-block.cpy.", blockData(plan)),
      copybook("block", "Shows the values, then reads a key and the reply.", blockParagraphs(plan)),
    ],
    ...[...grammars].map((kind) => copybook(kind, "Takes a reply's fields.", FIELD_READERS[kind])),
    cFile("bf_cobol.h", [bridge], bridgeHeader(plan)),
    cFile("bf_cobol.c", [bridge], bridgeSource(plan)),
    ...plan.hasEditor ? tableFiles(plan, "editor") : [],
    ...lineFiles(plan),
  ];
}

function modesProgram({ model, modes, maxWrite }: Plan): File {
  const scripts = new Scripts(maxWrite);
  const change = (way: "enter" | "leave"): Lines => {
    const name = `BF-${way.toUpperCase()}`;
    const cases = modes.flatMap((mode, i) => {
      const statements = scripts.send(3, `${name}-${i + 1}`, mode[way]);
      return statements.length > 0 ? [...code(2, `WHEN ${i + 1}`), ...statements] : [];
    });
    return paragraph(`${name}-MODE`, evaluate("BF-MODE", cases));
  };
  const paragraphs = [change("enter"), change("leave")];
  return cobolFile(
    "bf-modes.cob",
    [`Sets the ${model.title} up for a form, and puts it back.`],
    verbatim(MODES_DATA),
    ...scripts.data,
    verbatim(MODES_PROCEDURE),
    ...paragraphs,
    verbatim(CLOSE),
  );
}
