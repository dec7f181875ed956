/* A line under Guardian, on a NonStop. The I/O process does the framing. */

#include "bf_guardian.h"

#include <cextdecs.h>
#include <string.h>
#include <tal.h>

/* Two functions of SETMODE, each with its settings. */
enum { SET_TRANSFER_MODE = 8, CONVERSATIONAL_MODE = 0, BLOCK_MODE = 1 };
enum { SET_BREAK_OWNER = 11, NO_OWNER = 0, NORMAL_ACCESS = 0 };

enum { MAX_FILE_NAME = 47, INTERNAL_NAME_WORDS = 12 };

/* File-system errors. */
enum {
    ERROR_BAD_COUNT = 21,
    ERROR_FIRST_SHORTAGE = 30, /* the system is out of buffers or control blocks for now */
    ERROR_LAST_SHORTAGE = 39,
    ERROR_TIMED_OUT = 40,
    ERROR_BREAK_ONLY = 110, /* the owner of BREAK has the terminal to itself */
    ERROR_BREAK_ABORTED = 111,
    ERROR_PREEMPTED = 112, /* by a message for the operator */
    ERROR_DATA_PARITY = 120,
    ERROR_FIRST_PATH = 201, /* the path to the terminal failed, and there may be another */
    ERROR_LAST_PATH = 229
};

enum { MAX_TRIES = 5, RETRY_DELAY = 100, BREAK_DELAY = 2000 }; /* delays are in milliseconds */
enum { TRY_AGAIN = 1 };                                        /* beside the statuses */

static const char UNLOCK_KEYBOARD[] = "\033b";

static short file_of(bf_line *line)
{
    return ((bf_guardian *)line)->file;
}

static void pause_line(bf_line *line, int milliseconds)
{
    (void)line;
    PROCESS_DELAY_(milliseconds * 1000L);
}

/* What comes of the last call's failure: a status, or TRY_AGAIN after a delay. */
static int recover(bf_line *line, int *tries)
{
    short error = 0;

    FILE_GETINFO_(file_of(line), &error);
    if (error == ERROR_BREAK_ONLY || error == ERROR_BREAK_ABORTED) {
        pause_line(line, BREAK_DELAY); /* however long the operator is away, it is not a fault */
        return TRY_AGAIN;
    }
    if (error == ERROR_PREEMPTED ||
        (error >= ERROR_FIRST_SHORTAGE && error <= ERROR_LAST_SHORTAGE) ||
        (error >= ERROR_FIRST_PATH && error <= ERROR_LAST_PATH)) {
        if (++*tries == MAX_TRIES)
            return BF_DROPPED;
        pause_line(line, RETRY_DELAY);
        return TRY_AGAIN;
    }
    if (error == ERROR_TIMED_OUT)
        return BF_TIMEOUT;
    return error == ERROR_BAD_COUNT || error == ERROR_DATA_PARITY ? BF_GARBLED : BF_DROPPED;
}

static int write_text(bf_line *line, const char *bytes, size_t length)
{
    int tries = 0;

    do {
        _cc_status status = WRITEX(file_of(line), (char *)bytes, (unsigned short)length);

        if (_status_eq(status))
            return BF_OK;
    } while (recover(line, &tries) == TRY_AGAIN);
    return BF_DROPPED;
}

static int read_key(bf_line *line, char *buffer, size_t size)
{
    int tries = 0, outcome;

    do {
        unsigned short count = 0;
        _cc_status status = READX(file_of(line), buffer, (unsigned short)size, &count);

        if (_status_eq(status))
            return count;
        if ((outcome = recover(line, &tries)) != TRY_AGAIN)
            return outcome;
        /* A key that was lost with the read has locked the keyboard. */
    } while (write_text(line, UNLOCK_KEYBOARD, sizeof UNLOCK_KEYBOARD - 1) == BF_OK);
    return BF_DROPPED;
}

static int write_read(bf_line *line, char *buffer, size_t length, size_t size)
{
    char request[BF_MAX_WRITE];
    int tries = 0, outcome;

    memcpy(request, buffer, length);
    do {
        unsigned short count = 0;
        _cc_status status;

        memcpy(buffer, request, length); /* part of a reply may have overwritten it */
        status = WRITEREADX(file_of(line), buffer, (unsigned short)length, (unsigned short)size,
                            &count);
        if (_status_eq(status))
            return count;
    } while ((outcome = recover(line, &tries)) == TRY_AGAIN);
    return outcome;
}

static int set_transfer_mode(bf_line *line, short mode)
{
    int tries = 0;

    do {
        _cc_status status = SETMODE(file_of(line), SET_TRANSFER_MODE, mode);

        if (_status_eq(status))
            return BF_OK;
    } while (recover(line, &tries) == TRY_AGAIN);
    return BF_DROPPED;
}

/* At BREAK its owner, usually TACL, would write over the form. Not every device has the key. */
static void disable_break(bf_guardian *guardian)
{
    _cc_status status =
        SETMODE(guardian->file, SET_BREAK_OWNER, NO_OWNER, NORMAL_ACCESS, guardian->break_owner);

    guardian->has_break = _status_eq(status);
}

static void close_line(bf_line *line)
{
    bf_guardian *guardian = (bf_guardian *)line;
    const short *owner = guardian->break_owner;

    set_transfer_mode(line, CONVERSATIONAL_MODE);
    if (guardian->has_break)
        SETMODE(guardian->file, SET_BREAK_OWNER, owner[0], owner[1]);
    FILE_CLOSE_(guardian->file);
}

/* Returns a file-system error. */
static short open_terminal(const char *name, short *file)
{
    short internal[INTERNAL_NAME_WORDS], length = 0, error;
    char home[MAX_FILE_NAME];

    if (name != NULL)
        return FILE_OPEN_((char *)name, (short)strlen(name), file);
    MYTERM(internal);
    error = OLDFILENAME_TO_FILENAME_(internal, home, MAX_FILE_NAME, &length);
    return error != 0 ? error : FILE_OPEN_(home, length, file);
}

bf_line *bf_guardian_open(bf_guardian *guardian, const char *name)
{
    bf_line *line = &guardian->line;

    if (open_terminal(name, &guardian->file) != 0)
        return NULL;
    line->write = write_text;
    line->read = read_key;
    line->write_read = write_read;
    line->pause = pause_line;
    line->close = close_line;
    disable_break(guardian);
    if (set_transfer_mode(line, BLOCK_MODE) == BF_OK)
        return line;
    close_line(line);
    return NULL;
}
