      * One entry on a terminal that sends each key: the host edits the
      * fields, up to a key of the form.
      *
      * Keys that come with no pause between them are a burst, as a
      * scanner's are. A burst that lost a character ends no entry, and
      * the rest of a burst is dropped after a refusal. In both cases
      * the screen changes once the burst is over, so that whoever sees
      * it can answer.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-EDITOR.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       COPY bf-entry.
       COPY bf-show.
       COPY bf-stroke.
       COPY bf-edit.

       01  BURST-STATE.
           05  DROPPING-FLAG           PIC X.
               88  DROPPING-KEYS       VALUE "D" "R".
               88  DROPPING-HAS-RUNG   VALUE "R".
           05  LOSS-FLAG               PIC X.
               88  BURST-LOST-A-CHARACTER VALUE "Y".
      *    Keys struck ahead expected a fresh form. They must not go in
      *    a field that still holds the last entry.
           05  AHEAD-FLAG              PIC X.
               88  LEFTOVERS-ARE-ABOUT VALUE "Y".
       01  LOSS-REASON                 PIC X(MAX-TEXT).
       01  LEFTOVER-SLOTS              PIC X(MAX-SLOTS).
      * The texts when the last entry began, and when it ended.
       01  FIRST-CELLS                 PIC X(MAX-CELLS).
       01  LAST-CELLS                  PIC X(MAX-CELLS).

      * The message line has a notice, which lasts until the next key;
      * or else the field's help, or the form's message.
       01  NOTICE                      PIC X(MAX-TEXT).
       01  FORM-MESSAGE                PIC X(MAX-TEXT).
       01  LINE-TEXT                   PIC X(MAX-TEXT).
       01  MOVED-FLAG                  PIC X.
           88  CURSOR-HAS-MOVED-ON     VALUE "Y".
      * What the operator has had no chance to read.
       01  NEWS                        PIC X.
           88  MESSAGE-IS-NEWS         VALUE "M".
           88  HELP-IS-NEWS            VALUE "H".

      * What the screen has yet to be told.
       01  FORM-FLAG                   PIC X.
           88  FORM-IS-DUE             VALUE "Y".
       01  BELL-FLAG                   PIC X.
           88  BELL-IS-DUE             VALUE "Y".
       01  CHANGED-SLOTS               PIC X(MAX-SLOTS).

       01  OLD-CURSOR                  PIC S9(9) COMP.
       01  SLOT-NO                     PIC S9(9) COMP.
       01  CELL-AT                     PIC S9(9) COMP.
       01  F                           PIC S9(9) COMP.
       01  K                           PIC S9(9) COMP.
       01  S                           PIC S9(9) COMP.

       PROCEDURE DIVISION.
       TAKE-ENTRY.
           PERFORM START-ENTRY
           PERFORM UNTIL BF-OUTCOME NOT = SPACE
               IF BURST-STATE = SPACES OR BF-STROKE-IS-PAUSE
                   PERFORM REFRESH-SCREEN
                   SET BF-SHOW-IT-NOW BF-WAIT-FOR-STROKE TO TRUE
                   CALL "BF-SHOW" USING BF-SHOWING
               ELSE
                   SET BF-STOP-AT-PAUSE TO TRUE
               END-IF
               CALL "BF-KEYBOARD" USING BF-STROKE BF-PATIENCE
               PERFORM HEED-STROKE
           END-PERFORM
           IF BF-CURSOR > 0
               SET BF-FINISH-EDITING TO TRUE
               PERFORM CALL-EDIT
           END-IF
           PERFORM REFRESH-SCREEN
           MOVE BF-CELLS TO LAST-CELLS
           EXIT PROGRAM.

       START-ENTRY.
           MOVE SPACES TO BF-OUTCOME BF-STROKE BF-TYPING-MODE NOTICE
               BURST-STATE MOVED-FLAG BELL-FLAG LEFTOVER-SLOTS
           SET FORM-IS-DUE MESSAGE-IS-NEWS TO TRUE
           EVALUATE TRUE
               WHEN BF-ROUND-AFTER-REFUSAL
                   SET DROPPING-KEYS TO TRUE
               WHEN BF-FURTHER-ROUND
                   PERFORM NOTE-LEFTOVER VARYING SLOT-NO FROM 1 BY 1
                       UNTIL SLOT-NO > BF-SLOT-COUNT
           END-EVALUATE
           MOVE BF-CELLS TO FIRST-CELLS
           MOVE BF-MESSAGE-FIELD TO F
           IF F = 0
               MOVE BF-STATUS-LINE TO FORM-MESSAGE
           ELSE
               MOVE BF-CELLS (BF-FIRST-CELL (F):BF-LENGTH (F))
                   TO FORM-MESSAGE
           END-IF
           IF BF-CURSOR > 0
               SET BF-START-EDITING TO TRUE
               PERFORM CALL-EDIT
           END-IF.

       NOTE-LEFTOVER.
           MOVE BF-SLOT-FIELD (SLOT-NO) TO F
           MOVE BF-SLOT-CELL (SLOT-NO) TO CELL-AT
           MOVE BF-CELLS (CELL-AT:BF-LENGTH (F)) TO LINE-TEXT
           IF LINE-TEXT NOT = SPACES AND F NOT = BF-MESSAGE-FIELD
                   AND LINE-TEXT = LAST-CELLS (CELL-AT:BF-LENGTH (F))
                   AND NOT = FIRST-CELLS (CELL-AT:BF-LENGTH (F))
               MOVE "Y" TO LEFTOVER-SLOTS (SLOT-NO:1)
               SET LEFTOVERS-ARE-ABOUT TO TRUE
           END-IF.

       HEED-STROKE.
           IF BF-STROKE-STARTS-BURST
               MOVE SPACES TO BURST-STATE
           END-IF
           EVALUATE TRUE
               WHEN BF-STROKE-NEVER-CAME
                   SET BF-OPERATOR-IS-GONE TO TRUE
               WHEN BF-STROKE-IS-IDLE OR BF-STROKE-IS-PAUSE
                   CONTINUE
               WHEN DROPPING-KEYS
                   PERFORM DROP-KEYS
               WHEN OTHER
                   PERFORM TAKE-MARK-OFF
                   PERFORM OBEY-STROKE
           END-EVALUATE.

       DROP-KEYS.
           IF NOT DROPPING-HAS-RUNG
               SET DROPPING-HAS-RUNG BELL-IS-DUE TO TRUE
           END-IF.

       TAKE-MARK-OFF.
           IF BF-MARKED > 0
               MOVE "Y" TO CHANGED-SLOTS (BF-MARKED:1)
               MOVE 0 TO BF-MARKED
           END-IF.

      * A lone control code may be part of a barcode, which is then no
      * longer whole.
       OBEY-STROKE.
           MOVE BF-STROKE-SOURCE TO BF-TYPING-SOURCE
           MOVE BF-CURSOR TO OLD-CURSOR
           EVALUATE TRUE
               WHEN BF-STROKE-IS-TEXT OR BF-STROKE-IS-FOREIGN
                   PERFORM TYPE-TEXT
               WHEN BF-STROKE-IS-KEY
                   PERFORM PRESS-KEY
               WHEN BF-STROKE-IS-UNKNOWN
                   SET BELL-IS-DUE TO TRUE
               WHEN BF-STROKE-IS-CONTROL
                   PERFORM REFUSE-CHARACTER
                   PERFORM NOTE-LOSS
                   SET BELL-IS-DUE TO TRUE
               WHEN BF-STROKE-IS-PASTED
                   SET BF-NEXT-PASTED-CELL TO TRUE
                   PERFORM CHANGE-FORM
               WHEN BF-STROKE-NAME = "redraw"
                   SET BF-SCREEN-IS-IN-DOUBT FORM-IS-DUE TO TRUE
               WHEN BF-STROKE-NAME = "insert"
                   PERFORM TURN-INSERTING
               WHEN OTHER
                   MOVE BF-STROKE-NAME TO BF-EDIT-WANTED
                   PERFORM CHANGE-FORM
           END-EVALUATE.

       TYPE-TEXT.
           IF LEFTOVERS-ARE-ABOUT AND BF-CURSOR > 0
                   AND LEFTOVER-SLOTS (BF-CURSOR:1) = "Y"
                   AND NOT BF-TYPING-REPLACES-VALUE
               PERFORM DROP-KEYS
           ELSE
               SET BF-TYPE-TEXT TO TRUE
               MOVE BF-STROKE-NAME (1:1) TO BF-CHARACTER
               PERFORM CHANGE-FORM
               IF BF-EDIT-WAS-REFUSED
                   PERFORM NOTE-LOSS
               END-IF
           END-IF.

       REFUSE-CHARACTER.
           SET BF-EDIT-WAS-REFUSED TO TRUE
           MOVE "That character cannot be used here" TO BF-REFUSAL.

       NOTE-LOSS.
           IF NOT BURST-LOST-A-CHARACTER
               SET BURST-LOST-A-CHARACTER TO TRUE
               MOVE OLD-CURSOR TO BF-SPOILT-SLOT
               MOVE BF-REFUSAL TO LOSS-REASON
           END-IF.

      * What a paste lost is still news when the rest of it has gone in.
       CHANGE-FORM.
           EVALUATE TRUE
               WHEN BF-CURSOR = 0
                   SET BF-EDIT-WAS-REFUSED TO TRUE
                   MOVE SPACES TO BF-REFUSAL
               WHEN BF-STROKE-IS-FOREIGN
                   PERFORM REFUSE-CHARACTER
               WHEN OTHER
                   PERFORM CALL-EDIT
           END-EVALUATE
           IF NOT BF-STROKE-IS-PASTED
               MOVE SPACES TO NOTICE NEWS
           END-IF
           IF BF-CURSOR NOT = OLD-CURSOR
               SET CURSOR-HAS-MOVED-ON HELP-IS-NEWS TO TRUE
           END-IF
           IF BF-REFUSAL NOT = SPACES
               MOVE BF-REFUSAL TO NOTICE
           END-IF
           IF BF-EDIT-WAS-REFUSED
               SET BELL-IS-DUE TO TRUE
           END-IF.

       CALL-EDIT.
           MOVE "Y" TO CHANGED-SLOTS (BF-CURSOR:1)
           CALL "BF-EDIT" USING BF-EDITING
           MOVE "Y" TO CHANGED-SLOTS (BF-CURSOR:1).

       TURN-INSERTING.
           IF BF-IS-INSERTING
               MOVE SPACE TO BF-TYPING-MODE
               MOVE "Replace mode" TO NOTICE
           ELSE
               SET BF-IS-INSERTING TO TRUE
               MOVE "Insert mode" TO NOTICE
           END-IF.

       PRESS-KEY.
           PERFORM VARYING K FROM BF-KEY-COUNT BY -1
                   UNTIL K = 0 OR BF-KEY-NAME (K) = BF-STROKE-NAME
               CONTINUE
           END-PERFORM
           EVALUATE TRUE
               WHEN K > 0 AND BURST-LOST-A-CHARACTER
                   PERFORM TURN-BURST-AWAY
               WHEN K > 0
                   MOVE BF-STROKE-NAME TO BF-KEY
                   SET BF-KEY-WAS-PRESSED TO TRUE
               WHEN BF-STROKE-NAME = "Enter"
                   MOVE "next" TO BF-EDIT-WANTED
                   PERFORM CHANGE-FORM
               WHEN OTHER
                   PERFORM EXPLAIN-KEY
           END-EVALUATE.

       TURN-BURST-AWAY.
           MOVE LOSS-REASON TO NOTICE
           IF BF-SPOILT-SLOT > 0
               SET BF-RETYPE-SLOT TO TRUE
               PERFORM CALL-EDIT
           END-IF
           PERFORM DROP-KEYS.

       EXPLAIN-KEY.
           SET BELL-IS-DUE TO TRUE
           PERFORM FIND-HELP
           MOVE LINE-TEXT TO NOTICE
           IF NOTICE = SPACES
               STRING BF-STROKE-NAME " is not used here"
                   DELIMITED BY "  " INTO NOTICE
           END-IF.

       FIND-HELP.
           MOVE SPACES TO LINE-TEXT
           IF BF-CURSOR > 0
               MOVE BF-SLOT-FIELD (BF-CURSOR) TO F
               MOVE BF-HELP (F) TO S
               IF S > 0
                   MOVE BF-POOL (BF-START (S):BF-SIZE (S)) TO LINE-TEXT
               END-IF
           END-IF.

      *----------------------------------------------------------------
      * The screen.
      *----------------------------------------------------------------
       REFRESH-SCREEN.
           PERFORM CHOOSE-LINE-TEXT
           PERFORM POST-LINE-TEXT
           IF FORM-IS-DUE
               MOVE LINE-TEXT TO BF-STATUS-LINE
               SET BF-SHOW-FORM TO TRUE
               CALL "BF-SHOW" USING BF-SHOWING
           ELSE
               PERFORM SHOW-CHANGES
           END-IF
           IF BELL-IS-DUE
               SET BF-RING-BELL TO TRUE
               CALL "BF-SHOW" USING BF-SHOWING
           END-IF
           MOVE SPACES TO FORM-FLAG BELL-FLAG CHANGED-SLOTS
           MOVE BF-CURSOR TO BF-SLOT-NO
           MOVE BF-EDIT-OFFSET TO BF-CURSOR-OFFSET
           SET BF-SHOW-CURSOR TO TRUE
           CALL "BF-SHOW" USING BF-SHOWING.

      * A message that hides part of the form shows only as news.
       CHOOSE-LINE-TEXT.
           PERFORM FIND-HELP
           EVALUATE TRUE
               WHEN NOTICE NOT = SPACES
                   MOVE NOTICE TO LINE-TEXT
               WHEN LINE-TEXT NOT = SPACES AND (CURSOR-HAS-MOVED-ON
                       OR FORM-MESSAGE = SPACES)
                   IF NOT HELP-IS-NEWS
                       PERFORM SPARE-THE-FORM
                   END-IF
               WHEN OTHER
                   MOVE FORM-MESSAGE TO LINE-TEXT
                   IF NOT MESSAGE-IS-NEWS
                       PERFORM SPARE-THE-FORM
                   END-IF
           END-EVALUATE.

       SPARE-THE-FORM.
           IF BF-MESSAGE-COVERS-FORM AND BF-MESSAGE-FIELD = 0
               MOVE SPACES TO LINE-TEXT
           END-IF.

      * With a message field, the status line keeps what it has.
       POST-LINE-TEXT.
           MOVE BF-MESSAGE-FIELD TO F
           IF F > 0
               MOVE LINE-TEXT
                   TO BF-CELLS (BF-FIRST-CELL (F):BF-LENGTH (F))
               MOVE BF-STATUS-LINE TO LINE-TEXT
               IF BF-MESSAGE-COVERS-FORM
                   MOVE SPACES TO LINE-TEXT
               END-IF
           END-IF.

       SHOW-CHANGES.
           SET BF-SHOW-SLOT TO TRUE
           PERFORM VARYING SLOT-NO FROM 1 BY 1
                   UNTIL SLOT-NO > BF-SLOT-COUNT
               IF CHANGED-SLOTS (SLOT-NO:1) = "Y"
                       OR BF-SLOT-FIELD (SLOT-NO) = BF-MESSAGE-FIELD
                   MOVE SLOT-NO TO BF-SLOT-NO
                   CALL "BF-SHOW" USING BF-SHOWING
               END-IF
           END-PERFORM
           IF LINE-TEXT NOT = BF-STATUS-LINE
               MOVE LINE-TEXT TO BF-STATUS-LINE
               SET BF-SHOW-STATUS TO TRUE
               CALL "BF-SHOW" USING BF-SHOWING
           END-IF.
       END PROGRAM BF-EDITOR.
