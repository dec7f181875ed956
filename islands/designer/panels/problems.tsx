import type { JSX } from "preact";
import { describeItem, isError, type Problem } from "../../../engine/form/problem.ts";
import type { Form } from "../../../engine/form/schema.ts";
import { WholeWindowButton } from "../../preview/whole_window.tsx";
import { revealItem } from "../commands/view.ts";
import { Icon } from "../controls/icon.tsx";
import { rove } from "../controls/roving.ts";
import { mended } from "../editing/items.ts";
import type { EditorProps } from "../state/editor.ts";
import { findings } from "../state/findings.ts";
import { chosenModels } from "../state/models.ts";
import { UsedBy } from "./used_by.tsx";

/** A longer list of problems would go unread, and would slow each edit. */
const MAX_LISTED = 50;

export function Problems({ editor }: EditorProps): JSX.Element {
  const { form, problems: all } = findings.value;
  const groups = form ? grouped(all, form) : [];
  const [first, ...others] = chosenModels.value;
  return (
    <section class="problems" aria-label="Problems" data-panel="problems">
      <div class="section-head">
        <h2>Problems</h2>
        <span role="status">
          <Tallies problems={all} />
        </span>
        <WholeWindowButton panel="problems" />
      </div>
      {form && all.length === 0 && (
        <p class="all-clear">
          <Icon name="fine" />
          None on {others.length > 0 ? `${others.length + 1} models` : first.title}
        </p>
      )}
      <ul onKeyDown={(event) => rove(event, "button")}>
        {groups.slice(0, MAX_LISTED).map((alike, index) => (
          <Row key={index} editor={editor} alike={alike} />
        ))}
        {groups.length > MAX_LISTED && <li class="note">and {groups.length - MAX_LISTED} more</li>}
        <UsedBy key={editor.name} path={editor.name} />
      </ul>
    </section>
  );
}

export function Tallies({ problems }: { readonly problems: readonly Problem[] }): JSX.Element {
  const errors = problems.filter(isError).length;
  return (
    <span class="tallies">
      <Tally severity="error" count={errors} />
      <Tally severity="warning" count={problems.length - errors} />
    </span>
  );
}

function Tally(
  { severity, count }: { severity: Problem["severity"]; count: number },
): JSX.Element | null {
  if (count === 0) return null;
  return (
    <span class={severity}>
      <Icon name={severity} />
      {count}
      <span class="visually-hidden">{` ${severity}${count === 1 ? "" : "s"}`}</span>
    </span>
  );
}

/** Warnings that differ only in their item share a row: a coloured form has one for every item. */
function grouped(all: readonly Problem[], { items }: Form): Problem[][] {
  const causeOf = (problem: Problem) =>
    isError(problem) || problem.edit || problem.item === undefined
      ? problem
      : problem.message.replace(describeItem(items[problem.item]), "");
  return [...Map.groupBy(all, causeOf).values()];
}

function Row({ editor, alike }: EditorProps & { alike: readonly Problem[] }): JSX.Element {
  const [{ severity, message, fix, item, edit, moves }] = alike;
  const canFix = item !== undefined && (edit ?? moves) !== undefined;
  const isStale = () => findings.value.form !== editor.form.value;

  function reveal(): void {
    if (isStale()) return;
    if (item !== undefined) revealItem(editor, item);
    editor.select([...new Set(alike.flatMap((one) => one.item ?? []))]);
  }

  function applyFix(): void {
    if (isStale()) return;
    editor.edit({ form: mended(editor.form.value, alike[0]), selection: [item!] });
    revealItem(editor, item!);
  }

  return (
    <li class={editor.selection.value.includes(item!) ? "current" : undefined}>
      <button
        type="button"
        class="problem"
        onClick={reveal}
      >
        <span class={severity} role="img" aria-label={severity}>
          <Icon name={severity} />
        </span>
        <span>
          {message}
          {fix && !canFix && <small>{fix}</small>}
          {alike.length > 1 && <small>and {alike.length - 1} more like it</small>}
        </span>
      </button>
      {canFix && <button type="button" class="fix" onClick={applyFix}>Fix: {fix}</button>}
    </li>
  );
}
