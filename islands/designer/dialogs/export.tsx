/** Shows the host code for forms as they stand, saved or not. */
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import * as z from "zod/mini";
import { messageOf } from "../../../engine/errors.ts";
import type { Exported } from "../../../engine/export/target.ts";
import { leafOf } from "../../../engine/form/file_name.ts";
import { formatProblem } from "../../../engine/form/problem.ts";
import { saveFile } from "../../terminal/save.ts";
import { Dialog } from "../controls/dialog.tsx";
import { Icon } from "../controls/icon.tsx";
import { ModelChoice } from "../controls/model_choice.tsx";
import { Segments } from "../controls/segments.tsx";
import {
  type ExportChoice,
  exportForms,
  exportZip,
  type LeftOut,
  type PartlyExported,
  type Write,
} from "../state/api.ts";
import { loadLinked } from "../state/includes.ts";
import { model } from "../state/models.ts";
import { SETUP } from "../state/setup.ts";
import { remembered } from "../state/storage.ts";
import { counted, quoted } from "../state/wording.ts";
import { highlight } from "./highlight.ts";

type ExportedFile = Exported["files"][number];

const LANGUAGES = Object.fromEntries(SETUP.targets.map(({ id, title }) => [id, title]));
const targetIds = Object.keys(LANGUAGES);
const target = remembered("export-to", z.enum(targetIds), targetIds[0]);
const withMain = remembered("export-main", z.boolean(), false);

export function ExportDialog({ names }: { readonly names: readonly string[] }): JSX.Element {
  const [wanted, setWanted] = useState(model.value.id);
  const { models, usualModel } = SETUP.targets.find(({ id }) => id === target.value)!;
  const choice = {
    to: target.value,
    model: models.includes(wanted) ? wanted : usualModel,
    main: withMain.value,
  };
  const [outcome, setOutcome] = useState<PartlyExported | string | undefined>(undefined);
  useEffect(() => {
    let isWanted = true;
    exportNamed(names, choice).catch(messageOf).then((result) => isWanted && setOutcome(result));
    return () => void (isWanted = false);
  }, Object.values(choice));

  return (
    <Dialog
      title={`Export ${names.length === 1 ? names[0] : counted(names.length, "form")}`}
      class="export"
    >
      <div class="choices">
        <Segments
          label="Language"
          options={LANGUAGES}
          value={choice.to}
          onChange={(id) => target.value = id}
        />
        <ModelChoice value={choice.model} among={models} onChange={setWanted} />
        <label>
          <input
            type="checkbox"
            checked={choice.main}
            onChange={() => withMain.value = !choice.main}
          />
          With a main program
        </label>
      </div>
      {typeof outcome === "string" && <p class="faults" role="alert">{outcome}</p>}
      {typeof outcome === "object" && <Faults {...outcome} />}
      {typeof outcome === "object" && outcome.files.length > 0 && (
        <Files names={names} choice={choice} {...outcome} />
      )}
    </Dialog>
  );
}

async function exportNamed(
  names: readonly string[],
  choice: ExportChoice,
): Promise<PartlyExported> {
  const { forms, leftOut } = await formsOf(names);
  const exported = await exportForms(forms, choice);
  return { ...exported, leftOut: [...leftOut, ...exported.leftOut] };
}

/** With their includes in place, so that unsaved work on those is exported too. */
async function formsOf(names: readonly string[]): Promise<{ forms: Write[]; leftOut: LeftOut[] }> {
  const all = await Promise.all(names.map(loadLinked));
  const forms: Write[] = [];
  const leftOut: LeftOut[] = [];
  names.forEach((name, index) => {
    const errors = all[index]?.problems.map(({ message }) => message) ?? ["it cannot be read"];
    if (errors.length > 0) leftOut.push({ name, errors });
    else forms.push({ name, form: all[index]!.form });
  });
  return { forms, leftOut };
}

function Faults({ files, leftOut }: PartlyExported): JSX.Element | null {
  if (leftOut.length === 0) return null;
  const isAll = files.length === 0;
  return (
    <details class="faults left-out" open={isAll}>
      <summary>
        {isAll
          ? "Nothing was exported."
          : `Left out for errors: ${quoted(leftOut.map(({ name }) => name))}.`}
      </summary>
      {leftOut.map(({ name, errors }) => (
        <p key={name}>
          <b>{name}</b>: {errors.join("\n")}
        </p>
      ))}
    </details>
  );
}

function Files(
  { names, choice, files, warnings }: Exported & { names: readonly string[]; choice: ExportChoice },
): JSX.Element {
  const [wanted, setWanted] = useState("");
  const [report, setReport] = useState("");
  const file = files.find(({ name }) => name === wanted) ?? files[0];
  useEffect(() => setReport(""), [file]);

  async function attempt(action: () => Promise<void>, success = ""): Promise<void> {
    try {
      await action();
      setReport(success);
    } catch (error) {
      setReport(messageOf(error));
    }
  }

  const copy = () => attempt(() => navigator.clipboard.writeText(file.text), `Copied ${file.name}`);
  const zipName = `${names.length === 1 ? leafOf(names[0]) : "forms"}-${choice.to}.zip`;
  const downloadAll = () =>
    attempt(async () =>
      saveFile(zipName, await exportZip((await formsOf(names)).forms, choice), "application/zip")
    );
  return (
    <>
      <div class="export-files">
        <div role="group" aria-label="Files">
          {files.map(({ name }) => (
            <button
              key={name}
              type="button"
              class="ghost"
              aria-pressed={name === file.name}
              onClick={() => setWanted(name)}
            >
              {name}
            </button>
          ))}
        </div>
        <Source key={file.name} {...file} />
      </div>
      {warnings.length > 0 && (
        <ul class="export-warnings" aria-label="Warnings" tabIndex={0}>
          {warnings.map((one, index) => <li key={index}>{formatProblem(one.form, one)}</li>)}
        </ul>
      )}
      <div class="modal-buttons">
        <span class="muted" role="status">{report}</span>
        <button type="button" onClick={copy}>
          <Icon name="copy" /> Copy
        </button>
        <button
          type="button"
          onClick={() => saveFile(file.name, file.text, "application/octet-stream")}
        >
          <Icon name="download" /> Download
        </button>
        <button type="button" class="primary" onClick={downloadAll}>Download all as zip</button>
      </div>
    </>
  );
}

function Source({ name, text }: ExportedFile): JSX.Element {
  const lines = useMemo(() => highlight(name, text.replace(/\n$/, "")), [text]);
  return (
    <pre class="source" tabIndex={0} role="region" aria-label={name}>
      {lines.map((tokens, index) => (
        <span key={index} class="line">
          {tokens.map(({ kind, text }, at) => kind ? <span key={at} class={kind}>{text}</span> : text)}
          {"\n"}
        </span>
      ))}
    </pre>
  );
}
