      * A field's value as the text on the screen, and back. bf-text.cpy
      * lists the requests.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-CONVERT.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       01  F                           PIC S9(9) COMP.
       01  WANTED                      PIC X.

      * The text in hand. Trimming moves its two ends inwards.
       01  DRAFT                       PIC X(MAX-TEXT).
       01  FIRST-AT                    PIC S9(9) COMP.
       01  LAST-AT                     PIC S9(9) COMP.
       01  DRAFT-SIZE                  PIC S9(9) COMP.
       01  SPARE                       PIC X(MAX-TEXT).
       01  PADDING-CHARACTER           PIC X.
       01  GAP                         PIC S9(9) COMP.
       01  S                           PIC S9(9) COMP.

       LINKAGE SECTION.
       COPY bf-text.

       PROCEDURE DIVISION USING BF-CONVERSION.
       CONVERT-TEXT.
           MOVE BF-FIELD-NO TO F
           MOVE BF-CONVERSION-WANTED TO WANTED
           SET BF-WELL-FORMED TO TRUE
           EVALUATE TRUE
               WHEN BF-SHOW-VALUE
                   PERFORM SHOW-VALUE
               WHEN BF-READ-TEXT
                   PERFORM READ-TEXT
               WHEN BF-TIDY-TEXT
                   PERFORM READ-TEXT
                   PERFORM TIDY-TEXT
               WHEN BF-TYPE-CHARACTER
                   PERFORM TYPE-CHARACTER
           END-EVALUATE
           MOVE WANTED TO BF-CONVERSION-WANTED
           EXIT PROGRAM.

      * A value that does not fit its format shows as ###, and never as
      * another value.
       SHOW-VALUE.
           MOVE BF-VALUE TO DRAFT
           EVALUATE TRUE
               WHEN BF-VALUE = SPACES
                   CONTINUE
               WHEN BF-IS-PLAIN (F)
                   PERFORM DROP-INDENT
                   PERFORM ADD-ZEROS
               WHEN OTHER
                   PERFORM APPLY-FORMAT
                   MOVE BF-TEXT TO DRAFT
                   IF BF-MALFORMED
                       MOVE ALL "#" TO DRAFT
                   END-IF
           END-EVALUATE
           PERFORM LAY-OUT.

       READ-TEXT.
           PERFORM TAKE-CONTENT
           IF BF-IS-PLAIN (F) OR BF-CONTENT-SIZE = 0
               PERFORM ADD-ZEROS
               MOVE DRAFT TO BF-VALUE
           ELSE
               PERFORM APPLY-FORMAT
               IF BF-MALFORMED
                   MOVE BF-CONTENT TO BF-VALUE
               END-IF
           END-IF.

      * A malformed entry stays as it was typed. So does a zero that the
      * picture would blank, or it would read as no entry.
       TIDY-TEXT.
           IF NOT BF-IS-PLAIN (F) AND BF-CONTENT-SIZE > 0
                   AND BF-WELL-FORMED
               SET BF-SHOW-VALUE TO TRUE
               PERFORM APPLY-FORMAT
               IF BF-TEXT NOT = SPACES
                   MOVE BF-TEXT TO DRAFT
               END-IF
           END-IF
           PERFORM LAY-OUT.

       TYPE-CHARACTER.
           IF BF-IS-DATE (F) OR BF-IS-MASKED (F)
               CALL "BF-MASK" USING BF-CONVERSION
           ELSE
               MOVE BF-VALUE TO BF-TEXT
               MOVE 1 TO BF-CONTENT-SIZE
           END-IF.

       APPLY-FORMAT.
           EVALUATE TRUE
               WHEN BF-IS-PICTURE (F)
                   CALL "BF-PICTURE" USING BF-CONVERSION
               WHEN BF-IS-DATE (F)
                   CALL "BF-DATE" USING BF-CONVERSION
               WHEN BF-IS-MASKED (F)
                   CALL "BF-MASK" USING BF-CONVERSION
           END-EVALUATE.

      * Leading spaces count only where they could be meant.
       TAKE-CONTENT.
           MOVE BF-TEXT TO DRAFT
           MOVE BF-FILL (F) TO PADDING-CHARACTER
           PERFORM TRIM-END
           IF BF-IS-TRIMMED (F)
                   OR (DRAFT (1:1) = BF-FILL (F) AND NOT = SPACE)
               PERFORM TRIM-START
           END-IF
           PERFORM KEEP-TRIMMED
           PERFORM UPSHIFT
           MOVE DRAFT TO BF-CONTENT
           MOVE DRAFT-SIZE TO BF-CONTENT-SIZE.

       DROP-INDENT.
           MOVE SPACE TO PADDING-CHARACTER
           PERFORM TRIM-END
           IF BF-IS-RIGHT-JUSTIFIED (F) OR BF-IS-ZERO-FILLED (F)
               PERFORM TRIM-START
           END-IF
           PERFORM KEEP-TRIMMED.

       TRIM-END.
           MOVE 1 TO FIRST-AT
           MOVE BF-LENGTH (F) TO LAST-AT
           PERFORM UNTIL LAST-AT = 0 OR (DRAFT (LAST-AT:1) NOT = SPACE
                   AND NOT = PADDING-CHARACTER)
               SUBTRACT 1 FROM LAST-AT
           END-PERFORM.

       TRIM-START.
           PERFORM UNTIL FIRST-AT > LAST-AT OR (DRAFT (FIRST-AT:1)
                   NOT = SPACE AND NOT = PADDING-CHARACTER)
               ADD 1 TO FIRST-AT
           END-PERFORM.

       KEEP-TRIMMED.
           COMPUTE DRAFT-SIZE = LAST-AT - FIRST-AT + 1
           MOVE SPACES TO SPARE
           IF DRAFT-SIZE > 0
               MOVE DRAFT (FIRST-AT:DRAFT-SIZE) TO SPARE
           END-IF
           MOVE SPARE TO DRAFT.

      * A sign stays in front of the zeros.
       ADD-ZEROS.
           IF BF-IS-ZERO-FILLED (F) AND DRAFT-SIZE > 0
               MOVE ZERO TO PADDING-CHARACTER
               PERFORM PAD-START
               IF GAP > 0 AND (SPARE (1:1) = "+" OR "-")
                   MOVE SPARE (1:1) TO DRAFT (1:1)
                   MOVE ZERO TO DRAFT (GAP + 1:1)
               END-IF
           END-IF.

       PAD-START.
           COMPUTE GAP = BF-LENGTH (F) - DRAFT-SIZE
           MOVE DRAFT TO SPARE
           MOVE SPARE TO DRAFT (GAP + 1:)
           PERFORM VARYING S FROM 1 BY 1 UNTIL S > GAP
               MOVE PADDING-CHARACTER TO DRAFT (S:1)
           END-PERFORM.

       UPSHIFT.
           IF BF-IS-UPSHIFTED (F)
               MOVE FUNCTION UPPER-CASE (DRAFT) TO DRAFT
               MOVE BF-OTHER-LETTERS (F) TO S
               IF S > 0
                   INSPECT DRAFT
                       CONVERTING BF-POOL (BF-START (S):BF-SIZE (S))
                       TO BF-POOL (BF-START (S + 1):BF-SIZE (S))
               END-IF
           END-IF.

      * Gives the text all the field's cells, in characters that the
      * terminal has.
       LAY-OUT.
           PERFORM UPSHIFT
           INSPECT DRAFT (1:BF-LENGTH (F))
               CONVERTING BF-ALL-BYTES TO BF-SHOWN-BYTES
           MOVE SPACE TO PADDING-CHARACTER
           PERFORM TRIM-END
           PERFORM KEEP-TRIMMED
           MOVE BF-FILL (F) TO PADDING-CHARACTER
           IF BF-IS-RIGHT-JUSTIFIED (F)
               PERFORM PAD-START
           ELSE
               INSPECT DRAFT (DRAFT-SIZE + 1:)
                   REPLACING CHARACTERS BY PADDING-CHARACTER
           END-IF
           MOVE DRAFT (1:BF-LENGTH (F)) TO BF-TEXT.
       END PROGRAM BF-CONVERT.
