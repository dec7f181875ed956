/* Asks forms on a terminal. */

#ifndef BLOCKFORM_H
#define BLOCKFORM_H

#include "bf_terminal.h"

/* A message, and the field that it is about. Either may be NULL. */
typedef struct {
    const char *message;
    const char *field; /* a member of the record; the cursor goes there */
} bf_notice;

void bf_open(bf_terminal *terminal, bf_line *line);

/* Puts the terminal back as a user of its command line would want it, and closes the line. */
void bf_close(bf_terminal *terminal);

/*
 * After a key that skips validation, an amount, a date or a mask may hold half an entry. Its member
 * is then a tab and the operator's text, which the next call shows again. This skips such a tab.
 */
const char *bf_unmarked(const char *member);

/*
 * Each form's header has these under its own name, typed for its record. A record holds UTF-8
 * strings without their padding. A notice may be NULL.
 */

/*
 * The whole conversation: shows the record, and asks until the values are valid or the key is one
 * that skips validation. Paints only if the form is not on show. Returns one of the form's keys, or
 * BF_DROPPED.
 */
int bf_ask(bf_terminal *terminal, const struct bf_form *form, void *record,
           const bf_notice *notice);

/*
 * Changes a field's look or protection for the next bf_ask or bf_paint alone. The field is a member
 * of the record, and the style is made of enum bf_style. What it does not mention stays as the form
 * has it, and an invisible field stays so. Returns 0 if the terminal cannot do that to this field.
 */
int bf_restyle(bf_terminal *terminal, const struct bf_form *form, const void *record,
               const char *field, unsigned style);

/* Replaces whatever is on the screen with the form and the record's values. Returns a status. */
int bf_paint(bf_terminal *terminal, const struct bf_form *form, const void *record,
             const bf_notice *notice);

/*
 * Follows bf_paint: lets the operator type and turn pages, and takes the fields into the record.
 * Returns a key, which may be one that the form does not use, or else a status, after which paint
 * again.
 */
int bf_read(bf_terminal *terminal, const struct bf_form *form, void *record);

#if BF_HAS_BLOCKS
/*
 * For a program that does its own I/O: takes a whole reply into the record. Returns BF_OK, or
 * BF_GARBLED with the record unchanged.
 */
int bf_decode(const struct bf_form *form, const char *reply, size_t length, void *record);
#endif

/* Returns 1 if every rule holds. If not, returns 0 and describes the first fault on the screen. */
int bf_validate(const struct bf_form *form, const void *record, bf_notice *fault);

#endif
