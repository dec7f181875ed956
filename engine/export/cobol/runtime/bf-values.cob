      * Between the caller's record and the texts of BF-ENTRY.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-VALUES.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       COPY bf-entry.
       COPY bf-text.
       COPY bf-item.

      * The value in hand: its field, its row, its number and its text.
       01  F                           PIC S9(9) COMP.
       01  ROW-NO                      PIC S9(9) COMP.
       01  V                           PIC S9(9) COMP.
       01  CELL-AT                     PIC S9(9) COMP.
       01  CELL-COUNT                  PIC S9(9) COMP.
       01  LAST-TYPED                  PIC X(MAX-TEXT).
       01  INITIAL-VALUE               PIC X(MAX-TEXT).

       01  T                           PIC S9(9) COMP.
       01  SLOT-NO                     PIC S9(9) COMP.
       01  S                           PIC S9(9) COMP.
       01  COMPLAINT                   PIC S9(9) COMP.
       01  ROW-COUNT                   PIC 9(5).
       01  ROW-STATE                   PIC X.
           88  ROW-IS-USED             VALUE "U".

       LINKAGE SECTION.
       COPY bf-values.
       01  THE-RECORD                  PIC X(MAX-RECORD).

       PROCEDURE DIVISION USING BF-VALUES-WANTED THE-RECORD.
       SERVE-REQUEST.
           EVALUATE TRUE
               WHEN BF-LOAD-VALUES
                   PERFORM VARYING F FROM 1 BY 1
                           UNTIL F > BF-FIELD-COUNT
                       PERFORM LOAD-VALUE VARYING ROW-NO FROM 0 BY 1
                           UNTIL ROW-NO = BF-VALUE-COUNT (F)
                   END-PERFORM
                   PERFORM COUNT-ROWS
               WHEN BF-TAKE-VALUES
                   PERFORM TAKE-SLOT VARYING SLOT-NO FROM 1 BY 1
                       UNTIL SLOT-NO > BF-SLOT-COUNT
                   PERFORM COUNT-ROWS
               WHEN BF-JUDGE-VALUES
                   MOVE 0 TO COMPLAINT BF-FAULTY-FIELD
                   PERFORM JUDGE-SLOT VARYING SLOT-NO FROM 1 BY 1
                       UNTIL SLOT-NO > BF-SLOT-COUNT OR COMPLAINT > 0
               WHEN BF-HEED-MESSAGE
                   PERFORM HEED-MESSAGE VARYING SLOT-NO FROM 1 BY 1
                       UNTIL SLOT-NO > BF-SLOT-COUNT
               WHEN BF-POST-MESSAGE
                   PERFORM POST-MESSAGE
               WHEN BF-STORE-VALUES
                   PERFORM STORE-VALUES
           END-EVALUATE
           EXIT PROGRAM.

       FIND-VALUE.
           MOVE F TO BF-FIELD-NO
           MOVE ROW-NO TO BF-ITEM-ROW
           MOVE BF-LENGTH (F) TO CELL-COUNT
           COMPUTE V = BF-FIRST-VALUE (F) + ROW-NO
           COMPUTE CELL-AT = BF-FIRST-CELL (F) + ROW-NO * CELL-COUNT.

       FIND-SLOT-VALUE.
           MOVE BF-SLOT-FIELD (SLOT-NO) TO F
           COMPUTE ROW-NO = BF-SLOT-VALUE (SLOT-NO) - BF-FIRST-VALUE (F)
           PERFORM FIND-VALUE.

      * A table's rows past its count get their initial values back.
       LOAD-VALUE.
           PERFORM FIND-VALUE
           MOVE BF-TABLE-NO (F) TO T
           MOVE SPACES TO LAST-TYPED
           IF BF-FURTHER-ROUND
                   AND (BF-IS-AS-TYPED (V) OR BF-CAME-BACK (V))
               MOVE BF-CELLS (CELL-AT:CELL-COUNT) TO LAST-TYPED
           END-IF
           MOVE SPACES TO BF-CELLS (CELL-AT:CELL-COUNT)
               BF-SOURCE (V) BF-WEIGHT (V)
           IF T > 0 AND ROW-NO < BF-ITEM-COUNT (F)
               MOVE THE-RECORD (BF-COUNT-OFFSET (T):5) TO ROW-COUNT (1:)
               IF ROW-COUNT IS NOT NUMERIC OR ROW-NO >= ROW-COUNT
                   PERFORM FIND-INITIAL
                   MOVE INITIAL-VALUE TO BF-VALUE
                   SET BF-WELL-FORMED TO TRUE
                   PERFORM PUT-ITEM
               END-IF
           END-IF
           IF ROW-NO < BF-ITEM-COUNT (F)
               PERFORM GET-ITEM
               IF BF-ITEM-IS-TEXT
                   PERFORM KEEP-TYPED
               ELSE
                   PERFORM KEEP-GIVEN
                   IF BF-VALUE NOT = SPACES AND BF-TEXT = LAST-TYPED
                       SET BF-CAME-BACK (V) TO TRUE
                   END-IF
               END-IF
           END-IF.

      * A message at a field refuses that field's entry. One at no field
      * may be about a password.
       HEED-MESSAGE.
           PERFORM FIND-SLOT-VALUE
           IF BF-IS-INPUT (V) AND BF-CAME-BACK (V)
               EVALUATE TRUE
                   WHEN SLOT-NO = BF-CURSOR
                       SET BF-ROUND-AFTER-REFUSAL TO TRUE
                       PERFORM EMPTY-IF-UNSAFE
                   WHEN BF-CURSOR = 0 AND BF-IS-INVISIBLE (V)
                       PERFORM EMPTY-IF-UNSAFE
               END-EVALUATE
           END-IF.

       GET-ITEM.
           SET BF-GET-ITEM TO TRUE
           CALL "BF-ITEM" USING BF-ITEM-ACCESS BF-CONVERSION THE-RECORD.

       PUT-ITEM.
           SET BF-PUT-ITEM TO TRUE
           CALL "BF-ITEM" USING BF-ITEM-ACCESS BF-CONVERSION THE-RECORD.

       KEEP-GIVEN.
           IF NOT BF-CAME-BACK (V)
               SET BF-IS-AS-GIVEN (V) TO TRUE
           END-IF
           SET BF-SHOW-VALUE TO TRUE
           PERFORM KEEP-CONVERTED.

       KEEP-TYPED.
           SET BF-IS-AS-TYPED (V) BF-TIDY-TEXT TO TRUE
           PERFORM KEEP-CONVERTED.

       KEEP-CONVERTED.
           CALL "BF-CONVERT" USING BF-CONVERSION
           MOVE BF-TEXT TO BF-CELLS (CELL-AT:CELL-COUNT)
           PERFORM FIND-INITIAL
           IF BF-VALUE = SPACES OR INITIAL-VALUE
               MOVE SPACE TO BF-WEIGHT (V)
           ELSE
               SET BF-USES-ITS-ROW (V) TO TRUE
           END-IF.

       FIND-INITIAL.
           MOVE SPACES TO INITIAL-VALUE
           EVALUATE TRUE
               WHEN BF-INITIAL-COUNT (F) = 0
                   MOVE BF-INITIAL (F) TO S
               WHEN ROW-NO < BF-INITIAL-COUNT (F)
                   COMPUTE S = BF-INITIAL (F) + ROW-NO
               WHEN OTHER
                   MOVE 0 TO S
           END-EVALUATE
           IF S > 0 AND BF-SIZE (S) > 0
               MOVE BF-POOL (BF-START (S):BF-SIZE (S)) TO INITIAL-VALUE
           END-IF.

      * A given text that is untouched only loses its padding.
       TAKE-SLOT.
           PERFORM FIND-SLOT-VALUE
           IF BF-IS-INPUT (V) AND BF-IS-AS-GIVEN (V)
               PERFORM GET-ITEM
               SET BF-SHOW-VALUE TO TRUE
               CALL "BF-CONVERT" USING BF-CONVERSION
               EVALUATE TRUE
                   WHEN BF-TEXT NOT = BF-CELLS (CELL-AT:CELL-COUNT)
                       SET BF-IS-AS-TYPED (V) TO TRUE
                   WHEN BF-IS-PLAIN (F)
                       PERFORM TIDY-GIVEN
               END-EVALUATE
           END-IF
           IF BF-IS-INPUT (V) AND BF-IS-AS-TYPED (V)
               MOVE BF-CELLS (CELL-AT:CELL-COUNT) TO BF-TEXT
               PERFORM KEEP-TYPED
           END-IF.

       TIDY-GIVEN.
           MOVE BF-VALUE TO BF-TEXT
           INSPECT BF-TEXT (1:CELL-COUNT)
               CONVERTING BF-ALL-BYTES (1:128) TO BF-SHOWN-BYTES (1:128)
           SET BF-READ-TEXT TO TRUE
           CALL "BF-CONVERT" USING BF-CONVERSION
           PERFORM PUT-ITEM
           PERFORM KEEP-GIVEN.

       COUNT-ROWS.
           PERFORM VARYING T FROM 1 BY 1 UNTIL T > BF-TABLE-COUNT
               MOVE BF-ROWS-HELD (T) TO ROW-NO
               MOVE SPACE TO ROW-STATE
               PERFORM UNTIL ROW-NO = 0 OR ROW-IS-USED
                   SUBTRACT 1 FROM ROW-NO
                   PERFORM LOOK-AT-ROW
               END-PERFORM
               IF ROW-IS-USED
                   ADD 1 TO ROW-NO
               END-IF
               MOVE ROW-NO TO BF-ROWS-USED (T)
           END-PERFORM.

       LOOK-AT-ROW.
           MOVE SPACE TO ROW-STATE
           PERFORM VARYING F FROM BF-FIRST-COLUMN (T) BY 1
                   UNTIL F > BF-LAST-COLUMN (T)
               COMPUTE V = BF-FIRST-VALUE (F) + ROW-NO
               IF BF-USES-ITS-ROW (V)
                   SET ROW-IS-USED TO TRUE
               END-IF
           END-PERFORM.

      * All the rows of a table are judged where the table starts.
       JUDGE-SLOT.
           PERFORM FIND-SLOT-VALUE
           MOVE BF-TABLE-NO (F) TO T
           EVALUATE TRUE
               WHEN T = 0
                   PERFORM JUDGE-VALUE
               WHEN F = BF-FIRST-COLUMN (T)
                       AND BF-SLOT-COPY (SLOT-NO) = 0
                   PERFORM JUDGE-ROW VARYING ROW-NO FROM 0 BY 1
                       UNTIL ROW-NO >= BF-ROWS-USED (T) OR COMPLAINT > 0
           END-EVALUATE.

       JUDGE-ROW.
           PERFORM LOOK-AT-ROW
           PERFORM VARYING F FROM BF-FIRST-COLUMN (T) BY 1
                   UNTIL F > BF-LAST-COLUMN (T) OR COMPLAINT > 0
                   OR NOT ROW-IS-USED
               PERFORM FIND-VALUE
               PERFORM JUDGE-VALUE
           END-PERFORM.

       JUDGE-VALUE.
           IF BF-IS-INPUT (V)
               MOVE BF-CELLS (CELL-AT:CELL-COUNT) TO BF-TEXT
               IF BF-IS-AS-GIVEN (V)
                   PERFORM FIND-TEXT-OF-GIVEN
               END-IF
               CALL "BF-RULES" USING BF-CONVERSION COMPLAINT
               IF COMPLAINT > 0
                   PERFORM REFUSE-VALUE
               END-IF
           END-IF.

      * A picture may show a zero as blanks, which is still a value.
       FIND-TEXT-OF-GIVEN.
           SET BF-READ-TEXT TO TRUE
           CALL "BF-CONVERT" USING BF-CONVERSION
           PERFORM GET-ITEM
           EVALUATE TRUE
               WHEN BF-IS-PLAIN (F)
                   MOVE BF-VALUE TO BF-TEXT
               WHEN BF-CONTENT-SIZE = 0 AND BF-VALUE NOT = SPACES
                   MOVE "0" TO BF-TEXT
           END-EVALUATE.

      * The fault may lie in what the screen could not show, so from now
      * on what it shows is the value.
       REFUSE-VALUE.
           MOVE F TO BF-FAULTY-FIELD
           MOVE ROW-NO TO BF-FAULTY-ROW
           MOVE BF-POOL (BF-START (COMPLAINT):BF-SIZE (COMPLAINT))
               TO BF-MESSAGE
           SET BF-IS-AS-TYPED (V) TO TRUE
           PERFORM EMPTY-IF-UNSAFE.

      * Typing over a refused password would leave its end unseen, and a
      * block terminal cannot replace a value at the next scan.
       EMPTY-IF-UNSAFE.
           IF BF-IS-INVISIBLE (V)
                   OR (BF-IS-SCANNED (F) AND NOT BF-HOST-EDITS)
               MOVE SPACES TO BF-TEXT
               PERFORM KEEP-TYPED
           END-IF.

       POST-MESSAGE.
           MOVE BF-MESSAGE-FIELD TO F
           MOVE 0 TO ROW-NO
           PERFORM FIND-VALUE
           IF BF-MESSAGE = SPACES
               PERFORM GET-ITEM
               PERFORM KEEP-GIVEN
           ELSE
               MOVE BF-MESSAGE TO BF-CELLS (CELL-AT:CELL-COUNT)
           END-IF.

       STORE-VALUES.
           PERFORM VARYING F FROM 1 BY 1 UNTIL F > BF-FIELD-COUNT
               PERFORM STORE-VALUE VARYING ROW-NO FROM 0 BY 1
                   UNTIL ROW-NO = BF-ITEM-COUNT (F)
           END-PERFORM
           PERFORM VARYING T FROM 1 BY 1 UNTIL T > BF-TABLE-COUNT
               MOVE BF-ROWS-USED (T) TO ROW-COUNT
               MOVE ROW-COUNT TO THE-RECORD (BF-COUNT-OFFSET (T):5)
           END-PERFORM.

       STORE-VALUE.
           PERFORM FIND-VALUE
           IF BF-IS-INPUT (V) AND BF-IS-AS-TYPED (V)
               MOVE BF-CELLS (CELL-AT:CELL-COUNT) TO BF-TEXT
               SET BF-READ-TEXT TO TRUE
               CALL "BF-CONVERT" USING BF-CONVERSION
               PERFORM PUT-ITEM
           END-IF.
       END PROGRAM BF-VALUES.
