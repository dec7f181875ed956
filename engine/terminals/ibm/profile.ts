/** What tells one 3270 from another. */
import type { Size } from "../../form/schema.ts";
import type { EbcdicPage } from "../../text/ebcdic.ts";
import { DEFAULT_SCREEN } from "./protocol.ts";

export interface Profile {
  /** `ibm-3279` */
  readonly id: string;
  readonly hasColor: boolean;
  /** Whether it takes the extended data stream: highlighting, colours and graphic characters. */
  readonly isExtended: boolean;
  /** Its second screen. Undefined while no terminal has told it, when any model's may be asked for. */
  readonly alternate?: Size;
  /** `cp037` */
  readonly codePage: string;
  readonly page: EbcdicPage;
}

/** The alternate screens of models 2 to 5. */
export const MODEL_SCREENS: ReadonlyMap<number, Size> = new Map([
  [2, DEFAULT_SCREEN],
  [3, { rows: 32, cols: 80 }],
  [4, { rows: 43, cols: 80 }],
  [5, { rows: 27, cols: 132 }],
]);
