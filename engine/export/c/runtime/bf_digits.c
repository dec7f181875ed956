/* The check digits of bank cards (Luhn), of barcodes (GS1) and of bank accounts (ISO 13616). */

#include "bf_rules.h"

/* Every second digit, counting from the check digit at the right, counts as its weight. */
static int sums_to_tens(const bf_text *code, const char *weights)
{
    size_t place;
    int sum = 0;

    for (place = 0; place < code->length; place++) {
        bf_cell digit = code->at[code->length - 1 - place];

        if (!bf_is_digit(digit))
            return 0;
        sum = (sum + (place % 2 ? weights[digit - '0'] : digit) - '0') % 10;
    }
    return code->length >= 2 && sum == 0;
}

/* A digit is doubled, and the digits of that are added. */
static int passes_luhn(const bf_text *code)
{
    return sums_to_tens(code, "0246813579");
}

/* A digit is trebled, and only the last digit of that matters. */
static int passes_gs1(const bf_text *code)
{
    return sums_to_tens(code, "0369258147");
}

/* The country and the check digits count last, and A to Z as 10 to 35. */
static int passes_iban(const bf_text *code)
{
    enum { HEAD = 4, SHORTEST = 15, LONGEST = 34, MODULUS = 97 };
    const bf_cell *at = code->at;
    size_t i;
    int rest = 0;

    if (code->length < SHORTEST || code->length > LONGEST || !bf_is_letter(at[0]) ||
        !bf_is_letter(at[1]) || !bf_is_digit(at[2]) || !bf_is_digit(at[3]))
        return 0;
    for (i = 0; i < code->length; i++) {
        bf_cell next = bf_capital(at[(i + HEAD) % code->length]);

        if (bf_is_digit(next))
            rest = (rest * 10 + (next - '0')) % MODULUS;
        else if (bf_is_letter(next))
            rest = (rest * 100 + (next - 'A') + 10) % MODULUS;
        else
            return 0;
    }
    return rest == 1;
}

const bf_scheme bf_luhn = {passes_luhn};
const bf_scheme bf_gs1 = {passes_gs1};
const bf_scheme bf_iban = {passes_iban};
