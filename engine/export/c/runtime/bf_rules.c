/* A field: its text on the screen, its value in the record, and the rules on them. */

#include "bf_rules.h"

#include <string.h>

/* Fills a typed field whose format cannot show the program's value. */
enum { MISFIT = '#' };

/* Numbers */

int bf_is_zero(const bf_decimal *number)
{
    return number->whole[0] == '\0' && number->fraction[0] == '\0';
}

/* A comma stands only between groups of three, and never after a leading zero as in 0,500. */
int bf_read_digits(const bf_cell *at, size_t length, int is_negative, bf_decimal *number)
{
    enum { GROUP = 3 };
    size_t i, whole = 0, decimals = 0, group = 0, commas = 0;

    for (i = 0; i < length && (bf_is_digit(at[i]) || at[i] == ','); i++) {
        if (at[i] == ',') {
            if (at[0] == '0' || group == 0 || group > GROUP || (commas++ > 0 && group < GROUP))
                return 0;
            group = 0;
            continue;
        }
        group++;
        if (whole > 0 || at[i] != '0')
            number->whole[whole++] = (char)at[i];
    }
    if (i < length && at[i] == '.')
        while (++i < length && bf_is_digit(at[i]))
            number->fraction[decimals++] = (char)at[i];
    if (i < length || group + decimals == 0 || (commas > 0 && group != GROUP))
        return 0;
    number->decimals_written = decimals;
    while (decimals > 0 && number->fraction[decimals - 1] == '0')
        decimals--;
    number->whole[whole] = number->fraction[decimals] = '\0';
    number->is_negative = is_negative && !bf_is_zero(number);
    return 1;
}

/* The sign may trail, as it does in COBOL's pictures. */
int bf_read_decimal(const bf_text *text, bf_decimal *number)
{
    bf_text digits = *text;
    bf_cell *sign;
    int is_negative;

    bf_trim(&digits);
    if (digits.length == 0)
        return 0;
    sign = &digits.at[bf_is_among(digits.at[0], "+-") ? 0 : digits.length - 1];
    is_negative = *sign == '-';
    if (bf_is_among(*sign, "+-"))
        *sign = ' ';
    bf_trim(&digits);
    return bf_read_digits(digits.at, digits.length, is_negative, number);
}

/* Below zero if the number is less than the limit, zero if they are equal, and otherwise above. */
static int compare(const bf_decimal *number, const char *limit)
{
    bf_text text;
    bf_decimal other;
    int order;

    bf_set(&text, limit);
    bf_read_decimal(&text, &other);
    if (number->is_negative != other.is_negative)
        return number->is_negative ? -1 : 1;
    order = (int)strlen(number->whole) - (int)strlen(other.whole);
    if (order == 0)
        order = strcmp(number->whole, other.whole);
    if (order == 0)
        order = strcmp(number->fraction, other.fraction);
    return number->is_negative ? -order : order;
}

void bf_swap_marks(const bf_field *field, bf_text *text)
{
    size_t i;

    for (i = 0; (field->flags & BF_DECIMAL_COMMA) && i < text->length; i++)
        if (bf_is_among(text->at[i], ".,"))
            text->at[i] = text->at[i] == '.' ? ',' : '.';
}

/* Characters */

const bf_trait *bf_find_trait(const bf_field *field, enum bf_trait_kind kind)
{
    const bf_trait *trait;

    for (trait = field->traits; trait->kind != BF_IS_LAST; trait++)
        if (trait->kind == kind)
            return trait;
    return NULL;
}

bf_cell bf_fill_of(const bf_field *field)
{
    const bf_trait *fill = bf_find_trait(field, BF_IS_FILL);
    bf_cell character = ' ';

    if (fill != NULL)
        bf_to_cells(fill->first, strlen(fill->first), &character, 1);
    return character;
}

