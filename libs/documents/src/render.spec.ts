import { strFromU8, unzipSync } from 'fflate';
import { buffer } from 'node:stream/consumers';
import { amount, day, DOCUMENT_FORMATS, group, heading, namePart, note, render, renderZip, row, table, total } from '.';
import { bytesOf, csvRecords } from '../test/read-back';
import { sample } from '../test/sample';

const NAMES = ['=SUM(A1)', '+1', '-1', '@home'];

const payments = table({
  title: 'Payments',
  columns: [{ title: 'Producer ID' }, { title: 'Name' }, { title: 'Due' }, { title: 'Net' }],
  rows: [
    group('Plant D1'),
    ...NAMES.map((name) => row('00123', name, day('2025-04-18'), amount('-1234.5'))),
    total('Total', null, null, amount('-4938')),
  ],
});
const statement = sample({
  addressee: ['Wałęsa Dairy'],
  blocks: [note('A note, with a comma.'), heading('Plant: D1/D2'), payments],
});

async function workbookParts(document) {
  const files = unzipSync(await bytesOf(document, 'xlsx'));
  return Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, strFromU8(bytes)]));
}

it.each(DOCUMENT_FORMATS)('gives the same %s bytes on another day', async (format) => {
  const first = await bytesOf(statement, format);
  jest.useFakeTimers({ now: new Date('2031-07-01T03:04:05Z'), advanceTimers: true });
  const second = await bytesOf(statement, format).finally(() => jest.useRealTimers());
  expect(second.equals(first)).toBe(true);
});

describe('a workbook', () => {
  it('has a sheet for each part, figures and dates as numbers, and no formula', async () => {
    const parts = await workbookParts(statement);
    const sheet = parts['xl/worksheets/sheet2.xml'];
    expect(parts['xl/workbook.xml'].match(/<sheet /g)).toHaveLength(2);
    expect(sheet.match(/<c r="D\d+"( s="\d+")?><v>-1234\.5<\/v>/g)).toHaveLength(4);
    // April 18, 2025 is day 45,765 of the spreadsheet calendar.
    expect(sheet).toContain('<v>45765</v>');
    expect(sheet).not.toMatch(/<f[ >]/);
    for (const text of [...NAMES, '00123', 'Wałęsa Dairy'])
      expect(parts['xl/sharedStrings.xml']).toContain(`>${text}<`);
  });

  it('opens on its main table, with the header in the first row', async () => {
    const parts = await workbookParts(sample({ blocks: [{ ...payments, main: true }] }));
    expect(parts['xl/workbook.xml']).toMatch(/name="Payments".*name="Summary"/);
    expect(parts['xl/worksheets/sheet1.xml']).toContain('ySplit="1"');
  });
});

describe('a CSV file', () => {
  it('holds a whole document under one header', async () => {
    const records = csvRecords(await bytesOf(statement, 'csv'));
    expect(records).toContainEqual(expect.objectContaining({ row: 'fact', item: 'To', value: 'Wałęsa Dairy' }));
    expect(records.slice(-6)).toMatchObject([
      { row: 'note', item: 'A note, with a comma.' },
      ...NAMES.map((name) => ({
        part: 'Plant: D1/D2',
        group: 'Plant D1',
        row: 'line',
        name: `'${name}`,
        net: '-1234.50',
      })),
      { table: 'Payments', group: '', row: 'total', net: '-4938.00' },
    ]);
  });

  it('holds a main table alone, without its totals', async () => {
    const records = csvRecords(
      await bytesOf(sample({ blocks: [{ ...payments, main: true }, note('Left out')] }), 'csv'),
    );
    expect(records).toEqual(
      NAMES.map((name) => ({ producer_id: '00123', name: `'${name}`, due: '2025-04-18', net: '-1234.50' })),
    );
  });
});

it('packs files into a ZIP unchanged', async () => {
  const entries = DOCUMENT_FORMATS.map((format) => ({ name: `a.${format}`, content: render(statement, format) }));
  const files = unzipSync(await buffer(renderZip(entries, '2025-04-13')));
  for (const format of DOCUMENT_FORMATS)
    expect((await bytesOf(statement, format)).equals(files[`a.${format}`])).toBe(true);
});

it('gives every identifier a safe file name of its own, even where case is ignored', () => {
  const ids = [
    'H1',
    'h1',
    'H1 ',
    '../H1',
    'a/b',
    'a:b',
    'a_b',
    '.',
    '..',
    '牛',
    '乳',
    'É',
    'E\u0301',
    'X'.repeat(300),
    'X'.repeat(301),
  ];
  const names = ids.map(namePart);
  expect(names[0]).toBe('H1');
  expect(names).toEqual(ids.map(() => expect.stringMatching(/^[\w~-]{1,51}$/)));
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(ids.length);
});
