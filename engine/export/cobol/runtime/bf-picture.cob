      * A number through a field's picture, as a MOVE edits it, and
      * back. The picture is data, so no MOVE can do it here.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-PICTURE.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       COPY bf-number.

      * The picture has a symbol for each cell, and its shape has a 9
      * in each cell that holds a digit.
       01  SYMBOLS                     PIC X(81).
       01  SHAPE                       PIC X(81).
       01  WIDTH-IN-CELLS              PIC S9(9) COMP.
       01  WHOLE-DIGITS                PIC S9(9) COMP.
       01  DECIMAL-DIGITS              PIC S9(9) COMP.
       01  PICTURE-MARKS.
      *    What replaces leading zeros, if anything does.
           05  SUPPRESSOR              PIC X.
               88  SUPPRESSOR-FLOATS   VALUE "$" "+" "-".
           05  PICTURE-SIGN            PIC XX.
               88  SIGN-IS-A-WORD      VALUE "CR" "DB".

      * The number with all the digits that the picture has.
       01  DIGITS                      PIC X(81).
       01  DIGIT-NO                    PIC S9(9) COMP.
       01  EDITED                      PIC X(81).
       01  CELL-NO                     PIC S9(9) COMP.
       01  ONE-SYMBOL                  PIC X.
           88  SYMBOL-IS-INSERTED      VALUE "," "B" "0" "/".

       01  TYPED                       PIC X(MAX-TEXT).
       01  TYPED-AT                    PIC S9(9) COMP.
       01  TYPED-DIGITS                PIC X(MAX-TEXT).
       01  TYPED-SIGN                  PIC X(4).
       01  SIGN-AT                     PIC S9(9) COMP.
       01  INDENT                      PIC S9(9) COMP.
       01  FOUND                       PIC S9(9) COMP.

       LINKAGE SECTION.
       COPY bf-text.

       PROCEDURE DIVISION USING BF-CONVERSION.
       CONVERT-NUMBER.
           MOVE BF-LENGTH (BF-FIELD-NO) TO WIDTH-IN-CELLS
           MOVE BF-WHOLE-DIGITS (BF-FIELD-NO) TO WHOLE-DIGITS
           MOVE BF-DECIMAL-DIGITS (BF-FIELD-NO) TO DECIMAL-DIGITS
           MOVE BF-FORMAT-STRING (BF-FIELD-NO) TO FOUND
           MOVE BF-POOL (BF-START (FOUND):WIDTH-IN-CELLS) TO SYMBOLS
           MOVE BF-POOL (BF-START (FOUND + 1):WIDTH-IN-CELLS) TO SHAPE
           MOVE BF-POOL (BF-START (FOUND + 2):BF-SIZE (FOUND + 2))
               TO PICTURE-MARKS
           IF BF-SHOW-VALUE
               PERFORM SHOW-VALUE
           ELSE
               PERFORM READ-CONTENT
           END-IF
           EXIT PROGRAM.

       SHOW-VALUE.
           CALL "BF-DECIMAL" USING BF-VALUE BF-NUMBER
           PERFORM SPREAD-DIGITS
           IF BF-WELL-FORMED
               PERFORM EDIT-DIGITS
               MOVE EDITED TO BF-TEXT
               IF BF-HAS-DECIMAL-COMMA (BF-FIELD-NO)
                   INSPECT BF-TEXT CONVERTING ".," TO ",."
               END-IF
           END-IF.

      * A number that would be cut, or lose its sign, is malformed.
       SPREAD-DIGITS.
           IF BF-IS-NO-NUMBER
                   OR BF-WHOLE-SIZE > WHOLE-DIGITS
                   OR BF-FRACTION-SIZE > DECIMAL-DIGITS
                   OR (BF-IS-NEGATIVE AND PICTURE-SIGN = SPACES)
               SET BF-MALFORMED TO TRUE
           ELSE
               SET BF-WELL-FORMED TO TRUE
               MOVE SPACES TO DIGITS
               MOVE BF-WHOLE
                   TO DIGITS (WHOLE-DIGITS - BF-WHOLE-SIZE + 1:)
               MOVE BF-FRACTION TO DIGITS (WHOLE-DIGITS + 1:)
               INSPECT DIGITS REPLACING ALL SPACE BY ZERO
           END-IF.

       EDIT-DIGITS.
           MOVE SPACES TO EDITED
           MOVE 0 TO FOUND DIGIT-NO
           INSPECT SYMBOLS TALLYING FOUND FOR ALL "9"
           EVALUATE TRUE
               WHEN FOUND > 0 OR DIGITS NOT = ZEROS
                   PERFORM EDIT-CELL VARYING CELL-NO FROM 1 BY 1
                       UNTIL CELL-NO > WIDTH-IN-CELLS
                   IF SIGN-IS-A-WORD
                       PERFORM EDIT-SIGN-WORD
                   END-IF
                   IF SUPPRESSOR NOT = SPACE
                       PERFORM SUPPRESS-ZEROS
                   END-IF
               WHEN SUPPRESSOR = "*"
                   MOVE ALL "*" TO EDITED (1:WIDTH-IN-CELLS)
                   INSPECT SYMBOLS TALLYING FOUND
                       FOR CHARACTERS BEFORE INITIAL "."
                   IF FOUND < WIDTH-IN-CELLS
                       MOVE "." TO EDITED (FOUND + 1:1)
                   END-IF
           END-EVALUATE.

       EDIT-CELL.
           IF SHAPE (CELL-NO:1) = "9"
               ADD 1 TO DIGIT-NO
               MOVE DIGITS (DIGIT-NO:1) TO EDITED (CELL-NO:1)
           ELSE
               MOVE SYMBOLS (CELL-NO:1) TO ONE-SYMBOL
               PERFORM EDIT-SYMBOL
           END-IF.

       EDIT-SYMBOL.
           EVALUATE ONE-SYMBOL ALSO BF-IS-NEGATIVE
               WHEN "+" ALSO TRUE
                   MOVE "-" TO EDITED (CELL-NO:1)
               WHEN "-" ALSO FALSE
               WHEN "B" ALSO ANY
                   MOVE SPACE TO EDITED (CELL-NO:1)
               WHEN OTHER
                   MOVE ONE-SYMBOL TO EDITED (CELL-NO:1)
           END-EVALUATE.

       EDIT-SIGN-WORD.
           IF BF-IS-NEGATIVE
               MOVE PICTURE-SIGN TO EDITED (WIDTH-IN-CELLS - 1:2)
           ELSE
               MOVE SPACES TO EDITED (WIDTH-IN-CELLS - 1:2)
           END-IF.

       SUPPRESS-ZEROS.
           MOVE 1 TO CELL-NO
           INSPECT SYMBOLS TALLYING CELL-NO
               FOR CHARACTERS BEFORE INITIAL SUPPRESSOR
           MOVE SUPPRESSOR TO ONE-SYMBOL
           PERFORM UNTIL (ONE-SYMBOL NOT = SUPPRESSOR
                       AND NOT SYMBOL-IS-INSERTED)
                   OR (SHAPE (CELL-NO:1) = "9"
                       AND EDITED (CELL-NO:1) NOT = "0")
               IF SUPPRESSOR = "*"
                   MOVE "*" TO EDITED (CELL-NO:1)
               ELSE
                   MOVE SPACE TO EDITED (CELL-NO:1)
               END-IF
               ADD 1 TO CELL-NO
               MOVE SYMBOLS (CELL-NO:1) TO ONE-SYMBOL
           END-PERFORM
           IF SUPPRESSOR-FLOATS
               SUBTRACT 1 FROM CELL-NO
               MOVE SUPPRESSOR TO ONE-SYMBOL
               PERFORM EDIT-SYMBOL
           END-IF.

      * The text is as the picture shows a number, or as one is typed.
       READ-CONTENT.
           MOVE FUNCTION UPPER-CASE (BF-CONTENT) TO TYPED
           IF BF-HAS-DECIMAL-COMMA (BF-FIELD-NO)
               INSPECT TYPED CONVERTING ".," TO ",."
           END-IF
           SET BF-MALFORMED TO TRUE
           PERFORM READ-AS-EDITED VARYING INDENT FROM 0 BY 1
               UNTIL BF-WELL-FORMED
               OR INDENT + BF-CONTENT-SIZE > WIDTH-IN-CELLS
           IF BF-MALFORMED
               PERFORM READ-AS-TYPED
           END-IF
           IF BF-WELL-FORMED
               PERFORM WRITE-VALUE
           END-IF.

      * Takes the digits that the text would have in the picture's digit
      * cells, and sees whether they give that same text.
       READ-AS-EDITED.
           MOVE 0 TO FOUND DIGIT-NO
           INSPECT TYPED TALLYING FOUND FOR ALL "-" ALL "CR" ALL "DB"
           MOVE ZEROS TO DIGITS
           PERFORM VARYING CELL-NO FROM 1 BY 1
                   UNTIL CELL-NO > WIDTH-IN-CELLS
               IF SHAPE (CELL-NO:1) = "9"
                   ADD 1 TO DIGIT-NO
                   IF CELL-NO > INDENT
                           AND TYPED (CELL-NO - INDENT:1) IS NUMERIC
                       MOVE TYPED (CELL-NO - INDENT:1)
                           TO DIGITS (DIGIT-NO:1)
                   END-IF
               END-IF
           END-PERFORM
           IF FOUND > 0 AND DIGITS NOT = ZEROS
               SET BF-IS-NEGATIVE TO TRUE
           ELSE
               SET BF-IS-POSITIVE TO TRUE
           END-IF
           PERFORM EDIT-DIGITS
           MOVE 1 TO FOUND
           INSPECT EDITED (1:80) TALLYING FOUND FOR LEADING SPACES
           IF EDITED (FOUND:) = TYPED
               SET BF-WELL-FORMED TO TRUE
           END-IF.

      * A sign and a dollar may lead in either order, or a sign trail.
       READ-AS-TYPED.
           MOVE SPACES TO TYPED-SIGN TYPED-DIGITS
           MOVE 1 TO TYPED-AT SIGN-AT
           PERFORM TAKE-SIGN
           PERFORM SKIP-SPACES
           MOVE 0 TO FOUND
           INSPECT SYMBOLS TALLYING FOUND FOR ALL "$"
           IF TYPED (TYPED-AT:1) = "$" AND FOUND > 0
               ADD 1 TO TYPED-AT
           END-IF
           PERFORM SKIP-SPACES
           PERFORM TAKE-SIGN
           PERFORM UNTIL TYPED-AT > BF-CONTENT-SIZE
                   OR NOT (TYPED (TYPED-AT:1) = SPACE
                   OR (TYPED (TYPED-AT:1) = "*" AND SUPPRESSOR = "*"))
               ADD 1 TO TYPED-AT
           END-PERFORM
           PERFORM VARYING DIGIT-NO FROM 1 BY 1
                   UNTIL TYPED (TYPED-AT:1) IS NOT NUMERIC
                   AND TYPED (TYPED-AT:1) NOT = "." AND NOT = ","
               MOVE TYPED (TYPED-AT:1) TO TYPED-DIGITS (DIGIT-NO:1)
               ADD 1 TO TYPED-AT
           END-PERFORM
           PERFORM SKIP-SPACES
           STRING TYPED (TYPED-AT:) DELIMITED BY SIZE
               INTO TYPED-SIGN WITH POINTER SIGN-AT
           IF TYPED (TYPED-AT + 2:) = SPACES
               PERFORM JUDGE-TYPED
           END-IF.

      * 1.500 is refused where the picture has two decimals, since it
      * may have meant 1500.
       JUDGE-TYPED.
           CALL "BF-DECIMAL" USING TYPED-DIGITS BF-NUMBER
           EVALUATE TRUE
               WHEN BF-IS-NO-NUMBER
               WHEN BF-DECIMALS-WRITTEN > DECIMAL-DIGITS
                   CONTINUE
               WHEN TYPED-SIGN = SPACES OR "+"
                   PERFORM SPREAD-DIGITS
               WHEN PICTURE-SIGN NOT = SPACES
                       AND (TYPED-SIGN = "-"
                       OR (TYPED-SIGN = PICTURE-SIGN
                           AND SIGN-IS-A-WORD))
                   PERFORM SPREAD-DIGITS
                   IF DIGITS NOT = ZEROS
                       SET BF-IS-NEGATIVE TO TRUE
                   END-IF
           END-EVALUATE.

       TAKE-SIGN.
           IF TYPED (TYPED-AT:1) = "+" OR "-"
               STRING TYPED (TYPED-AT:1) DELIMITED BY SIZE
                   INTO TYPED-SIGN WITH POINTER SIGN-AT
               ADD 1 TO TYPED-AT
           END-IF.

       SKIP-SPACES.
           PERFORM UNTIL TYPED-AT > BF-CONTENT-SIZE
                   OR TYPED (TYPED-AT:1) NOT = SPACE
               ADD 1 TO TYPED-AT
           END-PERFORM.

      * -1234.50: no spare zeros, and exactly the picture's decimals.
       WRITE-VALUE.
           MOVE SPACES TO BF-VALUE
           MOVE 1 TO CELL-NO DIGIT-NO
           IF BF-IS-NEGATIVE
               STRING "-" DELIMITED BY SIZE
                   INTO BF-VALUE WITH POINTER CELL-NO
           END-IF
           INSPECT DIGITS TALLYING DIGIT-NO FOR LEADING ZEROS
           IF DIGIT-NO > WHOLE-DIGITS
               STRING "0" DELIMITED BY SIZE
                   INTO BF-VALUE WITH POINTER CELL-NO
           ELSE
               STRING DIGITS (DIGIT-NO:WHOLE-DIGITS - DIGIT-NO + 1)
                   DELIMITED BY SIZE INTO BF-VALUE WITH POINTER CELL-NO
           END-IF
           IF DECIMAL-DIGITS > 0
               STRING "." DIGITS (WHOLE-DIGITS + 1:DECIMAL-DIGITS)
                   DELIMITED BY SIZE INTO BF-VALUE WITH POINTER CELL-NO
           END-IF.
       END PROGRAM BF-PICTURE.