bf_cell bf_shifted(const bf_field *field, bf_cell character)
{
    const bf_trait *letters = bf_find_trait(field, BF_IS_LETTERS);
    bf_text pairs;
    size_t i;

    if (!(field->flags & BF_UPSHIFT))
        return character;
    bf_set(&pairs, letters != NULL ? letters->first : "");
    for (i = 0; i < pairs.length; i += 2)
        if (pairs.at[i] == character)
            return pairs.at[i + 1];
    return bf_capital(character);
}

const char *bf_refusal(const bf_field *field, bf_cell character)
{
    const bf_trait *only = bf_find_trait(field, BF_IS_CHARACTERS);

    return only == NULL || bf_is_among(bf_shifted(field, character), only->first) ? NULL
                                                                                  : only->message;
}

/* From text to value, and back */

static const bf_trait *format_of(const bf_field *field)
{
    return bf_find_trait(field, BF_IS_FORMAT);
}

static int read_value(const bf_field *field, const bf_text *content, bf_text *value)
{
    const bf_trait *format = format_of(field);

    return content->length <= field->length &&
           ((const bf_format *)format->data)->read(field, format, content, value);
}

static int edit_value(const bf_field *field, const bf_text *value, bf_text *text)
{
    const bf_trait *format = format_of(field);

    return ((const bf_format *)format->data)->edit(field, format, value, text);
}

/* Leaves what was typed, without padding or fill. Leading spaces stay if they could be meant. */
static void strip(const bf_field *field, bf_text *text)
{
    bf_cell fill = bf_fill_of(field);
    int keeps_indent = !(field->flags & (BF_RIGHT_JUSTIFIED | BF_ZERO_FILL)) &&
                       format_of(field) == NULL && bf_refusal(field, ' ') == NULL &&
                       (fill == ' ' || text->at[0] != fill);
    size_t start = 0, end = text->length, i;

    while (end > 0 && (text->at[end - 1] == ' ' || text->at[end - 1] == fill))
        end--;
    while (!keeps_indent && start < end && (text->at[start] == ' ' || text->at[start] == fill))
        start++;
    bf_set_cells(text, text->at + start, end - start);
    for (i = 0; i < text->length; i++)
        text->at[i] = bf_shifted(field, text->at[i]);
}

/* A sign stays in front of the zeros. */
static void add_zeros(const bf_field *field, bf_text *text)
{
    size_t sign = bf_is_among(text->at[0], "+-") ? 1 : 0;

    while ((field->flags & BF_ZERO_FILL) && text->length > 0 && text->length < field->length) {
        memmove(text->at + sign + 1, text->at + sign, (++text->length - sign) * sizeof *text->at);
        text->at[sign] = '0';
    }
}

static void lay_out(const bf_field *field, const bf_text *text, bf_cell *cells)
{
    size_t used = text->length < field->length ? text->length : field->length, gap, i;
    bf_cell fill = bf_fill_of(field);

    while (used > 0 && text->at[used - 1] == ' ')
        used--;
    gap = field->flags & BF_RIGHT_JUSTIFIED ? field->length - used : 0;
    for (i = 0; i < field->length; i++)
        cells[i] = i < gap || i >= gap + used ? fill : bf_shifted(field, text->at[i - gap]);
}

/* A text that is not well formed is not edited, nor is a zero that a picture would blank. */
static void lay_out_typed(const bf_field *field, bf_text *content, bf_cell *cells)
{
    bf_text value, edited;

    add_zeros(field, content);
    lay_out(field, content, cells);
    if (format_of(field) == NULL || content->length == 0 || !read_value(field, content, &value))
        return;
    edit_value(field, &value, &edited);
    value = edited;
    bf_trim(&value);
    if (value.length > 0)
        lay_out(field, &edited, cells);
}

void bf_tidy(const bf_field *field, bf_cell *cells)
{
    bf_text content;

    bf_set_cells(&content, cells, field->length);
    strip(field, &content);
    lay_out_typed(field, &content, cells);
}

/* The record */

