import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { freshDatabase, milkpool, sql, startMilkpool, tamper, tempFolder, until } from '../support';
import { booksIn, startSettle } from './books';

const KEPT = join(__dirname, 'backups');
const folder = tempFolder();
const backup = join(folder, 'first.backup');
let original: string;

const restore = (file: string, url: string) => milkpool(['restore', file], { DATABASE_URL: url });

/** A database whose owner is no superuser, as a hosted Postgres gives. */
async function hostedDatabase() {
  const url = new URL(await freshDatabase());
  const name = url.pathname.slice(1);
  await sql(url.href, `CREATE ROLE ${name} LOGIN PASSWORD '${name}'; ALTER DATABASE ${name} OWNER TO ${name}`);
  await sql(
    url.href,
    `ALTER DATABASE ${name} SET TimeZone = 'Asia/Kathmandu'; ALTER DATABASE ${name} SET DateStyle = German`,
  );
  return Object.assign(url, { username: name, password: name }).href;
}

beforeAll(async () => {
  original = await freshDatabase();
  await startSettle({ DATABASE_URL: original }).ended;
  await sql(original, `CREATE TABLE a_stranger AS SELECT 'not of milkpool' AS note`);
  expect(await milkpool(['backup', backup], { DATABASE_URL: original })).toMatchObject({ code: 0 });
});

it('goes from a server to the embedded database and back, and the books go on', async () => {
  const [data, second, hosted] = [join(folder, 'data'), join(folder, 'second.backup'), await hostedDatabase()];
  expect(statSync(backup).mode & 0o777).toBe(0o600);
  expect(await milkpool(['restore', backup, '--data', data])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Passing over a_stranger'),
  });
  expect(await milkpool(['backup', second, '--data', data])).toMatchObject({ code: 0 });
  expect(await restore(second, hosted)).toMatchObject({ code: 0, stdout: expect.stringContaining('books verify') });

  // New rows need their sequences, and the triggers are back.
  expect(await startSettle({ DATABASE_URL: hosted }).ended).toMatchObject({ code: 0 });
  expect(await booksIn(hosted)).toEqual(await booksIn(original));
  await expect(sql(hosted, 'DELETE FROM ledger_entries')).rejects.toThrow('append-only');
  const keys = `SELECT conname FROM pg_constraint WHERE contype = 'f' ORDER BY 1`;
  expect(await sql(hosted, keys)).toEqual(await sql(original, keys));
});

it('holds one moment, though the books change while it is written', async () => {
  const [url, file] = [await freshDatabase({ copyOf: original }), join(folder, 'busy.backup')];
  const isWaiting = (event: string) => async () =>
    (await sql(url, 'SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = $1', [event]))
      .length;
  // This holds the backup at its first table, and changes a later one once it is there.
  const change = sql(
    url,
    `DO $$ BEGIN
       LOCK a_stranger;
       WHILE NOT EXISTS (SELECT FROM pg_locks WHERE relation = 'a_stranger'::regclass AND NOT granted) LOOP
         PERFORM pg_sleep(0.05);
       END LOOP;
       UPDATE jobs SET title = 'Changed meanwhile';
     END $$`,
  );
  await until('the lock', isWaiting('PgSleep'));
  const [{ code }] = await Promise.all([startMilkpool(['backup', file], { DATABASE_URL: url }).ended, change]);
  const text = gunzipSync(readFileSync(file)).toString();
  expect([code, text.includes('Settle southwest'), text.includes('Changed meanwhile')]).toEqual([0, true, false]);
});

it('overwrites neither a file nor a database', async () => {
  expect(await milkpool(['backup', backup], { DATABASE_URL: original })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--overwrite'),
  });
  expect(await restore(backup, original)).toMatchObject({ code: 1, stderr: expect.stringContaining('not empty') });
});

it.each([
  ['cut short', (bytes: Buffer) => bytes.subarray(0, -4), 'damaged'],
  ['of something else', () => gzipSync('a,b\n'), 'not a milkpool backup'],
  [
    'by a newer version',
    (bytes: Buffer) => gzipSync(`${gunzipSync(bytes)}`.replace('["Core', '["Later1","Core')),
    'newer',
  ],
])('restores nothing from a file %s', async (_, damage, message) => {
  const [url, file] = [await freshDatabase(), join(tempFolder(), 'bad.backup')];
  writeFileSync(file, damage(readFileSync(backup)));
  expect(await restore(file, url)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  expect(await sql(url, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
});

it('says so if the restored books had been tampered with', async () => {
  const [url, file] = [await freshDatabase({ copyOf: original }), join(folder, 'tampered.backup')];
  await tamper(url, 'UPDATE ledger_entries SET amount = amount + 1');
  await milkpool(['backup', file], { DATABASE_URL: url });
  expect(await restore(file, await freshDatabase())).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('do not verify'),
  });
});

it('restores and verifies every backup kept from an earlier version', async () => {
  const kept = readdirSync(KEPT).filter((name) => name.endsWith('.backup'));
  expect(kept).not.toEqual([]);
  for (const name of kept) {
    const url = await freshDatabase();
    expect(await restore(join(KEPT, name), url)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('books verify'),
    });
    expect((await booksIn(url)).revisions).not.toEqual([]);
  }
});
