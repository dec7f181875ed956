/** An emulator on a WebSocket, from switching on to hanging up. */
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Keyboard } from "../../engine/keyboard/paste.ts";
import type { Emulator, Snapshot } from "../../engine/screen/emulator.ts";
import { type Model, variantOf } from "../../engine/terminals/model.ts";
import { type ByteString, fromBytes } from "../../engine/text/bytes.ts";
import { BREAK_MESSAGE, LINE_PATH } from "../../lines/websocket_protocol.ts";
import type { RemoteProps } from "./props.ts";

/** `ended` is the host's own hanging up; `lost` is anything else. */
export type LineState = "connecting" | "connected" | "ended" | "lost";

export class Connection implements Keyboard {
  readonly emulator: Emulator;
  readonly keys: readonly string[];
  readonly snapshot: ReadonlySignal<Snapshot>;
  readonly state = signal<LineState>("connecting");
  readonly bells = signal(0);
  /** What has gone to the terminal's printer, and is not saved yet. */
  readonly printed = signal<ByteString>("");
  /** Why the line ended, if the server said. */
  reason = "";
  readonly #socket: WebSocket;
  readonly #changes = signal(0);

  constructor(
    readonly model: Model,
    { framing, codePage }: Pick<RemoteProps, "framing" | "codePage">,
  ) {
    const url = new URL(`${LINE_PATH}?model=${model.id}`, location.href.replace(/^http/, "ws"));
    this.#socket = new WebSocket(url);
    this.#socket.binaryType = "arraybuffer";
    this.emulator = variantOf(model, { codePage }).emulate({
      line: framing,
      onSend: (bytes) => this.#send(bytes.slice()),
      onBreak: () => this.#send(BREAK_MESSAGE),
      onPrint: (bytes) => this.printed.value += fromBytes(bytes),
      onBell: () => this.bells.value++,
    });
    this.keys = this.emulator.keys;
    this.snapshot = computed(() => {
      this.#changes.value;
      return this.emulator.snapshot();
    });

    this.#socket.onopen = () => this.state.value = "connected";
    this.#socket.onmessage = ({ data }) => {
      this.emulator.write(new Uint8Array(data));
      this.#changes.value++;
    };
    this.#socket.onclose = ({ wasClean, reason }) => {
      this.reason = reason;
      this.state.value = wasClean ? "ended" : "lost";
    };
  }

  type(text: string): void {
    this.emulator.type(text);
    this.#changes.value++;
  }

  press(key: string): void {
    this.emulator.press(key);
    this.#changes.value++;
  }

  close(): void {
    this.#socket.close();
  }

  #send(message: Uint8Array<ArrayBuffer> | string): void {
    if (this.state.peek() === "connected") this.#socket.send(message);
  }
}
