import { appendOnly } from '../../migrations/support';
import { AuditChecks, AuditLog, copyRows, Database } from '../../apps/server/src/core';
import { sql, startApp, tamper, TESTER, type TestApp } from '../support';

let t: TestApp;
let tables = 0;

beforeAll(async () => {
  t = await startApp();
});

async function newTable(options = {}) {
  const table = `things_${++tables}`;
  await sql(
    t.url,
    `CREATE TABLE ${table} (
       id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY, batch integer, name text, amount numeric, day date,
       at timestamptz DEFAULT now(), bytes bytea, detail jsonb, superseded_by integer);
     ${appendOnly(table, options)}
     INSERT INTO ${table} (batch, name, amount, day, bytes, detail)
     VALUES (1, 'a', 1.50, '2025-03-09', 'x', '{"a": 1}'), (1, 'b', 2, NULL, NULL, NULL), (2, 'c', 3, NULL, NULL, NULL)`,
  );
  return table;
}

describe('Database', () => {
  it('leaves dates and decimals as text', async () => {
    const rows = await t.read((ctx) =>
      ctx.db.query(`SELECT '2025-03-09'::date d, 0.10::numeric n, '{2025-03-09}'::date[] ds, '{0.10}'::numeric[] ns`),
    );
    expect(rows).toEqual([{ d: '2025-03-09', n: '0.10', ds: ['2025-03-09'], ns: ['0.10'] }]);
  });

  it('reads one snapshot, and cannot write in it', async () => {
    const table = await newTable();
    await t.read(async ({ db }) => {
      const before = await db.query(`SELECT id FROM ${table}`);
      await sql(t.url, `INSERT INTO ${table} DEFAULT VALUES`);
      expect(await db.query(`SELECT id FROM ${table}`)).toEqual(before);
    });
    await expect(t.read(({ db }) => db.query(`INSERT INTO ${table} DEFAULT VALUES`))).rejects.toThrow('read-only');
  });

  it('makes writes serial across applications', async () => {
    const table = await newTable();
    const other = await startApp({ env: t.env });
    const addNext = (app: TestApp) =>
      app.write(async ({ db }) => {
        const [{ last }] = await db.query(`SELECT max(batch) AS last, pg_sleep(0.01) FROM ${table}`);
        await db.query(`INSERT INTO ${table} (batch) VALUES ($1)`, [last + 1]);
      });
    await Promise.all([t, other, t, other, t, other].map(addNext));
    expect(await sql(t.url, `SELECT max(batch) FROM ${table}`)).toEqual([{ max: 8 }]);
  });

  it('fails the work, not the process, when its connection is cut', async () => {
    const cut = t.write(({ db }) => db.query('SELECT pg_terminate_backend(pg_backend_pid())'));
    await expect(cut).rejects.toThrow('terminating connection');
    expect(await t.write(({ db }) => db.query('SELECT 1 AS one'))).toEqual([{ one: 1 }]);
  });
});

describe('copyRows', () => {
  it('keeps text as text', async () => {
    const table = await newTable();
    const name = 'tab\t line\r\n back\\slash \\N \\. Peña';
    const row = [9, name, '0.10', Buffer.from([0, 92, 255]), { name }, null];
    const columns = ['batch', 'name', 'amount', 'bytes', 'detail', 'day'];
    expect(await t.write((ctx) => copyRows(ctx, table, columns, [row]))).toBe(1);
    const [stored] = await sql(t.url, `SELECT ${columns} FROM ${table} WHERE batch = 9`);
    expect(Object.values(stored!)).toEqual(row);
  });

  it('leaves nothing when its source or Postgres fails part way', async () => {
    const table = await newTable();
    async function* failing() {
      for (let row = 0; row < 50_000; row++) yield [9];
      throw new Error('bad row');
    }
    const refused = Array.from({ length: 200_000 }, (_, row) => [row === 10 ? 'nine' : 9]);
    await expect(t.write((ctx) => copyRows(ctx, table, ['batch'], failing()))).rejects.toThrow('bad row');
    await expect(t.write((ctx) => copyRows(ctx, table, ['batch'], refused))).rejects.toThrow('"nine"');
    expect(await t.read(({ db }) => db.query(`SELECT id FROM ${table} WHERE batch = 9`))).toEqual([]);
  });
});

