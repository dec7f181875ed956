/*
 * A program written against the C of the first release, for sign-on.form.json and order.form.json.
 * Define TANDEM for a Tandem, BLOCK_MODE for any terminal that edits its own fields, and GUARDIAN
 * to use that back end.
 */
#include <stdio.h>
#include <string.h>

#include "order_form.h"
#include "sign_on_form.h"

#ifdef GUARDIAN
#include "bf_guardian.h"
#else
#include "bf_posix.h"
#endif

/* A back end of the program's own, which counts what it passes on to another. */
typedef struct {
    bf_line line;
    bf_line *inner;
    size_t written;
} counted_line;

static bf_line *inner_of(bf_line *line)
{
    return ((counted_line *)line)->inner;
}

static int counted_write(bf_line *line, const char *bytes, size_t length)
{
    ((counted_line *)line)->written += length;
    return length > BF_MAX_WRITE ? BF_DROPPED : inner_of(line)->write(inner_of(line), bytes, length);
}

#ifdef TANDEM
static int counted_read(bf_line *line, char *buffer, size_t size)
{
    return inner_of(line)->read(inner_of(line), buffer, size);
}

static int counted_write_read(bf_line *line, char *buffer, size_t length, size_t size)
{
    return inner_of(line)->write_read(inner_of(line), buffer, length, size);
}
#else
static int counted_get(bf_line *line, int timeout)
{
    return inner_of(line)->get(inner_of(line), timeout < 0 ? BF_FOREVER : timeout);
}
#endif

static void counted_pause(bf_line *line, int milliseconds)
{
    inner_of(line)->pause(inner_of(line), milliseconds);
}

static void counted_close(bf_line *line)
{
    inner_of(line)->close(inner_of(line));
}

static bf_line *count(counted_line *counted, bf_line *inner)
{
    memset(counted, 0x55, sizeof *counted); /* a back end sets only the members that it knows */
    counted->inner = inner;
    counted->written = 0;
    counted->line.write = counted_write;
#ifdef TANDEM
    counted->line.read = counted_read;
    counted->line.write_read = counted_write_read;
#else
    counted->line.get = counted_get;
#endif
    counted->line.pause = counted_pause;
    counted->line.close = counted_close;
    return &counted->line;
}

/* The steps of an ask, in a loop of the program's own. */
static int sign_on(bf_terminal *terminal, sign_on_record *user)
{
    bf_notice notice;
    int key;

    memset(&notice, 0x55, sizeof notice);
    notice.message = NULL;
    notice.field = user->name;
    sign_on_init(user);
    for (;;) {
        if (sign_on_paint(terminal, user, &notice) != BF_OK)
            return BF_DROPPED;
        key = sign_on_read(terminal, user);
        if (key == BF_TIMEOUT || key == BF_GARBLED || key == BF_REDRAW || key == BF_KEY_OTHER)
            continue;
        if (key != SIGN_ON_KEY_F1 && key != SIGN_ON_KEY_ENTER)
            return key;
        if (bf_validate(&sign_on_form, user, &notice) && strcmp(user->name, "ann") == 0)
            return key;
        notice.message = "No such user";
    }
}

int main(void)
{
#ifdef GUARDIAN
    bf_guardian guardian;
    bf_line *line = bf_guardian_open(&guardian, NULL);
#else
    bf_posix posix;
    bf_line *line = (bf_posix_catch_signals(), bf_posix_open(&posix, 0, 1));
#endif
    counted_line counted;
    bf_terminal terminal;
    sign_on_record user;
    order_record order;
    bf_notice notice = {NULL, NULL}, fault = {NULL, NULL};
    char item[BF_TEXT_SIZE(6)];
    int key;

    if (line == NULL)
        return 1;
    bf_open(&terminal, count(&counted, line));
    if (sign_on(&terminal, &user) != BF_KEY_F1)
        return 2;

    order_init(&order);
    if (order_validate(&order, &fault) || fault.field != order.item || fault.message == NULL)
        return 3;
#ifdef BLOCK_MODE
    if (order_decode("\001\002\003", 3, &order) != BF_GARBLED)
        return 4;
#endif
    strcpy(order.clerk, user.name);
    strcpy(order.price, "1,250.50");
    strcpy(order.qty[1], "42");
    while ((key = order_ask(&terminal, &order, &notice)) == ORDER_KEY_SAVE &&
           strcmp(order.item, "100200") != 0) {
        notice.message = "No such item";
        notice.field = order.item;
    }
    bf_close(&terminal);
    if (key == BF_DROPPED || key == ORDER_KEY_CANCEL || key == ORDER_KEY_F2 || !counted.written)
        return 5;
    memcpy(item, order.item, sizeof order.item);
    fprintf(stderr, "%s|%s|%s|%s|%s|%s|%s|%s|%s|%s\n", bf_key_name(key), item, order.unit,
            order.price, order.due_date, order.int_2, order.clerk, order.qty[0], order.qty[1],
            order.qty[2]);
    return 0;
}
