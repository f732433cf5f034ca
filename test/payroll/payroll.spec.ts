import nacha from '@midlandsbank/node-nacha';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Payments } from '../../apps/server/src/accounts/payments.service';
import { Payouts } from '../../apps/server/src/accounts/payouts.service';
import { csvRecords, pdfPages } from '../../libs/documents/test/read-back';
import { editedBook, example, settleBook } from '../close/books';
import { milkpool, needs, sql, tempFolder } from '../support';
import { startApi, type Client, type TestApi } from '../support/api';
import { amountsOf, cents, dollars, file, itemOf, linesOf } from './office';

// One handler's spring, in the order in which it happens. Announced prices used below: the lowest class price was
// 19.90 in February 2025 (Class IV), and Class III and IV butterfat was 2.8186.

const QUARTER = example('southwest-quarter');
const month = (name: string) => `/api/orders/126/months/${name}`;
const MARCH = month('2025-03');
// Routing numbers of Federal Reserve banks; the accounts are made up.
const [BOSTON, DALLAS] = ['011000015', '111000038'];
const NUMBERS = ['000777123456', '88812349876', '5550001112223'];

let api: TestApi;
let staff: Client;
let h1: Client;
let h3: Client;

const got = async (client: Client, path: string) => (await client.get(path).expect(200)).body;
const bytes = async (path: string): Promise<Buffer> => (await staff.get(path).responseType('blob').expect(200)).body;
const statementLines = async (path: string) =>
  csvRecords(await bytes(`${path}/documents/producers?subject=D1&format=csv`));
const minimumOf = async (path: string, reportId: string, producerId: string, query = '') =>
  (await got(staff, `${path}/summary${query}`)).reports[reportId].producers[producerId];
const batchesOf = (text: string) => nacha.from({ format: 'ach', source: text }).data.batches;
const bankFile = async (client: Client, path: string, body = {}) =>
  (await client.post(path).send(body).responseType('blob').expect(201)).body.toString();

beforeAll(async () => {
  api = await startApi({ env: { MILKPOOL_TODAY: '2025-03-13' } });
  await settleBook(api, editedBook(QUARTER, withoutMarch()), { assumePaid: true });
  staff = await api.as('staff');
  h1 = await api.as('handler', { handlerId: 'H1' });
  h3 = await api.as('handler', { handlerId: 'H3' });
});

function withoutMarch() {
  const names = ['reports', 'deductions', 'deliveries-C1', 'deliveries-H1', 'deliveries-H3'];
  return Object.fromEntries(names.map((name) => [`2025-03/${name}.csv`, null]));
}

describe('the partial payroll, in mid-month', () => {
  const PARTIAL = `${MARCH}/payrolls/H1/partial`;

  beforeAll(async () => {
    const early = (name: string) =>
      linesOf(QUARTER, `2025-03/${name}`).filter((row, index) => index === 0 || row < '2025-03-16');
    await file(api, {
      'deliveries-H1.csv': early('deliveries-H1.csv'),
      'deliveries-C1.csv': early('deliveries-C1.csv'),
      'standing_deductions.csv': [
        'order,handler_id,producer_id,description,amount,authorization,authorized_on,from_month,on_partial',
        '126,H1,00101,Feed loan,500.00,A-17,2025-03-02,2025-03,yes',
        '126,H1,00106,Insurance,80.00,A-18,2025-05-01,2025-03,',
      ],
      'handler_premiums.csv': [
        'order,handler_id,producer_id,description,rate,per,from_month',
        '126,H1,00101,Quality premium,0.25,cwt,2025-03',
      ],
      'cooperative_estimates.csv': [
        'month,order,report_id,plant_id,class,pounds,butterfat_lb',
        '2025-03,126,D1,S1,4,1000,1000',
      ],
    });
  });

  it('is not run before the 15th', async () => {
    expect((await h1.post(PARTIAL).send({}).expect(422)).body.message).toContain('March 15, 2025');
  });

  it('needs only the first 15 days of deliveries', async () => {
    api.setToday('2025-03-24');
    const { body: payroll } = await h1.post(PARTIAL).send({}).expect(201);
    // 48,448 + 49,447 + 50,446 lb at 19.90, less the loan.
    expect(itemOf(payroll, '00101')).toMatchObject({ pounds: '148341', due: '2025-03-26', net: '29019.86' });
    expect(itemOf(payroll, 'S1')).toMatchObject({ due: '2025-03-25', net: '2818.60' });
    expect(payroll.run).toMatchObject({ run: 1, madeOn: '2025-03-24' });
  });

  it('is replaced only with a reason', async () => {
    expect((await h1.post(PARTIAL).send({}).expect(422)).body.message).toContain('Give a reason');
    await h1.post(PARTIAL).send({ reason: 'Checked again', expected: '1.00' }).expect(422);
  });

  it('is closed to other handlers', async () => {
    await h3.get(PARTIAL).expect(404);
    await h3.post(PARTIAL).send({ reason: 'Mine' }).expect(404);
    await h3.get(`${MARCH}/documents/partial-payroll?subject=H1`).expect(404);
  });

  it('refuses terms for a producer who is not registered', async () => {
    const rows = ['order,handler_id,producer_id,description,rate', '126,H1,99999,Volume,0.10'];
    await expect(file(api, { 'handler_premiums.csv': rows })).rejects.toMatchObject({
      findings: [{ row: 2, message: expect.stringContaining('Producer 99999 is not in the registry') }],
    });
  });

  it('gives one producer’s statement before any close, to its handler alone', async () => {
    const path = `${MARCH}/producer-statements/00101?payment=partial&format=csv`;
    expect((await h1.get(path).expect(200)).text).toMatch(/Net payment.*29019\.86/);
    await h3.get(path).expect(404);
  });

  needs('pdftotext')('its statements', () => {
    it('show the days, the deduction and the net', async () => {
      const pages = pdfPages(await bytes(`${MARCH}/documents/partial-payroll?subject=H1`));
      const page = pages.find((text) => text.includes('producer 00101'));
      for (const shown of ['49,447', 'Feed loan', '29,019.86']) expect(page).toContain(shown);
    });
  });
});

