import type { LineKind } from "../../engine/screen/emulator.ts";

/** What the server tells the web terminal's page. */
export interface RemoteProps {
  /** Who is at the other end of the line. */
  readonly title: string;
  /** The model to start with, unless the address names one. */
  readonly model: string;
  /** Whether to offer saving the screen as a form. */
  readonly captures: boolean;
  /** The line protocol that the host expects of a terminal that has one. */
  readonly framing: LineKind;
  /** For a terminal that speaks EBCDIC. */
  readonly codePage?: string;
}
