      * The line to the home terminal on NonStop Guardian. Guardian does
      * the framing. Compile this in place of the line module in C.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BFLINE.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       01  LINE-STATE                  PIC X VALUE "C".
           88  LINE-IS-CLOSED          VALUE "C".
           88  LINE-IS-UP              VALUE "U".
           88  LINE-IS-DOWN            VALUE "D".

       01  INTERNAL-NAME.
           05  NATIVE-2 OCCURS 12.
       01  TERMINAL-NAME               PIC X(47).
       01  NAME-SIZE                   NATIVE-2.
       01  FILE-NUMBER                 NATIVE-2.
       01  WRITE-COUNT                 NATIVE-2.
       01  READ-LIMIT                  NATIVE-2.
       01  READ-COUNT                  NATIVE-2.
       01  MICROSECONDS                NATIVE-8.
      * A failed read may have overwritten what a retry must write.
       01  BUFFER                      PIC X(MAX-REPLY).

      * SETMODE's functions, and their settings.
       01  SET-TRANSFER-MODE           NATIVE-2 VALUE 8.
       01  CONVERSATIONAL-MODE         NATIVE-2 VALUE 0.
       01  BLOCK-MODE                  NATIVE-2 VALUE 1.
       01  SET-BREAK-OWNER             NATIVE-2 VALUE 11.
       01  NO-OWNER                    NATIVE-2 VALUE 0.
       01  NORMAL-ACCESS               NATIVE-2 VALUE 0.
       01  LAST-BREAK-SETTING.
           05  LAST-OWNER              NATIVE-2.
           05  LAST-ACCESS             NATIVE-2.

       01  FILE-ERROR                  NATIVE-2.
           88  NO-ERROR                VALUE 0.
           88  OPERATION-TIMED-OUT     VALUE 40.
           88  DATA-WAS-SPOILT         VALUE 21 120.
      *    The operator pressed BREAK, and another process has the
      *    terminal. It comes back, however long that takes.
           88  BREAK-IN-THE-WAY        VALUE 110 111.
      *    A shortage, an operator message, or a path that failed.
           88  ERROR-MAY-PASS          VALUE 30 THRU 39 112
                                             201 THRU 229.
       01  TRIES                       NATIVE-2.
       01  MOST-TRIES                  NATIVE-2 VALUE 5.
       01  RETRY-DELAY                 NATIVE-8 VALUE 2000000.
       01  OUTCOME                     PIC X.
           88  FIRST-TRY               VALUE "F".
           88  TRY-AGAIN               VALUE "A".
           88  TRYING-IS-OVER          VALUE "O".

      * ESC b unlocks the keyboard.
       01  UNLOCK-KEYBOARD             PIC XX VALUE X"1B62".
       01  UNLOCK-SIZE                 NATIVE-2 VALUE 2.

       LINKAGE SECTION.
       COPY bf-line.

       PROCEDURE DIVISION USING BF-LINE.
       SERVE-REQUEST.
           SET BF-LINE-OK TO TRUE
           EVALUATE TRUE
               WHEN BF-OPEN-LINE
                   PERFORM OPEN-LINE
               WHEN BF-CLOSE-LINE
                   PERFORM CLOSE-LINE
               WHEN BF-REPORT
                   DISPLAY BF-LINE-DATA (1:BF-LINE-COUNT)
               WHEN BF-FAIL
                   DISPLAY BF-LINE-DATA (1:BF-LINE-COUNT)
                   ENTER TAL "ABEND"
               WHEN NOT LINE-IS-UP
                   SET BF-LINE-DROPPED TO TRUE
               WHEN BF-PAUSE-LINE
                   COMPUTE MICROSECONDS = 1000 * BF-LINE-COUNT
                   ENTER TAL "PROCESS_DELAY_" USING MICROSECONDS
               WHEN OTHER
                   PERFORM TRANSFER
           END-EVALUATE
           EXIT PROGRAM.

      * While nobody owns BREAK, the command interpreter cannot take the
      * screen in the middle of an entry.
       OPEN-LINE.
           ENTER TAL "MYTERM" USING INTERNAL-NAME
           ENTER TAL "OLDFILENAME_TO_FILENAME_"
               USING INTERNAL-NAME TERMINAL-NAME NAME-SIZE
               GIVING FILE-ERROR
           IF NO-ERROR
               ENTER TAL "FILE_OPEN_"
                   USING TERMINAL-NAME (1:NAME-SIZE) FILE-NUMBER
                   GIVING FILE-ERROR
           END-IF
           IF NO-ERROR
               SET LINE-IS-UP TO TRUE
               ENTER TAL "SETMODE" USING FILE-NUMBER SET-BREAK-OWNER
                   NO-OWNER NORMAL-ACCESS LAST-BREAK-SETTING
               PERFORM TRANSFER
           ELSE
               SET BF-LINE-DROPPED TO TRUE
           END-IF.

       CLOSE-LINE.
           IF NOT LINE-IS-CLOSED
               PERFORM TRANSFER
               ENTER TAL "SETMODE" USING FILE-NUMBER SET-BREAK-OWNER
                   LAST-OWNER LAST-ACCESS
               ENTER TAL "FILE_CLOSE_" USING FILE-NUMBER
               SET LINE-IS-CLOSED TO TRUE
           END-IF.

       TRANSFER.
           MOVE BF-LINE-COUNT TO WRITE-COUNT
           MOVE BF-LINE-ROOM TO READ-LIMIT
           MOVE 0 TO TRIES
           SET FIRST-TRY TO TRUE
           PERFORM TRY-TRANSFER UNTIL TRYING-IS-OVER
           EVALUATE TRUE
               WHEN NO-ERROR AND (BF-READ-KEY OR BF-WRITE-AND-READ)
                   MOVE READ-COUNT TO BF-LINE-COUNT
                   MOVE BUFFER TO BF-LINE-DATA
               WHEN NO-ERROR
                   CONTINUE
               WHEN OPERATION-TIMED-OUT
                       AND (BF-READ-KEY OR BF-WRITE-AND-READ)
                   SET BF-LINE-TIMED-OUT TO TRUE
               WHEN DATA-WAS-SPOILT
                       AND (BF-READ-KEY OR BF-WRITE-AND-READ)
                   SET BF-LINE-GARBLED TO TRUE
               WHEN OTHER
                   SET BF-LINE-DROPPED LINE-IS-DOWN TO TRUE
           END-EVALUATE.

      * COBOL cannot test a condition code, so it asks for the error.
       TRY-TRANSFER.
           MOVE BF-LINE-DATA TO BUFFER
           EVALUATE TRUE
               WHEN BF-OPEN-LINE
                   ENTER TAL "SETMODE"
                       USING FILE-NUMBER SET-TRANSFER-MODE BLOCK-MODE
               WHEN BF-CLOSE-LINE
                   ENTER TAL "SETMODE" USING FILE-NUMBER
                       SET-TRANSFER-MODE CONVERSATIONAL-MODE
               WHEN BF-WRITE-LINE
                   ENTER TAL "WRITEX"
                       USING FILE-NUMBER BUFFER WRITE-COUNT
               WHEN BF-READ-KEY
                   PERFORM READ-KEY
               WHEN BF-WRITE-AND-READ
                   ENTER TAL "WRITEREADX" USING FILE-NUMBER BUFFER
                       WRITE-COUNT READ-LIMIT READ-COUNT
           END-EVALUATE
           ENTER TAL "FILE_GETINFO_" USING FILE-NUMBER FILE-ERROR
           IF ERROR-MAY-PASS
               ADD 1 TO TRIES
           END-IF
           IF BREAK-IN-THE-WAY
                   OR (ERROR-MAY-PASS AND TRIES < MOST-TRIES)
               ENTER TAL "PROCESS_DELAY_" USING RETRY-DELAY
               SET TRY-AGAIN TO TRUE
           ELSE
               SET TRYING-IS-OVER TO TRUE
           END-IF.

      * A read that failed may have taken the key, and a key locks the
      * keyboard. The fields still hold the entry.
       READ-KEY.
           SET NO-ERROR TO TRUE
           IF TRY-AGAIN
               ENTER TAL "WRITEX"
                   USING FILE-NUMBER UNLOCK-KEYBOARD UNLOCK-SIZE
               ENTER TAL "FILE_GETINFO_" USING FILE-NUMBER FILE-ERROR
           END-IF
           IF NO-ERROR
               ENTER TAL "READX"
                   USING FILE-NUMBER BUFFER READ-LIMIT READ-COUNT
           END-IF.
       END PROGRAM BFLINE.
