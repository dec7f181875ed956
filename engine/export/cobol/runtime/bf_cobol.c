/*
 * The line module in C: a terminal on standard input and output, or with -DBF_GUARDIAN the home
 * terminal. See bf-line.cpy.
 */

#include <stdio.h>
#include <stdlib.h>

#ifdef BF_GUARDIAN
#include "bf_guardian.h"
#else
#include "bf_posix.h"
#endif

/* Bytes that come closer together than this many milliseconds are one burst. */
#ifndef BF_BURST_GAP
#define BF_BURST_GAP 100
#endif

enum { DIGITS = 5, SECOND = 1000 };

/* BF-LINE, which has only characters, and so no padding. */
typedef struct {
    char wanted, wait, status;
    char count[DIGITS], room[DIGITS];
    char data[1];
} request;

int BFLINE(char *bytes);

static bf_line *line;
/* After a write has failed, nothing more is tried until the line is opened again. */
static int is_down;

static int number_in(const char *digits)
{
    int number = 0, i;

    for (i = 0; i < DIGITS; i++)
        number = 10 * number + digits[i] - '0';
    return number;
}

static void set_number(char *digits, int number)
{
    int i;

    for (i = DIGITS - 1; i >= 0; i--, number /= 10)
        digits[i] = (char)('0' + number % 10);
}

static void close_line(void)
{
    if (line != NULL)
        line->close(line);
    line = NULL;
}

/* The line is put back at exit, if the program did not call BF-CLOSE. */
static int open_line(void)
{
    static int is_registered;
#ifdef BF_GUARDIAN
    static bf_guardian guardian;

    line = bf_guardian_open(&guardian, NULL);
#else
    static bf_posix posix;

    bf_posix_catch_signals();
    line = bf_posix_open(&posix, 0, 1);
#endif
    if (!is_registered)
        is_registered = atexit(close_line) == 0;
    is_down = 0;
    return line != NULL ? BF_OK : BF_DROPPED;
}

#if BF_FRAMED

static int read_line(const request *asked, char *data)
{
    size_t room = (size_t)number_in(asked->room);

    if (asked->wanted == 'K')
        return line->read(line, data, room);
    return line->write_read(line, data, (size_t)number_in(asked->count), room);
}

#else

static int read_line(const request *asked, char *data)
{
    int timeout = asked->wait == 'B'   ? BF_BURST_GAP
                  : asked->wait == 'S' ? SECOND
                  : asked->wait == 'A' ? BF_PATIENCE
                                       : BF_FOREVER;
    int byte = line->get(line, timeout);

    *data = (char)byte;
    return byte < 0 ? byte : 1;
}

#endif

/* Returns how many bytes it read, or a status. */
static int serve(const request *asked, char *data)
{
    int count = number_in(asked->count);

    if (asked->wanted == 'O')
        return open_line();
    if (asked->wanted == 'C') {
        close_line();
    } else if (asked->wanted == 'R' || asked->wanted == 'F') {
        fprintf(stderr, "%.*s\n", count, data);
        if (asked->wanted == 'F')
            exit(EXIT_FAILURE);
    } else if (line == NULL || is_down) {
        return BF_DROPPED;
    } else if (asked->wanted == 'P') {
        line->pause(line, count);
    } else if (asked->wanted == 'W') {
        is_down = line->write(line, data, (size_t)count) != BF_OK;
    } else {
        return read_line(asked, data);
    }
    return is_down ? BF_DROPPED : BF_OK;
}

int BFLINE(char *bytes)
{
    request *asked = (request *)bytes;
    int result = serve(asked, bytes + offsetof(request, data));

    asked->status = result >= 0 ? 'K' : result == BF_TIMEOUT ? 'T' : result == BF_GARBLED ? 'G' : 'D';
    set_number(asked->count, result < 0 ? 0 : result);
    return 0;
}
