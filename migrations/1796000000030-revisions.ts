import { appendOnly, SqlMigration } from './support';

// Results are `json`, not `jsonb`: it keeps the text as it was written, and is quicker to store.
export class Revisions1796000000030 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE revisions (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      order_no integer NOT NULL,
      month text NOT NULL,
      revision integer NOT NULL CHECK (revision >= 1),
      closed_at timestamptz NOT NULL,
      closed_on date NOT NULL,
      closed_by text NOT NULL,
      -- Set where one person asked for the close and another made it.
      requested_by text,
      reason text CHECK (revision = 1 OR reason IS NOT NULL),
      through_submission_id integer NOT NULL,
      due_dates json NOT NULL,
      pool json NOT NULL,
      outcome json NOT NULL,
      UNIQUE (order_no, month, revision)
    );
    ${appendOnly('revisions')}

    -- All that a revision was worked from, as gzipped JSON.
    CREATE TABLE revision_inputs (
      revision_id integer PRIMARY KEY REFERENCES revisions,
      basis bytea NOT NULL,
      producers bytea NOT NULL,
      filings bytea NOT NULL
    );
    ALTER TABLE revision_inputs
      ALTER basis SET STORAGE EXTERNAL, ALTER producers SET STORAGE EXTERNAL, ALTER filings SET STORAGE EXTERNAL;
    ${appendOnly('revision_inputs')}

    CREATE TABLE revision_reports (
      revision_id integer NOT NULL REFERENCES revisions,
      report_id text COLLATE "C" NOT NULL,
      handler_id text NOT NULL,
      result json NOT NULL,
      PRIMARY KEY (revision_id, report_id)
    );
    CREATE INDEX ON revision_reports (handler_id);
    ${appendOnly('revision_reports')}

    -- The audit log's seal stands in for a foreign key, which would slow COPY.
    CREATE TABLE producer_checks (
      revision_id integer NOT NULL,
      report_id text COLLATE "C" NOT NULL,
      producer_id text COLLATE "C" NOT NULL,
      producer_name text NOT NULL,
      handler_id text NOT NULL,
      paid_through text,
      pounds numeric NOT NULL,
      butterfat_lb numeric NOT NULL,
      protein_lb numeric,
      other_solids_lb numeric,
      scc numeric,
      gross numeric NOT NULL,
      partial numeric NOT NULL,
      marketing_service numeric NOT NULL,
      deductions numeric NOT NULL,
      overpaid numeric NOT NULL,
      margin_premium numeric NOT NULL,
      final numeric NOT NULL,
      gross_lines json NOT NULL,
      less_lines json NOT NULL,
      PRIMARY KEY (revision_id, report_id, producer_id)
    );
    CREATE INDEX ON producer_checks (producer_id, revision_id);
    ${appendOnly('producer_checks')}

    CREATE TABLE close_requests (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      order_no integer NOT NULL,
      month text NOT NULL,
      revision integer NOT NULL,
      requested_by text NOT NULL,
      requested_at timestamptz NOT NULL,
      reason text,
      digest text NOT NULL,
      price numeric NOT NULL
    );
    ${appendOnly('close_requests')}
  `;
}
