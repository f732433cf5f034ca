import { addDays, blocking, exact, sumBy } from '@milkpool/figures';
import { column, fileOfBytes, writeXlsx } from '@milkpool/tables';
import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { AuditChecks, type Actor } from '../../apps/server/src/core';
import {
  Book,
  deductionsTable,
  defineTable,
  Deliveries,
  deliveriesTable,
  Files,
  findBookFiles,
  Imports,
  OrderSettings,
  reportsTable,
  Submissions,
  TableCatalog,
  type ImportOptions,
} from '../../apps/server/src/intake';
import { ColumnMappings } from '../../apps/server/src/intake/imports/column-mappings';
import { Registry } from '../../apps/server/src/registry';
import { startApp, tempFolder, type TestApp } from '../support';
import { deliveries, importInto, pickup, refusalOf, REGISTRY, reports, route } from './books';

// One database serves every test here, so each has a month of its own.

let app: TestApp;
const H1: Actor = { name: 'aspen', role: 'handler', orders: null, handlerId: 'H1' };
const FLORIDA_STAFF: Actor = { name: 'pat', role: 'staff', orders: [6], handlerId: null };

const file = (files: Record<string, string | Buffer>, options?: Partial<ImportOptions>, actor?: Actor) =>
  importInto(app, files, options, actor);
const totals = (month: string, throughSubmissionId?: number) =>
  app.read((ctx) => app.get(Deliveries).totals(ctx, 126, month, { throughSubmissionId }));
const milk = async (month: string, through?: number) =>
  exact(sumBy(await totals(month, through), ({ pounds }) => pounds));
const pickups = (month: string, actor?: Actor) =>
  app.read((ctx) => app.get(Deliveries).pickups(ctx, { order: 126, month }), actor);
const lines = async (month: string, actor?: Actor) =>
  (await app.read((ctx) => app.get(Book).rows(ctx, reportsTable, { month }), actor))
    .map((line) => `${line.reportId} ${line.pounds}`)
    .sort();
const latest = () => app.read((ctx) => app.get(Book).latestSubmissionId(ctx));
const warnings = (month: string) => app.read((ctx) => app.get(Submissions).warnings(ctx, 126, month));
const query = (sql: string) => app.write((ctx) => ctx.db.query(sql));

beforeAll(async () => {
  app = await startApp();
  await file(REGISTRY);
});

