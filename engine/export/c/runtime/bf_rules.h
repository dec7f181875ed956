/* A field: its text on the screen, its value in the record, and the rules on them. */

#ifndef BF_RULES_H
#define BF_RULES_H

#include "bf_terminal.h"

enum bf_trait_kind {
    BF_IS_LAST,
    BF_IS_HELP,
    BF_IS_INITIAL,
    BF_IS_FILL,
    BF_IS_LETTERS,
    BF_IS_REQUIRED,
    BF_IS_LENGTH,
    BF_IS_CHARACTERS,
    BF_IS_FORMAT,
    BF_IS_FULL,
    BF_IS_CHECK_DIGIT,
    BF_IS_RANGE,
    BF_IS_CHOICES,
    BF_IS_PATTERN
};

/* Something that only some fields have. Rules are checked in the order of their list. */
typedef struct {
    enum bf_trait_kind kind;
    const void *data;
    const char *first, *second;
    const char *message; /* for the operator */
} bf_trait;

#define BF_HELP(text) {BF_IS_HELP, NULL, NULL, NULL, text}
/* A column may have several: one for each new row from the top, and the last for all the rest. */
#define BF_INITIAL(value) {BF_IS_INITIAL, NULL, value, NULL, NULL}
#define BF_FILL(character) {BF_IS_FILL, NULL, character, NULL, NULL}
#define BF_LETTERS(pairs) {BF_IS_LETTERS, NULL, pairs, NULL, NULL} /* each, then its capital */
#define BF_REQUIRED(message) {BF_IS_REQUIRED, NULL, NULL, NULL, message}
#define BF_FITS(message) {BF_IS_LENGTH, NULL, NULL, NULL, message}
#define BF_ONLY(characters, message) {BF_IS_CHARACTERS, NULL, characters, NULL, message}
#define BF_PICTURE(symbols, zeros, message) {BF_IS_FORMAT, &bf_picture, symbols, zeros, message}
#define BF_DATE(format, parts, message) {BF_IS_FORMAT, &bf_date, format, parts, message}
#define BF_MASK(fixed, places, message) {BF_IS_FORMAT, &bf_mask, fixed, places, message}
#define BF_FULL(message) {BF_IS_FULL, NULL, NULL, NULL, message}
#define BF_CHECK_DIGIT(scheme, message) {BF_IS_CHECK_DIGIT, &scheme, NULL, NULL, message}
#define BF_RANGE(min, max, message) {BF_IS_RANGE, NULL, min, max, message} /* NULL for no limit */
#define BF_CHOICES(list, message) {BF_IS_CHOICES, NULL, list, NULL, message} /* NUL after each */
#define BF_PATTERN(pattern, message) {BF_IS_PATTERN, pattern, NULL, NULL, message}
#define BF_NO_MORE_TRAITS {BF_IS_LAST, NULL, NULL, NULL, NULL}

#define BF_DIGITS "0123456789"
#define BF_ALPHABET "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

enum bf_field_flag {
    BF_UPSHIFT = 0x01,
    BF_RIGHT_JUSTIFIED = 0x02,
    BF_NO_AUTO_TAB = 0x04,
    BF_ZERO_FILL = 0x08,
    BF_DECIMAL_COMMA = 0x10,
    BF_TYPED_AFRESH = 0x20, /* a character in its first cell starts a new value */
    BF_SCANNED = 0x40,
    BF_SHOWS_MESSAGES = 0x80
};

struct bf_script;
struct bf_table;

typedef struct bf_field {
    size_t offset, size; /* of its first value in the record; BF_NO_VALUE if it tells a page */
    size_t row, column, length;
    size_t first, copies, step;   /* the copies that this entry is for, and how many rows apart */
    const struct bf_table *table; /* or NULL */
    unsigned style, flags;
    const struct bf_script *script;
    const bf_trait *traits;
} bf_field;

/* How a typed field turns a value into text, and back. Both return 0 if that cannot be done. */
typedef int bf_conversion(const bf_field *field, const bf_trait *trait, const bf_text *from,
                          bf_text *to);
typedef int bf_cell_test(const bf_field *field, const bf_trait *trait, size_t cell,
                         bf_cell character);

typedef struct {
    bf_conversion *edit, *read;
    /* For a format with fixed cells: whether a place takes a character, and whether a character
       stands for the fixed cells before that place. */
    bf_cell_test *takes, *skips;
} bf_format;

extern const bf_format bf_picture, bf_date, bf_mask;

typedef struct {
    int (*passes)(const bf_text *code);
} bf_scheme;

extern const bf_scheme bf_luhn, bf_gs1, bf_iban;

/* Characters up to the last, from the end of the stretch before, are of one class. */
typedef struct {
    bf_cell last;
    unsigned short kind;
} bf_stretch;

/*
 * A pattern as a table with a row for each state, from 1. A row has 1 if a value may end there, and
 * then the next state for each class, or 0 if the value cannot match.
 */
typedef struct {
    const bf_stretch *classes;
    size_t class_count;
    const unsigned char *states;
} bf_pattern;

/* An exact number. No amount passes through a float. */
typedef struct {
    int is_negative;                /* never of zero */
    char whole[BF_MAX_TEXT + 1];    /* without leading zeros */
    char fraction[BF_MAX_TEXT + 1]; /* without trailing zeros */
    size_t decimals_written;
} bf_decimal;

/* Both return 0 for what is not a well-formed number. Digits have no sign of their own. */
int bf_read_digits(const bf_cell *at, size_t length, int is_negative, bf_decimal *number);
int bf_read_decimal(const bf_text *text, bf_decimal *number);
int bf_is_zero(const bf_decimal *number);

/* Exchanges points and commas, if the field has a decimal comma. */
void bf_swap_marks(const bf_field *field, bf_text *text);

/* NULL if the field has none of that kind. */
const bf_trait *bf_find_trait(const bf_field *field, enum bf_trait_kind kind);

/* What an empty cell shows. */
bf_cell bf_fill_of(const bf_field *field);

/* The character as the field keeps it. */
bf_cell bf_shifted(const bf_field *field, bf_cell character);

/* Why the field does not take a character, or NULL if it does. */
const char *bf_refusal(const bf_field *field, bf_cell character);

/*
 * Until the operator's text is known to be well formed, a typed field's member holds this byte and
 * then that text, so that it is never taken for a value.
 */
#define BF_AS_TYPED '\t'

/* Lays a member of the record out on the field's cells. */
void bf_load(const bf_field *field, const char *member, bf_cell *cells);

/* Takes the cells into the member. Returns whether the operator changed them. */
int bf_store(const bf_field *field, const bf_cell *cells, char *member);

/* Takes what the screen shows of the member for its value, though that be cut or approximated. */
void bf_take_as_shown(const bf_field *field, char *member);

/* Turns a typed field's text into its value. One that is not well formed keeps its mark. */
void bf_settle(const bf_field *field, char *member);

/* Edits what the operator typed, as it is to show once they have left the field. */
void bf_tidy(const bf_field *field, bf_cell *cells);

/* What a column holds in a row that is not in use. */
const char *bf_initial_of(const bf_field *field, size_t row);

/* Whether a member is neither empty nor that. */
int bf_is_entered(const bf_field *field, size_t row, const char *member);

/* The message of the first rule that a member breaks, or NULL. */
const char *bf_complaint(const bf_field *field, const char *member);

#endif
