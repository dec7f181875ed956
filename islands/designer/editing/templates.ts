/** Forms to start from. Each runs on every model. */
import {
  type FieldItem,
  type Form,
  FORMAT,
  type FormItem,
  type FormKey,
  type TableColumn,
} from "../../../engine/form/schema.ts";

export interface Template {
  readonly title: string;
  readonly form: Form;
}

type Extras = Partial<FieldItem>;

const CANCEL: FormKey = { key: "F4", label: "Cancel", cancel: true };
const MONEY = { picture: "Z,ZZZ,ZZ9.99" };
const LABEL_WIDTH = 14;

function text(row: number, col: number, text: string): FormItem {
  return { kind: "text", row, col, text };
}

function heading(row: number, col: number, text: string): FormItem {
  return { kind: "text", row, col, text, video: ["reverse"] };
}

function field(name: string, row: number, col: number, length: number, extras?: Extras): FormItem {
  return { kind: "field", name, row, col, length, video: ["underline"], ...extras };
}

function entry(
  label: string,
  row: number,
  col: number,
  length: number,
  extras?: Extras,
): FormItem[] {
  const name = label.toLowerCase();
  return [text(row, col, label), field(name, row, col + LABEL_WIDTH, length, extras)];
}

function column(title: string, length: number, extras?: Partial<TableColumn>): TableColumn {
  return { name: title.toLowerCase(), title, length, video: ["underline"], ...extras };
}

function template(title: string, name: string, keys: FormKey[], items: FormItem[]): Template {
  return { title, form: { format: FORMAT, name, keys, items } };
}

export const TEMPLATES: readonly Template[] = [
  { title: "Blank", form: { format: FORMAT, name: "untitled", items: [] } },
  template("Sign-on", "signon", [{ key: "F1", label: "Sign on" }, CANCEL], [
    { kind: "box", row: 7, col: 20, rows: 9, cols: 42 },
    text(7, 36, " Sign on "),
    ...entry("User", 10, 25, 16, { required: true, upshift: true }),
    ...entry("Password", 12, 25, 16, { required: true, video: ["invisible"] }),
  ]),
  template("Record", "customer", [{ key: "F1", label: "Save" }, CANCEL], [
    heading(2, 4, " CUSTOMER "),
    { kind: "box", row: 4, col: 2, rows: 15, cols: 77 },
    ...entry("Number", 6, 6, 8, { type: "numeric", required: true }),
    ...entry("Name", 8, 6, 40, { required: true }),
    ...entry("Street", 10, 6, 40),
    ...entry("City", 12, 6, 24),
    ...entry("Postcode", 14, 6, 10, { type: "alphanumeric-space", upshift: true }),
    ...entry("Limit", 16, 6, 12, MONEY),
  ]),
  template("Table", "invoice", [{ key: "F1", label: "Save" }, CANCEL], [
    heading(2, 4, " INVOICE "),
    ...entry("Customer", 4, 4, 8, { type: "numeric", required: true }),
    {
      kind: "table",
      name: "lines",
      row: 7,
      col: 4,
      rows: 12,
      gap: 3,
      columns: [
        column("Item", 8, { type: "alphanumeric", upshift: true }),
        column("Description", 38),
        column("Qty", 6, { picture: "ZZZZZ9" }),
        column("Price", 12, MONEY),
      ],
    },
    ...entry("Total", 21, 51, 12, { ...MONEY, protected: true, video: ["reverse"] }),
  ]),
  template("Menu", "menu", [{ key: "F1", label: "Go" }, { ...CANCEL, label: "Exit" }], [
    heading(4, 35, " MAIN MENU "),
    { kind: "box", row: 6, col: 22, rows: 9, cols: 38 },
    text(8, 28, "1  Enter an order"),
    text(10, 28, "2  Look up a customer"),
    text(12, 28, "3  Print reports"),
    ...entry("Choice", 17, 28, 1, { required: true, choices: ["1", "2", "3"] }),
  ]),
];
