import { GENERATED, plainText } from "../comments.ts";
import { memberLength } from "../rule_data.ts";
import { MAIN_FILE, SUPPORT_FILE, type TalForm, type TalMember, valueIn } from "./naming.ts";
import { sourceLines } from "./support_file.ts";
import { comment, compound, procedure, withList } from "./syntax.ts";

/** Longer than the names of a table and a column, an index and the equals sign. */
const NAME_ROOM = 150;

const LIST_PROCEDURES = [
  ...procedure({
    purpose: "Adds an index in brackets.",
    heading: "PROC bf^list^index(line, index)",
    parameters: ["STRING .line;", "INT index;"],
    body: [
      'CALL bf^append(line, "[");',
      "CALL bf^append^digits(line, index, bf^width^of(index));",
      'CALL bf^append(line, "]");',
    ],
  }),
  ...procedure({
    purpose: "Writes a name, an equals sign and a value.",
    heading: "PROC bf^list(line, value, size)",
    parameters: ["STRING .line, .value;", "INT size;"],
    body: [
      "INT mark;",
      "",
      "mark := IF value[0] = bf^as^typed THEN 1 ELSE 0;",
      'CALL bf^append(line, "=");',
      "CALL bf^unpad(line[bf^len(line)], value[mark], size - mark);",
      "CALL WRITEX(bf^terminal, line, bf^len(line));",
    ],
  }),
];

/** A program that asks a form once on its home terminal, and then lists the answer there. */
export function mainFile(form: TalForm): string[] {
  const files = [SUPPORT_FILE, form.file];
  const keys = [...form.keys].flatMap(([key, literal]) =>
    setting(`IF key = ${literal} THEN line`, `key=${key}`)
  );
  return [
    ...comment(GENERATED),
    ...comment(`Compile it with: TAL /IN ${MAIN_FILE}/ ${MAIN_FILE}o`),
    "",
    ...sourceLines(files, "declarations"),
    ...sourceLines([SUPPORT_FILE], "externals"),
    "?NOLIST",
    "?SOURCE $SYSTEM.SYSTEM.EXTDECS0(ABEND, INITIALIZER, MYTERM, OPEN)",
    "?LIST",
    ...sourceLines(files, "procedures"),
    "",
    ...LIST_PROCEDURES,
    ...procedure({
      purpose: "Asks the form once on the home terminal, then lists the key and the values there.",
      heading: "PROC bf^program MAIN",
      body: [
        "INT .terminal^name[0:11], terminal, key, error, i;",
        `STRUCT .rec(${form.template});`,
        `STRING .line[0:${NAME_ROOM} + bf^max^value];`,
        "",
        "CALL INITIALIZER;",
        "CALL MYTERM(terminal^name);",
        "CALL OPEN(terminal^name, terminal);",
        "IF < THEN CALL ABEND;",
        `CALL ${form.procedures.init}(rec);`,
        "error := bf^begin(terminal);",
        `IF error = 0 THEN error := ${form.procedures.ask}(rec, key);`,
        "CALL bf^finish;",
        "IF error <> 0 THEN CALL ABEND;",
        "",
        ...keys,
        "CALL WRITEX(terminal, line, bf^len(line));",
        ...form.members.flatMap((member) => listing(form, member)),
      ],
    }),
  ];
}

function setting(target: string, text: string): string[] {
  return withList(`${target} ':=' `, [{ bytes: `${plainText(text)}\0` }], ";");
}

function listing(form: TalForm, { name, fields, rows, table }: TalMember): string[] {
  const statements = fields.flatMap((field) => [
    ...setting("line", name),
    ...field.repeat ? ["CALL bf^list^index(line, i);"] : [],
    ...field.column ? setting("line[bf^len(line)]", `.${field.column.name}`) : [],
    `CALL bf^list(line, ${valueIn(form.fields.get(field)!, "i")}, ${memberLength(field)});`,
  ]);
  const last = table ? `rec.${table.count} - 1` : rows - 1;
  return fields[0].repeat ? compound(`FOR i := 0 TO ${last} DO`, statements) : statements;
}
