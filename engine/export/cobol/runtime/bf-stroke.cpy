      * A keystroke, as BF-KEYBOARD gives it.
       01  BF-STROKE.
           05  BF-STROKE-KIND          PIC X.
               88  BF-STROKE-IS-TEXT   VALUE "T".
      *        A character that the record cannot hold.
               88  BF-STROKE-IS-FOREIGN VALUE "F".
               88  BF-STROKE-EDITS     VALUE "E".
               88  BF-STROKE-IS-KEY    VALUE "K".
      *        A sequence, or a lone control code, that is no key's.
               88  BF-STROKE-IS-UNKNOWN VALUE "U".
               88  BF-STROKE-IS-CONTROL VALUE "C".
               88  BF-STROKE-IS-IDLE   VALUE "I".
      *        None came before a pause, at which it was asked to stop.
               88  BF-STROKE-IS-PAUSE  VALUE "P".
               88  BF-STROKE-NEVER-CAME VALUE "D".
      *    The character, the key's name, or the edit: next, delete, ...
           05  BF-STROKE-NAME          PIC X(20).
           05  BF-STROKE-SOURCE        PIC X.
               88  BF-STROKE-IS-PASTED VALUE "P".
      *    The operator stopped before it, and may have seen the screen.
           05  BF-STROKE-TIMING        PIC X.
               88  BF-STROKE-STARTS-BURST VALUE "S".
       01  BF-PATIENCE                 PIC X.
           88  BF-STOP-AT-PAUSE        VALUE "P".
           88  BF-WAIT-FOR-STROKE      VALUE "W".
