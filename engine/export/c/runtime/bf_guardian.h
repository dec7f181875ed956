/* A line under Guardian, on a NonStop. */

#ifndef BF_GUARDIAN_H
#define BF_GUARDIAN_H

#include "bf_line.h"

typedef struct {
    bf_line line;
    short file;
    int has_break;        /* BREAK was taken from its owner */
    short break_owner[2]; /* what gives it back */
} bf_guardian;

/*
 * Opens the terminal of this name, or the home terminal for NULL. Until the line is closed, the
 * terminal is in block mode and its BREAK key does nothing. Returns NULL on failure.
 */
bf_line *bf_guardian_open(bf_guardian *guardian, const char *name);

#endif
