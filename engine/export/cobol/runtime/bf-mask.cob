      * A value through a mask such as (999) 999-9999, and back. It also
      * supplies the fixed characters of a mask or a date as one types.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-MASK.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.

      * The shape has 9, A or X in each place to fill, and a space where
      * FIXED-TEXT shows.
       01  FIXED-TEXT                  PIC X(MAX-TEXT).
       01  SHAPE                       PIC X(MAX-TEXT).
       01  PUNCTUATION                 PIC S9(9) COMP.
       01  LETTERS                     PIC S9(9) COMP.
       01  WIDTH-IN-CELLS              PIC S9(9) COMP.
       01  CELL-NO                     PIC S9(9) COMP.
       01  FIRST-CELL                  PIC S9(9) COMP.
       01  VALUE-AT                    PIC S9(9) COMP.
       01  TYPED-AT                    PIC S9(9) COMP.
       01  FOUND                       PIC S9(9) COMP.

      * What TRY-CHARACTER makes of ONE-CHARACTER in a cell.
       01  ONE-CHARACTER               PIC X.
       01  VERDICT                     PIC X.
           88  CELL-TAKES-IT           VALUE "T".
      *    It stands for other fixed text, as in 555-010-0199.
           88  IT-IS-STRAY             VALUE "S".
           88  CELL-REFUSES-IT         VALUE "R".

       LINKAGE SECTION.
       COPY bf-text.

       PROCEDURE DIVISION USING BF-CONVERSION.
       CONVERT-BY-MASK.
           MOVE BF-LENGTH (BF-FIELD-NO) TO WIDTH-IN-CELLS
           MOVE BF-FORMAT-STRING (BF-FIELD-NO) TO FOUND
           MOVE BF-POOL (BF-START (FOUND):WIDTH-IN-CELLS) TO FIXED-TEXT
           MOVE BF-POOL (BF-START (FOUND + 1):WIDTH-IN-CELLS) TO SHAPE
           COMPUTE PUNCTUATION = FOUND + 2
           COMPUTE LETTERS = FOUND + 3
           SET BF-WELL-FORMED TO TRUE
           EVALUATE TRUE
               WHEN BF-SHOW-VALUE
                   PERFORM SHOW-VALUE
               WHEN BF-TYPE-CHARACTER
                   PERFORM SUPPLY-FIXED-TEXT
               WHEN OTHER
                   PERFORM READ-CONTENT
           END-EVALUATE
           EXIT PROGRAM.

       SHOW-VALUE.
           MOVE FIXED-TEXT TO BF-TEXT
           MOVE 1 TO VALUE-AT
           PERFORM VARYING CELL-NO FROM 1 BY 1
                   UNTIL CELL-NO > WIDTH-IN-CELLS
               IF SHAPE (CELL-NO:1) NOT = SPACE
                   MOVE BF-VALUE (VALUE-AT:1)
                       TO ONE-CHARACTER BF-TEXT (CELL-NO:1)
                   PERFORM FILL-PLACE
               END-IF
           END-PERFORM.

       FILL-PLACE.
           PERFORM TRY-CHARACTER
           IF NOT CELL-TAKES-IT
               SET BF-MALFORMED TO TRUE
           END-IF
           ADD 1 TO VALUE-AT.

      * A character that matches the next fixed one is that one, and
      * never fills a place.
       READ-CONTENT.
           MOVE SPACES TO BF-VALUE
           MOVE 1 TO CELL-NO VALUE-AT TYPED-AT
           PERFORM UNTIL SHAPE (CELL-NO:) = SPACES OR BF-MALFORMED
               MOVE CELL-NO TO FIRST-CELL
               PERFORM UNTIL TYPED-AT > 1
                       OR SHAPE (CELL-NO:1) NOT = SPACE
                       OR FIXED-TEXT (CELL-NO:1) NOT = SPACE
                   ADD 1 TO CELL-NO
               END-PERFORM
               PERFORM PASS-FIXED-TEXT
               PERFORM FIND-PLACE
               PERFORM TRY-TYPED
               PERFORM UNTIL CELL-NO = FIRST-CELL OR NOT IT-IS-STRAY
                   ADD 1 TO TYPED-AT
                   PERFORM TRY-TYPED
               END-PERFORM
               MOVE ONE-CHARACTER TO BF-VALUE (VALUE-AT:1)
               PERFORM FILL-PLACE
               ADD 1 TO CELL-NO TYPED-AT
           END-PERFORM
           PERFORM PASS-FIXED-TEXT
           IF TYPED-AT NOT = BF-CONTENT-SIZE + 1
               SET BF-MALFORMED TO TRUE
           END-IF.

       PASS-FIXED-TEXT.
           PERFORM TRY-TYPED
           PERFORM UNTIL SHAPE (CELL-NO:1) NOT = SPACE
                   OR NOT CELL-TAKES-IT
               ADD 1 TO CELL-NO TYPED-AT
               PERFORM TRY-TYPED
           END-PERFORM.

       FIND-PLACE.
           PERFORM UNTIL CELL-NO > WIDTH-IN-CELLS
                   OR SHAPE (CELL-NO:1) NOT = SPACE
               ADD 1 TO CELL-NO
           END-PERFORM.

       TRY-TYPED.
           MOVE BF-CONTENT (TYPED-AT:1) TO ONE-CHARACTER
           PERFORM TRY-CHARACTER
           IF TYPED-AT > BF-CONTENT-SIZE
               SET CELL-REFUSES-IT TO TRUE
           END-IF.

      * 5 after (555 writes ") 5". Once the text has left the format, as
      * 1/ leaves DD/MM/YYYY, nothing is supplied.
       SUPPLY-FIXED-TEXT.
           SET CELL-TAKES-IT TO TRUE
           PERFORM VARYING CELL-NO FROM 1 BY 1
                   UNTIL CELL-NO > BF-CONTENT-SIZE OR NOT CELL-TAKES-IT
               MOVE BF-TEXT (CELL-NO:1) TO ONE-CHARACTER
               PERFORM TRY-CHARACTER
           END-PERFORM
           MOVE BF-VALUE (1:1) TO ONE-CHARACTER BF-TEXT
           MOVE 1 TO BF-CONTENT-SIZE
           IF CELL-TAKES-IT AND SHAPE (CELL-NO:1) = SPACE
               PERFORM TRY-CHARACTER
               IF NOT CELL-TAKES-IT AND SHAPE (CELL-NO:) NOT = SPACES
                   PERFORM SUPPLY-UP-TO-PLACE
               END-IF
           END-IF.

       SUPPLY-UP-TO-PLACE.
           MOVE CELL-NO TO FIRST-CELL
           PERFORM FIND-PLACE
           PERFORM TRY-CHARACTER
           IF NOT CELL-REFUSES-IT
               COMPUTE BF-CONTENT-SIZE = CELL-NO - FIRST-CELL
               MOVE FIXED-TEXT (FIRST-CELL:BF-CONTENT-SIZE) TO BF-TEXT
           END-IF
           IF CELL-TAKES-IT
               ADD 1 TO BF-CONTENT-SIZE
               MOVE ONE-CHARACTER TO BF-TEXT (BF-CONTENT-SIZE:1)
           END-IF.

       TRY-CHARACTER.
           MOVE 0 TO FOUND
           INSPECT BF-POOL (BF-START (LETTERS):BF-SIZE (LETTERS))
               TALLYING FOUND FOR ALL ONE-CHARACTER
           SET CELL-TAKES-IT TO TRUE
           EVALUATE SHAPE (CELL-NO:1) ALSO TRUE
               WHEN ANY ALSO CELL-NO > WIDTH-IN-CELLS
                   SET CELL-REFUSES-IT TO TRUE
               WHEN "9" ALSO ONE-CHARACTER IS NUMERIC
               WHEN "A" ALSO FOUND > 0
               WHEN "X" ALSO ONE-CHARACTER NOT = SPACE
               WHEN " " ALSO FUNCTION UPPER-CASE (ONE-CHARACTER)
                       = FUNCTION UPPER-CASE (FIXED-TEXT (CELL-NO:1))
                   CONTINUE
               WHEN OTHER
                   PERFORM TRY-PUNCTUATION
           END-EVALUATE.

       TRY-PUNCTUATION.
           MOVE 0 TO FOUND
           IF BF-SIZE (PUNCTUATION) > 0
               INSPECT BF-POOL
                   (BF-START (PUNCTUATION):BF-SIZE (PUNCTUATION))
                   TALLYING FOUND FOR ALL ONE-CHARACTER
           END-IF
           IF FOUND > 0
               SET IT-IS-STRAY TO TRUE
           ELSE
               SET CELL-REFUSES-IT TO TRUE
           END-IF.
       END PROGRAM BF-MASK.
