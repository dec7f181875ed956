      * A request to BFLINE, the one module that does input and output.
       01  BF-LINE.
           05  BF-LINE-WANTED          PIC X.
               88  BF-OPEN-LINE        VALUE "O".
               88  BF-CLOSE-LINE       VALUE "C".
               88  BF-WRITE-LINE       VALUE "W".
      *        Keeps the line silent for BF-LINE-COUNT milliseconds.
               88  BF-PAUSE-LINE       VALUE "P".
      *        On a line of bytes: reads one, or times out.
               88  BF-READ-BYTE        VALUE "B".
      *        On a line of records: reads a key's report; or writes,
      *        and reads the reply over what was written.
               88  BF-READ-KEY         VALUE "K".
               88  BF-WRITE-AND-READ   VALUE "X".
      *        Shows a line to whoever ran the program. A failure then
      *        ends the run.
               88  BF-REPORT           VALUE "R".
               88  BF-FAIL             VALUE "F".
      *    How long to wait for a byte.
           05  BF-LINE-WAIT            PIC X.
               88  BF-WAIT-FOR-OPERATOR VALUE "O".
               88  BF-WAIT-FOR-ANSWER  VALUE "A".
               88  BF-WAIT-A-SECOND    VALUE "S".
               88  BF-WAIT-WITHIN-BURST VALUE "B".
           05  BF-LINE-STATUS          PIC X.
               88  BF-LINE-OK          VALUE "K".
               88  BF-LINE-DROPPED     VALUE "D".
               88  BF-LINE-TIMED-OUT   VALUE "T".
               88  BF-LINE-GARBLED     VALUE "G".
      *    How much of the data is written, or was read; the most that
      *    may be read.
           05  BF-LINE-COUNT           PIC 9(5).
           05  BF-LINE-ROOM            PIC 9(5).
           05  BF-LINE-DATA            PIC X(MAX-REPLY).
