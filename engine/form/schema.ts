/** The form file's one schema: it checks files, types the code and yields the JSON Schema. */
import * as z from "zod/mini";
import { COLORS, VIDEO } from "../look.ts";

export const FORMAT = 1;
export const DEFAULT_SIZE: Size = { rows: 24, cols: 80 };

/** No terminal here addresses a row or a column past 255. */
export const MAX_SIDE = 255;
/** More than the largest screen has room for, yet few enough to check at once. */
export const MAX_ITEMS = 10_000;
export const MAX_NAME = 64;
/** A table is held whole in each session, and in the record of exported code. */
export const MAX_TABLE_ROWS = 9_999;
/** How deep includes may stand within includes. */
export const MAX_NESTING = 16;
export const DEFAULT_GAP = 2;

export const FIELD_TYPES = [
  "any",
  "alpha",
  "numeric",
  "alphanumeric",
  "decimal",
  "alpha-space",
  "alphanumeric-space",
  "decimal-space",
] as const;

export const CHECK_DIGITS = ["luhn", "gs1", "iban"] as const;

const FUNCTION_KEYS = Array.from({ length: 24 }, (_, i) => `F${i + 1}`);
export const PAGING_KEYS: readonly string[] = ["PageUp", "PageDown"];
export const KEY_NAMES: readonly string[] = [
  "Enter",
  ...FUNCTION_KEYS,
  ...FUNCTION_KEYS.slice(0, 16).map((key) => `Shift+${key}`),
  ...PAGING_KEYS,
];

function described<T extends z.ZodMiniType>(description: string, schema: T): T {
  z.globalRegistry.add(schema, { description });
  return schema;
}

function optional<T extends z.ZodMiniType>(description: string, schema: T): z.ZodMiniOptional<T> {
  return described(description, z.optional(schema));
}

function count(description: string, most = MAX_SIDE): z.ZodMiniInt {
  return described(description, z.int().check(z.gte(1), z.lte(most)));
}

function name(description: string): z.ZodMiniString<string> {
  return described(description, z.string().check(z.minLength(1), z.maxLength(MAX_NAME)));
}

const place = {
  row: count("The row of the first visible character, from 1."),
  col: count("The column of the first visible character, from 1."),
};

const look = {
  video: optional("How it looks.", z.readonly(z.array(z.enum(VIDEO)))),
  color: optional("Its colour, on a terminal that has colour.", z.enum(COLORS)),
};

const cobolWord = z.string().check(
  z.regex(/^(?=.*[A-Z])[A-Z\d](?:[A-Z\d-]{0,28}[A-Z\d])?$/, "a COBOL name in capitals"),
);

export const scobolFieldSchema = z.strictObject({
  name: optional("The screen field's name.", cobolWord),
  using: optional("The data item that it shows and fills.", cobolWord),
  from: optional("The data item that it shows.", cobolWord),
  to: optional("The data item that it fills.", cobolWord),
  dependingOn: optional("The data item that counts its table's rows.", cobolWord),
  dataPicture: optional(
    "Its data item's picture.",
    z.string().check(z.regex(/^[AXSVP\d()]{1,30}$/, "a picture such as S9(5)V99")),
  ),
  clauses: optional("Its PICTURE, LENGTH and MUST BE, while they mean what it does.", z.string()),
});

export const scobolScreenSchema = z.strictObject({
  timeout: z.optional(count("The seconds after which the ACCEPT gives up.", 32767)),
  areas: optional(
    "The places for overlay screens.",
    z.readonly(z.array(z.strictObject({
      name: described("The area's name.", cobolWord),
      ...place,
      rows: count("Its height."),
      cols: count("Its width."),
      forms: optional("The names of the forms that go in it.", z.readonly(z.array(z.string()))),
    }))),
  ),
});

const textSchema = z.strictObject({
  kind: z.literal("text"),
  ...place,
  text: described("What it says.", z.string()),
  ...look,
});

