      * Asks a form once, and then reports the key and the values. With
      * GnuCOBOL the terminal is standard input and output, and the
      * report goes to standard error.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-MAIN.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-line.
       01  BF-LINE-AT                  PIC S9(9) COMP VALUE 1.
       01  BF-VALUE                    PIC X(MAX-TEXT).
       01  BF-VALUE-AT                 PIC S9(9) COMP.
       01  BF-CODE                     PIC S9(9) COMP.
       01  BF-LEAD-BITS                PIC S9(9) COMP.
       01  BF-LAST-BITS                PIC S9(9) COMP.
       01  BF-ROW                      PIC S9(9) COMP.
       01  BF-INDEX                    PIC Z(4)9.
       REPLACE OFF.
      * THE FORM'S DATA

       PROCEDURE DIVISION.
      * THE FORM'S PARAGRAPH

       BF-GIVE-UP.
           MOVE "the line to the terminal dropped" TO BF-LINE-DATA
           MOVE 32 TO BF-LINE-COUNT
           SET BF-FAIL TO TRUE
           CALL "BFLINE" USING BF-LINE.

      * The report counts rows from zero.
       BF-ADD-INDEX.
           COMPUTE BF-INDEX = BF-ROW - 1
           MOVE 1 TO BF-VALUE-AT
           INSPECT BF-INDEX TALLYING BF-VALUE-AT FOR LEADING SPACES
           STRING "[" BF-INDEX (BF-VALUE-AT:) "]" DELIMITED BY SIZE
               INTO BF-LINE-DATA WITH POINTER BF-LINE-AT.

       BF-REPORT-NUMBER.
           MOVE 1 TO BF-VALUE-AT
           INSPECT BF-VALUE (1:24)
               TALLYING BF-VALUE-AT FOR LEADING SPACES
           PERFORM BF-REPORT-REST.

       BF-REPORT-TEXT.
           MOVE 1 TO BF-VALUE-AT
           PERFORM BF-REPORT-REST.

       BF-REPORT-REST.
           STRING "=" DELIMITED BY SIZE
               INTO BF-LINE-DATA WITH POINTER BF-LINE-AT
           PERFORM BF-ADD-CHARACTER
               UNTIL BF-VALUE (BF-VALUE-AT:) = SPACES
           COMPUTE BF-LINE-COUNT = BF-LINE-AT - 1
           MOVE 1 TO BF-LINE-AT
           SET BF-REPORT TO TRUE
           CALL "BFLINE" USING BF-LINE.

      * The record is in ISO 8859-1, and the report in UTF-8.
       BF-ADD-CHARACTER.
           COMPUTE BF-CODE = FUNCTION ORD (BF-VALUE (BF-VALUE-AT:1)) - 1
           IF BF-CODE >= 128
               DIVIDE BF-CODE BY 64
                   GIVING BF-LEAD-BITS REMAINDER BF-LAST-BITS
               COMPUTE BF-CODE = 192 + BF-LEAD-BITS
               PERFORM BF-ADD-BYTE
               COMPUTE BF-CODE = 128 + BF-LAST-BITS
           END-IF
           PERFORM BF-ADD-BYTE
           ADD 1 TO BF-VALUE-AT.

       BF-ADD-BYTE.
           STRING FUNCTION CHAR (BF-CODE + 1) DELIMITED BY SIZE
               INTO BF-LINE-DATA WITH POINTER BF-LINE-AT.
       END PROGRAM BF-MAIN.
