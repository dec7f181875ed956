/** Before an import stores anything: the offer to fold, and what to do with screens that are there. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Form } from "../../../engine/form/schema.ts";
import { closeDialog, Dialog } from "../controls/dialog.tsx";
import { rove } from "../controls/roving.ts";
import { Segments } from "../controls/segments.tsx";
import { Sketch } from "../controls/sketch.tsx";
import { Comparison } from "../dialogs/comparison.tsx";
import { isSameForm } from "../editing/compare.ts";
import { includesOf } from "../editing/flow.ts";
import { contentOf } from "../state/contents.ts";
import { lookupFor } from "../state/includes.ts";
import { counted } from "../state/wording.ts";
import { type Fate, type Screen, updated } from "./plan.ts";

const FATES = { add: "Keep both", update: "Update it", skip: "Skip" };

interface Props {
  readonly plain: readonly Screen[];
  readonly folded: readonly Screen[];
  /** Whether the forms that are there seem to have been folded. */
  readonly wasFolded: boolean;
  /** What folding changes. Each starts with the name of its form. */
  readonly notes: readonly string[];
  /** The errors of the files and screens that could not be read. */
  readonly losses: readonly string[];
  readonly onImport: (screens: (Screen & { fate: Fate })[]) => void;
}

export function Review({ plain, folded, wasFolded, notes, losses, onImport }: Props): JSX.Element {
  const [folds, setFolds] = useState(wasFolded);
  const [fates, setFates] = useState<ReadonlyMap<string, Fate>>(new Map());
  const [index, setIndex] = useState(0);
  const screens = (folds ? folded : plain).map((screen) => {
    const old = screen.existing === undefined ? undefined : contentOf(screen.existing)?.form;
    const isSame = old !== undefined && isSameForm(old, updated(old, screen.form));
    return {
      ...screen,
      old,
      isSame,
      fate: old && fates.get(screen.form.name) || (isSame ? "skip" : "add"),
    };
  });
  const current = screens[index] ?? screens[0];
  const changed = screens.filter(({ old, isSame }) => old && !isSame);
  const choose = (some: readonly Screen[], fate: Fate) =>
    setFates(new Map([...fates, ...some.map(({ form }) => [form.name, fate] as const)]));

  function accept(): void {
    closeDialog();
    onImport(screens);
  }

  const { form, old, existing = "" } = current;
  const unfolded = plain[screens.indexOf(current)]?.form;
  const offered = folded[screens.indexOf(current)].form;
  const lookup = (name: string) =>
    folded.find((one) => one.form.name === name)?.form ?? lookupFor(existing)(name);
  return (
    <Dialog title={`Import ${counted(plain.length, "screen")}`} class="wide">
      {losses.length > 0 && (
        <p class="faults">
          {losses[0]}
          {losses.length > 1 && `\nand ${losses.length - 1} more, which the report will list`}
        </p>
      )}
      {notes.length > 0 && (
        <div class="choices">
          <label>
            <input type="checkbox" checked={folds} onChange={() => setFolds(!folds)} />
            Fold them
          </label>
          <span class="muted">
            Numbered fields become tables, a shared header an include, and an error line the message
            field. This changes names that a program sees.
          </span>
        </div>
      )}
      <div class="review">
        <div role="group" aria-label="Screens" onKeyDown={(event) => rove(event, "button")}>
          {screens.map((one, at) => (
            <button
              key={one.form.name}
              type="button"
              class="ghost"
              aria-pressed={one === current}
              tabIndex={one === current ? 0 : -1}
              onClick={() => setIndex(at)}
              onFocus={() => setIndex(at)}
            >
              <span>{one.form.name}</span>
              <small>
                {one.old
                  ? one.isSame && one.fate === "skip" ? "unchanged" : FATES[one.fate]
                  : "new"}
              </small>
            </button>
          ))}
        </div>
        {old
          ? (
            <Comparison
              lookup={lookup}
              before={{ title: `${existing}, as it is`, form: old }}
              after={{ title: "Imported", form: updated(old, form) }}
            />
          )
          : unfolded && !isSameForm(unfolded, offered)
          ? (
            <Comparison
              lookup={lookup}
              before={{ title: "As it was read", form: unfolded }}
              after={{ title: "Folded", form: offered }}
              summary={foldingOf(offered, notes)}
            />
          )
          : <Sketch form={form} lookup={lookup} />}
      </div>
      <div class="modal-buttons">
        {old && (
          <div class="choices">
            “{existing}” is there already.
            <Segments
              label="What to do"
              options={FATES}
              value={current.fate}
              onChange={(fate) => choose([current], fate)}
            />
            {changed.length > 1 && (
              <button type="button" onClick={() => choose(changed, "update")}>
                Update all {changed.length}
              </button>
            )}
          </div>
        )}
        <button type="button" onClick={closeDialog}>Cancel</button>
        <button type="button" class="primary" autofocus onClick={accept}>Import</button>
      </div>
    </Dialog>
  );
}

function foldingOf(form: Form, notes: readonly string[]): string[] {
  const start = `${form.name}: `;
  return [
    ...includesOf(form.name, form).map((header) => `its top is now the include “${header}”`),
    ...notes.filter((note) => note.startsWith(start)).map((note) => note.slice(start.length)),
  ];
}
