import { DatabaseSync } from "node:sqlite";
import { setTimeout as sleep } from "node:timers/promises";
import type { Database, Statement } from "./database.ts";

/** Deno gives some errors no result code, so SQLITE_BUSY is known by its words. */
const BUSY = "database is locked";
const RETRY_MS = 25;

/** Several processes may share the file. */
export async function openSqlite(path: string): Promise<Database> {
  const db = new DatabaseSync(path);
  const run = <Row>([sql, ...values]: Statement): Row[] => db.prepare(sql).all(...values) as Row[];

  function atomically<T>(work: () => T): T {
    db.exec("BEGIN IMMEDIATE");
    try {
      const result = work();
      db.exec("COMMIT");
      return result;
    } finally {
      if (db.isTransaction) db.exec("ROLLBACK");
    }
  }

  await whenFree(() => db.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL"));
  return {
    dialect: { serial: "INTEGER", position: "instr", lastOrder: "(SELECT max(id) FROM orders)" },
    query: (...statement) => whenFree(() => run(statement)),
    transaction: <Row>(statements: readonly Statement[]) =>
      whenFree(() => atomically(() => statements.map(run<Row>)[0])),
    createUnless(table, statements) {
      const isThere = () => run(["SELECT 1 FROM sqlite_master WHERE name = ?", table]).length > 0;
      const create = () => void (isThere() || statements().forEach(run));
      return whenFree(() => isThere() ? undefined : atomically(create));
    },
    close: () => Promise.resolve(db.close()),
  };
}

/** SQLite's own wait for another process's lock would stop every session in this one. */
async function whenFree<T>(work: () => T): Promise<T> {
  while (true) {
    try {
      return work();
    } catch (error) {
      if (!String(error).includes(BUSY)) throw error;
      await sleep(RETRY_MS);
    }
  }
}
