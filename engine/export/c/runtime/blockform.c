/* Paint, wait, read, validate, ask again. */

#include "blockform.h"

#include <stdio.h>
#include <string.h>

#include "bf_form.h"

enum { NO_SLOT = BF_MAX_SLOTS, MESSAGE_SIZE = BF_TEXT_SIZE(BF_MAX_TEXT) };

/* Values */

/* One value of a record, whether or not its page shows. */
typedef struct {
    const bf_field *field;
    size_t index; /* the copy of a repeated field, or the row of a table */
    size_t offset;
} value;

/* Steps to a form's next value, or to its first if the field is NULL. Returns 0 after the last. */
static int next_value(const bf_form *form, value *v)
{
    size_t i = v->field == NULL ? 0 : (size_t)(v->field - form->fields);
    size_t index = v->field == NULL ? 0 : v->index + 1;

    for (; i < form->field_count; i++, index = 0) {
        v->field = &form->fields[i];
        v->index = index < v->field->first ? v->field->first : index;
        v->offset = bf_offset_of(v->field, v->index);
        if (v->index < bf_end_of_values(v->field))
            return 1;
    }
    return 0;
}

/* Returns 0 if it is no member of the record. */
static int find_value(const bf_form *form, const char *record, const char *member, value *v)
{
    for (v->field = NULL; member != NULL && next_value(form, v);)
        if (record + v->offset == member)
            return 1;
    return 0;
}

/* Styles */

static void start_call(bf_styles *styles, const bf_form *form)
{
    if (styles->are_spent || styles->form != form)
        styles->count = 0;
    styles->form = form;
    styles->are_spent = 1;
}

/* Highlighting a faulty password must not put it on show. */
static unsigned changed(unsigned style, unsigned change)
{
    if (change & (BF_VIDEO_BITS | BF_PLAIN))
        style = (style & (BF_INVISIBLE | ~(unsigned)BF_VIDEO_BITS)) | (change & BF_VIDEO_BITS);
    if (change & BF_COLOR_BITS)
        style = (style & ~(unsigned)BF_COLOR_BITS) | (change & BF_COLOR_BITS);
    if (change & (BF_PROTECTED | BF_UNPROTECTED))
        style = (style & ~(unsigned)BF_PROTECTED) | (change & BF_PROTECTED);
    return style;
}

/* With NULL for the styles, it is the form's own. */
static unsigned style_of(const bf_styles *styles, const bf_field *field, size_t offset)
{
    size_t i;

    for (i = 0; styles != NULL && i < styles->count; i++)
        if (styles->given[i].offset == offset)
            return styles->given[i].style;
    return field->style;
}

static int takes_input(const bf_styles *styles, const value *v)
{
    return !(style_of(styles, v->field, v->offset) & BF_PROTECTED);
}

static int can_have(const bf_form *form, const bf_field *field, unsigned style)
{
    const bf_protocol *protocol = form->protocol;
    int would_show = (style & (BF_INVISIBLE | BF_PROTECTED)) == BF_INVISIBLE &&
                     protocol->reply != NULL && !protocol->hides_inputs;
    size_t i;

    for (i = 0; i < form->field_count; i++)
        if (form->fields[i].offset == field->offset && form->fields[i].script->is_fixed)
            return style == field->style;
    if ((field->flags & BF_SHOWS_MESSAGES) && !(style & BF_PROTECTED))
        return 0;
    return !would_show && (style & BF_COLOR_BITS) <= BF_WHITE;
}

int bf_restyle(bf_terminal *terminal, const bf_form *form, const void *record, const char *field,
               unsigned style)
{
    bf_styles *styles = &terminal->styles;
    size_t i = 0;
    value v;

    start_call(styles, form);
    styles->are_spent = 0;
    if (!find_value(form, (const char *)record, field, &v))
        return 0;
    style = changed(style_of(styles, v.field, v.offset), style);
    if (!can_have(form, v.field, style))
        return 0;
    while (i < styles->count && styles->given[i].offset != v.offset)
        i++;
    styles->given[i].offset = v.offset;
    styles->given[i].style = style;
    styles->count += i == styles->count;
    return 1;
}

/* Tables */

static size_t row_count(const bf_table *table, const char *record)
{
    size_t count;

    memcpy(&count, record + table->count_offset, sizeof count);
    return count < table->max ? count : table->max;
}

/* A row past the table's count holds nothing, whatever the record has there. */
static int is_spare(const bf_field *field, size_t index, const char *record)
{
    return field->table != NULL && index >= row_count(field->table, record);
}

