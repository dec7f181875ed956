      * A request to BF-VALUES.
       01  BF-VALUES-WANTED            PIC X.
           88  BF-LOAD-VALUES          VALUE "L".
      *    Finishes what the operator left in the slots.
           88  BF-TAKE-VALUES          VALUE "T".
      *    Gives the first fault, and its message.
           88  BF-JUDGE-VALUES         VALUE "J".
      *    Takes the caller's message as a refusal of what came back.
           88  BF-HEED-MESSAGE         VALUE "H".
      *    Fills the message field with the message, or its own value.
           88  BF-POST-MESSAGE         VALUE "M".
           88  BF-STORE-VALUES         VALUE "S".
