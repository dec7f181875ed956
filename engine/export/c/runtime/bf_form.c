/* The ways to send what a form's tables describe. */

#include "bf_form.h"

#include <stdio.h>
#include <string.h>

size_t bf_end_of_values(const bf_field *field)
{
    if (field->table == NULL)
        return field->first + field->copies;
    return field->first == 0 && field->offset != BF_NO_VALUE ? field->table->max : 0;
}

size_t bf_offset_of(const bf_field *field, size_t index)
{
    const bf_table *table = field->table;

    if (table == NULL)
        return field->offset + index * field->size;
    return field->offset != BF_NO_VALUE && index < table->max
               ? field->offset + index * table->row_size
               : BF_NO_VALUE;
}

const bf_form_key *bf_find_key(const bf_form *form, int key)
{
    size_t i;

    for (i = 0; i < form->key_count; i++)
        if (form->keys[i].key == key)
            return &form->keys[i];
    if (key == BF_KEY_F7 || key == BF_KEY_F8)
        return bf_find_key(form, key == BF_KEY_F7 ? BF_KEY_PAGEUP : BF_KEY_PAGEDOWN);
    return NULL;
}

static void add_slot(bf_sheet *sheet, const bf_field *field, size_t copy)
{
    size_t cell = (field->row - 1 + copy * field->step) * sheet->form->columns + field->column - 1;
    bf_slot *slot = &sheet->slots[sheet->slot_count++];

    for (; slot > sheet->slots && slot[-1].cell > cell; slot--)
        *slot = slot[-1];
    slot->field = field;
    slot->copy = field->first + copy;
    slot->cell = cell;
    slot->offset = BF_NO_VALUE;
    slot->style = field->style;
    slot->told = BF_UNTOLD;
    slot->was_typed = 0;
}

void bf_start_sheet(bf_sheet *sheet, const bf_form *form)
{
    size_t i, copy;

    sheet->form = form;
    sheet->slot_count = 0;
    memset(sheet->first_rows, 0, sizeof sheet->first_rows);
    for (i = 0; i < form->field_count; i++)
        for (copy = 0; copy < form->fields[i].copies; copy++)
            add_slot(sheet, &form->fields[i], copy);
}

bf_cell *bf_cells_of(bf_sheet *sheet, const bf_slot *slot)
{
    return sheet->screen + slot->cell;
}

int bf_is_input(const bf_slot *slot)
{
    return !(slot->style & BF_PROTECTED);
}

const bf_slot *bf_message_slot(const bf_sheet *sheet)
{
    size_t i;

    for (i = 0; i < sheet->slot_count; i++)
        if (sheet->slots[i].field->flags & BF_SHOWS_MESSAGES)
            return &sheet->slots[i];
    return NULL;
}

void bf_write_in(bf_sheet *sheet, const bf_slot *slot, const char *text)
{
    bf_cell *cells = bf_cells_of(sheet, slot);
    size_t count = bf_to_cells(text, strlen(text), cells, slot->field->length);

    while (count < slot->field->length)
        cells[count++] = ' ';
}

/* The terminal's page may be wider than the form. */
static size_t write_coordinates(const bf_form *form, const bf_slot *slot, int gap, char *command)
{
    const bf_gaps *gaps = form->protocol->gaps;
    size_t cell = slot->cell / form->columns * gaps->columns + slot->cell % form->columns;
    unsigned row, column;

    if (gap == (unsigned char)*BF_CELL_BEFORE)
        cell--;
    if (gap == (unsigned char)*BF_CELL_AFTER)
        cell += slot->field->length;
    row = (unsigned)(cell / gaps->columns + 1);
    column = (unsigned)(cell % gaps->columns + 1);
    if (gaps->between != NULL)
        return (size_t)sprintf(command, "%u%s%u", row, gaps->between, column);
    return (size_t)sprintf(command, "%c%c", (int)row + gaps->bias, (int)column + gaps->bias);
}

static size_t write_look(const bf_look_gap *gap, unsigned style, char *command)
{
    size_t choice =
        gap->is_by_color ? (style & BF_COLOR_BITS) >> BF_COLOR_SHIFT : style & BF_VIDEO_BITS;

    return strlen(strcpy(command, gap->choices[choice]));
}

