/*
 * A number through a COBOL picture, as MOVE edits it, and back. The trait's first string has the
 * picture's symbols, one a cell. Its second has the symbol that replaces leading zeros, if any.
 */

#include <string.h>

#include "bf_rules.h"

typedef struct {
    const char *symbols;
    size_t width;
    char suppressor;
    size_t suppress_from;
    const char *sign; /* what marks a negative number: "+", "-", "CR", "DB" or nothing */
    size_t whole_digits, decimals;
} picture;

static int floats(const picture *p)
{
    return bf_is_among(p->suppressor, "$+-");
}

/* The first of a floating symbol is no place for a digit. */
static int holds_digit(const picture *p, size_t cell)
{
    char symbol = p->symbols[cell];

    return symbol == '9' || (symbol == p->suppressor && !(floats(p) && cell == p->suppress_from));
}

static void parse(picture *p, const bf_trait *trait)
{
    static const char *const signs[] = {"CR", "DB", "+", "-", ""};
    const char *const *sign = signs;
    size_t point = strcspn(trait->first, "."), cell;

    while (strstr(trait->first, *sign) == NULL)
        sign++;
    p->symbols = trait->first;
    p->width = strlen(p->symbols);
    p->suppressor = trait->second[0];
    p->suppress_from = strcspn(p->symbols, trait->second);
    p->sign = *sign;
    p->whole_digits = p->decimals = 0;
    for (cell = 0; cell < p->width; cell++)
        if (holds_digit(p, cell))
            ++*(cell < point ? &p->whole_digits : &p->decimals);
}

static int fits(const picture *p, const bf_decimal *number)
{
    return strlen(number->whole) <= p->whole_digits && strlen(number->fraction) <= p->decimals &&
           (p->sign[0] != '\0' || !number->is_negative);
}

/* The digit for a place of the picture, counted from the left. */
static char digit_at(const picture *p, const bf_decimal *number, size_t place)
{
    size_t zeros = p->whole_digits - strlen(number->whole);

    if (place < p->whole_digits)
        return place < zeros ? '0' : number->whole[place - zeros];
    place -= p->whole_digits;
    return place < strlen(number->fraction) ? number->fraction[place] : '0';
}

static char sign_or_symbol(char symbol, int is_negative)
{
    if (symbol == '+' || symbol == '-')
        return is_negative ? '-' : symbol == '+' ? '+' : ' ';
    return symbol == 'B' ? ' ' : symbol;
}

/* Whether a cell holds a leading zero, or an insertion among such zeros. */
static int is_spare(const picture *p, const bf_text *text, size_t cell)
{
    if (p->symbols[cell] == p->suppressor)
        return text->at[cell] == '0' || !holds_digit(p, cell);
    return bf_is_among(p->symbols[cell], ",B0/");
}

static void move(const picture *p, const bf_decimal *number, bf_text *text)
{
    char blank = p->suppressor == '*' ? '*' : ' ';
    size_t cell, place = 0;

    bf_clear(text);
    if (bf_is_zero(number) && strchr(p->symbols, '9') == NULL) {
        for (cell = 0; cell < p->width; cell++)
            bf_add(text, blank == '*' && p->symbols[cell] == '.' ? '.' : blank);
        return;
    }
    for (cell = 0; cell < p->width; cell++) {
        if (strlen(p->sign) == 2 && cell + 2 >= p->width)
            bf_add(text, number->is_negative ? p->symbols[cell] : ' ');
        else if (holds_digit(p, cell))
            bf_add(text, digit_at(p, number, place++));
        else
            bf_add(text, sign_or_symbol(p->symbols[cell], number->is_negative));
    }
    for (cell = p->suppress_from; cell < p->width && is_spare(p, text, cell); cell++)
        text->at[cell] = blank;
    if (floats(p))
        text->at[cell - 1] = sign_or_symbol(p->suppressor, number->is_negative);
}

