/* Reads a key, and then the fields, from a terminal that edits them itself. */

#include <string.h>

#include "bf_form.h"

/* What is left of a reply. */
typedef struct {
    const bf_reply *grammar;
    const char *at, *end;
} reader;

static int take(reader *rest, bf_bytes text)
{
    if (text.length == 0 || text.length > (size_t)(rest->end - rest->at) ||
        memcmp(rest->at, text.bytes, text.length) != 0)
        return 0;
    rest->at += text.length;
    return 1;
}

static void skip_filler(reader *rest)
{
    const bf_bytes *filler = rest->grammar->filler;

    while (filler != NULL && filler->length > 0)
        filler = take(rest, *filler) ? rest->grammar->filler : filler + 1;
}

static int is_printable(unsigned char byte)
{
    return (byte >= ' ' && byte <= '~') || byte >= 0xA0;
}

/* Takes data up to the next control code into a slot, or drops it for NULL. */
static int take_data(reader *rest, bf_sheet *sheet, const bf_slot *slot)
{
    size_t count = 0;

    for (skip_filler(rest); rest->at < rest->end; skip_filler(rest)) {
        unsigned char byte = (unsigned char)*rest->at;

        if (!is_printable(byte))
            break;
        rest->at++;
        if (slot == NULL)
            continue;
        if (count == slot->field->length || !bf_carries(byte))
            return BF_GARBLED;
        bf_cells_of(sheet, slot)[count++] = byte;
    }
    while (slot != NULL && count < slot->field->length)
        bf_cells_of(sheet, slot)[count++] = ' ';
    return BF_OK;
}

static int take_address(reader *rest, const bf_sheet *sheet, const bf_slot *slot)
{
    char command[BF_MAX_COMMAND];
    bf_bytes address;

    address.bytes = command;
    address.length = bf_fill_gaps(sheet->form, rest->grammar->address, slot, command);
    return bf_is_input(slot) && take(rest, address);
}

static int take_addressed(reader *rest, bf_sheet *sheet)
{
    char seen[BF_MAX_SLOTS] = {0};

    for (skip_filler(rest); rest->at < rest->end;) {
        size_t i = 0;

        while (i < sheet->slot_count && !take_address(rest, sheet, &sheet->slots[i]))
            i++;
        if (i == sheet->slot_count || seen[i] || take_data(rest, sheet, &sheet->slots[i]) != BF_OK)
            return BF_GARBLED;
        seen[i] = 1;
    }
    return BF_OK;
}

static int take_ordered(reader *rest, bf_sheet *sheet)
{
    int is_first = !rest->grammar->drops_first;
    size_t i;

    if (!is_first)
        take_data(rest, sheet, NULL);
    for (i = 0; i < sheet->slot_count; i++) {
        if (!bf_is_input(&sheet->slots[i]))
            continue;
        if (!is_first && !take(rest, rest->grammar->separator))
            return BF_GARBLED;
        if (take_data(rest, sheet, &sheet->slots[i]) != BF_OK)
            return BF_GARBLED;
        is_first = 0;
    }
    skip_filler(rest);
    return rest->at == rest->end ? BF_OK : BF_GARBLED;
}

static int ends_with(const char *bytes, size_t length, bf_bytes end)
{
    if (end.length == 0)
        return 1;
    return length >= end.length && memcmp(bytes + length - end.length, end.bytes, end.length) == 0;
}

int bf_decode_block(bf_sheet *sheet, const char *reply, size_t length)
{
    const bf_reply *grammar = sheet->form->protocol->reply;
    reader rest;

    rest.grammar = grammar;
    rest.at = reply;
    rest.end = reply + length;
    if (grammar->start.length > 0 && !take(&rest, grammar->start))
        return BF_GARBLED;
    if (!ends_with(rest.at, (size_t)(rest.end - rest.at), grammar->end))
        return BF_GARBLED;
    rest.end -= grammar->end.length;
    return (grammar->address.length > 0 ? take_addressed : take_ordered)(&rest, sheet);
}

/* The last few bytes from the line. */
typedef struct {
    char bytes[BF_MAX_KEY];
    size_t length;
} window;

#if BF_FRAMED

/* Leaves the key's report in the window. */
static int get_key(bf_terminal *terminal, window *seen)
{
    const bf_protocol *protocol = terminal->sheet.form->protocol;
    int length = terminal->line->read(terminal->line, seen->bytes, sizeof seen->bytes);
    const bf_code *code;

    if (length < 0)
        return length;
    seen->length = (size_t)length;
    for (code = protocol->keys; code->text.bytes != NULL; code++)
        if (seen->length == code->text.length + protocol->reply->trailer &&
            memcmp(seen->bytes, code->text.bytes, code->text.length) == 0)
            return code->meaning;
    return BF_GARBLED;
}

/* The request's last command goes out in the same call that reads. Returns a length or a status. */
static int get_reply(bf_terminal *terminal, const bf_reply *grammar, char *reply)
{
    const bf_piece *piece;

    for (piece = grammar->request; piece[1].text.bytes != NULL; piece++) {
        bf_put(terminal, piece->text.bytes, piece->text.length);
        if ((piece->pause > 0 ? bf_pause(terminal, piece->pause) : bf_flush(terminal)) != BF_OK)
            return terminal->status;
    }
    memcpy(reply, piece->text.bytes, piece->text.length);
    return terminal->line->write_read(terminal->line, reply, piece->text.length, BF_MAX_REPLY);
}

