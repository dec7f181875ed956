/** The order desk, from sign-on to sign-off. */
import { menu, pagedList, type Terminal } from "blockform";
import { enterOrder, money } from "./order_entry.ts";
import { searchForm, signOnForm } from "./screens.ts";
import type { Customer, OrderSummary, Store } from "./store.ts";

export async function orderDesk(terminal: Terminal, store: Store): Promise<void> {
  const user = await signOn(terminal, store);
  if (user === undefined) return;
  for (let message = "";;) {
    const choice = await menu(terminal, {
      title: `Order desk: ${user}`,
      choices: { order: "Enter an order", orders: "List the orders" },
      cancel: "Sign off",
      message,
    });
    if (choice === undefined) return;
    message = choice === "order"
      ? await takeOrder(terminal, store, user)
      : await listOrders(terminal, store);
  }
}

async function signOn(terminal: Terminal, store: Store): Promise<string | undefined> {
  for (let user = "", message = "";; message = "Wrong user or password") {
    const { key, values } = await terminal.ask(signOnForm, {
      values: { user },
      message,
      cursor: user ? "password" : "user",
    });
    if (key === "F4") return undefined;
    user = values.user;
    if (await store.isPassword(user, values.password)) return user;
  }
}

/** This and `listOrders` give the message for the menu. */
async function takeOrder(terminal: Terminal, store: Store, user: string): Promise<string> {
  const customer = await findCustomer(terminal, store);
  const number = customer && await enterOrder(terminal, store, user, customer);
  return number === undefined ? "" : `Order ${number} is saved`;
}

async function findCustomer(terminal: Terminal, store: Store): Promise<Customer | undefined> {
  for (let words = "";;) {
    const { key, values } = await terminal.ask(searchForm, {
      values: { words },
      validate: async ({ words }) =>
        (await store.customers(words, 0, 1)).length > 0
          ? undefined
          : { words: "No customer matches" },
    });
    if (key === "F4") return undefined;
    words = values.words;
    const customer = await pagedList<Customer>(terminal, {
      title: "Customers",
      rows: (offset, limit) => store.customers(words, offset, limit),
      columns: [
        { title: "Name", width: 30, text: ({ name }) => name },
        { title: "City", width: 20, text: ({ city }) => city },
      ],
    });
    if (customer) return customer;
  }
}

async function listOrders(terminal: Terminal, store: Store): Promise<string> {
  const order = await pagedList<OrderSummary>(terminal, {
    title: "Orders",
    rows: (offset, limit) => store.orders(offset, limit),
    columns: [
      { title: "Order", width: 6, justify: "right", text: ({ id }) => String(id) },
      { title: "Customer", width: 30, text: ({ customer }) => customer },
      { title: "Reference", width: 15, text: ({ reference }) => reference },
      { title: "Total", width: 14, justify: "right", text: ({ total }) => money(total) },
    ],
  });
  return order ? `Order ${order.id} for ${order.customer} comes to ${money(order.total)}` : "";
}
