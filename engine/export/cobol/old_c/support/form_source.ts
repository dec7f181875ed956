/** `bf_form.c`: the ways to send what a form's tables describe. */
import type { Plan } from "../../../plan.ts";

const CELLS = String.raw`
#include "bf_form.h"

#include <stdio.h>
#include <string.h>

bf_cell *bf_cells_of(const bf_form *form, const bf_slot *slot, bf_cell *screen)
{
    return screen + (slot->row - 1) * form->columns + (slot->column - 1);
}

size_t bf_trimmed(const bf_cell *cells, size_t count)
{
    while (count > 0 && cells[count - 1] == ' ')
        count--;
    return count;
}

void bf_justify(bf_cell *cells, size_t count)
{
    size_t used = bf_trimmed(cells, count), gap = count - used;

    memmove(cells + gap, cells, used * sizeof *cells);
    while (gap > 0)
        cells[--gap] = ' ';
}

bf_cell bf_shifted(const bf_field *field, bf_cell character)
{
    int shifts = (field->flags & BF_UPSHIFT) && character >= 'a' && character <= 'z';

    return shifts ? (bf_cell)(character - 'a' + 'A') : character;
}

void bf_lay_out(const bf_field *field, bf_cell *cells, size_t count)
{
    size_t i;

    for (i = 0; i < field->length; i++)
        cells[i] = i < count ? bf_shifted(field, cells[i]) : ' ';
    if (field->flags & BF_RIGHT_JUSTIFIED)
        bf_justify(cells, field->length);
}

int bf_accepts(const bf_field *field, bf_cell character)
{
    char text[BF_TEXT_SIZE(1)];

    character = bf_shifted(field, character);
    bf_to_text(&character, 1, text);
    return field->allowed == NULL || strstr(field->allowed, text) != NULL;
}

const bf_form_key *bf_find_key(const bf_form *form, int key)
{
    size_t i;

    for (i = 0; i < form->key_count; i++)
        if (form->keys[i].key == key)
            return &form->keys[i];
    return NULL;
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
`;

const SLOT_IN_ONE_RUN = String.raw`
void bf_put_slot(bf_terminal *terminal, const bf_form *form, const bf_slot *slot, bf_cell *screen,
                 size_t from, size_t to)
{
    static const bf_cell space = ' ';
    const bf_cell *cells = bf_cells_of(form, slot, screen);

    bf_put_script(terminal, slot->before);
    for (; from < to; from++)
        bf_put_cells(terminal, slot->field->flags & BF_WITHHELD ? &space : &cells[from], 1);
    bf_put_script(terminal, slot->after);
}
`;

const SLOT_BY_ROWS = String.raw`
static void put_number(bf_terminal *terminal, bf_bytes before, size_t number)
{
    char digits[12];

    bf_put(terminal, before.bytes, before.length);
    bf_put(terminal, digits, (size_t)snprintf(digits, sizeof digits, "%u", (unsigned)number));
}

void bf_put_move(bf_terminal *terminal, const bf_form *form, size_t cell)
{
    const bf_keyboard *keyboard = form->keyboard;

    put_number(terminal, keyboard->before_row, cell / form->columns + 1);
    put_number(terminal, keyboard->before_column, cell % form->columns + 1);
    bf_put(terminal, keyboard->after_column.bytes, keyboard->after_column.length);
}

void bf_put_slot(bf_terminal *terminal, const bf_form *form, const bf_slot *slot, bf_cell *screen,
                 size_t from, size_t to)
{
    static const bf_cell space = ' ';
    size_t start = (size_t)(bf_cells_of(form, slot, screen) - screen), at;

    bf_put_script(terminal, slot->before);
    for (at = from; at < to; at++) {
        /* The window may be wider than the form, so its wrapping is not relied on. */
        if (at > 0 && (at == from || (start + at) % form->columns == 0) &&
            form->keyboard->input == bf_edit)
            bf_put_move(terminal, form, start + at);
        bf_put_cells(terminal, slot->field->flags & BF_WITHHELD ? &space : &screen[start + at], 1);
    }
    bf_put_script(terminal, slot->after);
}
`;

const ENTRY = String.raw`
void bf_put_values(bf_terminal *terminal, const bf_form *form, bf_cell *screen)
{
    size_t i;

    bf_put_script(terminal, form->before_values);
    for (i = 0; i < form->slot_count; i++)
        bf_put_slot(terminal, form, &form->slots[i], screen, 0, form->slots[i].field->length);
    bf_put_script(terminal, form->after_values);
}

void bf_put_message(bf_terminal *terminal, const bf_form *form, const char *message)
{
    bf_cell cells[BF_MAX_MESSAGE];
    size_t count;

    if (message[0] == '\0' && form->legend != NULL)
        message = form->legend;
    count = bf_to_cells(message, strlen(message), cells, form->message_width);
    if (count == 0 && form->no_message != NULL) {
        bf_put_script(terminal, form->no_message);
        return;
    }
    bf_put_script(terminal, form->before_message);
    bf_put_cells(terminal, cells, count);
    bf_put_script(terminal, form->after_message);
}

static int is_input(const bf_form *form, size_t index)
{
    return index < form->slot_count && !(form->slots[index].field->flags & BF_PROTECTED);
}

void bf_put_entry(bf_terminal *terminal, const bf_form *form, bf_cell *screen, const char *message,
                  size_t cursor)
{
    bf_put_values(terminal, form, screen);
    bf_put_message(terminal, form, message);
    snprintf(terminal->message, sizeof terminal->message, "%s", message);
    if (!is_input(form, cursor))
        for (cursor = 0; cursor < form->slot_count && !is_input(form, cursor);)
            cursor++;
    if (is_input(form, cursor))
        bf_put_script(terminal, form->slots[cursor].focus);
    terminal->cursor = cursor;
}
`;

export function formSource({ hasEditor }: Plan): string {
  return CELLS + (hasEditor ? SLOT_BY_ROWS : SLOT_IN_ONE_RUN) + ENTRY;
}
