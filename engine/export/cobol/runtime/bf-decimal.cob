      * Reads a number as people write it: -1,234.50 or 1234.5-. A comma
      * stands only between groups of three, so 12,50 is no number.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-DECIMAL.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
      * The digits stand from FIRST-AT to LAST-AT. Without a point,
      * POINT-AT is the place after them.
       01  FIRST-AT                    PIC S9(9) COMP.
       01  LAST-AT                     PIC S9(9) COMP.
       01  POINT-AT                    PIC S9(9) COMP.
       01  NEXT-AT                     PIC S9(9) COMP.
       01  COMMAS                      PIC S9(9) COMP.
       01  ONE-CHARACTER               PIC X.

       LINKAGE SECTION.
       01  NUMBER-TEXT                 PIC X(MAX-TEXT).
       COPY bf-number.

       PROCEDURE DIVISION USING NUMBER-TEXT BF-NUMBER.
       READ-NUMBER.
           INITIALIZE BF-NUMBER
           SET BF-IS-POSITIVE TO TRUE
           MOVE 1 TO FIRST-AT
           MOVE MAX-TEXT TO LAST-AT
           PERFORM SKIP-SPACES
           PERFORM TAKE-SIGN
           PERFORM SKIP-SPACES
           IF FIRST-AT > LAST-AT
               SET BF-IS-NO-NUMBER TO TRUE
           ELSE
               PERFORM TAKE-WHOLE
               PERFORM TAKE-FRACTION
           END-IF
           IF BF-IS-NEGATIVE AND BF-WHOLE-SIZE + BF-FRACTION-SIZE = 0
               SET BF-IS-POSITIVE TO TRUE
           END-IF
           EXIT PROGRAM.

       SKIP-SPACES.
           PERFORM UNTIL FIRST-AT > LAST-AT
                   OR NUMBER-TEXT (LAST-AT:1) NOT = SPACE
               SUBTRACT 1 FROM LAST-AT
           END-PERFORM
           PERFORM UNTIL FIRST-AT > LAST-AT
                   OR NUMBER-TEXT (FIRST-AT:1) NOT = SPACE
               ADD 1 TO FIRST-AT
           END-PERFORM.

       TAKE-SIGN.
           EVALUATE TRUE
               WHEN FIRST-AT > LAST-AT
                   CONTINUE
               WHEN NUMBER-TEXT (FIRST-AT:1) = "+" OR "-"
                   MOVE NUMBER-TEXT (FIRST-AT:1) TO BF-NUMBER-STATE
                   ADD 1 TO FIRST-AT
               WHEN NUMBER-TEXT (LAST-AT:1) = "+" OR "-"
                   MOVE NUMBER-TEXT (LAST-AT:1) TO BF-NUMBER-STATE
                   SUBTRACT 1 FROM LAST-AT
           END-EVALUATE.

       TAKE-WHOLE.
           MOVE 0 TO COMMAS
           PERFORM VARYING POINT-AT FROM FIRST-AT BY 1
                   UNTIL POINT-AT > LAST-AT
                   OR NUMBER-TEXT (POINT-AT:1) = "."
               INSPECT NUMBER-TEXT (POINT-AT:1)
                   TALLYING COMMAS FOR ALL ","
           END-PERFORM
           IF (COMMAS > 0 AND NUMBER-TEXT (FIRST-AT:1) < "1")
                   OR (POINT-AT = FIRST-AT AND POINT-AT = LAST-AT)
               SET BF-IS-NO-NUMBER TO TRUE
           END-IF
           PERFORM TAKE-WHOLE-DIGIT VARYING NEXT-AT FROM FIRST-AT BY 1
               UNTIL NEXT-AT = POINT-AT.

       TAKE-WHOLE-DIGIT.
           MOVE NUMBER-TEXT (NEXT-AT:1) TO ONE-CHARACTER
           EVALUATE TRUE
               WHEN COMMAS > 0
                       AND FUNCTION MOD (POINT-AT - NEXT-AT, 4) = 0
                   IF ONE-CHARACTER NOT = ","
                       SET BF-IS-NO-NUMBER TO TRUE
                   END-IF
               WHEN ONE-CHARACTER IS NOT NUMERIC
                   SET BF-IS-NO-NUMBER TO TRUE
               WHEN ONE-CHARACTER NOT = "0" OR BF-WHOLE-SIZE > 0
                   ADD 1 TO BF-WHOLE-SIZE
                   MOVE ONE-CHARACTER TO BF-WHOLE (BF-WHOLE-SIZE:1)
           END-EVALUATE.

       TAKE-FRACTION.
           IF POINT-AT < LAST-AT
               COMPUTE BF-DECIMALS-WRITTEN = LAST-AT - POINT-AT
               IF NUMBER-TEXT (POINT-AT + 1:BF-DECIMALS-WRITTEN)
                       IS NOT NUMERIC
                   SET BF-IS-NO-NUMBER TO TRUE
               END-IF
               PERFORM UNTIL NUMBER-TEXT (LAST-AT:1) NOT = "0"
                   SUBTRACT 1 FROM LAST-AT
               END-PERFORM
           END-IF
           IF POINT-AT < LAST-AT
               COMPUTE BF-FRACTION-SIZE = LAST-AT - POINT-AT
               MOVE NUMBER-TEXT (POINT-AT + 1:BF-FRACTION-SIZE)
                   TO BF-FRACTION
           END-IF.
       END PROGRAM BF-DECIMAL.
