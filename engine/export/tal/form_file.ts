/** One form's source file: its record and constants, and the procedures that hold its conversation. */
import { inputsOf, nameOfSlot, type Slot } from "../../form/layout.ts";
import { accepts } from "../../form/rules.ts";
import type { FieldItem } from "../../form/schema.ts";
import { lengthOf, type Pieces } from "../../terminals/pieces.ts";
import { fitText } from "../../text/cells.ts";
import { GENERATED, summaryOf, titleOf } from "../comments.ts";
import { GARBLED_MESSAGE, OTHER_KEY, unusedKeyMessage } from "../../session/messages.ts";
import { recordOrder } from "../plan.ts";
import { type Warning, warningText } from "../warnings.ts";
import { checksOf, say } from "./checks.ts";
import { placeOfSlot, slotIn, SUPPORT_FILE, type TalForm } from "./naming.ts";
import { comment, compound, indented, noted, procedure, withList } from "./syntax.ts";
import { append, type Computed, computed, sending } from "./writing.ts";

export function formFile(form: TalForm, warnings: readonly Warning[]): string[] {
  const record = `STRUCT .rec(${form.template});`;
  return [
    ...comment(GENERATED),
    ...comment(titleOf(form.form, form.shared.model)),
    ...comment(`Source each section after the one of the same name in ${SUPPORT_FILE}.`),
    ...warnings.flatMap((warning) => comment(warningText(warning))),
    "",
    "?SECTION declarations",
    "",
    ...declarations(form),
    "?SECTION procedures",
    "",
    ...initProcedure(form, record),
    ...procedure({
      purpose: "Replaces the screen with the form, its fields empty.",
      heading: `PROC ${form.procedures.paint}`,
      body: sending(form.conversation.paint, form.shared.maxWrite),
    }),
    ...showProcedure(form, record),
    ...keyProcedure(form),
    ...decodeProcedure(form, record),
    ...procedure({
      purpose: "Returns 0 if the record keeps every rule. Otherwise it sets the message, and " +
        "returns the place of the first field at fault.",
      heading: `INT PROC ${form.procedures.check}(rec)`,
      parameters: [record],
      body: ["INT i, len, good;", "", ...checksOf(form), "RETURN 0;"],
    }),
    ...askProcedures(form, record),
  ];
}

function declarations(form: TalForm): string[] {
  const fields = [...form.fields];
  const members = fields.flatMap(([field, { member }]) => memberOf(field, member));
  const places = fields.filter(([field]) => !field.protected)
    .map(([, { place, number }]) => `LITERAL ${place} = ${number};`);
  const keys = form.layout.keys.flatMap(({ key, label = "" }, i) =>
    noted(`LITERAL ${form.keys.get(key)} = ${i + 1};`, label)
  );
  return [
    ...comment("The form's values, each at the left of its array and padded with spaces."),
    ...compound(`STRUCT ${form.template}(*);`, members.length > 0 ? members : ["FILLER 2;"]),
    "",
    ...comment("The keys that end the entry."),
    ...keys,
    "",
    ...places.length > 0
      ? [
        ...comment("Places for the cursor. Add a copy's index to a repeated field's."),
        ...places,
        "",
      ]
      : [],
  ];
}

function memberOf(field: FieldItem, member: string): string[] {
  const text = (name: string): string => `STRING ${name}[0:${field.length - 1}];`;
  if (!field.repeat) return noted(text(member), summaryOf(field));
  const head = noted(`STRUCT ${member}[0:${field.repeat.count - 1}];`, summaryOf(field));
  return [...head, ...indented(["BEGIN", text("text"), "END;"])];
}

function initProcedure(form: TalForm, record: string): string[] {
  const body = recordOrder(form.layout).flatMap((slot) => {
    const { initial = "" } = slot.field;
    const first = typeof initial === "string" ? initial : initial[slot.copy] ?? "";
    const text = fitText(first, form.shared.carries).slice(0, slot.length);
    const value = slotIn("rec", form, slot);
    const blank = `CALL bf^blank(${value}, ${slot.length});`;
    return [blank, ...text ? withList(`${value} ':=' `, text, ";") : []];
  });
  const heading = `PROC ${form.procedures.init}(rec)`;
  return procedure({ purpose: "Sets the first values.", heading, parameters: [record], body });
}

function showProcedure(form: TalForm, record: string): string[] {
  const { beforeValues, slots, afterValues, message, unlock } = form.conversation;
  const legend = form.legend
    ? compound(
      "IF @bf^message^end = @bf^message THEN",
      say(form, form.legend),
    )
    : [];
  const parts = [
    ...beforeValues,
    ...form.layout.slots.flatMap((slot) => [
      ...slots[slot.index].before,
      ...valueParts(form, slot),
      ...slots[slot.index].after,
    ]),
    ...afterValues,
    ...message.before,
    computed(message.width, [...legend, "CALL bf^put^message;"]),
    ...message.after,
    ...focusPart(form),
    ...unlock,
  ];
  return procedure({
    purpose: "Writes the values and the message, puts the cursor at a place (0 for the first " +
      "field), and lets the operator type.",
    heading: `PROC ${form.procedures.show}(rec, cursor)`,
    parameters: [record, "INT cursor;"],
    body: sending(parts, form.shared.maxWrite),
  });
}

