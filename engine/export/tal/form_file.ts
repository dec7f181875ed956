/** One form's source file: its record and constants, and its procedures. */
import { formatOf, sampleValue } from "../../form/formats/format.ts";
import type { Field } from "../../form/schema.ts";
import { lengthOf, type Piece, type Pieces } from "../../terminals/pieces.ts";
import { writesOf } from "../../terminals/writes.ts";
import { GENERATED, summaryOf, titleOf } from "../comments.ts";
import { initialText, type Plan } from "../plan.ts";
import { memberLength } from "../rule_data.ts";
import { warningText } from "../warnings.ts";
import type { Description } from "./description.ts";
import { SUPPORT_FILE, type TalForm, type TalMember, valueIn } from "./naming.ts";
import { comment, compound, indented, noted, procedure, withList } from "./syntax.ts";

export function formFile(plan: Plan, form: TalForm, description: Description): string[] {
  const record = `STRUCT .rec(${form.template});`;
  return [
    ...comment(GENERATED),
    ...comment(titleOf(form.form, plan.model)),
    ...comment(`Source each section after the one of the same name in ${SUPPORT_FILE}.`),
    ...description.warnings.flatMap((warning) => comment(warningText(warning))),
    "",
    "?SECTION declarations",
    "",
    ...declarations(form),
    "?SECTION procedures",
    "",
    ...procedure({
      purpose: "Sets the first values.",
      heading: `PROC ${form.procedures.init}(rec)`,
      parameters: [record],
      body: firstValues(plan, form),
    }),
    ...procedure({
      purpose: "Replaces the screen with the form's fixed text.",
      heading: `PROC ${form.procedures.paint}`,
      body: paintWrites(plan, form.conversation.paint).flatMap((write) => [
        ...withList("bf^next ':=' ", write, " -> @bf^next;"),
        "CALL bf^write;",
      ]),
    }),
    ...procedure({
      purpose: "Tells the support code of the form and its record.",
      heading: `PROC ${form.procedures.describe}(rec)`,
      parameters: [record],
      body: description.pool.statements,
    }),
    ...entryProcedures(form, record),
  ];
}

function declarations(form: TalForm): string[] {
  const members = form.members.flatMap((member) => memberOf(form, member));
  const places = [...form.fields.values()].map(({ place, number }) =>
    `LITERAL ${place} = ${number};`
  );
  const keys = form.layout.keys.flatMap(({ key, label = "" }, i) =>
    noted(`LITERAL ${form.keys.get(key)} = ${i + 1};`, label)
  );
  const aboutPlaces = "Places for the cursor, or for a style. Add the index of a copy or of a row.";
  return [
    ...comment("The form's values, each at the left of its array and padded with spaces."),
    ...compound(`STRUCT ${form.template}(*);`, members.length > 0 ? members : ["FILLER 2;"]),
    "",
    ...comment("The keys that end the entry."),
    ...keys,
    "",
    ...places.length > 0 ? [...comment(aboutPlaces), ...places, ""] : [],
  ];
}

function memberOf(form: TalForm, { identifier, fields, rows, table }: TalMember): string[] {
  const arrayOf = (field: Field): string[] => {
    const format = formatOf(field);
    const note = summaryOf(field) + (format ? `; such as ${sampleValue(format)}` : "");
    return noted(`STRING ${form.fields.get(field)!.array}[0:${memberLength(field) - 1}];`, note);
  };
  if (!fields[0].repeat) return arrayOf(fields[0]);
  return [
    ...compound(`STRUCT ${identifier}[0:${rows - 1}];`, fields.flatMap(arrayOf)),
    ...table ? noted(`INT ${table.count};`, "how many rows are in use") : [],
  ];
}

