import { blocking, Refusal } from '@milkpool/figures';
import { administrator, type Actor } from '../../apps/server/src/core';
import { Jobs } from '../../apps/server/src/jobs';
import { JobPatrol } from '../../apps/server/src/jobs/job-patrol';
import { JobRunner } from '../../apps/server/src/jobs/job-runner';
import { JobStore } from '../../apps/server/src/jobs/job-store';
import { milkpool, sql, startApp, TESTER, until, type TestApp } from '../support';

let t: TestApp;
let jobs: Jobs;
/** Runs inside the job's transaction, after its write. */
let meanwhile: () => Promise<unknown>;

beforeAll(async () => {
  t = await startApp();
  jobs = t.get(Jobs);
  await sql(t.url, 'CREATE TABLE marks (job integer, actor text)');
  jobs.define('mark', (payload: object, job) =>
    job.commit(async (ctx) => {
      ctx.progress('Marking', 1, 2);
      await ctx.db.query('INSERT INTO marks VALUES ($1, $2)', [job.id, ctx.actor.name]);
      await meanwhile();
      return { id: job.id, ...payload };
    }),
  );
});

beforeEach(() => {
  meanwhile = async () => undefined;
});

const marks = (id: number) => sql(t.url, 'SELECT actor FROM marks WHERE job = $1', [id]);
const look = (id: number) => t.get(JobStore).look(id);
const reaches = (id: number, status: string) => until(status, async () => (await look(id)).status === status);
const queued = (actor: Actor = TESTER, label = {}) => t.get(JobStore).add(actor, 'mark', {}, label);

/** Holds the next attempt open until it is let go. */
function holdNextAttempt() {
  let letGo: (() => void) | undefined;
  meanwhile = () => {
    meanwhile = async () => undefined;
    return new Promise<void>((resolve) => (letGo = resolve));
  };
  return () => until('the attempt to begin', () => letGo);
}

it('runs as whoever started it, and returns its result', async () => {
  const { id, word } = await jobs.run<{ id: number; word: string }>(TESTER, 'mark', { word: 'Peña' });
  expect(word).toBe('Peña');
  expect(await marks(id)).toEqual([{ actor: 'tester' }]);
});

it('shows progress while its transaction is open', async () => {
  const held = holdNextAttempt();
  const { id } = await jobs.start(TESTER, 'mark', {});
  const letGo = await held();
  expect(await until('progress', async () => (await look(id)).progress)).toEqual({
    text: 'Marking',
    done: 1,
    total: 2,
  });
  letGo();
  await reaches(id, 'succeeded');
});

it('keeps the cause of a refusal, writes nothing, and can be retried once', async () => {
  const findings = [blocking('odd', 'Odd row.', { file: 'a.csv', row: 2 })];
  meanwhile = () => Promise.reject(new Refusal('Not like this.', findings));
  await expect(jobs.run(TESTER, 'mark', {})).rejects.toMatchObject({ message: 'Not like this.', findings });

  const [{ id, failure }] = JSON.parse((await milkpool(['jobs', '--status', 'failed', '--json'], t.env)).stdout);
  expect(failure).toEqual({ message: 'Not like this.', findings });
  expect(await marks(id)).toEqual([]);

  meanwhile = async () => undefined;
  await jobs.runAgain(administrator('another'), id);
  expect(await look(id)).toMatchObject({ status: 'succeeded', attempts: 2, failure: null });
  await expect(jobs.runAgain(TESTER, id)).rejects.toThrow('Only a failed job');
  expect(await marks(id)).toEqual([{ actor: 'tester' }]);
});

it('does its work once when it is delivered many times', async () => {
  const { id } = await queued();
  await Promise.all([1, 2, 3].map(() => t.get(JobRunner).run(id)));
  await t.get(JobRunner).run(id);
  expect(await marks(id)).toHaveLength(1);
  expect(await look(id)).toMatchObject({ attempts: 1 });
});

it('rolls back an attempt that lost its claim and was overtaken', async () => {
  const held = holdNextAttempt();
  const { id } = await queued();
  const first = t
    .get(JobRunner)
    .run(id)
    .catch(() => undefined);
  const letGo = await held();
  await sql(
    t.url,
    `SELECT pg_terminate_backend(pid, 5000) FROM pg_locks JOIN pg_database ON pg_database.oid = database
     WHERE locktype = 'advisory' AND objid = $1 AND datname = current_database()`,
    [id],
  );
  const second = t.get(JobRunner).run(id);
  await until('the second attempt', async () => (await look(id)).attempts === 2);
  letGo();
  await Promise.all([first, second]);
  expect(await marks(id)).toHaveLength(1);
});

it('takes up a job whose process died, but gives up on one that keeps dying', async () => {
  const [once, often] = [await queued(), await queued()];
  await sql(t.url, `UPDATE jobs SET status = 'running' WHERE id IN (${once.id}, ${often.id})`);
  await sql(t.url, `UPDATE jobs SET crashes = 4 WHERE id = ${often.id}`);
  await t.get(JobPatrol).round();
  await reaches(once.id, 'succeeded');
  await reaches(often.id, 'failed');
  expect((await look(often.id)).failure?.message).toContain('cut short 5 times');
});

it('starts a daily job once a day', async () => {
  jobs.daily('mark');
  for (const day of ['2025-03-09', '2025-03-09', '2025-03-10', '2025-03-09']) {
    t.setToday(day);
    await t.get(JobPatrol).round();
  }
  const days = await sql(t.url, `SELECT day FROM jobs WHERE kind = 'mark' AND day IS NOT NULL ORDER BY day`);
  expect(days).toEqual([{ day: '2025-03-09' }, { day: '2025-03-10' }]);
});

it('shows a job only within its order, and to a handler only its own', async () => {
  const staff: Actor = { name: 'staff', role: 'staff', orders: [1], handlerId: null };
  const handler: Actor = { name: 'h1', role: 'handler', orders: null, handlerId: 'H1' };
  await queued(TESTER, { title: 'order 1', order: 1 });
  await queued(TESTER, { title: 'order 5', order: 5 });
  await queued(staff, { title: 'own' });
  await queued(handler, { title: 'upload', order: 5 });
  await queued({ ...handler, name: 'h2', handlerId: 'H2' }, { title: 'other upload' });

  const seenBy = async (actor: Actor) =>
    (await t.read((ctx) => t.get(JobStore).list(ctx, { limit: 50 }), actor)).items.map(({ title }) => title);
  expect(await seenBy(staff)).toEqual(['own', 'order 1']);
  expect(await seenBy(handler)).toEqual(['upload']);
});
