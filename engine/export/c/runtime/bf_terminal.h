/* A terminal's state, its output, gathered into writes, and the characters that it has. */

#ifndef BF_TERMINAL_H
#define BF_TERMINAL_H

#include "bf_line.h"

/* A field's style is any of these joined with |. */
enum bf_style {
    BF_BOLD = 0x01,
    BF_DIM = 0x02,
    BF_UNDERLINE = 0x04,
    BF_BLINK = 0x08,
    BF_REVERSE = 0x10,
    BF_INVISIBLE = 0x20,
    BF_STRIKE = 0x40,
    BF_PLAIN = 0x80, /* none of the above, in place of the form's own video */

    BF_BLACK = 0x100, /* one colour at most */
    BF_RED = 0x200,
    BF_GREEN = 0x300,
    BF_YELLOW = 0x400,
    BF_BLUE = 0x500,
    BF_MAGENTA = 0x600,
    BF_CYAN = 0x700,
    BF_WHITE = 0x800,

    BF_PROTECTED = 0x1000,
    BF_UNPROTECTED = 0x2000
};

/* The rest of this file is for the support code. */

enum { BF_VIDEO_BITS = 0x7F, BF_COLOR_BITS = 0xF00, BF_COLOR_SHIFT = 8 };

/* One character on the screen, as its Unicode number. */
typedef unsigned short bf_cell;

/* A string of them. A zero follows the last. */
typedef struct {
    size_t length;
    bf_cell at[BF_MAX_TEXT + 1];
} bf_text;

struct bf_field;
struct bf_form;
struct bf_mode;

/* One value's place on the screen: a field, or one copy of a repeated field. */
typedef struct {
    const struct bf_field *field;
    size_t copy;
    size_t cell;     /* its first, counted from 0 across the form's rows */
    size_t offset;   /* of its value in the record, or BF_NO_VALUE */
    unsigned style;
    unsigned told;   /* the style that the terminal has for it, or BF_UNTOLD */
    int was_typed;   /* what it holds is the operator's, and not the program's */
} bf_slot;

#define BF_NO_VALUE ((size_t)-1)
#define BF_UNTOLD (~0u)

/* A form with values in it, as the operator is to see it. */
typedef struct {
    const struct bf_form *form;
    size_t slot_count;
    bf_slot slots[BF_MAX_SLOTS];      /* in screen order, which is the tab order */
    size_t first_rows[BF_MAX_TABLES]; /* by table: the row at the top of its page */
    bf_cell screen[BF_MAX_CELLS];     /* only the slots' cells are used */
} bf_sheet;

/* The styles that a program has given for one call. */
typedef struct {
    const struct bf_form *form;
    int are_spent; /* that call has begun */
    size_t count;
    struct {
        size_t offset;
        unsigned style;
    } given[BF_MAX_VALUES];
} bf_styles;

/* What has come of a keystroke so far, where the host edits. */
typedef struct {
    char code[BF_MAX_KEY];
    size_t length;
    int silence;        /* the longest wait within the code, in milliseconds */
    int has_held, held; /* a byte that was read too soon */
    int after_return;   /* the last key was Return, so a line feed is part of it */
    int is_pasting;
} bf_keystrokes;

/* Its members are private. */
typedef struct {
    bf_line *line;
    int status;                 /* the first failure to write, after which nothing is written */
    const struct bf_mode *mode; /* how the terminal is set up, or NULL */
    int is_painted;             /* the sheet's form is on its screen */
    int in_doubt;               /* it may have lost its set-up */
    bf_sheet sheet;
    bf_styles styles;
    size_t cursor;              /* the slot that the cursor was last in */
    int is_marked;              /* that slot shows that it is at fault */
    char message[BF_TEXT_SIZE(BF_MAX_TEXT)];
    bf_keystrokes keystrokes;
    size_t pending;
    char output[BF_MAX_WRITE];
} bf_terminal;

/* The characters that a value or a message can hold, in order. No control code is one. */
typedef struct {
    bf_cell first, last;
} bf_range;

extern const bf_range bf_repertoire[];
extern const size_t bf_repertoire_size;

int bf_carries(unsigned long character);

/* As a form file has it: "F1", "Enter". */
const char *bf_key_name(int key);

/* Gathers output. The bytes of one call stay in one write, if they fit one. */
void bf_put(bf_terminal *terminal, const char *bytes, size_t length);
void bf_put_cells(bf_terminal *terminal, const bf_cell *cells, size_t count);

/* Makes room for this many bytes to stay in one write. */
void bf_reserve(bf_terminal *terminal, size_t length);

/* Both write what has been gathered, and return the terminal's status. */
int bf_flush(bf_terminal *terminal);
int bf_pause(bf_terminal *terminal, int milliseconds);

/* On a line without blocks: returns the next byte, less any parity bit, or a status. */
int bf_get(bf_terminal *terminal, int timeout);

/* Reads at most size bytes of UTF-8 into at most most cells. Returns how many it filled. */
size_t bf_to_cells(const char *text, size_t size, bf_cell *cells, size_t most);

/* Writes count cells as a string, of BF_TEXT_SIZE(count) bytes at most. */
void bf_to_text(const bf_cell *cells, size_t count, char *text);

/* What does not fit a bf_text is left out. */
void bf_clear(bf_text *text);
void bf_add(bf_text *text, bf_cell character);
void bf_append(bf_text *text, const char *string);
void bf_set(bf_text *text, const char *string);
void bf_set_cells(bf_text *text, const bf_cell *cells, size_t count);

/* Takes the spaces off both ends. */
void bf_trim(bf_text *text);

/* A space, for an index past the end. */
bf_cell bf_at(const bf_text *text, size_t index);

int bf_equal(const bf_text *a, const bf_text *b);
int bf_holds(const bf_text *text, bf_cell character);
int bf_is_among(bf_cell character, const char *string);

/* These know only ASCII, whatever the locale. */
int bf_is_digit(bf_cell character);
int bf_is_letter(bf_cell character);
bf_cell bf_capital(bf_cell character);

#endif
