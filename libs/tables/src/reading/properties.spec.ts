import { addDays, blocks, dec, exact, formatDate, formatFigure, money, sum } from '@milkpool/figures';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { LOADS, numberCell, read, STYLE, textCell, workbook, xmlRow } from '../../test/support';
import type { ValuesOf } from '../table';
import { sheetOfTable } from '../writing/output';
import { writeTable } from '../writing/write-table';
import { readTable } from './read-table';

type Load = ValuesOf<typeof LOADS.columns>;
type Key = keyof Load;

const SEED = 1126;
const hundredths = (min: number, max: number) => fc.integer({ min, max }).map((units) => dec(units).div(100));
const letters = fc.constantFrom(...'ab ñÉ’,;"\t\n|=-@&<');

const loads: fc.Arbitrary<Load[]> = fc.array(
  fc.record(
    {
      date: fc.nat(6000).map((days) => addDays('2012-01-01', days)),
      producerId: fc.stringMatching(/^[A-D]?[0-9]{1,6}$/),
      name: fc.option(fc.string({ unit: letters }).map((text) => `${text}z`.trim())),
      pounds: hundredths(0, 900_000_000).map((value) => exact(value)),
      butterfatPct: hundredths(250, 600).map((value) => exact(value)),
      amount: hundredths(-500_000, 500_000).map(money),
      pooled: fc.boolean(),
    },
    { noNullPrototype: true },
  ),
  { minLength: 2, maxLength: 8 },
);

const HEADINGS: Record<Key, string[]> = {
  date: ['date', ' DATE ', 'Date'],
  producerId: ['producer_id', 'Producer No', 'Patron'],
  name: ['name', 'NAME', 'Name'],
  pounds: ['pounds', 'Lbs', 'Pounds (lb)'],
  butterfatPct: ['butterfat_pct', 'BF %', 'Butterfat Percent'],
  amount: ['amount', 'Amount ($)', 'AMOUNT'],
  pooled: ['pooled', 'Pooled?', 'POOLED'],
};

const layouts = fc.record({
  order: fc.shuffledSubarray(Object.keys(HEADINGS) as Key[], { minLength: 7 }),
  spelling: fc.nat(2),
  title: fc.boolean(),
  totals: fc.boolean(),
  gaps: fc.boolean(),
});
type Layout = typeof layouts extends fc.Arbitrary<infer T> ? T : never;

const serialOf = (date: string) => Date.parse(date) / 86_400_000 + 25_569;

function laidOut(rows: Load[], layout: Layout, cellsOf: (row: Load) => Record<Key, string>): string[][] {
  const { order, spelling, title, totals, gaps } = layout;
  const total = cellsOf({ ...rows[0], pounds: exact(sum(rows.map(({ pounds }) => pounds))) }).pounds;
  return [
    ...(title ? [['Loads, March; as sent'], []] : []),
    [...order.map((key) => HEADINGS[key][spelling]), 'Truck'],
    ...rows.flatMap((row) => [[...order.map((key) => cellsOf(row)[key]), 'T1'], ...(gaps ? [['', '']] : [])]),
    ...(totals ? [[...order.map((key) => (key === 'pounds' ? total : key === 'date' ? 'Total' : '')), '']] : []),
  ];
}

