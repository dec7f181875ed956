/** Every command, and the few that list the others. */
import { Palette } from "../dialogs/palette.tsx";
import { ShortcutsDialog } from "../dialogs/shortcuts.tsx";
import { dialog } from "../state/overlays.ts";
import type { Command } from "./command.ts";
import { ARRANGE_COMMANDS, EDIT_COMMANDS, LINE_COMMANDS, TOOL_COMMANDS } from "./edit.ts";
import { FILE_COMMANDS } from "./file.tsx";
import { COLUMN_COMMANDS, STRUCTURE_COMMANDS } from "./structure.tsx";
import { FOLDER_COMMANDS, VIEW_COMMANDS } from "./view.ts";

export const HELP_COMMANDS: Readonly<Record<"palette" | "shortcuts" | "manual", Command>> = {
  palette: {
    title: "Search everything",
    keys: ["Mod+K"],
    icon: "search",
    run: () => dialog.value = <Palette commands={ALL_COMMANDS} />,
  },
  shortcuts: {
    title: "Keyboard shortcuts",
    keys: ["Mod+/"],
    icon: "keyboard",
    run: () => dialog.value = <ShortcutsDialog groups={GROUPS} />,
  },
  manual: {
    title: "Open the manual",
    icon: "book",
    run: () => open("/docs/", "_blank"),
  },
};

const GROUPS: Readonly<Record<string, readonly Command[]>> = {
  Forms: Object.values(FILE_COMMANDS),
  Folder: Object.values(FOLDER_COMMANDS),
  Tools: Object.values(TOOL_COMMANDS),
  Edit: Object.values(EDIT_COMMANDS),
  Arrange: Object.values(ARRANGE_COMMANDS),
  "Rows and columns": Object.values(LINE_COMMANDS),
  "Includes and tables": [STRUCTURE_COMMANDS, COLUMN_COMMANDS].flatMap(Object.values),
  View: Object.values(VIEW_COMMANDS),
  Help: Object.values(HELP_COMMANDS),
};

export const ALL_COMMANDS: readonly Command[] = Object.values(GROUPS).flat();
