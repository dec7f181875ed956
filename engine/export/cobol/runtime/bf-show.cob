      * Puts the form in hand on the screen. It opens the line, and it
      * remembers the terminal's mode and what its slots show.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-SHOW.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       COPY bf-entry.
       COPY bf-send.
       COPY bf-line.

      * Zero is the terminal as it was found, with the line closed.
       01  TERMINAL-MODE               PIC S9(9) COMP VALUE 0.
       01  SHOWN-STYLES.
           05  SHOWN-STYLE             PIC X(5) OCCURS MAX-SLOTS.
       01  SHOWN-CELLS                 PIC X(MAX-CELLS).
      * After a slot's text, the terminal has that slot's look, and its
      * cursor is at this offset. A slot of zero means neither is known.
       01  PEN-SLOT                    PIC S9(9) COMP.
       01  PEN-OFFSET                  PIC S9(9) COMP.
       01  PEN-STATE                   PIC X.
           88  PEN-HAS-JUST-WRITTEN    VALUE "W".

      * The slot in hand, and the part of it from one offset to another.
       01  SLOT-NO                     PIC S9(9) COMP.
       01  F                           PIC S9(9) COMP.
       01  V                           PIC S9(9) COMP.
       01  CELL-AT                     PIC S9(9) COMP.
       01  SLOT-STYLE.
           05  SLOT-VIDEO              PIC 999.
           05  SLOT-COLOR              PIC 9.
           05                          PIC X.
       01  FROM-OFFSET                 PIC S9(9) COMP.
       01  TO-OFFSET                   PIC S9(9) COMP.
       01  CELL-NO                     PIC S9(9) COMP.

       LINKAGE SECTION.
       COPY bf-show.

       PROCEDURE DIVISION USING BF-SHOWING.
       SERVE-REQUEST.
           EVALUATE TRUE
               WHEN BF-SHOW-FORM
                   PERFORM SHOW-FORM
               WHEN BF-SHOW-SLOT
                   PERFORM SHOW-CHANGES
               WHEN BF-SHOW-STATUS
                   IF BF-MESSAGE-COVERS-FORM AND BF-STATUS-LINE = SPACES
                       PERFORM SHOW-VALUES
                   END-IF
                   PERFORM SHOW-STATUS
               WHEN BF-RING-BELL
                   MOVE BF-BELL TO BF-SCRIPT
                   PERFORM SEND-SCRIPT
               WHEN BF-SHOW-CURSOR
                   PERFORM SHOW-CURSOR
               WHEN BF-SHOW-IT-NOW
                   PERFORM FLUSH-OUTPUT
               WHEN BF-SHOW-NO-MORE AND TERMINAL-MODE > 0
                   PERFORM CLOSE-TERMINAL
           END-EVALUATE
           EXIT PROGRAM.

       SHOW-FORM.
           IF NOT BF-FORM-IS-ON-SHOW
               PERFORM SET-MODE
               MOVE BF-PAINT TO BF-SCRIPT
               PERFORM SEND-SCRIPT
               MOVE SPACES TO SHOWN-STYLES
               SET BF-FORM-IS-ON-SHOW TO TRUE
           END-IF
           PERFORM SHOW-VALUES
           PERFORM SHOW-STATUS
           IF BF-CURSOR > 0
               MOVE BF-CURSOR TO SLOT-NO
               PERFORM FIND-SLOT
               MOVE BF-FOCUS TO BF-SCRIPT
               PERFORM SEND-SCRIPT
           END-IF
           MOVE BF-UNLOCK TO BF-SCRIPT
           PERFORM SEND-SCRIPT
           IF NOT BF-HOST-EDITS
               PERFORM FLUSH-OUTPUT
           END-IF.

       SET-MODE.
           EVALUATE TERMINAL-MODE
               WHEN 0
                   SET BF-OPEN-LINE TO TRUE
                   CALL "BFLINE" USING BF-LINE
               WHEN NOT BF-MODE-NO
                   PERFORM LEAVE-MODE
           END-EVALUATE
           IF TERMINAL-MODE NOT = BF-MODE-NO OR BF-SCREEN-IS-IN-DOUBT
               MOVE BF-MODE-NO TO TERMINAL-MODE
               MOVE BF-ENTER-MODE (TERMINAL-MODE) TO BF-SCRIPT
               PERFORM SEND-SCRIPT
           END-IF.

       LEAVE-MODE.
           MOVE BF-LEAVE-MODE (TERMINAL-MODE) TO BF-SCRIPT
           PERFORM SEND-SCRIPT.

       CLOSE-TERMINAL.
           PERFORM LEAVE-MODE
           PERFORM FLUSH-OUTPUT
           SET BF-CLOSE-LINE TO TRUE
           CALL "BFLINE" USING BF-LINE
           MOVE 0 TO TERMINAL-MODE
           SET BF-FORM-IS-NEW TO TRUE.

       SHOW-VALUES.
           MOVE BF-BEFORE-VALUES TO BF-SCRIPT
           PERFORM SEND-SCRIPT
           PERFORM DEFINE-SLOT VARYING SLOT-NO FROM 1 BY 1
               UNTIL SLOT-NO > BF-SLOT-COUNT
           PERFORM VARYING SLOT-NO FROM 1 BY 1
                   UNTIL SLOT-NO > BF-SLOT-COUNT
               PERFORM FIND-SLOT
               MOVE 0 TO PEN-SLOT
               PERFORM SHOW-PART
           END-PERFORM
           MOVE BF-AFTER-VALUES TO BF-SCRIPT
           PERFORM SEND-SCRIPT.

       DEFINE-SLOT.
           PERFORM FIND-SLOT
           IF SLOT-STYLE NOT = SHOWN-STYLE (SLOT-NO)
               MOVE SLOT-STYLE TO SHOWN-STYLE (SLOT-NO)
               IF BF-IS-INPUT (V)
                   MOVE BF-AS-INPUT (SLOT-NO) TO BF-SCRIPT
               ELSE
                   MOVE BF-AS-PROTECTED (SLOT-NO) TO BF-SCRIPT
               END-IF
               PERFORM SEND-SCRIPT
           END-IF.

      * Takes the whole slot in hand, and has it fill a script's gaps.
       FIND-SLOT.
           MOVE BF-SLOT-FIELD (SLOT-NO) TO F
           MOVE BF-SLOT-VALUE (SLOT-NO) TO V
           MOVE BF-SLOT-CELL (SLOT-NO) TO CELL-AT
           MOVE BF-STYLE (V) TO SLOT-STYLE
           EVALUATE TRUE
               WHEN SLOT-NO NOT = BF-MARKED
                   CONTINUE
               WHEN FUNCTION MOD (SLOT-VIDEO, 32) < 16
                   ADD 16 TO SLOT-VIDEO
               WHEN OTHER
                   SUBTRACT 16 FROM SLOT-VIDEO
           END-EVALUATE
           MOVE SLOT-VIDEO TO BF-GAP-VIDEO
           MOVE SLOT-COLOR TO BF-GAP-COLOR
           MOVE BF-LENGTH (F) TO BF-GAP-LENGTH TO-OFFSET
           MOVE 0 TO FROM-OFFSET
           PERFORM FIND-PLACE.

       FIND-PLACE.
           COMPUTE CELL-NO = BF-COLUMN (SLOT-NO) - 1 + FROM-OFFSET
           DIVIDE CELL-NO BY BF-COLUMNS
               GIVING BF-GAP-ROW REMAINDER BF-GAP-COLUMN
           ADD BF-ROW (SLOT-NO) TO BF-GAP-ROW
           ADD 1 TO BF-GAP-COLUMN.

       SHOW-CHANGES.
           MOVE BF-SLOT-NO TO SLOT-NO
           PERFORM FIND-SLOT
           IF SLOT-STYLE = SHOWN-STYLE (SLOT-NO)
               PERFORM UNTIL FROM-OFFSET = TO-OFFSET
                       OR BF-CELLS (CELL-AT + FROM-OFFSET:1)
                       NOT = SHOWN-CELLS (CELL-AT + FROM-OFFSET:1)
                   ADD 1 TO FROM-OFFSET
               END-PERFORM
               PERFORM UNTIL FROM-OFFSET = TO-OFFSET
                       OR BF-CELLS (CELL-AT + TO-OFFSET - 1:1)
                       NOT = SHOWN-CELLS (CELL-AT + TO-OFFSET - 1:1)
                   SUBTRACT 1 FROM TO-OFFSET
               END-PERFORM
           ELSE
               MOVE SLOT-STYLE TO SHOWN-STYLE (SLOT-NO)
               MOVE 0 TO PEN-SLOT
           END-IF
           PERFORM SHOW-PART.

      * Where the host edits, the window may be wider than the form, so
      * each row of a slot is addressed.
       SHOW-PART.
           PERFORM UNTIL FROM-OFFSET = TO-OFFSET
               PERFORM FIND-PLACE
               IF PEN-SLOT NOT = SLOT-NO OR PEN-OFFSET NOT = FROM-OFFSET
                   MOVE BF-BEFORE-VALUE TO BF-SCRIPT
                   PERFORM SEND-SCRIPT
               END-IF
               MOVE SLOT-NO TO PEN-SLOT
               COMPUTE BF-BYTE-COUNT = TO-OFFSET - FROM-OFFSET
               IF BF-HOST-EDITS
                       AND BF-GAP-COLUMN + BF-BYTE-COUNT > BF-COLUMNS
                   COMPUTE BF-BYTE-COUNT =
                       BF-COLUMNS - BF-GAP-COLUMN + 1
                   MOVE 0 TO PEN-SLOT
               END-IF
               PERFORM SEND-CELLS
               ADD BF-BYTE-COUNT TO FROM-OFFSET
               MOVE FROM-OFFSET TO PEN-OFFSET
               SET PEN-HAS-JUST-WRITTEN TO TRUE
           END-PERFORM.

      * A terminal that cannot hide a value is sent spaces for it.
       SEND-CELLS.
           MOVE BF-CELLS (CELL-AT + FROM-OFFSET:BF-BYTE-COUNT)
               TO SHOWN-CELLS (CELL-AT + FROM-OFFSET:BF-BYTE-COUNT)
               BF-BYTES
           IF BF-IS-INVISIBLE (V)
                   AND NOT (BF-IS-INPUT (V) AND BF-HIDES-INPUTS)
                   AND NOT (BF-IS-OUTPUT (V) AND BF-HIDES-PROTECTED)
               MOVE SPACES TO BF-BYTES
           END-IF
           SET BF-SEND-TEXT TO TRUE
           CALL "BF-SEND" USING BF-SENDING.

       SHOW-STATUS.
           MOVE 0 TO PEN-SLOT
           MOVE BF-STATUS-LINE TO BF-BYTES
           PERFORM VARYING BF-BYTE-COUNT FROM BF-MESSAGE-WIDTH BY -1
                   UNTIL BF-BYTE-COUNT = 0
                   OR BF-BYTES (BF-BYTE-COUNT:1) NOT = SPACE
               CONTINUE
           END-PERFORM
           IF BF-BYTE-COUNT = 0 AND BF-NO-MESSAGE > 0
               MOVE BF-NO-MESSAGE TO BF-SCRIPT
           ELSE
               MOVE BF-BEFORE-MESSAGE TO BF-SCRIPT
               PERFORM SEND-SCRIPT
               SET BF-SEND-TEXT TO TRUE
               CALL "BF-SEND" USING BF-SENDING
               MOVE BF-AFTER-MESSAGE TO BF-SCRIPT
           END-IF
           PERFORM SEND-SCRIPT.

      * The echo of a character has moved the cursor already.
       SHOW-CURSOR.
           IF BF-SLOT-NO > 0 AND NOT (PEN-HAS-JUST-WRITTEN
                   AND PEN-SLOT = BF-SLOT-NO
                   AND PEN-OFFSET = BF-CURSOR-OFFSET)
               MOVE BF-SLOT-NO TO SLOT-NO
               MOVE BF-CURSOR-OFFSET TO FROM-OFFSET PEN-OFFSET
               PERFORM FIND-PLACE
               MOVE BF-MOVE-CURSOR TO BF-SCRIPT
               PERFORM SEND-SCRIPT
               IF PEN-SLOT NOT = SLOT-NO
                   MOVE 0 TO PEN-SLOT
               END-IF
           END-IF
           MOVE SPACE TO PEN-STATE.

       SEND-SCRIPT.
           SET BF-SEND-SCRIPT TO TRUE
           CALL "BF-SEND" USING BF-SENDING.

       FLUSH-OUTPUT.
           SET BF-FLUSH TO TRUE
           CALL "BF-SEND" USING BF-SENDING.
       END PROGRAM BF-SHOW.

      * Puts the terminal back as a user of its command line wants it.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-CLOSE.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-show.

       PROCEDURE DIVISION.
       CLOSE-TERMINAL.
           SET BF-SHOW-NO-MORE TO TRUE
           CALL "BF-SHOW" USING BF-SHOWING
           EXIT PROGRAM.
       END PROGRAM BF-CLOSE.
