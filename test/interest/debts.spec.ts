import { OtherDebts } from '../../apps/server/src/accounts/other-debts.service';
import { Imports, TableCatalog } from '../../apps/server/src/intake';
import { DebtBook } from '../../apps/server/src/interest/debt-book.service';
import { DebtPostings } from '../../apps/server/src/interest/debt-postings.service';
import { debtsTable, interestRatesTable } from '../../apps/server/src/interest/tables';
import { handlersTable } from '../../apps/server/src/registry';
import { milkpool } from '../support';
import { startApi, type Client, type TestApi } from '../support/api';
import { expectSound, inBrowser, signIn } from '../support/browser';

// On $36,500, each 1% earns a dollar a day. The Current Value of Funds rate was 4% in 2024.
const TERMS = { description: 'Laboratory fees', regime: 'usda-debt', amount: '36500', due: '2024-03-01' };

let api: TestApi;
let staff: Client;
let handlers = 0;

const file = (table, row) => api.write((ctx) => api.get(Imports).submitRows(ctx, table, [row]));

/** Each debt has a handler of its own, by the same name, so that the account holds nothing else. */
async function newHandler() {
  const handlerId = `H${++handlers}`;
  await file(handlersTable, { handlerId, name: `Made-up Dairy ${handlers}`, kind: 'proprietary' });
  return handlerId;
}

async function enter(terms = {}) {
  const id = await newHandler();
  await staff
    .post('/api/orders/126/debts')
    .send({ ...TERMS, debtId: id, handlerId: id, ...terms })
    .expect(201);
  return id;
}

const record = (id, event) => staff.post(`/api/orders/126/debts/${id}/events`).send(event);
const accrue = async (through) =>
  (await staff.post('/api/orders/126/debt-accruals').send({ through }).expect(201)).body;
const balance = async (id, asOf) =>
  (await staff.get(`/api/orders/126/accounts/${id}`).query({ asOf }).expect(200)).body.balance;
const posted = (id) => api.read((ctx) => api.get(OtherDebts).posted(ctx, 126, `debt:${id}`));
const codesOf = ({ body }) => body.findings.map(({ code, column }) => `${column} ${code}`);

beforeAll(async () => {
  api = await startApi();
  staff = await api.as('staff');
});

beforeEach(() => api.setToday('2024-06-09'));

describe('a debt', () => {
  it("posts its charges at each month's end, with days and rate", async () => {
    expect(await posted(await enter())).toMatchObject([
      { kind: 'debt', date: '2024-03-01', regime: 'usda-debt', amount: '36500.00' },
      { kind: 'interest', date: '2024-04-30', days: 60, ratePct: '4', amount: '240.00' },
      { kind: 'interest', date: '2024-05-31', days: 31, ratePct: '4', amount: '124.00' },
      { kind: 'interest', date: '2024-05-31', days: 91, ratePct: '6', amount: '546.00' },
    ]);
  });

  it("is in the handler's account for any day, posted or not", async () => {
    const id = await enter();
    const days = ['2024-02-29', '2024-03-31', '2024-04-10', '2024-06-09', '2025-03-01'];
    const balances = await Promise.all(days.map((day) => balance(id, day)));
    expect(balances).toEqual(['0.00', '36500.00', '36660.00', '37500.00', '40150.00']);
  });

  it('accrues once, however often and in whatever order it is asked', async () => {
    const id = await enter();
    await accrue('2024-06-09');
    expect((await posted(id)).slice(-2)).toMatchObject([{ days: 9, amount: '36.00' }, { amount: '54.00' }]);
    expect([await accrue('2024-06-09'), await accrue('2024-05-15')]).toMatchObject([{ entries: 0 }, { entries: 0 }]);
    expect(await api.write((ctx) => api.get(DebtPostings).accrue(ctx, {}))).toMatchObject({ entries: 0 });
    await staff.post('/api/orders/126/debt-accruals').send({ through: '2024-06-10' }).expect(422);
  });

  it('has its charges reversed by a payment that is entered late but was made in time', async () => {
    const id = await enter();
    await record(id, { event: 'payment', date: '2024-03-31', amount: '36500' }).expect(201);
    expect(await balance(id, '2024-06-09')).toBe('0.00');
    expect((await posted(id)).filter(({ days }) => days < 0)).toHaveLength(3);
  });

  it('is a credit when it is payable', async () => {
    const id = await enter({
      direction: 'payable',
      regime: 'prompt-payment',
      amount: '1500',
      due: '2024-04-01',
      ratePct: '6',
    });
    api.setToday('2024-06-15');
    expect(await balance(id, '2024-06-15')).toBe('-1518.83');
    await record(id, { event: 'payment', amount: '1518.83' }).expect(201);
    expect(await balance(id, '2024-12-31')).toBe('0.00');
  });

  it.each([
    ['ccc-debt', { due: '2018-09-01' }, '2018-09-11', '36535.00'],
    ['ccc-guarantee', { due: '2023-06-01', ratePct: '1' }, '2023-07-05', '36510.00'],
    ['cbp-bill', { due: '2022-03-01' }, '2022-04-01', '36590.00'],
  ])('accrues under %s', async (regime, terms, asOf, expected) => {
    // The guarantee's sixteenth business day is Monday, June 26: ten days before the end of July 5.
    expect(await balance(await enter({ regime, ...terms }), asOf)).toBe(expected);
  });

  it('follows a correction of its row, and leaves the ledger when it is withdrawn', async () => {
    const [id, other] = [await enter(), await newHandler()];
    await file(debtsTable, { ...TERMS, order: 126, debtId: id, handlerId: other, amount: '3650' });
    expect([await balance(id), await balance(other)]).toEqual(['0.00', '3750.00']);

    await api.write(async (ctx) => {
      const [debt] = await api.get(DebtBook).find(ctx, { debtIds: [id] });
      await api.get(Imports).withdraw(ctx, api.get(TableCatalog).get('debts'), debt.source, 'Entered by mistake');
    });
    expect(await balance(other)).toBe('0.00');
  });

  it('is shown only to its own handler', async () => {
    const [own, other] = [await enter(), await enter()];
    const handler = await api.as('handler', { handlerId: own });
    expect((await handler.get('/api/orders/126/debts').expect(200)).body).toMatchObject([{ debtId: own }]);
    expect((await handler.get(`/api/orders/126/accounts/${own}`).expect(200)).body.balance).toBe('37500.00');
    await handler.get(`/api/orders/126/debts/${other}`).expect(404);
  });
});

