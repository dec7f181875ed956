      * A date in a field's own order, and back to YYYY-MM-DD, or to
      * YYYY-MM if the format has no day. Each is checked against the
      * calendar.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-DATE.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.

       01  MONTH-LIST.
           05  PIC X(30) VALUE "JAN31FEB28MAR31APR30MAY31JUN30".
           05  PIC X(30) VALUE "JUL31AUG31SEP30OCT31NOV30DEC31".
       01  MONTH-TABLE REDEFINES MONTH-LIST.
           05  OCCURS 12.
               10  MONTH-NAME          PIC XXX.
               10  MONTH-DAYS          PIC 99.
      * Two digits stand for the hundred years from this one.
       01  FIRST-SHORT-YEAR            PIC 9(4) VALUE 1969.

      * The format, such as DD/MM/YYYY, and its part at FORMAT-AT.
       01  DATE-FORMAT                 PIC X(24).
       01  FORMAT-AT                   PIC S9(9) COMP.
       01  PART-NAME                   PIC X(4).
       01  PART-SIZE                   PIC S9(9) COMP.
       01  SEPARATOR-SIZE              PIC S9(9) COMP.
       01  SEPARATORS                  PIC S9(9) COMP.

       01  THE-DATE.
           05  THE-YEAR                PIC 9(4).
           05                          PIC X VALUE "-".
           05  THE-MONTH               PIC 99.
           05                          PIC X VALUE "-".
           05  THE-DAY                 PIC 99.
       01  VALUE-READ                  PIC X(10).
       01  LAST-DAY                    PIC 99.

       01  TYPED                       PIC X(48).
       01  TYPED-SIZE                  PIC S9(9) COMP.
       01  TYPED-AT                    PIC S9(9) COMP.
       01  PIECE                       PIC X(24).
       01  PIECE-SIZE                  PIC S9(9) COMP.
       01  PIECE-NUMBER                PIC 9(4).
       01  FOUND                       PIC S9(9) COMP.
       01  ONE-CHARACTER               PIC X.
           88  IS-DIGIT-OR-LETTER      VALUE "0" THRU "9" "A" THRU "Z".
       01  SPLITTING                   PIC X.
           88  SPLIT-BY-WIDTH          VALUE "W".
           88  SPLIT-AT-SEPARATORS     VALUE "S".

       LINKAGE SECTION.
       COPY bf-text.

       PROCEDURE DIVISION USING BF-CONVERSION.
       CONVERT-DATE.
           MOVE BF-FORMAT-STRING (BF-FIELD-NO) TO FOUND
           MOVE BF-POOL (BF-START (FOUND):BF-SIZE (FOUND))
               TO DATE-FORMAT
           COMPUTE SEPARATORS = FOUND + 2
           IF BF-SHOW-VALUE
               PERFORM SHOW-VALUE
           ELSE
               MOVE FUNCTION UPPER-CASE (BF-CONTENT) TO TYPED
               MOVE BF-CONTENT-SIZE TO TYPED-SIZE
               PERFORM READ-TYPED
               MOVE VALUE-READ TO BF-VALUE
           END-IF
           EXIT PROGRAM.

      * The text must give the same value back. So a date whose century
      * two digits would lose is not shown.
       SHOW-VALUE.
           MOVE DATE-FORMAT TO TYPED
           MOVE BF-LENGTH (BF-FIELD-NO) TO TYPED-SIZE
           MOVE 1 TO FORMAT-AT
           PERFORM SHOW-PART UNTIL DATE-FORMAT (FORMAT-AT:) = SPACES
           PERFORM READ-TYPED
           MOVE TYPED TO BF-TEXT
           IF VALUE-READ NOT = BF-VALUE
               SET BF-MALFORMED TO TRUE
           END-IF.

       SHOW-PART.
           PERFORM FIND-PART
           EVALUATE PART-NAME
               WHEN "YYYY"
                   MOVE BF-VALUE (1:4) TO PIECE
               WHEN "YY"
                   MOVE BF-VALUE (3:2) TO PIECE
               WHEN "DD"
                   MOVE BF-VALUE (9:2) TO PIECE
               WHEN OTHER
                   MOVE BF-VALUE (6:2) TO PIECE
           END-EVALUATE
           IF PART-NAME = "MON" AND PIECE (1:2) IS NUMERIC
                   AND PIECE >= "01" AND PIECE <= "12"
               MOVE PIECE (1:2) TO THE-MONTH
               MOVE MONTH-NAME (THE-MONTH) TO PIECE
           END-IF
           MOVE PIECE TO TYPED (FORMAT-AT:PART-SIZE)
           ADD PART-SIZE SEPARATOR-SIZE TO FORMAT-AT.

       FIND-PART.
           EVALUATE TRUE
               WHEN DATE-FORMAT (FORMAT-AT:4) = "YYYY"
                   MOVE 4 TO PART-SIZE
               WHEN DATE-FORMAT (FORMAT-AT:3) = "MON"
                   MOVE 3 TO PART-SIZE
               WHEN OTHER
                   MOVE 2 TO PART-SIZE
           END-EVALUATE
           MOVE DATE-FORMAT (FORMAT-AT:PART-SIZE) TO PART-NAME
           COMPUTE FOUND = FORMAT-AT + PART-SIZE
           PERFORM VARYING SEPARATOR-SIZE FROM 0 BY 1
                   UNTIL DATE-FORMAT (FOUND:) = SPACES
                   OR DATE-FORMAT (FOUND:1) = "Y" OR "M" OR "D"
               ADD 1 TO FOUND
           END-PERFORM.

      * The operator may leave out the separators or the leading zeros,
      * but not both.
       READ-TYPED.
           SET SPLIT-BY-WIDTH TO TRUE
           PERFORM READ-PARTS
           IF BF-MALFORMED
               SET SPLIT-AT-SEPARATORS TO TRUE
               PERFORM READ-PARTS
           END-IF
           IF BF-WELL-FORMED
               PERFORM CHECK-CALENDAR
           END-IF
           MOVE THE-DATE TO VALUE-READ
           MOVE 0 TO FOUND
           INSPECT DATE-FORMAT TALLYING FOUND FOR ALL "DD"
           IF FOUND = 0
               MOVE SPACES TO VALUE-READ (8:)
           END-IF.

       READ-PARTS.
           SET BF-WELL-FORMED TO TRUE
           MOVE 1 TO FORMAT-AT TYPED-AT THE-DAY
           PERFORM UNTIL DATE-FORMAT (FORMAT-AT:) = SPACES
               PERFORM FIND-PART
               ADD PART-SIZE TO FORMAT-AT
               IF SPLIT-BY-WIDTH
                   PERFORM CUT-BY-WIDTH
               ELSE
                   PERFORM CUT-AT-SEPARATOR
               END-IF
               PERFORM READ-PIECE
               ADD SEPARATOR-SIZE TO FORMAT-AT
           END-PERFORM
           IF TYPED-AT NOT = TYPED-SIZE + 1
               SET BF-MALFORMED TO TRUE
           END-IF.

       CUT-BY-WIDTH.
           MOVE PART-SIZE TO PIECE-SIZE
           MOVE TYPED (TYPED-AT:PIECE-SIZE) TO PIECE
           ADD PIECE-SIZE TO TYPED-AT
           IF SEPARATOR-SIZE > 0 AND TYPED (TYPED-AT:SEPARATOR-SIZE)
                   = DATE-FORMAT (FORMAT-AT:SEPARATOR-SIZE)
               ADD SEPARATOR-SIZE TO TYPED-AT
           END-IF.

       CUT-AT-SEPARATOR.
           MOVE SPACES TO PIECE
           MOVE TYPED (TYPED-AT:1) TO ONE-CHARACTER
           PERFORM VARYING PIECE-SIZE FROM 0 BY 1
                   UNTIL NOT IS-DIGIT-OR-LETTER
               MOVE ONE-CHARACTER TO PIECE (PIECE-SIZE + 1:1)
               ADD 1 TO TYPED-AT
               MOVE TYPED (TYPED-AT:1) TO ONE-CHARACTER
           END-PERFORM
           MOVE 1 TO FOUND
           PERFORM UNTIL FOUND = 0 OR TYPED-AT > TYPED-SIZE
                   OR DATE-FORMAT (FORMAT-AT:) = SPACES
               MOVE 0 TO FOUND
               INSPECT BF-POOL
                   (BF-START (SEPARATORS):BF-SIZE (SEPARATORS))
                   TALLYING FOUND FOR ALL TYPED (TYPED-AT:1)
               IF FOUND > 0
                   ADD 1 TO TYPED-AT
               END-IF
           END-PERFORM.

       READ-PIECE.
           EVALUATE TRUE
               WHEN PART-NAME = "MON"
                   PERFORM VARYING THE-MONTH FROM 12 BY -1
                           UNTIL THE-MONTH = 0
                           OR MONTH-NAME (THE-MONTH) = PIECE
                       CONTINUE
                   END-PERFORM
               WHEN PIECE-SIZE = 0 OR PIECE-SIZE > PART-SIZE
               WHEN PART-NAME = "YYYY" AND PIECE-SIZE < 4
               WHEN PIECE (1:PIECE-SIZE) IS NOT NUMERIC
                   SET BF-MALFORMED TO TRUE
               WHEN OTHER
                   MOVE PIECE (1:PIECE-SIZE) TO PIECE-NUMBER
                   PERFORM KEEP-NUMBER
           END-EVALUATE.

       KEEP-NUMBER.
           EVALUATE PART-NAME
               WHEN "YYYY"
                   MOVE PIECE-NUMBER TO THE-YEAR
               WHEN "YY"
                   COMPUTE THE-YEAR = FIRST-SHORT-YEAR + FUNCTION MOD
                       (PIECE-NUMBER - FIRST-SHORT-YEAR, 100)
               WHEN "MM"
                   COMPUTE THE-MONTH = PIECE-NUMBER
               WHEN "DD"
                   COMPUTE THE-DAY = PIECE-NUMBER
           END-EVALUATE.

       CHECK-CALENDAR.
           EVALUATE TRUE
               WHEN THE-YEAR = 0 OR THE-MONTH = 0 OR THE-MONTH > 12
                   MOVE 0 TO LAST-DAY
               WHEN THE-MONTH = 2 AND FUNCTION MOD (THE-YEAR, 4) = 0
                       AND (FUNCTION MOD (THE-YEAR, 100) NOT = 0
                       OR FUNCTION MOD (THE-YEAR, 400) = 0)
                   MOVE 29 TO LAST-DAY
               WHEN OTHER
                   MOVE MONTH-DAYS (THE-MONTH) TO LAST-DAY
           END-EVALUATE
           IF THE-DAY = 0 OR THE-DAY > LAST-DAY
               SET BF-MALFORMED TO TRUE
           END-IF.
       END PROGRAM BF-DATE.
