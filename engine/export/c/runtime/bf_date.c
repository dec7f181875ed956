/*
 * Dates in a form's own order, checked against the calendar. The trait's first string has the
 * format. Its second has what each cell takes: Y, M, N for a month's name, D, or a space for a
 * separator. A value is YYYY-MM-DD, or YYYY-MM if the format has no day.
 */

#include <string.h>

#include "bf_rules.h"

/* Two digits stand for the hundred years from this one, as in POSIX. */
enum { FIRST_SHORT_YEAR = 1969, NAME_LENGTH = 3 };

static const char MONTHS[] = "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC";

typedef struct {
    int year, month, day; /* 0 for one that is not well formed */
} date;

/* How many cells like the first one follow it, with itself. */
static size_t width_of(const char *part)
{
    size_t width = 1;

    while (part[width] == part[0])
        width++;
    return width;
}

static int is_word(bf_cell character)
{
    return bf_is_digit(character) || bf_is_letter(character);
}

static size_t word_length(const bf_cell *at)
{
    size_t length = 0;

    while (is_word(at[length]))
        length++;
    return length;
}

/* An operator may type a usual separator in place of the format's own. */
static int is_separator(const bf_trait *trait, bf_cell character)
{
    return !is_word(character) &&
           (bf_is_among(character, "/-. ") || bf_is_among(character, trait->first));
}

/* -1 unless all are digits. */
static int number_in(const bf_cell *at, size_t length)
{
    int number = 0;

    for (; length > 0 && bf_is_digit(*at); length--)
        number = number * 10 + (*at++ - '0');
    return length == 0 ? number : -1;
}

static int month_named(const bf_cell *at)
{
    const char *name;

    for (name = MONTHS; *name != '\0'; name += NAME_LENGTH)
        if (bf_capital(at[0]) == name[0] && bf_capital(at[1]) == name[1] &&
            bf_capital(at[2]) == name[2])
            return (int)(name - MONTHS) / NAME_LENGTH + 1;
    return 0;
}

/* Only a part of two digits may lack its leading zero. */
static void take_part(date *d, const char *part, const bf_cell *at, size_t length)
{
    size_t width = width_of(part);
    int fits = length == width || (width == 2 && length == 1);
    int number = !fits ? -1 : *part == 'N' ? month_named(at) : number_in(at, length);

    if (*part == 'Y' && width == 2 && number >= 0)
        number = FIRST_SHORT_YEAR + (number + 100 - FIRST_SHORT_YEAR % 100) % 100;
    *(*part == 'Y' ? &d->year : *part == 'D' ? &d->day : &d->month) = number < 0 ? 0 : number;
}

/* Every part has its full width, and each separator is there or left out. */
static int split_by_width(const bf_trait *trait, const bf_cell *at, date *d)
{
    const char *part;
    size_t width, same;

    for (part = trait->second; *part != '\0'; part += width) {
        width = width_of(part);
        if (*part == ' ') {
            const char *separator = trait->first + (part - trait->second);

            for (same = 0; same < width && at[same] == separator[same];)
                same++;
            at += same == width ? width : 0;
        } else if (word_length(at) >= width) {
            take_part(d, part, at, width);
            at += width;
        } else {
            return 0;
        }
    }
    return *at == 0;
}

static int split_at_separators(const bf_trait *trait, const bf_cell *at, date *d)
{
    const char *part;

    for (part = trait->second; *part != '\0'; part += width_of(part)) {
        if (*part == ' ')
            continue;
        while (part != trait->second && is_separator(trait, *at))
            at++;
        take_part(d, part, at, word_length(at));
        at += word_length(at);
    }
    return *at == 0;
}

static int days_in(const date *d)
{
    static const char days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    int is_leap = d->year % 4 == 0 && (d->year % 100 != 0 || d->year % 400 == 0);

    return days[d->month - 1] + (d->month == 2 && is_leap);
}

/* Adds a number's last digits. */
static void add_digits(bf_text *text, int number, size_t width)
{
    if (width > 1)
        add_digits(text, number / 10, width - 1);
    bf_add(text, (bf_cell)('0' + number % 10));
}

/* The operator may leave out the separators or the leading zeros, but not both. */
static int read_date(const bf_field *field, const bf_trait *trait, const bf_text *text,
                     bf_text *value)
{
    date d = {0, 0, 1};

    (void)field;
    if (!split_by_width(trait, text->at, &d) && !split_at_separators(trait, text->at, &d))
        return 0;
    if (d.year < 1 || d.month < 1 || d.month > 12 || d.day < 1 || d.day > days_in(&d))
        return 0;
    bf_clear(value);
    add_digits(value, d.year, 4);
    bf_add(value, '-');
    add_digits(value, d.month, 2);
    if (strchr(trait->second, 'D') != NULL) {
        bf_add(value, '-');
        add_digits(value, d.day, 2);
    }
    return 1;
}

/* Reading the text back refuses what is no date, and one whose century two digits would lose. */
static int edit_date(const bf_field *field, const bf_trait *trait, const bf_text *value,
                     bf_text *text)
{
    enum { YEAR_AT = 0, MONTH_AT = 5, DAY_AT = 8 };
    bf_text bare = *value, again;
    const char *part;
    size_t i;
    int month;

    bf_trim(&bare);
    month = bare.length > MONTH_AT ? number_in(bare.at + MONTH_AT, 2) : 0;
    if (month < 1 || month > 12)
        return 0;
    bf_clear(text);
    for (part = trait->second; *part != '\0'; part += i) {
        size_t width = width_of(part);
        size_t from = *part == 'Y' ? YEAR_AT + 4 - width : *part == 'D' ? DAY_AT : MONTH_AT;

        for (i = 0; i < width; i++) {
            if (*part == ' ')
                bf_add(text, trait->first[text->length]);
            else if (*part == 'N')
                bf_add(text, MONTHS[(month - 1) * NAME_LENGTH + i]);
            else
                bf_add(text, bf_at(&bare, from + i));
        }
    }
    return read_date(field, trait, text, &again) && bf_equal(&again, &bare);
}

static int takes(const bf_field *field, const bf_trait *trait, size_t cell, bf_cell character)
{
    (void)field;
    return trait->second[cell] == 'N' ? bf_is_letter(character) : bf_is_digit(character);
}

static int skips(const bf_field *field, const bf_trait *trait, size_t cell, bf_cell character)
{
    (void)field;
    (void)cell;
    return is_separator(trait, character);
}

const bf_format bf_date = {edit_date, read_date, takes, skips};
