/** `bf_form.h`: the tables that describe a form. */
import { BYTE } from "../../../../text/bytes.ts";
import type { Plan } from "../../../plan.ts";
import { octal } from "../syntax.ts";

const CONTROL_CODES = Object.entries(BYTE).filter(([name]) => name !== "SP")
  .map(([name, byte]) => `#define ${name.padEnd(3)} "${octal(byte)}"`).join("\n");

const TABLES = String.raw`
#include "bf_terminal.h"

/* The control codes of ASCII, to stand beside other strings. */
${CONTROL_CODES}

typedef struct {
    const char *bytes;
    size_t length;
} bf_bytes;

#define BF_BYTES(string) {string, sizeof(string) - 1}

/* A script is an array of these, up to BF_END. An empty script may be NULL. */
typedef struct {
    bf_bytes text;
    int alone; /* it must be the whole of a write */
    int pause; /* the milliseconds of silence that must follow it */
} bf_piece;

#define BF_SEND(string) {BF_BYTES(string), 0, 0}
#define BF_ALONE(string) {BF_BYTES(string), 1, 0}
#define BF_PAUSE(milliseconds) {BF_BYTES(""), 0, milliseconds}
#define BF_END {{NULL, 0}, 0, 0}

/* What a key sends. A table of them ends with BF_NO_MORE. */
typedef struct {
    bf_bytes text;
    int meaning;
} bf_code;

#define BF_NO_MORE {{NULL, 0}, 0}

enum bf_field_flag {
    BF_PROTECTED = 1,
    BF_UPSHIFT = 2,
    BF_RIGHT_JUSTIFIED = 4,
    BF_NO_AUTO_TAB = 8,
    BF_WITHHELD = 16 /* the terminal cannot hide it, so spaces stand for its value */
};

/* Each if_ member is what the operator is told when a rule is broken. NULL turns the rule off. */
typedef struct {
    size_t length;
    unsigned flags;
    const char *help;
    const char *if_empty;
    const char *if_too_long;
    const char *allowed; /* NULL for any character */
    const char *if_not_allowed;
    const char *if_not_full;
    double min, max;
    const char *if_out_of_range;
    const char *const *choices; /* up to NULL */
    const char *if_not_a_choice;
} bf_field;

/* One value's place: a field, or one copy of a repeated field. */
typedef struct {
    const bf_field *field;
    size_t offset; /* in the record */
    size_t row, column;
    const bf_piece *before, *after; /* the value goes between them */
    const bf_piece *focus;
} bf_slot;

typedef struct {
    int key;
    int cancels; /* it ends the entry without validation */
} bf_form_key;

typedef struct bf_form bf_form;
`;

const REPLY = String.raw`
enum { BF_NO_SLOT = -1 };

/* How the terminal sends the fields. A reply has either addresses or an order. */
typedef struct {
    const bf_piece *request;
    bf_bytes start, end;
    const bf_bytes *filler; /* may stand anywhere, and means nothing; up to one of no length */
    const bf_bytes *addresses; /* by slot: what precedes its data, if it is sent */
    const int *order;          /* the slot of each run of data, or BF_NO_SLOT */
    size_t order_count;
    bf_bytes separator;
} bf_reply;
`;

const EDITS = String.raw`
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
    BF_EDIT_IGNORE
};
`;

const EDITOR_KEYBOARD = String.raw`
    const bf_code *edit_keys;
    bf_bytes before_row, before_column, after_column; /* these move the cursor */
    bf_bytes bell;`;