static int is_column(const bf_field *field, const bf_table *table)
{
    return field->table == table && bf_end_of_values(field) > 0;
}

static int is_in_use(const bf_form *form, const bf_table *table, size_t row, const char *record)
{
    const bf_field *field;

    for (field = form->fields; field < form->fields + form->field_count; field++)
        if (is_column(field, table) &&
            bf_is_entered(field, row, record + bf_offset_of(field, row)))
            return 1;
    return 0;
}

static void count_rows(const bf_form *form, const bf_table *table, char *record)
{
    size_t count = table->max;

    while (count > 0 && !is_in_use(form, table, count - 1, record))
        count--;
    memcpy(record + table->count_offset, &count, sizeof count);
}

static size_t *first_row(bf_sheet *sheet, const bf_table *table)
{
    return &sheet->first_rows[table - sheet->form->tables];
}

static void describe_page(bf_sheet *sheet, const bf_table *table, const char *record, char *text)
{
    size_t end = *first_row(sheet, table) + table->rows;
    char number[sizeof "4294967295"];

    sprintf(number, "%u", (unsigned)(end / table->rows));
    sprintf(text, row_count(table, record) > end ? BF_SAY_PAGE_AND_MORE : BF_SAY_PAGE, number);
}

/* Between the record and the sheet */

static void load_slot(bf_sheet *sheet, bf_slot *slot, const bf_styles *styles, const char *record)
{
    const bf_field *field = slot->field;
    size_t index = slot->copy + (field->table != NULL ? *first_row(sheet, field->table) : 0);
    char page[MESSAGE_SIZE] = "";

    slot->offset = bf_offset_of(field, index);
    slot->style = style_of(styles, field, slot->offset);
    if (slot->offset != BF_NO_VALUE) {
        const char *member =
            is_spare(field, index, record) ? bf_initial_of(field, index) : record + slot->offset;

        bf_load(field, member, bf_cells_of(sheet, slot));
        return;
    }
    if (field->offset == BF_NO_VALUE)
        describe_page(sheet, field->table, record, page);
    else /* it is past the end of its table */
        slot->style = changed(slot->style, BF_PLAIN | BF_PROTECTED);
    slot->was_typed = 0;
    bf_write_in(sheet, slot, page);
}

static void load(bf_sheet *sheet, const bf_styles *styles, const char *record)
{
    size_t i;

    for (i = 0; i < sheet->slot_count; i++)
        load_slot(sheet, &sheet->slots[i], styles, record);
}

static void store(bf_sheet *sheet, char *record)
{
    const bf_form *form = sheet->form;
    bf_slot *slot;
    size_t i;
    value v;

    for (v.field = NULL; next_value(form, &v);)
        if (is_spare(v.field, v.index, record))
            strcpy(record + v.offset, bf_initial_of(v.field, v.index));
    for (slot = sheet->slots; slot < sheet->slots + sheet->slot_count; slot++) {
        if (!bf_is_input(slot))
            slot->was_typed = 0;
        else if (bf_store(slot->field, bf_cells_of(sheet, slot), record + slot->offset))
            slot->was_typed = 1;
    }
    for (i = 0; i < form->table_count; i++)
        count_rows(form, &form->tables[i], record);
}

static void settle(const bf_form *form, const bf_styles *styles, char *record)
{
    value v;

    for (v.field = NULL; next_value(form, &v);)
        if (takes_input(styles, &v))
            bf_settle(v.field, record + v.offset);
}

/* Rules */

/* The cell that a value is checked in the order of. A table's rows stand where it starts. */
static size_t place_of(const bf_form *form, const value *v)
{
    const bf_field *field = v->field;

    if (field->table != NULL)
        return field->table->row * form->columns + field->table->column;
    return (field->row + (v->index - field->first) * field->step) * form->columns + field->column;
}

static int comes_before(const bf_form *form, const value *a, const value *b)
{
    size_t here = place_of(form, a), there = place_of(form, b);

    return here != there ? here < there : a->index < b->index;
}

/* The message for the first value that breaks a rule, or NULL. Only rows in use are checked. */
static const char *find_fault(const bf_form *form, const bf_styles *styles, const char *record,
                              value *fault)
{
    const char *first = NULL, *message;
    value v;

    for (v.field = NULL; next_value(form, &v);) {
        const bf_table *table = v.field->table;

        if (!takes_input(styles, &v) || is_spare(v.field, v.index, record) ||
            (first != NULL && !comes_before(form, &v, fault)))
            continue;
        message = bf_complaint(v.field, record + v.offset);
        if (message != NULL && (table == NULL || is_in_use(form, table, v.index, record))) {
            first = message;
            *fault = v;
        }
    }
    return first;
}

