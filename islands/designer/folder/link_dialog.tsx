/** Asks which key of a form is to lead to another, or takes a link away. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { leafOf, referenceTo } from "../../../engine/form/file_name.ts";
import { type FormKey, KEY_NAMES } from "../../../engine/form/schema.ts";
import { FormDialog } from "../controls/dialog.tsx";
import { withKey } from "../editing/keys.ts";
import { contentOf } from "../state/contents.ts";
import { rewriteForms } from "../state/folder_changes.ts";
import { formNames, inTurn } from "../state/workspace.ts";

const NOWHERE = "";

export function LinkDialog({ from, ...wanted }: { from: string; to?: string }): JSX.Element {
  const { keys = [] } = contentOf(from)?.form ?? {};
  const unlisted = KEY_NAMES.filter((name) => !keys.some(({ key }) => key === name));
  const options = [...keys, ...unlisted.map((key): FormKey => ({ key }))];
  const [key, setKey] = useState((options.find((one) => !one.to && !one.cancel) ?? options[0]).key);
  const [to, setTo] = useState(wanted.to ?? formNames.value.find((name) => name !== from) ?? from);

  function makeLink(): void {
    const link: FormKey = { key, to: to === NOWHERE ? undefined : referenceTo(from, to) };
    if (link.to && unlisted.includes(key)) link.label = leafOf(to);
    const report = `${key} of “${from}” now leads ${to === NOWHERE ? "nowhere" : `to “${to}”`}.`;
    inTurn(() => rewriteForms([from], (form) => withKey(form, link), report));
  }

  return (
    <FormDialog title={`Link from ${from}`} action="Link" isReady onAccept={makeLink}>
      <div class="name-input">
        <label for="link-key">Key</label>
        <select
          id="link-key"
          autofocus
          value={key}
          onChange={(event) => setKey(event.currentTarget.value)}
        >
          {options.map(({ key, label, to }) => (
            <option key={key} value={key}>
              {key} {label} {to && `(now to ${to})`} {unlisted.includes(key) && "(new)"}
            </option>
          ))}
        </select>
        {keys.length === 0 && (
          <p class="note">
            Then only Enter and this key will end the entry.
          </p>
        )}
      </div>
      <div class="name-input">
        <label for="link-to">Leads to</label>
        <select id="link-to" value={to} onChange={(event) => setTo(event.currentTarget.value)}>
          <option value={NOWHERE}>(nowhere)</option>
          {formNames.value.map((name) => <option key={name} value={name}>{name}</option>)}
        </select>
      </div>
    </FormDialog>
  );
}
