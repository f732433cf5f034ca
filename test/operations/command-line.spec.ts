import { freePort } from '@milkpool/runtime';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { freshDatabase, milkpool, PROJECT, sql, startProgram, tempFolder } from '../support';

it.each([['--help'], ['--version'], ['calc', '--list']])('answers %s with no database and no Nest', async (...args) => {
  const cwd = tempFolder();
  const { code, stdout, stderr } = await milkpool(args, { NODE_DEBUG: 'module' }, { cwd });
  expect(code).toBe(0);
  expect(stdout).toMatch(/\S/);
  expect(stderr).toContain('commander');
  expect(stderr).not.toMatch(/@nestjs|typeorm/);
  expect(readdirSync(cwd)).toEqual([]);
});

it.each([
  [[], 'Usage: milkpool'],
  [['job'], 'Did you mean jobs?'],
  [['jobs', 'show', 'twelve'], 'Write a whole number'],
  [['jobs', '--data', ''], 'cannot be empty'],
])('exits 2 on the wrong call %j', async (args, message) => {
  expect(await milkpool(args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

it('exits 1 if Postgres cannot be reached, and does not show the password', async () => {
  const { code, stderr } = await milkpool(['jobs'], {
    DATABASE_URL: `postgres://me:hush@127.0.0.1:${await freePort()}/x`,
  });
  expect([code, stderr]).toEqual([1, expect.stringContaining('Check DATABASE_URL')]);
  expect(stderr).not.toContain('hush');
});

describe('on one database', () => {
  const env = { DATABASE_URL: '' };

  it('migrates once when two commands start together, and needs no data folder', async () => {
    env.DATABASE_URL = await freshDatabase();
    const cwd = tempFolder();
    const outcomes = await Promise.all([1, 2].map(() => milkpool(['jobs'], env, { cwd })));
    expect(outcomes.map(({ code }) => code)).toEqual([0, 0]);
    expect(await sql(env.DATABASE_URL, 'SELECT name FROM migrations GROUP BY name HAVING count(*) > 1')).toEqual([]);
    expect(readdirSync(cwd)).toEqual([]);
  });

  it('writes all of a long result into a slow pipe', async () => {
    await sql(
      env.DATABASE_URL,
      `INSERT INTO jobs (kind, title, payload, actor) SELECT 'x', repeat('x', 500), '{}', '{}' FROM generate_series(1, 4000)`,
    );
    const script = '"$0" "$1" jobs --json --limit 5000 | { read -r first; sleep 0.5; echo "$first"; cat; }';
    const { stdout } = await startProgram('sh', ['-c', script, process.execPath, join(PROJECT, 'bin/milkpool.js')], env)
      .ended;
    expect(JSON.parse(stdout)).toHaveLength(4000);
  });

  it('refuses a database that a newer version has migrated', async () => {
    await sql(
      env.DATABASE_URL,
      `INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Later9999999999999')`,
    );
    expect(await milkpool(['jobs'], env)).toMatchObject({ code: 1, stderr: expect.stringContaining('newer milkpool') });
  });
});
