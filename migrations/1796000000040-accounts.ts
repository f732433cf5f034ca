import { appendOnly, SqlMigration } from './support';

export class Accounts1796000000040 extends SqlMigration {
  protected readonly sql = `
    -- An entry debits one account and credits another by the same amount, so none can be out of balance.
    CREATE TABLE ledger_entries (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      order_no integer NOT NULL,
      date date NOT NULL,
      kind text NOT NULL,
      debit_account text NOT NULL,
      credit_account text NOT NULL CHECK (credit_account <> debit_account),
      amount numeric NOT NULL CHECK (amount > 0 AND scale(amount) = 2),
      description text NOT NULL,
      cite text,
      handler_id text,
      fund text,
      month text,
      revision_id integer,
      due date,
      regime text,
      reference text,
      refers_to integer REFERENCES ledger_entries,
      detail jsonb NOT NULL,
      recorded_on date NOT NULL,
      recorded_by text NOT NULL
    );
    CREATE INDEX ON ledger_entries (order_no, handler_id);
    CREATE UNIQUE INDEX ON ledger_entries (order_no, handler_id, kind, reference)
      WHERE kind IN ('payment', 'unclaimed_held');
    CREATE UNIQUE INDEX ON ledger_entries (refers_to) WHERE kind IN ('reversal', 'unclaimed_released');
    CREATE UNIQUE INDEX ON ledger_entries (order_no, fund) WHERE kind = 'opening';
    ${appendOnly('ledger_entries')}

    CREATE TABLE ledger_postings (
      revision_id integer PRIMARY KEY,
      order_no integer NOT NULL,
      month text NOT NULL,
      revision integer NOT NULL,
      date date NOT NULL,
      last_entry_id integer NOT NULL,
      recorded_on date NOT NULL,
      UNIQUE (order_no, month, revision)
    );
    ${appendOnly('ledger_postings')}
  `;
}
