import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { milkpool, tempFolder, until } from '../support';
import { startApi, type Client, type TestApi } from '../support/api';
import { expectSound, inBrowser, signIn } from '../support/browser';
import { deliveries, importInto, pickup, REGISTRY, reports, route } from './books';

let api: TestApi;
let staff: Client;
let aspen: Client;

beforeAll(async () => {
  api = await startApi();
  await importInto(api, REGISTRY);
  [staff, aspen] = [await api.as('staff'), await api.as('handler', { handlerId: 'H1' })];
});

const get = async (client: Client, path: string) => (await client.get(`/api/${path}`).expect(200)).body;
const column = (page: { items: { values: Record<string, string> }[] }, name: string) =>
  page.items.map(({ values }) => values[name]);

async function upload(client: Client, name: string, content: string | Buffer) {
  const { body } = await client.post('/api/imports').attach('files', Buffer.from(content), name).expect(201);
  return until('the import', async () => {
    const job = await get(client, `jobs/${body.id}`);
    return job.finishedAt ? job : undefined;
  });
}

describe('the API', () => {
  it('imports an upload in a job, and gives back the file and any row of it', async () => {
    const text = deliveries(...[1, 2, 3, 16, 17].map((day) => pickup(`1/${day}/2024`, day * 100)));
    const { submissionId: id } = (await upload(aspen, 'Peña loads.csv', text)).result.files[0];

    expect(await get(staff, `submissions/${id}`)).toMatchObject({
      file: 'Peña loads.csv',
      table: 'deliveries',
      rows: 5,
      orders: [126],
    });
    expect((await aspen.get(`/api/submissions/${id}/file`).expect(200)).text).toBe(text);
    expect(await get(aspen, `submissions/${id}/lines?from=3&limit=1`)).toMatchObject({
      lines: [{ number: 3, cells: expect.arrayContaining(['1/2/2024']) }],
      hasEarlier: true,
      hasLater: true,
    });
    expect((await get(aspen, `submissions/${id}/rows/3`)).values).toMatchObject({ date: '2024-01-02', pounds: '200' });

    const page = await get(aspen, 'tables/deliveries/rows?order=126&month=2024-01&offset=2&limit=2');
    expect([page.total, column(page, 'pounds')]).toEqual([5, ['300', '1600']]);

    await staff.post(`/api/submissions/${id}/rows/3/withdrawal`).send({ reason: 'Not ours' }).expect(201);
    expect((await get(staff, `submissions/${id}/rows/3`)).supersededBy).toBe(id + 1);
    expect((await get(staff, `submissions/${id}/rows/2`)).supersededBy).toBeNull();
    await aspen.post(`/api/submissions/${id}/withdrawal`).send({ reason: 'Wrong month' }).expect(201);
    expect((await get(aspen, 'tables/deliveries/rows?month=2024-01')).total).toBe(0);
  });

  it('fails the job with every finding, and keeps none of the bytes', async () => {
    const { failure } = await upload(staff, 'reports.csv', reports(...Array(300).fill('2024-02,126,D1,sold,,,1,1')));
    expect(failure.findings).toHaveLength(300);
    const unnamed = 'SELECT sha256 FROM files EXCEPT SELECT sha256 FROM submissions';
    expect(await api.read((ctx) => ctx.db.query(unnamed))).toEqual([]);
    await staff.post('/api/imports').field('table', 'reports').expect(400);
  });

  it('takes back its own templates', async () => {
    const { body } = await aspen.get('/api/tables/reports/template').responseType('blob').expect(200);
    expect((await upload(aspen, 'blank.xlsx', body)).result).toMatchObject({
      files: [{ table: 'reports', rowsRead: 0 }],
      notices: [],
    });
  });

  it("shows a handler its own row of a shared file, but not the file or another's row", async () => {
    const { files } = await importInto(api, {
      'reports.csv': reports(route('2024-03', 'D1', 100), route('2024-03', 'D2', 200)),
    });
    const shared = `/api/submissions/${files[0].submissionId}`;
    expect((await aspen.get(`${shared}/rows/2`).expect(200)).body.history).toMatchObject([{ sender: null }]);
    for (const path of ['', '/file', '/lines', '/rows/3']) await aspen.get(shared + path).expect(404);
    await aspen
      .post(`${shared}/rows/3/correction`)
      .send({ values: { report_id: 'D1' }, reason: 'Mine' })
      .expect(404);
    await aspen
      .post(`${shared}/rows/2/correction`)
      .send({ values: { report_id: 'D2' }, reason: 'Theirs' })
      .expect(422);
    await aspen.get('/api/tables/producers/rows').expect(404);

    await aspen
      .post(`${shared}/rows/2/correction`)
      .send({ values: { pounds: '1,100' }, reason: 'Typo' })
      .expect(201);
    const { history } = await get(staff, `submissions/${files[0].submissionId}/rows/2`);
    expect(history).toMatchObject([
      { values: { pounds: '100' } },
      { values: { pounds: '1100' }, reason: 'Typo', supersededBy: null },
    ]);
  });

  it('keeps the registry by form, and lists it as it stood in a month', async () => {
    const add = (row: object) => staff.post('/api/tables/producers/rows').send({ rows: [row], mode: 'add' });
    await add({ producer_id: '00101', name: '=100% Ash', from_month: '2024-06' }).expect(201);
    expect((await add({ producer_id: '00101', name: 'Ash' }).expect(422)).body.findings[0].message).toContain(
      'already a row',
    );
    expect((await add({ producer_id: '9', nme: 'Ash' }).expect(400)).body.message).toContain('The nearest is name');

    const names = async (filter: string) => column(await get(staff, `tables/producers/rows?${filter}`), 'name');
    expect(await names('search=ash&month=2024-05')).toEqual(['Ash Farm']);
    expect(await names('search=ash&month=2024-06')).toEqual(['=100% Ash']);
    expect(await names('search=%25')).toEqual(['=100% Ash']);
    expect(await names('sort=name&direction=desc&limit=2')).toEqual(['Yew Farm', 'Pine Farm']);
  });
});

