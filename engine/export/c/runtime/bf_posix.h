/* A line on a POSIX system. */

#ifndef BF_POSIX_H
#define BF_POSIX_H

#include <termios.h>

#include "bf_line.h"

typedef struct {
    bf_line line;
    int input, output;
    int is_tty;
    struct termios saved;
    unsigned char received[256];
    size_t next, count;
} bf_posix;

/*
 * Opens a line on a tty, a socket or a pair of pipes. A tty is made raw until the line is closed,
 * and keeps its speed and parity. Closing leaves the descriptors open. Returns NULL on failure.
 */
bf_line *bf_posix_open(bf_posix *posix, int input, int output);

/*
 * Turns SIGHUP, SIGINT, SIGTERM and SIGPIPE into BF_DROPPED, so that the program lives to put the
 * terminal back. On a tty opened after this, Ctrl-C interrupts if BF_CAN_INTERRUPT.
 */
void bf_posix_catch_signals(void);

#endif
