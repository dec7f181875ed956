      * The sizes of the runtime's tables. An export raises any that its
      * forms would pass. MAX-TEXT leaves room for some spaces after the
      * longest text, so a scan may always look a little way ahead.
       REPLACE
           ==MAX-TEXT== BY ==300==
           ==MAX-VARIANTS== BY ==20==
           ==MAX-FIELDS== BY ==200==
           ==MAX-TABLES== BY ==10==
           ==MAX-SLOTS== BY ==500==
           ==MAX-VALUES== BY ==1000==
           ==MAX-CELLS== BY ==16000==
           ==MAX-RULES== BY ==1000==
           ==MAX-STRINGS== BY ==3000==
           ==MAX-POOL== BY ==30000==
           ==MAX-CODES== BY ==500==
           ==MAX-CARDS== BY ==2000==
           ==MAX-RECORD== BY ==64000==
           ==MAX-REPLY== BY ==8000==.
