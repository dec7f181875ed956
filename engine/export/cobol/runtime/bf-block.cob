      * One entry on a terminal that edits the fields itself: show the
      * form, wait for a key, and read the reply. A reply that cannot be
      * believed changes nothing.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-BLOCK.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       COPY bf-entry.
       COPY bf-show.
       COPY bf-send.
       COPY bf-line.

      * What the terminal sent, and the next byte of it to look at.
       01  RECEIVED                    PIC X(MAX-REPLY).
       01  RECEIVED-SIZE               PIC S9(9) COMP.
       01  NEXT-AT                     PIC S9(9) COMP.
       01  A-BYTE                      PIC X.
       01  ONE-DIGIT REDEFINES A-BYTE  PIC 9.
      * On a line of bytes, the last few. The latest is on the right.
       01  LATEST                      PIC X(32).
       01  EARLIER                     PIC X(32).

      * The string to look for, and whether it was there.
       01  S                           PIC S9(9) COMP.
       01  SEARCH-RESULT               PIC X.
           88  IT-MATCHES              VALUE "Y".
           88  IT-DIFFERS              VALUE "N".
       01  C                           PIC S9(9) COMP.
       01  N                           PIC S9(9) COMP.

      * The texts as the reply has them, until all of it has passed.
       01  DRAFT-CELLS                 PIC X(MAX-CELLS).
       01  SEEN-SLOTS                  PIC X(MAX-SLOTS).
       01  SLOT-NO                     PIC S9(9) COMP.
       01  F                           PIC S9(9) COMP.
       01  V                           PIC S9(9) COMP.
       01  RUNS-TAKEN                  PIC S9(9) COMP.
       01  DATA-SIZE                   PIC S9(9) COMP.

       01  CURSOR-ROW                  PIC S9(9) COMP.
       01  CURSOR-COLUMN               PIC S9(9) COMP.
       01  CURSOR-OFFSET               PIC S9(9) COMP.

       PROCEDURE DIVISION.
       TAKE-ENTRY.
           SET BF-SHOW-FORM TO TRUE
           CALL "BF-SHOW" USING BF-SHOWING
           MOVE MAX-REPLY TO BF-LINE-ROOM
           MOVE 0 TO CURSOR-ROW CURSOR-COLUMN
           IF BF-LINE-HAS-BYTES
               PERFORM EXCHANGE-BYTES
           ELSE
               PERFORM EXCHANGE-RECORDS
           END-IF
           IF BF-LINE-OK
               PERFORM DECODE-REPLY
           END-IF
           IF BF-LINE-OK AND BF-ASK-CURSOR > 0
               PERFORM ASK-FOR-CURSOR
           END-IF
           EVALUATE TRUE
               WHEN BF-LINE-OK
                   SET BF-KEY-WAS-PRESSED TO TRUE
                   MOVE DRAFT-CELLS TO BF-CELLS
                   PERFORM FIND-CURSOR VARYING SLOT-NO FROM 1 BY 1
                       UNTIL SLOT-NO > BF-SLOT-COUNT
               WHEN BF-LINE-DROPPED
                   SET BF-OPERATOR-IS-GONE TO TRUE
               WHEN OTHER
                   SET BF-ENTRY-IS-GARBLED TO TRUE
           END-EVALUATE
           EXIT PROGRAM.

      *----------------------------------------------------------------
      * A line of records.
      *----------------------------------------------------------------
       EXCHANGE-RECORDS.
           SET BF-READ-KEY TO TRUE
           PERFORM READ-RECORD
           IF BF-LINE-OK
               SET BF-LINE-GARBLED TO TRUE
               PERFORM TRY-KEY-REPORT
                   VARYING C FROM BF-FIRST-CODE (BF-KEYBOARD-NO) BY 1
                   UNTIL C > BF-LAST-CODE (BF-KEYBOARD-NO) OR BF-LINE-OK
           END-IF
           IF BF-LINE-OK
               MOVE BF-BEFORE-READ TO BF-SCRIPT
               PERFORM SEND-AT-ONCE
               MOVE BF-READ-FIELDS TO BF-SCRIPT
               PERFORM SPELL-SCRIPT
               MOVE BF-BYTES TO BF-LINE-DATA
               MOVE BF-BYTE-COUNT TO BF-LINE-COUNT
               SET BF-WRITE-AND-READ TO TRUE
               PERFORM READ-RECORD
           END-IF.

       READ-RECORD.
           CALL "BFLINE" USING BF-LINE
           MOVE BF-LINE-DATA TO RECEIVED
           MOVE BF-LINE-COUNT TO RECEIVED-SIZE.

      * The report ends with the cursor's row and column.
       TRY-KEY-REPORT.
           MOVE 1 TO NEXT-AT
           MOVE BF-CODE-STRING (C) TO S
           PERFORM PASS-STRING
           IF IT-MATCHES
                   AND NEXT-AT + BF-KEY-TRAILER = RECEIVED-SIZE + 1
               SET BF-LINE-OK TO TRUE
               MOVE BF-CODE-NAME (C) TO BF-KEY
               COMPUTE CURSOR-ROW = - BF-BIAS (BF-CODING-NO) - 1
                   + FUNCTION ORD (RECEIVED (RECEIVED-SIZE - 1:1))
               COMPUTE CURSOR-COLUMN = - BF-BIAS (BF-CODING-NO) - 1
                   + FUNCTION ORD (RECEIVED (RECEIVED-SIZE:1))
           END-IF.

      *----------------------------------------------------------------
      * A line of bytes.
      *----------------------------------------------------------------
       EXCHANGE-BYTES.
           PERFORM AWAIT-KEY
           SET BF-WAIT-FOR-ANSWER TO TRUE
           PERFORM READ-BYTE VARYING N FROM 1 BY 1
               UNTIL N > BF-KEY-TRAILER OR NOT BF-LINE-OK
           IF BF-LINE-OK
               MOVE BF-READ-FIELDS TO BF-SCRIPT
               PERFORM SEND-AT-ONCE
               MOVE BF-REPLY-START TO S
               PERFORM READ-UP-TO-STRING
           END-IF
           IF BF-LINE-OK
               MOVE BF-REPLY-END TO S
               PERFORM READ-UP-TO-STRING
           END-IF.

      * Whatever comes before a key's code is noise.
       AWAIT-KEY.
           MOVE HIGH-VALUES TO LATEST
           SET IT-DIFFERS BF-LINE-OK BF-WAIT-FOR-OPERATOR TO TRUE
           PERFORM UNTIL IT-MATCHES OR NOT BF-LINE-OK
               PERFORM READ-BYTE
               PERFORM VARYING C
                       FROM BF-FIRST-CODE (BF-KEYBOARD-NO) BY 1
                       UNTIL C > BF-LAST-CODE (BF-KEYBOARD-NO)
                       OR IT-MATCHES
                   MOVE BF-CODE-NAME (C) TO BF-KEY
                   MOVE BF-CODE-STRING (C) TO S
                   PERFORM MATCH-LATEST
               END-PERFORM
           END-PERFORM.

      * Keeps what comes before string S. If that is too long, it is
      * still read to its end.
       READ-UP-TO-STRING.
           MOVE HIGH-VALUES TO LATEST
           MOVE 0 TO RECEIVED-SIZE
           PERFORM MATCH-LATEST
           PERFORM UNTIL IT-MATCHES OR NOT BF-LINE-OK
               PERFORM READ-BYTE
               PERFORM MATCH-LATEST
               IF RECEIVED-SIZE < MAX-REPLY
                   ADD 1 TO RECEIVED-SIZE
                   MOVE A-BYTE TO RECEIVED (RECEIVED-SIZE:1)
               END-IF
           END-PERFORM
           IF BF-LINE-OK AND RECEIVED-SIZE = MAX-REPLY
               SET BF-LINE-GARBLED TO TRUE
           END-IF
           SUBTRACT BF-SIZE (S) FROM RECEIVED-SIZE.

       READ-BYTE.
           SET BF-READ-BYTE TO TRUE
           CALL "BFLINE" USING BF-LINE
           MOVE BF-LINE-DATA (1:1) TO A-BYTE
           MOVE LATEST TO EARLIER
           MOVE EARLIER (2:) TO LATEST
           MOVE A-BYTE TO LATEST (32:1).

       MATCH-LATEST.
           IF BF-SIZE (S) = 0 OR LATEST (33 - BF-SIZE (S):)
                   = BF-POOL (BF-START (S):BF-SIZE (S))
               SET IT-MATCHES TO TRUE
           ELSE
               SET IT-DIFFERS TO TRUE
           END-IF.

      * The answer ends with two numbers, the row and the column.
       ASK-FOR-CURSOR.
           MOVE BF-ASK-CURSOR TO BF-SCRIPT
           PERFORM SEND-AT-ONCE
           MOVE BF-CURSOR-END TO S
           PERFORM READ-UP-TO-STRING
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > RECEIVED-SIZE
               MOVE RECEIVED (N:1) TO A-BYTE
               IF A-BYTE IS NUMERIC AND CURSOR-COLUMN < 1000
                   COMPUTE CURSOR-COLUMN =
                       10 * CURSOR-COLUMN + ONE-DIGIT
               ELSE
                   MOVE CURSOR-COLUMN TO CURSOR-ROW
                   MOVE 0 TO CURSOR-COLUMN
               END-IF
           END-PERFORM.

      *----------------------------------------------------------------
      * The reply, without its two ends.
      *----------------------------------------------------------------
       DECODE-REPLY.
           MOVE BF-CELLS TO DRAFT-CELLS
           MOVE 1 TO NEXT-AT
           MOVE 0 TO SLOT-NO RUNS-TAKEN
           IF BF-REPLY-ADDRESS > 0
               MOVE SPACES TO SEEN-SLOTS
               PERFORM SKIP-FILLER
               PERFORM TAKE-ADDRESSED-RUN
                   UNTIL NEXT-AT > RECEIVED-SIZE OR NOT BF-LINE-OK
           ELSE
               PERFORM TAKE-RUNS-IN-ORDER
           END-IF.

      * An input's address and its data. Those with none are unchanged.
      * The search goes on from the last slot, as a terminal does.
       TAKE-ADDRESSED-RUN.
           SET IT-DIFFERS TO TRUE
           PERFORM VARYING C FROM 1 BY 1
                   UNTIL C > BF-SLOT-COUNT OR IT-MATCHES
               COMPUTE SLOT-NO =
                   FUNCTION MOD (SLOT-NO, BF-SLOT-COUNT) + 1
               MOVE BF-SLOT-VALUE (SLOT-NO) TO V
               IF BF-IS-INPUT (V) AND SEEN-SLOTS (SLOT-NO:1) = SPACE
                   PERFORM PASS-ADDRESS
               END-IF
           END-PERFORM
           IF IT-MATCHES
               MOVE "Y" TO SEEN-SLOTS (SLOT-NO:1)
               PERFORM TAKE-DATA
           ELSE
               SET BF-LINE-GARBLED TO TRUE
           END-IF.

       PASS-ADDRESS.
           MOVE BF-REPLY-ADDRESS TO BF-SCRIPT
           MOVE BF-ROW (SLOT-NO) TO BF-GAP-ROW
           MOVE BF-COLUMN (SLOT-NO) TO BF-GAP-COLUMN
           PERFORM SPELL-SCRIPT
           PERFORM PASS-BYTES.

      * A run of data for each input, with separators between them.
       TAKE-RUNS-IN-ORDER.
           IF BF-REPLY-LEADS-WITH-RUN
               PERFORM TAKE-DATA
           END-IF
           PERFORM VARYING SLOT-NO FROM 1 BY 1
                   UNTIL SLOT-NO > BF-SLOT-COUNT OR NOT BF-LINE-OK
               MOVE BF-SLOT-VALUE (SLOT-NO) TO V
               IF BF-IS-INPUT (V)
                   PERFORM PASS-SEPARATOR
                   PERFORM TAKE-DATA
               END-IF
           END-PERFORM
           PERFORM SKIP-FILLER
           IF NEXT-AT <= RECEIVED-SIZE
               SET BF-LINE-GARBLED TO TRUE
           END-IF.

       PASS-SEPARATOR.
           IF RUNS-TAKEN > 0
               MOVE BF-REPLY-SEPARATOR TO S
               PERFORM PASS-STRING
               IF IT-DIFFERS
                   SET BF-LINE-GARBLED TO TRUE
               END-IF
           END-IF.

      * Takes data up to the next control code. Slot zero drops it.
       TAKE-DATA.
           ADD 1 TO RUNS-TAKEN
           MOVE 0 TO DATA-SIZE
           IF SLOT-NO > 0
               MOVE BF-SLOT-FIELD (SLOT-NO) TO F
               MOVE SPACES
                   TO DRAFT-CELLS (BF-SLOT-CELL (SLOT-NO):BF-LENGTH (F))
           END-IF
           PERFORM SKIP-FILLER
           PERFORM UNTIL NEXT-AT > RECEIVED-SIZE OR NOT BF-LINE-OK
                   OR RECEIVED (NEXT-AT:1) < SPACE
               IF SLOT-NO > 0
                   PERFORM TAKE-CHARACTER
               END-IF
               ADD 1 TO NEXT-AT
               PERFORM SKIP-FILLER
           END-PERFORM.

      * It must fit the slot, and be a character that the terminal has.
       TAKE-CHARACTER.
           MOVE RECEIVED (NEXT-AT:1) TO A-BYTE
           COMPUTE N = FUNCTION ORD (A-BYTE)
           IF DATA-SIZE = BF-LENGTH (F)
                   OR BF-SHOWN-BYTES (N:1) NOT = A-BYTE
               SET BF-LINE-GARBLED TO TRUE
           ELSE
               MOVE A-BYTE
                   TO DRAFT-CELLS (BF-SLOT-CELL (SLOT-NO) + DATA-SIZE:1)
               ADD 1 TO DATA-SIZE
           END-IF.

       SKIP-FILLER.
           MOVE 0 TO N
           PERFORM UNTIL N = BF-FILLER-COUNT
               COMPUTE S = BF-FIRST-FILLER + N
               PERFORM PASS-STRING
               IF IT-MATCHES
                   MOVE 0 TO N
               ELSE
                   ADD 1 TO N
               END-IF
           END-PERFORM.

      * Steps over string S, if that is what comes next.
       PASS-STRING.
           MOVE BF-POOL (BF-START (S):BF-SIZE (S)) TO BF-BYTES
           MOVE BF-SIZE (S) TO BF-BYTE-COUNT
           PERFORM PASS-BYTES.

       PASS-BYTES.
           IF NEXT-AT + BF-BYTE-COUNT <= RECEIVED-SIZE + 1
                   AND RECEIVED (NEXT-AT:BF-BYTE-COUNT)
                       = BF-BYTES (1:BF-BYTE-COUNT)
               SET IT-MATCHES TO TRUE
               ADD BF-BYTE-COUNT TO NEXT-AT
           ELSE
               SET IT-DIFFERS TO TRUE
           END-IF.

      * On a line of records, a full field that does not move the cursor
      * on leaves it just past the field's end.
       FIND-CURSOR.
           MOVE BF-SLOT-FIELD (SLOT-NO) TO F
           MOVE BF-SLOT-VALUE (SLOT-NO) TO V
           COMPUTE CURSOR-OFFSET = CURSOR-COLUMN - BF-COLUMN (SLOT-NO)
               + (CURSOR-ROW - BF-ROW (SLOT-NO)) * BF-COLUMNS
           IF BF-IS-INPUT (V) AND CURSOR-OFFSET >= 0
                   AND (CURSOR-OFFSET < BF-LENGTH (F)
                   OR (CURSOR-OFFSET = BF-LENGTH (F)
                       AND NOT BF-LINE-HAS-BYTES))
               MOVE SLOT-NO TO BF-CURSOR
           END-IF.

       SPELL-SCRIPT.
           SET BF-SPELL-SCRIPT TO TRUE
           CALL "BF-SEND" USING BF-SENDING.

       SEND-AT-ONCE.
           SET BF-SEND-SCRIPT TO TRUE
           CALL "BF-SEND" USING BF-SENDING
           SET BF-FLUSH TO TRUE
           CALL "BF-SEND" USING BF-SENDING.
       END PROGRAM BF-BLOCK.
