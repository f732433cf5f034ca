import { Closing } from '../../apps/server/src/close/closing';
import { settleBook } from '../close/books';
import { bookOf, csv } from '../credits/book';
import { importInto, refusalOf } from '../intake/books';
import { milkpool } from '../support';
import { startApi, type Client, type TestApi } from '../support/api';

// A made-up Central market, all in Jackson County, Missouri. The tests follow its February and March, in order.
// In March, C1 pools 230,000 lb against February's 100,000, and diverts 190,000 of it. Farm B never reaches D1.

const FEBRUARY = '/api/orders/32/months/2025-02';
const MARCH = '/api/orders/32/months/2025-03';

const deliveries = (...rows: string[]) =>
  csv(
    'date,order,producer_id,handler_id,plant_id,pounds,butterfat_pct,protein_pct,other_solids_pct,scc',
    ...rows.map((row) => `${row},4,3.2,5.7,350`),
  );
const reports = (...rows: string[]) =>
  csv('month,order,report_id,item,form,other_plant_id,class,pounds,butterfat_lb,in_area_lb', ...rows);
const elections = (row: string) => ({ 'plant_elections.csv': csv('month,order,report_id,option,state_price', row) });
const overrides = (row: string) => ({
  'pooling_overrides.csv': csv('order,from_month,through_month,standard,handler_id,value,waived,reason', row),
});

const BOOK = {
  'handlers.csv': csv('handler_id,name,kind', 'H1,Aspen,proprietary', 'H2,Birch,proprietary', 'C1,Cedar,cooperative'),
  'plants.csv': csv(
    'plant_id,name,kind,county_fips,handler_id,order',
    'D1,Aspen Plant,distributing,29095,H1,32',
    'R1,Birch Plant,partially_regulated,29095,H2,32',
    'N1,Nut Cheese,nonpool,29095,,',
    'O1,Oak Plant,other_order,29095,,',
  ),
  'producers.csv': csv('producer_id,name,cooperative_id', 'A,Ash Farm,C1', 'B,Box Farm,C1', 'C,Cork Farm,C1'),
  'settings.csv': csv(
    'month,order,name,value',
    ...['fund_balance,0', 'admin_rate,0.05', 'class1_estimate_skim_pct,40', 'class1_estimate_butterfat_pct,20'].map(
      (setting) => `2025-02,32,${setting}`,
    ),
  ),
  'deliveries.csv': deliveries('2025-02-03,32,A,C1,D1,60000', '2025-02-03,32,B,C1,N1,40000'),
  'reports.csv': reports(
    '2025-02,32,D1,route,packaged,,,60000,2400,',
    '2025-02,32,D1,receipt,packaged,O1,,5000,100,',
    '2025-02,32,D1,transfer,bulk,O1,,5000,100,',
    '2025-02,32,C1,diversion,bulk,N1,3,40000,1600,',
    '2025-02,32,R1,route,packaged,,,50000,1000,20000',
  ),
  ...elections('2025-02,32,R1,c,20.00'),
};

const MARCH_FILES = {
  'deliveries-march.csv': deliveries(
    '2025-03-03,32,A,C1,D1,40000',
    '2025-03-05,32,A,C1,N1,60000',
    '2025-03-25,32,A,C1,N1,50000',
    '2025-03-03,32,B,C1,N1,30000',
    '2025-03-04,32,B,C1,N1,30000',
    '2025-03-03,32,C,C1,N1,20000',
  ),
  'reports-march.csv': reports(
    '2025-03,32,D1,route,packaged,,,40000,1600,',
    '2025-03,32,C1,diversion,bulk,N1,3,190000,7600,',
  ),
};

let api: TestApi;
let staff: Client;
let h1: Client;
let h2: Client;

beforeAll(async () => {
  api = await startApi();
  api.setToday('2025-04-09');
  await settleBook(api, bookOf(BOOK), { assumePaid: true });
  await importInto(api, MARCH_FILES);
  staff = await api.as('staff');
  [h1, h2] = [await api.as('handler', { handlerId: 'H1' }), await api.as('handler', { handlerId: 'H2' })];
});

const bodyOf = async (client: Client, path: string) => (await client.get(path).expect(200)).body;
const documentOf = async (client: Client, kind: string, subject?: string) =>
  (await client.get(`${FEBRUARY}/documents/${kind}`).query({ format: 'csv', subject }).expect(200)).text;
const failures = async (client = staff) =>
  (await bodyOf(client, `${MARCH}/qualification`)).tests
    .filter(({ outcome }) => outcome === 'failed')
    .map(({ standard, missedByLb, producerIds }) => [standard, missedByLb, ...producerIds].join(' '));

