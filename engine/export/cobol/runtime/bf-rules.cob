      * Finds the first rule that a field's text breaks, whatever the
      * terminal checked. It gives that rule's message, or else zero.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BF-RULES.

       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY bf-limits.
       COPY bf-form.
       COPY bf-number.
       01  R                           PIC S9(9) COMP.
      * One of the rule's strings.
       01  S                           PIC S9(9) COMP.
       01  VERDICT                     PIC X.
           88  RULE-HOLDS              VALUE "Y".
           88  RULE-IS-BROKEN          VALUE "N".

       01  VALUE-SIZE                  PIC S9(9) COMP.
       01  VALUE-AT                    PIC S9(9) COMP.
       01  ONE-CHARACTER               PIC X.
           88  IS-CAPITAL              VALUE "A" THRU "Z".
       01  ONE-DIGIT REDEFINES ONE-CHARACTER PIC 9.
       01  FOUND                       PIC S9(9) COMP.
       01  SPARE                       PIC X(MAX-TEXT).

      * The value without its spaces, for a check digit.
       01  PACKED-CODE                 PIC X(MAX-TEXT).
       01  CODE-SIZE                   PIC S9(9) COMP.
       01  TOTAL                       PIC S9(9) COMP.

       01  COMPARISON                  PIC S9.
       01  STATE-NO                    PIC S9(9) COMP.
       01  FIRST-STATE                 PIC S9(9) COMP.

       COPY bf-number REPLACING
           BF-NUMBER BY BOUND
           BF-NUMBER-STATE BY BOUND-SIGN
           BF-MAGNITUDE BY BOUND-MAGNITUDE.

       LINKAGE SECTION.
       COPY bf-text.
       01  COMPLAINT                   PIC S9(9) COMP.

       PROCEDURE DIVISION USING BF-CONVERSION COMPLAINT.
       APPLY-RULES.
           SET BF-READ-TEXT TO TRUE
           CALL "BF-CONVERT" USING BF-CONVERSION
           MOVE MAX-TEXT TO VALUE-SIZE
           PERFORM UNTIL VALUE-SIZE = 0
                   OR BF-VALUE (VALUE-SIZE:1) NOT = SPACE
               SUBTRACT 1 FROM VALUE-SIZE
           END-PERFORM
           MOVE 0 TO COMPLAINT
           PERFORM APPLY-RULE
               VARYING R FROM BF-FIRST-RULE (BF-FIELD-NO) BY 1
               UNTIL R > BF-LAST-RULE (BF-FIELD-NO) OR COMPLAINT > 0
           EXIT PROGRAM.

      * An empty field breaks no rule but REQUIRED.
       APPLY-RULE.
           MOVE BF-RULE-STRING (R) TO S
           SET RULE-HOLDS TO TRUE
           EVALUATE BF-RULE-KIND (R) ALSO TRUE
               WHEN "REQUIRED" ALSO VALUE-SIZE = 0
                   SET RULE-IS-BROKEN TO TRUE
               WHEN ANY ALSO VALUE-SIZE = 0
                   CONTINUE
               WHEN "PICTURE" ALSO BF-MALFORMED
               WHEN "DATE" ALSO BF-MALFORMED
               WHEN "MASK" ALSO BF-MALFORMED
               WHEN "FULL" ALSO VALUE-SIZE < BF-LENGTH (BF-FIELD-NO)
                   SET RULE-IS-BROKEN TO TRUE
               WHEN "ONLY" ALSO ANY
                   PERFORM CHECK-CHARACTERS
               WHEN "LUHN" ALSO ANY
               WHEN "GS1" ALSO ANY
                   PERFORM CHECK-TENS
               WHEN "IBAN" ALSO ANY
                   PERFORM CHECK-IBAN
               WHEN "RANGE" ALSO ANY
                   PERFORM CHECK-RANGE
               WHEN "ONE-OF" ALSO ANY
                   PERFORM CHECK-CHOICES
               WHEN "PATTERN" ALSO ANY
                   PERFORM CHECK-PATTERN
           END-EVALUATE
           IF RULE-IS-BROKEN
               MOVE BF-RULE-MESSAGE (R) TO COMPLAINT
           END-IF.

       CHECK-CHARACTERS.
           PERFORM VARYING VALUE-AT FROM 1 BY 1
                   UNTIL VALUE-AT > BF-CONTENT-SIZE
               MOVE BF-CONTENT (VALUE-AT:1) TO ONE-CHARACTER
               PERFORM FIND-CHARACTER
               IF FOUND = 0
                   SET RULE-IS-BROKEN TO TRUE
               END-IF
           END-PERFORM.

       FIND-CHARACTER.
           MOVE 0 TO FOUND
           IF BF-SIZE (S) > 0
               INSPECT BF-POOL (BF-START (S):BF-SIZE (S))
                   TALLYING FOUND FOR ALL ONE-CHARACTER
           END-IF.

      * Every second digit from the right is weighted: by 3 for GS1, and
      * for Luhn by 2, with the digits of that added up.
       CHECK-TENS.
           PERFORM PACK-CODE
           IF CODE-SIZE < 2 OR PACKED-CODE (1:CODE-SIZE) IS NOT NUMERIC
               SET RULE-IS-BROKEN TO TRUE
           ELSE
               PERFORM ADD-WEIGHTED-DIGIT VARYING VALUE-AT FROM 1 BY 1
                   UNTIL VALUE-AT > CODE-SIZE
           END-IF
           IF FUNCTION MOD (TOTAL, 10) NOT = 0
               SET RULE-IS-BROKEN TO TRUE
           END-IF.

       ADD-WEIGHTED-DIGIT.
           MOVE PACKED-CODE (VALUE-AT:1) TO ONE-CHARACTER
           EVALUATE TRUE
               WHEN FUNCTION MOD (CODE-SIZE - VALUE-AT, 2) = 0
                   ADD ONE-DIGIT TO TOTAL
               WHEN BF-RULE-KIND (R) = "GS1"
                   COMPUTE TOTAL = TOTAL + 3 * ONE-DIGIT
               WHEN ONE-DIGIT < 5
                   COMPUTE TOTAL = TOTAL + 2 * ONE-DIGIT
               WHEN OTHER
                   COMPUTE TOTAL = TOTAL + 2 * ONE-DIGIT - 9
           END-EVALUATE.

      * With its first four characters moved to its end, and A to Z as
      * 10 to 35, an IBAN leaves 1 when divided by 97.
       CHECK-IBAN.
           PERFORM PACK-CODE
           IF CODE-SIZE < 15 OR CODE-SIZE > 34
                   OR PACKED-CODE (1:2) IS NOT ALPHABETIC
                   OR PACKED-CODE (3:2) IS NOT NUMERIC
               SET RULE-IS-BROKEN TO TRUE
           ELSE
               MOVE PACKED-CODE (5:) TO SPARE
               MOVE PACKED-CODE (1:4) TO SPARE (CODE-SIZE - 3:)
               PERFORM ADD-IBAN-CHARACTER VARYING VALUE-AT FROM 1 BY 1
                   UNTIL VALUE-AT > CODE-SIZE
           END-IF
           IF TOTAL NOT = 1
               SET RULE-IS-BROKEN TO TRUE
           END-IF.

       ADD-IBAN-CHARACTER.
           MOVE SPARE (VALUE-AT:1) TO ONE-CHARACTER
           EVALUATE TRUE
               WHEN ONE-CHARACTER IS NUMERIC
                   COMPUTE TOTAL = 10 * TOTAL + ONE-DIGIT
               WHEN IS-CAPITAL
                   COMPUTE TOTAL = 100 * TOTAL + 10
                       + FUNCTION ORD (ONE-CHARACTER)
                       - FUNCTION ORD ("A")
               WHEN OTHER
                   SET RULE-IS-BROKEN TO TRUE
           END-EVALUATE
           COMPUTE TOTAL = FUNCTION MOD (TOTAL, 97).

       PACK-CODE.
           MOVE 0 TO CODE-SIZE TOTAL
           PERFORM VARYING VALUE-AT FROM 1 BY 1
                   UNTIL VALUE-AT > VALUE-SIZE
               IF BF-VALUE (VALUE-AT:1) NOT = SPACE
                   ADD 1 TO CODE-SIZE
                   MOVE FUNCTION UPPER-CASE (BF-VALUE (VALUE-AT:1))
                       TO PACKED-CODE (CODE-SIZE:1)
               END-IF
           END-PERFORM.

      * The rule's strings are the least and the greatest number. A
      * picture's value always has a point, whatever the screen shows.
       CHECK-RANGE.
           MOVE BF-VALUE TO SPARE
           IF BF-HAS-DECIMAL-COMMA (BF-FIELD-NO)
                   AND BF-IS-PLAIN (BF-FIELD-NO)
               INSPECT SPARE CONVERTING ".," TO ",."
           END-IF
           CALL "BF-DECIMAL" USING SPARE BF-NUMBER
           PERFORM COMPARE-WITH-BOUND
           IF COMPARISON < 0 OR BF-IS-NO-NUMBER OF BF-NUMBER
               SET RULE-IS-BROKEN TO TRUE
           END-IF
           ADD 1 TO S
           PERFORM COMPARE-WITH-BOUND
           IF COMPARISON > 0
               SET RULE-IS-BROKEN TO TRUE
           END-IF.

       COMPARE-WITH-BOUND.
           MOVE 0 TO COMPARISON
           IF BF-SIZE (S) > 0
               MOVE BF-POOL (BF-START (S):BF-SIZE (S)) TO SPARE
               CALL "BF-DECIMAL" USING SPARE BOUND
               EVALUATE TRUE
                   WHEN BF-NUMBER-STATE NOT = BOUND-SIGN
                   WHEN BF-MAGNITUDE > BOUND-MAGNITUDE
                       MOVE 1 TO COMPARISON
                   WHEN BF-MAGNITUDE < BOUND-MAGNITUDE
                       MOVE -1 TO COMPARISON
               END-EVALUATE
           END-IF
           IF BF-IS-NEGATIVE OF BF-NUMBER
               MULTIPLY -1 BY COMPARISON
           END-IF.

       CHECK-CHOICES.
           SET RULE-IS-BROKEN TO TRUE
           PERFORM UNTIL S = BF-RULE-MESSAGE (R) OR RULE-HOLDS
               IF BF-SIZE (S) = VALUE-SIZE
                       AND BF-POOL (BF-START (S):VALUE-SIZE) = BF-VALUE
                   SET RULE-HOLDS TO TRUE
               END-IF
               ADD 1 TO S
           END-PERFORM.

      * The rule's strings are its classes of characters, and then its
      * states. A state has a byte that says whether a value may end
      * there, and for each class the next state's number, or zero.
       CHECK-PATTERN.
           MOVE BF-RULE-STATES (R) TO FIRST-STATE STATE-NO
           PERFORM FOLLOW-CHARACTER VARYING VALUE-AT FROM 1 BY 1
               UNTIL VALUE-AT > VALUE-SIZE OR STATE-NO < FIRST-STATE
           IF STATE-NO < FIRST-STATE
                   OR BF-POOL (BF-START (STATE-NO):1) = LOW-VALUE
               SET RULE-IS-BROKEN TO TRUE
           END-IF.

       FOLLOW-CHARACTER.
           MOVE BF-VALUE (VALUE-AT:1) TO ONE-CHARACTER
           MOVE 0 TO FOUND
           PERFORM FIND-CHARACTER VARYING S FROM BF-RULE-STRING (R) BY 1
               UNTIL S = FIRST-STATE OR FOUND > 0
           IF FOUND = 0
               MOVE 0 TO STATE-NO
           ELSE
               COMPUTE FOUND =
                   BF-START (STATE-NO) + S - BF-RULE-STRING (R)
               COMPUTE STATE-NO =
                   FIRST-STATE + FUNCTION ORD (BF-POOL (FOUND:1)) - 2
           END-IF.
       END PROGRAM BF-RULES.
