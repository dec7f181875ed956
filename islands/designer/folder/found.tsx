/** What a search found in one form, and what replacing it would do. */
import { Fragment, type JSX } from "preact";
import type { Form } from "../../../engine/form/schema.ts";
import { checkShape } from "../../../engine/form/shape.ts";
import { revealItem } from "../commands/view.ts";
import { Dialog } from "../controls/dialog.tsx";
import { Icon } from "../controls/icon.tsx";
import { Comparison } from "../dialogs/comparison.tsx";
import { casedLike, patternOf, replaceIn, type Search, type Spot } from "../editing/search.ts";
import { problemsOf } from "../state/findings.ts";
import { lookupFor } from "../state/includes.ts";
import { dialog } from "../state/overlays.ts";
import { activeEditor, openForm } from "../state/workspace.ts";

const MAX_LISTED = 8;

export interface Found {
  readonly name: string;
  readonly form: Form;
  readonly spots: readonly Spot[];
}

interface Props extends Found {
  readonly search: Search;
  readonly replacement?: string;
  /** It is left out of the replacing. */
  readonly isSpared: boolean;
  readonly onSpare: () => void;
}

export function FoundInForm(props: Props): JSX.Element {
  const { name, form, spots, search, replacement, isSpared, onSpare } = props;
  const by = isSpared ? undefined : replacement;
  const hidden = spots.length - MAX_LISTED;
  return (
    <section class="found">
      <div class="section-head">
        {replacement !== undefined && (
          <input
            type="checkbox"
            aria-label={`Replace in ${name}`}
            checked={!isSpared}
            onChange={onSpare}
          />
        )}
        <h2>{name}</h2>
        {by !== undefined && <Outcome name={name} form={form} next={replaceIn(form, search, by)} />}
      </div>
      <ul>
        {spots.slice(0, MAX_LISTED).map((spot, index) => (
          <li key={index}>
            <button type="button" class="ghost" onClick={() => visit(name, spot)}>
              <span>{spot.what}</span>
              <span>{placeOf(form, spot)}</span>
              <code>
                {spot.text.split(patternOf(search)).map((part, at) => {
                  if (at % 2 === 0) return part;
                  if (by === undefined) return <mark key={at}>{part}</mark>;
                  return (
                    <Fragment key={at}>
                      <del>{part}</del>
                      <ins>{casedLike(part, by, search)}</ins>
                    </Fragment>
                  );
                })}
              </code>
            </button>
          </li>
        ))}
        {hidden > 0 && <li class="note">and {hidden} more</li>}
      </ul>
    </section>
  );
}

function Outcome({ name, form, next }: { name: string; form: Form; next: Form }): JSX.Element {
  const [misshapen] = checkShape(next).faults;
  if (misshapen) {
    return (
      <p class="error">
        <Icon name="error" /> It could not be saved: {misshapen.message}
      </p>
    );
  }
  const [was, is] = [form, next].map((one) => problemsOf(name, one));
  const added = is.length > was.length &&
    is.find((one) => !was.some(({ message }) => message === one.message));
  const compare = () =>
    dialog.value = (
      <Dialog title={`Replacing in ${name}`} class="wide">
        <Comparison
          lookup={lookupFor(name)}
          before={{ title: "Now", form }}
          after={{ title: "After", form: next }}
        />
      </Dialog>
    );
  return (
    <>
      {added && (
        <p class="warning">
          <Icon name="warning" /> Then {added.message}
        </p>
      )}
      <button type="button" aria-label={`Compare ${name}`} onClick={compare}>Compare</button>
    </>
  );
}

function placeOf({ items, keys = [] }: Form, { item, path: [list, index] }: Spot): string {
  if (item !== undefined) return `${items[item].row},${items[item].col}`;
  return list === "keys" ? keys[index as number].key : "";
}

async function visit(name: string, { item }: Spot): Promise<void> {
  await openForm(name);
  const editor = activeEditor.value;
  if (editor?.form.value.items[item ?? -1]) revealItem(editor, item!);
  else editor?.select([]);
}
