import { amount, note, row, table } from '@milkpool/documents';
import { unzipSync } from 'fflate';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DocumentCatalog, forHandlers, Statements, whenClosed } from '../../apps/server/src/statements';
import { addCents, centsOf, csvRecords, pdfPages, printedAmounts } from '../../libs/documents/test/read-back';
import { sample } from '../../libs/documents/test/sample';
import { editedBook, example, settleBook } from '../close/books';
import { milkpool, needs, tempFolder } from '../support';
import { startApi, type Client, type TestApi } from '../support/api';

const MARCH = '/api/orders/126/months/2025-03';
const NAME = '=Łukasz Nguyễn Dairy';

let api: TestApi;
let book: string;
let folder: string;
let staff: Client;
let h1: Client;
let c1: Client;

const written = (name: string) => readFileSync(join(folder, name));

async function fetched(client: Client, path: string): Promise<Buffer> {
  return (await client.get(`${MARCH}/${path}`).responseType('blob').expect(200)).body;
}

/** Producer 00101 ships to D1 for H1, and some of its milk is diverted. */
const pickupsOf00101 = () =>
  csvRecords(readFileSync(join(book, 'deliveries-H1.csv'))).filter((pickup) => pickup.producer_id === '00101');

beforeAll(async () => {
  api = await startApi({ env: { MILKPOOL_TODAY: '2025-04-13' } });
  book = editedBook(example('southwest'), { 'producers.csv': (text) => text.replace('Larkspur Knoll Dairy', NAME) });
  await settleBook(api, book);
  folder = tempFolder();
  await api.read((ctx) => api.get(Statements).writeMonth(ctx, 126, '2025-03', folder));
  staff = await api.as('staff');
  h1 = await api.as('handler', { handlerId: 'H1' });
  c1 = await api.as('handler', { handlerId: 'C1' });
});

describe("the month's folder", () => {
  it('has each document in three formats', () => {
    const stems = [
      'advanced-prices',
      'class-prices',
      'pool',
      'handler-H1',
      'producers-D1',
      'payroll-D1',
      'cooperative-C1',
      'member-use-C1',
    ];
    const names = readdirSync(folder);
    expect(names).toEqual(
      expect.arrayContaining(stems.flatMap((stem) => ['pdf', 'xlsx', 'csv'].map((type) => `${stem}.${type}`))),
    );
    expect(names.filter((name) => !/\.(pdf|xlsx|csv)$/.test(name))).toEqual([]);
  });

  it('agrees with the summary, to the cent', async () => {
    const { reports } = (await staff.get(`${MARCH}/summary`).expect(200)).body;
    for (const [reportId, { producers }] of Object.entries<{ producers: object }>(reports)) {
      const lines = csvRecords(written(`producers-${reportId}.csv`));
      const payroll = csvRecords(written(`payroll-${reportId}.csv`));
      expect(payroll).toHaveLength(Object.keys(producers).length);
      for (const { producer_id: id, net } of payroll) {
        expect(net).toBe(producers[id].final);
        expect(addCents(lines.filter((line) => line.producer_id === id).map((line) => centsOf(line.amount)))).toBe(
          centsOf(net),
        );
      }
    }
    const net = csvRecords(written('handler-H1.csv')).find((line) => line.item.startsWith('Net, due'));
    expect(net?.amount).toBe(reports.D1.netDueFund);
  });
});

needs('pdftotext')('in print', () => {
  it("each producer's statement is one page, whose lines add up to the net", () => {
    const pages = ['D1', 'D2', 'S1'].flatMap((reportId) => pdfPages(written(`producers-${reportId}.pdf`)));
    expect(pages.length).toBeGreaterThan(5);
    for (const page of pages) {
      expect(page).toContain('Page 1 of 1');
      const lines = printedAmounts(page, /^Payment$/, /Net payment/).filter(({ line }) => !line.startsWith('Value at'));
      const net = lines.pop();
      expect(lines.length).toBeGreaterThan(5);
      expect(addCents(lines.map(({ cents }) => cents))).toBe(net?.cents);
    }
  });

  it("a producer's statement has the items of § 1126.73(e)", async () => {
    const [page] = pdfPages(await fetched(h1, 'producer-statements/00101'));
    for (const item of [NAME, '656 Made-up Road', 'Butterfat lb', 'Protein lb', 'Other solids lb', 'Somatic cells']) {
      expect(page).toContain(item);
    }
    expect(page).toMatch(/Grade A identifier +48-1000\n.*Payroll number +1\n/);
    expect(page).toMatch(/Hauling .* cwt +0\.42 /);
    for (const { date, pounds } of pickupsOf00101()) {
      expect(page).toMatch(
        new RegExp(`Mar ${Number(date.slice(8))}, 2025 +${Number(pounds).toLocaleString('en-US')}\\s`),
      );
    }
  });

  it("a handler's value lines and account add up", () => {
    const text = pdfPages(written('handler-H1.pdf')).join('');
    for (const lines of [
      printedAmounts(text, /^Value at class prices$/, /^ *Total/),
      printedAmounts(text, /^Your account/, /Balance due/),
    ]) {
      const total = lines.pop();
      expect(lines.length).toBeGreaterThan(2);
      expect(addCents(lines.map(({ cents }) => cents))).toBe(total?.cents);
    }
  });
});

