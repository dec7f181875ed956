/* A line on a POSIX system. */

#define _POSIX_C_SOURCE 200809L

#include "bf_posix.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

/* A handler writes here and poll watches, so no signal can slip in just before a wait. */
static int signal_pipe[2] = {-1, -1};

static void note_signal(int number)
{
    int saved = errno;
    char byte = (char)number;

    if (write(signal_pipe[1], &byte, 1) < 0)
        errno = saved; /* the pipe is full, and so says as much already */
}

void bf_posix_catch_signals(void)
{
    struct sigaction action;

    if (signal_pipe[0] >= 0 || pipe(signal_pipe) != 0)
        return;
    fcntl(signal_pipe[1], F_SETFL, O_NONBLOCK);
    memset(&action, 0, sizeof action);
    sigemptyset(&action.sa_mask);
    action.sa_handler = note_signal;
    sigaction(SIGHUP, &action, NULL);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    action.sa_handler = SIG_IGN;
    sigaction(SIGPIPE, &action, NULL);
}

/* Waits until a descriptor is ready for POLLIN or POLLOUT. */
static int await(int descriptor, short event, int timeout)
{
    struct pollfd watched[2];
    char byte;
    int ready;

    watched[0].fd = descriptor;
    watched[0].events = event;
    watched[1].fd = signal_pipe[0];
    watched[1].events = POLLIN;
    do
        ready = poll(watched, 2, timeout);
    while (ready < 0 && errno == EINTR);
    if (ready < 0 || (watched[1].revents != 0 && read(signal_pipe[0], &byte, 1) == 1))
        return BF_DROPPED;
    return ready == 0 ? BF_TIMEOUT : BF_OK;
}

static int is_passing(int error)
{
    return error == EINTR || error == EAGAIN;
}

static int put_bytes(bf_line *line, const char *bytes, size_t length)
{
    bf_posix *posix = (bf_posix *)line;

    while (length > 0) {
        ssize_t count = write(posix->output, bytes, length);

        if (count >= 0) {
            bytes += count;
            length -= (size_t)count;
        } else if (!is_passing(errno) || await(posix->output, POLLOUT, BF_FOREVER) != BF_OK) {
            return BF_DROPPED;
        }
    }
    return BF_OK;
}

static int get_byte(bf_line *line, int timeout)
{
    bf_posix *posix = (bf_posix *)line;

    while (posix->next == posix->count) {
        int status = await(posix->input, POLLIN, timeout);
        ssize_t count;

        if (status != BF_OK)
            return status;
        count = read(posix->input, posix->received, sizeof posix->received);
        if (count == 0 || (count < 0 && !is_passing(errno)))
            return BF_DROPPED;
        posix->next = 0;
        posix->count = count < 0 ? 0 : (size_t)count;
    }
    return posix->received[posix->next++] & ~(BF_SEVEN_BITS ? BF_PARITY : 0);
}

static void pause_line(bf_line *line, int milliseconds)
{
    bf_posix *posix = (bf_posix *)line;

    if (posix->is_tty)
        tcdrain(posix->output);
    poll(NULL, 0, milliseconds);
}

static int make_raw(bf_posix *posix)
{
    struct termios raw;

    if (tcgetattr(posix->input, &posix->saved) != 0)
        return BF_DROPPED;
    raw = posix->saved;
    raw.c_iflag &= ~(tcflag_t)(BRKINT | ICRNL | IGNCR | INLCR | ISTRIP | IXANY | IXOFF | IXON);
    raw.c_iflag |= (BF_FLOW_CONTROL ? IXON : 0) | (BF_SEVEN_BITS ? ISTRIP : 0);
    raw.c_oflag &= ~(tcflag_t)OPOST;
    raw.c_lflag &= ~(tcflag_t)(ECHO | ECHONL | ICANON | IEXTEN | ISIG);
    if (BF_CAN_INTERRUPT && signal_pipe[0] >= 0) {
        raw.c_lflag |= ISIG;
        raw.c_cc[VQUIT] = raw.c_cc[VSUSP] = _POSIX_VDISABLE;
    }
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    return tcsetattr(posix->input, TCSADRAIN, &raw) == 0 ? BF_OK : BF_DROPPED;
}

static void restore_tty(bf_line *line)
{
    bf_posix *posix = (bf_posix *)line;

    if (posix->is_tty)
        tcsetattr(posix->input, TCSADRAIN, &posix->saved);
}

#if BF_FRAMED

/*
 * Blocks: a start byte, the contents, BF_BLOCK_END, and the exclusive or of all after the start.
 * The receiver answers each with BF_ACK, or with BF_NAK to have it again.
 */

enum {
    MAX_TRIES = 4,
    ANSWER_TIMEOUT = 5000, /* milliseconds, after which a terminal has dropped a block itself */
    DAMAGED = -100 /* beside the statuses: the block's check failed */
};

static int put_byte(bf_line *line, char byte)
{
    return put_bytes(line, &byte, 1);
}

