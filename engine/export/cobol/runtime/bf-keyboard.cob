      * Turns the bytes from a keyboard into keystrokes, however slowly
      * the line brings them. No part of a key's code is ever text.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-KEYBOARD.

       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SPECIAL-NAMES.
           SYMBOLIC CHARACTERS NUL HT LF CR ESC DEL
               ARE 1 10 11 14 28 128.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       COPY bf-line.

       01  A-BYTE                      PIC X.
       01  BYTE-VALUE                  PIC S9(9) COMP.
      * Bytes that were read too soon. The last is the next to take.
       01  HELD                        PIC X(32).
       01  HELD-SIZE                   PIC S9(9) COMP VALUE 0.
      * A line feed or a NUL that follows Return is part of it.
       01  LAST-KEY                    PIC X VALUE SPACE.
           88  AFTER-RETURN            VALUE "R".
       01  PASTE-STATE                 PIC X VALUE SPACE.
           88  PASTING                 VALUE "P".

      * The code so far, and how it came: whether with a pause in it,
      * and how many whole seconds it took.
       01  THE-CODE                    PIC X(32).
       01  CODE-SIZE                   PIC S9(9) COMP.
       01  CODE-TIMING                 PIC X.
           88  CODE-WAS-BROKEN         VALUE "B".
       01  CODE-SECONDS                PIC S9(9) COMP.
       01  CODE-STATE                  PIC X.
           88  CODE-IS-KNOWN           VALUE "K".
           88  CODE-MAY-GO-ON          VALUE "M".
           88  CODE-IS-STRAY           VALUE "S".
       01  C                           PIC S9(9) COMP.
       01  S                           PIC S9(9) COMP.

       01  BYTES-OWED                  PIC S9(9) COMP.
       01  UNICODE                     PIC S9(9) COMP.
           88  IS-LATIN-1              VALUE 161 THRU 255.
      *    Word processors put these in for what was typed.
           88  IS-FIXED-SPACE          VALUE 160 8199 8201 8239.
           88  IS-DASH                 VALUE 8208 THRU 8213 8722.
           88  IS-SINGLE-QUOTE         VALUE 8216 THRU 8218.
           88  IS-DOUBLE-QUOTE         VALUE 8220 THRU 8222.

       LINKAGE SECTION.
       COPY bf-stroke.

       PROCEDURE DIVISION USING BF-STROKE BF-PATIENCE.
       AWAIT-STROKE.
           MOVE SPACES TO BF-STROKE CODE-TIMING
           SET BF-LINE-OK TO TRUE
           IF BF-STOP-AT-PAUSE AND HELD-SIZE = 0
               PERFORM HOLD-BYTE-OF-BURST
           END-IF
           EVALUATE TRUE
               WHEN NOT BF-LINE-TIMED-OUT
                   PERFORM READ-STROKE
               WHEN PASTING
                   SET BF-STROKE-IS-PAUSE TO TRUE
               WHEN OTHER
                   SET BF-STROKE-IS-PAUSE BF-STROKE-STARTS-BURST TO TRUE
           END-EVALUATE
           IF BF-LINE-DROPPED
               SET BF-STROKE-NEVER-CAME TO TRUE
           END-IF
           EXIT PROGRAM.

       HOLD-BYTE-OF-BURST.
           SET BF-READ-BYTE BF-WAIT-WITHIN-BURST TO TRUE
           CALL "BFLINE" USING BF-LINE
           IF BF-LINE-OK
               MOVE BF-LINE-DATA (1:1) TO A-BYTE
               PERFORM HOLD-BYTE
           END-IF.

       READ-STROKE.
           MOVE 3 TO CODE-SECONDS
           PERFORM READ-BYTE
           IF CODE-WAS-BROKEN
               SET BF-STROKE-STARTS-BURST TO TRUE
           END-IF
           MOVE SPACE TO CODE-TIMING
           MOVE 0 TO CODE-SECONDS
           MOVE A-BYTE TO THE-CODE
           EVALUATE TRUE
               WHEN AFTER-RETURN AND (A-BYTE = LF OR NUL)
                   SET BF-STROKE-IS-IDLE TO TRUE
               WHEN A-BYTE < SPACE OR A-BYTE = DEL
                   PERFORM READ-CODE
               WHEN A-BYTE < DEL OR NOT BF-SPEAKS-UTF-8
                   SET BF-STROKE-IS-TEXT TO TRUE
                   MOVE A-BYTE TO BF-STROKE-NAME
               WHEN OTHER
                   PERFORM READ-UTF-8
           END-EVALUATE
           IF THE-CODE (1:1) = CR
                   OR (THE-CODE (1:1) = NUL AND AFTER-RETURN)
               SET AFTER-RETURN TO TRUE
           ELSE
               MOVE SPACE TO LAST-KEY
           END-IF
           PERFORM FOLLOW-PASTE.

      * A paste is data: its tabs and line ends go to the next field,
      * and nothing in it ends the entry. A function key after a pause
      * ends a paste whose own end was lost.
       FOLLOW-PASTE.
           EVALUATE TRUE
               WHEN BF-STROKE-NAME = "start paste"
                   SET PASTING BF-STROKE-IS-IDLE TO TRUE
               WHEN BF-STROKE-NAME = "end paste"
                   MOVE SPACE TO PASTE-STATE BF-STROKE-TIMING
                   SET BF-STROKE-IS-IDLE TO TRUE
               WHEN BF-STROKE-NAME = "ignore"
                   SET BF-STROKE-IS-IDLE TO TRUE
               WHEN NOT PASTING
                   CONTINUE
               WHEN BF-STROKE-IS-KEY AND BF-STROKE-STARTS-BURST
                       AND CODE-SIZE > 1
                   MOVE SPACE TO PASTE-STATE BF-STROKE-TIMING
                   SET BF-STROKE-IS-UNKNOWN TO TRUE
               WHEN OTHER
                   PERFORM TAKE-AS-PASTED
           END-EVALUATE.

       TAKE-AS-PASTED.
           SET BF-STROKE-IS-PASTED TO TRUE
           MOVE SPACE TO BF-STROKE-TIMING
           EVALUATE TRUE
               WHEN BF-STROKE-IS-TEXT OR BF-STROKE-IS-FOREIGN
                       OR BF-STROKE-IS-IDLE
                   CONTINUE
               WHEN THE-CODE (1:1) = HT OR CR OR LF
                   SET BF-STROKE-EDITS TO TRUE
               WHEN OTHER
                   SET BF-STROKE-IS-IDLE TO TRUE
           END-EVALUATE.

       READ-CODE.
           MOVE 1 TO CODE-SIZE
           PERFORM LOOK-UP-CODE
           PERFORM UNTIL NOT CODE-MAY-GO-ON OR BF-LINE-DROPPED
               PERFORM READ-BYTE
               ADD 1 TO CODE-SIZE
               MOVE A-BYTE TO THE-CODE (CODE-SIZE:1)
               PERFORM LOOK-UP-CODE
           END-PERFORM
           EVALUATE TRUE
               WHEN CODE-SIZE = 2 AND THE-CODE (1:1) = ESC
                       AND A-BYTE IS NUMERIC
                       AND (CODE-WAS-BROKEN OR CODE-IS-STRAY)
                   PERFORM TAKE-ESCAPE-DIGIT
      *        So slow a code may be the Escape key, and then typing.
               WHEN BF-STROKE-IS-KEY AND CODE-SECONDS > 0
                   SET BF-STROKE-IS-UNKNOWN TO TRUE
               WHEN CODE-IS-STRAY
                   PERFORM SKIP-STRAY-CODE
           END-EVALUATE.

       LOOK-UP-CODE.
           SET CODE-IS-STRAY TO TRUE
           PERFORM VARYING C FROM BF-FIRST-CODE (BF-KEYBOARD-NO) BY 1
                   UNTIL C > BF-LAST-CODE (BF-KEYBOARD-NO)
                   OR CODE-IS-KNOWN
               MOVE BF-CODE-STRING (C) TO S
               EVALUATE TRUE
                   WHEN BF-SIZE (S) < CODE-SIZE
                   WHEN BF-POOL (BF-START (S):CODE-SIZE)
                           NOT = THE-CODE (1:CODE-SIZE)
                       CONTINUE
                   WHEN BF-SIZE (S) > CODE-SIZE
                       SET CODE-MAY-GO-ON TO TRUE
                   WHEN OTHER
                       SET CODE-IS-KNOWN TO TRUE
                       MOVE BF-CODE-KIND (C) TO BF-STROKE-KIND
                       MOVE BF-CODE-NAME (C) TO BF-STROKE-NAME
               END-EVALUATE
           END-PERFORM.

      * Escape and a digit is F1 to F10. A person has to find the two
      * keys, and may take three seconds.
       TAKE-ESCAPE-DIGIT.
           MOVE "F10" TO BF-STROKE-NAME
           IF A-BYTE NOT = "0"
               MOVE A-BYTE TO BF-STROKE-NAME (2:)
           END-IF
           IF CODE-SECONDS < 3
               SET BF-STROKE-IS-KEY TO TRUE
           ELSE
               SET BF-STROKE-IS-UNKNOWN TO TRUE
           END-IF.

       SKIP-STRAY-CODE.
           PERFORM VARYING C FROM CODE-SIZE BY -1 UNTIL C = 1
               MOVE THE-CODE (C:1) TO A-BYTE
               PERFORM HOLD-BYTE
           END-PERFORM
           EVALUATE TRUE
               WHEN THE-CODE (1:1) NOT = ESC
                   SET BF-STROKE-IS-CONTROL TO TRUE
               WHEN THE-CODE (2:1) = "[" OR "N" OR "O"
                   PERFORM SKIP-SEQUENCE
                   SET BF-STROKE-IS-UNKNOWN TO TRUE
               WHEN CODE-WAS-BROKEN
                   SET BF-STROKE-IS-IDLE BF-STROKE-STARTS-BURST TO TRUE
               WHEN OTHER
                   SET BF-STROKE-IS-IDLE TO TRUE
           END-EVALUATE.

      * The Linux console doubles the [, and rxvt ends some keys with $.
       SKIP-SEQUENCE.
           PERFORM READ-BYTE 2 TIMES
           IF THE-CODE (2:2) = "[["
               PERFORM READ-BYTE
           END-IF
           PERFORM READ-BYTE UNTIL BF-LINE-DROPPED
               OR A-BYTE < SPACE OR A-BYTE > "?" OR A-BYTE = "$"
           IF A-BYTE < SPACE OR A-BYTE > "~"
               PERFORM HOLD-BYTE
           END-IF.

       READ-UTF-8.
           EVALUATE BYTE-VALUE
               WHEN 194 THRU 223
                   MOVE 1 TO BYTES-OWED
                   COMPUTE UNICODE = BYTE-VALUE - 192
               WHEN 224 THRU 239
                   MOVE 2 TO BYTES-OWED
                   COMPUTE UNICODE = BYTE-VALUE - 224
               WHEN 240 THRU 244
                   MOVE 3 TO BYTES-OWED
                   COMPUTE UNICODE = BYTE-VALUE - 240
               WHEN OTHER
                   MOVE 0 TO BYTES-OWED UNICODE
           END-EVALUATE
           PERFORM UNTIL BYTES-OWED = 0
               PERFORM READ-BYTE
               IF BYTE-VALUE >= 128 AND BYTE-VALUE < 192
                   COMPUTE UNICODE = 64 * UNICODE + BYTE-VALUE - 128
                   SUBTRACT 1 FROM BYTES-OWED
               ELSE
                   PERFORM HOLD-BYTE
                   MOVE 0 TO BYTES-OWED UNICODE
               END-IF
           END-PERFORM
           SET BF-STROKE-IS-TEXT TO TRUE
           EVALUATE TRUE
               WHEN IS-LATIN-1
                   MOVE BF-ALL-BYTES (UNICODE + 1:1) TO BF-STROKE-NAME
               WHEN IS-FIXED-SPACE
                   MOVE SPACE TO BF-STROKE-NAME
               WHEN IS-DASH
                   MOVE "-" TO BF-STROKE-NAME
               WHEN IS-SINGLE-QUOTE
                   MOVE "'" TO BF-STROKE-NAME
               WHEN IS-DOUBLE-QUOTE
                   MOVE """" TO BF-STROKE-NAME
               WHEN OTHER
                   SET BF-STROKE-IS-FOREIGN TO TRUE
           END-EVALUATE.

       HOLD-BYTE.
           ADD 1 TO HELD-SIZE
           MOVE A-BYTE TO HELD (HELD-SIZE:1).

      * On a line of seven bits, the eighth is parity.
       READ-BYTE.
           IF HELD-SIZE > 0
               MOVE HELD (HELD-SIZE:1) TO A-BYTE
               SUBTRACT 1 FROM HELD-SIZE
           ELSE
               PERFORM AWAIT-BYTE
           END-IF
           COMPUTE BYTE-VALUE = FUNCTION ORD (A-BYTE) - 1
           IF BF-SPEAKS-ASCII AND BYTE-VALUE >= 128
               SUBTRACT 128 FROM BYTE-VALUE
               MOVE BF-ALL-BYTES (BYTE-VALUE + 1:1) TO A-BYTE
           END-IF.

      * It waits in steps, to learn how long the byte took. Nothing
      * depends on more than three seconds.
       AWAIT-BYTE.
           SET BF-READ-BYTE BF-WAIT-WITHIN-BURST TO TRUE
           IF NOT BF-LINE-DROPPED
               CALL "BFLINE" USING BF-LINE
           END-IF
           PERFORM UNTIL NOT BF-LINE-TIMED-OUT
               SET CODE-WAS-BROKEN TO TRUE
               IF CODE-SECONDS < 3
                   SET BF-WAIT-A-SECOND TO TRUE
               ELSE
                   SET BF-WAIT-FOR-OPERATOR TO TRUE
               END-IF
               CALL "BFLINE" USING BF-LINE
               IF BF-LINE-TIMED-OUT
                   ADD 1 TO CODE-SECONDS
               END-IF
           END-PERFORM
           IF BF-LINE-OK
               MOVE BF-LINE-DATA (1:1) TO A-BYTE
           ELSE
               MOVE SPACE TO A-BYTE
           END-IF.
       END PROGRAM BF-KEYBOARD.
