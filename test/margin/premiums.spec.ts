import { cellText } from '@milkpool/documents';
import { dec, money, sum } from '@milkpool/figures';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Imports } from '../../apps/server/src/intake';
import { MarginInstalments } from '../../apps/server/src/margin/instalments';
import { MarginStatements } from '../../apps/server/src/margin/margin-statements.service';
import { enrollmentsTable, marginPricesTable, premiumPaymentsTable } from '../../apps/server/src/margin/tables';
import { Checks, Revisions } from '../../apps/server/src/revisions';
import { editedBook, example, settleBook } from '../close/books';
import { milkpool } from '../support';
import { startApi, type Client, type TestApi } from '../support/api';

const MONTHS = ['2025-01', '2025-02', '2025-03'];

// 00101 and 00102 owe 10,000 cwt × 0.10 = $1,000, in sevenths of 142.86.
// 00105 owes 50,000 × 0.10 + 520,000 × 1.813 = $947,760, in sevenths of 135,394.29, which no check of its can bear.
const ENROLLMENTS = `producer_id,year,history_lb,coverage_pct,level,tier2_level,lock_in,deduct
00101,2025,2000000,50,8.00,,,monthly
00105,2025,60000000,95,8.00,,,monthly
00103,2025,2000000,50,8.00,,,
00101,2024,2400000,50,9.50,,,monthly
`;
const LATE_ENROLLMENT = '00102,2025,2000000,50,8.00,,,monthly\n';

let api: TestApi;
let staff: Client;
let quarter: string;

const file = (table, row) => api.write((ctx) => api.get(Imports).submitRows(ctx, table, [row]));
const premium = async (producerId, asOf) =>
  (await staff.get(`/api/margin/premiums/2025/${producerId}`).query({ asOf }).expect(200)).body;
const asked = (order, month, ...producerIds) =>
  api.read((ctx) => api.get(MarginInstalments).forMonth(ctx, order, month, producerIds));

const checksOf = (producerId, month) =>
  api.read(async (ctx) => {
    const revision = await api.get(Revisions).get(ctx, 126, month);
    return api.get(Checks).totals(ctx, revision, { producerIds: [producerId], sort: 'gross', descending: true });
  });
const largestChecks = (producerId) => Promise.all(MONTHS.map(async (month) => (await checksOf(producerId, month))[0]));

const statementText = (producerId, month) =>
  api.read(async (ctx) => {
    const revision = await api.get(Revisions).get(ctx, 126, month, 1);
    const blocks = (await api.get(MarginStatements).blocksFor(ctx, revision, [producerId])).get(producerId) ?? [];
    return blocks.flatMap((block) =>
      block.kind === 'table' ? block.rows.map(({ cells }) => cells.map(cellText).join(' | ')) : block.text,
    );
  });

beforeAll(async () => {
  api = await startApi();
  api.setToday('2025-12-01');
  staff = await api.as('staff');
  const january = editedBook(example('southwest-quarter'), { 'enrollments.csv': ENROLLMENTS });
  for (const month of MONTHS.slice(1)) rmSync(join(january, month), { recursive: true });
  await settleBook(api, january, { assumePaid: true });
  quarter = editedBook(example('southwest-quarter'), { 'enrollments.csv': ENROLLMENTS + LATE_ENROLLMENT });
  await settleBook(api, quarter, { assumePaid: true });
});

describe('instalments', () => {
  it('take a seventh a month, and count the year before the system as paid', async () => {
    expect((await largestChecks('00101')).map((check) => check.marginPremium)).toEqual(Array(3).fill('142.86'));
  });

  it('take nothing without authorization', async () => {
    expect((await largestChecks('00103')).map((check) => check.marginPremium)).toEqual(Array(3).fill('0.00'));
  });

  it('catch up what a closed month missed, on the largest check', async () => {
    expect((await checksOf('00102', '2025-02')).map((check) => check.marginPremium)).toEqual(['285.72', '0.00']);
    expect((await checksOf('00102', '2025-03')).map((check) => check.marginPremium)).toEqual(['142.86', '0.00']);
  });

  it('stop a check at zero, and leave the rest to another order or the next month', async () => {
    const checks = await largestChecks('00105');
    expect(checks.map((check) => check.final)).toEqual(Array(3).fill('0.00'));
    const taken = sum(checks.map((check) => check.marginPremium));
    const arrears = (sevenths) => [
      { producerId: '00105', amount: money(dec('135394.29').times(sevenths).minus(taken)) },
    ];
    expect(await asked(32, '2025-03', '00101', '00105')).toMatchObject(arrears(3));
    expect(await asked(126, '2025-04', '00105')).toMatchObject(arrears(4));
  });

  it('are not taken twice when an earlier month is revised', async () => {
    const corrected = editedBook(quarter, { '2025-01/deductions.csv': (text) => text.replace('0.42', '0.43') });
    await settleBook(api, corrected, { assumePaid: true, reason: 'A hauling rate was wrong' });
    expect((await checksOf('00102', '2025-01'))[0].marginPremium).toBe('0.00');
    expect(await premium('00102', '2025-04-30')).toMatchObject({ paid: '428.58' });
    expect(await premium('00101', '2025-04-30')).toMatchObject({ paid: '428.58', balance: '571.42' });
  });
});