describe('fetching', () => {
  it("gives a partial payment's statement the first 15 days", async () => {
    const rows = csvRecords(await fetched(h1, 'producer-statements/00101?payment=partial&format=csv'));
    const early = pickupsOf00101().filter(({ date }) => date <= '2025-03-15');
    expect(
      rows.filter((each) => each.date && each.row === 'line').map(({ date, pounds }) => ({ date, pounds })),
    ).toEqual(early.map(({ date, pounds }) => ({ date, pounds })));
    expect(rows).toContainEqual(expect.objectContaining({ item: 'To be received by', value: '2025-03-26' }));
  });

  it('announces prices before the month is closed, and nothing else', async () => {
    const april = '/api/orders/126/months/2025-04';
    const { body } = await h1.get(`${april}/documents`).expect(200);
    expect(body).toMatchObject({ revision: null, documents: [{ kind: 'advanced-prices' }, { kind: 'class-prices' }] });
    await h1.get(`${april}/documents/class-prices`).expect('Content-Type', 'application/pdf');
    expect((await h1.get(`${april}/documents/pool`).expect(404)).body.message).toContain('not closed');
    await h1.get('/api/orders/126/months/2040-01/documents').expect(200, { revision: null, documents: [] });
  });

  it.each([
    ['documents/handler', 404, 'Name the handler or report'],
    ['documents/invoice', 404, 'The kinds are advanced-prices'],
    ['documents/pool?revision=9', 404, 'no revision 9'],
    ['documents/partials?subject=D1&format=csv', 422, 'PDF only'],
    ['producer-statements/101', 404, 'no final payment to producer 101'],
    ['handlers/H9/documents', 404, 'no documents for handler H9'],
  ])('explains why there is no %s', async (path, status, message) => {
    expect((await staff.get(`${MARCH}/${path}`).expect(status)).body.message).toContain(message);
  });

  it('works by command, with the same bytes', async () => {
    const cwd = tempFolder();
    const run = await milkpool(
      ['statement', 'get', 'handler', 'H1', '--order', '126', '--month', '2025-03', '--out', 'new/h1.xlsx'],
      api.env,
      { cwd },
    );
    expect(run).toMatchObject({ code: 0, stdout: 'new/h1.xlsx\n' });
    expect(readFileSync(join(cwd, 'new/h1.xlsx')).equals(written('handler-H1.xlsx'))).toBe(true);
  });
});

describe('a handler', () => {
  it('is offered the announcements and its own documents', async () => {
    const { documents } = (await h1.get(`${MARCH}/documents`).expect(200)).body;
    expect(new Set(documents.map(({ handlerId }) => handlerId))).toEqual(new Set([null, 'H1']));
  });

  it.each([
    'documents/handler?subject=H2',
    'documents/payroll?subject=D2',
    'documents/producers?subject=D2',
    'documents/member-use?subject=C1',
    'producer-statements/00102',
    'handlers/H2/documents',
  ])('is refused %s, which staff get', async (path) => {
    await h1.get(`${MARCH}/${path}`).expect(404);
    await staff.get(`${MARCH}/${path}`).expect(200);
  });

  it("that is a cooperative gets its members' statements at other handlers' plants, and no one else's", async () => {
    const members = csvRecords(readFileSync(join(book, 'producers.csv'))).filter(
      (each) => each.cooperative_id === 'C1',
    );
    const { items } = (await c1.get(`${MARCH}/producer-statements`).expect(200)).body;
    expect(new Set(items.map(({ producerId }) => producerId))).toEqual(
      new Set(members.map((each) => each.producer_id)),
    );
    await c1.get(`${MARCH}/producer-statements/00102`).expect(200);
    await c1.get(`${MARCH}/producer-statements/00101`).expect(404);
  });

  it('gets its whole month in one ZIP, the same one that staff get', async () => {
    const zip = await fetched(h1, 'handlers/H1/documents');
    const files = unzipSync(zip);
    expect(Object.keys(files)).toEqual(expect.arrayContaining(['pool.pdf', 'partials-D1.pdf', 'payroll-D1.xlsx']));
    expect(Object.keys(files).filter((name) => /H[23]|C1|D2/.test(name))).toEqual([]);
    expect(written('handler-H1.pdf').equals(files['handler-H1.pdf'])).toBe(true);
    expect(zip.equals(await fetched(staff, 'handlers/H1/documents'))).toBe(true);
  });
});

