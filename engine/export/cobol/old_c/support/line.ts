/** `bf_line.h`: the interface between the conversation and an operating system. */
import type { Plan } from "../../../plan.ts";

const BYTE_INPUT = String.raw`
    /* Returns the next byte, or a status. The timeout is in milliseconds. */
    int (*get)(bf_line *line, int timeout);
`;

const RECORD_INPUT = String.raw`
    /* Waits for the report of a key. Returns its length, or a status. */
    int (*read)(bf_line *line, char *buffer, size_t size);

    /* Writes length bytes of buffer, then reads the reply over them. Returns as read does. */
    int (*write_read)(bf_line *line, char *buffer, size_t length, size_t size);
`;

export function lineHeader({ framing }: Plan): string {
  return String.raw`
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
${framing ? RECORD_INPUT : BYTE_INPUT}
    /* Keeps the line silent, once all that was written has left. */
    void (*pause)(bf_line *line, int milliseconds);

    /* Leaves the line as it was found. */
    void (*close)(bf_line *line);
};
`;
}
