import { filingOf, review } from '@milkpool/orders';
import { owedBy } from '../../apps/server/src/accounts/ledger/chart-of-accounts';
import { Ledger } from '../../apps/server/src/accounts/ledger/ledger.service';
import { Closing } from '../../apps/server/src/close/closing';
import { MonthInputs } from '../../apps/server/src/close/month-inputs';
import { Revisions } from '../../apps/server/src/revisions';
import { settleBook } from '../close/books';
import { importInto, refusalOf } from '../intake/books';
import { milkpool } from '../support';
import { startApi, type Client, type TestApi } from '../support/api';
import { bookOf, csv, DISTANCES, HURRICANE, SOUTHEAST, southeastMonth } from './book';

// The tests follow one October from its close to an audit, in order.

const OCTOBER = '/api/orders/7/months/2024-10';
const NOVEMBER = '/api/orders/7/months/2024-11';

let api: TestApi;
let staff: Client;
let h1: Client;
let h2: Client;

beforeAll(async () => {
  api = await startApi();
  api.setToday('2024-11-11');
  staff = await api.as('staff');
});

const settle = (files, options = {}) => settleBook(api, bookOf(files), options);
const creditsOf = async (client: Client, month = OCTOBER) => (await client.get(`${month}/credits`).expect(200)).body;
const paidOf = async () =>
  Object.fromEntries((await creditsOf(staff)).funds[0].accounts.map(({ handlerId, paid }) => [handlerId, paid]));
const documentOf = async (client: Client, path: string) =>
  (await client.get(`${OCTOBER}/${path}`).query({ format: 'csv' }).expect(200)).text;

async function revise(files, filer = undefined) {
  await importInto(api, files, { reason: 'A correction' }, filer);
  const [outcome] = await api.write((ctx) =>
    api.get(Closing).close(ctx, { order: 7, month: '2024-10', reason: 'A correction' }),
  );
  return outcome;
}

async function posted(kind: 'obligation' | 'adjustment', fund: 'delivery_credit' | 'transportation_credit') {
  const entries = await api.read((ctx) => api.get(Ledger).entries(ctx, { order: 7, month: '2024-10', kind, fund }));
  return entries.map((entry) => `${entry.handlerId} ${owedBy(entry).toFixed(2)} ${entry.due}`);
}

describe('the close', () => {
  it('is blocked by each claim that has no distance', async () => {
    expect(await refusalOf(settle(SOUTHEAST))).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^deliveries.csv, row 2, .*from Colquitt, GA to D1/),
        expect.stringContaining('with origin 42071 and plant_id D2'),
      ]),
    );
  });

  it('settles each fund by itself, and posts each handler’s net with it', async () => {
    await settle({ ...SOUTHEAST, ...DISTANCES });
    [h1, h2] = [await api.as('handler', { handlerId: 'H1' }), await api.as('handler', { handlerId: 'H2' })];

    // 505 + 2,000 cwt × 0.50 is half the delivery credits due; 2,000 + 2,000 cwt × 0.60 covers the other fund's.
    expect((await staff.get(`${OCTOBER}/summary`).expect(200)).body).toMatchObject({
      reports: { D1: { deliveryCreditAssessment: '500.00', transportationCreditAssessment: '600.00' } },
      deliveryCredits: {
        mileageRate: '0.00775',
        available: '1505.00',
        claims: { C1: { due: '1770.00', paid: '885.00' }, H1: { due: '1240.00', paid: '620.00' } },
      },
      transportationCredits: { claims: { H2: { due: '2185.00', paid: '2185.00' } }, closingBalance: '1015.00' },
    });
    expect(await posted('obligation', 'delivery_credit')).toEqual([
      'C1 -885.00 2024-11-13',
      'H1 -120.00 2024-11-13',
      'H2 500.00 2024-11-12',
    ]);
    expect(await posted('obligation', 'transportation_credit')).toEqual([
      'H1 600.00 2024-11-12',
      'H2 -1585.00 2024-11-13',
    ]);
  });

  it('shows a handler its own credits, and not the fund’s totals', async () => {
    const own = await creditsOf(h1);
    expect(own.funds[0]).toMatchObject({
      totals: null,
      accounts: [{ handlerId: 'H1', net: '-120.00' }],
      claims: [{ origin: '13071' }],
    });
    expect(JSON.stringify(own)).not.toMatch(/H2|C1|D2|1770/);
    await h1.get(`${OCTOBER}/credits/outlook`).expect(403);
  });

  it('tells a cooperative with no report its credit, and a non-member the rate on its milk', async () => {
    expect(await documentOf(staff, 'documents/handler?subject=C1')).toMatch(
      /1770\.00.*"From Hopkins, TX to D2",700,50000,0,3\.54/,
    );
    expect(await documentOf(h1, 'producer-statements/A')).toContain('delivery credit of $1.24 per hundredweight');
    expect(await documentOf(staff, 'producer-statements/B')).not.toContain('delivery credit');
  });

  it('is not reopened by distances and counties that it did not use, or by a later redetermination', async () => {
    const later = {
      'distances.csv': csv('origin,plant_id,miles,from_month', '13071,D2,150,', '13071,D1,250,2024-11'),
      'credit_counties.csv': csv('order,county_fips,list', '7,48113,delivery'),
    };
    expect((await revise(later)).status).toBe('unchanged');
  });
});

