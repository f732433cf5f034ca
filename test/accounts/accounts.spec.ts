import { AccountStatements } from '../../apps/server/src/accounts/account-statements.service';
import { Funds } from '../../apps/server/src/accounts/funds.service';
import { LateCharges } from '../../apps/server/src/accounts/late-charges.service';
import { LedgerChecks } from '../../apps/server/src/accounts/ledger-checks.service';
import { OtherDebts } from '../../apps/server/src/accounts/other-debts.service';
import { Payments } from '../../apps/server/src/accounts/payments.service';
import { Payouts } from '../../apps/server/src/accounts/payouts.service';
import { Postings } from '../../apps/server/src/accounts/postings.service';
import { milkpool, sql, tamper } from '../support';
import { startApi, type Client, type TestApi } from '../support/api';
import { expectSound, inBrowser, signIn } from '../support/browser';
import { importCsv, officeOf } from './office';

// Each group keeps the books of an order of its own.

let api: TestApi;
let staff: Client;

beforeAll(async () => {
  api = await startApi();
  staff = await api.as('staff');
  const handlers = ['A', 'B', 'C', 'D', 'E'].map((id) => `${id},Dairy ${id},proprietary`);
  await importCsv(api, 'handlers.csv', 'handler_id,name,kind', ...handlers);
});

beforeEach(() => api.setToday('2025-07-01'));

const get = async (path) => (await staff.get(`/api/orders/${path}`).expect(200)).body;
const postCharges = async (order) => (await api.write((ctx) => api.get(LateCharges).post(ctx, { order })))[0];
const inLedger = async (order, account) =>
  (await get(`${order}/trial-balance`)).accounts.find((line) => line.account === account);

