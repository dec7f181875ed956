/** A form's record, as the caller and the subprogram both see it. */
import type { Slot } from "../../form/layout.ts";
import { trimPadding } from "../../form/rules.ts";
import { initialOf } from "../../session/values.ts";
import { fitText } from "../../text/cells.ts";
import type { File, Lines } from "./old_c/syntax.ts";
import { summaryOf, titleOf } from "../comments.ts";
import { wordsOf } from "../names.ts";
import { type Plan, recordOrder } from "../plan.ts";
import { type Warning, warningText } from "../warnings.ts";
import { code, comment } from "./format.ts";
import type { NamedForm } from "./naming.ts";
import { cobolFile, literal } from "./syntax.ts";

/** Holds the name of any key of any terminal. */
export const KEY_SIZE = 20;

/** Where each slot's value starts among the fields, from 0, and the size of them all. */
export function fieldOffsets({ layout }: NamedForm): { offsets: Map<Slot, number>; size: number } {
  const offsets = new Map<Slot, number>();
  let size = 0;
  for (const slot of recordOrder(layout)) {
    offsets.set(slot, size);
    size += slot.length;
  }
  return { offsets, size: Math.max(size, 1) };
}

export function copybook(plan: Plan, named: NamedForm, warnings: readonly Warning[]): File {
  const { form, stem, program, names, layout } = named;
  const purpose = [
    titleOf(form, plan.model),
    `CALL "${program}" USING ${names.record} asks it until the values are valid or cancelled.`,
    'CALL "BF-CLOSE" after the last form.',
    ...warnings.map(warningText),
  ];
  const fields = [...Map.groupBy(recordOrder(layout), ({ field }) => field).values()]
    .flatMap((copies) => fieldEntry(plan, named, copies));
  return cobolFile(`${stem}.cpy`, purpose, [
    ...code(0, `01  ${names.record}.`),
    ...comment(1, "Out: the key that ended the entry."),
    ...code(1, `05  ${names.key} PIC X(${KEY_SIZE}) VALUE SPACES.`),
    ...keyConditions(named),
    ...code(2, `88  ${names.dropped} VALUE SPACES.`),
    ...comment(1, "In: a message, and the cursor's field. The call clears both."),
    ...code(1, `05  ${names.message} PIC X(${plan.messageSize}) VALUE SPACES.`),
    ...code(1, `05  ${names.cursor} PIC 9(5) VALUE ZERO.`),
    ...cursorConditions(named),
    ...comment(1, "In and out: the values, each from the left of its item."),
    ...code(1, `05  ${names.fields}.`),
    ...fields.length > 0 ? fields : code(2, "10  FILLER PIC X VALUE SPACE."),
  ]);
}

function keyConditions({ layout, take }: NamedForm): Lines {
  return layout.keys.flatMap(({ key, label = "" }) =>
    [key, label].filter((name) => wordsOf(name).length > 0)
      .flatMap((name) => code(2, `88  ${take(`key ${name}`)} VALUE "${key}".`))
  );
}

function cursorConditions({ layout, take }: NamedForm): Lines {
  return recordOrder(layout).filter((slot) => !slot.protected).flatMap(({ field, copy, index }) =>
    code(2, `88  ${take(`at ${field.name} ${field.repeat ? copy + 1 : ""}`)} VALUE ${index + 1}.`)
  );
}

function fieldEntry({ carries }: Plan, { members, take }: NamedForm, copies: Slot[]): Lines {
  const { field, length } = copies[0];
  const values = copies.map((slot) =>
    literal(trimPadding(fitText(initialOf(slot), carries).slice(0, length)))
  );
  const [name, picture] = [members.get(field), `PIC X(${length})`];
  const occurs = field.repeat ? ` OCCURS ${copies.length}` : "";
  const heading = comment(2, summaryOf(field));
  if (new Set(values).size === 1) {
    return [...heading, ...code(2, `10  ${name} ${picture}${occurs} VALUE ${values[0]}.`)];
  }
  const list = take(`${field.name} list`);
  return [
    ...heading,
    ...code(2, `10  ${list}.`),
    ...values.flatMap((value) => code(3, `15  FILLER ${picture} VALUE ${value}.`)),
    ...code(2, `10  ${name} REDEFINES ${list} ${picture}${occurs}.`),
  ];
}