int bf_validate(const bf_form *form, const void *record, bf_notice *fault)
{
    value v = {NULL, 0, 0};
    const char *message = find_fault(form, NULL, (const char *)record, &v);

    if (message != NULL && fault != NULL) {
        fault->message = message;
        fault->field = (const char *)record + v.offset;
    }
    return message == NULL;
}

/* Showing */

static void set_mode(bf_terminal *terminal, const bf_mode *mode)
{
    if (terminal->mode != NULL && terminal->mode != mode)
        bf_put_script(terminal, terminal->mode->leave);
    if (mode != NULL && (terminal->mode != mode || terminal->in_doubt))
        bf_put_script(terminal, mode->enter);
    terminal->mode = mode;
    terminal->in_doubt = 0;
}

static void paint(bf_terminal *terminal)
{
    bf_sheet *sheet = &terminal->sheet;
    size_t i;

    set_mode(terminal, sheet->form->protocol->mode);
    bf_put_script(terminal, sheet->form->paint);
    for (i = 0; i < sheet->slot_count; i++)
        sheet->slots[i].told = BF_UNTOLD;
    terminal->is_painted = 1;
}

/* Turns to a value's page, and puts the cursor there unless it is protected. */
static void point_to(bf_terminal *terminal, const value *v)
{
    bf_sheet *sheet = &terminal->sheet;
    const bf_table *table = v->field->table;
    size_t copy = table != NULL ? v->index % table->rows : v->index, i;

    if (table != NULL)
        *first_row(sheet, table) = v->index - copy;
    for (i = 0; i < sheet->slot_count && takes_input(&terminal->styles, v); i++)
        if (sheet->slots[i].field->offset == v->field->offset && sheet->slots[i].copy == copy)
            terminal->cursor = i;
}

static int has_page_field(const bf_form *form, const bf_table *table)
{
    size_t i;

    for (i = 0; i < form->field_count; i++)
        if (form->fields[i].table == table && form->fields[i].offset == BF_NO_VALUE)
            return 1;
    return 0;
}

/* The message line when there is no message: what has no other place on this form and terminal. */
static void standing_status(bf_sheet *sheet, const char *record, char *status)
{
    const bf_form *form = sheet->form;
    const bf_table *table;
    bf_text text;
    size_t i;

    bf_clear(&text);
    for (i = 0; i < form->table_count; i++) {
        table = &form->tables[i];
        if (table->max == table->rows || has_page_field(form, table))
            continue;
        describe_page(sheet, table, record, status);
        bf_append(&text, status);
        bf_append(&text, "  ");
    }
    bf_append(&text, form->message_line->legend);
    bf_trim(&text);
    bf_to_text(text.at, text.length, status);
}

/* Shows the record and a message, which may be NULL. A cursor in no input goes to the first. */
static void show(bf_terminal *terminal, const char *record, const char *message)
{
    bf_sheet *sheet = &terminal->sheet;
    const bf_slot *message_slot = bf_message_slot(sheet);
    char status[MESSAGE_SIZE];
    bf_text text;
    size_t *cursor = &terminal->cursor;

    load(sheet, &terminal->styles, record);
    if (*cursor >= sheet->slot_count || !bf_is_input(&sheet->slots[*cursor]))
        for (*cursor = 0; *cursor < sheet->slot_count && !bf_is_input(&sheet->slots[*cursor]);)
            ++*cursor;
    if (terminal->is_marked)
        sheet->slots[*cursor].style ^= BF_REVERSE;

    standing_status(sheet, record, status);
    bf_set(&text, message != NULL ? message : "");
    if (text.length == 0 && message_slot == NULL)
        bf_set(&text, status);
    if (text.length == 0 && message_slot != NULL)
        bf_set(&text, record + message_slot->offset);
    bf_to_text(text.at, text.length, terminal->message);
    if (message_slot != NULL && message != NULL && message[0] != '\0')
        bf_write_in(sheet, message_slot, message);

    if (!terminal->is_painted)
        paint(terminal);
    bf_put_values(terminal);
    bf_put_message(terminal, message_slot != NULL ? status : terminal->message);
    if (*cursor < sheet->slot_count)
        bf_put_template(terminal, sheet->form->protocol->focus, &sheet->slots[*cursor]);
}

