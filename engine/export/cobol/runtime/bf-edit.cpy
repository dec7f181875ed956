      * A request to BF-EDIT, and what came of it.
       01  BF-EDITING.
           05  BF-EDIT-WANTED          PIC X(20).
      *        The others are the names of the keyboard's editing keys.
               88  BF-START-EDITING    VALUE "start".
               88  BF-TYPE-TEXT        VALUE "type".
      *        A pasted tab or line end.
               88  BF-NEXT-PASTED-CELL VALUE "next cell".
      *        Goes to the end of BF-SPOILT-SLOT, to mend or replace it.
               88  BF-RETYPE-SLOT      VALUE "retype".
      *        Leaves the cursor's field as it is to stand.
               88  BF-FINISH-EDITING   VALUE "finish".
           05  BF-CHARACTER            PIC X.
           05  BF-TYPING-SOURCE        PIC X.
               88  BF-IS-PASTING       VALUE "P".
           05  BF-TYPING-MODE          PIC X.
               88  BF-IS-INSERTING     VALUE "I".
           05  BF-SPOILT-SLOT          PIC S9(9) COMP.

           05  BF-EDIT-RESULT          PIC X.
               88  BF-EDIT-WAS-REFUSED VALUE "R".
      *    Spaces, where the bell says enough.
           05  BF-REFUSAL              PIC X(MAX-TEXT).
      *    The cursor's cell from zero, within the slot at BF-CURSOR.
           05  BF-EDIT-OFFSET          PIC S9(9) COMP.
           05  BF-NEXT-TYPING          PIC X.
               88  BF-TYPING-REPLACES-VALUE VALUE "R".
