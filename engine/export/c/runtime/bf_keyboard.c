/*
 * Turns bytes into keystrokes, however the line has split them. An unfinished code waits for its
 * end for as long as that takes, so that no part of it is ever typed as text.
 */

#include <string.h>

#include "bf_form.h"

/* A code that takes more milliseconds may be the Escape key and then text, so it is no key. */
enum { CODE_TIME = 1000, ESCAPE_DIGIT_TIME = 3000 };

enum { UNFINISHED = 1 }; /* beside the statuses */
enum { SS2 = 0x8E, SS3 = 0x8F, CSI = 0x9B, FIRST_UPPER_GRAPHIC = 0xA0 };

static int found(bf_stroke *stroke, enum bf_stroke_kind kind, int value)
{
    stroke->kind = kind;
    stroke->value = value;
    return BF_OK;
}

/* Ends the code before this byte, which is read again. */
static int found_before(bf_keystrokes *keys, int byte, bf_stroke *stroke, enum bf_stroke_kind kind)
{
    keys->held = byte;
    keys->has_held = 1;
    return found(stroke, kind, BF_EDIT_IGNORE);
}

/* Word processors put curly quotes, dashes and fixed spaces in for what was typed. */
static int as_typed(long character)
{
    if (character >= 0x2018 && character <= 0x201A)
        return '\'';
    if (character >= 0x201C && character <= 0x201E)
        return '"';
    if ((character >= 0x2010 && character <= 0x2015) || character == 0x2212)
        return '-';
    if (character == 0x00A0 || character == 0x2007 || character == 0x2009 || character == 0x202F)
        return ' ';
    return bf_carries((unsigned long)character) ? (int)character : 0;
}

static int take_utf8(bf_keystrokes *keys, int byte, bf_stroke *stroke)
{
    int lead = (unsigned char)keys->code[0];
    size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC2 ? 2 : 1, i;
    long character = lead & (0x7F >> size);

    if (size == 1)
        return found(stroke, BF_STROKE_CONTROL, 0);
    if (keys->length > 1 && (byte & 0xC0) != 0x80)
        return found_before(keys, byte, stroke, BF_STROKE_CONTROL);
    if (keys->length < size)
        return UNFINISHED;
    for (i = 1; i < size; i++)
        character = character << 6 | (keys->code[i] & 0x3F);
    return found(stroke, BF_STROKE_TEXT, as_typed(character));
}

/* The entry that is the code so far, or that starts with it if whole is 0. NULL for none. */
static const bf_code *match(const bf_code *entry, const bf_keystrokes *keys, int whole)
{
    for (; entry->text.bytes != NULL; entry++)
        if ((whole ? entry->text.length == keys->length : entry->text.length > keys->length) &&
            memcmp(entry->text.bytes, keys->code, keys->length) == 0)
            return entry;
    return NULL;
}

/* Swallows a control sequence or a single shift that is none of the keyboard's. */
static int take_stray(bf_keystrokes *keys, int byte, bf_stroke *stroke)
{
    int first = (unsigned char)keys->code[0];
    size_t introducer = first == *ESC ? 2 : 1;

    if (first != *ESC && first != CSI && first != SS2 && first != SS3)
        return found(stroke, BF_STROKE_CONTROL, 0);
    if (keys->length == 2 && first == *ESC && !bf_is_among((bf_cell)byte, "[NO"))
        return found_before(keys, byte, stroke, BF_STROKE_EDIT);
    if (keys->length <= introducer || (keys->length == introducer + 1 && byte == '['))
        return UNFINISHED;
    if (byte >= ' ' && byte < '@' && byte != '$') /* rxvt ends some keys with a $ */
        return UNFINISHED;
    if (byte < ' ' || byte > '~')
        return found_before(keys, byte, stroke, BF_STROKE_UNKNOWN);
    return found(stroke, BF_STROKE_UNKNOWN, 0);
}

static int is_late(const bf_keystrokes *keys)
{
    int is_digit = keys->length == 2 && bf_is_digit((bf_cell)keys->code[1]);

    return keys->silence >= (is_digit ? ESCAPE_DIGIT_TIME : CODE_TIME);
}