describe('a revision', () => {
  it('prorates anew after the 20th, with remedial payments on the next payment date', async () => {
    api.setToday('2024-11-22');
    await revise(southeastMonth('2024-10', ''));
    // 1,505.00 shared as 1,770 to 620
    expect(await paidOf()).toEqual({ C1: '1114.58', H1: '390.42', H2: '0.00' });
    expect(await posted('adjustment', 'delivery_credit')).toEqual(['C1 -229.58 2024-12-13', 'H1 229.58 2024-12-12']);
    expect(await documentOf(h1, 'documents/handler?subject=H1')).toContain('$229.58 was overpaid');
  });

  it('stays at that proration from then on', async () => {
    api.setToday('2024-11-25');
    await revise(southeastMonth('2024-10'));
    // 1,240.00 × 1,505 ÷ 2,390
    expect(await paidOf()).toEqual({ C1: '1114.58', H1: '780.84', H2: '0.00' });
  });

  it('warns of a request that a handler files after the 20th', async () => {
    const request = csv(
      'date,order,producer_id,handler_id,plant_id,pounds,butterfat_pct,credit',
      '2024-10-03,7,T,H2,D2,50000,4,transportation',
    );
    const filer = { name: 'Birch clerk', role: 'handler' as const, orders: null, handlerId: 'H2' };
    const { warnings } = await revise({ 'deliveries.csv': request }, filer);
    expect(warnings).toContainEqual(expect.objectContaining({ code: 'credit-request-late', handlerId: 'H2' }));
  });
});

describe('a disallowance', () => {
  const notice = (disallowedOn: string) => ({
    'credit_disallowances.csv': csv(
      'month,order,handler_id,noticed_on,reason,disallowed_on',
      `2024-10,7,H1,2024-11-25,Backhauls,${disallowedOn}`,
    ),
  });

  it('needs a notice first, which changes no figure and which no other handler sees', async () => {
    expect(await refusalOf(importInto(api, notice('2024-11-25')))).toEqual([
      expect.stringContaining('must come after the notice'),
    ]);
    expect((await revise(notice(''))).status).toBe('unchanged');

    expect(await documentOf(h1, 'documents/credit-notice?subject=H1')).toContain(
      'you may explain why they were necessary',
    );
    await h2.get(`${OCTOBER}/documents/credit-notice?subject=H1`).expect(404);
    expect((await h2.get('/api/tables/credit_disallowances/rows').expect(200)).body.items).toEqual([]);
  });

  it('takes the credit back, and shows on no producer’s statement', async () => {
    api.setToday('2024-12-05');
    await revise(notice('2024-12-05'));
    expect(await paidOf()).toEqual({ C1: '1114.58', H1: '0.00', H2: '0.00' });
    expect(JSON.stringify(await creditsOf(h2))).not.toContain('Backhauls');
    expect(await documentOf(h1, 'producer-statements/A')).toContain('delivery credit of $1.24 per hundredweight');
  });
});