function firstValues(plan: Plan, form: TalForm): string[] {
  const statements = form.members.flatMap(({ fields, rows, table }) => {
    const setting = (field: Field, index: string | number, copy: number): string[] => {
      const [value, text] = [
        valueIn(form.fields.get(field)!, index),
        initialText(plan, field, copy),
      ];
      return text ? withList(`${value} ':=' `, [{ bytes: text }], ";") : [];
    };
    const isList = (field: Field): boolean => typeof (field.initial ?? "") !== "string";
    const each = fields.flatMap((field) => [
      `CALL bf^blank(${valueIn(form.fields.get(field)!, "i")}, ${memberLength(field)});`,
      ...isList(field) && field.repeat ? [] : setting(field, "i", 0),
    ]);
    if (!fields[0].repeat) return each;
    const head = `FOR i := 0 TO ${rows - 1} DO`;
    return [
      ...each.length > 1 ? compound(head, each) : [head, ...indented(each)],
      ...fields.filter(isList).flatMap((field) =>
        Array.from({ length: rows }, (_, copy) => setting(field, copy, copy)).flat()
      ),
      ...table ? [`rec.${table.count} := 0;`] : [],
    ];
  });
  const hasLoop = form.members.some(({ fields }) => fields[0].repeat);
  return [...hasLoop ? ["INT i;", ""] : [], ...statements];
}

/** Each write starts with an address where it can, so that one which is tried again does no harm. */
function paintWrites({ framing, maxWrite }: Plan, paint: Pieces): Pieces[] {
  const stretches: Piece[][] = [];
  for (const piece of paint) {
    if (stretches.length === 0 || piece.bytes.startsWith(framing!.writeAt)) stretches.push([]);
    stretches.at(-1)!.push(piece);
  }
  const writes: Pieces[] = [];
  for (const stretch of stretches) {
    const last = writes.at(-1);
    const fits = last && !last[0].alone && lengthOf(last) + lengthOf(stretch) <= maxWrite;
    writes.push(...writesOf(fits ? [...writes.pop()!, ...stretch] : stretch, maxWrite));
  }
  return writes;
}

function entryProcedures({ procedures, members, layout }: TalForm, record: string): string[] {
  const { describe, paint, show, key, decode, check, restyle, resume, ask } = procedures;
  const described = `CALL ${describe}(rec);`;
  const counts = layout.tables.map(({ name }, i) => {
    const { table } = members.find((member) => member.name === name)!;
    return `rec.${table!.count} := bf^tables[${i + 1}].count;`;
  });
  return [
    {
      purpose: "Changes a place's look or protection for the next call. Returns whether it can.",
      heading: `INT PROC ${restyle}(rec, place, style)`,
      parameters: [record, "INT place, style;"],
      body: [described, "RETURN bf^restyle(place, style);"],
    },
    {
      purpose: "Writes the values and the message, puts the cursor at a place (0 for the first " +
        "field), and lets the operator type.",
      heading: `PROC ${show}(rec, cursor)`,
      parameters: [record, "INT cursor;"],
      body: [described, "CALL bf^start^entry(cursor);", "CALL bf^show;"],
    },
    {
      purpose: "The key that was read, or 0 for one that the form does not use.",
      heading: `INT PROC ${key}`,
      body: ["RETURN bf^key^number;"],
    },
    {
      purpose:
        "Moves the fields of the reply into the record. If any part of it is not sound, it " +
        "returns false and the record stays as it was.",
      heading: `INT PROC ${decode}(rec)`,
      parameters: [record],
      body: [
        described,
        "IF NOT bf^take^reply THEN RETURN 0;",
        "CALL bf^settle^all;",
        ...counts,
        "RETURN 1;",
      ],
    },
    {
      purpose: "Returns 0 if the record keeps every rule. Otherwise it sets the message, and " +
        "returns the place of the first field at fault.",
      heading: `INT PROC ${check}(rec)`,
      parameters: [record],
      body: [described, "RETURN bf^find^fault;"],
    },
    {
      purpose: "Asks the form that is on the screen until its values are good, or a key skips " +
        "their check. Returns 0 or a file-system error. To refuse a value yourself, call bf^say " +
        "and then this, with the field's place.",
      heading: `INT PROC ${resume}(rec, key, cursor)`,
      parameters: [record, "INT .key;", "INT cursor;"],
      body: [
        described,
        "CALL bf^start^asking(cursor);",
        `WHILE NOT bf^round DO IF bf^is^garbled THEN CALL ${paint};`,
        ...counts,
        "IF bf^error = 0 THEN key := bf^key^number;",
        "RETURN bf^error;",
      ],
    },
    {
      purpose: "Paints the form and asks it. Returns 0 or a file-system error.",
      heading: `INT PROC ${ask}(rec, key)`,
      parameters: [record, "INT .key;"],
      body: [`CALL ${paint};`, `RETURN ${resume}(rec, key, 0);`],
    },
  ].flatMap(procedure);
}
