/** The ways to the views of the whole folder, and the choice of a subfolder in them. */
import type { JSX } from "preact";
import { leafOf } from "../../../engine/form/file_name.ts";
import { FILE_COMMANDS } from "../commands/file.tsx";
import { FOLDER_COMMANDS } from "../commands/view.ts";
import { CommandButton } from "../controls/command_button.tsx";
import { Icon } from "../controls/icon.tsx";
import { rove } from "../controls/roving.ts";
import { chosenFolder, folders, wantedFolder } from "../state/overview.ts";
import { SETUP } from "../state/setup.ts";
import { formNames } from "../state/workspace.ts";

export function FolderNav(): JSX.Element {
  return (
    <nav class="folder-nav" aria-label="The whole folder">
      <CommandButton command={FOLDER_COMMANDS.overview} label="Overview" />
      <CommandButton command={FOLDER_COMMANDS.find} label="Find" />
      <CommandButton command={FOLDER_COMMANDS.flow} label="Flow" />
    </nav>
  );
}

export function FoldersList(): JSX.Element {
  const all = [["", formNames.value.length] as const, ...folders.value];
  return (
    <nav class="forms" aria-label="Folders">
      <div class="section-head">
        <h2 title={SETUP.folder}>Folders</h2>
        <CommandButton command={FILE_COMMANDS.import} />
        <CommandButton command={FILE_COMMANDS.newForm} />
      </div>
      <div class="folders" onKeyDown={(event) => rove(event, "button")}>
        {all.map(([folder, count]) => (
          <button
            key={folder}
            type="button"
            class="ghost"
            style={{ "--depth": folder === "" ? 0 : folder.split("/").length }}
            aria-pressed={folder === chosenFolder.value}
            tabIndex={folder === chosenFolder.value ? 0 : -1}
            onClick={() => wantedFolder.value = folder}
          >
            <Icon name="folder" />
            <span>{leafOf(folder) || "All forms"}</span>
            {count}
          </button>
        ))}
      </div>
    </nav>
  );
}
