      * Gives each value its look and its protection for one call: the
      * form's own, changed by the words of its style in the record. The
      * record's styles are cleared.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-STYLES.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       COPY bf-entry.
       COPY bf-line.

      * Seven kinds of video, and then the eight colours.
       01  WORD-LIST.
           05  PIC X(40)
               VALUE "BOLD      DIM       UNDERLINE BLINK     ".
           05  PIC X(40)
               VALUE "REVERSE   INVISIBLE STRIKE    BLACK     ".
           05  PIC X(40)
               VALUE "RED       GREEN     YELLOW    BLUE      ".
           05  PIC X(30)
               VALUE "MAGENTA   CYAN      WHITE     ".
       01  WORD-TABLE REDEFINES WORD-LIST.
           05  KNOWN-WORD              PIC X(10) OCCURS 15.

       01  F                           PIC S9(9) COMP.
       01  V                           PIC S9(9) COMP.
       01  ROW-NO                      PIC S9(9) COMP.
       01  STYLE-AT                    PIC S9(9) COMP.
       01  STYLE-WORDS                 PIC X(40).
       01  WORD-AT                     PIC S9(9) COMP.
       01  A-WORD                      PIC X(40).
       01  N                           PIC S9(9) COMP.
       01  OWN-USE                     PIC X.
      * A Y for each kind of video that the words ask for.
       01  WANTED-VIDEO                PIC X(8).
       01  TROUBLE                     PIC X(50).

       LINKAGE SECTION.
       01  THE-RECORD                  PIC X(MAX-RECORD).

       PROCEDURE DIVISION USING THE-RECORD.
       SET-STYLES.
           COMPUTE STYLE-AT = BF-CURSOR-ROW-OFFSET + 5
           PERFORM VARYING F FROM 1 BY 1 UNTIL F > BF-FIELD-COUNT
               PERFORM SET-STYLE VARYING ROW-NO FROM 0 BY 1
                   UNTIL ROW-NO = BF-VALUE-COUNT (F)
           END-PERFORM
           EXIT PROGRAM.

      * The slots past the end of a table are plain and protected.
       SET-STYLE.
           COMPUTE V = BF-FIRST-VALUE (F) + ROW-NO
           COMPUTE BF-VIDEO (V) = BF-OWN-VIDEO (F)
           COMPUTE BF-COLOR (V) = BF-OWN-COLOR (F)
           SET BF-IS-OUTPUT (V) TO TRUE
           IF ROW-NO < BF-ITEM-COUNT (F)
               IF NOT BF-IS-PROTECTED (F)
                   SET BF-IS-INPUT (V) TO TRUE
               END-IF
               PERFORM READ-STYLE
           ELSE
               MOVE SPACES TO WANTED-VIDEO
               PERFORM REPLACE-VIDEO
           END-IF.

       READ-STYLE.
           MOVE FUNCTION UPPER-CASE (THE-RECORD (STYLE-AT:40))
               TO STYLE-WORDS
           MOVE SPACES TO THE-RECORD (STYLE-AT:40) WANTED-VIDEO
           ADD 40 TO STYLE-AT
           INSPECT STYLE-WORDS REPLACING ALL LOW-VALUE BY SPACE
           MOVE BF-USE (V) TO OWN-USE
           MOVE 1 TO WORD-AT
           PERFORM READ-WORD UNTIL WORD-AT > 40
           IF WANTED-VIDEO NOT = SPACES
               PERFORM REPLACE-VIDEO
           END-IF
           IF BF-STYLE-IS-FIXED (F) AND BF-USE (V) NOT = OWN-USE
               MOVE "changes a field that this terminal keeps fixed"
                   TO TROUBLE
               PERFORM STOP-THE-RUN
           END-IF.

       READ-WORD.
           UNSTRING STYLE-WORDS DELIMITED BY ALL SPACE
               INTO A-WORD WITH POINTER WORD-AT
           PERFORM VARYING N FROM 15 BY -1
                   UNTIL N = 0 OR KNOWN-WORD (N) = A-WORD
               CONTINUE
           END-PERFORM
           EVALUATE TRUE
               WHEN N > 7
                   COMPUTE BF-COLOR (V) = N - 7
               WHEN N > 0
                   MOVE "Y" TO WANTED-VIDEO (N:1)
               WHEN A-WORD = "PLAIN"
                   MOVE "Y" TO WANTED-VIDEO (8:1)
               WHEN A-WORD = "PROTECTED"
                   SET BF-IS-OUTPUT (V) TO TRUE
               WHEN A-WORD = "UNPROTECTED"
                   SET BF-IS-INPUT (V) TO TRUE
               WHEN A-WORD NOT = SPACES
                   MOVE "has a word that is no look or protection"
                       TO TROUBLE
                   PERFORM STOP-THE-RUN
           END-EVALUATE.

      * Highlighting a password must not put it on show.
       REPLACE-VIDEO.
           IF BF-IS-INVISIBLE (V)
               MOVE "Y" TO WANTED-VIDEO (6:1)
           END-IF
           MOVE 0 TO BF-VIDEO (V)
           PERFORM VARYING N FROM 7 BY -1 UNTIL N = 0
               MULTIPLY 2 BY BF-VIDEO (V)
               IF WANTED-VIDEO (N:1) = "Y"
                   ADD 1 TO BF-VIDEO (V)
               END-IF
           END-PERFORM.

      * A faulty style is a fault of the calling program.
       STOP-THE-RUN.
           CALL "BF-CLOSE"
           MOVE 1 TO N
           STRING "The style """ STYLE-WORDS """ " TROUBLE
               DELIMITED BY "  " INTO BF-LINE-DATA WITH POINTER N
           COMPUTE BF-LINE-COUNT = N - 1
           SET BF-FAIL TO TRUE
           CALL "BFLINE" USING BF-LINE.
       END PROGRAM BF-STYLES.