static int is_as_typed(const bf_field *field, const char *member)
{
    return member[0] == BF_AS_TYPED && format_of(field) != NULL;
}

/* A member without its mark, and without the padding that a record of another width gave it. */
static void fetch(const bf_field *field, const char *member, bf_text *text)
{
    size_t mark = is_as_typed(field, member) ? 1 : 0;
    size_t count = bf_to_cells(member + mark, field->size - mark, text->at, BF_MAX_TEXT);

    while (count > 0 && text->at[count - 1] == ' ')
        count--;
    text->at[text->length = count] = 0;
    if (field->flags & (BF_RIGHT_JUSTIFIED | BF_ZERO_FILL))
        bf_trim(text);
}

/* The text that a program's value shows as. */
static void text_of(const bf_field *field, const char *member, bf_text *text)
{
    bf_text value;

    fetch(field, member, &value);
    if (format_of(field) == NULL || value.length == 0) {
        *text = value;
        add_zeros(field, text);
    } else if (!edit_value(field, &value, text)) {
        for (bf_clear(text); text->length < field->length;)
            bf_add(text, MISFIT);
    }
}

/* What an operator has typed, or would type, to give this member. */
static void content_of(const bf_field *field, const char *member, bf_text *content)
{
    fetch(field, member, content);
    if (format_of(field) != NULL && !is_as_typed(field, member) && content->length > 0) {
        text_of(field, member, content);
        bf_trim(content);
        if (content->length == 0)
            bf_set(content, "0");
    }
    strip(field, content);
}

void bf_load(const bf_field *field, const char *member, bf_cell *cells)
{
    bf_text text;

    if (is_as_typed(field, member)) {
        fetch(field, member, &text);
        lay_out_typed(field, &text, cells);
    } else {
        text_of(field, member, &text);
        lay_out(field, &text, cells);
    }
}

static void take(const bf_field *field, const bf_cell *cells, char *member)
{
    bf_text content;

    bf_set_cells(&content, cells, field->length);
    strip(field, &content);
    add_zeros(field, &content);
    if (format_of(field) != NULL && content.length > 0)
        *member++ = BF_AS_TYPED;
    bf_to_text(content.at, content.length, member);
}

/* Whether the screen shows all of a value: not cut, and with no mark for a character it lacks. */
static int shows_whole(const bf_field *field, const char *member)
{
    bf_text value;
    size_t marks = 0, i;

    fetch(field, member, &value);
    for (i = 0; i < value.length; i++)
        marks += value.at[i] == '?';
    for (i = 0; i < field->size && member[i] != '\0'; i++)
        marks -= member[i] == '?';
    return format_of(field) == NULL && value.length <= field->length && marks == 0;
}

int bf_store(const bf_field *field, const bf_cell *cells, char *member)
{
    bf_cell shown[BF_MAX_TEXT];
    int is_changed;

    bf_load(field, member, shown);
    is_changed = memcmp(shown, cells, field->length * sizeof *cells) != 0;
    if (is_changed || shows_whole(field, member))
        take(field, cells, member);
    return is_changed;
}

void bf_take_as_shown(const bf_field *field, char *member)
{
    bf_cell shown[BF_MAX_TEXT];

    if (format_of(field) != NULL)
        return; /* it shows whole, or as no value at all */
    bf_load(field, member, shown);
    take(field, shown, member);
}

void bf_settle(const bf_field *field, char *member)
{
    bf_text content, value;

    if (format_of(field) == NULL)
        return;
    content_of(field, member, &content);
    if (content.length > 0 && read_value(field, &content, &value))
        bf_to_text(value.at, value.length, member);
}

const char *bf_initial_of(const bf_field *field, size_t row)
{
    const bf_trait *initial = bf_find_trait(field, BF_IS_INITIAL);

    if (initial == NULL)
        return "";
    for (; row > 0 && initial[1].kind == BF_IS_INITIAL; row--)
        initial++;
    return initial->first;
}

