      * The form in hand, as it is being filled in.
       01  BF-ENTRY EXTERNAL.
           05  BF-SCREEN-STATE         PIC X.
               88  BF-FORM-IS-ON-SHOW  VALUE "S".
               88  BF-FORM-IS-NEW      VALUE "N".
      *        The terminal may have lost its modes too.
               88  BF-SCREEN-IS-IN-DOUBT VALUE "?".
      *    What is typed ahead is dropped after a refusal. It is suspect
      *    when the same form is asked again.
           05  BF-ROUND                PIC X.
               88  BF-FIRST-ROUND      VALUE "F".
               88  BF-FURTHER-ROUND    VALUE "A".
               88  BF-ROUND-AFTER-REFUSAL VALUE "R".
           05  BF-OUTCOME              PIC X.
               88  BF-KEY-WAS-PRESSED  VALUE "K".
               88  BF-ENTRY-IS-GARBLED VALUE "G".
               88  BF-OPERATOR-IS-GONE VALUE "D".
           05  BF-KEY                  PIC X(20).
           05  BF-MESSAGE              PIC X(MAX-TEXT).
           05  BF-STATUS-LINE          PIC X(MAX-TEXT).
      *    Slots, or zero. The marked one has its reverse video turned.
           05  BF-CURSOR               PIC S9(9) COMP.
           05  BF-MARKED               PIC S9(9) COMP.
      *    A value: a field, and a row of it from zero.
           05  BF-FAULTY-FIELD         PIC S9(9) COMP.
           05  BF-FAULTY-ROW           PIC S9(9) COMP.

           05  OCCURS MAX-TABLES.
               10  BF-TOP-ROW          PIC S9(9) COMP.
               10  BF-ROWS-USED        PIC S9(9) COMP.

           05  OCCURS MAX-VALUES.
               10  BF-STYLE.
      *            The sum of 1 bold, 2 dim, 4 underline, 8 blink,
      *            16 reverse, 32 invisible and 64 strike.
                   15  BF-VIDEO        PIC 999.
                       88  BF-IS-INVISIBLE VALUE 32 THRU 63 96 THRU 127.
      *            From 1 for black to 8 for white, or zero.
                   15  BF-COLOR        PIC 9.
                   15  BF-USE          PIC X.
                       88  BF-IS-INPUT VALUE "I".
                       88  BF-IS-OUTPUT VALUE "O".
      *        The record has a value whole, where the screen may show
      *        less. That stands until the operator changes the text.
               10  BF-SOURCE           PIC X.
                   88  BF-IS-AS-GIVEN  VALUE "G" "B".
      *            It is what the operator typed in an earlier call.
                   88  BF-CAME-BACK    VALUE "B".
                   88  BF-IS-AS-TYPED  VALUE "T".
               10  BF-WEIGHT           PIC X.
                   88  BF-USES-ITS-ROW VALUE "U".

      *    Each slot's value on the pages that show, and its first cell.
           05  OCCURS MAX-SLOTS.
               10  BF-SLOT-VALUE       PIC S9(9) COMP.
               10  BF-SLOT-CELL        PIC S9(9) COMP.

      *    The text of every value, as the screen shows it.
           05  BF-CELLS                PIC X(MAX-CELLS).
