/** One ssh channel as a terminal's line. */
import type { ServerChannel } from "ssh2";
import { bytesOf, byteStringOf, type Pieces } from "../../engine/terminals/pieces.ts";
import type { Carrier, LineEvents, Switchboard, TerminalLine } from "../line.ts";
import { OPTION } from "../telnet/codes.ts";
import { TelnetInSsh } from "../telnet/in_ssh.ts";
import type { Policy } from "../telnet/protocol.ts";

export type ShellFacts = Omit<TerminalLine, "kind" | "framing" | "write" | "close" | "destroy">;

/** The pty has told the type already. A NonStop host offers echo and no go-ahead in the channel. */
const POLICY: Policy = {
  ours: [OPTION.echo, OPTION.suppressGoAhead, OPTION.binary],
  theirs: [OPTION.terminalType, OPTION.suppressGoAhead, OPTION.binary],
  opening: { ours: [OPTION.echo, OPTION.suppressGoAhead] },
};

export function serveShell(
  shell: ServerChannel,
  facts: ShellFacts,
  connection: Carrier,
  board: Switchboard,
): LineEvents {
  const transmit = (bytes: Uint8Array): void => void (shell.writable && shell.write(bytes));
  const deliver = (bytes: Uint8Array): void => events.receive(bytes);
  const telnet = facts.model.line.telnetInSsh
    ? new TelnetInSsh(POLICY, { transmit, deliver, interrupted: () => events.interrupt() })
    : undefined;

  function hangUp(): void {
    if (!shell.writable) return;
    shell.exit(0);
    shell.end();
  }

  const events = board.accept({
    kind: "ssh",
    framing: "telnet",
    ...facts,
    write: (pieces: Pieces) =>
      telnet ? telnet.send(byteStringOf(pieces)) : transmit(bytesOf(pieces)),
    get queued() {
      return shell.writableLength;
    },
    close: hangUp,
    destroy: () => connection.destroy(),
  });
  shell.on("data", (bytes: Uint8Array) => telnet ? telnet.receive(bytes) : deliver(bytes));
  shell.once("end", hangUp);
  shell.once("close", () => events.drop("the far end hung up"));
  return events;
}
