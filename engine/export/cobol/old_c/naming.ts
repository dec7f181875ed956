/** The identifiers of one export to C. */
import type { FieldItem } from "../../../form/schema.ts";
import { Names, wordsOf } from "../../names.ts";
import type { FormPlan, Plan } from "../../plan.ts";
import { fieldsOf } from "../../warnings.ts";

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

export interface NamedForm extends FormPlan {
  /** Starts its functions and types, as in `order_ask`, and its files, as in `order_form.h`. */
  readonly stem: string;
  readonly members: ReadonlyMap<FieldItem, string>;
  /** The constant for each of its keys: `ORDER_KEY_SAVE`, or `ORDER_KEY_F2` with no label. */
  readonly keyConstants: readonly string[];
}

export function nameForms({ forms }: Plan): NamedForm[] {
  const stems = new Names({ separator: "_", letterCase: "lower", maxLength: MAX_STEM });
  const constants = new Names({ separator: "_", letterCase: "upper", maxLength: MAX_MEMBER });
  return forms.map((plan) => {
    // Whatever starts with `bf_` is the support code's.
    const { name } = plan.form;
    const stem = stems.take(wordsOf(name)[0] === "bf" ? `form ${name}` : name);
    const members = new Names({
      separator: "_",
      letterCase: "lower",
      maxLength: MAX_MEMBER,
      reserved: RESERVED_MEMBERS,
    });
    return {
      ...plan,
      stem,
      members: new Map(fieldsOf(plan.form).map((field) => [field, members.take(field.name)])),
      keyConstants: plan.layout.keys.map(({ key, label }) =>
        constants.take(`${stem} key ${label && wordsOf(label).length > 0 ? label : key}`)
      ),
    };
  });
}

/** `BF_KEY_SHIFT_F1` */
export function keyConstant(key: string): string {
  return `BF_KEY_${key.toUpperCase().replace("+", "_")}`;
}
