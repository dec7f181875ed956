      * A program written against the COBOL of the first release, for
      * sign-on.form.json and order.form.json.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CALLER.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY "sign-on.cpy".
       COPY "order.cpy".
       01  SAVED-FIELDS PIC X(500).
       01  TOTAL PIC 9(4).99.
       PROCEDURE DIVISION.
           SET SIGN-ON-AT-NAME TO TRUE
           CALL "SIGN-ON-FORM" USING SIGN-ON-RECORD
           PERFORM UNTIL SIGN-ON-NAME = "ann" OR SIGN-ON-LINE-DROPPED
               MOVE "No such user" TO SIGN-ON-MESSAGE-LINE
               SET SIGN-ON-AT-NAME TO TRUE
               CALL "SIGN-ON-FORM" USING SIGN-ON-RECORD
           END-PERFORM
           IF NOT SIGN-ON-KEY-F1 OR SIGN-ON-KEY-ENTER
               STOP RUN RETURNING 2
           END-IF

           MOVE SIGN-ON-NAME TO ORDER-CLERK
           MOVE "1,250.50" TO ORDER-PRICE
           MOVE "42" TO ORDER-QTY (2)
           MOVE ORDER-FIELDS TO SAVED-FIELDS
           INITIALIZE ORDER-FIELDS
           MOVE SAVED-FIELDS TO ORDER-FIELDS
           SET ORDER-AT-QTY-2 TO TRUE
           MOVE ZERO TO ORDER-CURSOR-SLOT
           CALL "ORDER-FORM" USING ORDER-RECORD
           PERFORM UNTIL ORDER-ITEM = "100200" OR NOT ORDER-KEY-SAVE
               MOVE "No such item" TO ORDER-MESSAGE-LINE
               SET ORDER-AT-ITEM TO TRUE
               CALL "ORDER-FORM" USING ORDER-RECORD
           END-PERFORM
           CALL "BF-CLOSE"
           IF ORDER-LINE-DROPPED OR ORDER-KEY-CANCEL OR ORDER-KEY-F4
                   OR ORDER-KEY-F2 OR NOT ORDER-KEY-F1
                   OR ORDER-MESSAGE-LINE NOT = SPACES
                   OR ORDER-CURSOR-SLOT NOT = ZERO
               STOP RUN RETURNING 3
           END-IF
           COMPUTE TOTAL = FUNCTION NUMVAL-C (ORDER-PRICE)
               + FUNCTION NUMVAL (ORDER-QTY (2))
           IF TOTAL NOT = "1292.50" OR ORDER-PRICE (1:1) NOT = "1"
               STOP RUN RETURNING 4
           END-IF
           DISPLAY FUNCTION TRIM (ORDER-KEY) "|" ORDER-ITEM "|"
               FUNCTION TRIM (ORDER-UNIT) "|"
               FUNCTION TRIM (ORDER-PRICE) "|"
               FUNCTION TRIM (ORDER-DUE-DATE) "|"
               FUNCTION TRIM (ORDER-INT) "|"
               FUNCTION TRIM (ORDER-CLERK) "|"
               FUNCTION TRIM (ORDER-QTY (1)) "|"
               FUNCTION TRIM (ORDER-QTY (2)) "|"
               FUNCTION TRIM (ORDER-QTY (3)) UPON SYSERR
           STOP RUN.