/** A value may be longer than a write. */
function valueParts(form: TalForm, slot: Slot): Computed[] {
  const { maxWrite } = form.shared;
  const load = slot.field.justify === "right" ? "bf^load^right" : "bf^load";
  return Array.from({ length: Math.ceil(slot.length / maxWrite) }, (_, i) => {
    const count = Math.min(slot.length - i * maxWrite, maxWrite);
    return computed(count, [
      ...i === 0 ? [`CALL ${load}(${slotIn("rec", form, slot)}, ${slot.length});`] : [],
      `bf^next ':=' bf^value[${i * maxWrite}] FOR ${count} BYTES -> @bf^next;`,
    ]);
  });
}

function focusPart(form: TalForm): Computed[] {
  const inputs = inputsOf(form.layout);
  if (inputs.length === 0) return [];
  const focusOf = (slot: Slot): Pieces => form.conversation.slots[slot.index].focus;
  const most = Math.max(...inputs.map((slot) => lengthOf(focusOf(slot))));
  return [computed(most, [
    `IF cursor = 0 THEN cursor := ${placeOfSlot(form, inputs[0])};`,
    ...inputs.flatMap((slot) => [
      `IF cursor = ${placeOfSlot(form, slot)} THEN`,
      ...indented(append(focusOf(slot))),
    ]),
  ])];
}

function keyProcedure(form: TalForm): string[] {
  const tests = form.input.keys.filter(({ key }) => form.keys.has(key)).flatMap(({ key, bytes }) =>
    withList("IF bf^key = ", bytes, ` THEN RETURN ${form.keys.get(key)};`)
  );
  return procedure({
    purpose: "The key that was read, or 0 for one that the form does not use.",
    heading: `INT PROC ${form.procedures.key}`,
    body: [...tests, "RETURN 0;"],
  });
}

function decodeProcedure(form: TalForm, record: string): string[] {
  const takes = inputsOf(form.layout).flatMap((slot) => {
    const address = form.input.reply.addresses[slot.index]!;
    const { field, length } = slot;
    const value = `${slotIn("draft", form, slot)}, ${length}`;
    const keepsIndent = field.justify !== "right" && accepts(field, " ");
    const [test, ...more] = withList("IF bf^reply[bf^at] = ", address, " THEN");
    return [
      ...noted(test, nameOfSlot(slot)),
      ...more,
      ...indented([
        "BEGIN",
        `CALL bf^take(${value}, ${address.length});`,
        ...keepsIndent ? [] : [`CALL bf^trim(${value});`],
        ...field.upshift ? [`CALL bf^upshift(${value});`] : [],
        "END;",
      ]),
    ];
  });
  return procedure({
    purpose: "Moves the fields of the reply, which come in screen order, into the record. If " +
      "anything is left over, it returns false and the record stays as it was.",
    heading: `INT PROC ${form.procedures.decode}(rec)`,
    parameters: [record],
    body: [
      `STRUCT .draft(${form.template});`,
      "",
      "draft ':=' rec FOR 1 ELEMENTS;",
      ...takes,
      "IF bf^at < bf^reply^len THEN RETURN 0;",
      "rec ':=' draft FOR 1 ELEMENTS;",
      "RETURN 1;",
    ],
  });
}

function askProcedures(form: TalForm, record: string): string[] {
  const { paint, show, key, decode, check, resume, ask } = form.procedures;
  const cancels = form.layout.keys.filter(({ cancel }) => cancel)
    .map(({ key }) => `IF key = ${form.keys.get(key)} THEN RETURN 0;`);
  const unused = `${unusedKeyMessage(OTHER_KEY)}. ${form.keyHint}`;
  const branch = (
    head: string,
    statements: readonly string[],
  ): string[] => [head, ...indented(["BEGIN", ...statements, "END"])];
  const round = [
    `CALL ${show}(rec, cursor);`,
    "CALL bf^read;",
    "IF bf^error <> 0 THEN RETURN bf^error;",
    `key := ${key};`,
    ...branch(`IF NOT ${decode}(rec) THEN`, [
      `CALL ${paint};`,
      ...say(form, GARBLED_MESSAGE),
    ]),
    ...branch("ELSE IF key = 0 THEN", say(form, unused)),
    ...compound("ELSE", [...cancels, `cursor := ${check}(rec);`, "IF cursor = 0 THEN RETURN 0;"]),
  ];
  return [
    ...procedure({
      purpose:
        "Asks the form that is on the screen until its values are good, or a cancel key is " +
        "pressed. Returns 0 or a file-system error. To refuse a value yourself, call bf^say and " +
        "then this, with the field's place.",
      heading: `INT PROC ${resume}(rec, key, cursor)`,
      parameters: [record, "INT .key;", "INT cursor;"],
      body: compound("WHILE 1 DO", round),
    }),
    ...procedure({
      purpose: "Paints the form and asks it. Returns 0 or a file-system error.",
      heading: `INT PROC ${ask}(rec, key)`,
      parameters: [record, "INT .key;"],
      body: [`CALL ${paint};`, `RETURN ${resume}(rec, key, 0);`],
    }),
  ];
}
