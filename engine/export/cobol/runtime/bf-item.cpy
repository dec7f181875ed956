      * A request to BF-ITEM, for one row of BF-CONVERSION's field.
       01  BF-ITEM-ACCESS.
           05  BF-ITEM-WANTED          PIC X.
               88  BF-GET-ITEM         VALUE "G".
               88  BF-PUT-ITEM         VALUE "P".
           05  BF-ITEM-ROW             PIC S9(9) COMP.
      *    What it got is a malformed entry in BF-TEXT, and no value.
           05  BF-ITEM-KIND            PIC X.
               88  BF-ITEM-IS-TEXT     VALUE "T".
