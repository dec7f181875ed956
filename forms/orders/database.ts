/** What the store needs of a database, which SQLite and PostgreSQL each give. */

/** SQL with a `?` for each of the values that follow it. */
export type Statement = readonly [sql: string, ...values: (string | number)[]];

export interface Database {
  readonly dialect: {
    /** The type of a key that numbers itself. */
    readonly serial: string;
    /** The function that finds its second argument in its first. */
    readonly position: string;
    /** The number of the order that this transaction has just made. */
    readonly lastOrder: string;
  };
  query<Row>(...statement: Statement): Promise<Row[]>;
  /** Runs all the statements or none, and gives the first one's rows once they are on the disk. */
  transaction<Row>(statements: readonly Statement[]): Promise<Row[]>;
  /** Runs the statements, unless the table is there. Processes that start together take turns. */
  createUnless(table: string, statements: () => readonly Statement[]): Promise<void>;
  close(): Promise<void>;
}
