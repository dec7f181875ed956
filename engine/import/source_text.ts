/** Source files as people have them: in any encoding, with tabs, or as cards with no line ends. */
import { CARD_WIDTH } from "../text/columns.ts";
import { cleanText, decodeText } from "../text/decode.ts";
import { decodeEbcdic, isEbcdic } from "./ebcdic.ts";

const CARD = new RegExp(`.{1,${CARD_WIDTH}}`, "gsu");

/** Its lines end in a line feed. */
export function sourceText(bytes: Uint8Array): string {
  const text = isEbcdic(bytes) ? cleanText(decodeEbcdic(bytes)) : decodeText(bytes);
  return isDeck(text) ? text.replace(/\n$/, "").replace(CARD, "$&\n") : text;
}

/** A deck that was cut short, or that gained a final byte in transit, is still a deck. */
function isDeck(text: string): boolean {
  const firstEnd = text.indexOf("\n");
  const isOneLine = firstEnd < 0 || firstEnd === text.length - 1;
  return isOneLine && text.length >= 2 * CARD_WIDTH && !text.trimStart().startsWith("{");
}
