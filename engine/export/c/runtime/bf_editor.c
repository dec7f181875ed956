/* The editing that a block terminal does itself, for a terminal that sends each key. */

#include <stdio.h>
#include <string.h>

#include "bf_form.h"

typedef struct {
    bf_terminal *terminal;
    bf_sheet *sheet;

    bf_slot *slot;              /* where the cursor is; NULL if the form has no input */
    bf_cell cells[BF_MAX_TEXT]; /* that slot's; an empty one is a space, whatever the fill */
    size_t length;              /* likewise */
    size_t offset;              /* it equals length when the last cell has just been typed */
    int touched;                /* the slot has changed since the cursor came */
    int has_supplied;           /* a fixed character was written for the operator */
    int starts_afresh;          /* the next character starts a new value */
    bf_slot *filled;            /* the slot that the last key filled, if that moved the cursor on */
    int inserting;
    int is_past_last_cell;      /* a paste has used up the fields */

    int is_ahead;               /* the keys now coming were struck before the form showed */
    const char *loss;           /* why the burst under way has lost a character, or NULL */
    bf_slot *loser;             /* the slot that lost it */

    int moved_on;               /* the cursor has changed slot, so help outranks the message */
    enum { NEW_MESSAGE, NEW_HELP, NO_NEWS } news; /* what the operator has yet to read */
    const char *notice;         /* lasts until the next key */
    const char *shown;          /* on the message line */
    int bell_is_due;
    char unused_key[BF_TEXT_SIZE(BF_MAX_TEXT)];
} editor;

/* The field under the cursor */

static int has_flag(const editor *e, unsigned flag)
{
    return (e->slot->field->flags & flag) != 0;
}

/* Counted from 0 across the form's rows. */
static size_t cursor_cell(const editor *e)
{
    return e->slot->cell + (e->offset < e->length ? e->offset : e->length - 1);
}

static size_t used_length(const editor *e)
{
    size_t used = e->length;

    while (used > 0 && e->cells[used - 1] == ' ')
        used--;
    return used;
}

/* Makes the empty cells after the text this character, and those before it if it is justified. */
static void set_empty_ends(const editor *e, bf_cell *cells, bf_cell empty)
{
    bf_cell fill = bf_fill_of(e->slot->field);
    size_t start = 0, end = e->length;

    while (end > 0 && (cells[end - 1] == ' ' || cells[end - 1] == fill))
        cells[--end] = empty;
    while (has_flag(e, BF_RIGHT_JUSTIFIED) && start < end &&
           (cells[start] == ' ' || cells[start] == fill))
        cells[start++] = empty;
}

/* Sends those of the slot's cells that are not yet as these. */
static void show_cells(editor *e, const bf_cell *cells)
{
    bf_cell *shown = bf_cells_of(e->sheet, e->slot);
    size_t from = 0, to = e->length;

    while (from < to && shown[from] == cells[from])
        from++;
    while (from < to && shown[to - 1] == cells[to - 1])
        to--;
    memcpy(shown, cells, e->length * sizeof *cells);
    if (from < to)
        bf_put_slot(e->terminal, e->slot, from, to);
}

static void echo(editor *e)
{
    bf_cell cells[BF_MAX_TEXT];

    memcpy(cells, e->cells, e->length * sizeof *cells);
    set_empty_ends(e, cells, bf_fill_of(e->slot->field));
    show_cells(e, cells);
    e->touched = 1;
}

static void erase_to_end(editor *e)
{
    size_t i;

    for (i = e->offset; i < e->length; i++)
        e->cells[i] = ' ';
    echo(e);
}

static void clear(editor *e)
{
    e->offset = 0;
    e->starts_afresh = e->has_supplied = 0;
    erase_to_end(e);
}

static void delete_character(editor *e)
{
    if (e->offset == e->length)
        e->offset--;
    memmove(e->cells + e->offset, e->cells + e->offset + 1,
            (e->length - e->offset - 1) * sizeof *e->cells);
    e->cells[e->length - 1] = ' ';
    echo(e);
}