describe('payments and late charges', () => {
  let office;
  const importPayments = (...rows) =>
    importCsv(api, 'payments.csv', 'date,order,handler_id,amount,reference,fund', ...rows);

  beforeAll(async () => {
    api.setToday('2025-04-13');
    office = officeOf(api, 126);
    const bills = ['A', 'B', 'C', 'D'].map((handlerId) => [handlerId, '1000.00']);
    await office.bill('2025-03', [...bills, ['A', '50.50', 'administrative']]);
  });

  it('gives any date’s balance from the command, without the job and without writing', async () => {
    const count = () =>
      sql(api.url, 'SELECT (SELECT count(*) FROM ledger_entries) + (SELECT count(*) FROM audit_log) AS n');
    const before = await count();
    const { stdout } = await milkpool('account --order 126 --handler A --as-of 2025-05-17 --json'.split(' '), api.env);
    expect(JSON.parse(stdout)).toMatchObject({ balance: '1071.62', lateCharges: '21.12' });
    expect(await count()).toEqual(before);
  });

  it('posts charges once, however often the job runs', async () => {
    expect(await postCharges(126)).toMatchObject({ entries: 15, amount: '122.74' });
    expect(await postCharges(126)).toMatchObject({ entries: 0 });
    expect(await inLedger(126, 'fund:administrative')).toMatchObject({ credit: '173.24' });
  });

  it('reverses the charges of a payment entered late but dated on time, and shows the account as it was', async () => {
    api.setToday('2025-07-02');
    await office.pay('B', '2025-04-16', '1000.00');
    expect(await inLedger(126, 'handler:B')).toMatchObject({ debit: '0.00', credit: '0.00' });
    expect(await office.account('B', '2025-07-01')).toMatchObject({ balance: '0.00', lateCharges: '0.00' });
    expect(await office.account('B', '2025-07-01', '2025-07-01')).toMatchObject({ balance: '1030.30' });
  });

  it('charges again after a reversal, which can be made only once', async () => {
    const { id } = await office.pay('C', '2025-04-16', '1000.00');
    await staff.post(`/api/payments/${id}/reversal`).send({ reason: 'Check returned' }).expect(201);
    await staff.post(`/api/payments/${id}/reversal`).send({ reason: 'Again' }).expect(422);
    expect(await inLedger(126, 'handler:C')).toMatchObject({ debit: '1030.30' });
    expect((await get('126/payments?handlerId=C')).items[0].reversal).toContain('Check returned');
  });

  it('records a reference once, and refuses it with another amount', async () => {
    await importPayments(
      '2025-04-16,126,D,400.00,W1,',
      '2025-04-16,126,D,400.00,W1,',
      '2025-04-16,126,A,50.50,W1,Admin',
    );
    await importPayments('2025-04-18,126,D,400.00,W1,');
    expect(await office.pay('D', '2025-04-16', '400', 'W1')).toMatchObject({ recorded: false });
    await expect(importPayments('2025-04-16,126,D,1.00,W2,', '2025-04-16,126,D,401.00,W1,')).rejects.toMatchObject({
      findings: [{ code: 'payment-conflict', row: 3 }],
    });
    expect((await office.account('D', '2025-04-30')).balance).toBe('606.00');
    expect((await office.account('A', '2025-04-16')).unpaid).toMatchObject([{ fund: 'producer_settlement' }]);
  });

  it('refuses an unknown handler, a zero and a date far ahead', async () => {
    await expect(importPayments('2025-04-16,126,Z,1.00,W3,')).rejects.toMatchObject({
      findings: [{ code: 'unknown-handler' }],
    });
    await expect(office.account('Z', '2025-07-01')).rejects.toThrow('Handler Z was not found');
    await expect(office.pay('A', '2025-07-01', '0.00')).rejects.toThrow('cannot be zero');
    await expect(office.pay('A', '2052-07-01', '1.00')).rejects.toThrow('Check the date');
  });

  it('ages what is overdue', async () => {
    expect(await get('126/aging')).toContainEqual(
      expect.objectContaining({ handlerName: 'Dairy C', days61To90: '1030.30', lateCharges: '30.30' }),
    );
  });

  it('shows a handler its own account and payments only', async () => {
    const handler = await api.as('handler', { handlerId: 'D' });
    await handler.get('/api/orders/126/accounts/D').expect(200);
    await handler.get('/api/orders/126/accounts/A').expect(404);
    expect((await handler.get('/api/orders/126/payments')).body.items).toMatchObject([{ handlerId: 'D' }]);
  });

  it('is kept by Postgres from any change, and a forced one is found', async () => {
    const check = async () =>
      (await api.read((ctx) => api.get(LedgerChecks).check(ctx, office.revisions, [126]))).findings;
    const raise = "UPDATE ledger_entries SET amount = 1100.00 WHERE kind = 'obligation' AND handler_id = 'C'";
    await expect(sql(api.url, raise)).rejects.toThrow();
    await expect(sql(api.url, 'DELETE FROM ledger_entries')).rejects.toThrow();
    expect(await check()).toEqual([]);

    await tamper(api.url, raise);
    const [first, ...rest] = await check();
    expect(first.message).toContain('bills handler C $100.00 more');
    expect(rest.map(({ code }) => code)).toEqual(Array(3).fill('ledger-late-charge'));
  });
});

