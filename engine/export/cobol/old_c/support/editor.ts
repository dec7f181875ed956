/** `bf_editor.c`: the editing of `engine/session/editor`, key for key, but for pastes and accents. */
import { unusedKeyMessage } from "../../../../session/messages.ts";

const FIELD = String.raw`
#include "bf_form.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    bf_terminal *terminal;
    const bf_form *form;
    bf_cell *screen;
    const bf_slot *slot;   /* where the cursor is; NULL if the form has no input */
    bf_cell *cells;        /* that slot's */
    size_t length;         /* likewise */
    size_t offset;         /* it equals length when the last cell has just been typed */
    int touched;           /* the slot has changed since the cursor came */
    const bf_slot *filled; /* the slot that the last key filled, if that moved the cursor on */
    int inserting;
    int moved_on;          /* the cursor has changed slot, so help matters more than the message */
    enum { NEW_MESSAGE, NEW_HELP, NO_NEWS } news; /* what the operator has yet to read */
    const char *notice;    /* lasts until the next key */
    const char *shown;     /* on the message line */
    char unused_key[40];
} editor;

/* Counted from 0 across the form's rows. */
static size_t cell_at(const editor *e, size_t offset)
{
    return (size_t)(e->cells - e->screen) + (offset < e->length ? offset : e->length - 1);
}

/* Shows the slot's cells from one offset up to another. */
static void echo(editor *e, size_t from, size_t to)
{
    e->touched = 1;
    if (from < to)
        bf_put_slot(e->terminal, e->form, e->slot, e->screen, from, to);
}

static void refuse(editor *e, const char *reason)
{
    e->notice = reason;
    bf_put(e->terminal, e->form->keyboard->bell.bytes, e->form->keyboard->bell.length);
}

static void erase_from(editor *e, size_t offset)
{
    size_t used = bf_trimmed(e->cells, e->length), i;

    for (i = offset; i < used; i++)
        e->cells[i] = ' ';
    echo(e, offset, used);
}

static void delete_character(editor *e)
{
    size_t used = bf_trimmed(e->cells, e->length), i;

    if (e->offset == e->length)
        e->offset--;
    for (i = e->offset; i < used; i++)
        e->cells[i] = i + 1 < used ? e->cells[i + 1] : ' ';
    echo(e, e->offset, used);
}

/* Returns 0 if there is no room. */
static int put_character(editor *e, bf_cell character)
{
    int is_padded = (e->slot->field->flags & BF_RIGHT_JUSTIFIED) && e->cells[0] == ' ';
    size_t from = e->offset, to = from + 1, used;

    /* Typing on a number's padding would otherwise leave "5  12". */
    if (is_padded && e->offset == 0)
        erase_from(e, 0);
    used = bf_trimmed(e->cells, e->length);
    if (e->offset == e->length || (e->inserting && used == e->length)) {
        if (!is_padded)
            return 0;
        memmove(e->cells, e->cells + 1, --e->offset * sizeof *e->cells);
        from = 0;
        to = e->offset + 1;
    } else if (e->inserting && used > from) {
        memmove(e->cells + from + 1, e->cells + from, (used - from) * sizeof *e->cells);
        to = used + 1;
    }
    e->cells[e->offset++] = character;
    echo(e, from, to);
    return 1;
}

/* Leaves the slot as it is to stand. */
static void finish(editor *e)
{
    if (e->slot != NULL && e->touched && (e->slot->field->flags & BF_RIGHT_JUSTIFIED)) {
        bf_justify(e->cells, e->length);
        echo(e, 0, e->length);
    }
}
`;

const NAVIGATION = String.raw`
static void enter(editor *e, const bf_slot *slot, size_t offset)
{
    finish(e);
    if (e->slot != NULL && e->slot != slot) {
        e->moved_on = 1;
        e->news = NEW_HELP;
    }
    e->slot = slot;
    e->cells = bf_cells_of(e->form, slot, e->screen);
    e->length = slot->field->length;
    e->offset = offset;
    e->touched = 0;
    e->terminal->cursor = (size_t)(slot - e->form->slots);
}

/* The next input in tab order, or the one before, going round at the ends. */
static const bf_slot *input_beside(const bf_form *form, const bf_slot *slot, int forward)
{
    size_t i = (size_t)(slot - form->slots);

    do
        i = (i + (forward ? 1 : form->slot_count - 1)) % form->slot_count;
    while (form->slots[i].field->flags & BF_PROTECTED);
    return &form->slots[i];
}

/* Orders the inputs of other rows by the rows to them, going round, and then by the columns. */
static size_t distance(const editor *e, const bf_slot *slot, int down)
{
    size_t rows = e->form->rows, here = e->slot->row;
    size_t column = cell_at(e, e->offset) % e->form->columns + 1;
    size_t last = slot->column + slot->field->length - 1;
    size_t across = slot->column > column ? slot->column - column : last < column ? column - last : 0;

    return (down ? rows + slot->row - here : rows + here - slot->row) % rows * e->form->columns + across;
}

static void step_across(editor *e, int down)
{
    size_t offset = e->offset < e->length ? e->offset : e->length - 1, columns = e->form->columns, i;
    const bf_slot *best = e->slot;

    if (down ? offset + columns < e->length : offset >= columns) {
        e->offset = down ? offset + columns : offset - columns;
        return;
    }
    for (i = 0; i < e->form->slot_count; i++) {
        const bf_slot *slot = &e->form->slots[i];

        if ((slot->field->flags & BF_PROTECTED) || slot->row == e->slot->row)
            continue;
        if (best == e->slot || distance(e, slot, down) < distance(e, best, down))
            best = slot;
    }
    enter(e, best, 0);
}

static void step_along(editor *e, int forward)
{
    const bf_slot *slot = input_beside(e->form, e->slot, forward);

    if (forward ? e->offset + 1 < e->length : e->offset > 0)
        e->offset = forward ? e->offset + 1 : e->offset - 1;
    else
        enter(e, slot, forward ? 0 : slot->field->length - 1);
}

static void go_home(editor *e)
{
    const bf_form *form = e->form;

    if (e->offset > 0)
        e->offset = 0;
    else
        enter(e, input_beside(form, &form->slots[form->slot_count - 1], 1), 0);
}
`;

