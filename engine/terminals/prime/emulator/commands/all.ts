import type { Command } from "../../../../screen/commands.ts";
import type { Pt250Terminal } from "../terminal.ts";
import { areaCommands } from "./areas.ts";
import { controlCommands } from "./controls.ts";
import { cursorCommands } from "./cursor.ts";
import { deviceCommands, keyboardCommands } from "./device.ts";
import { bottomLineCommands, displayCommands } from "./display.ts";
import { dscCommands } from "./dsc.ts";
import { editingCommands } from "./editing.ts";
import { transmissionCommands } from "./transmission.ts";
import { videoCommands } from "./video.ts";

export const COMMANDS: Readonly<Record<string, readonly Command<Pt250Terminal>[]>> = {
  "Control codes": controlCommands,
  "Cursor": cursorCommands,
  "Editing": editingCommands,
  "Visual attributes and character sets": videoCommands,
  "Areas and logical attributes": areaCommands,
  "Transmission and printing": transmissionCommands,
  "Display and scrolling": displayCommands,
  "Status and system lines": bottomLineCommands,
  "Keyboard": keyboardCommands,
  "Device state": deviceCommands,
  "DSC mode": dscCommands,
};