/* Returns 0 if there is no room. */
static int put_character(editor *e, bf_cell character)
{
    if (e->offset == e->length || (e->inserting && e->cells[e->length - 1] != ' ')) {
        /* A right-justified value grows leftwards, into its padding. */
        if (!has_flag(e, BF_RIGHT_JUSTIFIED) || e->cells[0] != ' ' || e->offset == 0)
            return 0;
        memmove(e->cells, e->cells + 1, --e->offset * sizeof *e->cells);
    } else if (e->inserting) {
        memmove(e->cells + e->offset + 1, e->cells + e->offset,
                (e->length - e->offset - 1) * sizeof *e->cells);
    }
    e->cells[e->offset++] = character;
    echo(e);
    return 1;
}

/* Whether typing here would replace the whole value. It does at the start of a number. */
static int replaces_value(const editor *e)
{
    return e->starts_afresh ||
           (e->offset == 0 && (!e->touched || e->cells[0] == ' ') && has_flag(e, BF_TYPED_AFRESH));
}

static int fits_cell(const editor *e, const bf_trait *trait, size_t cell, bf_cell character)
{
    if (trait->second[cell] == ' ')
        return bf_capital(character) == bf_capital((bf_cell)trait->first[cell]);
    return ((const bf_format *)trait->data)->takes(e->slot->field, trait, cell, character);
}

/*
 * Writes a mask's or a date's fixed characters for an operator who leaves them out, as long as the
 * text keeps to the format. Returns whether the typed character stood for them, and so is spent.
 */
static int supply_fixed(editor *e, bf_cell character)
{
    const bf_trait *trait = bf_find_trait(e->slot->field, BF_IS_FORMAT);
    const bf_format *format = trait != NULL ? (const bf_format *)trait->data : NULL;
    size_t place, i;
    int is_spent;

    if (format == NULL || format->takes == NULL || e->offset >= strlen(trait->second))
        return 0;
    for (i = 0; i < e->offset; i++)
        if (!fits_cell(e, trait, i, e->cells[i]))
            return 0;
    place = e->offset + strspn(trait->second + e->offset, " ");
    if (place == e->offset || trait->second[place] == '\0' || fits_cell(e, trait, i, character))
        return 0;
    is_spent = format->skips(e->slot->field, trait, place, character);
    if (!is_spent && !fits_cell(e, trait, place, character))
        return 0;
    while (e->offset < place)
        put_character(e, (bf_cell)trait->first[e->offset]);
    e->has_supplied = 1;
    return is_spent;
}

/* Returns 0 if there is no room. */
static int write_character(editor *e, bf_cell character)
{
    if (replaces_value(e) && (!e->inserting || e->starts_afresh || e->cells[0] == ' '))
        clear(e);
    return (!e->inserting && supply_fixed(e, character)) || put_character(e, character);
}

/* Leaves the slot as it is to stand. */
static void finish(editor *e)
{
    if (e->slot == NULL || !e->touched)
        return;
    bf_tidy(e->slot->field, e->cells);
    show_cells(e, e->cells);
}

/* Moving */

static void enter(editor *e, bf_slot *slot, size_t offset)
{
    finish(e);
    if (e->slot != NULL && e->slot != slot) {
        e->moved_on = 1;
        e->news = NEW_HELP;
    }
    e->slot = slot;
    e->length = slot->field->length;
    e->offset = offset;
    e->touched = e->has_supplied = e->starts_afresh = 0;
    memcpy(e->cells, bf_cells_of(e->sheet, slot), e->length * sizeof *e->cells);
    set_empty_ends(e, e->cells, ' ');
    e->terminal->cursor = (size_t)(slot - e->sheet->slots);
}

/* The next input in tab order, or the one before, going round at the ends. */
static bf_slot *input_beside(bf_sheet *sheet, const bf_slot *slot, int forward)
{
    size_t i = (size_t)(slot - sheet->slots);

    do
        i = (i + (forward ? 1 : sheet->slot_count - 1)) % sheet->slot_count;
    while (!bf_is_input(&sheet->slots[i]));
    return &sheet->slots[i];
}