const KEYS = String.raw`
static void backspace(editor *e)
{
    if (e->filled != NULL)
        enter(e, e->filled, e->filled->field->length);
    if (e->offset == 0) {
        refuse(e, NULL);
        return;
    }
    e->offset--;
    delete_character(e);
}

static void edit(editor *e, int action)
{
    e->notice = NULL;
    e->news = NO_NEWS;
    if (e->slot == NULL) {
        refuse(e, NULL);
        return;
    }
    switch (action) {
    case BF_EDIT_NEXT:
    case BF_EDIT_PREVIOUS:
        enter(e, input_beside(e->form, e->slot, action == BF_EDIT_NEXT), 0);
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
        e->offset = bf_trimmed(e->cells, e->length);
        break;
    case BF_EDIT_BACKSPACE:
        backspace(e);
        break;
    case BF_EDIT_DELETE:
        delete_character(e);
        break;
    case BF_EDIT_ERASE:
        erase_from(e, e->offset);
        break;
    }
    e->filled = NULL;
}

static void auto_tab(editor *e)
{
    const bf_slot *slot = e->slot, *next = input_beside(e->form, slot, 1);

    e->filled = NULL;
    if (e->offset == e->length && !(slot->field->flags & BF_NO_AUTO_TAB) && next != slot) {
        enter(e, next, 0);
        e->filled = slot;
    }
}

static void type(editor *e, int character)
{
    e->notice = NULL;
    e->news = NO_NEWS;
    if (e->slot == NULL)
        refuse(e, NULL);
    else if (!bf_carries((unsigned long)character))
        refuse(e, "That character cannot be used here");
    else if (!bf_accepts(e->slot->field, (bf_cell)character))
        refuse(e, e->slot->field->if_not_allowed);
    else if (!put_character(e, bf_shifted(e->slot->field, (bf_cell)character)))
        refuse(e, e->slot->field->if_too_long);
    else
        auto_tab(e);
}

static const char *help(const editor *e)
{
    return e->slot != NULL ? e->slot->field->help : NULL;
}

static void press_unused(editor *e, int key)
{
    if (key == BF_KEY_ENTER) {
        edit(e, BF_EDIT_NEXT);
        return;
    }
    snprintf(e->unused_key, sizeof e->unused_key, "${unusedKeyMessage("%s")}", bf_key_name(key));
    refuse(e, help(e) != NULL ? help(e) : e->unused_key);
    e->shown = NULL;
}

static void obey(editor *e, bf_stroke stroke)
{
    if (stroke.kind == BF_STROKE_TEXT) {
        type(e, stroke.value);
    } else if (stroke.kind == BF_STROKE_KEY) {
        press_unused(e, stroke.value);
    } else if (stroke.kind == BF_STROKE_UNKNOWN) {
        refuse(e, e->notice);
    } else if (stroke.value == BF_EDIT_INSERT) {
        e->inserting = !e->inserting;
        e->notice = e->inserting ? "Insert mode" : "Replace mode";
    } else if (stroke.value != BF_EDIT_IGNORE) {
        edit(e, stroke.value);
    }
}

/* The one message line has the editor's notice, or else a field's help, or else the message. */
static const char *message_of(const editor *e)
{
    const char *message = e->terminal->message;
    int helps = help(e) != NULL && (e->moved_on || (message[0] == '\0' && e->form->legend == NULL));

    if (e->notice != NULL)
        return e->notice;
    if (e->form->message_covers && e->news != (helps ? NEW_HELP : NEW_MESSAGE))
        return "";
    return helps ? help(e) : message;
}

static int refresh(editor *e)
{
    const char *text = message_of(e);

    if (text != e->shown && text[0] == '\0' && e->form->message_covers)
        bf_put_values(e->terminal, e->form, e->screen); /* the last text may have covered some */
    if (text != e->shown)
        bf_put_message(e->terminal, e->form, text);
    e->shown = text;
    if (e->slot != NULL)
        bf_put_move(e->terminal, e->form, cell_at(e, e->offset));
    return bf_flush(e->terminal);
}

int bf_edit(bf_terminal *terminal, const bf_form *form, bf_cell *screen)
{
    editor e = {.terminal = terminal, .form = form, .screen = screen, .shown = terminal->message};
    bf_stroke stroke;
    int status;

    if (terminal->cursor < form->slot_count)
        enter(&e, &form->slots[terminal->cursor], 0);
    while ((status = refresh(&e)) == BF_OK &&
           (status = bf_get_stroke(terminal, form->keyboard, &stroke)) == BF_OK) {
        if (stroke.kind == BF_STROKE_EDIT && stroke.value == BF_EDIT_REDRAW)
            return BF_REDRAW;
        if (stroke.kind == BF_STROKE_KEY && bf_find_key(form, stroke.value) != NULL) {
            finish(&e);
            return refresh(&e) == BF_OK ? stroke.value : terminal->status;
        }
        obey(&e, stroke);
    }
    return status;
}
`;

export const EDITOR_SOURCE: string = FIELD + NAVIGATION + KEYS;
