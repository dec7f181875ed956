/** Shows the form as it stands against its file, or against the last git commit. */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Form } from "../../../engine/form/schema.ts";
import { Dialog } from "../controls/dialog.tsx";
import { Segments } from "../controls/segments.tsx";
import { readCommitted } from "../state/api.ts";
import type { EditorProps } from "../state/editor.ts";
import { lookupFor } from "../state/includes.ts";
import { reportError } from "../state/overlays.ts";
import { Comparison } from "./comparison.tsx";

const BASES = { saved: "Saved", committed: "Last commit" };
const LACKING = {
  saved: "The file has changed on disk, or is not there.",
  committed: "No git commit has this form.",
};

export function ChangesDialog({ editor }: EditorProps): JSX.Element {
  const { name, form, base, isDirty } = editor;
  const [against, setAgainst] = useState<keyof typeof BASES>(
    isDirty.peek() ? "saved" : "committed",
  );
  const [committed, setCommitted] = useState<{ form?: Form } | undefined>(undefined);
  useEffect(() => void readCommitted(name).then((form) => setCommitted({ form }), reportError), []);
  const old = against === "saved" ? base.value : committed;
  return (
    <Dialog title={`Changes to ${name}`} class="wide">
      <div class="choices">
        Compare with
        <Segments label="Compare with" options={BASES} value={against} onChange={setAgainst} />
      </div>
      {old?.form
        ? (
          <Comparison
            lookup={lookupFor(name)}
            before={{ title: BASES[against], form: old.form }}
            after={{ title: "Now", form: form.value }}
          />
        )
        : <p class="note">{old && LACKING[against]}</p>}
    </Dialog>
  );
}
