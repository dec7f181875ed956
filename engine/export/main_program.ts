/** What `--main` adds in any language. The Makefile keeps to POSIX make. */
import { nameOfSlot, type Slot } from "../form/layout.ts";
import { GENERATED, wrapText } from "./comments.ts";

const LIST_WIDTH = 80;

export const MAIN_PURPOSE =
  "Asks a form once on standard input and output. The answer goes to standard error.";

/** What stands before the `=` in a line of the answer. */
export function reportedName(slot: Slot | string): string {
  return (typeof slot === "string" ? slot : nameOfSlot(slot)).replace(/\p{Cc}/gu, " ");
}

export function makefile(variables: string, rules: string): { name: string; text: string } {
  const text = `# ${GENERATED}

CFLAGS = -O2
WARNINGS = -std=c99 -pedantic -Wall -Wextra
${variables}OBJECTS = $(SOURCES:.c=.o)

${rules}
$(OBJECTS): $(HEADERS)

.c.o:
\t$(CC) $(WARNINGS) $(CFLAGS) -c $<

clean:
\trm -f main *.o

.PHONY: clean
`;
  return { name: "Makefile", text };
}

/** A variable that lists the files with one ending, less the back end for another system. */
export function fileList(
  variable: string,
  files: readonly { readonly name: string }[],
  ending: string,
): string {
  const names = files.map(({ name }) => name)
    .filter((name) => name.endsWith(ending) && !name.startsWith("bf_guardian."));
  return `${variable} = ${wrapText(names.join(" "), LIST_WIDTH).join(" \\\n\t")}\n`;
}