describe('a waiver', () => {
  it('needs a reason, and charges to waive', async () => {
    const id = await enter();
    const refused = async (event) => codesOf(await record(id, { event: 'waiver', ...event }).expect(422));
    expect(await refused({})).toEqual([expect.stringMatching(/^reason /)]);
    expect(await refused({ reason: 'Flood', date: '2024-03-15' })).toEqual(['amount nothing-to-waive']);
    expect(await refused({ reason: 'Flood', amount: '1000.01' })).toEqual(['amount waiver-too-large']);
  });

  it('is posted with its reason', async () => {
    const id = await enter();
    const args = ['debts', 'waive', id, '--order', '126', '--date', '2024-06-09', '--reason', 'Flood', '--json'];
    const { stdout } = await milkpool(args, { ...api.env, MILKPOOL_TODAY: '2024-06-09' });
    expect(JSON.parse(stdout).standing).toMatchObject({ waived: '1000.00', balance: '36500.00' });
    expect((await posted(id)).at(-1)).toMatchObject({ description: `Waived on ${id}: Flood`, amount: '-1000.00' });
  });
});

describe('what is refused', () => {
  it.each([
    ['an unknown handler', { handlerId: 'NOBODY' }, 'is not in the registry'],
    ["another regime's term", { wrongDiscount: true }, 'This is for prompt-payment'],
    ['a day with no rate', { due: '2022-03-01' }, 'No Current Value of Funds rate is in force for 2022-03-01'],
  ])('%s, with nothing posted', async (_, terms, message) => {
    const body = { ...TERMS, debtId: 'BAD', handlerId: await newHandler(), ...terms };
    const { text } = await staff.post('/api/orders/126/debts').send(body).expect(422);
    expect(text).toContain(message);
    expect(await posted('BAD')).toEqual([]);
  });

  it('the same payment twice, one in the future, and an event that the regime does not have', async () => {
    const id = await enter();
    const payment = { event: 'payment', amount: '10', reference: 'CHK-1' };
    await record(id, payment).expect(201);
    await record(id, payment).expect(422);
    expect(codesOf(await record(id, { ...payment, date: '2024-06-10' }).expect(422))).toEqual(['date event-in-future']);
    expect(codesOf(await record(id, { event: 'dispute' }).expect(422))).toEqual(['event event-not-in-regime']);
  });

  it('one debt whose rate is missing, while the others accrue, until the rate is imported', async () => {
    const id = await enter({ due: '2027-01-01' });
    api.setToday('2027-02-10');
    const { entries, findings } = await accrue('2027-02-10');
    expect(entries).toBeGreaterThan(0);
    expect(findings.map(({ message }) => message).join()).toContain(`debt ${id}: No Current Value of Funds rate`);

    await file(interestRatesTable, {
      series: 'current-value-of-funds',
      from: '2027-01-01',
      through: '2027-12-31',
      ratePct: '2',
    });
    expect(await balance(id, '2027-02-10')).toBe('36580.00');
  });
});

inBrowser('the page of a debt', () => {
  it('records a payment, and explains where it went', async () => {
    const page = await signIn(api, `/debts/${await enter()}?order=126`, 'staff');
    await page.getByRole('button', { name: 'Record a payment' }).click();
    await page.getByLabel('Amount').fill('700');
    await page.getByRole('button', { name: 'Record', exact: true }).click();
    await page.getByText('600.00 to penalty, 100.00 to interest').waitFor();
    await expectSound(page);
  });
});
