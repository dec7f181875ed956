/** What `--main` adds: a program, and a Makefile that keeps to POSIX make. */
import { formatOf } from "../../form/formats/format.ts";
import type { Field } from "../../form/schema.ts";
import { GENERATED } from "../comments.ts";
import { MAIN_PURPOSE, makeVariable, reportedName } from "../main_program.ts";
import { GuardianNames } from "../names.ts";
import type { Plan } from "../plan.ts";
import type { ExportedFile } from "../target.ts";
import type { NamedForm, NamedMember } from "./naming.ts";
import { block, cFile, indent, type Lines, listed, literal, paragraphs, utf8 } from "./syntax.ts";

/** Guardian's compilers cut an included name to this, and add its `h`. */
const MAX_GUARDIAN_STEM = 7;
const BACK_END = /^bf_(posix|guardian)\./;

export function mainFile({ framing }: Plan, { stem, members }: NamedForm): ExportedFile {
  const onEither = (guardian: Lines, posix: Lines): Lines =>
    framing ? ["#ifdef BF_ON_guardian", ...guardian, "#else", ...posix, "#endif"] : posix;
  const reports = members.flatMap(reportOf);
  const hasLoop = reports.some((line) => line.startsWith("for "));
  const opening = onEither(
    indent(["static bf_guardian guardian;", "", "return bf_guardian_open(&guardian, NULL);"]),
    indent([
      "static bf_posix posix;",
      "",
      "bf_posix_catch_signals();",
      "return bf_posix_open(&posix, 0, 1);",
    ]),
  );
  const main = [
    `static ${stem}_record record;`,
    "static bf_terminal terminal;",
    "bf_line *line = open_line();",
    "int key = BF_DROPPED;",
    ...hasLoop ? ["unsigned i;"] : [],
    "",
    `${stem}_init(&record);`,
    ...block("if (line != NULL) ", [
      "bf_open(&terminal, line);",
      `key = ${stem}_ask(&terminal, &record, NULL);`,
      "bf_close(&terminal);",
    ], "}"),
    ...block("if (key == BF_DROPPED) ", [
      String.raw`fputs("the line to the terminal dropped\n", stderr);`,
      "return EXIT_FAILURE;",
    ], "}"),
    String.raw`fprintf(stderr, "key=%s\n", bf_key_name(key));`,
    ...reports,
    "return EXIT_SUCCESS;",
  ];
  const body = paragraphs(
    ["#include <stdio.h>", "#include <stdlib.h>"],
    [
      ...onEither(['#include "bf_guardian.h"'], ['#include "bf_posix.h"']),
      `#include "${stem}_form.h"`,
    ],
    ["static bf_line *open_line(void)", "{", ...opening, "}"],
    ["int main(void)", ...block("", main, "}")],
  );
  return cFile("main.c", [MAIN_PURPOSE], body);
}

function textIn(field: Field, member: string): string {
  return formatOf(field) ? `bf_unmarked(record.${member})` : `record.${member}`;
}

function reportOf({ name, rows, table, fields }: NamedMember): Lines {
  const quoted = (text: string): string[] => literal(utf8(reportedName(text)));
  const print = (format: string, ...args: (string | string[])[]): Lines =>
    listed("fprintf(", ["stderr", `"${format}=%s\\n"`, ...args], ");");
  const [field] = fields.keys();
  if (table) {
    const columns = [...fields].flatMap(([one, member]) =>
      print(
        "%s[%u].%s",
        quoted(table.name),
        "i",
        quoted(one.column!.name),
        textIn(one, `${name}[i].${member}`),
      )
    );
    return block(`for (i = 0; i < record.${table.count}; i++) `, columns, "}");
  }
  if (!field.repeat) return print("%s", quoted(field.name), textIn(field, name));
  const copy = print("%s[%u]", quoted(field.name), "i", textIn(field, `${name}[i]`));
  return [`for (i = 0; i < ${rows}; i++)`, ...indent(copy)];
}

export function makefile({ framing }: Plan, files: readonly ExportedFile[]): ExportedFile {
  const names = files.map(({ name }) => name);
  const ending = (suffix: string): string[] => [
    ...names.filter((name) => name.endsWith(suffix) && !BACK_END.test(name)),
    `bf_$(SYSTEM)${suffix}`,
  ];
  const text = `# ${GENERATED}

${framing ? "# The back end: posix or guardian.\n" : ""}SYSTEM = posix
CFLAGS = -O2
WARNINGS = -std=c99 -pedantic -Wall -Wextra
${makeVariable("SOURCES", ending(".c"))}
${makeVariable("HEADERS", ending(".h"))}
OBJECTS = $(SOURCES:.c=.o)

main: $(OBJECTS)
\t$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(OBJECTS) $(LDLIBS)

$(OBJECTS): $(HEADERS)

.c.o:
\t$(CC) $(WARNINGS) $(CFLAGS) -DBF_ON_$(SYSTEM) -c $<
${framing ? shortNamesRule(names.filter((name) => !name.startsWith("bf_posix."))) : ""}
clean:
\trm -f main *.o

.PHONY: clean${framing ? " short-names" : ""}
`;
  return { name: "Makefile", text };
}

function shortNamesRule(names: readonly string[]): string {
  const taken = new GuardianNames(MAX_GUARDIAN_STEM);
  const stems = new Set(names.map((name) => name.slice(0, -".c".length)));
  const pairs = [...stems].map((stem) => `${stem}:${taken.take(stem)}`);
  return `
# Copies the sources to short/, under names that a Guardian volume can hold.
${makeVariable("SHORT_NAMES", pairs)}

short-names:
\tmkdir -p short
\techo 's/^#ifdef BF_ON_guardian/#if 1/; s/<cextdecs.h>/<cextdecs>/' > short.sed
\tfor pair in $(SHORT_NAMES); do \\
\t  echo "/^#include/s/\\"$\${pair%:*}.h\\"/\\"$\${pair#*:}.h\\"/"; \\
\tdone >> short.sed
\tfor pair in $(SHORT_NAMES); do for kind in c h; do \\
\t  file=$\${pair%:*}.$$kind; \\
\t  test ! -f $$file || sed -f short.sed $$file > short/$\${pair#*:}$$kind; \\
\tdone; done
\trm short.sed
`;
}