/* Reads what follows a start byte, and acknowledges it. Returns its length, or a status. */
static int finish_block(bf_line *line, char *buffer, size_t size)
{
    size_t length = 0;
    int check = BF_BLOCK_END, overlong = 0, byte;

    while ((byte = get_byte(line, BF_PATIENCE)) != BF_BLOCK_END) {
        if (byte < 0)
            return byte;
        check ^= byte;
        if (length < size)
            buffer[length++] = (char)byte;
        else
            overlong = 1;
    }
    if ((byte = get_byte(line, BF_PATIENCE)) < 0)
        return byte;
    if (put_byte(line, byte == check ? BF_ACK : BF_NAK) != BF_OK)
        return BF_DROPPED;
    if (byte != check)
        return DAMAGED;
    return overlong ? BF_GARBLED : (int)length;
}

static int is_start(int byte)
{
    return byte == BF_TEXT_START || byte == BF_HEADER_START;
}

/* Waits for a sound block with this start byte. Others are stale, and are dropped. */
static int get_block(bf_line *line, int start_byte, char *buffer, size_t size, int timeout)
{
    int tries = 0;

    while (tries < MAX_TRIES) {
        int byte = get_byte(line, timeout), result;

        if (byte < 0)
            return byte;
        if (!is_start(byte))
            continue;
        result = finish_block(line, buffer, size);
        if (result == DAMAGED)
            tries++;
        else if (byte == start_byte || result == BF_DROPPED)
            return result;
    }
    return BF_GARBLED;
}

/* Returns BF_ACK, BF_NAK or a status. A block that crosses ours answers an older screen. */
static int get_answer(bf_line *line)
{
    for (;;) {
        int byte = get_byte(line, ANSWER_TIMEOUT);

        if (byte < 0 || byte == BF_ACK || byte == BF_NAK)
            return byte;
        if (is_start(byte) && finish_block(line, NULL, 0) == BF_DROPPED)
            return BF_DROPPED;
    }
}

static int put_block(bf_line *line, char start_byte, const char *bytes, size_t length)
{
    char block[BF_MAX_WRITE + 3], check = BF_BLOCK_END;
    size_t i;
    int tries, answer = BF_NAK;

    if (length > BF_MAX_WRITE)
        return BF_DROPPED;
    block[0] = start_byte;
    for (i = 0; i < length; i++)
        check ^= block[1 + i] = bytes[i];
    block[length + 1] = BF_BLOCK_END;
    block[length + 2] = check;
    for (tries = 0; tries < MAX_TRIES && answer == BF_NAK; tries++) {
        if (put_bytes(line, block, length + 3) != BF_OK)
            return BF_DROPPED;
        pause_line(line, 0); /* on a slow line the block itself outlasts the timeout */
        answer = get_answer(line);
    }
    return answer == BF_ACK ? BF_OK : BF_DROPPED;
}

static int write_text(bf_line *line, const char *bytes, size_t length)
{
    return put_block(line, BF_TEXT_START, bytes, length);
}

static int read_key(bf_line *line, char *buffer, size_t size)
{
    return get_block(line, BF_HEADER_START, buffer, size, BF_FOREVER);
}

static int write_read(bf_line *line, char *buffer, size_t length, size_t size)
{
    int status = write_text(line, buffer, length);

    return status != BF_OK ? status : get_block(line, BF_TEXT_START, buffer, size, BF_PATIENCE);
}

static void close_line(bf_line *line)
{
    put_block(line, BF_HEADER_START, BF_CONVERSATIONAL_MODE, sizeof BF_CONVERSATIONAL_MODE - 1);
    restore_tty(line);
}

static bf_line *start(bf_line *line)
{
    line->write = write_text;
    line->read = read_key;
    line->write_read = write_read;
    line->pause = pause_line;
    line->close = close_line;
    if (put_block(line, BF_HEADER_START, BF_BLOCK_MODE, sizeof BF_BLOCK_MODE - 1) == BF_OK)
        return line;
    restore_tty(line);
    return NULL;
}

#else

static int get_data(bf_line *line, int timeout)
{
    enum { XON = 0x11, XOFF = 0x13 };
    int byte;

    /* A tty acts on these itself. Elsewhere, whatever holds the far end of the line has to. */
    do
        byte = get_byte(line, timeout);
    while (BF_FLOW_CONTROL && (byte == XON || byte == XOFF));
    return byte;
}

static bf_line *start(bf_line *line)
{
    line->write = put_bytes;
    line->get = get_data;
    line->pause = pause_line;
    line->close = restore_tty;
    return line;
}

#endif

bf_line *bf_posix_open(bf_posix *posix, int input, int output)
{
    memset(posix, 0, sizeof *posix);
    posix->input = input;
    posix->output = output;
    posix->is_tty = isatty(input);
    if (posix->is_tty && make_raw(posix) != BF_OK)
        return NULL;
    return start(&posix->line);
}
