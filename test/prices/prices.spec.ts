import { writeXlsx } from '@milkpool/tables';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Prices } from '../../apps/server/src/prices';
import { settleBook } from '../close/books';
import { importInto } from '../intake/books';
import { milkpool, tempFolder } from '../support';
import { startApi, type Client, type TestApi } from '../support/api';

let api: TestApi;
let staff: Client;

beforeAll(async () => {
  api = await startApi();
  staff = await api.as('staff');
});

const importFiles = (files: Record<string, string>) => importInto(api, files);
const sheet = async (month) => (await staff.get(`/api/prices/${month}`).expect(200)).body;
const differentials = (month, ...codes) => api.read((ctx) => api.get(Prices).differentials(ctx, month, codes));
const sendCounties = (fromMonth, name, content) =>
  staff.post('/api/county-table').field('fromMonth', fromMonth).attach('file', Buffer.from(content), name);

describe('prices', () => {
  it('of a shipped month are public, and need no set-up', async () => {
    const handler = await api.as('handler', { handlerId: 'H1' });
    const { body } = await handler.get('/api/prices/2025-03?county=48113').expect(200);
    expect(body).toMatchObject({
      class2: '20.12',
      classPrices: { class3: '18.62' },
      class1: [{ milk: '24.02' }],
      missing: [],
    });
    expect((await handler.get('/api/prices').expect(200)).body[0]).toMatchObject({
      month: '2012-04',
      class2: null,
      class3: '15.72',
    });
  });

  it('of a new month are refused until staff enter them', async () => {
    const refused = await milkpool(['prices', '2027-06'], api.env);
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining('DataMart 2991')]);

    const survey = ['--butter', '1.2272', '--nonfat-dry-milk', '1.2393', '--cheese', '1.8'];
    expect((await milkpool(['prices', 'enter', '2027-06', '--period', 'monthly', ...survey], api.env)).code).toBe(0);
    expect((await sheet('2027-06')).missing[0]).toContain('no price of dry whey');

    await importFiles({
      'equivalent_prices.csv': 'month,period,product,price,reason\n2027-06,monthly,Dry whey,1.2668,No survey\n',
    });
    expect((await sheet('2027-06')).classPrices).toMatchObject({
      butterfat: '1.2110',
      nonfatSolids: '0.9900',
      otherSolids: '1.0300',
    });
  });

  it('written in cents are refused', async () => {
    await expect(
      importFiles({ 'survey-monthly.csv': 'month,butter,nonfat_dry_milk,cheese,whey\n2027-07,1.4,1.9,1.5,72\n' }),
    ).rejects.toMatchObject({
      findings: [{ row: 2, column: 'whey' }],
    });
  });
});

describe("USDA's files", () => {
  // Some columns of DataMart reports 2991 and 2989. The first rows of each series are as empty as these.
  const classReport = (class3) =>
    'week_ending_date,report_year,report_month,class_3_Price,somatic_cell_adjustment_Rate,butter_monthly_avg_Price,' +
    'nfdm_monthly_avg_Price,cheese_monthly_avg_Price,cheese_monthly_40p_Price,whey_monthly_avg_Price\n' +
    `09/26/2026,2026,Sep,${class3},0.00078,1.4462,1.7891,1.5577,,0.6694\n03/24/2012,2012,Mar,,0.0000,,,,,\n`;
  const advancedReport =
    'report_year,report_month,base_class_1_Price,class_1_esl_adjustment,butter_two_week_avg_Price,nfdm_two_week_avg_Price,' +
    'cheese_two_week_avg_Price,whey_two_week_Price,diesel_fuel_Price,mileage_rate_factor\n' +
    '2026,Dec,21.11,-0.76,1.3536,2.0784,1.6798,0.7450,5.761,0.00851\n2012,Apr,,,,,,,0.000,\n';

  it('import under their own names or by their headers, and are flagged only where they differ', async () => {
    const { files, notices } = await importFiles({
      'datamart-2991-class-prices.csv': classReport('16.04'),
      'results.csv': advancedReport,
    });
    expect(files.map(({ table }) => table)).toEqual(['usda_class_prices', 'usda_advanced_prices']);
    expect(notices).toEqual([]);

    const altered = await importFiles({ 'datamart-2991.csv': classReport('16.05') });
    expect(altered.notices).toMatchObject([{ code: 'announcement-differs', file: 'datamart-2991.csv', row: 2 }]);
    expect(await sheet('2026-09')).toMatchObject({ classPrices: { class3: '16.04' }, findings: altered.notices });
  });

  it('of weekly sales and diesel price a month as they stood on announcement day', async () => {
    // Made up. The report of December 26 revises a week, three days too late.
    const weekly = (price, pounds) =>
      `week_ending_date,created_date,Week Ending Date,${price},${pounds}\n` +
      '12/26/2026,12/30/2026,12/19/2026,9.0000,"3,000,000"\n' +
      '12/19/2026,12/23/2026,12/19/2026,1.3272,"3,000,000"\n' +
      '12/19/2026,12/23/2026,12/12/2026,0.9272,"1,000,000"\n' +
      '12/19/2026,12/23/2026,12/05/2026,5.0000,"1,000,000"\n';
    const mondays = ['2026-11-30', '2026-12-07', '2026-12-14', '2026-12-21'];
    await importFiles({
      'datamart-2993-weekly-butter.csv': weekly('Butter_Price', 'Butter_Sales'),
      'datamart-2993-weekly-block.csv': weekly('cheese_40_Price', 'cheese_40_Sales'),
      'datamart-2993-weekly-whey.csv': weekly('whey_Price', 'whey_Sales'),
      'download.csv': weekly('nonfat_milk_Price', 'nonfat_milk_Sales'),
      'diesel-weekly.csv': `week,lower_atlantic,gulf_coast\n${mondays.map((week) => `${week},3.1,2.9\n`).join('')}`,
    });
    expect(await sheet('2027-01')).toMatchObject({ advanced: { butterfat: '1.2110' }, mileage: { rate: '0.00762' } });
  });
});

