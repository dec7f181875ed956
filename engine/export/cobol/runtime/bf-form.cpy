      * The terminal and the form in hand, as BF-LOAD reads them from
      * their tables. Every text and script is a numbered string in one
      * pool, and string zero means that there is none.
       01  BF-STRINGS EXTERNAL.
           05  BF-STRING OCCURS MAX-STRINGS.
               10  BF-START            PIC S9(9) COMP.
               10  BF-SIZE             PIC S9(9) COMP.
           05  BF-POOL                 PIC X(MAX-POOL).
      *    A byte of a script is sent as it is, unless it has a mark.
           05  BF-POOL-MARK            PIC X OCCURS MAX-POOL.
               88  BF-MARKS-NOTHING    VALUE SPACE.
               88  BF-MARKS-CELL-BEFORE VALUE "B".
               88  BF-MARKS-FIRST-CELL VALUE "F".
               88  BF-MARKS-CELL-AFTER VALUE "A".
      *        The byte is the number of a look gap.
               88  BF-MARKS-LOOK       VALUE "L".
               88  BF-MARKS-WRITE      VALUE "S".
      *        The byte is the pause, in hundredths of a second.
               88  BF-MARKS-PAUSE      VALUE "W".

       01  BF-TERMINAL EXTERNAL.
           05  BF-LONGEST-WRITE        PIC S9(9) COMP.
      *    On a line of records, the byte that says where text goes.
           05  BF-WRITE-AT             PIC X.
               88  BF-LINE-HAS-BYTES   VALUE SPACE.
           05  BF-ENCODING             PIC X(8).
               88  BF-SPEAKS-ASCII     VALUE "ASCII".
               88  BF-SPEAKS-UTF-8     VALUE "UTF-8".
      *    What the terminal shows for each byte of the record.
           05  BF-ALL-BYTES            PIC X(256).
           05  BF-SHOWN-BYTES          PIC X(256).
      *    Forms may differ in the modes that they set, in what the keys
      *    send, and in how a script's gaps are filled.
           05  BF-VARIANT OCCURS MAX-VARIANTS.
               10  BF-ENTER-MODE       PIC S9(9) COMP.
               10  BF-LEAVE-MODE       PIC S9(9) COMP.
               10  BF-FIRST-CODE       PIC S9(9) COMP.
               10  BF-LAST-CODE        PIC S9(9) COMP.
               10  BF-PAGE-COLUMNS     PIC S9(9) COMP.
      *        A row and a column are a byte each, plus the bias; or
      *        else they are decimal, with a string between them.
               10  BF-BIAS             PIC S9(9) COMP.
               10  BF-BETWEEN          PIC S9(9) COMP.
               10  BF-LOOK-GAP OCCURS 9.
                   15  BF-GAP-CHOOSER  PIC X.
                       88  BF-COLOR-CHOOSES VALUE "C".
                   15  BF-FIRST-CHOICE PIC S9(9) COMP.
                   15  BF-CHOICE-COUNT PIC S9(9) COMP.
           05  BF-CODE OCCURS MAX-CODES.
               10  BF-CODE-STRING      PIC S9(9) COMP.
      *        K for a key that may end an entry, E for one that edits.
               10  BF-CODE-KIND        PIC X.
               10  BF-CODE-NAME        PIC X(20).

       01  BF-FORM EXTERNAL.
           05  BF-ROWS                 PIC S9(9) COMP.
           05  BF-COLUMNS              PIC S9(9) COMP.
      *    Which variants of the terminal it uses.
           05  BF-MODE-NO              PIC S9(9) COMP.
           05  BF-KEYBOARD-NO          PIC S9(9) COMP.
           05  BF-CODING-NO            PIC S9(9) COMP.
      *    The size of the record's message. After its fields come the
      *    cursor's row, and then the styles.
           05  BF-MESSAGE-SIZE         PIC S9(9) COMP.
           05  BF-CURSOR-ROW-OFFSET    PIC S9(9) COMP.
           05  BF-MESSAGE-WIDTH        PIC S9(9) COMP.
           05  BF-MESSAGE-FIELD        PIC S9(9) COMP.
      *    How many bytes follow a key's code on a block terminal.
           05  BF-KEY-TRAILER          PIC S9(9) COMP.
           05  BF-FILLER-COUNT         PIC S9(9) COMP.
           05  BF-FORM-FLAGS.
               10  BF-EDITING-FLAG     PIC X.
                   88  BF-HOST-EDITS   VALUE "Y".
               10  BF-COVERING-FLAG    PIC X.
                   88  BF-MESSAGE-COVERS-FORM VALUE "Y".
               10  BF-HIDDEN-INPUT-FLAG PIC X.
                   88  BF-HIDES-INPUTS VALUE "Y".
               10  BF-HIDDEN-OUTPUT-FLAG PIC X.
                   88  BF-HIDES-PROTECTED VALUE "Y".
               10  BF-LEADING-RUN-FLAG PIC X.
                   88  BF-REPLY-LEADS-WITH-RUN VALUE "Y".
      *    In the order of the names in BF-LOAD.
           05  BF-NAMED-STRINGS.
               10  BF-PAINT            PIC S9(9) COMP.
               10  BF-BEFORE-VALUES    PIC S9(9) COMP.
               10  BF-BEFORE-VALUE     PIC S9(9) COMP.
               10  BF-AFTER-VALUES     PIC S9(9) COMP.
               10  BF-BEFORE-MESSAGE   PIC S9(9) COMP.
               10  BF-AFTER-MESSAGE    PIC S9(9) COMP.
               10  BF-NO-MESSAGE       PIC S9(9) COMP.
               10  BF-FOCUS            PIC S9(9) COMP.
               10  BF-UNLOCK           PIC S9(9) COMP.
               10  BF-BEFORE-READ      PIC S9(9) COMP.
               10  BF-READ-FIELDS      PIC S9(9) COMP.
               10  BF-REPLY-START      PIC S9(9) COMP.
               10  BF-REPLY-END        PIC S9(9) COMP.
               10  BF-REPLY-ADDRESS    PIC S9(9) COMP.
               10  BF-REPLY-SEPARATOR  PIC S9(9) COMP.
               10  BF-ASK-CURSOR       PIC S9(9) COMP.
               10  BF-CURSOR-END       PIC S9(9) COMP.
               10  BF-MOVE-CURSOR      PIC S9(9) COMP.
               10  BF-BELL             PIC S9(9) COMP.
               10  BF-LEGEND           PIC S9(9) COMP.
               10  BF-KEY-HINT         PIC S9(9) COMP.
           05  REDEFINES BF-NAMED-STRINGS.
               10  BF-NAMED-STRING     PIC S9(9) COMP OCCURS 21.
           05  BF-FIRST-FILLER         PIC S9(9) COMP.

           05  BF-KEY-COUNT            PIC S9(9) COMP.
           05  BF-FORM-KEY OCCURS 64.
               10  BF-KEY-NAME         PIC X(20).
      *        What the record calls it, as F8 may stand for PageDown.
               10  BF-KEY-MEANT        PIC X(20).
               10  BF-KEY-ACTION       PIC X(15).
                   88  BF-KEY-IS-CHECKED VALUE "CHECKED".
                   88  BF-KEY-TURNS-PAGE VALUE "TURNS-PAGE".

           05  BF-TABLE-COUNT          PIC S9(9) COMP.
           05  BF-TABLE OCCURS MAX-TABLES.
      *        Where the record has its count of rows.
               10  BF-COUNT-OFFSET     PIC S9(9) COMP.
               10  BF-ROWS-SHOWN       PIC S9(9) COMP.
               10  BF-ROWS-HELD        PIC S9(9) COMP.
               10  BF-FIRST-COLUMN     PIC S9(9) COMP.
               10  BF-LAST-COLUMN      PIC S9(9) COMP.
               10  BF-PAGE-FIELD       PIC S9(9) COMP.

           05  BF-FIELD-COUNT          PIC S9(9) COMP.
           05  BF-FIELD OCCURS MAX-FIELDS.
               10  BF-LENGTH           PIC S9(9) COMP.
      *        Its items in the record: where the first starts, their
      *        size, how many there are, and how far apart. A typed
      *        field's item is followed by its text as typed.
               10  BF-ITEM-OFFSET      PIC S9(9) COMP.
               10  BF-ITEM-SIZE        PIC S9(9) COMP.
               10  BF-ITEM-COUNT       PIC S9(9) COMP.
               10  BF-ITEM-STRIDE      PIC S9(9) COMP.
      *        Its values in BF-ENTRY. A table's make up whole pages.
               10  BF-FIRST-VALUE      PIC S9(9) COMP.
               10  BF-VALUE-COUNT      PIC S9(9) COMP.
               10  BF-FIRST-CELL       PIC S9(9) COMP.
               10  BF-TABLE-NO         PIC S9(9) COMP.
      *        What a table's new rows hold: one string for them all, or
      *        this many for the first rows.
               10  BF-INITIAL          PIC S9(9) COMP.
               10  BF-INITIAL-COUNT    PIC S9(9) COMP.
      *        As BF-ENTRY has them.
               10  BF-OWN-VIDEO        PIC S9(9) COMP.
               10  BF-OWN-COLOR        PIC S9(9) COMP.
               10  BF-FILL             PIC X.
               10  BF-FORMAT           PIC X.
                   88  BF-IS-PLAIN     VALUE SPACE.
                   88  BF-IS-PICTURE   VALUE "P".
                   88  BF-IS-DATE      VALUE "D".
                   88  BF-IS-MASKED    VALUE "M".
               10  BF-FORMAT-STRING    PIC S9(9) COMP.
               10  BF-WHOLE-DIGITS     PIC S9(9) COMP.
               10  BF-DECIMAL-DIGITS   PIC S9(9) COMP.
      *        Small letters past z. The next string has their capitals.
               10  BF-OTHER-LETTERS    PIC S9(9) COMP.
               10  BF-ALLOWED          PIC S9(9) COMP.
               10  BF-IF-NOT-ALLOWED   PIC S9(9) COMP.
               10  BF-IF-TOO-LONG      PIC S9(9) COMP.
               10  BF-HELP             PIC S9(9) COMP.
               10  BF-FIRST-RULE       PIC S9(9) COMP.
               10  BF-LAST-RULE        PIC S9(9) COMP.
      *        In the order of the flags' names in BF-LOAD.
               10  BF-FIELD-FLAGS.
                   15  PIC X.
                       88  BF-IS-PROTECTED VALUE "Y".
                   15  PIC X.
                       88  BF-IS-UPSHIFTED VALUE "Y".
                   15  PIC X.
                       88  BF-IS-RIGHT-JUSTIFIED VALUE "Y".
                   15  PIC X.
                       88  BF-IS-ZERO-FILLED VALUE "Y".
                   15  PIC X.
                       88  BF-IS-TRIMMED VALUE "Y".
                   15  PIC X.
                       88  BF-IS-SCANNED VALUE "Y".
                   15  PIC X.
                       88  BF-WAITS-WHEN-FULL VALUE "Y".
                   15  PIC X.
                       88  BF-HAS-DECIMAL-COMMA VALUE "Y".
                   15  PIC X.
                       88  BF-ITEM-IS-NUMERIC VALUE "Y".
                   15  PIC X.
                       88  BF-STYLE-IS-FIXED VALUE "Y".

           05  BF-RULE OCCURS MAX-RULES.
               10  BF-RULE-KIND        PIC X(8).
               10  BF-RULE-STRING      PIC S9(9) COMP.
               10  BF-RULE-STATES      PIC S9(9) COMP.
               10  BF-RULE-MESSAGE     PIC S9(9) COMP.

      *    A slot is a field's place on the screen, or one copy's. They
      *    are in screen order, which is the tab order.
           05  BF-SLOT-COUNT           PIC S9(9) COMP.
           05  BF-SLOT OCCURS MAX-SLOTS.
               10  BF-PLACE.
                   15  BF-ROW          PIC 999.
                   15  BF-COLUMN       PIC 999.
               10  BF-SLOT-FIELD       PIC S9(9) COMP.
      *        Which copy of the field it is, from zero.
               10  BF-SLOT-COPY        PIC S9(9) COMP.
               10  BF-AS-INPUT         PIC S9(9) COMP.
               10  BF-AS-PROTECTED     PIC S9(9) COMP.