/* The key's report ends with the cursor's row and column. */
static int get_cursor(bf_terminal *terminal, window *seen, size_t place[2])
{
    int bias = terminal->sheet.form->protocol->gaps->bias;

    place[0] = (size_t)(seen->bytes[seen->length - 2] - bias);
    place[1] = (size_t)(seen->bytes[seen->length - 1] - bias);
    return BF_OK;
}

#else

static int slide(window *seen, bf_terminal *terminal, int timeout)
{
    int byte = bf_get(terminal, timeout);

    if (byte < 0)
        return byte;
    if (seen->length == sizeof seen->bytes)
        memmove(seen->bytes, seen->bytes + 1, --seen->length);
    seen->bytes[seen->length++] = (char)byte;
    return BF_OK;
}

/* Whatever comes before a key's code is noise. */
static int get_key(bf_terminal *terminal, window *seen)
{
    const bf_protocol *protocol = terminal->sheet.form->protocol;
    const bf_code *code;
    size_t i;
    int status;

    seen->length = 0;
    do {
        if ((status = slide(seen, terminal, BF_FOREVER)) != BF_OK)
            return status;
        code = protocol->keys;
        while (code->text.bytes != NULL && !ends_with(seen->bytes, seen->length, code->text))
            code++;
    } while (code->text.bytes == NULL);
    for (i = 0; i < protocol->reply->trailer; i++)
        if ((status = slide(seen, terminal, BF_PATIENCE)) != BF_OK)
            return status;
    return code->meaning;
}

/* Sends a request, and reads up to these bytes of its answer. */
static int request(bf_terminal *terminal, const bf_piece *script, bf_bytes awaited, window *seen)
{
    int status;

    bf_put_script(terminal, script);
    status = bf_flush(terminal);
    for (seen->length = 0; status == BF_OK && !ends_with(seen->bytes, seen->length, awaited);)
        status = slide(seen, terminal, BF_PATIENCE);
    return status;
}

/* Returns a length or a status. An overlong reply is still read to its end. */
static int get_reply(bf_terminal *terminal, const bf_reply *grammar, char *reply)
{
    window seen;
    size_t length = grammar->start.length;
    /* Keys that the operator struck before the keyboard was locked come first, and are dropped. */
    int status = request(terminal, grammar->request, grammar->start, &seen), overlong = 0;

    if (length > 0)
        memcpy(reply, grammar->start.bytes, length);
    for (seen.length = 0; status == BF_OK && !ends_with(seen.bytes, seen.length, grammar->end);) {
        status = slide(&seen, terminal, BF_PATIENCE);
        if (length == BF_MAX_REPLY)
            overlong = 1;
        else if (status == BF_OK)
            reply[length++] = seen.bytes[seen.length - 1];
    }
    if (status != BF_OK)
        return status;
    return overlong ? BF_GARBLED : (int)length;
}

/* The answer ends with the cursor's row and column in decimal, each followed by one byte. */
static int get_cursor(bf_terminal *terminal, window *seen, size_t place[2])
{
    const bf_reply *grammar = terminal->sheet.form->protocol->reply;
    int status = request(terminal, grammar->cursor_request, grammar->cursor_end, seen);
    size_t number = 0, i;

    place[0] = place[1] = 0;
    for (i = 0; i < seen->length; i++) {
        if (bf_is_digit((bf_cell)seen->bytes[i])) {
            number = number * 10 + (size_t)(seen->bytes[i] - '0');
            continue;
        }
        place[0] = place[1];
        place[1] = number;
        number = 0;
    }
    return status;
}

#endif

/* A full field without auto-tab leaves the cursor just past its end. */
static void follow_cursor(bf_terminal *terminal, size_t row, size_t column)
{
    const bf_sheet *sheet = &terminal->sheet;
    size_t cell = (row - 1) * sheet->form->columns + column - 1, i;

    for (i = 0; i < sheet->slot_count; i++) {
        const bf_slot *slot = &sheet->slots[i];

        if (bf_is_input(slot) && cell >= slot->cell && cell <= slot->cell + slot->field->length)
            terminal->cursor = i;
    }
}

int bf_read_block(bf_terminal *terminal)
{
    const bf_form *form = terminal->sheet.form;
    const bf_form_key *used;
    char reply[BF_MAX_REPLY];
    window seen;
    size_t place[2];
    int key, result;

    if (bf_flush(terminal) != BF_OK)
        return terminal->status;
    if ((key = get_key(terminal, &seen)) < 0)
        return key;
    if ((result = get_reply(terminal, form->protocol->reply, reply)) < 0)
        return result;
    if (bf_decode_block(&terminal->sheet, reply, (size_t)result) != BF_OK)
        return BF_GARBLED;
    /* Only help and paging go by the cursor, so no other key is worth another exchange. */
    used = bf_find_key(form, key);
    if (used != NULL && used->ending != BF_TURNS_PAGE)
        return key;
    if ((result = get_cursor(terminal, &seen, place)) != BF_OK)
        return result;
    follow_cursor(terminal, place[0], place[1]);
    return key;
}
