      * Asks a form until its values are valid or a key ends it
      * unchecked. Each form's own subprogram calls it with the form's
      * table and the caller's record.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-ASK.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       COPY bf-entry.
       COPY bf-values.
       COPY bf-show.

      * The first card of the table that was last read.
       01  FORM-IN-HAND                PIC X(43) VALUE SPACES.
       01  PROGRESS                    PIC X.
           88  ENTRY-GOES-ON           VALUE "G".
           88  ENTRY-IS-OVER           VALUE "O".

       01  K                           PIC S9(9) COMP.
       01  T                           PIC S9(9) COMP.
       01  S                           PIC S9(9) COMP.
       01  SLOT-NO                     PIC S9(9) COMP.
      * A value: a field, a row of it from zero, and its number.
       01  F                           PIC S9(9) COMP.
       01  ROW-NO                      PIC S9(9) COMP.
       01  V                           PIC S9(9) COMP.
       01  CURSOR-AT                   PIC S9(9) COMP.
       01  A-NUMBER                    PIC 9(5).
       01  TEXT-AT                     PIC S9(9) COMP.
       01  PAGE-NO                     PIC Z(4)9.
       01  PAGE-TEXT                   PIC X(20).

       LINKAGE SECTION.
       01  CARDS.
           05  FIRST-CARD              PIC X(43).
      * The key, the message, the cursor's slot, and then the fields.
       01  THE-RECORD                  PIC X(MAX-RECORD).

       PROCEDURE DIVISION USING CARDS THE-RECORD.
       ASK-FORM.
           PERFORM TAKE-FORM-IN-HAND
           PERFORM READ-RECORD
           SET ENTRY-GOES-ON TO TRUE
           PERFORM UNTIL ENTRY-IS-OVER
               PERFORM PREPARE-SCREEN
               CALL "BF-TAKE-ENTRY"
               PERFORM JUDGE-ENTRY
           END-PERFORM
           SET BF-SHOW-IT-NOW TO TRUE
           CALL "BF-SHOW" USING BF-SHOWING
           SET BF-STORE-VALUES TO TRUE
           CALL "BF-VALUES" USING BF-VALUES-WANTED THE-RECORD
           MOVE BF-KEY TO THE-RECORD (1:20)
           EXIT PROGRAM.

       TAKE-FORM-IN-HAND.
           IF FORM-IN-HAND = SPACES
               CALL "BF-MODEL"
           END-IF
           IF FIRST-CARD = FORM-IN-HAND
               SET BF-FURTHER-ROUND TO TRUE
           ELSE
               CALL "BF-LOAD" USING CARDS
               MOVE FIRST-CARD TO FORM-IN-HAND
               SET BF-FIRST-ROUND TO TRUE
               IF NOT BF-SCREEN-IS-IN-DOUBT
                   SET BF-FORM-IS-NEW TO TRUE
               END-IF
           END-IF.

       READ-RECORD.
           MOVE THE-RECORD (21:BF-MESSAGE-SIZE) TO BF-MESSAGE
           MOVE SPACES TO THE-RECORD (21:BF-MESSAGE-SIZE)
           INSPECT BF-MESSAGE CONVERTING BF-ALL-BYTES TO BF-SHOWN-BYTES
           CALL "BF-STYLES" USING THE-RECORD
           SET BF-LOAD-VALUES TO TRUE
           CALL "BF-VALUES" USING BF-VALUES-WANTED THE-RECORD
           PERFORM VARYING T FROM 1 BY 1 UNTIL T > BF-TABLE-COUNT
               MOVE 0 TO BF-TOP-ROW (T)
           END-PERFORM
           PERFORM READ-CURSOR
           MOVE 0 TO BF-MARKED
           IF BF-MESSAGE NOT = SPACES
               PERFORM FILL-SLOTS
               SET BF-HEED-MESSAGE TO TRUE
               CALL "BF-VALUES" USING BF-VALUES-WANTED THE-RECORD
           END-IF.

       READ-CURSOR.
           COMPUTE CURSOR-AT = 21 + BF-MESSAGE-SIZE
           PERFORM TAKE-NUMBER
           MOVE A-NUMBER TO BF-CURSOR
           MOVE BF-CURSOR-ROW-OFFSET TO CURSOR-AT
           PERFORM TAKE-NUMBER
           IF BF-CURSOR > BF-SLOT-COUNT
               MOVE 0 TO BF-CURSOR
           END-IF
           IF BF-CURSOR > 0 AND A-NUMBER > 0
               MOVE BF-SLOT-FIELD (BF-CURSOR) TO F
               IF A-NUMBER <= BF-ITEM-COUNT (F)
                   COMPUTE ROW-NO = A-NUMBER - 1
                   PERFORM POINT-AT-VALUE
               END-IF
           END-IF.

       TAKE-NUMBER.
           MOVE 0 TO A-NUMBER
           IF THE-RECORD (CURSOR-AT:5) IS NUMERIC
               MOVE THE-RECORD (CURSOR-AT:5) TO A-NUMBER
           END-IF
           MOVE ZEROS TO THE-RECORD (CURSOR-AT:5).

      * Turns to the page of F's row, and puts the cursor there.
       POINT-AT-VALUE.
           MOVE BF-TABLE-NO (F) TO T
           IF T > 0
               COMPUTE BF-TOP-ROW (T) =
                   ROW-NO - FUNCTION MOD (ROW-NO, BF-ROWS-SHOWN (T))
               SUBTRACT BF-TOP-ROW (T) FROM ROW-NO
           END-IF
           PERFORM VARYING BF-CURSOR FROM 1 BY 1
                   UNTIL BF-SLOT-FIELD (BF-CURSOR) = F
                   AND BF-SLOT-COPY (BF-CURSOR) = ROW-NO
               CONTINUE
           END-PERFORM.

      *----------------------------------------------------------------
      * Before each entry.
      *----------------------------------------------------------------
       PREPARE-SCREEN.
           PERFORM FILL-SLOTS
           PERFORM CHECK-CURSOR
           PERFORM VARYING SLOT-NO FROM 1 BY 1
                   UNTIL SLOT-NO > BF-SLOT-COUNT OR BF-CURSOR > 0
               MOVE SLOT-NO TO BF-CURSOR
               PERFORM CHECK-CURSOR
           END-PERFORM
           PERFORM WRITE-STANDING-STATUS
           EVALUATE TRUE
               WHEN BF-MESSAGE-FIELD > 0
                   SET BF-POST-MESSAGE TO TRUE
                   CALL "BF-VALUES" USING BF-VALUES-WANTED THE-RECORD
               WHEN BF-MESSAGE NOT = SPACES
                   MOVE BF-MESSAGE TO BF-STATUS-LINE
           END-EVALUATE.

       FILL-SLOTS.
           PERFORM FILL-SLOT VARYING SLOT-NO FROM 1 BY 1
               UNTIL SLOT-NO > BF-SLOT-COUNT.

       FILL-SLOT.
           MOVE BF-SLOT-FIELD (SLOT-NO) TO F
           MOVE BF-SLOT-COPY (SLOT-NO) TO ROW-NO
           MOVE BF-TABLE-NO (F) TO T
           IF T > 0
               ADD BF-TOP-ROW (T) TO ROW-NO
           END-IF
           COMPUTE BF-SLOT-VALUE (SLOT-NO) = BF-FIRST-VALUE (F) + ROW-NO
           COMPUTE BF-SLOT-CELL (SLOT-NO) =
               BF-FIRST-CELL (F) + ROW-NO * BF-LENGTH (F).

       CHECK-CURSOR.
           IF BF-CURSOR > 0
               MOVE BF-SLOT-VALUE (BF-CURSOR) TO V
               IF NOT BF-IS-INPUT (V)
                   MOVE 0 TO BF-CURSOR
               END-IF
           END-IF.

      * Without a message, the status line has the pages and the keys
      * that have no other place.
       WRITE-STANDING-STATUS.
           MOVE SPACES TO BF-STATUS-LINE
           MOVE 1 TO TEXT-AT
           PERFORM VARYING T FROM 1 BY 1 UNTIL T > BF-TABLE-COUNT
               IF BF-ROWS-HELD (T) > BF-ROWS-SHOWN (T)
                   PERFORM TELL-PAGE
               END-IF
           END-PERFORM
           IF BF-LEGEND > 0
               STRING BF-POOL (BF-START (BF-LEGEND):BF-SIZE (BF-LEGEND))
                   DELIMITED BY SIZE
                   INTO BF-STATUS-LINE WITH POINTER TEXT-AT
           END-IF.

       TELL-PAGE.
           COMPUTE PAGE-NO = BF-TOP-ROW (T) / BF-ROWS-SHOWN (T) + 1
           MOVE 1 TO S
           INSPECT PAGE-NO TALLYING S FOR LEADING SPACES
           MOVE SPACES TO PAGE-TEXT
           IF BF-ROWS-USED (T) > BF-TOP-ROW (T) + BF-ROWS-SHOWN (T)
               STRING "Page " PAGE-NO (S:) ", more"
                   DELIMITED BY SIZE INTO PAGE-TEXT
           ELSE
               STRING "Page " PAGE-NO (S:)
                   DELIMITED BY SIZE INTO PAGE-TEXT
           END-IF
           MOVE BF-PAGE-FIELD (T) TO F
           IF F > 0
               MOVE PAGE-TEXT
                   TO BF-CELLS (BF-FIRST-CELL (F):BF-LENGTH (F))
           ELSE
               STRING PAGE-TEXT DELIMITED BY "  " "  " DELIMITED BY SIZE
                   INTO BF-STATUS-LINE WITH POINTER TEXT-AT
           END-IF.

      *----------------------------------------------------------------
      * After each entry.
      *----------------------------------------------------------------
       JUDGE-ENTRY.
           MOVE SPACES TO BF-MESSAGE
           EVALUATE TRUE
               WHEN BF-OPERATOR-IS-GONE
                   MOVE SPACES TO BF-KEY
                   SET BF-SCREEN-IS-IN-DOUBT ENTRY-IS-OVER TO TRUE
               WHEN BF-ENTRY-IS-GARBLED
                   SET BF-SCREEN-IS-IN-DOUBT TO TRUE
                   STRING "That did not arrive whole. "
                       "Check the form and send it again."
                       DELIMITED BY SIZE INTO BF-MESSAGE
               WHEN OTHER
                   MOVE 0 TO BF-MARKED
                   SET BF-TAKE-VALUES TO TRUE
                   CALL "BF-VALUES" USING BF-VALUES-WANTED THE-RECORD
                   PERFORM OBEY-KEY
           END-EVALUATE
           IF BF-MESSAGE = SPACES
               SET BF-FURTHER-ROUND TO TRUE
           ELSE
               SET BF-ROUND-AFTER-REFUSAL TO TRUE
           END-IF.

       OBEY-KEY.
           PERFORM VARYING K FROM BF-KEY-COUNT BY -1
                   UNTIL K = 0 OR BF-KEY-NAME (K) = BF-KEY
               CONTINUE
           END-PERFORM
           IF K > 0
               MOVE BF-KEY-MEANT (K) TO BF-KEY
           END-IF
           EVALUATE TRUE
               WHEN K = 0
                   PERFORM EXPLAIN-KEY
               WHEN BF-KEY-TURNS-PAGE (K)
                   PERFORM TURN-PAGE
               WHEN BF-KEY-IS-CHECKED (K)
                   PERFORM CHECK-VALUES
               WHEN OTHER
                   SET ENTRY-IS-OVER TO TRUE
           END-EVALUATE.

       CHECK-VALUES.
           SET BF-JUDGE-VALUES TO TRUE
           CALL "BF-VALUES" USING BF-VALUES-WANTED THE-RECORD
           IF BF-FAULTY-FIELD = 0
               SET ENTRY-IS-OVER TO TRUE
           ELSE
               MOVE BF-FAULTY-FIELD TO F
               MOVE BF-FAULTY-ROW TO ROW-NO
               PERFORM POINT-AT-VALUE
               MOVE BF-CURSOR TO BF-MARKED
           END-IF.

      * A key that the form does not use asks for help.
       EXPLAIN-KEY.
           MOVE 0 TO S
           IF BF-CURSOR > 0
               MOVE BF-SLOT-FIELD (BF-CURSOR) TO F
               MOVE BF-HELP (F) TO S
           END-IF
           MOVE 1 TO TEXT-AT
           IF S = 0
               MOVE BF-KEY-HINT TO S
               STRING BF-KEY " is not used here. " DELIMITED BY "  "
                   INTO BF-MESSAGE WITH POINTER TEXT-AT
           END-IF
           MOVE BF-POOL (BF-START (S):BF-SIZE (S))
               TO BF-MESSAGE (TEXT-AT:).

      * A table that takes input turns as far as it has rows, and any
      * other as far as they are in use.
       TURN-PAGE.
           PERFORM CHOOSE-TABLE
           IF BF-KEY = "PageDown"
               COMPUTE ROW-NO = BF-TOP-ROW (T) + BF-ROWS-SHOWN (T)
           ELSE
               COMPUTE ROW-NO = BF-TOP-ROW (T) - BF-ROWS-SHOWN (T)
           END-IF
           MOVE 0 TO F
           IF ROW-NO >= 0 AND ROW-NO < BF-ROWS-HELD (T)
               PERFORM FIND-INPUT-IN-ROW
           END-IF
           EVALUATE TRUE
               WHEN ROW-NO < 0
                   MOVE "This is the first page" TO BF-MESSAGE
               WHEN F > 0
                   PERFORM POINT-AT-VALUE
               WHEN BF-KEY = "PageDown" AND ROW-NO >= BF-ROWS-USED (T)
                   MOVE "This is the last page" TO BF-MESSAGE
               WHEN OTHER
                   MOVE ROW-NO TO BF-TOP-ROW (T)
           END-EVALUATE.

      * The table that has the cursor, or else the first with pages.
       CHOOSE-TABLE.
           MOVE 0 TO T
           IF BF-CURSOR > 0
               MOVE BF-SLOT-FIELD (BF-CURSOR) TO F
               MOVE BF-TABLE-NO (F) TO T
           END-IF
           IF T = 0 OR BF-ROWS-HELD (T) = BF-ROWS-SHOWN (T)
               PERFORM VARYING T FROM 1 BY 1
                       UNTIL BF-ROWS-HELD (T) > BF-ROWS-SHOWN (T)
                   CONTINUE
               END-PERFORM
           END-IF.

       FIND-INPUT-IN-ROW.
           PERFORM VARYING S FROM BF-LAST-COLUMN (T) BY -1
                   UNTIL S < BF-FIRST-COLUMN (T)
               COMPUTE V = BF-FIRST-VALUE (S) + ROW-NO
               IF BF-IS-INPUT (V)
                   MOVE S TO F
               END-IF
           END-PERFORM.
       END PROGRAM BF-ASK.
