/** Entering one order: its lines are priced with each key, and it is saved once confirmed. */
import { confirm, pagedList, type Terminal, type Values } from "blockform";
import { LINES_AN_ORDER, orderForm } from "./screens.ts";
import type { Customer, Item, OrderLine, Store } from "./store.ts";

type OrderValues = Values<typeof orderForm>;

/** Gives the order's number, or undefined if the operator gave it up. */
export async function enterOrder(
  terminal: Terminal,
  store: Store,
  user: string,
  customer: Customer,
): Promise<number | undefined> {
  const blanks = Array<string>(LINES_AN_ORDER).fill("");
  let typed = { reference: "", item: blanks, quantity: blanks };
  let cursor: { field: "reference" | "item" | "quantity"; index: number } = {
    field: "reference",
    index: 0,
  };
  for (let message = "";;) {
    const { key, values } = await terminal.ask(orderForm, {
      message,
      values: {
        customer: `${customer.name}, ${customer.city}`,
        ...typed,
        ...priced(await linesOf(typed, store)),
      },
      cursor,
      validate: (values, { key }) => faultsOf(values, key === "F1", store),
    });
    typed = { reference: values.reference, item: values.item, quantity: values.quantity };
    const free = typed.item.indexOf("");
    const lines = (await linesOf(typed, store)).filter((line) => line !== undefined);
    cursor = { field: "item", index: Math.max(0, free) };
    message = key === "F2" && free < 0 ? "The order is full; clear a line to add an item" : "";

    if (key === "F2" && free >= 0) {
      const item = await chooseItem(terminal, store);
      if (!item) continue;
      typed.item[free] = item.number;
      cursor = { field: "quantity", index: free };
    } else if (key === "F4") {
      if (lines.length === 0 || await confirm(terminal, "Throw this order away?")) return undefined;
    } else if (key === "F1") {
      const question = `Save the order of ${money(totalOf(lines))} for ${customer.name}?`;
      if (await confirm(terminal, question)) {
        return store.save({ customer, user, reference: typed.reference, lines });
      }
    }
  }
}

export function money(cents: number): string {
  return (cents / 100).toLocaleString("en-US", { minimumFractionDigits: 2 });
}

/** By row; undefined where a row names no item. */
function linesOf(
  { item, quantity }: Pick<OrderValues, "item" | "quantity">,
  store: Store,
): Promise<(OrderLine | undefined)[]> {
  return Promise.all(item.map(async (number, row) => {
    const found = await store.item(number);
    return found && { item: found, quantity: Number(quantity[row]) || 0 };
  }));
}

function priced(lines: readonly (OrderLine | undefined)[]): Partial<OrderValues> {
  return {
    description: lines.map((line) => line?.item.description ?? ""),
    price: lines.map((line) => line ? money(line.item.price) : ""),
    amount: lines.map((line) => line ? money(totalOf([line])) : ""),
    total: money(totalOf(lines)),
  };
}

function totalOf(lines: readonly (OrderLine | undefined)[]): number {
  return lines.reduce((sum, line) => sum + (line ? line.item.price * line.quantity : 0), 0);
}

async function faultsOf(
  { item, quantity }: OrderValues,
  isSaving: boolean,
  store: Store,
): Promise<Partial<Record<"item" | "quantity", string | (string | undefined)[]>>> {
  const lines = await linesOf({ item, quantity }, store);
  if (isSaving && item.every((number) => number === "")) return { item: "Enter at least one item" };
  return {
    item: item.map((number, row) => {
      if (number === "") return quantity[row] === "" ? undefined : "This quantity has no item";
      return lines[row] ? undefined : `There is no item ${number}; F2 lists them`;
    }),
    quantity: quantity.map((count, row) =>
      item[row] !== "" && count === "" ? "How many?" : undefined
    ),
  };
}

function chooseItem(terminal: Terminal, store: Store): Promise<Item | undefined> {
  return pagedList<Item>(terminal, {
    title: "Items",
    rows: (offset, limit) => store.items(offset, limit),
    columns: [
      { title: "Item", width: 6, text: ({ number }) => number },
      { title: "Description", width: 30, text: ({ description }) => description },
      { title: "Price", width: 10, justify: "right", text: ({ price }) => money(price) },
    ],
  });
}