const FUNCTIONS = String.raw`
/* A form's values are worked on as a screenful of cells. These are a slot's. */
bf_cell *bf_cells_of(const bf_form *form, const bf_slot *slot, bf_cell *screen);

/* How many of the cells are left without their trailing spaces. */
size_t bf_trimmed(const bf_cell *cells, size_t count);

/* Moves the text of a slot's cells to their right end. */
void bf_justify(bf_cell *cells, size_t count);

/* Makes count cells of a value into all of a field's, as they show: padded, shifted, justified. */
void bf_lay_out(const bf_field *field, bf_cell *cells, size_t count);

/* The character as the field keeps it, and whether the field takes it. */
bf_cell bf_shifted(const bf_field *field, bf_cell character);
int bf_accepts(const bf_field *field, bf_cell character);

/* NULL if the form does not use the key. */
const bf_form_key *bf_find_key(const bf_form *form, int key);

void bf_put_script(bf_terminal *terminal, const bf_piece *script);

/* Shows a slot's cells from one offset up to another. */
void bf_put_slot(bf_terminal *terminal, const bf_form *form, const bf_slot *slot, bf_cell *screen,
                 size_t from, size_t to);
void bf_put_values(bf_terminal *terminal, const bf_form *form, bf_cell *screen);

/* An empty message brings back the legend of the keys, or what the last message covered. */
void bf_put_message(bf_terminal *terminal, const bf_form *form, const char *message);

/* Shows the values and the message, and puts the cursor in that slot or else in the first input. */
void bf_put_entry(bf_terminal *terminal, const bf_form *form, bf_cell *screen, const char *message,
                  size_t cursor);
`;

const BLOCK_FUNCTIONS = String.raw`
bf_input bf_read_block;

/* Puts a reply's data on the screen, of which a part may have changed if it is BF_GARBLED. */
int bf_decode_block(const bf_form *form, const char *reply, size_t length, bf_cell *screen);
`;

const EDITOR_FUNCTIONS = String.raw`
bf_input bf_edit;

/* Moves the cursor to a cell, counted from 0 across the form's rows. */
void bf_put_move(bf_terminal *terminal, const bf_form *form, size_t cell);

typedef struct {
    enum { BF_STROKE_TEXT, BF_STROKE_EDIT, BF_STROKE_KEY, BF_STROKE_UNKNOWN } kind;
    int value; /* the character, the bf_edit or the bf_key */
} bf_stroke;

/* Waits for the operator to strike a key. Returns a status. */
int bf_get_stroke(bf_terminal *terminal, const bf_keyboard *keyboard, bf_stroke *stroke);
`;

/** Without `blocks` there is the editor alone, for a program that holds the rest itself. */
export function formHeader({ hasEditor }: Plan, blocks: boolean): string {
  const only = (wanted: boolean, text: string): string => wanted ? text : "";
  return String.raw`${TABLES}${only(blocks, REPLY)}${only(hasEditor, EDITS)}
/* Gives the operator the form up to a key, and its fields' new text. Returns a key or a status. */
typedef int bf_input(bf_terminal *terminal, const bf_form *form, bf_cell *screen);

/* One way to set the terminal up. */
typedef struct bf_mode {
    const bf_piece *enter, *leave;
} bf_mode;

/* What the keys send, and who edits the fields. */
typedef struct {
    bf_input *input;
    const bf_code *keys;${
    only(blocks, "\n    size_t trailer; /* how many bytes follow a key's code */")
  }${only(hasEditor, EDITOR_KEYBOARD)}
} bf_keyboard;

/* As many of each as the forms need. */
extern const bf_mode bf_modes[];
extern const bf_keyboard bf_keyboards[];

struct bf_form {
    const bf_mode *mode;
    const bf_keyboard *keyboard;
    size_t rows, columns;
    const bf_form_key *keys;
    size_t key_count;
    const bf_slot *slots; /* in screen order, which is the tab order */
    size_t slot_count;
    const bf_piece *paint, *before_values, *after_values, *unlock;
    const bf_piece *before_message, *after_message;
    const bf_piece *no_message; /* if not NULL, it stands for both when there is no text */
    size_t message_width;
    int message_covers;   /* it hides part of the form, so it lasts only until the next key */
    const char *legend;   /* shows while there is no message */
    const char *key_hint; /* follows the complaint at a key that the form does not use */${
    only(blocks, "\n    bf_reply reply;")
  }
};
${FUNCTIONS}${only(blocks, BLOCK_FUNCTIONS)}${only(hasEditor, EDITOR_FUNCTIONS)}`;
}
