      * Moves one value between the caller's record and BF-VALUE.
      *
      * A typed field's item is followed by its AS-TYPED item. That has
      * spaces for an empty field, low-values beside a value, and else
      * an entry that is malformed. It counts only while the item itself
      * is blank or zero.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-ITEM.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       COPY bf-number.
       01  F                           PIC S9(9) COMP.
       01  ITEM-AT                     PIC S9(9) COMP.
       01  ITEM-SIZE                   PIC S9(9) COMP.
       01  TYPED-AT                    PIC S9(9) COMP.
       01  TYPED-SIZE                  PIC S9(9) COMP.
       01  WHOLE-DIGITS                PIC S9(9) COMP.
       01  FIRST-DIGIT                 PIC S9(9) COMP.
       01  VALUE-AT                    PIC S9(9) COMP.
      * A numeric item has its sign apart, before its digits.
       01  NUMERIC-ITEM.
           05  ITEM-SIGN               PIC X.
           05  ITEM-DIGITS             PIC X(19).

       LINKAGE SECTION.
       COPY bf-item.
       COPY bf-text.
       01  THE-RECORD                  PIC X(MAX-RECORD).

       PROCEDURE DIVISION USING BF-ITEM-ACCESS BF-CONVERSION THE-RECORD.
       SERVE-REQUEST.
           MOVE BF-FIELD-NO TO F
           MOVE BF-ITEM-SIZE (F) TO ITEM-SIZE
           MOVE BF-LENGTH (F) TO TYPED-SIZE
           MOVE BF-WHOLE-DIGITS (F) TO WHOLE-DIGITS
           COMPUTE ITEM-AT =
               BF-ITEM-OFFSET (F) + BF-ITEM-ROW * BF-ITEM-STRIDE (F)
           COMPUTE TYPED-AT = ITEM-AT + ITEM-SIZE
           IF BF-GET-ITEM
               PERFORM GET-ITEM
           ELSE
               PERFORM PUT-ITEM
           END-IF
           EXIT PROGRAM.

       GET-ITEM.
           MOVE SPACE TO BF-ITEM-KIND
           MOVE THE-RECORD (ITEM-AT:ITEM-SIZE) TO BF-VALUE
      *    Many programs clear a record with low-values.
           IF THE-RECORD (ITEM-AT:ITEM-SIZE) = LOW-VALUES
               MOVE SPACES TO BF-VALUE
           END-IF
           IF BF-ITEM-IS-NUMERIC (F) AND BF-VALUE NOT = SPACES
               PERFORM GET-NUMBER
           END-IF
           IF NOT BF-IS-PLAIN (F) AND BF-VALUE = SPACES
                   AND THE-RECORD (TYPED-AT:TYPED-SIZE)
                       NOT = SPACES AND NOT = LOW-VALUES
               SET BF-ITEM-IS-TEXT TO TRUE
               MOVE THE-RECORD (TYPED-AT:TYPED-SIZE) TO BF-TEXT
           END-IF.

      * An item that holds no number gives a value that shows as ###.
       GET-NUMBER.
           MOVE ZEROS TO ITEM-DIGITS
           MOVE BF-VALUE TO NUMERIC-ITEM (1:ITEM-SIZE)
           MOVE SPACES TO BF-VALUE
           EVALUATE TRUE
               WHEN ITEM-DIGITS IS NOT NUMERIC
               WHEN ITEM-SIGN NOT = "+" AND NOT = "-" AND NOT = "0"
                   MOVE "?" TO BF-VALUE
               WHEN ITEM-DIGITS NOT = ZEROS
               WHEN THE-RECORD (TYPED-AT:TYPED-SIZE) = LOW-VALUES
                   PERFORM WRITE-NUMBER
           END-EVALUATE.

      * -1234.50: no spare zeros, and exactly the picture's decimals.
       WRITE-NUMBER.
           MOVE 1 TO VALUE-AT FIRST-DIGIT
           IF ITEM-SIGN = "-" AND ITEM-DIGITS NOT = ZEROS
               STRING "-" DELIMITED BY SIZE
                   INTO BF-VALUE WITH POINTER VALUE-AT
           END-IF
           INSPECT ITEM-DIGITS TALLYING FIRST-DIGIT FOR LEADING ZEROS
           IF FIRST-DIGIT > WHOLE-DIGITS
               STRING "0" DELIMITED BY SIZE
                   INTO BF-VALUE WITH POINTER VALUE-AT
           ELSE
               STRING ITEM-DIGITS
                   (FIRST-DIGIT:WHOLE-DIGITS - FIRST-DIGIT + 1)
                   DELIMITED BY SIZE INTO BF-VALUE WITH POINTER VALUE-AT
           END-IF
           IF BF-DECIMAL-DIGITS (F) > 0
               STRING "." ITEM-DIGITS
                   (WHOLE-DIGITS + 1:BF-DECIMAL-DIGITS (F))
                   DELIMITED BY SIZE INTO BF-VALUE WITH POINTER VALUE-AT
           END-IF.

       PUT-ITEM.
           EVALUATE TRUE
               WHEN BF-IS-PLAIN (F)
                   CONTINUE
               WHEN BF-MALFORMED OR BF-VALUE = SPACES
                   MOVE BF-VALUE TO THE-RECORD (TYPED-AT:TYPED-SIZE)
                   MOVE SPACES TO BF-VALUE
               WHEN OTHER
                   MOVE LOW-VALUES TO THE-RECORD (TYPED-AT:TYPED-SIZE)
           END-EVALUATE
           IF BF-ITEM-IS-NUMERIC (F)
               PERFORM PUT-NUMBER
           ELSE
               MOVE BF-VALUE TO THE-RECORD (ITEM-AT:ITEM-SIZE)
           END-IF.

       PUT-NUMBER.
           MOVE "+" TO NUMERIC-ITEM
           IF BF-VALUE NOT = SPACES
               CALL "BF-DECIMAL" USING BF-VALUE BF-NUMBER
               MOVE BF-NUMBER-STATE TO ITEM-SIGN
               MOVE BF-WHOLE
                   TO ITEM-DIGITS (WHOLE-DIGITS - BF-WHOLE-SIZE + 1:)
               MOVE BF-FRACTION TO ITEM-DIGITS (WHOLE-DIGITS + 1:)
           END-IF
           INSPECT ITEM-DIGITS REPLACING ALL SPACE BY ZERO
           MOVE NUMERIC-ITEM TO THE-RECORD (ITEM-AT:ITEM-SIZE).
       END PROGRAM BF-ITEM.