static int take_byte(const bf_protocol *protocol, bf_keystrokes *keys, int byte, bf_stroke *stroke)
{
    const bf_code *edit_keys = protocol->editing->edit_keys, *known;
    int first;

    if (keys->length < sizeof keys->code) /* no key's code fills it */
        keys->code[keys->length++] = (char)byte;
    first = (unsigned char)keys->code[0];
    if (BF_SENDS_UTF8 && first > *DEL)
        return take_utf8(keys, byte, stroke);
    if ((first >= ' ' && first < *DEL) || first >= FIRST_UPPER_GRAPHIC)
        return found(stroke, BF_STROKE_TEXT, as_typed(byte));
    if ((known = match(edit_keys, keys, 1)) != NULL)
        return found(stroke, BF_STROKE_EDIT, known->meaning);
    if ((known = match(protocol->keys, keys, 1)) != NULL)
        return found(stroke, is_late(keys) ? BF_STROKE_UNKNOWN : BF_STROKE_KEY, known->meaning);
    if (match(protocol->keys, keys, 0) != NULL || match(edit_keys, keys, 0) != NULL)
        return UNFINISHED;
    return take_stray(keys, byte, stroke);
}

/* Within a code it waits in steps, so as to know how long the code took. */
static int get_byte(bf_terminal *terminal, int timeout)
{
    bf_keystrokes *keys = &terminal->keystrokes;
    int waited, byte;

    if (keys->has_held) {
        keys->has_held = 0;
        return keys->held;
    }
    if (keys->length > 0 && timeout == BF_FOREVER) {
        for (waited = CODE_TIME; waited <= ESCAPE_DIGIT_TIME; waited += CODE_TIME) {
            if ((byte = bf_get(terminal, CODE_TIME)) != BF_TIMEOUT)
                return byte;
            keys->silence += keys->silence < ESCAPE_DIGIT_TIME ? CODE_TIME : 0;
        }
    }
    return bf_get(terminal, timeout);
}

/* A paste is data: its tabs and line ends go to the next field, and its other codes do nothing. */
static void put_in_context(bf_keystrokes *keys, bf_stroke *stroke)
{
    int lone = keys->length == 1 ? keys->code[0] : *ESC;
    int ends_return = keys->after_return && (lone == *LF || lone == *NUL);
    int is_mark = stroke->kind == BF_STROKE_EDIT &&
                  (stroke->value == BF_EDIT_START_PASTE || stroke->value == BF_EDIT_END_PASTE);

    keys->after_return = lone == *CR || (ends_return && lone == *NUL);
    if (is_mark)
        keys->is_pasting = stroke->value == BF_EDIT_START_PASTE;
    if (ends_return || is_mark)
        found(stroke, BF_STROKE_EDIT, BF_EDIT_IGNORE);
    else if (keys->is_pasting && bf_is_among((bf_cell)lone, HT CR LF))
        found(stroke, BF_STROKE_EDIT, BF_EDIT_NEXT);
    else if (keys->is_pasting && stroke->kind != BF_STROKE_TEXT && stroke->kind != BF_STROKE_KEY)
        found(stroke, BF_STROKE_EDIT, BF_EDIT_IGNORE);
}

int bf_get_stroke(bf_terminal *terminal, int timeout, bf_stroke *stroke)
{
    bf_keystrokes *keys = &terminal->keystrokes;
    int byte;

    do {
        if ((byte = get_byte(terminal, timeout)) < 0)
            return byte;
    } while (take_byte(terminal->sheet.form->protocol, keys, byte, stroke) == UNFINISHED);
    put_in_context(keys, stroke);
    keys->length = 0;
    keys->silence = 0;
    return BF_OK;
}

int bf_drop_burst(bf_terminal *terminal)
{
    bf_stroke stroke;
    int gap = BF_BURST_GAP, has_rung = 0, status;

    while ((status = bf_get_stroke(terminal, gap, &stroke)) == BF_OK) {
        if (stroke.kind == BF_STROKE_EDIT && stroke.value == BF_EDIT_IGNORE)
            continue;
        gap = stroke.kind == BF_STROKE_KEY ? BF_BURST_GAP : BF_TYPIST_GAP;
        if (!has_rung) {
            bf_ring(terminal);
            bf_flush(terminal);
        }
        has_rung = 1;
    }
    if (status != BF_TIMEOUT) { /* the next read reports it */
        terminal->keystrokes.held = status;
        terminal->keystrokes.has_held = 1;
    }
    if (terminal->keystrokes.length > 0) /* the rest of this key belongs to the burst too */
        terminal->keystrokes.silence = ESCAPE_DIGIT_TIME;
    return has_rung;
}

void bf_ring(bf_terminal *terminal)
{
    const char *bell = terminal->sheet.form->protocol->editing->bell;

    bf_put(terminal, bell, strlen(bell));
}
