/** `bf_posix.h` and `bf_posix.c`: a line on two file descriptors. */
import type { Plan } from "../../../plan.ts";
import { FRAMING } from "./framing.ts";

export const POSIX_HEADER = String.raw`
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
`;

const BYTES = String.raw`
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
    struct pollfd watched[2] = {{.fd = descriptor, .events = event},
                                {.fd = signal_pipe[0], .events = POLLIN}};
    char byte;
    int ready;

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
    return posix->received[posix->next++];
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
`;

const UNFRAMED = String.raw`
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
`;

const OPEN = String.raw`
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
`;

export function posixSource({ framing }: Plan): string {
  return BYTES + (framing ? FRAMING : UNFRAMED) + OPEN;
}
