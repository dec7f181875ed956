/** What `--main` adds: a program, and a Makefile that keeps to POSIX make. */
import { toUtf8 } from "../../text/bytes.ts";
import { GENERATED } from "../comments.ts";
import { makeVariable, reportedName } from "../main_program.ts";
import type { Plan } from "../plan.ts";
import type { ExportedFile } from "../target.ts";
import { code } from "./format.ts";
import type { NamedForm } from "./naming.ts";
import type { RecordItem, RecordLayout, RecordMember } from "./record.ts";
import { markedCobol, NONSTOP_LINE } from "./runtime.ts";
import template from "./runtime/main.cob" with { type: "text" };
import { dataEntry, type Lines, literalParts, paragraph } from "./syntax.ts";

export function mainProgram(named: NamedForm, { members }: RecordLayout): ExportedFile {
  const { stem, program, names } = named;
  const numbers = members.flatMap(({ items }) => items.flatMap(({ number }) => number ?? []));
  const data = [
    ...code(0, `COPY "${stem}.cpy".`),
    ...[...new Set(numbers.map(({ decimals }) => decimals))].flatMap((decimals) => {
      const fraction = decimals > 0 ? `.9(${decimals})` : "";
      // A picture of COBOL-85 has eighteen digits at most, and its sign floats before them.
      const whole = decimals < 18 ? `-(${18 - decimals})9` : "-";
      return dataEntry(0, `${editedItem(decimals)} PIC ${whole}${fraction}`);
    }),
  ];
  const asking = paragraph("BF-ASK-ONCE", [
    ...code(1, `CALL "${program}" USING ${names.record}`),
    ...code(1, 'CALL "BF-CLOSE"'),
    ...code(1, `IF ${names.dropped}`),
    ...code(2, "PERFORM BF-GIVE-UP"),
    ...code(1, "END-IF"),
    ...addName(1, "key"),
    ...code(1, `MOVE ${names.key} TO BF-VALUE`),
    ...code(1, "PERFORM BF-REPORT-TEXT"),
    ...members.flatMap((member) => reportMember(named, member)),
    ...code(1, "STOP RUN"),
  ]);
  const text = template.replace(/^.*THE FORM'S DATA$/m, () => data.join("\n"))
    .replace(/^.*THE FORM'S PARAGRAPH$/m, () => asking.join("\n"));
  return { name: "main.cob", text: markedCobol(text) };
}

function editedItem(decimals: number): string {
  return `BF-NUMBER-${decimals}`;
}

function addName(depth: number, name: string): Lines {
  const literals = literalParts(toUtf8(reportedName(name))).map(({ literal }) => literal);
  return code(
    depth,
    `STRING ${literals.join(" ")} DELIMITED BY SIZE INTO BF-LINE-DATA WITH POINTER BF-LINE-AT`,
  );
}

function reportMember(named: NamedForm, { name, table, rows, items }: RecordMember): Lines {
  if (!items[0].field.repeat) return [...addName(1, name), ...reportValue(1, named, items[0], "")];
  const last = table ? named.tables.get(name)!.count : rows;
  return [
    ...code(1, `PERFORM VARYING BF-ROW FROM 1 BY 1 UNTIL BF-ROW > ${last}`),
    ...items.flatMap((item) => [
      ...addName(2, name),
      ...code(2, "PERFORM BF-ADD-INDEX"),
      ...table ? addName(2, `.${item.field.column!.name}`) : [],
      ...reportValue(2, named, item, " (BF-ROW)"),
    ]),
    ...code(1, "END-PERFORM"),
  ];
}

/** A typed field with no value has spaces, or else its malformed entry, in its other item. */
function reportValue(
  depth: number,
  named: NamedForm,
  { field, number }: RecordItem,
  subscript: string,
): Lines {
  const { item, asTyped } = named.fields.get(field)!;
  const report = (at: number, name: string, kind = "TEXT"): Lines => [
    ...code(at, `MOVE ${name} TO BF-VALUE`),
    ...code(at, `PERFORM BF-REPORT-${kind}`),
  ];
  if (!asTyped) return report(depth, item + subscript);
  const edited = number && editedItem(number.decimals);
  return [
    ...code(depth, `IF ${asTyped.item}${subscript} = LOW-VALUES`),
    ...edited ? code(depth + 1, `MOVE ${item}${subscript} TO ${edited}`) : [],
    ...report(depth + 1, edited ?? item + subscript, edited && "NUMBER"),
    ...code(depth, "ELSE"),
    ...report(depth + 1, asTyped.item + subscript),
    ...code(depth, "END-IF"),
  ];
}

export function makefile({ framing }: Plan, files: readonly ExportedFile[]): ExportedFile {
  const names = files.map(({ name }) => name)
    .filter((name) => name !== NONSTOP_LINE && name !== "bf_guardian.c");
  const list = (variable: string, ending: string): string =>
    makeVariable(variable, names.filter((name) => name.endsWith(ending)));
  const text = `# ${GENERATED}

COBC = cobc
COBCFLAGS = -Wall
DIALECT = -fixed -fstatic-call
# Your own main.cob need not keep to the standard.
STANDARD = -std=cobol85
CFLAGS = -O2
WARNINGS = -std=c99 -pedantic -Wall -Wextra
${list("PROGRAMS", ".cob")}
${list("COPYBOOKS", ".cpy")}
${list("SOURCES", ".c")}
${list("HEADERS", ".h")}
MODULES = $(PROGRAMS:.cob=.o)
OBJECTS = $(SOURCES:.c=.o)

main: main.cob $(MODULES) $(OBJECTS)
\t$(COBC) -x $(DIALECT) $(COBCFLAGS) -o $@ main.cob $(MODULES) $(OBJECTS) $(LDLIBS)

$(MODULES): $(COPYBOOKS)
$(OBJECTS): $(HEADERS)

.SUFFIXES: .cob
.cob.o:
\t$(COBC) -c $(STANDARD) $(DIALECT) $(COBCFLAGS) $<

.c.o:
\t$(CC) $(WARNINGS) $(CFLAGS) -c $<
${framing ? GUARDIAN_RULE : ""}
clean:
\trm -f main *.o

.PHONY: clean${framing ? " short-names" : ""}
`;
  return { name: "Makefile", text };
}

/** NonStop COBOL copies sections of one library, by names that are COBOL words. */
const GUARDIAN_RULE = `
# For Guardian: all the programs as short/source, and the copybooks as short/copylib.
short-names:
\tmkdir -p short
\t{ echo '?ANSI'; echo '?MAIN BF-MAIN'; cat main.cob $(PROGRAMS) ${NONSTOP_LINE}; } | \\
\t  sed 's/^\\( *COPY \\)"\\(.*\\)\\.cpy"/\\1\\2-cpy/' > short/source
\tfor file in $(COPYBOOKS); do \\
\t  case $$file in bf-*) name=$\${file%.cpy};; *) name=$\${file%.cpy}-cpy;; esac; \\
\t  echo "?SECTION $$name, ANSI"; cat $$file; \\
\tdone > short/copylib
`;
