import { dec, sumBy } from '@milkpool/figures';
import { Payments } from '../../apps/server/src/accounts/payments.service';
import { Closing } from '../../apps/server/src/close/closing';
import { Drafts } from '../../apps/server/src/close/drafts';
import { MonthStatuses } from '../../apps/server/src/close/month-status';
import { exclusionsTable } from '../../apps/server/src/close/tables';
import { administrator } from '../../apps/server/src/core';
import { Credits } from '../../apps/server/src/credits/credits';
import { Book, Deliveries, Files, filesAt, Imports, OrderSettings, TableCatalog } from '../../apps/server/src/intake';
import { Revisions } from '../../apps/server/src/revisions';
import { importInto } from '../intake/books';
import { sql, startApp, TESTER, type TestApp } from '../support';
import { editedBook, example, settleBook } from './books';

const QUARTER = example('southwest-quarter');
const at = (month: string) => ({ order: 126 as const, month });
const [JANUARY, FEBRUARY, MARCH] = ['2025-01', '2025-02', '2025-03'].map(at);

async function imported(book: string) {
  const t = await startApp();
  const found = await filesAt(book, t.get(TableCatalog));
  await t.write(async (ctx) => t.get(Imports).import(ctx, await t.get(Files).store(ctx, found), { origin: 'command' }));
  return t;
}

const close = (t: TestApp, asked, actor?) => t.write((ctx) => t.get(Closing).close(ctx, asked), actor);
const draft = (t: TestApp, period) => t.read((ctx) => t.get(Drafts).draft(ctx, period));
const result = (t: TestApp, { month }, revision?: number) =>
  t.read(async (ctx) => t.get(Revisions).result(ctx, await t.get(Revisions).get(ctx, 126, month, revision)));
const codes = (findings) => findings.map(({ code }) => code);

