/** `bf_guardian.h` and `bf_guardian.c`: a line whose framing is the operating system's. */
export const GUARDIAN_HEADER = String.raw`
#include "bf_line.h"

typedef struct {
    bf_line line;
    short file;
} bf_guardian;

/*
 * Opens the terminal of this name, or the home terminal for NULL, and keeps it in block mode until
 * the line is closed. Returns NULL on failure.
 */
bf_line *bf_guardian_open(bf_guardian *guardian, const char *name);
`;

export const GUARDIAN_SOURCE = String.raw`
#include "bf_guardian.h"

#include <cextdecs.h>
#include <string.h>
#include <tal.h>

enum {
    SET_TRANSFER_MODE = 8, /* a SETMODE function, and its two settings */
    CONVERSATIONAL_MODE = 0,
    BLOCK_MODE = 1,
    MAX_FILE_NAME = 47,
    INTERNAL_NAME_WORDS = 12,
    MICROSECONDS = 1000 /* in a millisecond */
};

/* The file-system errors that spoil one transfer, and leave the line up. */
enum { ERROR_BAD_COUNT = 21, ERROR_TIMED_OUT = 40, ERROR_DATA_PARITY = 120 };

static short file_of(bf_line *line)
{
    return ((bf_guardian *)line)->file;
}

static int failure(bf_line *line)
{
    short error = 0;

    FILE_GETINFO_(file_of(line), &error);
    if (error == ERROR_TIMED_OUT)
        return BF_TIMEOUT;
    return error == ERROR_BAD_COUNT || error == ERROR_DATA_PARITY ? BF_GARBLED : BF_DROPPED;
}

static int write_text(bf_line *line, const char *bytes, size_t length)
{
    _cc_status status = WRITEX(file_of(line), (char *)bytes, (unsigned short)length);

    return _status_eq(status) ? BF_OK : BF_DROPPED;
}

static int read_key(bf_line *line, char *buffer, size_t size)
{
    unsigned short count = 0;
    _cc_status status = READX(file_of(line), buffer, (unsigned short)size, &count);

    return _status_eq(status) ? count : failure(line);
}

static int write_read(bf_line *line, char *buffer, size_t length, size_t size)
{
    unsigned short count = 0;
    _cc_status status =
        WRITEREADX(file_of(line), buffer, (unsigned short)length, (unsigned short)size, &count);

    return _status_eq(status) ? count : failure(line);
}

static void pause_line(bf_line *line, int milliseconds)
{
    (void)line;
    PROCESS_DELAY_((long long)milliseconds * MICROSECONDS);
}

static void close_line(bf_line *line)
{
    SETMODE(file_of(line), SET_TRANSFER_MODE, CONVERSATIONAL_MODE);
    FILE_CLOSE_(file_of(line));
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
    _cc_status status;

    if (open_terminal(name, &guardian->file) != 0)
        return NULL;
    status = SETMODE(guardian->file, SET_TRANSFER_MODE, BLOCK_MODE);
    if (!_status_eq(status)) {
        FILE_CLOSE_(guardian->file);
        return NULL;
    }
    guardian->line.write = write_text;
    guardian->line.read = read_key;
    guardian->line.write_read = write_read;
    guardian->line.pause = pause_line;
    guardian->line.close = close_line;
    return &guardian->line;
}
`;
