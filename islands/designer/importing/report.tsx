/** What an import could not keep, by file, by screen, and by kind. */
import type { JSX } from "preact";
import { formatProblem, isError, type Problem } from "../../../engine/form/problem.ts";
import type { ImportResult } from "../../../engine/import/import.ts";
import { kindOfProblem } from "../../../engine/import/repeats.ts";
import { closeDialog, Dialog } from "../controls/dialog.tsx";
import { Icon } from "../controls/icon.tsx";
import { Tallies } from "../panels/problems.tsx";
import { quoted } from "../state/wording.ts";

export interface Outcome extends ImportResult {
  readonly file: string;
}

interface Props {
  readonly title: string;
  readonly names: readonly string[];
  readonly outcomes: readonly Outcome[];
}

export function Report({ title, names, outcomes }: Props): JSX.Element {
  return (
    <Dialog title={title} class="import-report">
      {names.length > 0 && <p class="muted">Saved as {quoted(names)}.</p>}
      <div class="import-outcomes" tabIndex={0} role="region" aria-label="Report">
        {outcomes.map(({ file, format, problems }, index) => {
          const screens = [...Map.groupBy(problems, ({ screen }) => screen)];
          return (
            <section key={index}>
              <h3>{file} {format && <span class="muted">was read as {format}</span>}</h3>
              {screens.map(([screen, some]) => (
                <details key={screen} open={screens.length === 1 || some.some(isError)}>
                  <summary>
                    {screen ?? "The file as a whole"} <Tallies problems={some} />
                  </summary>
                  {[...Map.groupBy(some, kindOfProblem).values()].map((alike, at) => (
                    <Kind key={at} file={file} alike={alike} />
                  ))}
                </details>
              ))}
            </section>
          );
        })}
      </div>
      <div class="modal-buttons">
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
