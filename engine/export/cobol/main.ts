/** The program that `--main` adds. */
import { type File, utf8 } from "./old_c/syntax.ts";
import { MAIN_PURPOSE, reportedName } from "../main_program.ts";
import { type Plan, recordOrder } from "../plan.ts";
import { fieldOffsets } from "./copybook.ts";
import { code } from "./format.ts";
import type { NamedForm } from "./naming.ts";
import { cobolFile, literal, paragraph, verbatim } from "./syntax.ts";

const REPORT_ASCII = `
       BF-REPORT-VALUE.
           IF BF-VALUE NOT = SPACES
               DISPLAY FUNCTION TRIM (BF-VALUE TRAILING)
                   UPON SYSERR WITH NO ADVANCING
           END-IF
           DISPLAY X"0A" UPON SYSERR WITH NO ADVANCING.
`;

const REPORT_LATIN_1 = `
      * The record is in ISO 8859-1, and the report in UTF-8.
       BF-REPORT-VALUE.
           PERFORM VARYING BF-COLUMN FROM 1 BY 1
               UNTIL BF-COLUMN > LENGTH OF BF-VALUE
               OR BF-VALUE (BF-COLUMN:) = SPACES
               COMPUTE BF-CODE =
                   FUNCTION ORD (BF-VALUE (BF-COLUMN:1)) - 1
               IF BF-CODE >= 128
                   DIVIDE BF-CODE BY 64 GIVING BF-LEAD REMAINDER BF-CODE
                   ADD 128 TO BF-CODE
                   DISPLAY FUNCTION CHAR (192 + BF-LEAD + 1)
                       UPON SYSERR WITH NO ADVANCING
               END-IF
               DISPLAY FUNCTION CHAR (BF-CODE + 1)
                   UPON SYSERR WITH NO ADVANCING
           END-PERFORM
           DISPLAY X"0A" UPON SYSERR WITH NO ADVANCING.
`;

const LATIN_1_DATA = `
       01  BF-COLUMN PIC 9(5).
       01  BF-CODE PIC 999.
       01  BF-LEAD PIC 999.
`;

export function mainProgram({ encoding }: Plan, named: NamedForm): File {
  const { stem, program, names, members, layout } = named;
  const reports = recordOrder(layout).flatMap((slot) => [
    ...code(1, `DISPLAY ${literal(utf8(`${reportedName(slot)}=`))} UPON SYSERR WITH NO ADVANCING`),
    ...code(
      1,
      `MOVE ${members.get(slot.field)}${
        slot.field.repeat ? ` (${slot.copy + 1})` : ""
      } TO BF-VALUE`,
    ),
    ...code(1, "PERFORM BF-REPORT-VALUE"),
  ]);
  const procedure = paragraph("BF-ASK-ONCE", [
    ...code(1, `CALL "${program}" USING ${names.record}`),
    ...code(1, 'CALL "BF-CLOSE"'),
    ...code(1, `IF ${names.dropped}`),
    ...code(2, 'DISPLAY "the line to the terminal dropped" UPON SYSERR'),
    ...code(2, "STOP RUN RETURNING 1"),
    ...code(1, "END-IF"),
    ...code(1, `DISPLAY "key=" FUNCTION TRIM (${names.key}) UPON SYSERR`),
    ...reports,
    ...code(1, "STOP RUN"),
  ]);
  return cobolFile(
    "main.cob",
    [MAIN_PURPOSE],
    [...code(0, "IDENTIFICATION DIVISION."), ...code(0, "PROGRAM-ID. BF-MAIN.")],
    [
      ...code(0, "DATA DIVISION."),
      ...code(0, "WORKING-STORAGE SECTION."),
      ...code(0, `COPY "${stem}.cpy".`),
      ...code(0, `01  BF-VALUE PIC X(${fieldOffsets(named).size}).`),
      ...encoding === "ascii" ? [] : verbatim(LATIN_1_DATA),
    ],
    [...code(0, "PROCEDURE DIVISION."), ...procedure],
    verbatim(encoding === "ascii" ? REPORT_ASCII : REPORT_LATIN_1),
  );
}