/* Only the Tab key goes round, or a long scan or paste would overwrite the first field. */
static int move_on(editor *e)
{
    bf_slot *next = input_beside(e->sheet, e->slot, 1);

    if (next <= e->slot)
        return 0;
    enter(e, next, 0);
    return 1;
}

/* Orders the inputs of other rows by the rows to them, going round, and then by the columns. */
static size_t distance(const editor *e, const bf_slot *slot, int down)
{
    size_t rows = e->sheet->form->rows, columns = e->sheet->form->columns;
    size_t here = e->slot->cell / columns, there = slot->cell / columns;
    size_t column = cursor_cell(e) % columns;
    size_t first = slot->cell % columns, last = first + slot->field->length - 1;
    size_t across = first > column ? first - column : last < column ? column - last : 0;

    return (down ? rows + there - here : rows + here - there) % rows * columns + across;
}

static void step_across(editor *e, int down)
{
    size_t offset = cursor_cell(e) - e->slot->cell, columns = e->sheet->form->columns;
    bf_slot *best = e->slot, *slot;

    if (down ? offset + columns < e->length : offset >= columns) {
        e->offset = down ? offset + columns : offset - columns;
        return;
    }
    for (slot = e->sheet->slots; slot < e->sheet->slots + e->sheet->slot_count; slot++) {
        if (!bf_is_input(slot) || slot->cell / columns == e->slot->cell / columns)
            continue;
        if (best == e->slot || distance(e, slot, down) < distance(e, best, down))
            best = slot;
    }
    enter(e, best, 0);
}

static void step_along(editor *e, int forward)
{
    bf_slot *slot = input_beside(e->sheet, e->slot, forward);

    if (forward ? e->offset + 1 < e->length : e->offset > 0)
        e->offset = forward ? e->offset + 1 : e->offset - 1;
    else
        enter(e, slot, forward ? 0 : slot->field->length - 1);
}

static void go_home(editor *e)
{
    if (e->offset > 0)
        e->offset = 0;
    else
        enter(e, input_beside(e->sheet, &e->sheet->slots[e->sheet->slot_count - 1], 1), 0);
}

/* Keys */

static int is_pasting(const editor *e)
{
    return e->terminal->keystrokes.is_pasting;
}

/* What a paste lost is still news when the rest of it has gone in. */
static void note_key(editor *e)
{
    if (is_pasting(e))
        return;
    e->notice = NULL;
    e->news = NO_NEWS;
}

static void note_loss(editor *e, const char *reason)
{
    e->bell_is_due = 1;
    if (e->loss != NULL)
        return;
    e->loss = reason;
    e->loser = e->slot;
}

/* Drops the rest of the burst. A spoilt value can then be mended, or typed all over again. */
static void turn_away(editor *e, bf_slot *spoilt)
{
    if (spoilt != NULL) {
        if (spoilt != e->slot)
            enter(e, spoilt, 0);
        if (spoilt->style & BF_INVISIBLE)
            clear(e);
        e->filled = NULL;
        e->offset = used_length(e);
        e->starts_afresh = 1;
    }
    e->bell_is_due = !bf_drop_burst(e->terminal);
    e->loss = NULL;
    e->is_ahead = 0;
}

