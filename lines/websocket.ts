/** A WebSocket as a terminal's line. */
import { bytesOf } from "../engine/terminals/pieces.ts";
import type { LineEvents, TerminalLine } from "./line.ts";
import { BREAK_MESSAGE } from "./websocket_protocol.ts";

/** A line that can tell the page why it ends. */
export interface WebLine extends TerminalLine {
  readonly queued: number;
  close(reason?: string): void;
}

const NORMAL_CLOSURE = 1000;
/** A close frame has room for this many bytes of reason. */
const MAX_REASON = 123;

/** The socket must be open. */
export function serveWebSocket(
  socket: WebSocket,
  facts: Pick<TerminalLine, "model" | "address" | "site">,
  accept: (line: WebLine) => LineEvents,
): void {
  const isOpen = (): boolean => socket.readyState === WebSocket.OPEN;
  const close = (reason = ""): void =>
    socket.close(NORMAL_CLOSURE, reason.replace(/[^ -~]/g, "?").slice(0, MAX_REASON));

  const events = accept({
    kind: "web",
    framing: "telnet",
    ...facts,
    write: (pieces) => void (isOpen() && socket.send(bytesOf(pieces))),
    get queued(): number {
      return socket.bufferedAmount;
    },
    close,
    destroy(): void {
      close();
      // A WebSocket can only be closed politely, and a stuck reader never answers.
      queueMicrotask(() => events.drop("hung up"));
    },
  });

  socket.binaryType = "arraybuffer";
  socket.onmessage = ({ data }) => {
    if (data instanceof ArrayBuffer) events.receive(new Uint8Array(data));
    else if (data === BREAK_MESSAGE) events.interrupt();
    else close("The line takes binary messages only");
  };
  socket.onerror = () => events.drop("the WebSocket failed");
  socket.onclose = () => events.drop("the page was closed");
}