describe('the final payroll', () => {
  const FINAL = `${MARCH}/payrolls/H1/final`;

  beforeAll(async () => {
    // February is audited: 00101 was charged hauling that it never owed.
    const audited = editedBook(QUARTER, {
      '2025-02/deductions.csv': (text) => text.replace(/.*00101,Hauling.*\n/, ''),
    });
    api.setToday('2025-04-13');
    await file(api, {
      'payroll_reports.csv': [
        'month,order,report_id,payment,producer_id,paid_on,amount',
        '2025-03,126,S3,partial,00110,2025-03-26,11000.00',
      ],
    });
    await settleBook(api, audited, { reason: 'Hauling was not owed' });
  });

  it('builds on the order minimum', async () => {
    const february = month('2025-02');
    const [first, revised] = [
      await minimumOf(february, 'D1', '00101', '?revision=1'),
      await minimumOf(february, 'D1', '00101'),
    ];
    expect(cents(revised.final)).toBeGreaterThan(cents(first.final));
    expect(amountsOf(itemOf(await got(h1, FINAL), '00101'))).toEqual({
      minimum: (await minimumOf(MARCH, 'D1', '00101')).final,
      'advance.partial.deducted': '500.00',
      'premium.cwt.1': '752.94', // 3,011.76 cwt at 0.25
      'standing.feed loan': '-500.00',
      'revision.2025-02.2.D1': dollars(cents(revised.final) - cents(first.final)),
    });
  });

  it('subtracts the partial payment that was really made', async () => {
    // 51,135 lb at 19.90 is 10,175.87.
    expect(amountsOf(itemOf(await got(h1, FINAL), '00110'))['advance.partial']).toBe('-824.13');
  });

  it('takes no deduction that was not yet authorized', async () => {
    expect(Object.keys(amountsOf(itemOf(await got(h1, FINAL), '00106')))).toEqual(['minimum']);
  });

  it('keeps a statement as it was until the payroll is run, and for good after', async () => {
    const atClose = await statementLines(MARCH);
    expect(atClose).toContainEqual(expect.objectContaining({ producer_id: '00101', amount: '752.94' }));
    const correct = (amount: string) =>
      file(api, {
        'pay_corrections.csv': [
          'month,order,handler_id,producer_id,amount,reason',
          `2025-03,126,H1,00106,${amount},Wrong test`,
        ],
      });
    await correct('12.34');
    expect(await statementLines(MARCH)).toEqual(atClose);

    api.setToday('2025-04-16');
    await h1.post(FINAL).send({}).expect(201);
    const asRun = await statementLines(MARCH);
    expect(asRun).toContainEqual(expect.objectContaining({ producer_id: '00106', amount: '12.34' }));
    await correct('43.21');
    expect(await statementLines(MARCH)).toEqual(asRun);
    await correct('12.34');
  });

  it('shows a cooperative both payments for milk from its plant', async () => {
    const { cooperativeTransfers } = (await got(staff, `${MARCH}/summary`)).reports.D1;
    const final = dollars(cents(cooperativeTransfers.S1) - 281860);
    expect(itemOf(await got(h1, FINAL), 'S1')).toMatchObject({ net: final, due: '2025-04-17' });
    const statement = (await bytes(`${MARCH}/documents/cooperative?subject=C1&format=csv`)).toString();
    expect(statement).toMatch(/Partial payment, due March 25, 2025.*2818\.60/);
    expect(statement).toMatch(new RegExp(`Final payment, due April 17, 2025.*${final}`));
  });

  it('still shows the partial payment as it was made', async () => {
    const statement = await bytes(`${MARCH}/producer-statements/00101?payment=partial&format=csv`);
    expect(statement.toString()).toMatch(/Net payment.*29019\.86/);
  });
});

