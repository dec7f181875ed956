/** The order desk, from sign-on to sign-off. */
import { menu, pagedList, type Terminal } from "blockform";
import { dollars, enterOrder } from "./order_entry.ts";
import { header, searchForm, signOnForm } from "./screens.ts";
import type { Customer, OrderSummary, Store } from "./store.ts";

export async function orderDesk(terminal: Terminal, store: Store): Promise<void> {
  const { key, values: { user } } = await terminal.ask(signOnForm, {
    validate: async ({ user, password }) =>
      await store.isPassword(user, password) ? undefined : { password: "Wrong user or password" },
  });
  if (key === "F4") return;
  const page = { header, values: { clerk: user } };
  const choices = { order: "Enter an order", orders: "List the orders" };
  for (let message = "";;) {
    const options = { ...page, title: "Main menu", choices, cancel: "Sign off", message };
    const choice = await menu(terminal, options);
    if (choice === undefined) return;
    message = choice === "order" ? await takeOrder() : await listOrders();
  }

  async function takeOrder(): Promise<string> {
    const { key, values: { words } } = await terminal.ask(searchForm, {
      over: true,
      validate: async ({ words }) =>
        (await store.customers(words, 0, 1)).length > 0 ? undefined : "No customer matches",
    });
    if (key === "F4") return "";
    const customer = await pagedList<Customer>(terminal, {
      ...page,
      title: "Customers",
      rows: (offset, limit) => store.customers(words, offset, limit),
      columns: [
        { title: "Name", width: 30, text: ({ name }) => name },
        { title: "City", width: 20, text: ({ city }) => city },
      ],
    });
    return customer ? enterOrder(terminal, store, user, customer) : "";
  }

  async function listOrders(): Promise<string> {
    await pagedList<OrderSummary>(terminal, {
      ...page,
      title: "Orders",
      rows: (offset, limit) => store.orders(offset, limit),
      columns: [
        { title: "Order", width: 6, justify: "right", text: ({ id }) => String(id) },
        { title: "Customer", width: 30, text: ({ customer }) => customer },
        { title: "Reference", width: 15, text: ({ reference }) => reference },
        { title: "Total", width: 14, justify: "right", text: ({ total }) => dollars(total) },
      ],
    });
    return "";
  }
}
