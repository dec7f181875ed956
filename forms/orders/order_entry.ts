/** Entering one order: its lines are priced as they are typed, and it is saved once confirmed. */
import { confirm, pagedList } from "blockform";
import type { AskOptions, SomeValues, Terminal, Values } from "blockform";
import { MAX_LINES, orderForm } from "./screens.ts";
import type { Customer, Item, Store } from "./store.ts";

type Order = Values<typeof orderForm>;
type Options = AskOptions<typeof orderForm>;

const AND_PRINT = { F2: { label: "Yes, and print", run: () => "print" } };

export const dollars = (cents: number): string => (cents / 100).toFixed(2);

/** Gives the message for the menu. */
export async function enterOrder(
  terminal: Terminal,
  store: Store,
  user: string,
  customer: Customer,
): Promise<string> {
  const options = entryOptions(terminal, store);
  const sure = (question: string, keys = {}) =>
    confirm<"print">(terminal, question, { over: true, keys });
  for (let last: Options = { values: { clerk: user, customer: customer.name } };;) {
    const { key, values, cursor } = await terminal.ask(orderForm, { ...options, ...last });
    last = { values, cursor };
    if (key === "F4" && (values.lines.length === 0 || await sure("Throw it away?"))) return "";
    const reply = key === "F1" && await sure(`Save the order of ${values.total}?`, AND_PRINT);
    if (!reply) continue;
    const lines = (await itemsOf(values, store)).flatMap((item, row) =>
      item ? [{ item, quantity: Number(values.lines[row].quantity) }] : []
    );
    const id = await store.save({ ...values, customer, user, lines }).catch(console.error);
    if (!id) last = { ...last, message: "The order could not be saved. Try again." };
    else if (reply === true || terminal.print(printout(id, values))) return `Order ${id} is saved`;
    else return `Order ${id} is saved, but this terminal has no printer`;
  }
}

function entryOptions(terminal: Terminal, store: Store): Options {
  return {
    derive: (order) => priced(order, store),
    async validate(order, { key }) {
      if (key === "F1" && order.lines.length === 0) return { lines: "Enter at least one item" };
      const items = await itemsOf(order, store);
      const row = order.lines.findIndex(({ item }, row) => item && !items[row]);
      if (row >= 0) return { lines: { [row]: { item: "There is no such item; F2 lists them" } } };
    },
    actions: {
      async F2({ values: { lines }, cursor }) {
        const index = cursor?.field === "lines" ? cursor.index : lines.length;
        if (index === MAX_LINES) return { message: "The order is full" };
        const item = (await chooseItem(terminal, store))?.number;
        const next = { field: "lines", index, column: "quantity" } as const;
        if (item) return { values: { lines: { [index]: { item } } }, cursor: next };
      },
    },
  };
}

function itemsOf({ lines }: Order, store: Store): Promise<(Item | undefined)[]> {
  return Promise.all(lines.map(({ item }) => store.item(item)));
}

async function priced(order: Order, store: Store): Promise<SomeValues<typeof orderForm>> {
  const items = await itemsOf(order, store);
  const cents = items.map((item, row) => (item?.price ?? 0) * Number(order.lines[row].quantity));
  return {
    lines: items.map((item, row) =>
      item &&
      { description: item.description, price: dollars(item.price), amount: dollars(cents[row]) }
    ),
    total: dollars(cents.reduce((sum, amount) => sum + amount, 0)),
  };
}

function printout(id: number, { customer, lines, total }: Order): string {
  const line = (words: string, amount: string) => `${words.padEnd(40)}${amount.padStart(12)}\n`;
  const rows = lines.filter(({ item }) => item).map((one) =>
    line(`${one.quantity.padStart(3)} x ${one.description}`, one.amount)
  );
  return `Order ${id} for ${customer}\n\n${rows.join("")}\n${line("Total", total)}`;
}

function chooseItem(terminal: Terminal, store: Store): Promise<Item | undefined> {
  return pagedList<Item>(terminal, {
    title: "Items",
    over: true,
    rows: (offset, limit) => store.items(offset, limit),
    columns: [
      { title: "Item", width: 6, text: ({ number }) => number },
      { title: "Description", width: 30, text: ({ description }) => description },
      { title: "Price", width: 10, justify: "right", text: ({ price }) => dollars(price) },
    ],
  });
}
