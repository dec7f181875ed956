/** The part of `bf_posix.c` that does what Guardian's I/O process would: blocks, checks, retries. */
export const FRAMING = String.raw`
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
`;