describe('deliveries', () => {
  it('rounds each pickup to 0.01 lb and sums by half month', async () => {
    await file({
      'deliveries.csv': deliveries(
        '2023-01-01,126,00101,H1,D1,1001,3.85,3.05,5.75,200', // 38.5385, 30.5305, 57.5575
        '2023-01-15,126,00101,H1,D1,1000.5,4.01,3.11,5.7,150.5', // 40.12005, 31.11555, 57.0285
        pickup('2023-01-31', 500),
      ),
    });
    expect(await totals('2023-01')).toMatchObject([
      {
        half: 1,
        days: 2 ** 0 + 2 ** 14,
        pickups: 2,
        pounds: '2001.5',
        butterfatLb: '78.66',
        proteinLb: '61.65',
        otherSolidsLb: '114.59',
        sccTimesLb: '350775.25',
        pooled: true,
        basis: 'farm',
        date: null,
        source: { file: 'deliveries.csv', row: 2 },
      },
      { half: 2, days: 2 ** 30, pounds: '500', butterfatLb: '20', source: { row: 4 } },
    ]);
    expect((await pickups('2023-01'))[1]).toMatchObject({
      date: '2023-01-15',
      butterfatPct: '4.01',
      butterfatLb: '40.12',
      scc: '150.5',
      source: { row: 3 },
    });
    expect(await query(`SELECT sum(pounds) FROM pickups WHERE month = '2023-01'`)).toEqual([{ sum: '2501.5' }]);
  });

  it('keeps apart what the law treats apart, and leaves a pickup without a needed test alone', async () => {
    const header =
      'date,order,producer_id,handler_id,plant_id,diverted_from,pounds,bf %,protein,os %,scc,credit,pooled,basis';
    const row = (day: number, rest: string, order = 126) => `2023-02-0${day},${order},00101,H1,${rest}`;
    const rows = [
      ...[
        row(1, 'D1,,1,4,3,5.7,200,,,'),
        row(2, 'D1,,2,4,3,5.7,,,,'),
        row(3, 'D1,,4,4,3,5.7,,,,'),
        row(4, 'N1,D1,8,4,3,5.7,200,,,'),
      ],
      ...[
        row(5, 'D1,,16,4,3,5.7,200,delivery,,'),
        row(6, 'D1,,32,4,3,5.7,200,delivery,,'),
        row(7, 'D1,,64,4,3,5.7,200,,no,'),
      ],
      ...[row(8, 'D1,,128,4,3,5.7,200,,,plant'), row(9, 'D1,,256,4,3,5.7,200,,yes,farm')],
      ...[row(1, 'F1,,100,4,,,,,,', 6), row(2, 'F1,,100,4,3,,,,,', 6)],
    ];
    await file({ 'deliveries.csv': [header, ...rows].join('\n') });
    expect((await totals('2023-02')).map(({ pounds, sccTimesLb, date }) => [pounds, sccTimesLb, date])).toEqual([
      ['257', '51400', null],
      ['2', null, null],
      ['4', null, null],
      ['8', '1600', null],
      ['16', '3200', '2023-02-05'],
      ['32', '6400', '2023-02-06'],
      ['64', '12800', null],
      ['128', '25600', null],
    ]);
    expect(await app.read((ctx) => app.get(Deliveries).totals(ctx, 6, '2023-02'))).toMatchObject([
      { pounds: '200', butterfatLb: '8', proteinLb: null },
    ]);
  });

  it('joins a group that was too long to store as one', async () => {
    const rows = Array.from({ length: 1200 }, (_, at) => pickup(addDays('2023-03-01', at % 15), at + 1));
    await file({ 'deliveries.csv': deliveries(...rows) });
    expect(await totals('2023-03')).toMatchObject([{ pickups: 1200, pounds: String((1200 * 1201) / 2) }]);
  });

  it('counts a row that is repeated in one file, with a warning', async () => {
    const rows = [100, 200, 100].map((pounds) => pickup('2023-10-01', pounds));
    await file({ 'deliveries.csv': deliveries(...rows) });
    expect(await milk('2023-10')).toBe('400');
    expect(await warnings('2023-10')).toMatchObject([
      { row: 4, message: expect.stringContaining('the same as row 2') },
    ]);
  });

  it('refuses unit slips and what cannot be', async () => {
    const tests = ['0.0385,3,5.7,200', '38.5,3,5.7,200', '4,3,5.7,250000', '4,0,5.7,200'];
    expect(
      await refusalOf(
        file({ 'deliveries.csv': deliveries(...tests.map((each) => `2023-04-01,126,00101,H1,D1,1000,${each}`)) }),
      ),
    ).toEqual([
      expect.stringMatching(/row 2, column butterfat_pct: "0.0385" looks like a fraction. Write the percentage, 3.85/),
      expect.stringMatching(/row 3.* 38.5% cannot be/),
      expect.stringMatching(/row 4, column scc.* in thousands, 250/),
      expect.stringMatching(/row 5, column protein_pct.* empty if there was no test/),
    ]);
  });

  it('adds a second half, replaces a corrected file, and can still read what stood before', async () => {
    await file({ 'deliveries-h1.csv': deliveries(pickup('2023-05-01', 100), pickup('2023-05-15', 200)) });
    await file({ 'deliveries-h2.csv': deliveries(pickup('2023-05-16', 400)) });
    const before = await latest();
    const { superseded } = await file({
      'deliveries-fixed.csv': deliveries(pickup('2023-05-02', 110), pickup('2023-05-14', 200)),
    });
    expect(superseded.map(({ message }) => message)).toEqual([
      `deliveries-fixed.csv replaces 2 rows (300 lb) for H1 in order 126, 2023-05 of deliveries-h1.csv, submission ${before - 1}.`,
    ]);
    expect([await milk('2023-05'), await milk('2023-05', before), await milk('2023-05', before - 1)]).toEqual([
      '710',
      '700',
      '300',
    ]);

    await file({ 'Deliveries-H2.txt': deliveries(pickup('2023-05-16', 1, { producer: '00108' })) });
    expect(await milk('2023-05')).toBe('311');
  });

  it('asks what is meant by a file of the same name for other days, and warns of one that replaces much more', async () => {
    await file({ 'deliveries.csv': deliveries(pickup('2022-03-01', 100), pickup('2022-03-03', 200)) });
    expect(await refusalOf(file({ 'deliveries.csv': deliveries(pickup('2022-03-16', 400)) }))).toEqual([
      expect.stringMatching(/would replace 300 lb for H1 in deliveries.csv .* other dates.* another name/),
    ]);
    expect(await milk('2022-03')).toBe('300');

    // The same milk on other days is a correction of the dates.
    await file({ 'deliveries.csv': deliveries(pickup('2022-03-12', 100), pickup('2022-03-14', 200)) });
    expect((await pickups('2022-03')).map(({ date }) => date)).toEqual(['2022-03-12', '2022-03-14']);

    const { notices } = await file({ 'deliveries-late.csv': deliveries(pickup('2022-03-13', 50)) });
    expect(notices).toMatchObject([{ code: 'replaces-more', message: expect.stringContaining('all 300 lb') }]);
  });

  it('adds up the same route from two files, and knows no sum of which a part is unknown', async () => {
    const header = 'date,order,producer_id,handler_id,plant_id,pounds,butterfat_pct,protein_pct';
    await file({ 'deliveries-a.csv': `${header}\n2022-04-01,6,00101,H1,D1,100.5,4,3` });
    await file({ 'deliveries-b.csv': `${header}\n2022-04-03,6,00101,H1,D1,199.5,3,` });
    // 4.02 lb of butterfat, and 5.985 rounded to 5.99.
    expect(await app.read((ctx) => app.get(Deliveries).totals(ctx, 6, '2022-04'))).toMatchObject([
      {
        pounds: '300',
        butterfatLb: '10.01',
        proteinLb: null,
        pickups: 2,
        days: 0b101,
        source: { file: 'deliveries-a.csv' },
      },
    ]);
  });

  it('reads a file that is too large to fetch ahead, beside one that is not', async () => {
    // Random notes do not compress: these 6,500 rows take over 16 MB in the database.
    const rows = Array.from(
      { length: 6500 },
      (_, row) => `2022-05-01,6,00101,H1,D1,${row + 1},4,${randomBytes(2800).toString('base64')}`,
    );
    const header = 'date,order,producer_id,handler_id,plant_id,pounds,butterfat_pct,note';
    await file({
      'deliveries-long.csv': [header, ...rows].join('\n'),
      'deliveries-short.csv': `${header}\n2022-05-20,6,00101,H1,D1,7,4,`,
    });
    const sums = await app.read((ctx) => app.get(Deliveries).totals(ctx, 6, '2022-05'));
    expect(sums.map(({ pounds }) => pounds)).toEqual([String((6500 * 6501) / 2), '7']);
  });

  it("never lets one handler's file replace another's, but warns of a load that both report", async () => {
    await file({ 'deliveries.csv': deliveries(pickup('2023-06-01', 100)) });
    await file({ 'deliveries.csv': deliveries(pickup('2023-06-01', 100, { handler: 'C1' })) });
    expect(await milk('2023-06')).toBe('200');
    expect(await warnings('2023-06')).toMatchObject([{ code: 'reported-twice', row: 2 }]);
  });

  it('knows the same content in another order and format', async () => {
    const rows = [pickup('2023-07-01', 100), pickup('2023-07-02', 200)];
    const [header, ...cells] = deliveries(...rows.toReversed())
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const xlsx = await writeXlsx([{ name: 'July', columns: header.map((name) => ({ header: name })), rows: cells }]);
    const csv = deliveries(...rows);

    expect((await refusalOf(file({ 'deliveries.csv': csv, 'deliveries.xlsx': xlsx })))[0]).toMatch(
      /^deliveries.xlsx, row 2: Imported twice.* deliveries.csv, row 3/,
    );
    await file({ 'deliveries.csv': csv });
    expect(await file({ 'deliveries-again.xlsx': xlsx })).toMatchObject({
      files: [{ submissionId: null, rowsRead: 2 }],
      periods: [{ order: 126, month: '2023-07' }],
    });

    await file({ 'deliveries.csv': deliveries(pickup('2023-07-01', 200), pickup('2023-07-02', 100)) });
    expect((await pickups('2023-07')).map(({ pounds }) => pounds)).toEqual(['200', '100']);
  });

  it('corrects one pickup in place, and a corrected file then replaces the correction too', async () => {
    await file({
      'deliveries.csv': deliveries(
        '2023-08-01,126,00101,H1,D1,100,9,3,5.75,200',
        '2023-08-02,126,00101,H1,D1,200,8,3,5.75,200',
      ),
    });
    const [{ source, ...first }, second] = await pickups('2023-08');
    const values = {
      ...first,
      pounds: '150',
      butterfatPct: '4',
      butterfatLb: null,
      proteinLb: null,
      otherSolidsLb: null,
    };
    const correct = () =>
      app.write((ctx) => app.get(Imports).correct(ctx, deliveriesTable, source, values, 'Retested'));
    await correct();

    expect(await totals('2023-08')).toMatchObject([{ pounds: '350', butterfatLb: '22', pickups: 2 }]);
    expect((await pickups('2023-08')).map((each) => each.source)).toEqual([
      { submissionId: await latest(), file: 'deliveries-form.csv', row: 2 },
      second.source,
    ]);
    expect(await warnings('2023-08')).toMatchObject([{ code: 'implausible-test', handlerId: 'H1', ...second.source }]);
    expect(await milk('2023-08', source.submissionId)).toBe('300');
    expect(await refusalOf(correct())).toEqual([expect.stringContaining('has already replaced that row')]);

    await file({ 'deliveries.csv': deliveries(pickup('2023-08-02', 7, { producer: '00108' })) });
    expect([await milk('2023-08'), await warnings('2023-08')]).toEqual(['7', []]);
  });

  it('corrects many pickups as one submission', async () => {
    const rows = [pickup('2023-11-01', 1), pickup('2023-11-02', 2), pickup('2023-11-03', 4), pickup('2023-11-20', 8)];
    await file({ 'deliveries.csv': deliveries(...rows) });
    const before = await latest();
    const corrections = (await pickups('2023-11'))
      .slice(1)
      .map(({ source, ...row }) => ({ target: source, row: { ...row, pooled: false } }));
    await app.write((ctx) => app.get(Imports).correctPickups(ctx, corrections, 'Not pooled'));

    expect(await latest()).toBe(before + 1);
    expect((await totals('2023-11')).map(({ pounds, pooled }) => [pounds, pooled])).toEqual([
      ['1', true],
      ['6', false],
      ['8', false],
    ]);
  });

  it('puts back leading zeros only where no other producer could be meant', async () => {
    const ids = ['101', '123', '7', '555', '900'];
    const { notices } = await file({
      'deliveries.csv': deliveries(...ids.map((producer) => pickup('2023-09-01', 100, { producer }))),
      'producers.csv': 'producer_id,name\n00555,New Farm\n',
    });
    expect((await totals('2023-09')).map(({ producerId }) => producerId)).toEqual([
      '00101',
      '123',
      '7',
      '00555',
      '900',
    ]);
    expect(notices.map(({ message }) => message)).toEqual([
      expect.stringContaining('producer 101 as 00101 and producer 555 as 00555'),
      expect.stringMatching(/producer 7 could be 0+7 or 0+7/),
    ]);
  });
});

