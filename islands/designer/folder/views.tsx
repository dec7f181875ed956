/** The views of the whole folder. */
import type { JSX } from "preact";
import type { FolderView } from "../state/workspace.ts";
import { Find } from "./find.tsx";
import { FlowMap } from "./flow_map.tsx";
import { Overview } from "./overview.tsx";

export const VIEWS: Readonly<Record<FolderView, () => JSX.Element>> = {
  overview: Overview,
  find: Find,
  flow: FlowMap,
};
