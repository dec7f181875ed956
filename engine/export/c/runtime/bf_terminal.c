/* A terminal's output, gathered into writes, and the characters that it has. */

#include "bf_terminal.h"

#include <string.h>

const char *bf_key_name(int key)
{
    static const char *const names[BF_KEY_OTHER] = {
        "Enter", "F1", "F2", "F3", "F4", "F5", "F6", "F7", "F8", "F9", "F10", "F11", "F12", "F13",
        "F14", "F15", "F16", "F17", "F18", "F19", "F20", "F21", "F22", "F23", "F24", "Shift+F1",
        "Shift+F2", "Shift+F3", "Shift+F4", "Shift+F5", "Shift+F6", "Shift+F7", "Shift+F8",
        "Shift+F9", "Shift+F10", "Shift+F11", "Shift+F12", "Shift+F13", "Shift+F14", "Shift+F15",
        "Shift+F16", "PageUp", "PageDown"
    };

    return key >= 0 && key < BF_KEY_OTHER ? names[key] : BF_SAY_OTHER_KEY;
}

/* Writes the first bytes of what has been gathered, and keeps the rest. */
static int write_up_to(bf_terminal *terminal, size_t length)
{
    bf_line *line = terminal->line;

    if (length > 0 && terminal->status == BF_OK)
        terminal->status = line->write(line, terminal->output, length);
    terminal->pending -= length;
    memmove(terminal->output, terminal->output + length, terminal->pending);
    return terminal->status;
}

int bf_flush(bf_terminal *terminal)
{
    return write_up_to(terminal, terminal->pending);
}

int bf_pause(bf_terminal *terminal, int milliseconds)
{
    if (bf_flush(terminal) == BF_OK)
        terminal->line->pause(terminal->line, milliseconds);
    return terminal->status;
}

void bf_reserve(bf_terminal *terminal, size_t length)
{
#if BF_FRAMED
    /* A block that starts by saying where its text goes does no harm if it is sent twice. */
    size_t cut = terminal->pending;

    if (length > BF_MAX_WRITE - terminal->pending) {
        while (cut > 0 && terminal->output[--cut] != BF_WRITE_AT)
            continue;
        write_up_to(terminal, cut);
    }
#endif
    if (length > BF_MAX_WRITE - terminal->pending)
        bf_flush(terminal);
}

void bf_put(bf_terminal *terminal, const char *bytes, size_t length)
{
    while (length > 0) {
        size_t part = length < BF_MAX_WRITE ? length : BF_MAX_WRITE;

        bf_reserve(terminal, part);
        memcpy(terminal->output + terminal->pending, bytes, part);
        terminal->pending += part;
        bytes += part;
        length -= part;
    }
}

void bf_put_cells(bf_terminal *terminal, const bf_cell *cells, size_t count)
{
    for (; count > 0; count--, cells++) {
        char bytes[BF_TEXT_SIZE(1)];

        if (BF_SENDS_UTF8)
            bf_to_text(cells, 1, bytes);
        else
            bytes[0] = (char)*cells;
        bf_put(terminal, bytes, BF_SENDS_UTF8 ? strlen(bytes) : 1);
    }
}

#if !BF_FRAMED
int bf_get(bf_terminal *terminal, int timeout)
{
    int byte = terminal->line->get(terminal->line, timeout);

    return byte >= 0 && BF_SEVEN_BITS ? byte & ~BF_PARITY : byte;
}
#endif

int bf_carries(unsigned long character)
{
    size_t i;

    for (i = 0; i < bf_repertoire_size; i++)
        if (character <= bf_repertoire[i].last)
            return character >= bf_repertoire[i].first;
    return 0;
}

size_t bf_to_cells(const char *text, size_t size, bf_cell *cells, size_t most)
{
    size_t at = 0, count = 0;

    while (at < size && text[at] != '\0' && count < most) {
        unsigned long lead = (unsigned char)text[at++];
        int owed = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC0 ? 1 : 0;
        int is_sound = lead < 0x80 || owed > 0;
        unsigned long character = owed > 0 ? lead & (0x3Fu >> owed) : lead;

        for (; owed > 0 && at < size && (text[at] & 0xC0) == 0x80; owed--)
            character = character << 6 | (text[at++] & 0x3F);
        if (is_sound && owed == 0 && bf_carries(character))
            cells[count++] = (bf_cell)character;
        else
            cells[count++] = lead < 0x80 ? ' ' : '?';
    }
    return count;
}

void bf_to_text(const bf_cell *cells, size_t count, char *text)
{
    for (; count > 0; count--, cells++) {
        if (BF_CHARACTER_SIZE == 1 || *cells < 0x80) {
            *text++ = (char)*cells;
            continue;
        }
        if (BF_CHARACTER_SIZE == 2 || *cells < 0x800) {
            *text++ = (char)(0xC0 | *cells >> 6);
        } else {
            *text++ = (char)(0xE0 | *cells >> 12);
            *text++ = (char)(0x80 | (*cells >> 6 & 0x3F));
        }
        *text++ = (char)(0x80 | (*cells & 0x3F));
    }
    *text = '\0';
}

void bf_clear(bf_text *text)
{
    text->at[text->length = 0] = 0;
}

void bf_add(bf_text *text, bf_cell character)
{
    if (text->length < BF_MAX_TEXT)
        text->at[text->length++] = character;
    text->at[text->length] = 0;
}

void bf_append(bf_text *text, const char *string)
{
    text->length +=
        bf_to_cells(string, strlen(string), text->at + text->length, BF_MAX_TEXT - text->length);
    text->at[text->length] = 0;
}

void bf_set(bf_text *text, const char *string)
{
    bf_clear(text);
    bf_append(text, string);
}

void bf_set_cells(bf_text *text, const bf_cell *cells, size_t count)
{
    memmove(text->at, cells, count * sizeof *cells);
    text->at[text->length = count] = 0;
}

void bf_trim(bf_text *text)
{
    size_t start = 0, end = text->length;

    while (end > 0 && text->at[end - 1] == ' ')
        end--;
    while (start < end && text->at[start] == ' ')
        start++;
    bf_set_cells(text, text->at + start, end - start);
}

bf_cell bf_at(const bf_text *text, size_t index)
{
    return index < text->length ? text->at[index] : ' ';
}

int bf_equal(const bf_text *a, const bf_text *b)
{
    return a->length == b->length && memcmp(a->at, b->at, a->length * sizeof *a->at) == 0;
}

int bf_holds(const bf_text *text, bf_cell character)
{
    size_t i = 0;

    while (i < text->length && text->at[i] != character)
        i++;
    return i < text->length;
}

int bf_is_among(bf_cell character, const char *string)
{
    char bytes[BF_TEXT_SIZE(1)];

    bf_to_text(&character, 1, bytes);
    return character != 0 && strstr(string, bytes) != NULL;
}

int bf_is_digit(bf_cell character)
{
    return character >= '0' && character <= '9';
}

int bf_is_letter(bf_cell character)
{
    return bf_capital(character) >= 'A' && bf_capital(character) <= 'Z';
}

bf_cell bf_capital(bf_cell character)
{
    return character >= 'a' && character <= 'z' ? (bf_cell)(character - 'a' + 'A') : character;
}
