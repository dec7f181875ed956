/** What the web terminal's page and its server agree on. The page loads this file too. */

/** The WebSocket that carries the bytes, each way as binary messages. It takes `?model=`. */
export const LINE_PATH = "/line";

/** The only text message: the operator has pressed Break. */
export const BREAK_MESSAGE = "break";
