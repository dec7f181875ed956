import type { Reader } from "../../../screen/readers.ts";
import { type ByteString, CSI } from "../../../text/bytes.ts";

export const MEDIA_COPY = { off: 4, on: 5 } as const;
const CLOSING = `${CSI}${MEDIA_COPY.off}i`;

/** Holds back what may be the start of the closing sequence, and prints the rest. */
export function readMediaCopy(print: (bytes: ByteString) => void): Reader {
  let matched = 0;
  return (byte) => {
    if (matched > 0 && byte !== CLOSING.charCodeAt(matched)) {
      print(CLOSING.slice(0, matched));
      matched = 0;
    }
    if (byte === CLOSING.charCodeAt(matched)) matched++;
    else print(String.fromCharCode(byte));
    return matched < CLOSING.length ? "more" : "done";
  };
}
