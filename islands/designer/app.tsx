import { Fragment, type JSX } from "preact";
import { wholeWindow } from "../preview/whole_window.tsx";
import { HELP_COMMANDS } from "./commands/all.tsx";
import { FILE_COMMANDS } from "./commands/file.tsx";
import { VIEW_COMMANDS } from "./commands/view.ts";
import { CommandButton } from "./controls/command_button.tsx";
import { MenuLayer } from "./controls/menu.tsx";
import { VIEWS } from "./folder/views.tsx";
import { DropZone } from "./importing/drop_zone.tsx";
import { Inspector } from "./inspector/inspector.tsx";
import { BrokenFileView } from "./panels/broken_file.tsx";
import { FolderNav, FoldersList } from "./panels/folder_nav.tsx";
import { FormsList } from "./panels/forms_list.tsx";
import { Problems } from "./panels/problems.tsx";
import { Stage } from "./panels/stage.tsx";
import { Toast } from "./panels/toast.tsx";
import { TopBar } from "./panels/top_bar.tsx";
import { dialog } from "./state/overlays.ts";
import { showsSidebar, view } from "./state/preferences.ts";
import { SETUP } from "./state/setup.ts";
import { activeEditor, folderView, shown } from "./state/workspace.ts";

export function App(): JSX.Element {
  return (
    <div class="designer" data-whole-window={activeEditor.value && wholeWindow.value}>
      <TopBar />
      {showsSidebar.value && <Sidebar />}
      <Content />
      <Toast />
      <DropZone />
      <MenuLayer />
      {dialog.value}
    </div>
  );
}

function Sidebar(): JSX.Element {
  return (
    <aside class="sidebar" aria-label="Sidebar">
      <FolderNav />
      {folderView.value ? <FoldersList /> : <FormsList />}
      {activeEditor.value && <Problems editor={activeEditor.value} />}
      <div class="sidebar-foot">
        <CommandButton command={HELP_COMMANDS.shortcuts} label="Shortcuts" />
        <CommandButton command={HELP_COMMANDS.manual} />
        <CommandButton command={VIEW_COMMANDS.theme} />
      </div>
    </aside>
  );
}

function Content(): JSX.Element | null {
  const current = shown.value;
  const View = folderView.value && VIEWS[folderView.value];
  if (View) return <View />;
  if (current.kind === "broken") return <BrokenFileView {...current} />;
  if (current.kind !== "editor") return current.kind === "nothing" ? <Welcome /> : null;
  return (
    <Fragment key={current.name}>
      <Stage editor={current.editor} />
      {view.value !== "preview" && <Inspector editor={current.editor} />}
    </Fragment>
  );
}

function Welcome(): JSX.Element {
  return (
    <main class="notice-page welcome">
      <img src="/static/icon.svg" alt="" width="56" height="56" />
      <h2>Draw a form once. Run it on every terminal.</h2>
      <p class="muted">There are no forms in {SETUP.folder} yet.</p>
      <div>
        <CommandButton command={FILE_COMMANDS.newForm} label="Create a form" class="primary" />
        <CommandButton command={FILE_COMMANDS.import} label="Import existing screens" class="" />
      </div>
    </main>
  );
}
