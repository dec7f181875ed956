      * A request to BF-CONVERT, which goes between a field's value and
      * its text on the screen.
       01  BF-CONVERSION.
           05  BF-CONVERSION-WANTED    PIC X.
      *        Gives the text of BF-VALUE.
               88  BF-SHOW-VALUE       VALUE "S".
      *        Gives the content and the value of BF-TEXT.
               88  BF-READ-TEXT        VALUE "R".
      *        Reads BF-TEXT, and rewrites it as a finished entry.
               88  BF-TIDY-TEXT        VALUE "T".
      *        Gives in BF-TEXT what the character in BF-VALUE writes
      *        after the first BF-CONTENT-SIZE cells of BF-TEXT.
               88  BF-TYPE-CHARACTER   VALUE "C".
           05  BF-FIELD-NO             PIC S9(9) COMP.
           05  BF-VALUE                PIC X(MAX-TEXT).
           05  BF-TEXT                 PIC X(MAX-TEXT).
      *    What was typed, without padding or fill.
           05  BF-CONTENT              PIC X(MAX-TEXT).
           05  BF-CONTENT-SIZE         PIC S9(9) COMP.
      *    Whether the field's picture, date or mask took it.
           05  BF-CONVERSION-RESULT    PIC X.
               88  BF-WELL-FORMED      VALUE "Y".
               88  BF-MALFORMED        VALUE "N".