const boxSchema = z.strictObject({
  kind: z.literal("box"),
  ...place,
  rows: count("Its height, frame included. One row makes a horizontal line."),
  cols: count("Its width, frame included. One column makes a vertical line."),
  ...look,
});

const fieldSchema = z.strictObject({
  kind: z.literal("field"),
  name: name("The name of its value."),
  ...place,
  length: count("How many characters it holds. It may run on into the next rows.", MAX_SIDE ** 2),
  type: optional("The characters it takes. Default: any.", z.enum(FIELD_TYPES)),
  chars: optional("The characters it takes, in place of a type.", z.string().check(z.minLength(1))),
  picture: optional("A number, shown by a COBOL picture such as $$$,$$9.99.", z.string()),
  date: optional("A date, shown in an order such as DD/MM/YYYY.", z.string()),
  mask: optional("A code, shown in a mask such as (999) 999-9999.", z.string()),
  label: optional("What messages call it. Default: the text before or over it.", z.string()),
  protected: optional("The host fills it; the operator cannot.", z.boolean()),
  required: optional("It must not be empty.", z.boolean()),
  mustFill: optional("If not empty, it must be full.", z.boolean()),
  upshift: optional("Letters become upper case.", z.boolean()),
  justify: optional("The side that its value keeps to. Default: left.", z.enum(["left", "right"])),
  zeroFill: optional("Its value is padded with zeros on the left.", z.boolean()),
  fill: optional("The character that its empty cells show.", z.string()),
  scan: optional("Typing replaces the whole value, and a full field waits for Tab.", z.boolean()),
  autoTab: optional("A full field moves the cursor on. Default: true.", z.boolean()),
  alwaysSend: optional("The terminal sends it even if unchanged.", z.boolean()),
  initial: optional(
    "Its first value. A repeated field may have a list.",
    z.union([z.string(), z.readonly(z.array(z.string()))]),
  ),
  help: optional("A line of help.", z.string()),
  range: optional(
    "The least and the greatest number that it takes.",
    z.strictObject({ min: z.optional(z.number()), max: z.optional(z.number()) }),
  ),
  choices: optional("The only values that it takes.", z.readonly(z.array(z.string()))),
  pattern: optional("A regular expression for the whole value.", z.string()),
  checkDigit: optional("The scheme of its check digit.", z.enum(CHECK_DIGITS)),
  repeat: optional(
    "Copies of it, as a table's column. Its value is then an array.",
    z.strictObject({
      count: count("How many copies."),
      rows: z.optional(count("How many rows apart they are. Default: 1.")),
    }),
  ),
  ...look,
  scobol: optional("How a SCREEN COBOL export writes it.", scobolFieldSchema),
});

const includeSchema = z.strictObject({
  kind: z.literal("include"),
  form: described(
    "The form to lay here: a file beside this one, without .form.json.",
    z.union([z.string().check(z.minLength(1)), z.looseObject({})]),
  ),
  row: count("The row that the form's first row lands on."),
  col: count("The column that the form's first column lands on."),
});

const { kind: _kind, row: _row, col: _col, repeat: _repeat, name: columnName, ...traits } =
  fieldSchema.shape;

const gapSchema = z.int().check(z.gte(0), z.lte(MAX_SIDE));

export const columnSchema = z.strictObject({
  name: columnName,
  title: optional("Its heading, on the row above the table.", z.string()),
  gap: optional("The cells before it, in place of the table's gap.", gapSchema),
  ...traits,
});

const tableSchema = z.strictObject({
  kind: z.literal("table"),
  name: name("The name of its value, a list of records."),
  ...place,
  rows: count("How many rows show at once."),
  max: z.optional(count("How many rows it holds. Default: those that show.", MAX_TABLE_ROWS)),
  step: z.optional(count("How far each row is below the one before it. Default: 1.")),
  gap: optional("The cells between columns. Default: 2.", gapSchema),
  video: optional("How its titles look.", z.readonly(z.array(z.enum(VIDEO)))),
  color: optional("The colour of its titles.", z.enum(COLORS)),
  columns: described(
    "From the left. Each has a field's properties, but no place.",
    z.readonly(z.array(columnSchema).check(z.minLength(1), z.maxLength(MAX_SIDE))),
  ),
});

