/** `bf_keyboard.c`: bytes to keystrokes, for the field editor. */
import type { Plan } from "../../../plan.ts";

const BYTES = String.raw`
#include "bf_form.h"

#include <string.h>

/* The bytes of one key follow each other faster than this many milliseconds, on any line. */
enum { SILENCE = 1000 };

static int get(bf_terminal *terminal, int timeout)
{
    enum { PARITY = 0x80 };
    int byte = terminal->has_held ? terminal->held : terminal->line->get(terminal->line, timeout);

    terminal->has_held = 0;
    return byte >= 0 && BF_SEVEN_BITS ? byte & ~PARITY : byte;
}

static void unget(bf_terminal *terminal, int byte)
{
    terminal->held = byte;
    terminal->has_held = 1;
}

static int found(bf_stroke *stroke, int kind, int value)
{
    stroke->kind = kind;
    stroke->value = value;
    return BF_OK;
}

/* Silence ends an unfinished key, such as Escape pressed by itself. */
static int cut_short(bf_stroke *stroke, int status)
{
    return status == BF_TIMEOUT ? found(stroke, BF_STROKE_EDIT, BF_EDIT_IGNORE) : status;
}
`;

const SINGLE_BYTE = String.raw`
static int get_character(bf_terminal *terminal, int byte, bf_stroke *stroke)
{
    (void)terminal;
    return found(stroke, BF_STROKE_TEXT, byte);
}
`;

const UTF8 = String.raw`
/* Word processors put curly quotes, dashes and fixed spaces in for what was typed. */
static int as_typed(int character)
{
    if (character >= 0x2018 && character <= 0x201A)
        return '\'';
    if (character >= 0x201C && character <= 0x201E)
        return '"';
    if ((character >= 0x2010 && character <= 0x2015) || character == 0x2212)
        return '-';
    if (character == 0x00A0 || character == 0x2007 || character == 0x2009 || character == 0x202F)
        return ' ';
    return character;
}

static int get_character(bf_terminal *terminal, int lead, bf_stroke *stroke)
{
    int owed = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC2 ? 1 : 0;
    int character = owed > 0 ? lead & (0x3F >> owed) : lead;

    if (lead >= 0x80 && owed == 0)
        return found(stroke, BF_STROKE_UNKNOWN, 0);
    while (owed-- > 0) {
        int byte = get(terminal, SILENCE);

        if (byte < 0)
            return cut_short(stroke, byte);
        if ((byte & 0xC0) != 0x80) {
            unget(terminal, byte);
            return found(stroke, BF_STROKE_UNKNOWN, 0);
        }
        character = character << 6 | (byte & 0x3F);
    }
    return found(stroke, BF_STROKE_TEXT, as_typed(character));
}
`;

const CODES = String.raw`
/* The entry that is these bytes, or that starts with them if whole is 0. NULL for none. */
static const bf_code *match(const bf_code *code, const char *bytes, size_t length, int whole)
{
    for (; code->text.bytes != NULL; code++)
        if ((whole ? code->text.length == length : code->text.length > length) &&
            memcmp(code->text.bytes, bytes, length) == 0)
            return code;
    return NULL;
}

/* Swallows the rest of an escape sequence that is none of the keyboard's, lest it be typed. */
static int skip_sequence(bf_terminal *terminal, const char *code, size_t length, bf_stroke *stroke)
{
    int byte = (unsigned char)code[length - 1];

    if (length == 2 && byte != '[' && byte != 'N' && byte != 'O') {
        unget(terminal, byte);
        return found(stroke, BF_STROKE_EDIT, BF_EDIT_IGNORE);
    }
    if (length == 2)
        byte = get(terminal, SILENCE);
    while (byte >= ' ' && byte < '@')
        byte = get(terminal, SILENCE);
    if (byte < 0)
        return cut_short(stroke, byte);
    if (byte < '@' || byte > '~')
        unget(terminal, byte);
    return found(stroke, BF_STROKE_UNKNOWN, 0);
}

static int get_code(bf_terminal *terminal, const bf_keyboard *keyboard, int byte, bf_stroke *stroke)
{
    char code[BF_MAX_KEY];
    size_t length = 0;

    for (; byte >= 0; byte = get(terminal, SILENCE)) {
        const bf_code *known;

        code[length++] = (char)byte;
        if ((known = match(keyboard->edit_keys, code, length, 1)) != NULL)
            return found(stroke, BF_STROKE_EDIT, known->meaning);
        if ((known = match(keyboard->keys, code, length, 1)) != NULL)
            return found(stroke, BF_STROKE_KEY, known->meaning);
        if (match(keyboard->keys, code, length, 0) || match(keyboard->edit_keys, code, length, 0))
            continue;
        if (code[0] != *ESC)
            return found(stroke, BF_STROKE_UNKNOWN, 0);
        if (length > 1)
            return skip_sequence(terminal, code, length, stroke);
    }
    return cut_short(stroke, byte);
}

int bf_get_stroke(bf_terminal *terminal, const bf_keyboard *keyboard, bf_stroke *stroke)
{
    int byte = get(terminal, BF_FOREVER);
    int ends_return = terminal->after_return && (byte == *LF || byte == *NUL);

    if (byte < 0)
        return byte;
    terminal->after_return = byte == *CR || (ends_return && byte == *NUL);
    if (ends_return)
        return found(stroke, BF_STROKE_EDIT, BF_EDIT_IGNORE);
    if (byte >= ' ' && byte != *DEL)
        return get_character(terminal, byte, stroke);
    return get_code(terminal, keyboard, byte, stroke);
}
`;

export function keyboardSource({ encoding }: Plan): string {
  return BYTES + (encoding === "utf-8" ? UTF8 : SINGLE_BYTE) + CODES;
}