const textFiles = fc.record({
  delimiter: fc.constantFrom(',', '\t', ';', '|'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252'),
  addBOM: fc.boolean(),
  decimalComma: fc.boolean(),
  dressed: fc.boolean(),
  dateForm: fc.nat(3),
  quoteAll: fc.boolean(),
  chunkBytes: fc.integer({ min: 1, max: 400 }),
});

it('reads a table back the same however it was saved as text', async () => {
  const property = fc.asyncProperty(loads, layouts, textFiles, async (rows, layout, form) => {
    const number = (value: string) => {
      const written = form.dressed ? formatFigure(value) : value;
      return form.decimalComma ? written.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : written;
    };
    const table = laidOut(rows, layout, ({ date, producerId, name, pounds, butterfatPct, amount, pooled }) => {
      const [year, month, day] = date.split('-').map(Number);
      return {
        date: [date, `${month}/${day}/${year}`, formatDate(date), String(serialOf(date))][form.dateForm],
        producerId,
        name: name ?? '',
        pounds: number(pounds),
        butterfatPct: number(butterfatPct!) + (form.dressed ? '%' : ''),
        amount: form.dressed ? `$${number(amount!)}`.replace(/^\$-(.*)/, '($$$1)') : number(amount!),
        pooled: (form.dressed ? ['N', 'Y'] : ['FALSE', 'TRUE'])[Number(pooled)],
      };
    });
    const field = (cell: string) =>
      form.quoteAll || /["\n]/.test(cell) || cell.includes(form.delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
    const text = table.map((cells) => cells.map(field).join(form.delimiter)).join(form.lineEnd);
    const bytes = iconv.encode(text, form.encoding, { addBOM: form.addBOM });
    function* chunks() {
      for (let at = 0; at < bytes.length; at += form.chunkBytes) yield bytes.subarray(at, at + form.chunkBytes);
    }

    const result = await readTable({ name: 'loads.csv', size: bytes.length, chunks }, LOADS);
    expect(result.findings.filter(blocks)).toEqual([]);
    expect(result.rows.map(({ values }) => values)).toEqual(rows);
  });
  await fc.assert(property, { seed: SEED, numRuns: 120 });
});

function asWorkbook(rows: Load[], layout: Layout) {
  const float = (value: number) => value.toPrecision(17);
  const table = laidOut(rows, layout, ({ date, producerId, name, pounds, butterfatPct, amount, pooled }) => ({
    date: numberCell(serialOf(date), STYLE.date),
    producerId,
    name: textCell(name ?? ''),
    pounds: numberCell(float(Number(pounds))),
    butterfatPct: numberCell(float(Number(butterfatPct) / 100), STYLE.percent),
    amount: numberCell(float(Number(amount))),
    pooled: `<c t="b"><v>${Number(pooled)}</v></c>`,
  }));
  return workbook([{ name: 'March', xml: table.map((cells) => xmlRow(...cells)).join('') }]);
}

it('reads a table back the same from a workbook of floating-point cells', async () => {
  const property = fc.asyncProperty(loads, layouts, async (rows, layout) => {
    expect(await read(asWorkbook(rows, layout))).toMatchObject({ errors: [], values: rows });
  });
  await fc.assert(property, { seed: SEED, numRuns: 30 });
});

it('reads back what it writes', async () => {
  const property = fc.asyncProperty(loads, fc.constantFrom('csv', 'xlsx'), async (rows, format) => {
    expect(await read(await writeTable(format, sheetOfTable(LOADS, rows)))).toMatchObject({ errors: [], values: rows });
  });
  await fc.assert(property, { seed: SEED, numRuns: 16 });
});

it('gives any bytes a result or a refusal that can be stored and shown', async () => {
  const starts = fc.constantFrom(
    '',
    'PK\x03\x04',
    '\xff\xfe',
    'date,producer_id,pounds,name\n',
    'date;producer_id;pounds\n2025-03-01;',
  );
  const noise = fc.oneof(
    fc.uint8Array({ maxLength: 300 }),
    fc.string({ unit: fc.constantFrom(...'01.,;"\n-e(%$/') }).map(Buffer.from),
  );
  const property = fc.asyncProperty(starts, noise, async (start, rest) => {
    const { errors, warnings } = await read(Buffer.concat([Buffer.from(start, 'latin1'), rest]));
    for (const message of [...errors, ...warnings])
      expect(message).toMatch(/^loads\.csv[^\0\p{Surrogate}]{20,900}\.$/u);
  });
  await fc.assert(property, { seed: SEED, numRuns: 200 });
});

it('never misreads a workbook in which a byte has changed', async () => {
  const [[rows], [layout]] = [fc.sample(loads, { seed: SEED }), fc.sample(layouts, { seed: SEED })];
  const intact = asWorkbook(rows, layout);
  const property = fc.asyncProperty(fc.nat(intact.length - 1), fc.integer({ min: 1, max: 255 }), async (at, flip) => {
    const { errors, values } = await read(intact.with(at, intact[at] ^ flip));
    if (errors.length === 0) expect(values).toEqual(rows);
  });
  await fc.assert(property, { seed: SEED, numRuns: 120 });
});
