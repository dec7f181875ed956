      * Reads the terminal's table, and after it any form's, into the
      * records of bf-form.cpy.
      *
      * A table is a run of clauses on cards of 43 columns, up to END. A
      * clause is a word and its operands, which are numbers or strings
      * in apostrophes. & joins two strings. Within a string:
      *
      *   <ESC> <60>        a control code by name; a byte by number
      *   a<..>z            every character from a to z
      *   <BEFORE> <FIELD>  the coordinates of the cell before a slot,
      *   <AFTER>           of its first cell, and of the cell after it
      *   <LOOK 1>          what look gap 1 has for the slot's look
      *   <SEND> <WAIT 5>   the end of a write; a pause of 0.05 seconds
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-LOAD.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.

       01  CONTROL-LIST.
           05  PIC X(33) VALUE "NULSOHSTXETXEOTENQACKBELBS HT LF ".
           05  PIC X(33) VALUE "VT FF CR SO SI DLEDC1DC2DC3DC4NAK".
           05  PIC X(30) VALUE "SYNETBCANEM SUBESCFS GS RS US ".
       01  CONTROL-TABLE REDEFINES CONTROL-LIST.
           05  CONTROL-NAME            PIC XXX OCCURS 32.

      * The clauses that only give a string, or only set a flag. Their
      * order is that of bf-form.cpy.
       01  STRING-LIST.
           05  PIC X(45)
               VALUE "PAINT          BEFORE-VALUES  BEFORE-VALUE   ".
           05  PIC X(45)
               VALUE "AFTER-VALUES   BEFORE-MESSAGE AFTER-MESSAGE  ".
           05  PIC X(45)
               VALUE "NO-MESSAGE     FOCUS          UNLOCK         ".
           05  PIC X(45)
               VALUE "BEFORE-READ    READ           REPLY-START    ".
           05  PIC X(45)
               VALUE "REPLY-END      REPLY-ADDRESS  SEPARATOR      ".
           05  PIC X(45)
               VALUE "ASK-CURSOR     CURSOR-END     MOVE-CURSOR    ".
           05  PIC X(45)
               VALUE "BELL           LEGEND         KEY-HINT       ".
       01  STRING-TABLE REDEFINES STRING-LIST.
           05  STRING-NAME             PIC X(15) OCCURS 21.
       01  FLAG-LIST.
           05  PIC X(45)
               VALUE "PROTECTED      UPSHIFT        RIGHT          ".
           05  PIC X(45)
               VALUE "ZERO-FILL      TRIM           SCAN           ".
           05  PIC X(45)
               VALUE "NO-AUTO-TAB    DECIMAL-COMMA  NUMERIC        ".
           05  PIC X(15)
               VALUE "FIXED-STYLE    ".
       01  FLAG-TABLE REDEFINES FLAG-LIST.
           05  FLAG-NAME               PIC X(15) OCCURS 10.

      * Where the reading stands, and what it last read.
       01  CARD-NO                     PIC S9(9) COMP.
       01  CARD                        PIC X(44).
       01  CARD-AT                     PIC S9(9) COMP.
       01  REST-OF-CARD                PIC X(44).
       01  CLAUSE                      PIC X(15).
       01  A-WORD                      PIC X(15).
       01  WORD-SIZE                   PIC S9(9) COMP.
       01  A-NUMBER                    PIC 9(9).
       01  A-BYTE                      PIC X.
       01  A-MARK                      PIC X.
           88  BYTE-ENDS-RANGE         VALUE ".".
       01  A-NAME                      PIC X(20).

      * The last of each that was made. S is a string, F a field, R a
      * rule and T a table.
       01  S                           PIC S9(9) COMP.
       01  F                           PIC S9(9) COMP.
       01  R                           PIC S9(9) COMP.
       01  T                           PIC S9(9) COMP.
       01  POOL-SIZE                   PIC S9(9) COMP.
       01  MODE-NO                     PIC S9(9) COMP.
       01  KEYBOARD-NO                 PIC S9(9) COMP.
       01  CODING-NO                   PIC S9(9) COMP.
       01  GAP-NO                      PIC S9(9) COMP.
       01  CODE-NO                     PIC S9(9) COMP.
      * The terminal's strings stay when another form is read.
       01  TERMINAL-STRINGS            PIC S9(9) COMP.
       01  TERMINAL-POOL               PIC S9(9) COMP.

       01  FIRST-SLOT-SCRIPT           PIC S9(9) COMP.
       01  NEXT-VALUE                  PIC S9(9) COMP.
       01  NEXT-CELL                   PIC S9(9) COMP.
       01  ROWS-APART                  PIC S9(9) COMP.
       01  NEW-SLOT.
           05  NEW-PLACE.
               10  NEW-ROW             PIC 999.
               10  NEW-COLUMN          PIC 999.
           05  NEW-FIELD               PIC S9(9) COMP.
           05  NEW-COPY                PIC S9(9) COMP.
           05  NEW-AS-INPUT            PIC S9(9) COMP.
           05  NEW-AS-PROTECTED        PIC S9(9) COMP.
       01  N                           PIC S9(9) COMP.

       LINKAGE SECTION.
       01  CARDS.
           05  TABLE-CARD              PIC X(43) OCCURS MAX-CARDS.

       PROCEDURE DIVISION USING CARDS.
       READ-TABLE.
           MOVE TABLE-CARD (1) TO CARD
           MOVE 1 TO CARD-NO CARD-AT
           PERFORM READ-CLAUSE-NAME
           IF CLAUSE = "TERMINAL"
               PERFORM READ-TERMINAL
           ELSE
               PERFORM READ-FORM
           END-IF
           EXIT PROGRAM.

       READ-CLAUSE-NAME.
           PERFORM READ-WORD
           MOVE A-WORD TO CLAUSE.

      *----------------------------------------------------------------
      * The terminal's clauses.
      *----------------------------------------------------------------
       READ-TERMINAL.
           INITIALIZE BF-TERMINAL
           MOVE 0 TO S POOL-SIZE MODE-NO KEYBOARD-NO CODING-NO CODE-NO
           PERFORM READ-WORD
           MOVE A-WORD TO BF-ENCODING
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 256
               MOVE FUNCTION CHAR (N) TO BF-ALL-BYTES (N:1)
           END-PERFORM
           MOVE BF-ALL-BYTES (33:95) TO BF-SHOWN-BYTES (33:95)
           PERFORM READ-TERMINAL-CLAUSE UNTIL CLAUSE = "END"
           MOVE S TO TERMINAL-STRINGS
           MOVE POOL-SIZE TO TERMINAL-POOL.

       READ-TERMINAL-CLAUSE.
           PERFORM READ-CLAUSE-NAME
           EVALUATE CLAUSE
               WHEN "LONGEST-WRITE"
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-LONGEST-WRITE
               WHEN "RECORDS"
                   PERFORM READ-NAME
                   MOVE A-NAME (1:1) TO BF-WRITE-AT
               WHEN "SHOWS"
                   PERFORM READ-STRING
                   MOVE BF-POOL (BF-START (S):) TO BF-SHOWN-BYTES (161:)
               WHEN "MODE"
                   ADD 1 TO MODE-NO
                   PERFORM READ-STRING
                   MOVE S TO BF-ENTER-MODE (MODE-NO)
                   PERFORM READ-STRING
                   MOVE S TO BF-LEAVE-MODE (MODE-NO)
               WHEN "KEYBOARD"
                   ADD 1 TO KEYBOARD-NO
                   COMPUTE BF-FIRST-CODE (KEYBOARD-NO) = CODE-NO + 1
               WHEN "KEY"
               WHEN "EDIT"
                   PERFORM READ-CODE
               WHEN "CODING"
                   ADD 1 TO CODING-NO
                   MOVE 0 TO GAP-NO
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-PAGE-COLUMNS (CODING-NO)
               WHEN "BIASED"
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-BIAS (CODING-NO)
               WHEN "DECIMAL"
                   PERFORM READ-STRING
                   MOVE S TO BF-BETWEEN (CODING-NO)
               WHEN "BY-VIDEO"
               WHEN "BY-COLOR"
                   PERFORM READ-LOOK-GAP
           END-EVALUATE.

       READ-CODE.
           ADD 1 TO CODE-NO
           MOVE CODE-NO TO BF-LAST-CODE (KEYBOARD-NO)
           MOVE CLAUSE (1:1) TO BF-CODE-KIND (CODE-NO)
           PERFORM READ-NAME
           MOVE A-NAME TO BF-CODE-NAME (CODE-NO)
           PERFORM READ-STRING
           MOVE S TO BF-CODE-STRING (CODE-NO).

       READ-LOOK-GAP.
           ADD 1 TO GAP-NO
           MOVE CLAUSE (4:1) TO BF-GAP-CHOOSER (CODING-NO GAP-NO)
           COMPUTE BF-FIRST-CHOICE (CODING-NO GAP-NO) = S + 1
           PERFORM READ-STRINGS
           MOVE N TO BF-CHOICE-COUNT (CODING-NO GAP-NO).

      *----------------------------------------------------------------
      * A form's clauses.
      *----------------------------------------------------------------
       READ-FORM.
           INITIALIZE BF-FORM
           MOVE TERMINAL-STRINGS TO S
           MOVE TERMINAL-POOL TO POOL-SIZE
           MOVE 0 TO F R T
           MOVE 1 TO NEXT-VALUE NEXT-CELL
           PERFORM READ-NAME
           PERFORM READ-FORM-CLAUSE UNTIL CLAUSE = "END"
           MOVE F TO BF-FIELD-COUNT
           MOVE T TO BF-TABLE-COUNT
           PERFORM PLACE-VALUES VARYING F FROM 1 BY 1
               UNTIL F > BF-FIELD-COUNT.

       READ-FORM-CLAUSE.
           PERFORM READ-CLAUSE-NAME
           EVALUATE CLAUSE
               WHEN "SCREEN"
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-ROWS
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-COLUMNS
               WHEN "VARIANTS"
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-MODE-NO
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-KEYBOARD-NO
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-CODING-NO
               WHEN "RECORD"
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-MESSAGE-SIZE
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-CURSOR-ROW-OFFSET
               WHEN "MESSAGE-WIDTH"
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-MESSAGE-WIDTH
               WHEN "KEY-TRAILER"
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-KEY-TRAILER
               WHEN "HOST-EDITS"
                   SET BF-HOST-EDITS TO TRUE
               WHEN "MESSAGE-COVERS"
                   SET BF-MESSAGE-COVERS-FORM TO TRUE
               WHEN "HIDES-INPUTS"
                   SET BF-HIDES-INPUTS TO TRUE
               WHEN "HIDES-PROTECTED"
                   SET BF-HIDES-PROTECTED TO TRUE
               WHEN "LEADING-RUN"
                   SET BF-REPLY-LEADS-WITH-RUN TO TRUE
               WHEN "REPLY-FILLER"
                   COMPUTE BF-FIRST-FILLER = S + 1
                   PERFORM READ-STRINGS
                   MOVE N TO BF-FILLER-COUNT
               WHEN "SLOT-SCRIPTS"
                   COMPUTE FIRST-SLOT-SCRIPT = S + 1
                   PERFORM READ-STRINGS
               WHEN "KEY"
                   ADD 1 TO BF-KEY-COUNT
                   PERFORM READ-NAME
                   MOVE A-NAME TO BF-KEY-NAME (BF-KEY-COUNT)
                       BF-KEY-MEANT (BF-KEY-COUNT)
                   PERFORM READ-WORD
                   MOVE A-WORD TO BF-KEY-ACTION (BF-KEY-COUNT)
               WHEN "MEANS"
                   PERFORM READ-NAME
                   MOVE A-NAME TO BF-KEY-MEANT (BF-KEY-COUNT)
               WHEN "TABLE"
                   PERFORM READ-TABLE-CLAUSE
               WHEN OTHER
                   PERFORM READ-FIELD-CLAUSE
           END-EVALUATE.

      * The fields that follow are its columns.
       READ-TABLE-CLAUSE.
           ADD 1 TO T
           PERFORM READ-NUMBER
           MOVE A-NUMBER TO BF-COUNT-OFFSET (T)
           PERFORM READ-NUMBER
           MOVE A-NUMBER TO BF-ROWS-SHOWN (T)
           PERFORM READ-NUMBER
           MOVE A-NUMBER TO BF-ROWS-HELD (T)
           COMPUTE BF-FIRST-COLUMN (T) = F + 1.

       READ-FIELD-CLAUSE.
           EVALUATE CLAUSE
               WHEN "FIELD"
                   PERFORM START-FIELD
               WHEN "ITEM"
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-ITEM-OFFSET (F)
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-ITEM-SIZE (F)
               WHEN "EVERY"
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-ITEM-STRIDE (F)
               WHEN "COLUMN"
                   MOVE T TO BF-TABLE-NO (F)
                   MOVE F TO BF-LAST-COLUMN (T)
               WHEN "PAGE-OF"
                   PERFORM READ-NUMBER
                   MOVE F TO BF-PAGE-FIELD (A-NUMBER)
               WHEN "MESSAGES"
                   MOVE F TO BF-MESSAGE-FIELD
               WHEN "AT"
                   PERFORM READ-SLOT
               WHEN "COPIES"
                   PERFORM READ-COPIES
               WHEN "LOOK"
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-OWN-VIDEO (F)
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-OWN-COLOR (F)
               WHEN "DIGITS"
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-WHOLE-DIGITS (F)
                   PERFORM READ-NUMBER
                   MOVE A-NUMBER TO BF-DECIMAL-DIGITS (F)
               WHEN "FILL"
                   PERFORM READ-NAME
                   MOVE A-NAME (1:1) TO BF-FILL (F)
               WHEN "INITIAL"
                   PERFORM READ-STRING
                   MOVE S TO BF-INITIAL (F)
               WHEN "INITIALS"
                   COMPUTE BF-INITIAL (F) = S + 1
                   PERFORM READ-STRINGS
                   MOVE N TO BF-INITIAL-COUNT (F)
               WHEN "LETTERS"
                   COMPUTE BF-OTHER-LETTERS (F) = S + 1
                   PERFORM READ-STRINGS
               WHEN "TAKES"
                   PERFORM READ-STRING
                   MOVE S TO BF-ALLOWED (F)
               WHEN "TOO-LONG"
                   PERFORM READ-STRING
                   MOVE S TO BF-IF-TOO-LONG (F)
               WHEN "HELP"
                   PERFORM READ-STRING
                   MOVE S TO BF-HELP (F)
               WHEN OTHER
                   PERFORM READ-RULE-CLAUSE
           END-EVALUATE.

       START-FIELD.
           ADD 1 TO F
           MOVE SPACES TO BF-FIELD-FLAGS (F)
           PERFORM READ-NUMBER
           MOVE A-NUMBER TO BF-LENGTH (F)
           COMPUTE BF-FIRST-RULE (F) = R + 1
           MOVE R TO BF-LAST-RULE (F).

      * AT row column, and the numbers of two of the SLOT-SCRIPTS.
       READ-SLOT.
           MOVE F TO NEW-FIELD
           PERFORM READ-NUMBER
           COMPUTE NEW-ROW = A-NUMBER
           PERFORM READ-NUMBER
           COMPUTE NEW-COLUMN = A-NUMBER
           PERFORM READ-NUMBER
           COMPUTE NEW-AS-INPUT = FIRST-SLOT-SCRIPT + A-NUMBER - 1
           PERFORM READ-NUMBER
           COMPUTE NEW-AS-PROTECTED = FIRST-SLOT-SCRIPT + A-NUMBER - 1
           PERFORM ADD-SLOT.

      * COPIES count rows-apart: the last slot, and more below it.
       READ-COPIES.
           PERFORM READ-NUMBER
           MOVE A-NUMBER TO N
           PERFORM READ-NUMBER
           MOVE A-NUMBER TO ROWS-APART
           SUBTRACT 1 FROM N
           PERFORM N TIMES
               ADD ROWS-APART TO NEW-ROW
               PERFORM ADD-SLOT
           END-PERFORM.

       ADD-SLOT.
           MOVE BF-ITEM-COUNT (F) TO NEW-COPY
           ADD 1 TO BF-ITEM-COUNT (F) BF-SLOT-COUNT
           PERFORM VARYING N FROM BF-SLOT-COUNT BY -1
                   UNTIL N = 1 OR BF-PLACE (N - 1) < NEW-PLACE
               MOVE BF-SLOT (N - 1) TO BF-SLOT (N)
           END-PERFORM
           MOVE NEW-SLOT TO BF-SLOT (N).

      * A rule is its kind, its strings, ELSE and its message.
       READ-RULE-CLAUSE.
           EVALUATE CLAUSE
               WHEN "PICTURE"
               WHEN "DATE"
               WHEN "MASK"
                   MOVE CLAUSE (1:1) TO BF-FORMAT (F)
                   COMPUTE BF-FORMAT-STRING (F) = S + 1
                   PERFORM START-RULE
               WHEN "ONLY"
                   COMPUTE BF-ALLOWED (F) = S + 1
                   PERFORM START-RULE
               WHEN "REQUIRED"
               WHEN "FULL"
               WHEN "LUHN"
               WHEN "GS1"
               WHEN "IBAN"
               WHEN "RANGE"
               WHEN "ONE-OF"
               WHEN "PATTERN"
                   PERFORM START-RULE
               WHEN "STATE"
               WHEN "FINAL"
                   PERFORM READ-STATE
               WHEN "ELSE"
                   PERFORM READ-STRING
                   MOVE S TO BF-RULE-MESSAGE (R)
                   IF BF-RULE-STRING (R) = BF-ALLOWED (F)
                           OR BF-FORMAT-STRING (F)
                       MOVE S TO BF-IF-NOT-ALLOWED (F)
                   END-IF
               WHEN OTHER
                   PERFORM READ-LISTED-CLAUSE
           END-EVALUATE.

       START-RULE.
           ADD 1 TO R
           MOVE R TO BF-LAST-RULE (F)
           MOVE CLAUSE TO BF-RULE-KIND (R)
           COMPUTE BF-RULE-STRING (R) = S + 1
           PERFORM READ-STRINGS
           COMPUTE BF-RULE-STATES (R) = S + 1.

      * A state of a pattern has the next state for each class. It
      * becomes a string, as BF-RULES describes.
       READ-STATE.
           PERFORM START-STRING
           IF CLAUSE = "FINAL"
               MOVE HIGH-VALUE TO A-BYTE
           ELSE
               MOVE LOW-VALUE TO A-BYTE
           END-IF
           PERFORM ADD-BYTE
           PERFORM VARYING N FROM BF-RULE-STRING (R) BY 1
                   UNTIL N = BF-RULE-STATES (R)
               PERFORM READ-NUMBER
               PERFORM ADD-NUMBERED-BYTE
           END-PERFORM.

       READ-LISTED-CLAUSE.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 10
               IF FLAG-NAME (N) = CLAUSE
                   MOVE "Y" TO BF-FIELD-FLAGS (F) (N:1)
               END-IF
           END-PERFORM
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 21
               IF STRING-NAME (N) = CLAUSE
                   PERFORM READ-STRING
                   MOVE S TO BF-NAMED-STRING (N)
               END-IF
           END-PERFORM.

      * So far a field's items are as many as its slots.
       PLACE-VALUES.
           MOVE BF-ITEM-COUNT (F) TO BF-VALUE-COUNT (F)
           MOVE BF-TABLE-NO (F) TO T
           IF T > 0
               MOVE BF-ROWS-HELD (T) TO BF-ITEM-COUNT (F)
               COMPUTE N = (BF-ROWS-HELD (T) - 1) / BF-ROWS-SHOWN (T)
               COMPUTE BF-VALUE-COUNT (F) = (N + 1) * BF-ROWS-SHOWN (T)
           END-IF
           IF BF-ITEM-OFFSET (F) = 0
               MOVE 0 TO BF-ITEM-COUNT (F)
           END-IF
           MOVE NEXT-VALUE TO BF-FIRST-VALUE (F)
           MOVE NEXT-CELL TO BF-FIRST-CELL (F)
           ADD BF-VALUE-COUNT (F) TO NEXT-VALUE
           COMPUTE NEXT-CELL =
               NEXT-CELL + BF-VALUE-COUNT (F) * BF-LENGTH (F).

      *----------------------------------------------------------------
      * Words, numbers and strings.
      *----------------------------------------------------------------
       SKIP-SPACES.
           PERFORM UNTIL CARD (CARD-AT:1) NOT = SPACE
               IF CARD (CARD-AT:) = SPACES
                   ADD 1 TO CARD-NO
                   MOVE TABLE-CARD (CARD-NO) TO CARD
                   MOVE 1 TO CARD-AT
               ELSE
                   ADD 1 TO CARD-AT
               END-IF
           END-PERFORM.

       READ-WORD.
           PERFORM SKIP-SPACES
           PERFORM TAKE-WORD.

       TAKE-WORD.
           MOVE CARD (CARD-AT:) TO REST-OF-CARD
           UNSTRING REST-OF-CARD DELIMITED BY SPACE OR ">"
               INTO A-WORD COUNT IN WORD-SIZE
           ADD WORD-SIZE TO CARD-AT.

       READ-NUMBER.
           PERFORM READ-WORD
           MOVE A-WORD (1:WORD-SIZE) TO A-NUMBER.

      * A short string, which the pool need not keep.
       READ-NAME.
           PERFORM READ-STRING
           MOVE BF-POOL (BF-START (S):BF-SIZE (S)) TO A-NAME
           SUBTRACT BF-SIZE (S) FROM POOL-SIZE
           SUBTRACT 1 FROM S.

      * Reads all the strings that come next, and counts them in N.
       READ-STRINGS.
           PERFORM SKIP-SPACES
           PERFORM READ-STRING VARYING N FROM 0 BY 1
               UNTIL CARD (CARD-AT:1) NOT = "'".

       READ-STRING.
           PERFORM START-STRING
           PERFORM READ-QUOTED
           PERFORM UNTIL CARD (CARD-AT:1) NOT = "&"
               ADD 1 TO CARD-AT
               PERFORM READ-QUOTED
           END-PERFORM.

       START-STRING.
           ADD 1 TO S
           COMPUTE BF-START (S) = POOL-SIZE + 1
           MOVE 0 TO BF-SIZE (S)
           MOVE SPACE TO A-MARK.

      * Two apostrophes stand for one.
       READ-QUOTED.
           PERFORM SKIP-SPACES
           ADD 1 TO CARD-AT
           PERFORM UNTIL CARD (CARD-AT:1) = "'"
                   AND CARD (CARD-AT:2) NOT = "''"
               MOVE CARD (CARD-AT:1) TO A-BYTE
               ADD 1 TO CARD-AT
               EVALUATE A-BYTE
                   WHEN "<"
                       PERFORM READ-BRACKETED
                   WHEN "'"
                       ADD 1 TO CARD-AT
                       PERFORM ADD-BYTE
                   WHEN OTHER
                       PERFORM ADD-BYTE
               END-EVALUATE
           END-PERFORM
           ADD 1 TO CARD-AT
           PERFORM SKIP-SPACES.

       READ-BRACKETED.
           PERFORM TAKE-WORD
           EVALUATE TRUE
               WHEN A-WORD = ".."
                   SET BYTE-ENDS-RANGE TO TRUE
               WHEN A-WORD = "BEFORE" OR "FIELD" OR "AFTER" OR "SEND"
                   MOVE A-WORD (1:1) TO A-MARK
                   PERFORM ADD-BYTE
               WHEN A-WORD = "LOOK" OR "WAIT"
                   MOVE A-WORD (1:1) TO A-MARK
                   PERFORM READ-NUMBER
                   PERFORM ADD-NUMBERED-BYTE
               WHEN A-WORD (1:WORD-SIZE) IS NUMERIC
                   MOVE A-WORD (1:WORD-SIZE) TO A-NUMBER
                   PERFORM ADD-NUMBERED-BYTE
               WHEN OTHER
                   PERFORM VARYING A-NUMBER FROM 0 BY 1
                           UNTIL CONTROL-NAME (A-NUMBER + 1) = A-WORD
                       CONTINUE
                   END-PERFORM
                   PERFORM ADD-NUMBERED-BYTE
           END-EVALUATE
           ADD 1 TO CARD-AT.

       ADD-NUMBERED-BYTE.
           MOVE BF-ALL-BYTES (A-NUMBER + 1:1) TO A-BYTE
           PERFORM ADD-BYTE.

       ADD-BYTE.
           IF BYTE-ENDS-RANGE
               MOVE SPACE TO A-MARK
               PERFORM UNTIL BF-POOL (POOL-SIZE:1) = A-BYTE
                   COMPUTE A-NUMBER =
                       FUNCTION ORD (BF-POOL (POOL-SIZE:1)) + 1
                   PERFORM GROW-STRING
                   MOVE FUNCTION CHAR (A-NUMBER)
                       TO BF-POOL (POOL-SIZE:1)
               END-PERFORM
           ELSE
               PERFORM GROW-STRING
               MOVE A-BYTE TO BF-POOL (POOL-SIZE:1)
           END-IF.

       GROW-STRING.
           ADD 1 TO POOL-SIZE BF-SIZE (S)
           MOVE A-MARK TO BF-POOL-MARK (POOL-SIZE)
           MOVE SPACE TO A-MARK.
       END PROGRAM BF-LOAD.