static void edit(editor *e, int action)
{
    bf_slot *filled = e->filled;

    note_key(e);
    e->filled = NULL;
    if (e->slot == NULL) {
        e->bell_is_due = 1;
        return;
    }
    if (is_pasting(e)) {
        e->is_past_last_cell |= !move_on(e);
        return;
    }
    e->starts_afresh = e->is_past_last_cell = 0;
    switch (action) {
    case BF_EDIT_NEXT:
    case BF_EDIT_PREVIOUS:
        enter(e, input_beside(e->sheet, e->slot, action == BF_EDIT_NEXT), 0);
        break;
    case BF_EDIT_LEFT:
    case BF_EDIT_RIGHT:
        step_along(e, action == BF_EDIT_RIGHT);
        break;
    case BF_EDIT_UP:
    case BF_EDIT_DOWN:
        step_across(e, action == BF_EDIT_DOWN);
        break;
    case BF_EDIT_HOME:
        go_home(e);
        break;
    case BF_EDIT_END:
        e->offset = used_length(e);
        break;
    case BF_EDIT_BACKSPACE:
        if (filled != NULL)
            enter(e, filled, filled->field->length);
        e->bell_is_due |= e->offset == 0;
        if (e->offset > 0) {
            e->offset--;
            delete_character(e);
        }
        break;
    case BF_EDIT_DELETE:
        delete_character(e);
        break;
    case BF_EDIT_ERASE:
        erase_to_end(e);
        break;
    }
}

/* Returns why the character was refused, or NULL. The terminal lacks a character of 0. */
static const char *type(editor *e, bf_cell character)
{
    bf_slot *slot = e->slot;
    const char *refusal;

    if (is_pasting(e) && e->is_past_last_cell)
        return BF_SAY_NO_MORE_FIELDS;
    if (character == 0)
        return BF_SAY_BAD_CHARACTER;
    if ((refusal = bf_refusal(slot->field, character)) != NULL)
        return refusal;
    if (is_pasting(e) && !e->inserting && e->offset == 0)
        clear(e);
    if (!write_character(e, bf_shifted(slot->field, character)))
        return bf_find_trait(slot->field, BF_IS_LENGTH)->message;
    /* On a block terminal, a date typed without its separators needs a Tab. So it does here. */
    e->filled = NULL;
    if (e->offset == e->length && !has_flag(e, BF_NO_AUTO_TAB) && !e->has_supplied &&
        !is_pasting(e) && move_on(e))
        e->filled = slot;
    return NULL;
}

static void take_text(editor *e, bf_cell character)
{
    const char *refusal;

    /* Keys struck ahead expected a fresh form here, and would mix two records. */
    if (e->slot != NULL && e->is_ahead && e->slot->was_typed && !replaces_value(e)) {
        turn_away(e, NULL);
        return;
    }
    note_key(e);
    refusal = e->slot != NULL ? type(e, character) : "";
    if (refusal != NULL)
        note_loss(e, refusal);
    if (refusal != NULL && refusal[0] != '\0')
        e->notice = refusal;
}

static const char *help(const editor *e)
{
    const bf_trait *trait = e->slot != NULL ? bf_find_trait(e->slot->field, BF_IS_HELP) : NULL;

    return trait != NULL ? trait->message : NULL;
}

/* Returns whether the key ends the entry. None does in a burst that has lost a character. */
static int press(editor *e, int key)
{
    if (bf_find_key(e->sheet->form, key) != NULL) {
        if (e->loss == NULL)
            return 1;
        e->notice = e->loss[0] != '\0' ? e->loss : NULL;
        turn_away(e, e->loser);
    } else if (key == BF_KEY_ENTER) {
        edit(e, BF_EDIT_NEXT);
    } else {
        sprintf(e->unused_key, BF_SAY_UNUSED_KEY, bf_key_name(key));
        e->notice = help(e) != NULL ? help(e) : e->unused_key;
        e->shown = NULL;
        e->bell_is_due = 1;
    }
    return 0;
}

static void unmark(editor *e)
{
    if (!e->terminal->is_marked)
        return;
    e->terminal->is_marked = 0;
    e->slot->style ^= BF_REVERSE;
    bf_put_slot(e->terminal, e->slot, 0, e->length);
}