describe('months one after another', () => {
  let t: TestApp;
  beforeAll(async () => void (t = await imported(QUARTER)));

  it('drafts any number of times and stores nothing', async () => {
    const [one, two] = [await draft(t, JANUARY), await draft(t, JANUARY)];
    expect(two.figures.digest).toBe(one.figures.digest);
    expect(await sql(t.url, 'SELECT FROM revisions UNION ALL SELECT FROM ledger_entries')).toEqual([]);
  });

  it('answers a what-if beside the base', async () => {
    const ask = (question) => t.read((ctx) => t.get(Drafts).whatIf(ctx, { ...JANUARY, ...question }));
    // Ten cents on a pound of cheese is 0.1383 + 0.1572 × 1.17 on protein, § 1000.50(n).
    const { base, changed } = await ask({ monthly: { cheese: '1.9954' } });
    const { changed: lower } = await ask({ monthly: { cheese: '1.8954' } });
    const proteinPrice = (pool) => dec(pool.lines.find(({ key }) => key === 'less.protein').rate);
    expect(proteinPrice(changed).minus(proteinPrice(lower)).minus('0.322224').abs().lte('0.0001')).toBe(true);
    expect(base).toEqual((await draft(t, JANUARY)).figures.pool);
    expect((await ask({ withoutHandlerIds: ['H2'] })).changed.producerMilk.pounds).not.toBe(base.producerMilk.pounds);
    await expect(ask({ withoutHandlerIds: ['H9'] })).rejects.toThrow('H9 has no part');
  });

  it('closes only the draft that was looked at, and once when two close at once', async () => {
    await expect(close(t, { ...JANUARY, draft: 'stale' })).rejects.toThrow('changed since that draft');
    const other = await startApp({ env: t.env });
    const asked = { ...JANUARY, draft: (await draft(t, JANUARY)).figures.digest };
    const outcomes = await Promise.all([close(t, asked), close(other, asked)]);
    expect(outcomes.map(([{ status }]) => status).sort()).toEqual(['closed', 'unchanged']);
  });

  it('does not skip a month', async () => {
    expect(codes((await draft(t, MARCH)).findings)).toContain('out-of-order');
  });

  it('holds the next close for a handler that has not paid, until staff confirm that it is left out', async () => {
    const { unpaid, findings } = await t.get(MonthStatuses).of(TESTER, FEBRUARY);
    expect(codes(findings)).toContain('handler-unpaid');
    await expect(close(t, FEBRUARY)).rejects.toThrow('blocked');

    const rows = unpaid.map(({ handlerId }) => ({ ...FEBRUARY, handlerId, reason: 'Not paid' }));
    await t.write((ctx) => t.get(Imports).submitRows(ctx, exclusionsTable, rows));
    const { pool, reports } = (await draft(t, FEBRUARY)).figures;
    expect(new Set(reports.filter(({ inPool }) => !inPool).map(({ handlerId }) => handlerId))).toEqual(
      new Set(rows.map(({ handlerId }) => handlerId)),
    );
    expect(pool.producerMilk.pounds).toBe(
      sumBy(
        reports.filter(({ inPool }) => inPool),
        (report) => report.producerMilk.pounds,
      ).toFixed(),
    );
  });

  it('only warns of a handler whose payment is recorded, but dated after the announcement', async () => {
    const payment = {
      order: 126 as const,
      handlerId: 'H1',
      date: '2025-03-20',
      amount: '900000.00',
      reference: 'LATE',
      fund: null,
    };
    const findings = await t.write(async (ctx) => {
      await ctx.db.query('SAVEPOINT unpaid');
      await t.get(Payments).record(ctx, payment);
      const row = (await t.get(Book).rows(ctx, exclusionsTable)).find(({ handlerId }) => handlerId === 'H1');
      await t.get(Imports).withdraw(ctx, exclusionsTable, row.source, 'Paid');
      const drafted = await t.get(Drafts).draft(ctx, FEBRUARY);
      await ctx.db.query('ROLLBACK TO unpaid');
      return drafted.findings;
    });
    expect(findings.filter(({ handlerId, code }) => handlerId === 'H1' && code.startsWith('handler-'))).toMatchObject([
      { code: 'handler-paid-late', severity: 'warn' },
    ]);
  });

  it('shows a handler only its own part of where a month stands', async () => {
    const handler = { name: 'clerk', role: 'handler' as const, orders: null, handlerId: 'H2' };
    const status = await t.get(MonthStatuses).of(handler, FEBRUARY);
    expect(status.reports.map(({ reportId }) => reportId)).toEqual(['D2']);
    expect(JSON.stringify(status)).not.toMatch(/H1|H3|C1/);
    await expect(t.read((ctx) => t.get(Drafts).draft(ctx, FEBRUARY), handler)).rejects.toThrow('not found');
  });

  it("needs a second person once the order's settings say so", async () => {
    const setting = { ...FEBRUARY, name: 'second_approval', value: 'yes' };
    await t.write((ctx) => t.get(Imports).submitRows(ctx, t.get(OrderSettings).table, [setting]));
    await expect(close(t, FEBRUARY)).rejects.toThrow('Ask for approval');
    await t.write((ctx) => t.get(Closing).request(ctx, FEBRUARY));
    await expect(close(t, FEBRUARY)).rejects.toThrow('someone else must make it');
    await close(t, FEBRUARY, administrator('second'));
    expect(await t.read((ctx) => t.get(Revisions).get(ctx, 126, '2025-02'))).toMatchObject({
      requestedBy: 'tester',
      closedBy: 'second',
    });
  });
});

it("keeps a request's exception to the two-year limit for whoever approves", async () => {
  const t = await startApp({ env: { MILKPOOL_TODAY: '2025-04-11' } });
  await settleBook(t, example('southwest'), { assumePaid: true });
  await importInto(t, { 'adjustments.csv': 'month,order,report_id,amount,reason\n2025-03,126,D1,-250.00,Audit' });
  t.setToday('2027-06-01');
  const asked = { ...MARCH, reason: 'Petition granted' };
  await expect(close(t, asked)).rejects.toThrow('two-year limit');
  await t.write((ctx) => t.get(Closing).request(ctx, { ...asked, limitException: { petitionOn: '2026-01-05' } }));
  await expect(close(t, { ...asked, limitException: {} }, administrator('second'))).rejects.toThrow('two-year limit');
  expect(await close(t, asked, administrator('second'))).toMatchObject([{ status: 'revised', revision: 2 }]);
});