describe('other tables', () => {
  it('replaces a report whole, and leaves the others alone', async () => {
    await file({
      'reports.csv': reports(route('2024-01', 'D1', 100), route('2024-01', 'D1', 200), route('2024-01', 'D2', 300)),
    });
    const { files } = await file({ 'reports.csv': reports(route('2024-01', 'D2', 300), route('2024-01', 'D1', 150)) });
    expect([await lines('2024-01'), files[0].rowsFiled]).toEqual([['D1 150', 'D2 300'], 1]);
  });

  it('adds the files of one import together, unless they repeat or contradict each other', async () => {
    const [a, b] = [route('2024-02', 'D1', 100), route('2024-02', 'D1', 200)];
    await file({
      'reports-a.csv': reports(a),
      'reports-b.csv': reports(b),
      'old/handlers.csv': REGISTRY['handlers.csv'],
      ...REGISTRY,
    });
    expect(await lines('2024-02')).toEqual(['D1 100', 'D1 200']);
    expect(
      await refusalOf(
        file({
          'reports-a.csv': reports(a),
          'reports-b.csv': reports(b, a),
          'producers.csv': 'producer_id,name\n9,A\n9,B\n',
        }),
      ),
    ).toEqual([
      expect.stringMatching(/^producers.csv, row 3: Given twice: row 2 has other values for producer_id 9/),
      expect.stringMatching(/^reports-b.csv, row 3: Imported twice.* reports-a.csv, row 2/),
    ]);
  });

  it('withdraws what a later book of the same month no longer has, and only what a book filed', async () => {
    const deductions = (report: string) => `month,order,report_id,producer_id,amount\n2024-03,126,${report},00101,5\n`;
    const kept = {
      'deliveries-a.csv': deliveries(pickup('2024-03-01', 100)),
      'reports.csv': reports(route('2024-03', 'D1', 100)),
    };
    const more = {
      'deliveries-b.csv': deliveries(pickup('2024-03-20', 50)),
      'reports-b.csv': reports(route('2024-03', 'D2', 50)),
    };
    await file({ ...kept, ...more, 'deductions.csv': deductions('D1') }, { origin: 'book' });
    await file({ 'deductions.csv': deductions('D2') }, { origin: 'upload' });

    await file({ 'reports.csv': kept['reports.csv'] }, { origin: 'book' });
    expect(await lines('2024-03')).toEqual(['D1 100', 'D2 50']);

    expect((await file(kept, { origin: 'book' })).superseded).toHaveLength(3);
    expect([await milk('2024-03'), await lines('2024-03')]).toEqual(['100', ['D1 100']]);
    expect(await app.read((ctx) => app.get(Book).rows(ctx, deductionsTable, { month: '2024-03' }))).toMatchObject([
      { reportId: 'D2', amount: '5.00' },
    ]);
    expect((await file(kept, { origin: 'book' })).superseded).toEqual([]);
  });

  it('gives the registry in force in a month', async () => {
    const owner = async (month: string) =>
      (await app.read((ctx) => app.get(Registry).plants(ctx, month, { plantIds: ['D2', 'N1'] }))).map((plant) => [
        plant.handlerId,
        plant.countyFips,
      ]);
    expect(await owner('2024-12')).toEqual([
      ['H2', '48113'],
      [null, '04013'],
    ]);
    expect((await owner('2025-01'))[0][0]).toBe('H1');
  });

  it('warns of a new producer who looks like an old one without its zeros', async () => {
    const { notices } = await file({ 'producers.csv': 'producer_id,name\n108,Elm Farm\n' });
    expect(notices).toMatchObject([
      { code: 'like-identifiers', row: 2, message: expect.stringContaining('108 beside 00108') },
    ]);
  });

  it('keeps a rate in force, and a fund addition for its month only', async () => {
    const settings = (...rows: string[]) => ({ 'settings.csv': ['month,order,name,value', ...rows].join('\n') });
    const inForce = (month: string) => app.read((ctx) => app.get(OrderSettings).inForce(ctx, 126, month));
    await file(
      settings(
        '2024-06,126,admin_rate,.04',
        '2024-04,126,Admin Rate,$0.035',
        '2024-04,126,fund_addition,"1,000"',
        '2024-04,126,announced_on,5/13/2024',
      ),
    );
    expect(await inForce('2024-04')).toEqual({
      admin_rate: '0.035',
      announced_on: '2024-05-13',
      fund_addition: '1000.00',
    });
    expect([await inForce('2024-03'), await inForce('2024-05'), await inForce('2024-07')]).toEqual([
      {},
      { admin_rate: '0.035' },
      { admin_rate: '0.04' },
    ]);
    expect(
      await refusalOf(
        file(
          settings(
            '2024-04,126,admin_rte,0.03',
            '2024-04,126,admin_rate,3.5',
            '2024-04,126,class1_estimate_skim_pct,0.68',
          ),
        ),
      ),
    ).toEqual([
      expect.stringContaining('The nearest is admin_rate'),
      expect.stringContaining('is above 1'),
      expect.stringContaining('looks like a fraction'),
    ]);
  });

  it("tells an area which of its table's rows changed, and lets it refuse", async () => {
    const afterImport = jest.fn(async (_ctx, added: { miles: number }[], _superseded: unknown) =>
      added[0].miles > 99 ? [blocking('far', 'Too far.')] : [],
    );
    app.get(TableCatalog).register(
      defineTable({
        name: 'trips',
        title: 'Trips',
        description: '',
        columns: { to: column.id(), miles: column.integer() },
        replaces: { key: ['to'] },
        afterImport,
      }),
    );
    await file({ 'trips.csv': 'to,miles\nA,1\nB,2\n' });
    await file({ 'unnamed.csv': 'to,miles\nA,1\nB,3\n' });
    expect(afterImport.mock.lastCall?.slice(1)).toMatchObject([
      [{ to: 'B', miles: 3, source: { row: 3 } }],
      [{ miles: 2 }],
    ]);
    expect(await refusalOf(file({ 'trips.csv': 'to,miles\nA,100\n' }))).toEqual(['Too far.']);
  });
});

