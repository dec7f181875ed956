/** `bf_terminal.h` and `bf_terminal.c`: output, gathered into writes, and characters. */
import { KEY_NAMES } from "../../../../form/schema.ts";
import { OTHER_KEY } from "../../../../session/messages.ts";
import type { Plan } from "../../../plan.ts";
import { wrapList } from "../syntax.ts";
import { characterFunctions } from "./characters.ts";

const KEYBOARD_STATE = String.raw`
    int has_held, held;         /* a byte that was read too soon */
    int after_return;           /* the last key was Return, so a line feed is part of it */`;

export const terminalHeader = ({ hasEditor }: Plan): string =>
  String.raw`
#include "bf_line.h"

/* One character on the screen, as its Unicode number. */
typedef unsigned short bf_cell;

struct bf_form;
struct bf_mode;

/* Its members are private. */
typedef struct {
    bf_line *line;
    int status;                 /* the first failure to write, after which nothing is written */
    const struct bf_mode *mode; /* how the terminal is set up, or NULL */
    const struct bf_form *form; /* what is on its screen, or NULL if that is in doubt */
    int in_doubt;               /* it may have lost its set-up too */
    size_t cursor;              /* the slot that the cursor was last in */
    char message[BF_TEXT_SIZE(BF_MAX_MESSAGE)];${hasEditor ? KEYBOARD_STATE : ""}
    size_t pending;
    char output[BF_MAX_WRITE];
} bf_terminal;

/* As a form file has it: "F1", "Enter". */
const char *bf_key_name(int key);

/* Gathers output. The bytes of one call stay in one write, if they fit one. */
void bf_put(bf_terminal *terminal, const char *bytes, size_t length);
void bf_put_cells(bf_terminal *terminal, const bf_cell *cells, size_t count);

/* Both write what has been gathered, and return the terminal's status. */
int bf_flush(bf_terminal *terminal);
int bf_pause(bf_terminal *terminal, int milliseconds);

/* Whether a value or a message can hold this character. No control code is one. */
int bf_carries(unsigned long character);

/* Reads at most size bytes of UTF-8 into at most most cells. Returns how many it filled. */
size_t bf_to_cells(const char *text, size_t size, bf_cell *cells, size_t most);

/* Writes count cells as a string, of BF_TEXT_SIZE(count) bytes at most. */
void bf_to_text(const bf_cell *cells, size_t count, char *text);
`;

const OUTPUT = String.raw`
#include "bf_terminal.h"

#include <string.h>

const char *bf_key_name(int key)
{
    static const char *const names[] = {
${wrapList(KEY_NAMES.map((name) => `"${name}"`), "        ").join("\n")}
    };

    return key >= 0 && key < BF_KEY_OTHER ? names[key] : "${OTHER_KEY}";
}

int bf_flush(bf_terminal *terminal)
{
    bf_line *line = terminal->line;

    if (terminal->pending > 0 && terminal->status == BF_OK)
        terminal->status = line->write(line, terminal->output, terminal->pending);
    terminal->pending = 0;
    return terminal->status;
}

int bf_pause(bf_terminal *terminal, int milliseconds)
{
    if (bf_flush(terminal) == BF_OK)
        terminal->line->pause(terminal->line, milliseconds);
    return terminal->status;
}

void bf_put(bf_terminal *terminal, const char *bytes, size_t length)
{
    while (length > 0) {
        size_t part = length < BF_MAX_WRITE ? length : BF_MAX_WRITE;

        if (part > BF_MAX_WRITE - terminal->pending)
            bf_flush(terminal);
        memcpy(terminal->output + terminal->pending, bytes, part);
        terminal->pending += part;
        bytes += part;
        length -= part;
    }
}
`;

export function terminalSource(plan: Plan): string {
  return OUTPUT + characterFunctions(plan);
}
