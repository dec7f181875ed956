import type { VNode } from "preact";
import { toBytes } from "../../engine/text/bytes.ts";
import { decodeText } from "../../engine/text/decode.ts";
import { saveFile } from "../terminal/save.ts";
import { focusTerminal } from "../terminal/terminal.tsx";
import type { Connection } from "./connection.ts";

/** Offers what the terminal has printed as a download. Saving it tears the paper off. */
export function Printout({ connection: { printed, model } }: { connection: Connection }): VNode {
  function save(): void {
    saveFile("printout.txt", decodeText(toBytes(printed.value)), "text/plain;charset=utf-8");
    printed.value = "";
    focusTerminal(model);
  }

  return (
    <span aria-live="polite">
      {printed.value && <button type="button" class="primary" onClick={save}>Save printout</button>}
    </span>
  );
}
