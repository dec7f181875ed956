/* A line to a terminal, whatever the system. */

#ifndef BF_LINE_H
#define BF_LINE_H

#include <stddef.h>

#include "bf_model.h"

/* Every failure is negative, so that one int can hold a status or else a key or a count. */
enum bf_status {
    BF_OK = 0,
    BF_DROPPED = -1, /* the line is gone, or the program was told to stop */
    BF_TIMEOUT = -2, /* the terminal owed an answer, and gave none */
    BF_GARBLED = -3, /* it sent something that cannot be believed */
    BF_REDRAW = -4   /* the operator asked to have the screen painted again */
};

/* On a line of seven bits, this one is never data. */
#define BF_PARITY 0x80

/* A timeout for what only the operator can end. */
#define BF_FOREVER (-1)

/* The milliseconds of silence after which a terminal that owes an answer is given up on. */
#ifndef BF_PATIENCE
#define BF_PATIENCE 5000
#endif

/* To add a back end, make this the first member of your own struct and fill it in. */
typedef struct bf_line bf_line;
struct bf_line {
    /* Sends at most BF_MAX_WRITE bytes. Returns a status. */
    int (*write)(bf_line *line, const char *bytes, size_t length);

#if BF_FRAMED
    /* Waits for the report of a key. Returns its length, or a status. */
    int (*read)(bf_line *line, char *buffer, size_t size);

    /* Writes length bytes of buffer, then reads the reply over them. Returns as read does. */
    int (*write_read)(bf_line *line, char *buffer, size_t length, size_t size);
#else
    /* Returns the next byte, or a status. The timeout is in milliseconds. */
    int (*get)(bf_line *line, int timeout);
#endif

    /* Keeps the line silent, once all that was written has left. */
    void (*pause)(bf_line *line, int milliseconds);

    /* Leaves the line as it was found. */
    void (*close)(bf_line *line);
};

#endif
