import { appendOnly, SqlMigration } from './support';

export class Payroll1796000000065 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE pay_runs (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      order_no integer NOT NULL,
      month text NOT NULL,
      handler_id text NOT NULL,
      payment text NOT NULL CHECK (payment IN ('partial', 'second_partial', 'final')),
      run integer NOT NULL CHECK (run >= 1),
      made_at timestamptz NOT NULL,
      made_on date NOT NULL,
      made_by text NOT NULL,
      reason text CHECK (run = 1 OR reason IS NOT NULL),
      through_submission_id integer NOT NULL,
      revision_id integer REFERENCES revisions CHECK ((revision_id IS NOT NULL) = (payment = 'final')),
      through_revision_id integer REFERENCES revisions,
      reduction numeric NOT NULL CHECK (reduction >= 0),
      completes integer[] NOT NULL,
      items json NOT NULL,
      UNIQUE (order_no, month, handler_id, payment, run)
    );
    ${appendOnly('pay_runs')}

    -- In the bank tables, an empty payer is the market administrator. Accounts can be replaced and removed, so that
    -- no number is kept longer than it is needed; the audit log has each change, masked.
    CREATE TABLE bank_payers (
      order_no integer NOT NULL,
      payer_id text NOT NULL,
      name text NOT NULL,
      company_id text NOT NULL,
      bank_name text NOT NULL,
      routing_number text NOT NULL,
      immediate_origin text,
      PRIMARY KEY (order_no, payer_id)
    );

    CREATE TABLE bank_accounts (
      order_no integer NOT NULL,
      payer_id text NOT NULL,
      payee text NOT NULL CHECK (payee IN ('producer', 'handler')),
      payee_id text NOT NULL,
      routing_number text NOT NULL,
      encrypted_number text NOT NULL,
      masked_number text NOT NULL,
      account_type text NOT NULL CHECK (account_type IN ('checking', 'savings')),
      personal boolean NOT NULL,
      entered_on date NOT NULL,
      entered_by text NOT NULL,
      PRIMARY KEY (order_no, payer_id, payee, payee_id)
    );

    -- That a file was made, and for which payments. The file itself holds account numbers and is not kept.
    CREATE TABLE bank_files (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      order_no integer NOT NULL,
      payer_id text NOT NULL,
      subject text NOT NULL,
      company_id text NOT NULL,
      made_on date NOT NULL,
      modifier text NOT NULL,
      total numeric NOT NULL,
      payments json NOT NULL,
      UNIQUE (company_id, made_on, modifier)
    );
    CREATE INDEX ON bank_files (order_no, payer_id, subject);
    ${appendOnly('bank_files')}
  `;
}