/* A picture may group digits in a way of its own, as 99/99 does, which only this reading knows. */
static int read_edited(const picture *p, const bf_text *text, bf_decimal *number)
{
    bf_text digits, edited;
    size_t offset, cell, i;
    int is_negative = 0;

    for (i = 0; i < text->length; i++)
        is_negative |= bf_is_among(text->at[i], "-CD");
    for (offset = 0; offset + text->length <= p->width; offset++) {
        bf_clear(&digits);
        for (cell = 0; cell < p->width; cell++) {
            bf_cell typed = cell < offset ? ' ' : bf_at(text, cell - offset);

            if (p->symbols[cell] == '.')
                bf_add(&digits, '.');
            else if (holds_digit(p, cell))
                bf_add(&digits, bf_is_digit(typed) ? typed : '0');
        }
        bf_read_digits(digits.at, digits.length, is_negative, number);
        move(p, number, &edited);
        bf_trim(&edited);
        if (bf_equal(&edited, text))
            return 1;
    }
    return 0;
}

static const bf_cell *skip(const bf_cell *at, const char *characters)
{
    while (bf_is_among(*at, characters))
        at++;
    return at;
}

static const bf_cell *take_sign(const bf_cell *at, char *sign)
{
    if (bf_is_among(*at, "+-"))
        sign[strlen(sign)] = (char)*at++;
    return at;
}

/* Around the digits may stand a sign and $ in either order, and a trailing sign. */
static int read_typed(const picture *p, const bf_text *text, bf_decimal *number)
{
    char sign[sizeof "++CR"] = "";
    const bf_cell *at = skip(take_sign(text->at, sign), " "), *digits, *end;

    if (*at == '$' && strchr(p->symbols, '$') != NULL)
        at = skip(at + 1, " ");
    digits = skip(take_sign(at, sign), p->suppressor == '*' ? " *" : " ");
    end = skip(digits, "0123456789.,");
    at = skip(end, " ");
    if (strlen(p->sign) == 2 && at[0] == p->sign[0] && at[1] == p->sign[1]) {
        strcat(sign, p->sign);
        at += 2;
    } else {
        at = take_sign(at, sign);
    }
    if (*at != 0 || (strlen(sign) > 1 && strcmp(sign, p->sign) != 0))
        return 0;
    if (sign[0] == '-' && p->sign[0] == '\0')
        return 0;
    /* 1.500 is refused by a picture of two decimals, since it may have meant 1500. */
    return bf_read_digits(digits, (size_t)(end - digits), bf_is_among(sign[0], "-CD"), number) &&
           number->decimals_written <= p->decimals;
}

static int edit_number(const bf_field *field, const bf_trait *trait, const bf_text *value,
                       bf_text *text)
{
    picture p;
    bf_decimal number;

    parse(&p, trait);
    if (bf_holds(value, ',') || !bf_read_decimal(value, &number) || !fits(&p, &number))
        return 0;
    move(&p, &number, text);
    bf_swap_marks(field, text);
    return 1;
}

static int read_number(const bf_field *field, const bf_trait *trait, const bf_text *text,
                       bf_text *value)
{
    picture p;
    bf_decimal number;
    bf_text plain = *text;
    size_t i;

    parse(&p, trait);
    bf_swap_marks(field, &plain);
    for (i = 0; i < plain.length; i++)
        plain.at[i] = bf_capital(plain.at[i]);
    if (!read_edited(&p, &plain, &number) && !read_typed(&p, &plain, &number))
        return 0;
    if (!fits(&p, &number))
        return 0;
    bf_set(value, number.is_negative ? "-" : "");
    bf_append(value, number.whole[0] != '\0' ? number.whole : "0");
    bf_append(value, p.decimals > 0 ? "." : "");
    for (i = 0; i < p.decimals; i++)
        bf_add(value, digit_at(&p, &number, p.whole_digits + i));
    return 1;
}

const bf_format bf_picture = {edit_number, read_number, NULL, NULL};
