      * A request to BF-SHOW.
       01  BF-SHOWING.
           05  BF-SHOWING-WANTED       PIC X.
      *        Shows all of BF-ENTRY, and hands it to the operator.
               88  BF-SHOW-FORM        VALUE "F".
      *        The field editor's requests: what has changed in a slot,
      *        the status line, the bell, and last the cursor.
               88  BF-SHOW-SLOT        VALUE "S".
               88  BF-SHOW-STATUS      VALUE "M".
               88  BF-RING-BELL        VALUE "B".
               88  BF-SHOW-CURSOR      VALUE "C".
      *        What the field editor asks for goes out only at this.
               88  BF-SHOW-IT-NOW      VALUE "N".
      *        Puts the terminal back as it was found.
               88  BF-SHOW-NO-MORE     VALUE "X".
           05  BF-SLOT-NO              PIC S9(9) COMP.
      *    The cursor's cell within the slot, from zero.
           05  BF-CURSOR-OFFSET        PIC S9(9) COMP.
