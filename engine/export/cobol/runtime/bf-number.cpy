      * What BF-DECIMAL reads from a text. The digits stay characters,
      * so a number of any size is exact. Two magnitudes compare as the
      * numbers do.
       01  BF-NUMBER.
           05  BF-NUMBER-STATE         PIC X.
               88  BF-IS-POSITIVE      VALUE "+".
               88  BF-IS-NEGATIVE      VALUE "-".
               88  BF-IS-NO-NUMBER     VALUE "?".
      *    Without leading or trailing zeros, each from the left.
           05  BF-MAGNITUDE.
               10  BF-WHOLE-SIZE       PIC 9(5).
               10  BF-WHOLE            PIC X(MAX-TEXT).
               10  BF-FRACTION         PIC X(MAX-TEXT).
           05  BF-FRACTION-SIZE        PIC 9(5).
      *    The digits after the point, with their trailing zeros.
           05  BF-DECIMALS-WRITTEN     PIC 9(5).
