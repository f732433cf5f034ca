import { EmbeddedPostgres } from '@milkpool/runtime';
import fc from 'fast-check';
import { join } from 'node:path';
import { findPostmaster } from '../../libs/runtime/src/postgres/postmaster';
import { freshDatabase, milkpool, needs, sql, startMilkpool, startRedis, tempFolder, until } from '../support';
import { BOOK, booksIn, EMPTY, expectToVerify, startSettle, TODAY } from './books';
import { startRelay } from './relay';

const SEED = Number(process.env.FAILURE_SEED ?? 1);
const SECRET = { MILKPOOL_SECRET_KEY: 'made up for the tests, and long enough' };

/** The books after an undisturbed run, and that run's writes. */
let settled: Awaited<ReturnType<typeof booksIn>>;
let importWrites: number;
let allWrites: number;
let draws = 0;

beforeAll(async () => {
  const url = await freshDatabase();
  const relay = await startRelay(url);
  expect(await startSettle({ DATABASE_URL: relay.url }).ended).toMatchObject({ code: 0 });
  settled = await booksIn(url);
  expect(settled.revisions).toEqual(['126 2025-03 1']);
  importWrites = relay.writes.indexOf('revisions');
  allWrites = relay.writes.indexOf('COMMIT');
  expect(relay.writes.slice(importWrites, allWrites)).toContain('ledger_entries');
});

const draw = (min: number, max: number) =>
  fc.sample(fc.noBias(fc.integer({ min, max })), { seed: SEED, numRuns: ++draws }).at(-1)!;
const inImport = () => draw(1, importWrites);
const inClose = () => draw(importWrites + 1, allWrites);
const inCloseAlone = () => inClose() - importWrites;

const jobsIn = (url: string) => sql(url, 'SELECT status, attempts FROM jobs WHERE day IS NULL ORDER BY id');

async function expectSettledOnce(url: string) {
  await until('the jobs to end', async () => (await jobsIn(url)).every(({ status }) => status === 'succeeded'));
  expect(await booksIn(url)).toEqual(settled);
  await expectToVerify(url);
}

async function startWorker(env: Record<string, string>) {
  const worker = startMilkpool(['worker'], { ...TODAY, ...env });
  await worker.waitFor(/Worker ready/);
  return worker;
}

async function startServer(url: string) {
  const server = startMilkpool(['serve', '--port', '0'], { ...TODAY, ...SECRET, DATABASE_URL: url });
  const [address] = await server.waitFor(/http:\S+/);
  const close = async (token: string) => {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    const answer = await fetch(`${address}/api/orders/126/months/2025-03/close`, {
      method: 'POST',
      headers,
      body: '{}',
    });
    expect(answer.status).toBe(201);
  };
  return { ...server, close, statusOf: async (path: string) => (await fetch(address + path)).status };
}

/** Imports the book, and returns a token that may close it. */
async function prepare(url: string) {
  const env = { ...TODAY, DATABASE_URL: url };
  await Promise.all([
    milkpool(['import', BOOK], env),
    milkpool(['user', 'add', 'clerk', '--role', 'staff'], env, { input: 'made up for the tests\n' }),
  ]);
  return (await milkpool(['user', 'token', 'clerk'], env)).stdout.trim();
}

describe('a command', () => {
  it('leaves nothing when killed in an import or a close, and a worker does its work once', async () => {
    const url = await freshDatabase();
    const relay = await startRelay(url);
    for (const point of [inImport(), inImport(), inClose(), inClose()]) {
      const command = startSettle({ DATABASE_URL: relay.url });
      await relay.hold(point);
      await command.stop('SIGKILL');
      expect(await booksIn(url)).toEqual(EMPTY);
    }
    // No command took up the job of the one before it.
    expect(await jobsIn(url)).toEqual(Array(4).fill({ status: 'running', attempts: 1 }));

    const worker = await startWorker({ DATABASE_URL: url });
    await expectSettledOnce(url);
    await worker.stop();
  });

  it('stops on Ctrl-C with nothing written, and its job can be retried', async () => {
    const url = await freshDatabase();
    const relay = await startRelay(url);
    const command = startSettle({ DATABASE_URL: relay.url });
    const resume = await relay.hold(inImport());
    void command.stop('SIGINT');
    await until('the job to fail', async () => (await jobsIn(url))[0]?.status === 'failed');
    resume();
    expect(await command.ended).toMatchObject({ code: 130, stderr: expect.stringContaining('stopped by SIGINT') });
    expect(await booksIn(url)).toEqual(EMPTY);

    expect(await milkpool(['jobs', 'retry', '1'], { ...TODAY, DATABASE_URL: url })).toMatchObject({ code: 0 });
    expect(await booksIn(url)).toEqual(settled);
  });
});

