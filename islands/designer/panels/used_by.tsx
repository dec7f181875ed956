/** The forms that include the one on show, checked again as it is edited. */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { isError, type Problem } from "../../../engine/form/problem.ts";
import { Icon } from "../controls/icon.tsx";
import { usersOf } from "../editing/flow.ts";
import { allForms } from "../state/contents.ts";
import { problemsIn } from "../state/findings.ts";
import { chosenModels } from "../state/models.ts";
import { counted } from "../state/wording.ts";
import { openForm } from "../state/workspace.ts";

/** The checking waits for a pause in the edits, and then lets keys in between forms. */
const PAUSE_MS = 300;
const MAX_LISTED = 20;

interface Use {
  readonly name: string;
  readonly error?: Problem;
}

/** Give it a key for each form. It draws rows for the list of problems. */
export function UsedBy({ path }: { readonly path: string }): JSX.Element | null {
  const [uses, setUses] = useState<readonly Use[]>([]);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const check = ([name, ...rest]: readonly string[], done: readonly Use[]): void => {
      if (name === undefined) return setUses(done);
      const use = { name, error: problemsIn(name)?.find(isError) };
      timer = setTimeout(() => check(rest, [...done, use]));
    };
    const restart = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => check(usersOf(path, allForms.peek().forms), []), PAUSE_MS);
    };
    const stops = [allForms.subscribe(restart), chosenModels.subscribe(restart)];
    return () => [...stops, () => clearTimeout(timer)].forEach((stop) => stop());
  }, []);

  if (uses.length === 0) return null;
  const faulty = uses.filter(({ error }) => error);
  return (
    <>
      <li class="note used-by">
        Included in {counted(uses.length, "form")}, {faulty.length || "none"} with errors.
      </li>
      {faulty.slice(0, MAX_LISTED).map(({ name, error }) => (
        <li key={name}>
          <button type="button" class="problem" onClick={() => openForm(name)}>
            <span class="error" role="img" aria-label="error">
              <Icon name="error" />
            </span>
            <span>
              <b>{name}</b>: {error!.message}
            </span>
          </button>
        </li>
      ))}
    </>
  );
}
