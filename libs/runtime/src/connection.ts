import { Client, TypeOverrides, types, type ClientConfig } from 'pg';

const DATE_ARRAY = 1182;
const NUMERIC_ARRAY = 1231;
const TEXT_ARRAY = 1009;

/** Left alone, pg would make a local-time Date of a `date`, and floats of a `numeric[]`. */
function exactTypes(): TypeOverrides {
  const overrides = new TypeOverrides();
  const parseTextArray = overrides.getTypeParser(TEXT_ARRAY, 'text') as unknown as (text: string) => string[];
  overrides.setTypeParser(types.builtins.DATE, (text) => text);
  overrides.setTypeParser(DATE_ARRAY, parseTextArray);
  overrides.setTypeParser(NUMERIC_ARRAY, parseTextArray);
  return overrides;
}

/** Every session reads and writes dates the same way, whatever the server's own defaults. */
export function connectionConfig(url: string): ClientConfig {
  return {
    connectionString: url,
    application_name: 'milkpool',
    options: '-c TimeZone=UTC -c DateStyle=ISO,YMD -c jit=off',
    types: exactTypes(),
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
    connectionTimeoutMillis: 30_000,
  };
}

/** A connection outside the pool, to hold a session lock. Its loss fails its queries, and never the process. */
export async function openSession(url: string): Promise<Client> {
  const session = new Client(connectionConfig(url));
  session.on('error', () => undefined);
  await session.connect();
  return session;
}