size_t bf_fill_gaps(const bf_form *form, bf_bytes gapped, const bf_slot *slot, char *command)
{
    const bf_look_gap *looks = form->protocol->gaps->looks;
    size_t length = 0, i;

    for (i = 0; i < gapped.length; i++) {
        int byte = (unsigned char)gapped.bytes[i];

        if (byte < BF_FIRST_GAP || byte > BF_LAST_GAP)
            command[length++] = (char)byte;
        else if (byte < BF_FIRST_LOOK_GAP)
            length += write_coordinates(form, slot, byte, command + length);
        else
            length += write_look(&looks[byte - BF_FIRST_LOOK_GAP], slot->style, command + length);
    }
    return length;
}

void bf_put_script(bf_terminal *terminal, const bf_piece *script)
{
    for (; script != NULL && script->text.bytes != NULL; script++) {
        if (script->alone)
            bf_flush(terminal);
        bf_put(terminal, script->text.bytes, script->text.length);
        if (script->alone)
            bf_flush(terminal);
        if (script->pause > 0)
            bf_pause(terminal, script->pause);
    }
}

void bf_put_template(bf_terminal *terminal, const bf_piece *pieces, const bf_slot *slot)
{
    char command[BF_MAX_COMMAND];

    for (; pieces != NULL && pieces->text.bytes != NULL; pieces++)
        bf_put(terminal, command, bf_fill_gaps(terminal->sheet.form, pieces->text, slot, command));
}

void bf_put_move(bf_terminal *terminal, size_t cell)
{
    bf_slot place = terminal->sheet.slots[0];

    place.cell = cell;
    bf_put_template(terminal, terminal->sheet.form->protocol->focus, &place);
}

void bf_put_slot(bf_terminal *terminal, const bf_slot *slot, size_t from, size_t to)
{
    static const bf_cell space = ' ';
    const bf_form *form = terminal->sheet.form;
    const bf_protocol *protocol = form->protocol;
    const bf_cell *cells = bf_cells_of(&terminal->sheet, slot);
    int can_hide = bf_is_input(slot) ? protocol->hides_inputs : protocol->hides_protected;
    int is_withheld = (slot->style & BF_INVISIBLE) && !can_hide;
    bf_slot part = *slot;
    size_t at;

    part.cell += from;
    bf_put_template(terminal, protocol->before_value, &part);
    for (at = from; at < to; at++) {
        /* A window may be wider than the form, so its wrapping is not relied on. */
        if (protocol->editing != NULL && at > from && (slot->cell + at) % form->columns == 0)
            bf_put_move(terminal, slot->cell + at);
        bf_put_cells(terminal, is_withheld ? &space : &cells[at], 1);
    }
}

void bf_put_values(bf_terminal *terminal)
{
    bf_sheet *sheet = &terminal->sheet;
    bf_slot *slot, *end = sheet->slots + sheet->slot_count;

    bf_put_script(terminal, sheet->form->protocol->before_values);
    for (slot = sheet->slots; slot < end; slot++) {
        const bf_script *script = slot->field->script;

        if (slot->told != slot->style)
            bf_put_template(terminal, bf_is_input(slot) ? script->as_input : script->as_protected,
                            slot);
        slot->told = slot->style;
    }
    for (slot = sheet->slots; slot < end; slot++)
        bf_put_slot(terminal, slot, 0, slot->field->length);
    bf_put_script(terminal, sheet->form->protocol->after_values);
}

void bf_put_message(bf_terminal *terminal, const char *message)
{
    const bf_message_line *line = terminal->sheet.form->message_line;
    bf_text text;

    bf_set(&text, message);
    if (text.length == 0 && line->clear != NULL) {
        bf_put_script(terminal, line->clear);
        return;
    }
    /* The end of a block would end the message. */
    bf_reserve(terminal, BF_FRAMED ? line->width + BF_MAX_COMMAND : 0);
    bf_put_script(terminal, line->before);
    bf_put_cells(terminal, text.at, text.length < line->width ? text.length : line->width);
    bf_put_script(terminal, line->after);
}
