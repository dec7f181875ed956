/** Files that are dropped or chosen become new forms. None replaces a form that is there. */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../../engine/errors.ts";
import { formatProblem, type Problem } from "../../../engine/form/problem.ts";
import { closeDialog, Dialog } from "../controls/dialog.tsx";
import { Icon } from "../controls/icon.tsx";
import { importFile } from "../state/api.ts";
import { add } from "../state/files.ts";
import { dialog, notice } from "../state/overlays.ts";
import { model } from "../state/models.ts";
import { inTurn, show } from "../state/workspace.ts";

interface Outcome {
  readonly file: string;
  readonly names: string[];
  readonly problems: Problem[];
}

export function chooseFilesToImport(): void {
  const picker = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  picker.addEventListener("change", () => importFiles([...picker.files ?? []]));
  picker.click();
}

function importFiles(files: readonly File[]): Promise<void> {
  return inTurn(async () => {
    const outcomes: Outcome[] = [];
    for (const file of files) outcomes.push(await importOne(file));
    const names = outcomes.flatMap((outcome) => outcome.names);
    const title = `Imported ${names.length || "no"} form${names.length === 1 ? "" : "s"}`;
    if (names.length > 0) await show(names[0]);
    if (outcomes.every(({ problems }) => problems.length === 0)) {
      notice.value = { text: `${title}.` };
    } else dialog.value = <Report title={title} outcomes={outcomes} />;
  });
}

async function importOne(file: File): Promise<Outcome> {
  const outcome: Outcome = { file: file.name, names: [], problems: [] };
  try {
    const { forms, problems } = await importFile(file, model.value.id);
    outcome.problems.push(...problems);
    outcome.names.push(...await add("", forms));
  } catch (error) {
    outcome.problems.push({ severity: "error", message: messageOf(error) });
  }
  return outcome;
}

function Report({ title, outcomes }: { title: string; outcomes: readonly Outcome[] }): JSX.Element {
  return (
    <Dialog title={title} class="import-report">
      <div class="import-outcomes" tabIndex={0} role="region" aria-label="Report">
        {outcomes.map(({ file, names, problems }, index) => (
          <section key={index}>
            <h3>{file}</h3>
            {names.length > 0 && <p class="muted">Saved as “{names.join("”, “")}”.</p>}
            {problems.map((problem, index) => (
              <p key={index}>
                <span class={problem.severity}>
                  <Icon name={problem.severity} />
                </span>
                {formatProblem(file, problem)}
              </p>
            ))}
          </section>
        ))}
      </div>
      <div class="modal-buttons">
        <button type="button" class="primary" autofocus onClick={closeDialog}>Done</button>
      </div>
    </Dialog>
  );
}

/** Takes files dropped anywhere on the page. */
export function DropZone(): JSX.Element | null {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setIsOver(event.type === "dragover" || (event.type === "dragleave" && !!event.relatedTarget));
      if (event.type === "drop") importFiles([...event.dataTransfer.files]);
    }
    const types = ["dragover", "dragleave", "drop"] as const;
    types.forEach((type) => addEventListener(type, onDrag));
    return () => types.forEach((type) => removeEventListener(type, onDrag));
  }, []);
  if (!isOver) return null;
  return (
    <div class="drop-zone">
      <Icon name="upload" />
      <strong>Drop to import</strong>
      <p>
        BMS maps, SCREEN COBOL, text mock-ups, form files, or a stream for the {model.value.title}
      </p>
    </div>
  );
}