describe('the county table', () => {
  // The differentials from June 2025 here are made up.
  const around = (...lines) =>
    [
      '§ 1000.52 Adjusted Class I differentials.',
      'County/parish/city\tState\tFIPS code\tClass I',
      'differential',
      ...lines,
      '[90 FR 6622, Jan. 17, 2025]',
    ].join('\n');

  it('imports from copied text, however its columns are parted', async () => {
    const text = around(
      'AUTAUGA\tAL\t01001\t5.80',
      '| DADE | FL | 12025 | 7.40 |',
      "PRINCE GEORGE'S........ MD   24033   4.60",
    );
    await sendCounties('2025-06', '1000.52.txt', text).expect(201);
    expect(await differentials('2025-06', '01001', '12086', '12025', '24033', '48303', '48113')).toEqual({
      '01001': '5.80',
      '12086': '7.40',
      '12025': '7.40',
      '24033': '4.60',
      '48113': '3.70',
    });
    expect(await differentials('2025-05', '01001')).toEqual({ '01001': '3.80' });
  });

  it('is refused whole if a copied line is damaged', async () => {
    const { body } = await sendCounties('2025-06', 'x.txt', around('BIBB AL 01007 5.60', 'BLOUNT AL 01009')).expect(
      422,
    );
    expect(body.findings[0]).toMatchObject({ row: 5 });
    expect(await differentials('2025-06', '01007')).toEqual({});
  });

  it('imports from a workbook that has lost its leading zeros', async () => {
    const headers = ['County/parish/city', 'State', 'FIPS code', 'Class I differential adjusted for location'];
    const workbook = await writeXlsx([
      { name: 'Table', columns: headers.map((header) => ({ header })), rows: [['PIMA', 'AZ', '4019', '2.6']] },
    ]);
    await sendCounties('2026-01', 'table.xlsx', workbook).expect(201);
    const { body } = await staff.get('/api/prices/2026-01/counties?search=pima az').expect(200);
    expect(body).toMatchObject([{ fips: '04019', differential: '2.60', source: { file: 'table.xlsx' } }]);
  });

  it('needs its month, and keeps the southeastern adjustment on an old figure', async () => {
    const table = 'fips,state,county,differential\n12057,FL,HILLSBOROUGH,4.00\n';
    await expect(importFiles({ 'differentials.csv': table })).rejects.toMatchObject({
      findings: [{ code: 'county-table-undated' }],
    });

    const path = join(tempFolder(), 'table.csv');
    writeFileSync(path, table);
    expect((await milkpool(['counties', 'import', path, '--from', '2020-01'], api.env)).stderr).toContain(
      'figures of 1 county',
    );
    expect(await differentials('2020-01', '12057')).toEqual({ '12057': '5.40' });
  });
});

describe('a closed month', () => {
  beforeAll(() => settleBook(api, join(__dirname, '../../examples/southwest')));

  it('is named when its prices are changed, and not when they are repeated', async () => {
    const entered = (butter) =>
      importFiles({ 'survey-monthly.csv': `month,butter,nfdm,cheese,whey\n2025-03,${butter},1.2176,1.8215,0.5532\n` });
    expect((await entered('2.3385')).notices).toEqual([]);
    expect((await entered('2.4000')).notices).toMatchObject([
      { code: 'survey-price-differs' },
      { code: 'closed-at-other-prices', message: expect.stringContaining('Order 126 closed 2025-03') },
    ]);
  });

  it('is named when a differential that it used is changed', async () => {
    const { notices } = await importFiles({
      'differentials.csv': 'county_fips,from_month,differential\n48113,2025-01,3.10\n',
    });
    expect(notices).toMatchObject([
      { code: 'closed-at-other-differentials', message: expect.stringContaining('Dallas, TX') },
    ]);
  });
});

describe('a file of sales', () => {
  const send = (...rows) =>
    staff
      .post('/api/price-survey')
      .attach(
        'file',
        Buffer.from(['Invoice,Product,Date,Lbs,Price,Grade,Package,Traits', ...rows, ''].join('\n')),
        'sales.csv',
      );

  it('gives the weekly price and the reasons for what is left out', async () => {
    const { body } = await send(
      'A,Butter,3/5/2025,"42,000",$2.35,Grade AA,25 kg box,',
      'B,butter,3/6/2025,100,9,AA,box_68lb,Organic; resale',
    ).expect(200);
    expect(body.weeks).toEqual([
      { weekEnding: '2025-03-08', product: 'butter', sales: 1, pounds: '42000', price: '2.3500' },
    ]);
    expect(body.rejected).toMatchObject([
      { id: 'B', reasons: [{ reason: 'Certified organic' }, { cite: '§ 1170.8(b)(4)' }] },
    ]);
  });

  it('is refused where a sale cannot be judged', async () => {
    const { body } = await send(
      'A,whey,3/5/2025,100,0.5,extra,tote,',
      'B,butter,3/6/2025,100,2,AA,box_68lb,orgnic',
    ).expect(422);
    expect(body.findings).toMatchObject([
      { row: 2, column: 'made_on' },
      { row: 3, column: 'Traits' },
    ]);
  });
});
