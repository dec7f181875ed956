/* The terminal's needs, and the sizes of the forms. An export sets each value. */

#ifndef BF_MODEL_H
#define BF_MODEL_H

#define BF_SEVEN_BITS 0             /* whether the eighth bit is parity */
#define BF_SENDS_UTF8 0             /* if not, a character is one byte on the line */
#define BF_FLOW_CONTROL 0           /* whether XON and XOFF are that */
#define BF_FRAMED 1                 /* whether the line carries blocks */
#define BF_HAS_BLOCKS 1             /* whether the terminal edits the fields of some form */
#define BF_HAS_EDITOR 0             /* whether the host does */
#define BF_CAN_INTERRUPT 0          /* whether no reply holds Ctrl-C */

#define BF_MAX_WRITE 256            /* bytes */
#define BF_MAX_KEY 16               /* bytes */
#define BF_MAX_REPLY 2048           /* bytes */
#define BF_MAX_MESSAGE 64           /* characters */
#define BF_MAX_TEXT 80              /* characters in any field, value, limit or message */
#define BF_MAX_CELLS 1920           /* in the largest form */
#define BF_MAX_SLOTS 64             /* values on any one screen */
#define BF_MAX_VALUES 64            /* in any one record */
#define BF_MAX_TABLES 1             /* in any one form */

/* The bytes that a string of this many characters needs, in UTF-8. */
#define BF_CHARACTER_SIZE 2
#define BF_TEXT_SIZE(length) (BF_CHARACTER_SIZE * (length) + 1)

#if BF_FRAMED
/* The protocol of a serial line. */
#define BF_TEXT_START 0x02
#define BF_HEADER_START 0x01
#define BF_BLOCK_END 0x03
#define BF_ACK 0x06
#define BF_NAK 0x15
#define BF_BLOCK_MODE "B"           /* a header block */
#define BF_CONVERSATIONAL_MODE "C"  /* a header block */
#define BF_WRITE_AT 0x11            /* starts the command that says where text goes */
#endif

/* What the operator is told, beside the messages of each form's rules. */
#define BF_SAY_GARBLED "Garbled"
#define BF_SAY_UNUSED_KEY "%s unused"
#define BF_SAY_OTHER_KEY "Key"
#define BF_SAY_BAD_CHARACTER "Bad character"
#define BF_SAY_NO_MORE_FIELDS "No more fields"
#define BF_SAY_INSERT_MODE "Insert"
#define BF_SAY_REPLACE_MODE "Replace"
#define BF_SAY_PAGE "Page %s"
#define BF_SAY_PAGE_AND_MORE "Page %s, more"
#define BF_SAY_FIRST_PAGE "First page"
#define BF_SAY_LAST_PAGE "Last page"

/* The keys that a form can name, and any other. */
enum bf_key {
    BF_KEY_ENTER, BF_KEY_F1, BF_KEY_F2, BF_KEY_F3, BF_KEY_F4, BF_KEY_F5, BF_KEY_F6, BF_KEY_F7,
    BF_KEY_F8, BF_KEY_F9, BF_KEY_F10, BF_KEY_F11, BF_KEY_F12, BF_KEY_F13, BF_KEY_F14, BF_KEY_F15,
    BF_KEY_F16, BF_KEY_F17, BF_KEY_F18, BF_KEY_F19, BF_KEY_F20, BF_KEY_F21, BF_KEY_F22, BF_KEY_F23,
    BF_KEY_F24, BF_KEY_SHIFT_F1, BF_KEY_SHIFT_F2, BF_KEY_SHIFT_F3, BF_KEY_SHIFT_F4,
    BF_KEY_SHIFT_F5, BF_KEY_SHIFT_F6, BF_KEY_SHIFT_F7, BF_KEY_SHIFT_F8, BF_KEY_SHIFT_F9,
    BF_KEY_SHIFT_F10, BF_KEY_SHIFT_F11, BF_KEY_SHIFT_F12, BF_KEY_SHIFT_F13, BF_KEY_SHIFT_F14,
    BF_KEY_SHIFT_F15, BF_KEY_SHIFT_F16, BF_KEY_PAGEUP, BF_KEY_PAGEDOWN, BF_KEY_OTHER
};

#endif
