import { dec } from '@milkpool/figures';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freshDatabase, milkpool, sql, tempFolder } from '../support';
import { editedBook, example } from './books';
import { bookOf, MIDEAST, UPPER_MIDWEST } from './published-pools';

async function settle(book: string, url: string, flags = ['--no-documents'], env = {}) {
  const out = tempFolder();
  const outcome = await milkpool(['settle', book, '--out', out, ...flags], { DATABASE_URL: url, ...env });
  const text = (order: number, month: string) => readFileSync(join(out, `${order}`, month, 'summary.json'), 'utf8');
  return { ...outcome, out, text, summary: (order: number, month: string) => JSON.parse(text(order, month)) };
}

const apart = (figure: string, published: string) => dec(figure).minus(published).abs().toNumber();
const rowCounts = (url: string) =>
  sql(
    url,
    'SELECT (SELECT count(*) FROM submissions) s, (SELECT count(*) FROM revisions) r, (SELECT count(*) FROM audit_log) a, (SELECT count(*) FROM files) f',
  );

describe('milkpool settle', () => {
  it('reproduces two published pools', async () => {
    const url = await freshDatabase();
    const mideast = (await settle(bookOf(MIDEAST), url)).summary(33, '2017-01').pool;
    expect(mideast).toMatchObject({ producerLb: '1742125528', ppd: '0.58', fundAddition: '790000.00' });
    expect(apart(mideast.totalValue, '10804477.29')).toBeLessThan(1);

    // The rebuilt book has no transfers, so some $905 more of its milk earns the assembly credit.
    const upperMidwest = (await settle(bookOf(UPPER_MIDWEST), url)).summary(30, '2024-10').pool;
    expect(upperMidwest).toMatchObject({
      producerLb: '1619300985',
      ppd: '-0.47',
      uniformPrice: '22.38',
      fundAddition: '1018095.01',
    });
    expect(apart(upperMidwest.locationAdjustment, '1124363.76')).toBeLessThan(1);
    expect(apart(upperMidwest.totalValue, '-6890480.39')).toBeLessThan(1000);
  });

  it('closes once, in any time zone, and takes a change only as a revision', async () => {
    const [url, other] = [await freshDatabase(), await freshDatabase()];
    const book = example('southwest');
    const [first, elsewhere] = await Promise.all([
      settle(book, url, [], { TZ: 'Pacific/Kiritimati' }),
      settle(book, other, undefined, { TZ: 'Pacific/Pago_Pago' }),
    ]);
    expect(first.code).toBe(0);
    expect(first.summary(126, '2025-03')).toMatchObject({
      revision: 1,
      dueDates: { toFund: '2025-04-16', fromFund: '2025-04-17', finalPayment: '2025-04-18' },
    });
    expect(elsewhere.text(126, '2025-03')).toBe(first.text(126, '2025-03'));
    expect(readdirSync(join(first.out, '126/2025-03'))).toContain('handler-H1.pdf');
    expect(readdirSync(join(elsewhere.out, '126/2025-03'))).toEqual(['summary.json']);

    const stored = await rowCounts(url);
    expect((await settle(book, url)).text(126, '2025-03')).toBe(first.text(126, '2025-03'));
    const changed = editedBook(book, {
      'adjustments.csv': 'month,order,report_id,amount,reason\n2025-03,126,D1,100.00,Audit\n',
    });
    expect(await settle(changed, url)).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/closed.*adjustments.*--revise/),
    });
    expect(await rowCounts(url)).toEqual(stored);

    const [before, after] = [first, await settle(changed, url, ['--no-documents', '--revise', 'Audit'])].map((run) =>
      run.summary(126, '2025-03'),
    );
    expect(after).toMatchObject({ revision: 2, pool: before.pool });
    expect(dec(after.reports.D1.netDueFund).minus(before.reports.D1.netDueFund).toFixed(2)).toBe('100.00');
  });

  it('lists every finding with its file and row, and leaves nothing behind', async () => {
    const url = await freshDatabase();
    const faulty = editedBook(example('southwest'), {
      'reports.csv': (text) => text.replace(/(D1,receipt,bulk,S1,,)\d+/, '$1999999'),
      'deliveries-H1.csv': (text) => text.replace(/,126,\d{5},/, ',126,NOBODY,'),
    });
    const { code, stderr, out } = await settle(faulty, url);
    expect(code).toBe(1);
    expect(stderr).toMatch(/reports\.csv, row \d+, column pounds: D1 reports 999,999 lb/);
    expect(stderr).toMatch(/deliveries-H1\.csv, row 2, column producer_id: Producer NOBODY is not in the registry/);
    expect(existsSync(join(out, '126'))).toBe(false);
    expect(await rowCounts(url)).toEqual([{ s: '0', r: '0', a: '0', f: '0' }]);
  });

  it('is a wrong call without --out or with an empty reason', async () => {
    expect((await milkpool(['settle', 'book'])).code).toBe(2);
    expect((await milkpool(['settle', 'book', '--out', 'out', '--revise', ' '])).code).toBe(2);
  });
});