/* Begins an ask or a paint. The sheet still holds the last entry if it is of the same form. */
static void begin(bf_terminal *terminal, const bf_form *form, const char *record,
                  const bf_notice *notice)
{
    value v;

    start_call(&terminal->styles, form);
    if (terminal->sheet.form != form) {
        bf_start_sheet(&terminal->sheet, form);
        terminal->is_painted = 0;
    }
    memset(terminal->sheet.first_rows, 0, sizeof terminal->sheet.first_rows);
    terminal->cursor = NO_SLOT;
    terminal->is_marked = 0;
    if (notice != NULL && find_value(form, record, notice->field, &v))
        point_to(terminal, &v);
}

int bf_paint(bf_terminal *terminal, const bf_form *form, const void *record,
             const bf_notice *notice)
{
    begin(terminal, form, (const char *)record, notice);
    terminal->is_painted = 0;
    show(terminal, (const char *)record, notice != NULL ? notice->message : NULL);
    return bf_flush(terminal);
}

/* Reading */

/* Keys struck ahead were meant for the next form, and not for this one again. */
static void drop_type_ahead(bf_terminal *terminal)
{
#if BF_HAS_EDITOR
    if (terminal->sheet.form->protocol->editing != NULL)
        bf_drop_burst(terminal);
#else
    (void)terminal;
#endif
}

/* The table that has the cursor, or else the first, of those with several pages. */
static const bf_table *table_to_turn(const bf_terminal *terminal)
{
    const bf_sheet *sheet = &terminal->sheet;
    const bf_table *table = NULL;

    if (terminal->cursor < sheet->slot_count)
        table = sheet->slots[terminal->cursor].field->table;
    if (table == NULL || table->max == table->rows)
        for (table = sheet->form->tables; table->max == table->rows;)
            table++;
    return table;
}

/* Returns what to tell the operator if there is no such page, or else NULL. */
static const char *turn_page(bf_terminal *terminal, const char *record, int forward)
{
    const bf_form *form = terminal->sheet.form;
    const bf_table *table = table_to_turn(terminal);
    size_t *first = first_row(&terminal->sheet, table);
    size_t row = forward ? *first + table->rows : *first - table->rows;
    value v;

    if (!forward && *first == 0)
        return BF_SAY_FIRST_PAGE;
    for (v.field = NULL; next_value(form, &v);) {
        if (v.field->table == table && v.index == row && takes_input(&terminal->styles, &v)) {
            point_to(terminal, &v);
            return NULL;
        }
    }
    if (forward && row >= row_count(table, record))
        return BF_SAY_LAST_PAGE;
    *first = row;
    return NULL;
}

/* Gives the operator the sheet until a key that is not for paging. Returns that, or a status. */
static int take_entry(bf_terminal *terminal, char *record)
{
    const bf_form *form = terminal->sheet.form;

    for (;;) {
        const bf_form_key *used;
        const char *refusal;
        int key;

        bf_put_script(terminal, form->protocol->unlock);
        key = form->protocol->input(terminal);
        terminal->is_marked = 0;
        if (key >= 0 || key == BF_REDRAW)
            store(&terminal->sheet, record);
        if (key < 0) {
            terminal->is_painted = 0;
            terminal->in_doubt = 1;
        }
        if ((used = bf_find_key(form, key)) == NULL)
            return key;
        if (used->ending != BF_TURNS_PAGE)
            return used->key;
        if ((refusal = turn_page(terminal, record, used->key == BF_KEY_PAGEDOWN)) != NULL)
            drop_type_ahead(terminal);
        show(terminal, record, refusal);
    }
}

int bf_read(bf_terminal *terminal, const bf_form *form, void *record)
{
    int key;

    if (terminal->sheet.form != form || !terminal->is_painted)
        return BF_REDRAW;
    key = take_entry(terminal, (char *)record);
    settle(form, &terminal->styles, (char *)record);
    return key;
}

#if BF_HAS_BLOCKS
int bf_decode(const bf_form *form, const char *reply, size_t length, void *record)
{
    bf_sheet sheet;

    bf_start_sheet(&sheet, form);
    load(&sheet, NULL, (const char *)record);
    if (form->protocol->reply == NULL || bf_decode_block(&sheet, reply, length) != BF_OK)
        return BF_GARBLED;
    store(&sheet, (char *)record);
    settle(form, NULL, (char *)record);
    return BF_OK;
}
#endif

