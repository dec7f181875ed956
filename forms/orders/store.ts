/** The order desk's database. Money is in cents. */
import type { Database, Statement } from "./database.ts";
import { hashPassword, matchesHash } from "./passwords.ts";
import { CUSTOMERS, ITEMS } from "./seed.ts";
import { openSqlite } from "./sqlite.ts";

export type Customer = { id: number; name: string; city: string };
export type Item = { number: string; description: string; price: number };
export type OrderSummary = { id: number; customer: string; reference: string; total: number };

export interface Order {
  readonly customer: Customer;
  readonly reference: string;
  /** As YYYY-MM-DD. */
  readonly wanted?: string;
  readonly user: string;
  readonly lines: readonly { item: Item; quantity: number }[];
}

export class Store {
  /** Resolves once the database is open, and made and seeded if it was new. */
  readonly ready: Promise<Database>;

  /** `place` is a `postgres://` URL, or the path of an SQLite file. */
  constructor(place: string) {
    this.ready = open(place);
  }

  async isPassword(user: string, password: string): Promise<boolean> {
    const [row] = await this.#query<{ password_hash: string }>(
      "SELECT password_hash FROM users WHERE name = ?",
      user,
    );
    return matchesHash(password, row?.password_hash);
  }

  async customers(words: string, offset: number, limit: number): Promise<Customer[]> {
    const { position } = (await this.ready).dialect;
    const sql = `
      SELECT * FROM customers WHERE ${position}(lower(name || ' ' || city), lower(?)) > 0
      ORDER BY name LIMIT ? OFFSET ?`;
    return this.#query(sql, words, limit, offset);
  }

  items(offset: number, limit: number): Promise<Item[]> {
    return this.#query("SELECT * FROM items ORDER BY number LIMIT ? OFFSET ?", limit, offset);
  }

  async item(number: string): Promise<Item | undefined> {
    return (await this.#query<Item>("SELECT * FROM items WHERE number = ?", number))[0];
  }

  /** The newest first. */
  async orders(offset: number, limit: number): Promise<OrderSummary[]> {
    const sql = `
      SELECT orders.id, name AS customer, reference,
        (SELECT sum(quantity * CAST(price AS BIGINT)) FROM order_lines WHERE order_id = orders.id)
          AS total
      FROM orders JOIN customers ON customers.id = orders.customer
      ORDER BY orders.id DESC LIMIT ? OFFSET ?`;
    const rows = await this.#query<OrderSummary>(sql, limit, offset);
    // PostgreSQL gives a sum as text.
    return rows.map((row) => ({ ...row, total: Number(row.total) }));
  }

  /** Saves all of an order or none of it, and gives its number once it is on the disk. */
  async save({ customer, reference, wanted, user, lines }: Order): Promise<number> {
    const db = await this.ready;
    const order = 'INSERT INTO orders (customer, reference, "user") VALUES (?, ?, ?) RETURNING id';
    const line = `INSERT INTO order_lines VALUES (${db.dialect.lastOrder}, ?, ?, ?, ?)`;
    const delivery = `INSERT INTO deliveries VALUES (${db.dialect.lastOrder}, ?)`;
    const [{ id }] = await db.transaction<{ id: number }>([
      [order, customer.id, reference, user],
      ...wanted ? [[delivery, wanted] as const] : [],
      ...lines.map(({ item, quantity }, i) =>
        [line, i + 1, item.number, quantity, item.price] as const
      ),
    ]);
    return id;
  }

  async close(): Promise<void> {
    await (await this.ready).close();
  }

  async #query<Row>(...statement: Statement): Promise<Row[]> {
    return (await this.ready).query(...statement);
  }
}

async function open(place: string): Promise<Database> {
  // Its client is loaded only for those who use it.
  const db = /^postgres(ql)?:/.test(place)
    ? (await import("./postgres.ts")).openPostgres(place)
    : await openSqlite(place);
  await db.createUnless("orders", () => [
    ...tablesOf(db).map((table) => [`CREATE TABLE ${table}`] as const),
    ["INSERT INTO users VALUES (?, ?)", "DEMO", hashPassword("demo")],
    ...CUSTOMERS.map((
      row,
    ): Statement => ["INSERT INTO customers (name, city) VALUES (?, ?)", ...row]),
    ...ITEMS.map((row): Statement => ["INSERT INTO items VALUES (?, ?, ?)", ...row]),
  ]);
  // Databases of the first release lack this one.
  const deliveries = "deliveries (order_id INTEGER PRIMARY KEY REFERENCES orders, wanted TEXT)";
  await db.createUnless("deliveries", () => [[`CREATE TABLE ${deliveries}`]]);
  return db;
}

function tablesOf({ dialect: { serial } }: Database): string[] {
  return [
    "users (name TEXT PRIMARY KEY, password_hash TEXT NOT NULL)",
    `customers (id ${serial} PRIMARY KEY, name TEXT NOT NULL, city TEXT NOT NULL)`,
    "items (number TEXT PRIMARY KEY, description TEXT NOT NULL, price INTEGER NOT NULL)",
    `orders (
      id ${serial} PRIMARY KEY,
      customer INTEGER NOT NULL REFERENCES customers,
      reference TEXT NOT NULL,
      "user" TEXT NOT NULL REFERENCES users
    )`,
    `order_lines (
      order_id INTEGER NOT NULL REFERENCES orders,
      line INTEGER NOT NULL,
      item TEXT NOT NULL REFERENCES items,
      quantity INTEGER NOT NULL,
      price INTEGER NOT NULL,
      PRIMARY KEY (order_id, line)
    )`,
  ];
}