describe('servers', () => {
  let imported: string;
  let token: string;

  beforeAll(async () => {
    imported = await freshDatabase();
    token = await prepare(imported);
  });

  it('close a month once when both are asked, and one is killed part way', async () => {
    const url = await freshDatabase({ copyOf: imported });
    const relay = await startRelay(url);
    const [killed, other] = await Promise.all([startServer(relay.url), startServer(url)]);
    await Promise.all([relay.hold(inCloseAlone()), killed.close(token)]);
    await other.close(token);
    expect((await booksIn(url)).revisions).toEqual([]);

    await killed.stop('SIGKILL');
    await expectSettledOnce(url);
    const { code, stderr } = await other.stop();
    expect(code).toBe(0);
    expect(stderr).not.toContain(token);
    const logged = stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(logged).toContainEqual(expect.objectContaining({ msg: 'Job succeeded', kind: 'close', attempt: 2 }));
  });

  it('on SIGTERM hand back a close that is stuck, and finish one that is not', async () => {
    const url = await freshDatabase({ copyOf: imported });
    const relay = await startRelay(url);
    const first = await startServer(relay.url);
    await Promise.all([relay.hold(1), first.close(token)]);
    expect(await first.stop()).toMatchObject({ code: 0 });
    expect(await jobsIn(url)).toEqual([{ status: 'queued', attempts: 1 }]);

    const [resume, second] = await Promise.all([relay.hold(inCloseAlone()), startServer(relay.url)]);
    void second.stop();
    await second.waitFor(/Stopping on SIGTERM/);
    resume();
    expect(await second.ended).toMatchObject({ code: 0 });
    expect(await jobsIn(url)).toEqual([{ status: 'succeeded', attempts: 2 }]);
    await expectSettledOnce(url);
  });

  it('outlive a crash of Postgres in a close, and finish it', async () => {
    const data = tempFolder();
    const crashing = await EmbeddedPostgres.join(data);
    const ownToken = await prepare(crashing.url);
    const relay = await startRelay(crashing.url);
    const server = await startServer(relay.url);
    await Promise.all([relay.hold(inCloseAlone()), server.close(ownToken)]);

    await crashing.leave({ keepRunning: true });
    process.kill(findPostmaster(join(data, 'postgres'))!.pid, 'SIGQUIT');
    await until('the server to notice', async () => (await server.statusOf('/ready')) === 503);
    expect(await server.statusOf('/health')).toBe(200);

    const restarted = await EmbeddedPostgres.join(data);
    await expectSettledOnce(restarted.url);
    expect(await server.statusOf('/ready')).toBe(200);
    expect(await server.stop()).toMatchObject({ code: 0 });
    await restarted.leave();
  });
});

needs('redis-server')('workers', () => {
  it('take over from one that is killed, after Redis is emptied, and post nothing twice', async () => {
    const [url, redis] = [await freshDatabase(), await startRedis()];
    const relay = await startRelay(url);
    const viaRedis = { DATABASE_URL: url, REDIS_URL: redis.url };
    const first = await startWorker({ ...viaRedis, DATABASE_URL: relay.url });
    await first.waitFor(/Job succeeded/);
    const command = startSettle(viaRedis);
    await relay.hold(inClose());

    // The second is killed as its COMMIT reaches Postgres, before it can hear the answer or tell Bull.
    const secondRelay = await startRelay(url);
    const second = await startWorker({ ...viaRedis, DATABASE_URL: secondRelay.url });
    await redis.command('flushall');
    await Promise.all([secondRelay.hold(allWrites + 1), first.stop('SIGKILL')]);
    await second.stop('SIGKILL');

    const { code, stderr } = await command.ended;
    expect([code, stderr]).toEqual([0, expect.not.stringContaining('runs in this process')]);
    expect(await jobsIn(url)).toEqual([{ status: 'succeeded', attempts: 2 }]);
    await expectSettledOnce(url);
  });

  it('are not waited for if the message is lost or Redis is down', async () => {
    const [url, redis] = [await freshDatabase(), await startRedis()];
    const viaRedis = { DATABASE_URL: url, REDIS_URL: redis.url };
    const command = startSettle(viaRedis);
    await until('the message', async () => (await redis.command('keys', '*:wait')).trim());
    await redis.command('flushall');
    expect(await command.ended).toMatchObject({ code: 0, stderr: expect.stringContaining('No worker took it') });

    await redis.stop();
    const again = await startSettle(viaRedis).ended;
    expect(again).toMatchObject({ code: 0, stderr: expect.stringContaining('Redis does not answer') });
    await expectSettledOnce(url);
  });
});
