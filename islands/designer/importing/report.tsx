/** What an import could not keep, by file, by screen, and by kind. */
import type { JSX } from "preact";
import { formatProblem, isError, type Problem } from "../../../engine/form/problem.ts";
import type { ImportResult } from "../../../engine/import/import.ts";
import { kindOfProblem } from "../../../engine/import/repeats.ts";
import { closeDialog, Dialog } from "../controls/dialog.tsx";
import { Icon } from "../controls/icon.tsx";
import { Tallies } from "../panels/problems.tsx";
import type { Reading } from "../state/api.ts";
import { SETUP } from "../state/setup.ts";

export interface Outcome extends ImportResult {
  readonly file: File;
}

interface Props {
  readonly title: string;
  readonly names: readonly string[];
  readonly outcomes: readonly Outcome[];
  readonly onReadAgain: (files: readonly File[], reading: Reading) => void;
}

export function Report({ title, names, outcomes, onReadAgain }: Props): JSX.Element {
  function readAgain(event: Event): void {
    event.preventDefault();
    const reading = Object.fromEntries(new FormData(event.currentTarget as HTMLFormElement));
    closeDialog();
    onReadAgain(outcomes.map(({ file }) => file), reading);
  }

  return (
    <Dialog title={title} class="import-report">
      {names.length === 1 && <p class="muted">Saved as “{names[0]}”.</p>}
      <div class="import-outcomes" tabIndex={0} role="region" aria-label="Report">
        {outcomes.map(({ file, format, problems }, index) => {
          const screens = [...Map.groupBy(problems, ({ screen }) => screen)];
          return (
            <section key={index}>
              <h3>{file.name} {format && <span class="muted">was read as {format}</span>}</h3>
              {screens.map(([screen, some]) => (
                <details key={screen} open={screens.length === 1 || some.some(isError)}>
                  <summary>
                    {screen ?? "The file as a whole"} <Tallies problems={some} />
                  </summary>
                  {[...Map.groupBy(some, kindOfProblem).values()].map((alike, at) => (
                    <Kind key={at} file={file.name} alike={alike} />
                  ))}
                </details>
              ))}
            </section>
          );
        })}
      </div>
      <div class="modal-buttons">
        <form class="choices" onSubmit={readAgain}>
          <select name="from" aria-label="Format">
            <option value="">Guess the format</option>
            {SETUP.formats.map((name) => <option key={name}>{name}</option>)}
          </select>
          <input name="encoding" aria-label="Encoding" placeholder="Encoding, such as cp037" />
          <button type="submit">Read again</button>
        </form>
        <button type="button" class="primary" autofocus onClick={closeDialog}>Done</button>
      </div>
    </Dialog>
  );
}

function Kind({ file, alike }: { file: string; alike: readonly Problem[] }): JSX.Element {
  const [first, ...rest] = alike;
  return (
    <div class="kind">
      <span class={first.severity}>
        <Icon name={first.severity} />
      </span>
      <div>
        {formatProblem(file, first)}
        {rest.length > 0 && (
          <details>
            <summary class="muted">and {rest.length} more like it</summary>
            {rest.map((one, index) => <p key={index}>{formatProblem(file, one)}</p>)}
          </details>
        )}
      </div>
    </div>
  );
}
