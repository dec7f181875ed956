      * The editing that a block terminal does for itself. It changes
      * the texts and the cursor of BF-ENTRY, and deals in no bytes.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-EDIT.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       COPY bf-entry.
       COPY bf-text.

      * The cursor's field. An empty cell is a space, whatever its fill.
       01  F                           PIC S9(9) COMP.
       01  CELL-COUNT                  PIC S9(9) COMP.
       01  FIELD-CELLS                 PIC X(MAX-TEXT).
      * It equals CELL-COUNT when the last cell has just been typed.
       01  OFFSET                      PIC S9(9) COMP.
       01  FIELD-FLAGS.
           05  TOUCH-FLAG              PIC X.
               88  FIELD-IS-TOUCHED    VALUE "Y".
      *    A fixed character of a mask was written for the operator.
           05  SUPPLY-FLAG             PIC X.
               88  TEXT-WAS-SUPPLIED   VALUE "Y".
      *    The next character starts a new value.
           05  AFRESH-FLAG             PIC X.
               88  STARTS-AFRESH       VALUE "Y".

      * The slot that the last key filled, if that moved the cursor on.
       01  FILLED-SLOT                 PIC S9(9) COMP.
       01  PASTE-FLAG                  PIC X.
           88  PASTE-IS-PAST-LAST-CELL VALUE "Y".

      * Where the cursor is going, and which way: 1 or -1.
       01  NEW-SLOT                    PIC S9(9) COMP.
       01  DIRECTION                   PIC S9(9) COMP.
       01  SLOT-NO                     PIC S9(9) COMP.
       01  V                           PIC S9(9) COMP.
       01  CURSOR-COLUMN               PIC S9(9) COMP.
       01  DISTANCE                    PIC S9(9) COMP.
       01  LEAST-DISTANCE              PIC S9(9) COMP.

       01  A-CHARACTER                 PIC X.
       01  SPARE                       PIC X(MAX-TEXT).
       01  OLD-END                     PIC X.
       01  NEW-END                     PIC X.
       01  S                           PIC S9(9) COMP.
       01  N                           PIC S9(9) COMP.

       LINKAGE SECTION.
       COPY bf-edit.

       PROCEDURE DIVISION USING BF-EDITING.
       SERVE-REQUEST.
           MOVE SPACES TO BF-EDIT-RESULT BF-REFUSAL
           EVALUATE TRUE
               WHEN BF-START-EDITING
                   MOVE 0 TO FILLED-SLOT
                   MOVE SPACE TO PASTE-FLAG
                   PERFORM LOAD-FIELD
               WHEN BF-TYPE-TEXT
                   PERFORM TYPE-CHARACTER
               WHEN BF-NEXT-PASTED-CELL
                   PERFORM NEXT-PASTED-CELL
               WHEN BF-RETYPE-SLOT
                   PERFORM RETYPE-SLOT
               WHEN BF-FINISH-EDITING
                   PERFORM FINISH-FIELD
               WHEN OTHER
                   PERFORM OBEY-EDITING-KEY
           END-EVALUATE
           IF NOT BF-FINISH-EDITING
               PERFORM STORE-FIELD
           END-IF
           COMPUTE BF-EDIT-OFFSET =
               FUNCTION MIN (OFFSET, CELL-COUNT - 1)
           PERFORM FORESEE-TYPING
           EXIT PROGRAM.

      *----------------------------------------------------------------
      * Coming to a field, and leaving it.
      *----------------------------------------------------------------
       ENTER-NEW-SLOT.
           PERFORM FINISH-FIELD
           MOVE NEW-SLOT TO BF-CURSOR
           PERFORM LOAD-FIELD.

       LOAD-FIELD.
           MOVE BF-SLOT-FIELD (BF-CURSOR) TO F
           MOVE BF-LENGTH (F) TO CELL-COUNT
           MOVE BF-CELLS (BF-SLOT-CELL (BF-CURSOR):CELL-COUNT) TO SPARE
           MOVE BF-FILL (F) TO OLD-END
           MOVE SPACE TO NEW-END
           PERFORM SWAP-ENDS
           MOVE SPARE TO FIELD-CELLS
           MOVE SPACES TO FIELD-FLAGS
           MOVE 0 TO OFFSET.

       STORE-FIELD.
           MOVE FIELD-CELLS TO SPARE
           MOVE SPACE TO OLD-END
           MOVE BF-FILL (F) TO NEW-END
           PERFORM SWAP-ENDS
           MOVE SPARE TO BF-CELLS (BF-SLOT-CELL (BF-CURSOR):CELL-COUNT).

      * Swaps the character of the empty cells after the text, and
      * before it if it is right-justified.
       SWAP-ENDS.
           PERFORM VARYING N FROM CELL-COUNT BY -1 UNTIL N = 0
                   OR (SPARE (N:1) NOT = OLD-END AND NOT = SPACE)
               MOVE NEW-END TO SPARE (N:1)
           END-PERFORM
           IF BF-IS-RIGHT-JUSTIFIED (F) AND N > 0
               PERFORM VARYING N FROM 1 BY 1
                       UNTIL SPARE (N:1) NOT = OLD-END AND NOT = SPACE
                   MOVE NEW-END TO SPARE (N:1)
               END-PERFORM
           END-IF.

       FINISH-FIELD.
           PERFORM STORE-FIELD
           IF FIELD-IS-TOUCHED
               MOVE SPARE TO BF-TEXT
               MOVE F TO BF-FIELD-NO
               SET BF-TIDY-TEXT TO TRUE
               CALL "BF-CONVERT" USING BF-CONVERSION
               MOVE BF-TEXT
                   TO BF-CELLS (BF-SLOT-CELL (BF-CURSOR):CELL-COUNT)
           END-IF.

      *----------------------------------------------------------------
      * Typing.
      *----------------------------------------------------------------
       TYPE-CHARACTER.
           PERFORM SHIFT-CHARACTER
           MOVE BF-ALLOWED (F) TO S
           MOVE 0 TO N
           IF S > 0 AND BF-SIZE (S) > 0
               INSPECT BF-POOL (BF-START (S):BF-SIZE (S))
                   TALLYING N FOR ALL A-CHARACTER
           END-IF
           EVALUATE TRUE
               WHEN BF-IS-PASTING AND PASTE-IS-PAST-LAST-CELL
                   SET BF-EDIT-WAS-REFUSED TO TRUE
                   MOVE "There are no more fields to paste into"
                       TO BF-REFUSAL
               WHEN S > 0 AND N = 0
                   MOVE BF-IF-NOT-ALLOWED (F) TO S
                   PERFORM REFUSE
               WHEN OTHER
                   PERFORM WRITE-KEYSTROKE
           END-EVALUATE.

       SHIFT-CHARACTER.
           MOVE BF-CHARACTER TO A-CHARACTER
           MOVE BF-OTHER-LETTERS (F) TO S
           IF BF-IS-UPSHIFTED (F)
               MOVE FUNCTION UPPER-CASE (BF-CHARACTER) TO A-CHARACTER
               IF S > 0
                   INSPECT A-CHARACTER
                       CONVERTING BF-POOL (BF-START (S):BF-SIZE (S))
                       TO BF-POOL (BF-START (S + 1):BF-SIZE (S))
               END-IF
           END-IF.

       REFUSE.
           SET BF-EDIT-WAS-REFUSED TO TRUE
           MOVE BF-POOL (BF-START (S):BF-SIZE (S)) TO BF-REFUSAL.

      * Typing at the start of a number replaces it.
       FORESEE-TYPING.
           IF STARTS-AFRESH OR (OFFSET = 0
                   AND (NOT FIELD-IS-TOUCHED OR FIELD-CELLS (1:1) = " ")
                   AND (BF-IS-RIGHT-JUSTIFIED (F) OR BF-IS-PICTURE (F)
                       OR BF-IS-ZERO-FILLED (F) OR BF-IS-SCANNED (F)))
               SET BF-TYPING-REPLACES-VALUE TO TRUE
           ELSE
               MOVE SPACE TO BF-NEXT-TYPING
           END-IF.

      * It writes the character, after any fixed ones that come first.
       WRITE-KEYSTROKE.
           IF (BF-IS-PASTING AND NOT BF-IS-INSERTING AND OFFSET = 0)
                   OR (BF-TYPING-REPLACES-VALUE AND (NOT BF-IS-INSERTING
                   OR STARTS-AFRESH OR FIELD-CELLS (1:1) = SPACE))
               PERFORM CLEAR-FIELD
           END-IF
           MOVE A-CHARACTER TO BF-VALUE BF-TEXT
           MOVE 1 TO BF-CONTENT-SIZE
           IF NOT BF-IS-INSERTING
               MOVE FIELD-CELLS TO BF-TEXT
               MOVE OFFSET TO BF-CONTENT-SIZE
               MOVE F TO BF-FIELD-NO
               SET BF-TYPE-CHARACTER TO TRUE
               CALL "BF-CONVERT" USING BF-CONVERSION
           END-IF
           IF BF-CONTENT-SIZE > 1 OR BF-TEXT NOT = A-CHARACTER
               SET TEXT-WAS-SUPPLIED TO TRUE
           END-IF
           PERFORM PUT-CHARACTER VARYING N FROM 1 BY 1
               UNTIL N > BF-CONTENT-SIZE OR BF-EDIT-WAS-REFUSED
           IF NOT BF-EDIT-WAS-REFUSED
               PERFORM AUTO-TAB
           END-IF.

      * A right-justified value grows leftwards, into its padding.
       PUT-CHARACTER.
           MOVE FIELD-CELLS TO SPARE
           EVALUATE TRUE
               WHEN OFFSET < CELL-COUNT AND NOT BF-IS-INSERTING
                   CONTINUE
               WHEN OFFSET < CELL-COUNT AND SPARE (CELL-COUNT:1) = SPACE
                   MOVE SPARE (OFFSET + 1:) TO FIELD-CELLS (OFFSET + 2:)
               WHEN BF-IS-RIGHT-JUSTIFIED (F) AND SPARE (1:1) = SPACE
                   MOVE SPARE (2:) TO FIELD-CELLS (1:OFFSET)
                   SUBTRACT 1 FROM OFFSET
               WHEN OTHER
                   MOVE BF-IF-TOO-LONG (F) TO S
                   PERFORM REFUSE
           END-EVALUATE
           IF NOT BF-EDIT-WAS-REFUSED
               ADD 1 TO OFFSET
               MOVE BF-TEXT (N:1) TO FIELD-CELLS (OFFSET:1)
               SET FIELD-IS-TOUCHED TO TRUE
           END-IF.

      * It stops at the form's end, or a long scan would go round and
      * overwrite the first field. A date typed without its separators
      * needs a Tab, as it does on a block terminal.
       AUTO-TAB.
           MOVE 0 TO FILLED-SLOT
           MOVE 1 TO DIRECTION
           PERFORM FIND-INPUT-BESIDE
           IF OFFSET = CELL-COUNT AND NEW-SLOT > BF-CURSOR
                   AND NOT BF-WAITS-WHEN-FULL (F)
                   AND NOT TEXT-WAS-SUPPLIED AND NOT BF-IS-PASTING
               MOVE BF-CURSOR TO FILLED-SLOT
               PERFORM ENTER-NEW-SLOT
           END-IF.

       CLEAR-FIELD.
           MOVE SPACES TO FIELD-CELLS FIELD-FLAGS
           MOVE 0 TO OFFSET
           SET FIELD-IS-TOUCHED TO TRUE.

       NEXT-PASTED-CELL.
           MOVE 0 TO FILLED-SLOT
           MOVE 1 TO DIRECTION
           PERFORM FIND-INPUT-BESIDE
           IF NEW-SLOT > BF-CURSOR
               PERFORM ENTER-NEW-SLOT
           ELSE
               SET PASTE-IS-PAST-LAST-CELL TO TRUE
           END-IF.

       RETYPE-SLOT.
           MOVE 0 TO FILLED-SLOT
           IF BF-SPOILT-SLOT NOT = BF-CURSOR
               MOVE BF-SPOILT-SLOT TO NEW-SLOT
               PERFORM ENTER-NEW-SLOT
           END-IF
           MOVE BF-SLOT-VALUE (BF-CURSOR) TO V
           IF BF-IS-INVISIBLE (V)
               PERFORM CLEAR-FIELD
           END-IF
           PERFORM GO-TO-END
           SET STARTS-AFRESH TO TRUE.

      *----------------------------------------------------------------
      * The editing keys.
      *----------------------------------------------------------------
       OBEY-EDITING-KEY.
           MOVE SPACE TO AFRESH-FLAG PASTE-FLAG
           IF BF-EDIT-WANTED = "next" OR "right" OR "down"
               MOVE 1 TO DIRECTION
           ELSE
               MOVE -1 TO DIRECTION
           END-IF
           EVALUATE BF-EDIT-WANTED
               WHEN "next"
               WHEN "previous"
                   PERFORM FIND-INPUT-BESIDE
                   PERFORM ENTER-NEW-SLOT
               WHEN "left"
               WHEN "right"
                   PERFORM STEP-ALONG
               WHEN "up"
               WHEN "down"
                   PERFORM STEP-ACROSS
               WHEN "home"
                   PERFORM GO-HOME
               WHEN "end"
                   PERFORM GO-TO-END
               WHEN "backspace"
                   PERFORM BACKSPACE
               WHEN "delete"
                   PERFORM DELETE-CHARACTER
               WHEN "erase"
                   MOVE SPACES TO FIELD-CELLS (OFFSET + 1:)
                   SET FIELD-IS-TOUCHED TO TRUE
           END-EVALUATE
           MOVE 0 TO FILLED-SLOT.

       BACKSPACE.
           IF FILLED-SLOT > 0
               MOVE FILLED-SLOT TO NEW-SLOT
               PERFORM ENTER-NEW-SLOT
               MOVE CELL-COUNT TO OFFSET
           END-IF
           IF OFFSET = 0
               SET BF-EDIT-WAS-REFUSED TO TRUE
           ELSE
               SUBTRACT 1 FROM OFFSET
               PERFORM DELETE-CHARACTER
           END-IF.

       DELETE-CHARACTER.
           COMPUTE OFFSET = FUNCTION MIN (OFFSET, CELL-COUNT - 1)
           MOVE FIELD-CELLS TO SPARE
           MOVE SPARE (OFFSET + 2:) TO FIELD-CELLS (OFFSET + 1:)
           SET FIELD-IS-TOUCHED TO TRUE.

       GO-TO-END.
           PERFORM VARYING OFFSET FROM CELL-COUNT BY -1
                   UNTIL OFFSET = 0 OR FIELD-CELLS (OFFSET:1) NOT = " "
               CONTINUE
           END-PERFORM.

       GO-HOME.
           IF OFFSET > 0
               MOVE 0 TO OFFSET
           ELSE
               MOVE 0 TO NEW-SLOT
               MOVE 1 TO DIRECTION
               PERFORM FIND-INPUT-AFTER-NEW-SLOT
               PERFORM ENTER-NEW-SLOT
           END-IF.

       STEP-ALONG.
           COMPUTE N = OFFSET + DIRECTION
           IF N >= 0 AND N < CELL-COUNT
               MOVE N TO OFFSET
           ELSE
               PERFORM FIND-INPUT-BESIDE
               PERFORM ENTER-NEW-SLOT
               IF DIRECTION < 0
                   COMPUTE OFFSET = CELL-COUNT - 1
               END-IF
           END-IF.

      * The next input in tab order, or the one before, going round.
       FIND-INPUT-BESIDE.
           MOVE BF-CURSOR TO NEW-SLOT
           PERFORM FIND-INPUT-AFTER-NEW-SLOT.

       FIND-INPUT-AFTER-NEW-SLOT.
           PERFORM WITH TEST AFTER UNTIL BF-IS-INPUT (V)
               COMPUTE NEW-SLOT = 1 + FUNCTION MOD
                   (NEW-SLOT - 1 + DIRECTION, BF-SLOT-COUNT)
               MOVE BF-SLOT-VALUE (NEW-SLOT) TO V
           END-PERFORM.

       STEP-ACROSS.
           COMPUTE OFFSET = FUNCTION MIN (OFFSET, CELL-COUNT - 1)
           COMPUTE N = OFFSET + DIRECTION * BF-COLUMNS
           IF N >= 0 AND N < CELL-COUNT
               MOVE N TO OFFSET
           ELSE
               COMPUTE CURSOR-COLUMN = 1 + FUNCTION MOD
                   (BF-COLUMN (BF-CURSOR) - 1 + OFFSET, BF-COLUMNS)
               MOVE BF-CURSOR TO NEW-SLOT
               PERFORM WEIGH-SLOT VARYING SLOT-NO FROM 1 BY 1
                   UNTIL SLOT-NO > BF-SLOT-COUNT
               PERFORM ENTER-NEW-SLOT
           END-IF.

      * The inputs of other rows rank by the rows to them, going round,
      * and then by the columns.
       WEIGH-SLOT.
           MOVE BF-SLOT-VALUE (SLOT-NO) TO V
           MOVE BF-SLOT-FIELD (SLOT-NO) TO S
           COMPUTE N =
               DIRECTION * (BF-ROW (SLOT-NO) - BF-ROW (BF-CURSOR))
           COMPUTE DISTANCE = BF-COLUMNS * FUNCTION MOD (N, BF-ROWS)
               + FUNCTION MAX (0, BF-COLUMN (SLOT-NO) - CURSOR-COLUMN,
               CURSOR-COLUMN - BF-COLUMN (SLOT-NO) - BF-LENGTH (S) + 1)
           IF BF-IS-INPUT (V) AND N NOT = 0
                   AND (NEW-SLOT = BF-CURSOR
                   OR DISTANCE < LEAST-DISTANCE)
               MOVE SLOT-NO TO NEW-SLOT
               MOVE DISTANCE TO LEAST-DISTANCE
           END-IF.
       END PROGRAM BF-EDIT.