describe('a short fund', () => {
  const sumOf = (payroll, sort: string) =>
    payroll.items
      .flatMap(({ lines }) => lines)
      .filter(({ key }) => key.startsWith(sort))
      .reduce((total, { amount }) => total + cents(amount), 0);
  const APRIL = `${month('2025-04')}/payrolls/C1/partial`;

  it('lets a handler hold back no more than it is owed', async () => {
    api.setToday('2025-04-17');
    const refused = await h1
      .post(`${MARCH}/payrolls/H1/final`)
      .send({ reason: 'Short', reduction: '0.01' })
      .expect(422);
    expect(refused.body.message).toContain('$0.00 behind');
    const { body } = await staff.post(`${MARCH}/payrolls/C1/final`).send({ reduction: '100.01' }).expect(201);
    expect(sumOf(body, 'reduction')).toBe(-10001);
  });

  it('has the rest paid on the first payday after the fund has paid', async () => {
    expect(sumOf(await got(staff, APRIL), 'completion')).toBe(0);
    await api.write(async (ctx) => {
      const payment = { order: 126, date: '2025-04-16', fund: null, reference: 'W1', amount: '900000.00' } as const;
      const payments = ['H1', 'H2', 'H3'].map((handlerId) => ({ ...payment, handlerId }));
      await api.get(Payments).recordAll(ctx, 126, payments);
      await api.get(Payouts).pay(ctx, 126, '2025-04-17');
    });
    expect(sumOf(await got(staff, APRIL), 'completion')).toBe(10001);
  });
});

describe('the payroll check', () => {
  it('lists what is short, late or not authorized, with the late charge', async () => {
    const final = async (id: string) => cents((await minimumOf(MARCH, 'S2', id)).final);
    await file(api, {
      'payroll_reports.csv': [
        'month,order,report_id,producer_id,paid_on,amount,deduction,deducted',
        `2025-03,126,S2,00109,2025-04-18,${dollars((await final('00109')) - 30000)},Picnic,300.00`,
        `2025-03,126,S2,00114,2025-04-21,${dollars(await final('00114'))},,`,
      ],
    });
    const check = await got(h3, `${MARCH}/payroll-check?asOf=2025-05-19`);
    const faults = check.faults.filter(({ supplier }) => supplier.collector === null);
    expect(faults).toMatchObject([
      // 1% of 300.00 on April 19, and of 303.00 on May 19.
      { supplier: { id: '00109' }, fault: 'underpayment', amount: '300.00', lateCharge: '6.03' },
      { supplier: { id: '00109' }, fault: 'unauthorized_deduction', deduction: 'Picnic', amount: '300.00' },
      {
        supplier: { id: '00114' },
        fault: 'late_payment',
        lateCharge: dollars(Math.round((await final('00114')) / 100)),
      },
    ]);
    expect(check.unreported).toEqual([{ reportId: 'S2', payment: 'partial' }]);
    expect(new Set(check.faults.map(({ handlerId }) => handlerId))).toEqual(new Set(['H3']));
  });
});