/* Returns whether the stroke ends the entry. */
static int obey(editor *e, bf_stroke stroke, int follows_pause)
{
    if (stroke.kind == BF_STROKE_EDIT && stroke.value == BF_EDIT_IGNORE)
        return 0;
    unmark(e);
    switch (stroke.kind) {
    case BF_STROKE_TEXT:
        take_text(e, (bf_cell)stroke.value);
        break;
    case BF_STROKE_KEY:
        if (!is_pasting(e))
            return press(e, stroke.value);
        if (follows_pause) { /* a key that comes by itself ends a paste whose own end was lost */
            e->terminal->keystrokes.is_pasting = 0;
            e->bell_is_due = 1;
        }
        break;
    case BF_STROKE_CONTROL: /* it may be part of a barcode, which is then no longer whole */
        note_loss(e, BF_SAY_BAD_CHARACTER);
        break;
    case BF_STROKE_UNKNOWN:
        e->bell_is_due = 1;
        break;
    case BF_STROKE_EDIT:
        if (stroke.value != BF_EDIT_INSERT) {
            edit(e, stroke.value);
            break;
        }
        e->inserting = !e->inserting;
        e->notice = e->inserting ? BF_SAY_INSERT_MODE : BF_SAY_REPLACE_MODE;
        break;
    }
    return 0;
}

/* The screen */

/* The one message line has the editor's notice, or else a field's help, or else the message. */
static const char *message_of(const editor *e, int covers)
{
    const char *message = e->terminal->message;
    int helps = help(e) != NULL && (e->moved_on || message[0] == '\0');

    if (e->notice != NULL)
        return e->notice;
    if (covers && e->news != (helps ? NEW_HELP : NEW_MESSAGE))
        return "";
    return helps ? help(e) : message;
}

static int refresh(editor *e)
{
    const bf_slot *message_slot = bf_message_slot(e->sheet);
    int covers = message_slot == NULL && e->sheet->form->message_line->covers;
    const char *text = message_of(e, covers);

    if (text != e->shown && message_slot != NULL) {
        bf_write_in(e->sheet, message_slot, text);
        bf_put_slot(e->terminal, message_slot, 0, message_slot->field->length);
    } else if (text != e->shown) {
        if (covers && text[0] == '\0')
            bf_put_values(e->terminal); /* the last text may have covered some */
        bf_put_message(e->terminal, text);
    }
    e->shown = text;
    if (e->bell_is_due)
        bf_ring(e->terminal);
    e->bell_is_due = 0;
    if (e->slot != NULL)
        bf_put_move(e->terminal, cursor_cell(e));
    return bf_flush(e->terminal);
}

/*
 * Returns a status. A burst that matters is followed to its end before anything is shown, so
 * whatever answers the screen is known to be a new one.
 */
static int await_stroke(editor *e, bf_stroke *stroke, int *follows_pause)
{
    int status = BF_TIMEOUT, minds_pause = e->loss != NULL || is_pasting(e);

    if (minds_pause || e->is_ahead)
        status = bf_get_stroke(e->terminal, minds_pause ? BF_BURST_GAP : 0, stroke);
    *follows_pause = status == BF_TIMEOUT;
    if (status != BF_TIMEOUT)
        return status;
    e->is_ahead = 0;
    /* A pause within a code or a paste is the line's doing, and not the operator's. */
    if (e->terminal->keystrokes.length == 0 && !is_pasting(e))
        e->loss = NULL;
    status = refresh(e);
    return status != BF_OK ? status : bf_get_stroke(e->terminal, BF_FOREVER, stroke);
}

int bf_edit(bf_terminal *terminal)
{
    editor e;
    bf_stroke stroke;
    int status, follows_pause;

    memset(&e, 0, sizeof e);
    e.terminal = terminal;
    e.sheet = &terminal->sheet;
    e.shown = terminal->message;
    e.is_ahead = 1;
    if (terminal->cursor < e.sheet->slot_count)
        enter(&e, &e.sheet->slots[terminal->cursor], 0);
    while ((status = await_stroke(&e, &stroke, &follows_pause)) == BF_OK) {
        if (stroke.kind == BF_STROKE_EDIT && stroke.value == BF_EDIT_REDRAW)
            return BF_REDRAW;
        if (obey(&e, stroke, follows_pause)) {
            finish(&e);
            return refresh(&e) == BF_OK ? stroke.value : terminal->status;
        }
    }
    return status;
}
