/** A record's description, as COBOL and Tandem's DDL both give it. */
import type { DataPicture } from "../../cobol/data_picture.ts";
import type { Choice, Literal } from "../../cobol/literals.ts";

/** A group, which has members, or an elementary item, which has a type. */
export interface DataItem {
  readonly line: number;
  /** As it is spelled in the source. Empty for FILLER. */
  readonly name: string;
  /** Absent for an item that holds nothing to show, such as a pointer. */
  type?: DataType;
  members: DataItem[];
  /** The most that OCCURS allows. */
  occurs?: number;
  /** In upper case. */
  redefines?: string;
  heading?: string;
  help?: string;
  editPicture?: DataPicture;
  value?: Literal;
  mustBe?: readonly Choice<Literal>[];
  /** Its entries of level 88, and of DDL's level 89. */
  conditions: Condition[];
  /** One of its conditions could not be read, so the others are not all of its values. */
  lacksCondition?: boolean;
  /** `DDMMYYYY` or the like, if a group that redefines it takes it apart as a date. */
  dateOrder?: string;
  upshift?: boolean;
  justified?: boolean;
}

export type DataType =
  | DataPicture
  /** A whole number in so many bits, of which the last `decimals` digits stand after the point. */
  | {
    readonly kind: "binary";
    readonly bits: number;
    readonly decimals: number;
    readonly isSigned: boolean;
  }
  | { readonly kind: "float" }
  | { readonly kind: "date" };

interface Condition {
  readonly name: string;
  /** What DDL's AS calls it. */
  readonly heading?: string;
  readonly values: readonly Choice<Literal>[];
}

/** An elementary item or a table, with the groups that it is in from the outermost. */
export interface Leaf {
  readonly item: DataItem;
  readonly groups: readonly DataItem[];
}

const PADDING = /(?:^|-)(?:FILLER|FILL|PAD|PADDING(?:-DATA)?|RESERVED|SPARE|UNUSED)-?\d*$/i;

/** Whether its name says that it holds something. */
export function isData({ name }: DataItem): boolean {
  return name !== "" && !PADDING.test(name);
}
