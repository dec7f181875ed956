/**
 * `blockform serve forms/orders/app.ts --telnet 2323`. It runs on PostgreSQL if `DATABASE_URL` is
 * set, and otherwise on the SQLite file that `ORDERS_DB` names.
 */
import type { Terminal } from "blockform";
import { orderDesk } from "./desk.ts";
import { Store } from "./store.ts";

const place = Deno.env.get("DATABASE_URL") || Deno.env.get("ORDERS_DB") || "orders.sqlite";
const store = new Store(place);
await store.ready;

export default (terminal: Terminal): Promise<void> => orderDesk(terminal, store);