describe('a large default, and a 90% recovery', () => {
  let office;
  const payOut = async (date) =>
    (await staff.post('/api/orders/32/payouts').send({ date }).expect(201)).body.payouts.map(
      ({ handlerId, payment, reduction }) => [handlerId, payment, reduction],
    );

  beforeAll(async () => {
    office = officeOf(api, 32);
    await api.write((ctx) => api.get(Postings).open(ctx, 32, 'producer_settlement', '2020-04', '100000.00'));
    await office.bill('2020-04', [
      ['A', '5000000.00'],
      ['B', '2900000.00'],
      ['C', '-6000000.00'],
      ['D', '-2010000.00'],
      ['D', '10000.00', 'administrative'],
    ]);
    await office.pay('B', '2020-05-14', '2900000.00');
  });

  it('offsets, then reduces every payout alike, and leaves unclaimed money alone', async () => {
    const held = {
      handlerId: 'B',
      producerId: 'P9',
      month: '2020-04',
      date: '2020-05-14',
      amount: '700.00',
      reference: 'U1',
    };
    await staff.post('/api/orders/32/unclaimed').send(held).expect(201);
    await staff.post('/api/orders/32/payouts').send({ date: '2020-05-15', expected: '1.00' }).expect(422);
    // $3,000,000 less the $10,000 that the offset moves to the administrative fund, over $8,000,000.
    expect(await payOut('2020-05-15')).toEqual([
      ['C', '2242500.00', '3757500.00'],
      ['D', '747500.00', '1252500.00'],
    ]);
    expect((await payOut('2020-05-15')).map(([, payment]) => payment)).toEqual(['0.00', '0.00']);
    expect((await office.account('D', '2020-05-18')).reductions).toMatchObject([
      { month: '2020-04', amount: '1252500.00' },
    ]);
    const sent = await api.read((ctx) => api.get(Payouts).sent(ctx, 32, '2020-05-15'));
    expect(sent.map(({ amount }) => amount)).toEqual(['2242500.00', '747500.00']);
  });

  it('names the defaulter to the next close, and still counts its debt in the pool’s balance', async () => {
    expect(await office.unpaidBefore('2020-05')).toEqual([
      { handlerId: 'A', amount: '5050000.00', months: ['2020-04'] },
    ]);
    const balance = (month) =>
      api.read((ctx) => api.get(Funds).balanceBefore(ctx, 32, 'producer_settlement', month, '5.00'));
    expect([await balance('2020-04'), await balance('2020-05')]).toEqual(['100000.00', '-10000.00']);
  });

  it('pays the recovery, less its late charges, to the same handlers', async () => {
    await office.pay('A', '2020-06-01', '4500000.00');
    expect(await payOut('2020-06-02')).toEqual([
      ['C', '3337500.00', '420000.00'],
      ['D', '1112500.00', '140000.00'],
    ]);
    await staff.post('/api/orders/32/payouts').send({ date: '2020-06-01' }).expect(422);
    expect(await get('32/funds?asOf=2020-06-02')).toMatchObject({
      funds: [
        { cash: '0.00', receivable: '550000.00', payable: '560000.00', balance: '-10000.00' },
        { cash: '60000.00', balance: '60000.00' },
        { balance: '0.00' },
      ],
      unpostedLateCharges: '50000.00',
      unclaimed: '700.00',
      bank: '60700.00',
    });
  });

  it('releases unclaimed money once', async () => {
    const [{ id }] = await get('32/unclaimed');
    const release = (date) => staff.post(`/api/unclaimed/${id}/release`).send({ date, reason: 'Estate paid' });
    await release('2020-05-01').expect(422);
    await release('2020-09-01').expect(201);
    await release('2020-09-02').expect(422);
    expect(await get('32/funds?asOf=2020-09-02')).toMatchObject({ unclaimed: '0.00', bank: '60000.00' });
  });

  inBrowser('the account page', () => {
    it('records a payment', async () => {
      api.setToday('2020-06-03');
      const page = await signIn(api, '/accounts/A?order=32', 'staff');
      await page.getByRole('button', { name: 'Record a payment' }).click();
      await page.getByLabel('Amount').fill('550,000.00');
      await page.getByLabel('Reference').fill('WIRE-2');
      await page.getByRole('button', { name: 'Record', exact: true }).click();
      await page.getByText('Nothing is unpaid.').waitFor();
      await expectSound(page);
      expect(await office.unpaidBefore('2020-05')).toEqual([]);
    });
  });
});