/* Asking */

/*
 * Typing over a refused password would leave the end of it, unseen, in the next try. And a block
 * terminal cannot replace a value at the next scan, so that must find its field empty.
 */
static void empty_if_spoilt(const bf_form *form, const bf_field *field, unsigned style,
                            char *member)
{
    if ((style & BF_INVISIBLE) || ((field->flags & BF_SCANNED) && form->protocol->reply != NULL))
        member[0] = '\0';
}

/* A message about what the operator has just typed, which the record still holds, refuses it. */
static void heed_refusal(bf_terminal *terminal, char *record, const bf_notice *notice)
{
    bf_sheet *sheet = &terminal->sheet;
    int has_message = notice != NULL && notice->message != NULL && notice->message[0] != '\0';
    bf_cell shown[BF_MAX_TEXT];
    bf_slot *slot;

    for (slot = sheet->slots; slot < sheet->slots + sheet->slot_count; slot++) {
        const bf_field *field = slot->field;
        bf_cell *typed = bf_cells_of(sheet, slot);

        if (!slot->was_typed)
            continue;
        bf_tidy(field, typed);
        bf_load(field, record + slot->offset, shown);
        slot->was_typed = record[slot->offset] != '\0' &&
                          memcmp(shown, typed, field->length * sizeof *shown) == 0;
        if (!slot->was_typed || !has_message)
            continue;
        if (notice->field == record + slot->offset)
            drop_type_ahead(terminal);
        if (notice->field == record + slot->offset ||
            (notice->field == NULL && (slot->style & BF_INVISIBLE)))
            empty_if_spoilt(sheet->form, field, slot->style, record + slot->offset);
    }
}

/* Returns the message of the first rule that is broken, with the cursor on its field; or NULL. */
static const char *refuse_fault(bf_terminal *terminal, char *record)
{
    const bf_form *form = terminal->sheet.form;
    value v = {NULL, 0, 0};
    const char *message = find_fault(form, &terminal->styles, record, &v);

    if (message == NULL)
        return NULL;
    /* No operator could mend what the screen cut, so after this warning what shows will stand. */
    bf_take_as_shown(v.field, record + v.offset);
    empty_if_spoilt(form, v.field, style_of(&terminal->styles, v.field, v.offset),
                    record + v.offset);
    point_to(terminal, &v);
    terminal->is_marked = 1;
    return message;
}

/* A key that the form does not use asks for help. The text needs room for two messages. */
static const char *explain_key(const bf_terminal *terminal, int key, char *text)
{
    const bf_sheet *sheet = &terminal->sheet;
    const bf_trait *help = NULL;

    if (terminal->cursor < sheet->slot_count)
        help = bf_find_trait(sheet->slots[terminal->cursor].field, BF_IS_HELP);
    if (help != NULL)
        return help->message;
    sprintf(text, BF_SAY_UNUSED_KEY ". %s", bf_key_name(key), sheet->form->message_line->key_hint);
    return text;
}

int bf_ask(bf_terminal *terminal, const bf_form *form, void *record, const bf_notice *notice)
{
    const char *message = notice != NULL ? notice->message : NULL;
    char *members = (char *)record, text[2 * MESSAGE_SIZE];
    int key;

    begin(terminal, form, members, notice);
    heed_refusal(terminal, members, notice);
    for (;;) {
        const bf_form_key *used;

        show(terminal, members, message);
        key = take_entry(terminal, members);
        used = bf_find_key(form, key);
        if (key == BF_DROPPED || (used != NULL && used->ending == BF_UNCHECKED))
            break;
        if (used != NULL && (message = refuse_fault(terminal, members)) == NULL)
            break;
        if (key == BF_REDRAW)
            continue;
        if (used == NULL)
            message = key >= 0 ? explain_key(terminal, key, text) : BF_SAY_GARBLED;
        drop_type_ahead(terminal);
    }
    settle(form, &terminal->styles, members);
    return key;
}

const char *bf_unmarked(const char *member)
{
    return member[0] == BF_AS_TYPED ? member + 1 : member;
}

void bf_open(bf_terminal *terminal, bf_line *line)
{
    memset(terminal, 0, sizeof *terminal);
    terminal->line = line;
}

void bf_close(bf_terminal *terminal)
{
    set_mode(terminal, NULL);
    bf_flush(terminal);
    terminal->line->close(terminal->line);
    terminal->is_painted = 0;
    terminal->status = BF_DROPPED;
}
