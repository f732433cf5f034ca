import { appendOnly, SqlMigration } from './support';

export class Core1796000000001 extends SqlMigration {
  protected readonly sql = `
    CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = 'restrict_violation';
    END $$;

    CREATE FUNCTION refuse_change_except() RETURNS trigger LANGUAGE plpgsql AS $$
    DECLARE
      old_row jsonb := to_jsonb(OLD);
      unset text[] := ARRAY(SELECT name FROM unnest(TG_ARGV) name WHERE old_row -> name = 'null');
    BEGIN
      IF old_row - unset = to_jsonb(NEW) - unset THEN
        RETURN NEW;
      END IF;
      RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = 'restrict_violation';
    END $$;

    CREATE TABLE audit_log (
      id integer PRIMARY KEY,
      recorded_at timestamptz NOT NULL,
      actor text NOT NULL,
      role text NOT NULL,
      action text NOT NULL,
      subject text NOT NULL,
      reason text,
      order_no integer,
      detail jsonb NOT NULL,
      seals jsonb NOT NULL,
      previous_hash text NOT NULL UNIQUE,
      hash text NOT NULL
    );
    CREATE INDEX ON audit_log (order_no, id);
    ${appendOnly('audit_log')}

    CREATE TABLE jobs (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      kind text NOT NULL,
      title text NOT NULL,
      payload json NOT NULL,
      actor jsonb NOT NULL,
      order_no integer,
      -- Set on a daily job, so that each day has one however many servers ask for it.
      day date,
      status text NOT NULL DEFAULT 'queued' CHECK (status IN ('queued', 'running', 'succeeded', 'failed')),
      attempts integer NOT NULL DEFAULT 0,
      -- The attempts that ended with the death of their process, since the job was last started by hand.
      crashes integer NOT NULL DEFAULT 0,
      progress json,
      result json,
      failure json,
      created_at timestamptz NOT NULL DEFAULT now(),
      queued_at timestamptz NOT NULL DEFAULT now(),
      started_at timestamptz,
      finished_at timestamptz,
      UNIQUE (kind, day)
    );
    CREATE INDEX ON jobs (id) WHERE status IN ('queued', 'running');
  `;
}
