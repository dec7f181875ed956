/* The tables that describe a form, and the ways to send what they describe. */

#ifndef BF_FORM_H
#define BF_FORM_H

#include "bf_rules.h"

/* The control codes of ASCII, to stand beside other strings. */
#define NUL "\000"
#define SOH "\001"
#define STX "\002"
#define ETX "\003"
#define EOT "\004"
#define ENQ "\005"
#define ACK "\006"
#define BEL "\007"
#define BS  "\010"
#define HT  "\011"
#define LF  "\012"
#define VT  "\013"
#define FF  "\014"
#define CR  "\015"
#define SO  "\016"
#define SI  "\017"
#define DLE "\020"
#define DC1 "\021"
#define DC2 "\022"
#define DC3 "\023"
#define DC4 "\024"
#define NAK "\025"
#define SYN "\026"
#define ETB "\027"
#define CAN "\030"
#define EM  "\031"
#define SUB "\032"
#define ESC "\033"
#define FS  "\034"
#define GS  "\035"
#define RS  "\036"
#define US  "\037"
#define DEL "\177"

/* The gaps of a template. These three are filled with the coordinates of a slot's cells. */
#define BF_CELL_BEFORE "\200"
#define BF_FIRST_CELL "\201"
#define BF_CELL_AFTER "\202"

/* Those that follow depend on the slot's look. bf_model.c names them. */
enum { BF_FIRST_GAP = 0200, BF_FIRST_LOOK_GAP = 0203, BF_LAST_GAP = 0207 };

typedef struct {
    const char *bytes;
    size_t length;
} bf_bytes;

#define BF_BYTES(string) {string, sizeof(string) - 1}
#define BF_NO_BYTES {NULL, 0}

/* A script or a template is an array of these, up to BF_END. An empty one may be NULL. */
typedef struct {
    bf_bytes text;
    int alone; /* it must be the whole of a write */
    int pause; /* the milliseconds of silence that must follow it */
} bf_piece;

#define BF_SEND(string) {BF_BYTES(string), 0, 0}
#define BF_ALONE(string) {BF_BYTES(string), 1, 0}
#define BF_PAUSE(milliseconds) {BF_BYTES(""), 0, milliseconds}
#define BF_END {BF_NO_BYTES, 0, 0}

/* The templates that tell the terminal of a slot. */
typedef struct bf_script {
    const bf_piece *as_input, *as_protected;
    int is_fixed; /* the terminal has no room for another style than the form's own */
} bf_script;

/* As many as the forms need. */
extern const bf_script bf_scripts[];

typedef struct {
    int is_by_color; /* if not, the video bits pick the choice */
    const char *const *choices;
} bf_look_gap;

typedef struct {
    size_t columns;      /* of the terminal's page */
    const char *between; /* a row and a column in decimal; if NULL, each is a byte plus the bias */
    int bias;
    const bf_look_gap *looks;
} bf_gaps;

/* What a key sends. A table of them ends with BF_NO_MORE. */
typedef struct {
    bf_bytes text;
    int meaning;
} bf_code;

#define BF_NO_MORE {BF_NO_BYTES, 0}

enum bf_edit {
    BF_EDIT_NEXT,
    BF_EDIT_PREVIOUS,
    BF_EDIT_LEFT,
    BF_EDIT_RIGHT,
    BF_EDIT_UP,
    BF_EDIT_DOWN,
    BF_EDIT_HOME,
    BF_EDIT_END,
    BF_EDIT_BACKSPACE,
    BF_EDIT_DELETE,
    BF_EDIT_INSERT,
    BF_EDIT_ERASE,
    BF_EDIT_REDRAW,
    BF_EDIT_IGNORE,
    BF_EDIT_START_PASTE,
    BF_EDIT_END_PASTE
};

/* What the host needs to edit the fields itself. */
typedef struct {
    const bf_code *edit_keys;
    const char *bell;
} bf_editing;

/* How a terminal that edits the fields sends them. */
typedef struct {
    size_t trailer; /* how many bytes follow a key's code */
    const bf_piece *request;
    bf_bytes start, end;
    const bf_bytes *filler; /* may stand anywhere, and means nothing; up to BF_NO_BYTES */
    bf_bytes address;       /* a template for what precedes a slot's data; or else: */
    bf_bytes separator;     /* between the data of the inputs, which all come in order */
    int drops_first;        /* after data that is no input's */
    const bf_piece *cursor_request; /* if NULL, the key's trailer says where the cursor was */
    bf_bytes cursor_end;
} bf_reply;

/* One way to set the terminal up. */
typedef struct bf_mode {
    const bf_piece *enter, *leave;
} bf_mode;

/* Gives the operator the sheet up to a key. Returns the key or a status. */
typedef int bf_input(bf_terminal *terminal);

/* The parts of a conversation that many forms share. */
typedef struct {
    const bf_mode *mode;
    const bf_gaps *gaps;
    const bf_piece *before_values;
    const bf_piece *before_value; /* a template */
    const bf_piece *after_values;
    const bf_piece *focus;        /* a template */
    const bf_piece *unlock;
    int hides_inputs, hides_protected; /* if not, spaces are sent for an invisible value */
    const bf_code *keys;
    bf_input *input;
    const bf_reply *reply; /* one of these two is NULL */
    const bf_editing *editing;
} bf_protocol;

