/** The identifiers of one export to C. */
import type { Field } from "../../form/schema.ts";
import type { Table } from "../../form/tables.ts";
import { membersOf } from "../../session/cells.ts";
import { Names, wordsOf } from "../names.ts";
import type { FormPlan, Plan } from "../plan.ts";

/** With `_validate` after it, a stem stays within the 31 characters of an external name. */
const MAX_STEM = 22;
/** With its longest suffix, a member stays within the 63 characters of an internal name. */
const MAX_MEMBER = 48;

/** The keywords of C up to C23, and the lower-case macros of compilers and common headers. */
const RESERVED_MEMBERS = `
  alignas alignof and and_eq asm auto bitand bitor bool break case char compl complex const
  constexpr continue default do double else enum errno extern false float for fortran goto i386 if
  imaginary inline int linux long math_errhandling mips noreturn not not_eq nullptr or or_eq
  register restrict return sa_handler sa_sigaction short signed sizeof sparc st_atime st_ctime
  st_mtime static static_assert stderr stdin stdout struct sun switch thread_local true typedef
  typeof typeof_unqual union unix unsigned vax void volatile while xor xor_eq
`.trim().split(/\s+/);

/** A field or a table, as a member of the record. */
export interface NamedMember {
  readonly name: string;
  /** How many values each of its fields holds. */
  readonly rows: number;
  /** The field under that name, or each column under its own. */
  readonly fields: ReadonlyMap<Field, string>;
  readonly table?: Table & { readonly rowType: string; readonly count: string };
}

export interface NamedForm extends FormPlan {
  /** Starts its functions and types, as in `order_ask`, and its files, as in `order_form.h`. */
  readonly stem: string;
  readonly members: readonly NamedMember[];
  /** The constant for each of its keys: `ORDER_KEY_SAVE`, or `ORDER_KEY_F2` with no label. */
  readonly keyConstants: readonly string[];
}

export function nameForms({ forms }: Plan): NamedForm[] {
  const stems = new Names({ separator: "_", letterCase: "lower", maxLength: MAX_STEM });
  const constants = new Names({ separator: "_", letterCase: "upper", maxLength: MAX_MEMBER });
  const types = new Names({ separator: "_", letterCase: "lower", maxLength: MAX_MEMBER });
  return forms.map((plan) => {
    // Whatever starts with `bf_` is the support code's.
    const { name } = plan.form;
    const stem = stems.take(wordsOf(name)[0] === "bf" ? `form ${name}` : name);
    return {
      ...plan,
      stem,
      members: nameMembers(plan, (table) => types.take(`${stem} ${table}`).concat("_row")),
      keyConstants: plan.layout.keys.map(({ key, label }) =>
        constants.take(`${stem} key ${label && wordsOf(label).length > 0 ? label : key}`)
      ),
    };
  });
}

function nameMembers({ layout }: FormPlan, rowTypeOf: (table: string) => string): NamedMember[] {
  const newScope = (): Names =>
    new Names({
      separator: "_",
      letterCase: "lower",
      maxLength: MAX_MEMBER,
      reserved: RESERVED_MEMBERS,
    });
  const record = newScope();
  const members = [...membersOf(layout).values()];
  // A table's count gives way to a field that has its name.
  const names = members.map(({ name }) => record.take(name));
  return members.map(({ fields, rows, table }, i): NamedMember => {
    const name = names[i];
    if (!table) return { name, rows, fields: new Map([[fields[0], name]]) };
    const row = newScope();
    return {
      name,
      rows,
      fields: new Map(fields.map((field) => [field, row.take(field.column!.name)])),
      table: { ...table, rowType: rowTypeOf(name), count: record.take(`${name} count`) },
    };
  });
}

/** `BF_KEY_SHIFT_F1` */
export function keyConstant(key: string): string {
  return `BF_KEY_${key.toUpperCase().replace("+", "_")}`;
}
