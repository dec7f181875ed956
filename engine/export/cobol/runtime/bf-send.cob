      * Gathers scripts and text into writes. It fills the gaps of a
      * script, and encodes text for the line.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-SEND.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       COPY bf-line.

      * A write that is full ends before the last command that says
      * where text goes, since a write that starts so does no harm if
      * it has to be sent twice. Failing that, it ends after the last
      * whole script or character.
       01  GATHERED                    PIC X(MAX-REPLY).
       01  GATHERED-SIZE               PIC S9(9) COMP VALUE 0.
       01  BEFORE-ADDRESS              PIC S9(9) COMP VALUE 0.
       01  WHOLE-SIZE                  PIC S9(9) COMP VALUE 0.
       01  WRITE-SIZE                  PIC S9(9) COMP.

       01  SCRIPT-AT                   PIC S9(9) COMP.
       01  SCRIPT-END                  PIC S9(9) COMP.
       01  A-BYTE                      PIC X.
       01  BYTE-VALUE                  PIC S9(9) COMP.
       01  LEAD-BITS                   PIC S9(9) COMP.
       01  LAST-BITS                   PIC S9(9) COMP.
       01  S                           PIC S9(9) COMP.
       01  N                           PIC S9(9) COMP.
      * All three count from zero.
       01  CELL-NO                     PIC S9(9) COMP.
       01  ROW-NO                      PIC S9(9) COMP.
       01  COLUMN-NO                   PIC S9(9) COMP.
       01  DECIMAL-TEXT                PIC ZZ9.

       LINKAGE SECTION.
       COPY bf-send.

       PROCEDURE DIVISION USING BF-SENDING.
       SERVE-REQUEST.
           EVALUATE TRUE
               WHEN BF-SEND-SCRIPT
                   PERFORM RUN-SCRIPT
                   MOVE GATHERED-SIZE TO WHOLE-SIZE
               WHEN BF-SPELL-SCRIPT
                   MOVE 0 TO BF-BYTE-COUNT
                   PERFORM RUN-SCRIPT
               WHEN BF-SEND-TEXT
                   PERFORM PUT-CHARACTER VARYING N FROM 1 BY 1
                       UNTIL N > BF-BYTE-COUNT
               WHEN BF-FLUSH
                   PERFORM WRITE-ALL
           END-EVALUATE
           EXIT PROGRAM.

       RUN-SCRIPT.
           IF BF-SCRIPT > 0
               ADD BF-START (BF-SCRIPT) BF-SIZE (BF-SCRIPT)
                   GIVING SCRIPT-END
               PERFORM OBEY-BYTE
                   VARYING SCRIPT-AT FROM BF-START (BF-SCRIPT) BY 1
                   UNTIL SCRIPT-AT = SCRIPT-END
           END-IF.

       OBEY-BYTE.
           MOVE BF-POOL (SCRIPT-AT:1) TO A-BYTE
           EVALUATE TRUE
               WHEN BF-MARKS-NOTHING (SCRIPT-AT)
                   PERFORM PUT-BYTE
               WHEN BF-MARKS-LOOK (SCRIPT-AT)
                   PERFORM PUT-LOOK
               WHEN BF-MARKS-WRITE (SCRIPT-AT)
                   PERFORM WRITE-ALL
               WHEN BF-MARKS-PAUSE (SCRIPT-AT)
                   PERFORM WRITE-ALL
                   COMPUTE BF-LINE-COUNT =
                       10 * (FUNCTION ORD (A-BYTE) - 1)
                   SET BF-PAUSE-LINE TO TRUE
                   CALL "BFLINE" USING BF-LINE
               WHEN OTHER
                   PERFORM PUT-COORDINATES
           END-EVALUATE.

      * The choices by video may stop short, where they would repeat.
       PUT-LOOK.
           COMPUTE N = FUNCTION ORD (A-BYTE) - 1
           IF BF-COLOR-CHOOSES (BF-CODING-NO N)
               MOVE BF-GAP-COLOR TO S
           ELSE
               MOVE BF-GAP-VIDEO TO S
           END-IF
           COMPUTE S = BF-FIRST-CHOICE (BF-CODING-NO N)
               + FUNCTION MOD (S, BF-CHOICE-COUNT (BF-CODING-NO N))
           PERFORM PUT-STRING.

       PUT-COORDINATES.
           COMPUTE CELL-NO = BF-GAP-COLUMN - 1
               + (BF-GAP-ROW - 1) * BF-PAGE-COLUMNS (BF-CODING-NO)
           EVALUATE TRUE
               WHEN BF-MARKS-CELL-BEFORE (SCRIPT-AT)
                   SUBTRACT 1 FROM CELL-NO
               WHEN BF-MARKS-CELL-AFTER (SCRIPT-AT)
                   ADD BF-GAP-LENGTH TO CELL-NO
           END-EVALUATE
           DIVIDE CELL-NO BY BF-PAGE-COLUMNS (BF-CODING-NO)
               GIVING ROW-NO REMAINDER COLUMN-NO
           COMPUTE BYTE-VALUE = ROW-NO + 1
           PERFORM PUT-COORDINATE
           IF BF-BIAS (BF-CODING-NO) = 0
               MOVE BF-BETWEEN (BF-CODING-NO) TO S
               PERFORM PUT-STRING
           END-IF
           COMPUTE BYTE-VALUE = COLUMN-NO + 1
           PERFORM PUT-COORDINATE.

       PUT-COORDINATE.
           IF BF-BIAS (BF-CODING-NO) = 0
               COMPUTE DECIMAL-TEXT = BYTE-VALUE
               PERFORM VARYING N FROM 1 BY 1 UNTIL N > 3
                   MOVE DECIMAL-TEXT (N:1) TO A-BYTE
                   IF A-BYTE NOT = SPACE
                       PERFORM PUT-BYTE
                   END-IF
               END-PERFORM
           ELSE
               ADD BF-BIAS (BF-CODING-NO) TO BYTE-VALUE
               PERFORM PUT-NUMBERED-BYTE
           END-IF.

       PUT-STRING.
           PERFORM VARYING N FROM 0 BY 1 UNTIL N = BF-SIZE (S)
               MOVE BF-POOL (BF-START (S) + N:1) TO A-BYTE
               PERFORM PUT-BYTE
           END-PERFORM.

      * The record is in ISO 8859-1, whose upper half takes two bytes a
      * character in UTF-8.
       PUT-CHARACTER.
           MOVE BF-BYTES (N:1) TO A-BYTE
           IF BF-SPEAKS-UTF-8 AND A-BYTE > "~"
               COMPUTE BYTE-VALUE = FUNCTION ORD (A-BYTE) - 1
               DIVIDE BYTE-VALUE BY 64
                   GIVING LEAD-BITS REMAINDER LAST-BITS
               COMPUTE BYTE-VALUE = 192 + LEAD-BITS
               PERFORM PUT-NUMBERED-BYTE
               COMPUTE BYTE-VALUE = 128 + LAST-BITS
               PERFORM PUT-NUMBERED-BYTE
           ELSE
               PERFORM PUT-BYTE
           END-IF
           MOVE GATHERED-SIZE TO WHOLE-SIZE.

       PUT-NUMBERED-BYTE.
           MOVE BF-ALL-BYTES (BYTE-VALUE + 1:1) TO A-BYTE
           PERFORM PUT-BYTE.

       PUT-BYTE.
           IF BF-SPELL-SCRIPT
               ADD 1 TO BF-BYTE-COUNT
               MOVE A-BYTE TO BF-BYTES (BF-BYTE-COUNT:1)
           ELSE
               IF GATHERED-SIZE = BF-LONGEST-WRITE
                   PERFORM MAKE-ROOM
               END-IF
               IF A-BYTE = BF-WRITE-AT AND NOT BF-LINE-HAS-BYTES
                   MOVE GATHERED-SIZE TO BEFORE-ADDRESS
               END-IF
               ADD 1 TO GATHERED-SIZE
               MOVE A-BYTE TO GATHERED (GATHERED-SIZE:1)
           END-IF.

       MAKE-ROOM.
           EVALUATE TRUE
               WHEN BEFORE-ADDRESS > 0
                   MOVE BEFORE-ADDRESS TO WRITE-SIZE
               WHEN WHOLE-SIZE > 0
                   MOVE WHOLE-SIZE TO WRITE-SIZE
               WHEN OTHER
                   MOVE GATHERED-SIZE TO WRITE-SIZE
           END-EVALUATE
           PERFORM WRITE-PART.

       WRITE-ALL.
           MOVE GATHERED-SIZE TO WRITE-SIZE
           PERFORM WRITE-PART.

      * If the line has dropped, the next read will say so.
       WRITE-PART.
           IF WRITE-SIZE > 0
               MOVE GATHERED TO BF-LINE-DATA
               MOVE WRITE-SIZE TO BF-LINE-COUNT
               SET BF-WRITE-LINE TO TRUE
               CALL "BFLINE" USING BF-LINE
               MOVE BF-LINE-DATA (WRITE-SIZE + 1:) TO GATHERED
               SUBTRACT WRITE-SIZE FROM GATHERED-SIZE WHOLE-SIZE
               MOVE 0 TO BEFORE-ADDRESS
           END-IF.
       END PROGRAM BF-SEND.