/* As many as the forms need. */
extern const bf_protocol bf_protocols[];

typedef struct {
    const bf_piece *before, *after;
    const bf_piece *clear; /* if not NULL, it stands for both when there is no text */
    size_t width;
    int covers;            /* it hides part of the form, so it lasts only until the next key */
    const char *legend;    /* shows while there is no message */
    const char *key_hint;  /* follows the complaint at a key that the form does not use */
} bf_message_line;

enum bf_ending { BF_CHECKED, BF_UNCHECKED, BF_TURNS_PAGE };

typedef struct {
    int key;
    enum bf_ending ending;
} bf_form_key;

typedef struct bf_table {
    size_t count_offset; /* in the record */
    size_t row_size;
    size_t rows, max;    /* how many show, and how many it holds */
    size_t row, column;  /* of its first cell */
} bf_table;

typedef struct bf_form {
    const bf_protocol *protocol;
    size_t rows, columns;
    const bf_piece *paint;
    const bf_message_line *message_line;
    const bf_form_key *keys;
    size_t key_count;
    const bf_field *fields;
    size_t field_count;
    const bf_table *tables;
    size_t table_count;
} bf_form;

/* For a form's own tables. Its file defines bf_record. */
#define BF_ALL(array) array, sizeof array / sizeof *array
#define BF_NONE NULL, 0
#define BF_VALUE(member) offsetof(bf_record, member), sizeof(((bf_record *)0)->member)
#define BF_NOT_IN_RECORD BF_NO_VALUE, 0
#define BF_AT(row, column, length) row, column, length
#define BF_ONCE 0, 1, 1, NULL
#define BF_REPEAT(first, copies, step) first, copies, step, NULL
#define BF_IN(table, first, copies, step) first, copies, step, &table

/* An entry answers for the values from its first up to this. A column's first one has them all. */
size_t bf_end_of_values(const bf_field *field);

/* Where one of a field's values is in the record, or BF_NO_VALUE. */
size_t bf_offset_of(const bf_field *field, size_t index);

/* NULL if the form does not use the key. F7 and F8 turn pages, unless it has a use for them. */
const bf_form_key *bf_find_key(const bf_form *form, int key);

/* Gives the sheet a slot for each copy of the form's fields, at the first page of each table. */
void bf_start_sheet(bf_sheet *sheet, const bf_form *form);

bf_cell *bf_cells_of(bf_sheet *sheet, const bf_slot *slot);
int bf_is_input(const bf_slot *slot);

/* Fills the gaps of one command, of at most BF_MAX_COMMAND bytes. Returns its length. */
enum { BF_MAX_COMMAND = 64 };
size_t bf_fill_gaps(const bf_form *form, bf_bytes gapped, const bf_slot *slot, char *command);

void bf_put_script(bf_terminal *terminal, const bf_piece *script);
void bf_put_template(bf_terminal *terminal, const bf_piece *pieces, const bf_slot *slot);

/* Moves the cursor to a cell, where the host edits. */
void bf_put_move(bf_terminal *terminal, size_t cell);

/* Shows a slot's cells from one offset up to another. */
void bf_put_slot(bf_terminal *terminal, const bf_slot *slot, size_t from, size_t to);
void bf_put_values(bf_terminal *terminal);

/* An empty message brings back what the last one covered. */
void bf_put_message(bf_terminal *terminal, const char *message);

/* The slot that shows messages in place of the message line, or NULL. */
const bf_slot *bf_message_slot(const bf_sheet *sheet);

/* Lays any text out on a slot's cells. */
void bf_write_in(bf_sheet *sheet, const bf_slot *slot, const char *text);

/* In bf_block.c, for a terminal that edits the fields. */
bf_input bf_read_block;

/* Puts a reply's data on the sheet, of which a part may have changed if it is BF_GARBLED. */
int bf_decode_block(bf_sheet *sheet, const char *reply, size_t length);

/* In bf_editor.c and bf_keyboard.c, for a terminal that sends each key. */
bf_input bf_edit;

typedef struct {
    enum bf_stroke_kind {
        BF_STROKE_TEXT,
        BF_STROKE_EDIT,
        BF_STROKE_KEY,
        BF_STROKE_CONTROL, /* a lone control code that is no key's */
        BF_STROKE_UNKNOWN
    } kind;
    int value; /* the character, the bf_edit or the bf_key */
} bf_stroke;

/* A scanner's bytes follow each other faster than this, and nobody heeds a bell so soon. */
#ifndef BF_BURST_GAP
#define BF_BURST_GAP 100
#endif

/* A typist in the middle of an entry leaves shorter gaps than this between keys. */
#define BF_TYPIST_GAP (4 * BF_BURST_GAP)

/* Returns a status. At BF_TIMEOUT, the start of a key's code is kept for the next call. */
int bf_get_stroke(bf_terminal *terminal, int timeout, bf_stroke *stroke);

/* Drops every key until the operator pauses, and rings at the first. Returns whether it rang. */
int bf_drop_burst(bf_terminal *terminal);

void bf_ring(bf_terminal *terminal);

#endif