int bf_is_entered(const bf_field *field, size_t row, const char *member)
{
    bf_cell shown[BF_MAX_TEXT], initial[BF_MAX_TEXT];
    bf_text content;

    content_of(field, member, &content);
    if (content.length == 0 || bf_initial_of(field, row)[0] == '\0')
        return content.length > 0;
    bf_load(field, member, shown);
    bf_load(field, bf_initial_of(field, row), initial);
    return memcmp(shown, initial, field->length * sizeof *shown) != 0;
}

/* Rules */

static int takes_all(const bf_field *field, const bf_text *content)
{
    size_t i = 0;

    while (i < content->length && bf_refusal(field, content->at[i]) == NULL)
        i++;
    return i == content->length;
}

/* Spaces, with which such numbers are printed, do not count. */
static int passes_check_digit(const bf_scheme *scheme, const bf_text *value)
{
    bf_text code;
    size_t i;

    for (bf_clear(&code), i = 0; i < value->length; i++)
        if (value->at[i] != ' ')
            bf_add(&code, value->at[i]);
    return scheme->passes(&code);
}

static int is_in_range(const bf_field *field, const bf_trait *range, const bf_text *value)
{
    bf_text text = *value;
    bf_decimal number;

    if (format_of(field) == NULL) /* a picture's value has a point on any form */
        bf_swap_marks(field, &text);
    return bf_read_decimal(&text, &number) &&
           (range->first == NULL || compare(&number, range->first) >= 0) &&
           (range->second == NULL || compare(&number, range->second) <= 0);
}

static int is_a_choice(const char *choice, const bf_text *value)
{
    char string[BF_TEXT_SIZE(BF_MAX_TEXT)];

    bf_to_text(value->at, value->length, string);
    while (*choice != '\0' && strcmp(choice, string) != 0)
        choice += strlen(choice) + 1;
    return *choice != '\0';
}

static int matches(const bf_pattern *pattern, const bf_text *value)
{
    const unsigned char *row = pattern->states;
    size_t i;

    for (i = 0; i < value->length; i++) {
        const bf_stretch *stretch = pattern->classes;
        size_t state;

        while (value->at[i] > stretch->last)
            stretch++;
        if ((state = row[1 + stretch->kind]) == 0)
            return 0;
        row = pattern->states + (state - 1) * (1 + pattern->class_count);
    }
    return row[0];
}

/* For a content that is not empty. A format's rule gives the value that later rules look at. */
static int holds(const bf_field *field, const bf_trait *rule, const bf_text *content,
                 bf_text *value)
{
    switch (rule->kind) {
    case BF_IS_LENGTH:
        return content->length <= field->length;
    case BF_IS_CHARACTERS:
        return takes_all(field, content);
    case BF_IS_FORMAT:
        return read_value(field, content, value);
    case BF_IS_FULL:
        return value->length >= field->length;
    case BF_IS_CHECK_DIGIT:
        return passes_check_digit((const bf_scheme *)rule->data, value);
    case BF_IS_RANGE:
        return is_in_range(field, rule, value);
    case BF_IS_CHOICES:
        return is_a_choice(rule->first, value);
    case BF_IS_PATTERN:
        return matches((const bf_pattern *)rule->data, value);
    case BF_IS_REQUIRED:
    case BF_IS_HELP:
    case BF_IS_INITIAL:
    case BF_IS_FILL:
    case BF_IS_LETTERS:
    case BF_IS_LAST:
        break;
    }
    return 1;
}

const char *bf_complaint(const bf_field *field, const char *member)
{
    const bf_trait *rule;
    bf_text content, value;

    content_of(field, member, &content);
    value = content;
    add_zeros(field, &value);
    for (rule = field->traits; rule->kind != BF_IS_LAST; rule++)
        if (content.length == 0 ? rule->kind == BF_IS_REQUIRED
                                : !holds(field, rule, &content, &value))
            return rule->message;
    return NULL;
}
