import { appendOnly, SqlMigration } from './support';

/** The current rows of a registry table. A row holds from `from_month` until, but not in, `until_month`. */
function registryView(table: string, id: string, columns: Record<string, string>): string {
  const values = Object.entries(columns).map(([name, value]) => `${value} AS ${name}`);
  return `
    CREATE VIEW ${table} AS
    SELECT ${values.join(', ')}, data ->> 'fromMonth' AS from_month,
      lead(data ->> 'fromMonth') OVER (PARTITION BY data ->> '${id}' ORDER BY data ->> 'fromMonth' NULLS FIRST) AS until_month,
      submission_id, row_no
    FROM book_rows WHERE table_name = '${table}' AND superseded_by IS NULL;
  `;
}

export class Intake1796000000010 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE files (sha256 text PRIMARY KEY, size integer NOT NULL);
    CREATE TABLE file_chunks (
      sha256 text NOT NULL REFERENCES files ON DELETE CASCADE,
      position integer NOT NULL,
      deflated bytea NOT NULL,
      PRIMARY KEY (sha256, position)
    );
    ALTER TABLE file_chunks ALTER deflated SET STORAGE EXTERNAL;

    -- Keeps a file from being discarded while an import of it is waiting or running.
    CREATE TABLE file_holds (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      sha256 text NOT NULL REFERENCES files,
      taken_at timestamptz NOT NULL DEFAULT now()
    );

    CREATE TABLE submissions (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      table_name text NOT NULL,
      file_name text NOT NULL,
      -- Null where the submission only withdraws rows.
      sha256 text REFERENCES files,
      origin text NOT NULL CHECK (origin IN ('book', 'command', 'upload', 'form')),
      reason text,
      sender text NOT NULL,
      -- Set where a handler's own user sent it.
      handler_id text,
      received_at timestamptz NOT NULL,
      orders integer[] NOT NULL,
      months text[] NOT NULL,
      row_count integer NOT NULL,
      read_with jsonb NOT NULL,
      replaced jsonb NOT NULL,
      notices jsonb NOT NULL
    );
    CREATE INDEX ON submissions (sha256);
    ${appendOnly('submissions')}

    CREATE FUNCTION keep_submitted_file() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      IF TG_OP = 'DELETE' AND NOT EXISTS (SELECT FROM submissions WHERE sha256 = OLD.sha256) THEN
        RETURN OLD;
      END IF;
      RAISE EXCEPTION 'a submitted file is kept as it came: % is refused', TG_OP USING ERRCODE = 'restrict_violation';
    END $$;
    CREATE TRIGGER keep_submitted BEFORE UPDATE OR DELETE ON file_chunks
      FOR EACH ROW EXECUTE FUNCTION keep_submitted_file();
    CREATE TRIGGER refuse_truncation BEFORE TRUNCATE ON file_chunks FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

    -- The rows of every table but deliveries. The audit log's seals stand in for foreign keys, which would slow COPY.
    CREATE TABLE book_rows (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      submission_id integer NOT NULL,
      superseded_by integer REFERENCES submissions,
      table_name text NOT NULL,
      row_no integer NOT NULL,
      -- A digest of the values that say which rows a later file replaces together.
      scope text COLLATE "C" NOT NULL,
      order_no integer,
      month text,
      data jsonb NOT NULL,
      warnings jsonb
    );
    CREATE INDEX ON book_rows (table_name, order_no, month);
    CREATE INDEX ON book_rows (scope);
    CREATE INDEX ON book_rows (submission_id, row_no);
    CREATE INDEX ON book_rows (superseded_by) WHERE superseded_by IS NOT NULL;
    ${appendOnly('book_rows', { setOnce: ['superseded_by'] })}

    -- Pickups that are alike in all that the law asks about, summed, with the pickups themselves packed alongside.
    CREATE TABLE delivery_groups (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      submission_id integer NOT NULL,
      -- The submission whose rows these are, and the one with whose rows they are replaced. The three differ only
      -- after a pickup is corrected in place, which files the rest of its group again.
      source_id integer NOT NULL,
      part_of integer NOT NULL,
      superseded_by integer REFERENCES submissions,
      order_no integer NOT NULL,
      month text NOT NULL,
      handler_id text NOT NULL,
      producer_id text NOT NULL,
      plant_id text NOT NULL,
      diverted_from text,
      half integer NOT NULL,
      credit text,
      credit_date date,
      pooled boolean NOT NULL,
      basis text NOT NULL,
      untested boolean NOT NULL,
      first_row integer NOT NULL,
      last_row integer NOT NULL,
      first_day integer NOT NULL,
      last_day integer NOT NULL,
      days integer NOT NULL,
      pickups integer NOT NULL,
      pounds numeric NOT NULL,
      butterfat_lb numeric,
      protein_lb numeric,
      other_solids_lb numeric,
      scc_times_lb numeric,
      fingerprint bigint NOT NULL,
      warnings jsonb,
      packed text NOT NULL
    );
    CREATE INDEX ON delivery_groups (order_no, month, producer_id);
    CREATE INDEX ON delivery_groups (submission_id);
    CREATE INDEX ON delivery_groups (source_id);
    CREATE INDEX ON delivery_groups (superseded_by) WHERE superseded_by IS NOT NULL;
    ${appendOnly('delivery_groups', { setOnce: ['superseded_by'] })}

    CREATE FUNCTION unpack_pickups(packed text) RETURNS TABLE (
      row_no integer, day integer, pounds numeric, butterfat_pct numeric, butterfat_lb numeric, protein_pct numeric,
      protein_lb numeric, other_solids_pct numeric, other_solids_lb numeric, scc numeric
    ) LANGUAGE sql IMMUTABLE ROWS 16 AS $$
      SELECT cell[1]::integer, cell[2]::integer, cell[3]::numeric, cell[4]::numeric, cell[5]::numeric, cell[6]::numeric,
        cell[7]::numeric, cell[8]::numeric, cell[9]::numeric, cell[10]::numeric
      FROM string_to_table(packed, ';') pickup, string_to_array(pickup, ',', '') cell
    $$;

    CREATE TABLE column_mappings (
      handler_id text NOT NULL,
      table_name text NOT NULL,
      mapping jsonb NOT NULL,
      PRIMARY KEY (handler_id, table_name)
    );

    CREATE VIEW pickups AS
    SELECT (month || '-' || day)::date AS date, order_no, month, producer_id, handler_id, plant_id, diverted_from,
      pickup.pounds, butterfat_pct, pickup.butterfat_lb, protein_pct, pickup.protein_lb, other_solids_pct,
      pickup.other_solids_lb, scc, credit, pooled, basis, source_id AS submission_id, row_no
    FROM delivery_groups, unpack_pickups(packed) pickup WHERE superseded_by IS NULL;

    ${registryView('handlers', 'handlerId', {
      handler_id: `data ->> 'handlerId'`,
      name: `data ->> 'name'`,
      kind: `data ->> 'kind'`,
      address: `data ->> 'address'`,
    })}
    ${registryView('plants', 'plantId', {
      plant_id: `data ->> 'plantId'`,
      name: `data ->> 'name'`,
      kind: `data ->> 'kind'`,
      county_fips: `data ->> 'countyFips'`,
      handler_id: `data ->> 'handlerId'`,
      order_no: 'order_no',
    })}
    ${registryView('producers', 'producerId', {
      producer_id: `data ->> 'producerId'`,
      name: `data ->> 'name'`,
      address: `data ->> 'address'`,
      grade_a_id: `data ->> 'gradeAId'`,
      payroll_no: `data ->> 'payrollNo'`,
      county_fips: `data ->> 'countyFips'`,
      cooperative_id: `data ->> 'cooperativeId'`,
      last_shipped: `(data ->> 'lastShipped')::date`,
      own_farm_of: `data ->> 'ownFarmOf'`,
    })}
  `;
}
