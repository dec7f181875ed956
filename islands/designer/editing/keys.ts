import type { Form, FormKey } from "../../../engine/form/schema.ts";

/** Adds a key, or changes the one of that name. A form that listed none had Enter, and keeps it. */
export function withKey(form: Form, added: FormKey): Form {
  const keys = form.keys?.length ? form.keys : [{ key: "Enter" }];
  const index = keys.findIndex(({ key }) => key === added.key);
  return {
    ...form,
    keys: index < 0 ? [...keys, added] : keys.with(index, { ...keys[index], ...added }),
  };
}
