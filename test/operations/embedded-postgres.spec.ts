import { EmbeddedPostgres } from '@milkpool/runtime';
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findPostmaster } from '../../libs/runtime/src/postgres/postmaster';
import { milkpool, sql, startMilkpool, tempFolder, until } from '../support';

const home = tempFolder();
const relative = join('a long name with spaces, quotes\' and "more"'.repeat(4), 'my books');
const data = join(home, relative);
const server = (folder = data) => findPostmaster(join(folder, 'postgres'));

it('lets several commands start at once on a new folder, and stops after the last', async () => {
  const outcomes = await Promise.all([
    milkpool(['--data', relative, 'jobs'], {}, { cwd: home }),
    milkpool(['jobs', '--data', data]),
    milkpool(['jobs', 'list'], { MILKPOOL_DATA: data }),
  ]);
  expect(outcomes).toEqual(Array(3).fill({ code: 0, stdout: 'No jobs.\n', stderr: '' }));
  expect(server()).toBeUndefined();
  expect(readdirSync(data).sort()).toEqual(['postgres', 'postgres.log']);
  expect([home, data].map((folder) => statSync(folder).mode & 0o777)).toEqual([0o700, 0o700]);
});

it('takes only its password, on loopback, and sorts by code point', async () => {
  const postgres = await EmbeddedPostgres.join(data);
  const query = `SELECT current_setting('listen_addresses') AS address, datcollate, pg_encoding_to_char(encoding) AS encoding
    FROM pg_database WHERE datname = current_database()`;
  expect(await sql(postgres.url, query)).toEqual([{ address: '127.0.0.1', datcollate: 'C', encoding: 'UTF8' }]);
  await expect(sql(postgres.url.replace(/:\w+@/, ':wrong@'), 'SELECT')).rejects.toThrow('password');
  await postgres.leave();
});

it('never stops under a user, however others come and go', async () => {
  const visit = async (pauseSeconds: number) => {
    for (let round = 0; round < 3; round++) {
      const postgres = await EmbeddedPostgres.join(data);
      await sql(postgres.url, 'SELECT pg_sleep($1)', [pauseSeconds]);
      await postgres.leave();
    }
  };
  await Promise.all([0, 0.05, 0.2].map(visit));
  expect(server()).toBeUndefined();
});

it('adopts the server of a killed process, and a worker stops it on SIGTERM', async () => {
  const killed = startMilkpool(['worker', '--data', data]);
  await killed.waitFor(/Worker ready/);
  await killed.stop('SIGKILL');
  const orphan = server();
  expect(orphan?.ready).toBe(true);

  const worker = startMilkpool(['worker', '--data', data]);
  await worker.waitFor(/Worker ready/);
  expect(server()).toEqual(orphan);
  expect(await worker.stop()).toMatchObject({ code: 0, stdout: '' });
  expect(server()).toBeUndefined();
});

it('comes back at the same address if Postgres is killed', async () => {
  const postgres = await EmbeddedPostgres.join(data);
  const { pid } = server()!;
  process.kill(pid, 'SIGKILL');
  await until('another server', () => server()?.ready && server()?.pid !== pid);
  expect(await sql(postgres.url, 'SELECT 1 AS one')).toEqual([{ one: 1 }]);
  await postgres.leave();
  expect(server()).toBeUndefined();
});

it('keeps a copied folder apart from its running original', async () => {
  const original = await EmbeddedPostgres.join(data);
  const copied = join(home, 'copy');
  cpSync(data, copied, { recursive: true });
  const copy = await EmbeddedPostgres.join(copied);
  expect(copy.url).not.toBe(original.url);
  await copy.leave();
  expect([server(copied), server()?.ready]).toEqual([undefined, true]);
  await original.leave();
});

it('says why a folder cannot be used', async () => {
  writeFileSync(join(home, 'file'), '');
  await expect(EmbeddedPostgres.join(join(home, 'file'))).rejects.toThrow(/Cannot open the database in .*file/);

  const config = join(home, 'copy', 'postgres', 'postgresql.conf');
  writeFileSync(config, `${readFileSync(config)}\nnonsense = 1\n`);
  await expect(EmbeddedPostgres.join(join(home, 'copy'))).rejects.toThrow(/did not start[^]*nonsense/);
  expect(existsSync(join(home, 'copy', 'postgres', 'postmaster.pid'))).toBe(false);
});