it('shows in a draft the credits that the close then pays', async () => {
  const t = await imported(example('florida'));
  const [period] = await t.read((ctx) => t.get(Deliveries).periods(ctx));
  const { credits } = (await draft(t, period)).figures;
  expect(credits.funds[0].claims).not.toEqual([]);
  await close(t, period);
  expect(await t.read((ctx) => t.get(Credits).month(ctx, 6, period.month))).toEqual(credits);
});

describe('a book of several months', () => {
  let t: TestApp;
  beforeAll(async () => void (t = await startApp()));

  it('keeps the months that closed before one that could not', async () => {
    const { months, refused } = await settleBook(t, QUARTER);
    expect(months.map(({ month }) => month)).toEqual(['2025-01']);
    expect(codes(refused[0].findings)).toContain('handler-unpaid');
    const resumed = await settleBook(t, QUARTER, { assumePaid: true });
    expect(resumed.months.map(({ status }) => status)).toEqual(['unchanged', 'closed', 'closed']);
  });

  it('feeds each pool half of what the months before left in the fund', async () => {
    const [january, february] = [await result(t, JANUARY), await result(t, FEBRUARY)];
    const left = sumBy(january.reports, ({ netDueFund }) => netDueFund).plus('2700.40');
    expect(february.pool.fundBalance).toBe(left.toFixed(2));
    expect(dec(february.pool.fundAddition).times(2).minus(left).toFixed(2)).toMatch(/^0\.0[01]$/);
  });

  it('finds no change in rows that were only reordered, or in a new address', async () => {
    const backwards = (text: string) => {
      const [header, ...rows] = text.trimEnd().split('\n');
      return [header, ...rows.reverse()].join('\n');
    };
    const edits = {
      '2025-01/reports.csv': backwards,
      '2025-01/deliveries-H1.csv': backwards,
      'producers.csv': (text) => text.replace('Made-up Road', 'Other Road'),
    };
    const { months } = await settleBook(t, editedBook(QUARTER, edits));
    expect(months.map(({ status }) => status)).toEqual(['unchanged', 'unchanged', 'unchanged']);
  });

  it("follows a corrected closing inventory into the next month's opening one", async () => {
    const audited = editedBook(QUARTER, {
      '2025-01/reports.csv': (text) =>
        text.replace(/(D1,closing_inventory,bulk,,,)(\d+)/, (_, line, pounds) => line + (Number(pounds) + 5000)),
    });
    const { months } = await settleBook(t, audited, { reason: 'Inventory recounted' });
    expect(months.map(({ status, revision }) => `${status} ${revision}`)).toEqual([
      'revised 2',
      'revised 2',
      'unchanged 1',
    ]);

    const [was, is] = [await result(t, FEBRUARY, 1), await result(t, FEBRUARY, 2)];
    const step7 = ({ reports }) =>
      sumBy(
        Object.values(
          reports.find(({ reportId }) => reportId === 'D1').allocation.find(({ step }) => step === '7').classes,
        ),
        ({ skimLb }) => skimLb,
      );
    expect(step7(is).minus(step7(was)).toFixed()).toBe('5000');
    expect(is.pool).toEqual(was.pool);
    expect((await settleBook(t, audited)).months.map(({ status }) => status)).toEqual([
      'unchanged',
      'unchanged',
      'unchanged',
    ]);
  });

  it('will not let Postgres change a closed revision', async () => {
    for (const table of ['revisions', 'revision_inputs', 'revision_reports', 'producer_checks']) {
      await expect(sql(t.url, `DELETE FROM ${table}`)).rejects.toThrow(/refused/);
    }
  });

  it('refuses a month with no prices by name, beside its other findings', async () => {
    const later = editedBook(
      example('southwest'),
      Object.fromEntries(
        ['reports', 'deductions', 'deliveries-C1', 'deliveries-H1', 'deliveries-H3'].map((name) => [
          `${name}.csv`,
          (text) => text.replaceAll('2025-03', '2026-10'),
        ]),
      ),
    );
    const refusal = await settleBook(t, later).catch((error) => error);
    expect(codes(refusal.findings)).toEqual(expect.arrayContaining(['missing-price', 'missing-differential']));
    expect(refusal.findings[0].message).toMatch(/2026.*[Ii]mport/s);
  });
});