describe('the remittance list', () => {
  const address = '/api/orders/126/months/2025-02/premium-remittance';

  it("gives a handler its own producers' premiums, and no one else's", async () => {
    const handler = await api.as('handler', { handlerId: 'C1' });
    const { body } = await handler.get(address).expect(200);
    expect(body).toMatchObject({ total: '285.72', lines: [{ producerId: '00102', before: null }] });
    await handler.get(address).query({ handlerId: 'H1' }).expect(404);
  });

  it('is a file too', async () => {
    const { text } = await staff.get(`${address}/file`).query({ handlerId: 'C1', format: 'csv' }).expect(200);
    expect(text).toMatch(/C1,.*00102.*,Basalt Point Dairy,285\.72/);
  });

  it('is on the command line', async () => {
    const args = 'margin remittance --order 126 --month 2025-02 --handler C1'.split(' ');
    expect((await milkpool(args, api.env)).stdout).toContain('To remit to CCC: $285.72');
  });
});

describe('a premium that is paid straight to FSA', () => {
  it('is overdue with interest after September 1, until a payment is recorded', async () => {
    // 73 days at 5%
    expect(await premium('00103', '2025-11-13')).toMatchObject({ overdue: '1010.00', lapsed: true });
    await file(premiumPaymentsTable, { producerId: '00103', year: 2025, date: '2025-11-13', amount: '1010' });
    expect(await premium('00103', '2025-12-01')).toMatchObject({ balance: '0.00', lapsed: false });
  });

  it('needs an enrollment', async () => {
    const payment = file(premiumPaymentsTable, { producerId: '00103', year: 2023, date: '2023-08-01', amount: '5' });
    await expect(payment).rejects.toMatchObject({ findings: [{ code: 'not-enrolled' }] });
  });
});

describe("a producer's statement", () => {
  const FEBRUARY = [
    'DMC 2025: 50% at $8.00 | 1,000.00 | 142.86 | 285.72 | 0.00 | 714.28 | 0.00',
    'For information: at a margin of $13.85 for January 2025, the program pays nothing.',
  ];

  it('shows the instalment, the balance and the program payment', async () => {
    expect(await statementText('00101', '2025-02')).toEqual(FEBRUARY);
    expect(await statementText('00104', '2025-02')).toEqual([]);
  });

  it('stays as it was when prices and enrollments change', async () => {
    await file(marginPricesTable, {
      month: '2025-01',
      corn: '4.29',
      alfalfa: '242',
      soybeanMeal: '316.97',
      allMilk: '17.05',
    });
    const election = { producerId: '00101', year: 2025, historyLb: '2000000', coveragePct: '50', level: '8' };
    await file(enrollmentsTable, { ...election, waivedOn: '2025-05-01', waiverReason: 'Retired' });

    expect(await statementText('00101', '2025-02')).toEqual(FEBRUARY);
    const { waived, payments } = await premium('00101', '2025-12-01');
    expect([waived, payments[0].margin, payments[0].payment]).toEqual(['571.42', '6.80', '1000.00']);
  });
});

describe('an enrollment', () => {
  const election = { producerId: '00104', year: 2025, historyLb: '20000000', coveragePct: '95', level: '7' };

  it.each([
    ['tier2_level', { level: '9.50' }],
    ['coverage_pct', { coveragePct: '93' }],
    ['waiver_reason', { waivedOn: '2025-04-01' }],
  ])('is refused at %s', async (column, change) => {
    await expect(file(enrollmentsTable, { ...election, ...change })).rejects.toMatchObject({ findings: [{ column }] });
  });

  it('draws a warning for a producer who is not in the registry', async () => {
    const { notices } = await file(enrollmentsTable, { ...election, producerId: 'NOBODY' });
    expect(notices).toMatchObject([{ code: 'unknown-producer' }]);
  });
});
