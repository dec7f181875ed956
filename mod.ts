/** The library. Whatever is exported here keeps working in every later release. */
import { fileURLToPath } from "node:url";
import { loadForm as loadFormFile } from "./library/files.ts";
import type { Form } from "./engine/form/schema.ts";
import { ownOrPagingKey } from "./engine/keyboard/key_map.ts";
import type { Emulator, EmulatorOptions } from "./engine/screen/emulator.ts";
import { modelNamed, MODELS } from "./engine/terminals/registry.ts";

export type { ListOptions } from "./engine/dialogs/list_pager.ts";
export type { Column } from "./engine/dialogs/columns.ts";
export { confirm, type ConfirmOptions } from "./engine/dialogs/confirm.ts";
export { pagedList } from "./engine/dialogs/list.ts";
export { menu, type MenuOptions } from "./engine/dialogs/menu.ts";
export { workWith, type WorkWithOptions } from "./engine/dialogs/work_with.ts";
export { defineForm } from "./engine/session/define.ts";
export type { Messages } from "./engine/session/messages.ts";
export { type Operator, testApplication } from "./engine/session/operator.ts";
export {
  type Answer,
  type Application,
  type AskOptions,
  LineDropped,
  type SomeValues,
  type Terminal,
  TimedOut,
  type Values,
} from "./engine/session/terminal.ts";
export { connect, type ConnectOptions } from "./library/connect.ts";
export { type Credentials, serve, type ServeOptions, type Server } from "./library/serve/serve.ts";
export type { Emulator, EmulatorOptions, Form };

/** The name of every model. */
export const models: readonly string[] = MODELS.map(({ id }) => id);

/** Switches on an emulator of a model. */
export function createTerminal(model: string, options?: EmulatorOptions): Emulator {
  const named = modelNamed(model);
  const emulator = named.emulate(options);
  const press = emulator.press.bind(emulator);
  return Object.assign(emulator, { press: (key: string) => press(ownOrPagingKey(named, key)) });
}

/** Reads a form that the designer saved. Unlike `defineForm`, it cannot type the field names. */
export function loadForm(file: string | URL): Form {
  return loadFormFile(file instanceof URL ? fileURLToPath(file) : file);
}
