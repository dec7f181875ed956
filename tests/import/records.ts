/** Record layouts for tests. */

export const CUSTOMER_COPYBOOK = `\
      * A customer, with the last orders
       01  CUSTOMER-REC.
           05  CUST-ID               PIC 9(6).
           05  CUST-Name             PIC X(30).
           05  CUST-STATUS           PIC X VALUE 'A'.
               88  CUST-ACTIVE       VALUE 'A'.
               88  CUST-GONE         VALUES 'C','D'.
           05  CUST-CREDIT-LIMIT     PIC S9(7)V99 COMP-3 VALUE ZERO.
           05  CUST-RATING           PIC 99.
               88  CUST-RATED        VALUE 1 THRU 10.
           05  CUST-OPENED-YYYYMMDD  PIC 9(8).
           05  FILLER                PIC X(20).
           05  CUST-ORDERS OCCURS 1 TO 50 TIMES
                   DEPENDING ON ORDER-COUNT INDEXED BY ORDER-AT.
               10  PART              PIC X(9).
               10  QUANTITY-ORDERED  PIC S9(4) USAGE IS BINARY.
               10  PRICE             PIC $$$,$$9.99.
`;

export const PARTS_SCHEMA = `\
! The stock file
?DICT
CONSTANT max-bins VALUE 3.
DEF part-no PIC X(9) HEADING "Part/number" UPSHIFT.
DEF colour TYPE ENUM BEGIN.
  89 red.
  89 blue AS "Navy blue".
END
DEF part-line.
  02 part-no TYPE * HELP "As on the box".   ! the key
  02 shade   TYPE colour VALUE blue.
  02 qty     PIC "9(5)" MUST BE 1 THRU 99999.
  02 cost    TYPE BINARY 32,2 UNSIGNED.
  02 weight  PIC 9(3)V9 EDIT-PIC "**9.9".
  02 note    TYPE CHARACTER 20 JUSTIFIED.
  02 due     TYPE SQL DATE.
  02 bin     PIC X(4) OCCURS max-bins TIMES.
END
RECORD parts.
  FILE IS "$DATA.STOCK.PARTS" KEY-SEQUENCED.
  DEF IS part-line.
  KEY IS part-no.
END
`;