describe('after an audit', () => {
  // The first pickup was 100 lb lighter, and was really another farm's.
  beforeAll(async () => {
    api.setToday('2025-06-02');
    const audited = editedBook(book, {
      'deliveries-H1.csv': (text) =>
        text.replace('2025-03-01,126,00101,H1,D1,,20378', '2025-03-01,126,NEW,H1,D1,,20278'),
      'producers.csv': (text) => `${text.replace(NAME, 'Renamed Dairy')}NEW,New Dairy,,,,48481,\n`,
    });
    await settleBook(api, audited, { reason: 'Audit of H1' });
  });

  it.each([
    ['handler?subject=H1', 'handler-H1.pdf'],
    ['producers?subject=D1', 'producers-D1.pdf'],
    ['cooperative?subject=C1', 'cooperative-C1.pdf'],
  ])('the first revision of %s is as it was', async (path, name) => {
    expect((await fetched(staff, `documents/${path}&revision=1`)).equals(written(name))).toBe(true);
  });

  it('the announcement is as it was', async () => {
    expect((await fetched(h1, 'documents/pool')).equals(written('pool.pdf'))).toBe(true);
  });

  it("the handler's statement says what changed, and bills that", async () => {
    const rows = csvRecords(await fetched(h1, 'documents/handler?subject=H1&format=csv'));
    expect(rows).toContainEqual(expect.objectContaining({ item: 'Status', value: 'Corrected' }));
    // 100 lb at 4 cents a hundredweight.
    expect(rows).toContainEqual(
      expect.objectContaining({ group: 'By fund', item: 'Administrative fund', change: '-0.04' }),
    );
    expect(rows).toContainEqual(expect.objectContaining({ date: '2025-06-02', amount: '-0.04' }));
  });

  it("the producer's statement says what changed, and drops the day", async () => {
    const rows = csvRecords(await fetched(h1, 'producer-statements/00101?format=csv'));
    const hauling = rows.find((each) => each.item === 'Hauling' && each.change);
    expect(centsOf(hauling.quantity_before) - centsOf(hauling.quantity_now)).toBe(20_378n);
    expect(rows.filter((each) => each.date && each.row === 'line')).toHaveLength(pickupsOf00101().length - 1);
  });
});

it('takes sections, payment lines and documents from other areas', async () => {
  const catalog = api.get(DocumentCatalog);
  const netOf00101 = async () =>
    centsOf(csvRecords(await fetched(h1, 'documents/payroll?subject=D1&format=csv'))[0].net);
  const before = await netOf00101();

  const premium = { key: 'quality', label: 'Quality premium', cite: '', amount: '12.34' };
  const extra = table({ title: 'Extra', columns: [{ title: 'Amount' }], rows: [row(amount(5))], main: true });
  catalog.addPaymentLines(async () => (check) => (check.producerId === '00101' ? [premium] : []));
  catalog.addSection('handler', (_, handlerId) => [note(`A word to ${handlerId}`)]);
  catalog.addKind({
    kind: 'extra',
    title: 'Extra',
    list: whenClosed((stored) =>
      forHandlers(stored, ['H1'], () => ({ build: async () => sample({ blocks: [extra] }) })),
    ),
  });

  expect((await netOf00101()) - before).toBe(1234n);
  expect(String(await fetched(h1, 'documents/handler?subject=H1&format=csv'))).toContain('A word to H1');
  expect(csvRecords(await fetched(h1, 'documents/extra?subject=H1&format=csv'))).toEqual([{ amount: '5.00' }]);
  await c1.get(`${MARCH}/documents/extra?subject=H1`).expect(404);
});