describe('bank files', () => {
  const BANK = '/api/orders/126/bank';
  const FILE = `${MARCH}/payrolls/H1/final/bank-file`;
  const origin = {
    name: 'Quail Bluff Foods',
    companyId: '1234567890',
    bankName: 'Example Bank',
    routingNumber: DALLAS,
  };
  const upload = (rows: string[]) =>
    h1.post(`${BANK}/accounts/import?handlerId=H1`).attach('file', Buffer.from(rows.join('\n')), 'accounts.csv');
  const HEADER = 'producer_id,handler_id,routing_number,account_number,account_type,personal';

  it('refuses a bad file whole, without repeating a number', async () => {
    for (const bad of [
      `00106,,111000039,${NUMBERS[1]},,`,
      `00106,,${DALLAS},1,${NUMBERS[1]},`,
      `${NUMBERS[1]},,${DALLAS},1,,`,
    ]) {
      const { body } = await upload([HEADER, `00101,,${BOSTON},${NUMBERS[0]},,`, bad]).expect(422);
      expect(body.findings).toMatchObject([{ row: 3 }]);
      expect(JSON.stringify(body)).not.toContain(NUMBERS[1]);
    }
    expect((await got(h1, `${BANK}?handlerId=H1`)).accounts).toEqual([]);
  });

  it('shows accounts masked, and only to their payer', async () => {
    await h1.put(`${BANK}/origin?handlerId=H1`).send(origin).expect(200);
    const rows = [HEADER, `00101,,11000015,${NUMBERS[0]},savings,yes`, `,C1,${DALLAS},${NUMBERS[1]},,`];
    expect((await upload(rows).expect(201)).body.accounts).toMatchObject([
      { payeeId: 'C1', maskedNumber: '****9876' },
      { payeeId: '00101', maskedNumber: '****3456', routingNumber: BOSTON },
    ]);
    await h3.get(`${BANK}?handlerId=H1`).expect(404);
    await h1.get(BANK).expect(404);
    await h3.post(FILE).send({}).expect(404);
  });

  it('pays a payroll, once', async () => {
    const payroll = await got(h1, `${MARCH}/payrolls/H1/final`);
    const collected = payroll.items.filter(({ supplier }) => supplier.collector?.id === 'C1');
    const toCooperative = collected.reduce((total, { net }) => total + cents(net), 0);
    const text = await bankFile(h1, FILE);

    expect(
      text
        .split('\r\n')
        .slice(0, -1)
        .every((line) => line.length === 94),
    ).toBe(true);
    expect(batchesOf(text)).toMatchObject([
      { entryClassCode: 'CCD', effectiveDate: '250417', entries: [{ dfiAccount: NUMBERS[1], amount: toCooperative }] },
      {
        entryClassCode: 'PPD',
        effectiveDate: '250418',
        entries: [{ dfiAccount: NUMBERS[0], transactionCode: '32', amount: cents(itemOf(payroll, '00101').net) }],
      },
    ]);
    const control = text.split('\r\n').find((line) => line.startsWith('9'));
    expect(Number(control.slice(43, 55))).toBe(toCooperative + cents(itemOf(payroll, '00101').net));
    expect(Number(control.slice(21, 31))).toBe(11100003 + 1100001);

    expect((await h1.post(FILE).send({}).expect(422)).body.message).toContain('already in a bank file');
    expect((await bankFile(h1, FILE, { again: true }))[33]).toBe('B');
  });

  it('sends only the difference after a payroll is run again', async () => {
    await file(api, {
      'pay_corrections.csv': ['month,order,handler_id,producer_id,amount,reason', '2025-03,126,H1,00101,7.00,Short'],
    });
    await h1.post(`${MARCH}/payrolls/H1/final`).send({ reason: 'A late correction' }).expect(201);
    expect(batchesOf(await bankFile(h1, FILE))).toMatchObject([{ entries: [{ amount: 700 }] }]);
  });

  it('pays the funds’ payouts, by command', async () => {
    const paid = (await api.read((ctx) => api.get(Payouts).sent(ctx, 126, '2025-04-17'))).filter(
      ({ handlerId }) => handlerId === 'C1',
    );
    expect(paid).toHaveLength(1);
    await staff
      .put(`${BANK}/origin`)
      .send({ ...origin, companyId: '1999999999' })
      .expect(200);

    const env = { ...api.env, MILKPOOL_TODAY: '2025-04-17' };
    const set = ['bank', 'set', '--order', '126', '--handler', 'C1', '--routing', DALLAS];
    const stored = await milkpool(set, env, { input: `${NUMBERS[2]}\n` });
    expect(stored).toMatchObject({ code: 0, stdout: expect.stringContaining('****2223') });

    const out = join(tempFolder(), 'payouts.ach');
    expect(await milkpool(['bank', 'payouts', '--order', '126', '--out', out], env)).toMatchObject({ code: 0 });
    expect(batchesOf(readFileSync(out, 'utf8'))).toMatchObject([
      { entries: [{ dfiAccount: NUMBERS[2], amount: cents(paid[0].amount) }] },
    ]);
    expect(statSync(out).mode & 0o077).toBe(0);
  });

  it('keeps no account number in any table', async () => {
    const tables = await sql(api.url, `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`);
    expect(tables).toContainEqual({ tablename: 'bank_accounts' });
    for (const { tablename } of tables) {
      const text = JSON.stringify(await sql(api.url, `SELECT t::text FROM "${tablename}" t`));
      for (const number of NUMBERS) {
        expect(text).not.toContain(number);
        expect(text).not.toContain(Buffer.from(number).toString('hex'));
      }
    }
  });
});