describe('revisions', () => {
  let office;
  const original = [
    ['A', '1000.00'],
    ['B', '-800.00'],
  ];
  const statement = (month, revision = 1) =>
    api.read((ctx) => api.get(AccountStatements).forRevision(ctx, { order: 33, month, revision, handlerId: 'A' }));
  const assumePaid = (month) => api.write((ctx) => api.get(Payments).assumePaid(ctx, 33, month));

  beforeAll(async () => {
    api.setToday('2025-04-13');
    office = officeOf(api, 33);
    await office.bill('2025-03', original);
    api.setToday('2025-05-13');
    await office.bill('2025-04', original);
  });

  it('leave a statement as it was, and put what is learned later on the next', async () => {
    const april = await statement('2025-04');
    expect(april).toMatchObject({ previousBalance: '1000.00', balance: '2010.00' });
    await office.pay('A', '2025-04-15', '1000.00');
    const interest = { order: 33, handlerId: 'A', reference: 'debt:1', regime: 'usda-debt', date: '2025-06-01' };
    const accrued = { ...interest, kind: 'interest', description: 'Interest', amount: '2.00', days: 30, ratePct: '5' };
    await api.write((ctx) => api.get(OtherDebts).post(ctx, [accrued]));
    await office.bill('2025-05', original);

    expect(await statement('2025-04')).toEqual(april);
    const may = await statement('2025-05');
    expect(may).toMatchObject({ previousBalance: '2010.00', balance: '2012.00' });
    expect(may.entries.map(({ kind, amount, days }) => [kind, amount, days])).toEqual([
      ['payment', '-1000.00', null],
      ['late_charge', '-10.00', null],
      ['late_charge', '10.00', null],
      ['interest', '2.00', 30],
      ['obligation', '1000.00', null],
    ]);
  });

  it('post only differences, due on the next payment date, and a late report as if on time', async () => {
    api.setToday('2025-07-15');
    await office.bill('2025-03', [['A', '1250.00'], original[1], ['C', '300.00']], { lateReportIds: ['C'] });
    expect((await statement('2025-03', 2)).entries.at(-1)).toMatchObject({ amount: '250.00', due: '2025-08-15' });
    expect(await office.account('C', '2025-04-16')).toMatchObject({ balance: '303.00', lateCharges: '3.00' });
    expect((await office.account('B', '2025-07-15')).lines).toHaveLength(3);
  });

  it('are assumed paid once, with no payment doubled, and give way to a real payment', async () => {
    const assumeAll = async () => {
      for (const month of ['2025-03', '2025-04', '2025-05']) await assumePaid(month);
      return (await get('33/journal?asOf=2030-01-01')).total;
    };
    expect(await assumeAll()).toBe(await assumeAll());
    await office.pay('A', '2025-05-14', '1000.00');
    await assumeAll();
    expect(await office.account('A', '2030-01-01')).toMatchObject({
      balance: '2.00',
      otherDebts: '2.00',
      lateCharges: '0.00',
    });
    for (const handlerId of ['B', 'C']) {
      expect(await office.account(handlerId, '2030-01-01')).toMatchObject({ balance: '0.00', lateCharges: '0.00' });
    }
  });

  const notice = { noticeOn: '2027-05-31' };
  const petition = { petitionOn: '2026-01-05' };

  it.each([
    ['a refund', '900.00', '-800.00', '2027-05-31', '(d)(2)', petition],
    ['a claim', '900.00', '-801.00', '2027-04-30', '(d)(1)', petition],
    ['a higher bill', '901.00', '-801.00', '2027-05-31', '(a)', notice],
  ])('refuse %s after two years, but for an exception', async (_, owed, due, lastDay, paragraph, limitException) => {
    const bills = [
      ['A', owed],
      ['B', due],
    ];
    api.setToday('2027-06-01');
    await expect(office.bill('2025-04', bills)).rejects.toMatchObject({
      findings: [{ message: expect.stringContaining(`ended on ${lastDay} (§ 1000.28${paragraph})`) }],
    });
    await office.bill('2025-04', bills, { limitException });
  });

  it('count the two years of a month loaded as history from its loading', async () => {
    const history = officeOf(api, 124);
    const revised = [
      ['A', '1200.00'],
      ['B', '-900.00'],
    ];
    await history.bill('2016-07', original);
    api.setToday('2027-07-31');
    await history.bill('2016-07', revised);
    api.setToday('2027-08-01');
    await expect(history.bill('2016-07', [['A', '1300.00'], revised[1]])).rejects.toThrow('two-year limit');
  });
});
