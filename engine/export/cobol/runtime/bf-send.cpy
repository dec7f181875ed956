      * A request to BF-SEND.
       01  BF-SENDING.
           05  BF-SENDING-WANTED       PIC X.
               88  BF-SEND-SCRIPT      VALUE "S".
      *        Gives the script's bytes in BF-BYTES, and sends nothing.
               88  BF-SPELL-SCRIPT     VALUE "P".
      *        Sends the characters in BF-BYTES.
               88  BF-SEND-TEXT        VALUE "T".
      *        Writes all that has been gathered.
               88  BF-FLUSH            VALUE "F".
           05  BF-SCRIPT               PIC S9(9) COMP.
      *    What fills the script's gaps: a place, a length and a look.
           05  BF-GAP-ROW              PIC S9(9) COMP.
           05  BF-GAP-COLUMN           PIC S9(9) COMP.
           05  BF-GAP-LENGTH           PIC S9(9) COMP.
           05  BF-GAP-VIDEO            PIC S9(9) COMP.
           05  BF-GAP-COLOR            PIC S9(9) COMP.
           05  BF-BYTE-COUNT           PIC S9(9) COMP.
           05  BF-BYTES                PIC X(MAX-TEXT).