describe('an import', () => {
  it('reports the errors of all its files and leaves nothing behind, even in a transaction that goes on', async () => {
    const counts = () =>
      query(
        `SELECT (SELECT count(*) FROM submissions) a, (SELECT count(*) FROM book_rows) b, (SELECT count(*) FROM delivery_groups) c, (SELECT count(*) FROM file_chunks) d, (SELECT count(*) FROM audit_log) e`,
      );
    const before = await counts();
    const given = {
      'producers.csv': 'producer_id,name\n77,Good Farm\n',
      'deliveries.csv': deliveries(pickup('2024-08-01', 100)),
      'reports.csv': reports('2024-08,126,D1,used,,,100,4', '2024-08,99,D1,route,packaged,,100,4'),
      'letter.csv': 'Dear,Pat\n',
    };
    const found = await app.write(async (ctx) => {
      const stored = await app.get(Files).store(
        ctx,
        Object.entries(given).map(([name, text]) => fileOfBytes(name, Buffer.from(text))),
      );
      const findings = await refusalOf(app.get(Imports).import(ctx, stored, { origin: 'upload' }));
      await app.get(Files).release(ctx, stored);
      return findings;
    });
    expect(found.map((each) => each.split(':')[0])).toEqual([
      'letter.csv',
      'reports.csv, row 2, column class',
      'reports.csv, row 3, column order',
    ]);
    expect(await counts()).toEqual(before);
  });

  it('keeps bytes that another import is still waiting to read', async () => {
    const files = app.get(Files);
    const store = () => app.write((ctx) => files.store(ctx, [fileOfBytes('a.csv', Buffer.from('waiting'))]));
    const [first, second] = [await store(), await store()];
    await app.write((ctx) => files.release(ctx, first));
    expect(await app.read((ctx) => files.open(ctx, second[0]))).toMatchObject({ size: 7 });
    await app.write((ctx) => files.release(ctx, second));
    expect(await refusalOf(app.read((ctx) => files.open(ctx, second[0])))).toEqual([
      expect.stringContaining('no longer held'),
    ]);
  });

  it("remembers a handler's own column names", async () => {
    const own = (pounds: number) => ({
      'loads.csv': `Day,Patron,Plant,Tank Wt,BF %\n2024-09-01,00101,D1,${pounds},4\n`,
    });
    const options = { table: 'deliveries', fill: { order: '126' } };
    await file(own(100), { ...options, mapping: { 'Tank Wt': 'pounds', Day: 'date' } }, H1);
    await file(own(120), { ...options, handlerId: 'H1' });
    expect(await totals('2024-09')).toMatchObject([{ handlerId: 'H1', pounds: '120' }]);
    expect(await refusalOf(file(own(130), { ...options, handlerId: 'H2' }))).toContainEqual(
      expect.stringContaining('no column pounds'),
    );

    const H2 = { ...H1, handlerId: 'H2' };
    const remembered = (actor: Actor) => app.read((ctx) => app.get(ColumnMappings).list(ctx), actor);
    const tank = { handlerId: 'H1', table: 'deliveries', heading: 'Tank Wt' };
    const forget = (actor: Actor) => app.write((ctx) => app.get(ColumnMappings).forget(ctx, tank), actor);
    expect(await remembered(H1)).toEqual([
      { ...tank, heading: 'Day', column: 'date' },
      { ...tank, column: 'pounds' },
    ]);
    expect(await remembered(H2)).toEqual([]);
    await expect(forget(H2)).rejects.toThrow('not found');
    await forget(H1);
    await expect(forget(H1)).rejects.toThrow('No heading');
    expect(await refusalOf(file(own(140), options, H1))).toContainEqual(expect.stringContaining('no column pounds'));
  });

  it('holds a handler to its own reports in the months when they are its own, and staff to their orders', async () => {
    const given = {
      'reports.csv': reports(route('2024-12', 'D2', 100), route('2025-01', 'D2', 100)),
      'deliveries.csv': deliveries(pickup('2024-12-01', 5, { handler: 'H2' })),
      'plants.csv': REGISTRY['plants.csv'],
    };
    expect(await refusalOf(file(given, {}, H1))).toEqual([
      expect.stringMatching(/^plants.csv: Only the market administrator's staff/),
      expect.stringMatching(/^deliveries.csv, row 2, column handler_id/),
      expect.stringMatching(/^reports.csv, row 2, column report_id/),
    ]);
    expect((await refusalOf(file({ 'reports.csv': given['reports.csv'] }, {}, FLORIDA_STAFF)))[0]).toContain(
      'may not file for order 126',
    );
    const takeover = 'plant_id,name,kind,handler_id,order\nD1,Aspen Plant,distributing,H1,6\n';
    expect((await refusalOf(file({ 'plants.csv': takeover }, {}, FLORIDA_STAFF)))[0]).toContain('not yours to change');

    const arrivals = [
      pickup('2024-12-01', 5, { handler: 'C1' }),
      pickup('2024-12-01', 6, { handler: 'C1', plant: 'D2' }),
    ];
    await file({ ...given, 'deliveries.csv': deliveries(...arrivals) });
    expect([await lines('2024-12', H1), await lines('2025-01', H1), await lines('2025-01', FLORIDA_STAFF)]).toEqual([
      [],
      ['D2 100'],
      [],
    ]);
    expect((await pickups('2024-12', H1)).map(({ pounds }) => pounds)).toEqual(['5']);
  });

  it("finds a book's tables in any subfolder and case, and passes over the rest", async () => {
    const folder = tempFolder();
    const names = [
      'a/b/Deliveries H1.XLSX',
      'reports.csv',
      '~$reports.xlsx',
      'reports.pdf',
      'notes.csv',
      'reports-notes.txt',
      '.old/reports.csv',
      'out/producers.csv',
    ];
    for (const name of names) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), 'Pat sent the pounds on Monday.');
    }
    const found = await findBookFiles(folder, app.get(TableCatalog), [join(folder, 'out')]);
    expect(found.map(({ name }) => name)).toEqual(names.slice(0, 2));
  });
});

describe('what was filed', () => {
  it.each([
    `UPDATE book_rows SET data = '{}'`,
    'UPDATE book_rows SET superseded_by = NULL',
    'UPDATE delivery_groups SET pounds = 1',
    'DELETE FROM submissions',
    'DELETE FROM file_chunks',
  ])('cannot be changed by %s', (sql) => expect(query(sql)).rejects.toThrow('is refused'));

  it('is sealed, so that a row superseded behind the back of the log is found', async () => {
    const checks = app.get(AuditChecks);
    const verify = () =>
      app.read(async (ctx) => [
        ...(await checks.seals(ctx)),
        ...(await checks.unsealed(ctx, ['submissions', 'book_rows', 'delivery_groups'])),
        ...(await app.get(Files).verify(ctx)),
      ]);
    expect(await verify()).toEqual([]);
    await query(`UPDATE book_rows SET superseded_by = 2 WHERE id = 1`);
    expect(await verify()).toMatchObject([{ code: 'seal-broken' }]);
  });
});
