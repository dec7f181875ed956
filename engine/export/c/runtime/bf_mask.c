/*
 * Masks such as (999) 999-9999. The trait's first string has the fixed characters. Its second has
 * what each cell takes: 9, A, X, or a space for a fixed one. A value is what stands in the places.
 */

#include <string.h>

#include "bf_rules.h"

static int takes(const bf_field *field, const bf_trait *trait, size_t cell, bf_cell character)
{
    const bf_trait *letters = bf_find_trait(field, BF_IS_LETTERS);

    if (trait->second[cell] == '9')
        return bf_is_digit(character);
    if (trait->second[cell] == 'A')
        return bf_is_letter(character) ||
               (letters != NULL && bf_is_among(character, letters->first));
    return character != ' ' && character != 0;
}

/* Whether a character stands for other fixed text, as the first hyphen of 555-010-0199 does. */
static int is_stray(const bf_field *field, const bf_trait *trait, size_t cell, bf_cell character)
{
    size_t i;

    if (bf_is_digit(character) || bf_is_letter(character) || takes(field, trait, cell, character))
        return 0;
    for (i = 0; trait->second[i] != '\0'; i++)
        if (trait->second[i] == ' ' && trait->first[i] == character)
            return 1;
    return 0;
}

static int edit_mask(const bf_field *field, const bf_trait *trait, const bf_text *value,
                     bf_text *text)
{
    const bf_cell *next = value->at;
    size_t cell;

    bf_clear(text);
    for (cell = 0; trait->second[cell] != '\0'; cell++) {
        if (trait->second[cell] == ' ')
            bf_add(text, trait->first[cell]);
        else if (takes(field, trait, cell, *next))
            bf_add(text, *next++);
        else
            return 0;
    }
    return *next == 0;
}

/* A character that matches the next fixed one is that one, and never fills a place. */
static int read_mask(const bf_field *field, const bf_trait *trait, const bf_text *text,
                     bf_text *value)
{
    const bf_cell *at = text->at;
    size_t cell = 0;

    bf_clear(value);
    for (;; cell++) {
        size_t fixed = cell, place = cell + strspn(trait->second + cell, " ");

        while (cell == 0 && fixed < place && trait->first[fixed] == ' ')
            fixed++; /* the text has lost its leading spaces */
        for (; fixed < place && bf_capital(*at) == bf_capital(trait->first[fixed]); fixed++)
            at++;
        if (trait->second[place] == '\0')
            return *at == 0;
        while (place > cell && is_stray(field, trait, place, *at))
            at++;
        if (!takes(field, trait, place, *at))
            return 0;
        bf_add(value, *at++);
        cell = place;
    }
}

const bf_format bf_mask = {edit_mask, read_mask, takes, is_stray};
