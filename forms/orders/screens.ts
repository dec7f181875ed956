import { defineForm } from "blockform";

const label = (row: number, col: number, text: string) =>
  ({ kind: "text", row, col, text }) as const;
const input = { kind: "field", video: ["underline"] } as const;
const output = { kind: "field", protected: true, video: ["bold"] } as const;
const back = (label: string) => ({ key: "F4", label, cancel: true }) as const;

export const header = defineForm({
  name: "header",
  items: [
    { ...label(1, 3, "HARBOR SUPPLY - ORDER DESK"), color: "cyan" },
    { ...output, name: "clerk", row: 1, col: 67, length: 12, justify: "right" },
    { kind: "box", row: 2, col: 3, rows: 1, cols: 76, color: "cyan" },
  ],
});
const top = { kind: "include", form: header, row: 1, col: 1 } as const;

const credential = { ...input, col: 39, length: 16, required: true } as const;

export const signOnForm = defineForm({
  name: "sign-on",
  keys: [{ key: "Enter", label: "Sign on" }, { key: "F1" }, back("Quit")],
  items: [
    top,
    label(9, 28, "User"),
    { ...credential, name: "user", row: 9, length: 12, type: "alphanumeric", upshift: true },
    label(11, 28, "Password"),
    { ...credential, name: "password", row: 11, video: ["invisible"] },
    { ...label(15, 24, "Try the user DEMO, password demo."), video: ["dim"] },
  ],
});

export const searchForm = defineForm({
  name: "customer-search",
  keys: [{ key: "Enter", label: "Search" }, { key: "F1" }, back("Back")],
  items: [
    { ...label(1, 1, "Find a customer"), video: ["bold"] },
    label(3, 1, "Name or city"),
    { ...input, name: "words", row: 3, col: 15, length: 30, help: "Any part, or nothing for all" },
  ],
});

export const MAX_LINES = 99;
const money = { length: 12, picture: "Z,ZZZ,ZZ9.99", protected: true } as const;
const count = { length: 4, picture: "ZZZ9", range: { min: 1, max: 999 } } as const;
const typed = { video: ["underline"], required: true } as const;

export const orderForm = defineForm({
  name: "order",
  keys: [
    { key: "Enter", label: "Price" },
    { key: "F1", label: "Save" },
    { key: "F2", label: "Items" },
    back("Cancel"),
    { key: "PageDown", label: "More lines" },
  ],
  items: [
    top,
    label(4, 3, "New order for"),
    { ...output, name: "customer", row: 4, col: 18, length: 60 },
    label(5, 3, "Reference"),
    { ...input, name: "reference", row: 5, col: 18, length: 15, upshift: true },
    { kind: "box", row: 7, col: 2, rows: 12, cols: 77, color: "cyan" },
    {
      kind: "table",
      name: "lines",
      row: 9,
      col: 5,
      rows: 8,
      max: MAX_LINES,
      columns: [
        { ...typed, name: "item", title: "Item", length: 6, type: "numeric" },
        { ...typed, name: "quantity", title: " Qty", ...count },
        { name: "description", title: "Description", length: 30, protected: true },
        { ...money, name: "price", title: "       Price" },
        { ...money, name: "amount", title: "      Amount" },
      ],
    },
    label(20, 3, "Wanted by"),
    { ...input, name: "wanted", row: 20, col: 18, length: 10, date: "MM/DD/YYYY" },
    label(20, 54, "Total"),
    { ...output, name: "total", row: 20, col: 62, length: 15, picture: "$$$$,$$$,$$9.99" },
  ],
});
