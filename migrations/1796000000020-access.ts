import { SqlMigration } from './support';

export class Access1796000000020 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE users (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      name text NOT NULL,
      role text NOT NULL CHECK (role IN ('administrator', 'staff', 'auditor', 'handler')),
      -- Null for every order.
      orders integer[] CHECK (cardinality(orders) > 0),
      handler_id text CHECK ((handler_id IS NOT NULL) = (role = 'handler')),
      password_hash text NOT NULL,
      -- A session holds the number that it began under, so raising it signs the user out everywhere.
      session_generation integer NOT NULL DEFAULT 1,
      disabled boolean NOT NULL DEFAULT false,
      created_at timestamptz NOT NULL DEFAULT now(),
      signed_in_at timestamptz
    );
    CREATE UNIQUE INDEX ON users (lower(name));

    CREATE TABLE api_tokens (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      user_id integer NOT NULL REFERENCES users,
      label text NOT NULL,
      secret_hash text NOT NULL UNIQUE,
      created_at timestamptz NOT NULL DEFAULT now(),
      expires_on date,
      used_on date,
      revoked_at timestamptz
    );

    -- In the layout that connect-pg-simple expects.
    CREATE TABLE sessions (
      sid text PRIMARY KEY,
      sess json NOT NULL,
      expire timestamptz NOT NULL
    );

    CREATE TABLE password_attempts (
      name_hash text NOT NULL,
      address text NOT NULL,
      tried_at timestamptz NOT NULL
    );
  `;
}