it('imports from the command line, and exits 1 on a refusal', async () => {
  const cwd = tempFolder();
  writeFileSync(join(cwd, 'april.csv'), 'Period,Report,Item,Form,Lbs,Fat Lbs\nApr-24,D1,Route,Packaged,"1,000",20\n');
  const refused = await milkpool(['import', 'april.csv', '--table', 'reports', '--findings', 'found.csv'], api.env, {
    cwd,
  });
  expect(refused).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('april.csv, row 1: The header has no column order'),
  });
  expect(readFileSync(join(cwd, 'found.csv'), 'utf8')).toContain('block,april.csv,1,,');
  const filed = await milkpool(['import', 'april.csv', '--table', 'reports', '--set', 'order=126'], api.env, { cwd });
  expect(filed).toMatchObject({ code: 0, stdout: expect.stringContaining('april.csv: 1 row of reports filed') });
});

inBrowser('a handler', () => {
  it('uploads its own layout, matches the columns, and files the report by form', async () => {
    const page = await signIn(api, '/upload?order=126&table=deliveries', 'handler', { handlerId: 'H1' });
    const buffer = Buffer.from('Date,Patron,Plant,Tank Wt,BF %\n5/1/2024,101,D1,"10,000",4\n');
    await page.getByLabel('Files').setInputFiles({ name: 'may.csv', mimeType: 'text/csv', buffer });
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await page.getByText('Nothing was imported: 2 errors to correct.').waitFor();
    await page.getByLabel('Read Tank Wt as').selectOption('pounds');
    await page.getByRole('main').getByLabel('Order', { exact: true }).selectOption('126');
    await expectSound(page);
    await page.getByRole('button', { name: 'Import with these columns' }).click();
    await page.getByText('producer 101 as 00101').waitFor();

    await page.goto('/report-form?order=126&month=2024-05');
    await page.getByLabel('Item, line 1').selectOption('used');
    await page.getByLabel('Pounds, line 1').fill('9900');
    await page.getByLabel('Butterfat lb, line 1').fill('396');
    expect(await page.locator('.stat-value').allInnerTexts()).toEqual(
      ['10,000', '0', '9,900', '100'].map((figure) => expect.stringContaining(figure)),
    );
    await page.getByRole('button', { name: 'File the report' }).click();
    await page.getByText('A used line needs its class').waitFor();
    await page.getByLabel('Class, line 1').selectOption('2');
    await page.getByRole('button', { name: 'File the report' }).click();
    await page.getByRole('heading', { name: 'Filed' }).waitFor();
    await expectSound(page);
    expect(column(await get(staff, 'tables/reports/rows?month=2024-05'), 'class')).toEqual(['2']);
  });
});
