import { formatCount } from '@milkpool/figures';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { measureFloor } from './floor';
import { LARGEST, MONTH, NATION, PICKUPS, writeBook } from './national-month';
import { inMb, inMs, inSeconds, report, times } from './report';
import { percentile, timed, type Measured, type Rig } from './rig';
import { whileServing, type Served } from './served';

const PERIOD = ['--order', String(LARGEST.order), '--month', MONTH];
const MONTH_PATH = `orders/${LARGEST.order}/months/${MONTH}`;

export interface NationalRun {
  book: string;
  url: string;
  floor: number;
  seconds: number;
}

async function settle(rig: Rig, book: string): Promise<Measured & { url: string }> {
  const url = await rig.freshDatabase();
  // The schema is made beforehand, as the floor's table is.
  await rig.run(url, ['jobs']);
  return { url, ...(await rig.run(url, ['settle', book, '--out', join(rig.folder, 'out'), '--no-documents'])) };
}

export async function nationalMonth(rig: Rig): Promise<NationalRun> {
  const book = join(rig.folder, 'national');
  const floor = await measureFloor(
    rig,
    writeBook({ markets: NATION, months: [MONTH], pickups: PICKUPS }, () => book),
  );
  report(`Floor: COPY and GROUP BY of ${formatCount(floor.pickups, 'pickup')}`, inSeconds(floor.seconds));
  const { url, seconds, peakMb } = await settle(rig, book);
  report(
    'Files to closed books, eleven orders',
    times(seconds, floor.seconds),
    'at most 3 floors',
    seconds <= 3 * floor.seconds,
  );
  report('  peak memory', inMb(peakMb), 'under 500 MB', peakMb < 500);
  return { book, url, floor: floor.seconds, seconds };
}

export async function tenfold(rig: Rig, national: NationalRun): Promise<void> {
  const book = join(rig.folder, 'tenfold');
  writeBook({ markets: NATION, months: [MONTH], pickups: PICKUPS * 10 }, () => book);
  const { seconds, peakMb } = await settle(rig, book);
  rmSync(book, { recursive: true });
  report(
    'Ten times the pickups',
    times(seconds, national.seconds),
    'at most 11 times',
    seconds <= 11 * national.seconds,
  );
  report('  peak memory', inMb(peakMb), 'under 1 GB', peakMb < 1024);
}

interface BookRow {
  source: { submissionId: number; row: number };
  values: Record<string, string>;
}

async function correctOneLine(api: Served): Promise<void> {
  const { items } = await api.json<{ items: BookRow[] }>(`tables/reports/rows?order=${LARGEST.order}&month=${MONTH}`);
  const line = items.find(({ values }) => values.item === 'route');
  if (!line) throw new Error('The book has no route line to correct.');
  const values = { pounds: String(BigInt(line.values.pounds ?? 0) - 100n) };
  await api.call(`submissions/${line.source.submissionId}/rows/${line.source.row}/correction`, {
    values,
    reason: 'Benchmark',
  });
}

export async function redraft(rig: Rig, { book, floor }: NationalRun): Promise<void> {
  const url = await rig.freshDatabase();
  await rig.run(url, ['import', book]);
  const drafts = await whileServing(rig, url, async (api) => {
    await api.job(`${MONTH_PATH}/draft`);
    const seconds: number[] = [];
    for (let round = 0; round < 5; round++) {
      await correctOneLine(api);
      seconds.push((await timed(() => api.job(`${MONTH_PATH}/draft`)))[0]);
    }
    return seconds;
  });
  const median = percentile(drafts, 50);
  report(
    'New draft of 7,000 producers, through the server',
    times(median, floor),
    'under half a floor',
    median < floor / 2,
  );
  report('  as a command, with its start-up', times((await rig.run(url, ['draft', ...PERIOD])).seconds, floor));
}

export async function statements(rig: Rig, { url }: NationalRun): Promise<void> {
  const out = join(rig.folder, 'documents');
  const { seconds, peakMb } = await rig.run(url, ['statement', 'all', ...PERIOD, '--out', out]);
  const pdfs = readdirSync(out).filter((name) => /^producers-.*\.pdf$/.test(name));
  const pages = pdfs.reduce(
    (count, name) => count + (readFileSync(join(out, name), 'latin1').match(/\/Type \/Page\b/g)?.length ?? 0),
    0,
  );
  const rate = pages / seconds;
  report(
    `${formatCount(pages, 'producer page')}, with the month's other documents`,
    `${rate.toFixed(0)} pages a second`,
    'at least 100',
    rate >= 100,
  );
  report('  peak memory', inMb(peakMb));

  const singles = await whileServing(rig, url, async (api) => {
    const each: number[] = [];
    for (let producer = 101; producer <= 120; producer++) {
      each.push((await timed(() => api.call(`${MONTH_PATH}/producer-statements/${LARGEST.prefix}00${producer}`)))[0]);
    }
    return each;
  });
  const typical = percentile(singles, 95);
  report("One producer's statement, 95th percentile of 20", inMs(typical), 'under 300 ms', typical < 0.3);
}