describe('an append-only table', () => {
  it.each(["UPDATE % SET name = 'x'", 'DELETE FROM %', 'TRUNCATE %'])('refuses %s', async (statement) => {
    for (const options of [{}, { setOnce: ['superseded_by'] }]) {
      await expect(sql(t.url, statement.replace('%', await newTable(options)))).rejects.toThrow('append-only');
    }
  });

  it('lets a set-once column be set once', async () => {
    const table = await newTable({ setOnce: ['superseded_by'] });
    await sql(t.url, `UPDATE ${table} SET superseded_by = 7 WHERE id = 1`);
    await expect(sql(t.url, `UPDATE ${table} SET superseded_by = 8 WHERE id = 1`)).rejects.toThrow('append-only');
  });
});

describe('the audit log', () => {
  const record = (event = {}) =>
    t
      .get(Database)
      .transaction(TESTER, (ctx) => t.get(AuditLog).record(ctx, { action: 'test', subject: 'S', ...event }));
  const brokenSeals = async (table: string) => {
    const findings = await t.read((ctx) => t.get(AuditChecks).seals(ctx));
    return findings.map(({ message }) => message).filter((message) => new RegExp(`${table}\\b`).test(message));
  };

  it.each([
    ['UPDATE % SET amount = 1.51 WHERE id = 1', 'was changed'],
    ["UPDATE % SET at = at + '1 microsecond' WHERE id = 1", 'was changed'],
    ["UPDATE % SET bytes = '' WHERE id = 2", 'was changed'],
    ['UPDATE % SET detail = \'{"a": 2}\' WHERE id = 1', 'was changed'],
    ['DELETE FROM % WHERE id = 2', 'now 1'],
    ['INSERT INTO % (batch) VALUES (1)', 'now 3'],
    ['ALTER TABLE % DROP COLUMN name', 'lost its column name'],
  ])('catches %s', async (statement, damage) => {
    const table = await newTable();
    await record({ seals: [{ table, where: { batch: 1 } }] });
    await tamper(t.url, statement.replace('%', table));
    expect(await brokenSeals(table)).toEqual([expect.stringContaining(damage)]);
  });

  it('keeps a seal through a new column, an omitted column and another time zone', async () => {
    const table = await newTable({ setOnce: ['superseded_by'] });
    await t.write(async (ctx) => {
      await ctx.db.query("SET LOCAL TimeZone = 'Asia/Kathmandu'; SET LOCAL bytea_output = escape");
      const seals = [{ table, ids: [3, 1], omit: ['superseded_by'] }];
      await t.get(AuditLog).record(ctx, { action: 'test', subject: 'S', seals });
    });
    await sql(t.url, `ALTER TABLE ${table} ADD extra integer DEFAULT 5; UPDATE ${table} SET superseded_by = 1`);
    expect(await brokenSeals(table)).toEqual([]);
  });

  it('finds rows that no entry seals', async () => {
    const table = await newTable();
    const unsealed = () => t.read((ctx) => t.get(AuditChecks).unsealed(ctx, [table]));
    await record({ seals: [{ table, where: { batch: 1 } }] });
    expect(await unsealed()).toMatchObject([{ message: expect.stringContaining('1 row ') }]);
    await record({ seals: [{ table, ids: [3] }] });
    expect(await unsealed()).toEqual([]);
  });

  it('stays one chain under concurrent entries, and shows an altered or removed one', async () => {
    const chain = () => t.read((ctx) => t.get(AuditChecks).chain(ctx));
    const ids = await Promise.all(
      [1, 2, 3, 4, 5].map((n) => record({ reason: 'Peña "x"', order: 126, detail: { n } })),
    );
    expect(await chain()).toEqual([]);

    const first = Math.min(...ids);
    await tamper(
      t.url,
      `UPDATE audit_log SET actor = 'x' WHERE id = ${first}; DELETE FROM audit_log WHERE id = ${first + 2}`,
    );
    expect(await chain()).toMatchObject([
      { code: 'log-altered', message: expect.stringContaining(`entry ${first} `) },
      { code: 'log-broken', message: expect.stringContaining(`entry ${first + 3} `) },
    ]);
  });
});