export const ITEM_SCHEMAS = {
  text: textSchema,
  box: boxSchema,
  field: fieldSchema,
  include: includeSchema,
  table: tableSchema,
};

export const keySchema = z.strictObject({
  key: described("The key. F1 to F8 work on every model.", z.enum(KEY_NAMES)),
  label: optional("What it does, in a word or two.", z.string()),
  cancel: optional("It ends the entry without validation.", z.boolean()),
  validate: optional("False ends the entry unchecked, without meaning cancel.", z.boolean()),
  to: optional("The form that it leads to.", z.string().check(z.minLength(1))),
});

export const sizeSchema = z.strictObject({ rows: count("Rows."), cols: count("Columns.") });

export const formSchema = z.strictObject({
  $schema: optional("Where an editor finds this schema.", z.string()),
  format: optional("The version of the file format.", z.literal(FORMAT)),
  name: name("The form's name."),
  size: optional("The screen that it needs. Default: 24 by 80.", sizeSchema),
  decimalComma: optional("Pictures and ranges swap point and comma on the screen.", z.boolean()),
  letters: optional("Letters past A to Z that its fields take and upshift: äöüß.", z.string()),
  messageField: optional("The protected field that shows messages.", z.string()),
  scobol: optional("What only a SCREEN COBOL export uses.", scobolScreenSchema),
  keys: optional(
    "The keys that end the entry. Default: Enter and F1 to F8.",
    z.readonly(z.array(keySchema)),
  ),
  items: described(
    "Its text, boxes, fields, tables and includes.",
    z.readonly(
      z.array(
        z.discriminatedUnion("kind", [
          textSchema,
          boxSchema,
          fieldSchema,
          includeSchema,
          tableSchema,
        ]),
      )
        .check(z.maxLength(MAX_ITEMS)),
    ),
  ),
});

/** A form as its file has it: plain data, with defaults left out. Never changed in place. */
export type Form = Omit<z.infer<typeof formSchema>, "items"> & { items: readonly FormItem[] };
/** What a form's file can list. */
export type FormItem = Item | IncludeItem | TableItem;
export type TextItem = z.infer<typeof textSchema>;
export type BoxItem = z.infer<typeof boxSchema>;
export type FieldItem = z.infer<typeof fieldSchema>;
/** What stands on the screen. Includes and tables are resolved into these. */
export type Item = TextItem | BoxItem | FieldItem;
export type TableItem = z.infer<typeof tableSchema>;
export type TableColumn = z.infer<typeof columnSchema>;
export type ScobolField = z.infer<typeof scobolFieldSchema>;
export type ScobolScreen = z.infer<typeof scobolScreenSchema>;
export type FormKey = z.infer<typeof keySchema>;
export type FieldType = typeof FIELD_TYPES[number];
export type CheckDigit = typeof CHECK_DIGITS[number];

export type IncludeItem = Omit<z.infer<typeof includeSchema>, "form"> & {
  /** A file's name until `linkIncludes` has put the form in its place. */
  form: string | Form;
  /** It has no look of its own, but a program may ask any item for one. */
  video?: never;
  color?: never;
};

/** A resolved field. It has the settings of its form that bear on its values, and its `label`. */
export interface Field extends FieldItem, Pick<Form, "decimalComma" | "letters"> {
  /** For a table's column, which is a repeated field with the name `TABLE.COLUMN`. */
  readonly column?: { readonly table: string; readonly name: string };
  /** For the protected field that tells which page of this table shows. It has no value. */
  readonly pageOf?: string;
}

/** A resolved form: no includes or tables are left in it. */
export type FlatForm = Omit<Form, "items"> & { items: readonly (TextItem | BoxItem | Field)[] };

export interface Size {
  readonly rows: number;
  readonly cols: number;
}
