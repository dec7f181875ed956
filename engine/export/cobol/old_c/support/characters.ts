/** The part of `bf_terminal.c` that goes between a program's UTF-8, cells, and the line's bytes. */
import type { Repertoire } from "../../../../text/cells.ts";
import type { Plan } from "../../../plan.ts";

const LAST_CELL = 0xffff;
const RANGES_IN_A_LINE = 5;

const ASCII_TEXT = String.raw`
int bf_carries(unsigned long character)
{
    return character >= ' ' && character <= '~';
}

size_t bf_to_cells(const char *text, size_t size, bf_cell *cells, size_t most)
{
    size_t at, count = 0;
    unsigned char last = 0;

    for (at = 0; at < size && text[at] != '\0' && count < most; at++) {
        unsigned char byte = (unsigned char)text[at];

        if (byte < 0x80)
            cells[count++] = bf_carries(byte) ? byte : ' ';
        else if (byte >= 0xC0 || last < 0x80) /* one mark for all the bytes of a character */
            cells[count++] = '?';
        last = byte;
    }
    return count;
}

void bf_to_text(const bf_cell *cells, size_t count, char *text)
{
    while (count-- > 0)
        *text++ = (char)*cells++;
    *text = '\0';
}
`;

const WIDE_TEXT = String.raw`
int bf_carries(unsigned long character)
{
    size_t i;

    for (i = 0; i < sizeof repertoire / sizeof *repertoire; i++)
        if (character <= repertoire[i].last)
            return character >= repertoire[i].first;
    return 0;
}

size_t bf_to_cells(const char *text, size_t size, bf_cell *cells, size_t most)
{
    size_t at = 0, count = 0;

    while (at < size && text[at] != '\0' && count < most) {
        unsigned long lead = (unsigned char)text[at++];
        int owed = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC0 ? 1 : 0;
        int is_sound = lead < 0x80 || owed > 0;
        unsigned long character = owed > 0 ? lead & (0x3Fu >> owed) : lead;

        for (; owed > 0 && at < size && (text[at] & 0xC0) == 0x80; owed--)
            character = character << 6 | (text[at++] & 0x3F);
        if (is_sound && owed == 0 && bf_carries(character))
            cells[count++] = (bf_cell)character;
        else
            cells[count++] = lead < 0x80 ? ' ' : '?';
    }
    return count;
}

void bf_to_text(const bf_cell *cells, size_t count, char *text)
{
    for (; count > 0; count--, cells++) {
        if (*cells < 0x80) {
            *text++ = (char)*cells;
            continue;
        }
        if (*cells < 0x800) {
            *text++ = (char)(0xC0 | *cells >> 6);
        } else {
            *text++ = (char)(0xE0 | *cells >> 12);
            *text++ = (char)(0x80 | (*cells >> 6 & 0x3F));
        }
        *text++ = (char)(0x80 | (*cells & 0x3F));
    }
    *text = '\0';
}
`;

const PUT_BYTES = String.raw`
void bf_put_cells(bf_terminal *terminal, const bf_cell *cells, size_t count)
{
    while (count-- > 0) {
        char byte = (char)*cells++;

        bf_put(terminal, &byte, 1);
    }
}
`;

const PUT_UTF8 = String.raw`
void bf_put_cells(bf_terminal *terminal, const bf_cell *cells, size_t count)
{
    while (count-- > 0) {
        char text[BF_TEXT_SIZE(1)];

        bf_to_text(cells++, 1, text);
        bf_put(terminal, text, strlen(text));
    }
}
`;

export function characterFunctions({ encoding, carries }: Plan): string {
  if (encoding === "ascii") return ASCII_TEXT + PUT_BYTES;
  const put = encoding === "utf-8" ? PUT_UTF8 : PUT_BYTES;
  return repertoireTable(carries) + WIDE_TEXT + put;
}

function repertoireTable(carries: Repertoire): string {
  const hex = (code: number): string => `0x${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const entries = rangesOf(carries).map(([first, last], i) =>
    `${i % RANGES_IN_A_LINE ? " " : "\n    "}{${hex(first)}, ${hex(last)}},`
  );
  return `
/* The characters that this terminal shows in one cell, in order. */
static const struct {
    bf_cell first, last;
} repertoire[] = {${entries.join("")}
};
`;
}

function rangesOf(carries: Repertoire): [number, number][] {
  const ranges: [number, number][] = [];
  for (let code = 0; code <= LAST_CELL; code++) {
    const character = String.fromCharCode(code);
    if (!carries(character)) continue;
    const last = ranges.at(-1);
    if (last?.[1] === code - 1) last[1] = code;
    else ranges.push([code, code]);
  }
  return ranges;
}