describe('a partially regulated plant', () => {
  // February's base Class I price was 21.27, and the county adds 2.00: 200 cwt × (23.27 − 20.00), and 200 × 0.05.
  it('is billed, and shown to its own handler alone', async () => {
    expect((await bodyOf(h2, `${FEBRUARY}/partially-regulated`)).plants).toMatchObject([
      { plantId: 'R1', amount: '654.00', due: '2025-03-25', adminAssessment: { amount: '10.00' } },
    ]);
    expect((await bodyOf(h1, `${FEBRUARY}/partially-regulated`)).plants).toEqual([]);
  });

  it('gets a statement, though its handler has no pool plant', async () => {
    const statement = await documentOf(h2, 'handler', 'H2');
    expect(statement).toMatch(/Route disposition in the marketing area,+§ 1000.76\(c\),+654.00,+200.00,cwt,3.27/);
    expect(statement).toContain('664.00');
  });

  it('changes a closed month only by a revision', async () => {
    await importInto(api, elections('2025-02,32,R1,c,21.00'), { reason: 'The State corrected its price' });
    await api.write((ctx) => api.get(Closing).close(ctx, { order: 32, month: '2025-02', reason: 'State price' }));
    const { stdout } = await milkpool(['partially-regulated', '--order', '32', '--month', '2025-02'], api.env);
    expect(stdout).toMatch(/revision 2[^]*\$454.00 is due to the fund by 2025-03-25/);
  });

  it('cannot elect an option without its figures', async () => {
    expect(await refusalOf(importInto(api, elections('2025-03,32,R1,b,20')))).toEqual([
      expect.stringContaining('belongs to option c'),
      expect.stringContaining('Option b needs'),
    ]);
  });
});

describe('§ 1000.45', () => {
  it('(a) suggests an estimate from the closed months, and announces the one in force', async () => {
    expect(await bodyOf(h1, `${MARCH}/class1-estimate`)).toMatchObject({
      suggested: { skimPct: '60', butterfatPct: '60' },
      announced: { skimPct: '40', butterfatPct: '20' },
    });
    expect(await documentOf(h1, 'class1-estimate')).toContain('Skim milk,40');
  });

  it('(b) and (c) report the classes of milk from and to another order', async () => {
    expect(await documentOf(staff, 'other-order-receipts', 'O1')).toMatch(
      /Oak Plant \(O1\),Aspen.*Skim,4900,0,0,0,4900/,
    );
    expect(await documentOf(h1, 'other-order-shipments', 'H1')).toMatch(/Aspen.*Oak.*Butterfat,100,0,0,0,100/);
    await h1.get(`${FEBRUARY}/documents/other-order-receipts`).query({ subject: 'O1' }).expect(404);
  });
});

describe('pool qualification', () => {
  it('reads the earlier months, and shows a handler only its own failures', async () => {
    expect(await failures()).toEqual([
      'touch_base_days 60000 B',
      'first_delivery_days 20000 C',
      'diversion_pct 30000', // 190,000 less four times 40,000
      'delivery_pct 6000',
      'repooling_pct 65000', // 230,000 less 125,000 and 40,000
    ]);
    expect(await failures(h1)).toEqual([]);
  });

  it("follows staff's changes for their months only", async () => {
    await importInto(api, overrides('32,2025-01,2025-02,delivery_pct,,5,,Surplus'));
    await importInto(api, overrides('32,2025-03,,repooling_pct,C1,,yes,A new supply'));
    expect((await failures()).slice(3)).toEqual(['delivery_pct 6000']);
    expect(await refusalOf(importInto(api, overrides('32,2025-03,,diversion_pct,,120,,Slip')))).toEqual([
      expect.stringContaining('cannot be above 100'),
    ]);
  });

  it('previews the latest pickups that cover an excess, and refuses a choice that holds no milk', async () => {
    const preview = (choice) => staff.post(`${MARCH}/depooling/preview`).send({ handlerId: 'C1', ...choice });
    expect((await preview({ pounds: '30000' }).expect(200)).body).toMatchObject({ pickups: 1, pounds: '50000' });
    await preview({ pounds: '190001' }).expect(422);
    await preview({ producerIds: ['B', 'Z'] }).expect(422);
    await preview({ from: '2025-03-26' }).expect(422);
  });

  it('takes milk out of the pool so that the month still closes', async () => {
    const call = ['depool', '--order', '32', '--month', '2025-03', '--handler', 'C1', '--producer', 'B', 'C'];
    expect((await milkpool(call, api.env)).code).toBe(2);
    const { stdout } = await milkpool([...call, '--reason', 'Did not touch base'], api.env);
    expect(stdout).toContain('80,000 lb in 3 pickups marked as not pooled, in 2 submissions');
    expect(await failures()).toEqual([]);

    await api.write((ctx) => api.get(Closing).close(ctx, { order: 32, month: '2025-03' }));
    const { pool, reports: settled } = await bodyOf(staff, `${MARCH}/summary`);
    expect(pool.producerLb).toBe('150000');
    expect(settled.C1.classes[3]).toEqual({ skimLb: '105600', butterfatLb: '4400' });
  });
});
