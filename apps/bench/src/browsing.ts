import { addMonths, monthRange, type Month } from '@milkpool/figures';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Dice } from '../../server/src/demo/dice';
import { LARGEST, MONTH, PICKUPS, writeBook } from './national-month';
import { inMs, report } from './report';
import { percentile, timed, type Rig } from './rig';
import { whileServing, type Served } from './served';

const STORED = monthRange(addMonths(MONTH, -36), addMonths(MONTH, -1));
const USERS = 20;
/** Long enough for about fifty requests of each page, so that a 95th percentile is not just the slowest one. */
const SECONDS = 40;
const ORDER = `orders/${LARGEST.order}`;

/** What staff and auditors open. Producer n ships to the nth plant, of which the first 28 are distributing. */
const PAGES: Record<string, (month: Month, dice: Dice) => string> = {
  orders: () => 'orders',
  months: () => `${ORDER}/months`,
  month: (month) => `${ORDER}/months/${month}`,
  basis: (month) => `${ORDER}/months/${month}/basis`,
  report: (month, dice) => `${ORDER}/months/${month}/reports/AD${dice.between(1, 28)}`,
  checks: (month, dice) => `${ORDER}/months/${month}/checks?offset=${dice.between(0, 60) * 100}`,
  check: (month, dice) => {
    const plant = dice.between(1, 28);
    return `${ORDER}/months/${month}/reports/AD${plant}/checks/A00${100 + plant}`;
  },
  account: (_, dice) => `${ORDER}/accounts/AH${dice.between(1, 30)}`,
  funds: () => `${ORDER}/funds`,
  aging: () => `${ORDER}/aging`,
  journal: () => `${ORDER}/journal`,
  payments: () => `${ORDER}/payments`,
  submissions: () => 'submissions',
  producers: (_, dice) => `tables/producers/rows?offset=${dice.between(0, 60) * 100}`,
  deliveries: (month) => `tables/deliveries/rows?order=${LARGEST.order}&month=${month}`,
  documents: (month) => `${ORDER}/months/${month}/documents`,
};

/** Each user opens a page, reads it for about a second, and opens another, until `work` is done. */
async function browse(api: Served, work: () => Promise<unknown>): Promise<Map<string, number[]>> {
  const timings = new Map(Object.keys(PAGES).map((name) => [name, [] as number[]]));
  let done = false;
  const users = Array.from({ length: USERS }, async (_, user) => {
    const dice = new Dice(user * 7919 + 1);
    while (!done) {
      await setTimeout(dice.between(500, 1500));
      const [name, pathOf] = dice.pick(Object.entries(PAGES));
      const [seconds] = await timed(() => api.call(pathOf(dice.pick(STORED), dice)));
      timings.get(name)?.push(seconds);
    }
  });
  await Promise.all([work().finally(() => (done = true)), ...users]);
  return timings;
}

function reportTimings(what: string, timings: ReadonlyMap<string, number[]>): void {
  const all = [...timings.values()].flat();
  const byPage = [...timings]
    .filter(([, each]) => each.length > 0)
    .map(([name, each]) => ({ name, p95: percentile(each, 95) }));
  const over = byPage.filter(({ p95 }) => p95 >= 0.2).sort((a, b) => b.p95 - a.p95);
  report(`${what}, ${all.length} requests`, inMs(percentile(all, 95)), '200 ms on every page', over.length === 0);
  for (const { name, p95 } of over) report(`  ${name}`, inMs(p95));
}

export async function browsing(rig: Rig): Promise<void> {
  const [history, open] = [join(rig.folder, 'history'), join(rig.folder, 'open')];
  writeBook({ markets: [LARGEST], months: [...STORED, MONTH], pickups: PICKUPS }, (month) =>
    month === MONTH ? open : history,
  );
  const url = await rig.freshDatabase();
  await rig.run(url, ['settle', history, '--out', join(rig.folder, 'out'), '--no-documents', '--assume-paid']);
  await rig.run(url, ['import', open]);
  // Months that came in one by one would have been analysed long since.
  await rig.connected(url, (client) => client.query('VACUUM ANALYZE'));

  await whileServing(rig, url, async (api) => {
    await browse(api, () => setTimeout(5000));
    reportTimings('95th percentile, 20 users on 36 months', await browse(api, () => setTimeout(SECONDS * 1000)));
    const closing = async (): Promise<void> => {
      const until = Date.now() + SECONDS * 1000;
      while (Date.now() < until) await api.job(`${ORDER}/months/${MONTH}/draft`);
      await api.job(`${ORDER}/months/${MONTH}/close`);
    };
    reportTimings('The same during drafts and a close', await browse(api, closing));
  });
}