describe('the next month', () => {
  it('has its rates announced before it is closed', async () => {
    const { body } = await h2.get(`${NOVEMBER}/credits/rates`).expect(200);
    expect(body.announcedBy).toBe('2024-10-23');
    expect(body.funds.map(({ terms }) => terms[0].value)).toEqual(['0.50', '0.60']);
  });

  it('starts from what the revisions left, on the distances then in force', async () => {
    api.setToday('2024-12-20');
    await settle(southeastMonth('2024-11'), { assumePaid: true });
    const [delivery] = (await creditsOf(staff, NOVEMBER)).funds;
    expect(delivery.totals.openingBalance).toBe('390.42');
    expect(delivery.claims.map(({ miles }) => miles)).toEqual(['700', '250']);
  });

  it('judges a farm by its spring deliveries, unless staff enter its figures', async () => {
    const springAfter = async (files) => {
      await importInto(api, files);
      const { facts } = await api.read((ctx) => api.get(MonthInputs).gather(ctx, 7, '2024-11'));
      return review(filingOf(facts))
        .filter(({ message }) => message.includes('March to May'))
        .map(({ code }) => code);
    };
    const days = ['03', '04', '05'].flatMap((month) =>
      Array.from({ length: 16 }, (_, day) => `2024-${month}-${day + 10}`),
    );
    const deliveries = csv(
      'date,order,producer_id,handler_id,plant_id,pounds,butterfat_pct',
      ...days.map((day) => `${day},7,T,H2,D2,1000,4`),
    );
    const entered = csv('order,year,producer_id,producer_days,pooled_lb,production_lb', '7,2024,T,48,48000,96000');
    expect(await springAfter({ 'deliveries.csv': deliveries })).toEqual(['credit-ineligible']);
    expect(await springAfter({ 'spring_shipments.csv': entered })).toEqual([]);
  });

  it('counts toward the rate suggested for the year after', async () => {
    const [delivery] = (await staff.get('/api/orders/7/months/2025-01/credits/outlook').expect(200)).body;
    expect(delivery.history[0]).toMatchObject({
      month: '2024-10',
      class1Cwt: '2000.00',
      due: '1770.00',
      paid: '1114.58',
    });
    // The two months claimed far more than the order's own rate can raise.
    expect(delivery.suggestion.rate).toBe('0.50');
  });
});

describe('milkpool credits show', () => {
  it('prints an earlier revision', async () => {
    const { stdout } = await milkpool(
      ['credits', 'show', '--order', '7', '--month', '2024-10', '--revision', '1'],
      api.env,
    );
    expect(stdout).toMatch(/H1 +500\.00 +1,240\.00 +620\.00 +-120\.00/);
  });
});

describe('hurricane costs', () => {
  it('are carried from month to month, beside a Class I increase that staff may reduce', async () => {
    await settle(HURRICANE, { assumePaid: true });
    const accountIn = async (month: string) =>
      (await creditsOf(h1, `/api/orders/6/months/${month}`)).hurricane.accounts[0];
    expect(await accountIn('2018-07')).toMatchObject({ total: '150.00', paid: '90.00', carriedForward: '60.00' });
    expect(await accountIn('2018-08')).toMatchObject({ paidBefore: '90.00', paid: '60.00', carriedForward: '0.00' });

    const revisions = api.get(Revisions);
    const { rules } = await api.read(async (ctx) => revisions.terms(ctx, await revisions.get(ctx, 6, '2018-08')));
    expect(rules.class1Surcharge).toMatchObject({ skimPerCwt: '0.06', butterfatPerLb: '0.0006' });
  });
});

describe('the tables', () => {
  it.each([
    ['credit_counties', 'order,county_fips,list', '6,13211,delivery', 'lets no county be added'],
    [
      'credit_counties',
      'order,county_fips,list',
      '5,48223,delivery',
      'only counties of IL, IN, KY, MD, OH, PA, VA, WV',
    ],
    ['credit_counties', 'order,county_fips,list', '126,48223,marketing_area', 'No credit of order 126'],
    [
      'spring_shipments',
      'order,year,producer_id,producer_days,pooled_lb,production_lb',
      '7,2024,T,10,11,10',
      'more than the 10 lb produced',
    ],
    [
      'hurricane_costs',
      'order,handler_id,kind,incurred_on,proved_on',
      '6,H1,skim_dumped,2017-09-09,2018-07-01',
      'column pounds',
    ],
    ['distances', 'origin,plant_id,miles', '13071,D1,-3', 'cannot be negative'],
  ])('refuse a bad row of %s', async (table, header, row, reason) => {
    expect(await refusalOf(importInto(api, { [`${table}.csv`]: csv(header, row) }))).toEqual([
      expect.stringContaining(reason),
    ]);
  });

  it('list a county that staff added beside the order’s own', async () => {
    const { body } = await h2.get(`${OCTOBER}/credits/counties`).expect(200);
    expect(body.filter(({ added }) => added)).toEqual([
      { countyFips: '48113', county: 'Dallas, TX', kind: 'delivery', added: true },
    ]);
  });
});
