import type { JSX } from "preact";
import { HELP_COMMANDS } from "../commands/all.tsx";
import { EDIT_COMMANDS, TOOL_COMMANDS } from "../commands/edit.ts";
import { FILE_COMMANDS } from "../commands/file.tsx";
import { VIEW_COMMANDS } from "../commands/view.ts";
import { CommandButton } from "../controls/command_button.tsx";
import { ModelChoice } from "../controls/model_choice.tsx";
import { draftNames, unprotected } from "../state/drafts.ts";
import { chooseModel, wantedId } from "../state/models.ts";
import { isBusy } from "../state/steps.ts";
import { activeEditor, folderView, isOnline, shown } from "../state/workspace.ts";

const VIEW_TITLES = { overview: "Overview", find: "Find and replace", flow: "Flow" };

export function TopBar(): JSX.Element {
  const view = folderView.value;
  return (
    <header class="top-bar">
      <div class="top-title">
        <CommandButton command={VIEW_COMMANDS.sidebar} class="ghost quiet" />
        <h1>{view ? VIEW_TITLES[view] : shown.value.name ?? "blockform"}</h1>
        <SaveState />
        {activeEditor.value && <CommandButton command={FILE_COMMANDS.changes} />}
      </div>
      <div class="top-tools" role="group" aria-label="Tools">
        {!view && <Tools />}
        <CommandButton command={EDIT_COMMANDS.undo} />
        <CommandButton command={EDIT_COMMANDS.redo} />
      </div>
      <div class="top-actions">
        {!view && (
          <div class="segments" role="group" aria-label="View">
            <CommandButton command={VIEW_COMMANDS.designView} label="Design" />
            <CommandButton command={VIEW_COMMANDS.splitView} label="Split" />
            <CommandButton command={VIEW_COMMANDS.previewView} label="Preview" />
          </div>
        )}
        <ModelChoice value={wantedId.value} onChange={chooseModel} />
        <CommandButton command={HELP_COMMANDS.palette} />
        {!view && <CommandButton command={FILE_COMMANDS.export} label="Export" class="" />}
        {!view && <CommandButton command={FILE_COMMANDS.save} label="Save" class="primary" />}
        {view && <CommandButton command={FILE_COMMANDS.saveAll} label="Save all" class="primary" />}
      </div>
    </header>
  );
}

function Tools(): JSX.Element {
  return (
    <>
      {Object.values(TOOL_COMMANDS).map((one) => (
        <CommandButton key={one.title} command={one} label={one.title} />
      ))}
      <span class="divider" />
    </>
  );
}

function SaveState(): JSX.Element {
  const [level, text] = saveState();
  return <span class={`save-state ${level}`} role="status">{text}</span>;
}

function saveState(): [level: string, text: string] {
  const editor = activeEditor.value;
  if (editor && unprotected.value.includes(editor.name)) {
    return ["alarm", "Unsaved: no room for a draft"];
  }
  if (!isOnline.value) return ["alarm", "Server offline"];
  if (isBusy.value) return ["pending", "Changing files…"];
  if (editor?.conflict.value) return ["alarm", "Conflict"];
  const unsaved = draftNames.value.length;
  if (!editor) return ["pending", unsaved > 0 ? `${unsaved} unsaved` : ""];
  return editor.isDirty.value ? ["pending", "Unsaved"] : ["", "Saved"];
}
