import iconv from 'iconv-lite';
import { LOADS, read } from '../../test/support';
import { column } from '../column';
import { LIMITS } from '../limits';
import { fileOfBytes } from '../sheets/sheet';
import { recognizeTable } from './locate';
import { readTable } from './read-table';

const HEADER = 'date,producer_id,pounds\n';

describe('finding the table', () => {
  it('reads a printed report, counting rows as a spreadsheet does', async () => {
    const { rows, errors, warnings } = await read(
      [
        'Smith Dairy, Inc.,Loads for March',
        '',
        'Lbs,Patron,Truck,DATE,BF %',
        '"41,887",00101,T1,3/1/2025,4.24%',
        '41887,Subtotal,,,',
        'Lbs,Patron,Truck,DATE,BF %',
        ',,,,',
        '100,00108,T2,3/2/2025,n/a',
        '"41,987",Grand total,,,4.24',
        'Printed by Pat on April 2',
      ].join('\r\n'),
    );
    expect(errors).toEqual([]);
    expect(
      rows.map(({ number, values }) => [number, values.producerId, values.pounds, values.butterfatPct, values.pooled]),
    ).toEqual([
      [4, '00101', '41887', '4.24', true],
      [8, '00108', '100', null, true],
    ]);
    expect(warnings).toEqual([expect.stringContaining('"Truck"'), expect.stringContaining('row 10: "Printed by')]);
  });

  it('refuses a total that the rows do not add up to', async () => {
    const { errors } = await read(`${HEADER}2025-03-01,1,100\n2025-03-02,1,50.5\nTotal,,250\n`);
    expect(errors).toEqual([expect.stringMatching(/row 4, column pounds: The total says 250, but .* 150\.5/)]);
  });

  it('knows a totals row in which every column of digits was added up', async () => {
    const table = {
      name: 'lines',
      columns: { item: column.text(), order: column.id(), use: column.id(), pounds: column.pounds() },
    };
    const { values, errors } = await read(
      'item,order,use,pounds,pooled\nused,6,2,10\nused,6,3,5\nTotal,12,5,15\n',
      {},
      table,
    );
    expect([values.length, errors]).toEqual([2, []]);
  });

  it('does not take a producer named Total for one', async () => {
    const { values, errors } = await read(
      'name,date,producer_id,pounds\nTotal Dairy,2025-03-01,1,100\nTotal Dairy,March,1,100\n',
    );
    expect(values).toHaveLength(1);
    expect(errors).toEqual([expect.stringContaining('row 3, column date')]);
    expect((await read('name,date,producer_id,pounds\nTotal Dairy,,1,\n')).errors).toHaveLength(2);
  });

  it.each([
    ['date,producer_id\n', 'no column pounds'],
    ['date,producer_id,pounds,Pounds\n', 'both mean pounds'],
    ['date,producer_id,pounds,poled\n', '"poled" looks like pooled'],
    ['date,producer_id,pounds (kg)\n', 'no column pounds'],
    [' \n', 'The file is empty'],
    ['%PDF-1.7', 'This is a PDF'],
  ])('refuses the header %j', async (text, message) => {
    expect((await read(text)).errors).toEqual([expect.stringContaining(message)]);
  });

  it("takes a sender's own names, and values for columns that the file lacks", async () => {
    const options = { mapping: { 'Tank Wt': 'pounds', Farm: 'producerId', Amount: '' }, fill: { date: '3/9/2025' } };
    const { values, warnings } = await read('FARM,tank wt,Amount\n7,100,x\n', options);
    expect(values).toMatchObject([{ date: '2025-03-09', producerId: '7', pounds: '100', amount: null }]);
    expect(warnings).toEqual([]);
  });

  it('recognizes a table by its header', async () => {
    const other = { name: 'other', columns: { producerId: column.id(), name: column.text() } };
    const tableOf = (text: string) => recognizeTable(fileOfBytes('x.csv', Buffer.from(text)), [other, LOADS]);
    expect(await tableOf('Patron;Name;Date;Lbs\n')).toBe(LOADS);
    expect(await tableOf('producer no,name\n')).toBe(other);
    expect(await tableOf('a,b\n')).toBeUndefined();
  });
});

describe('rows', () => {
  it('reports every error in one pass, with its place, value and remedy', async () => {
    expect(
      (await read(`${HEADER}25/3/2025,1.2E+11,100\n2025-03-01,,1O0\n2025-03-01,1,1O0\n2025-03-01,1,#REF!\n`)).errors,
    ).toEqual([
      expect.stringMatching(/^loads.csv, row 2, column date: "25\/3\/2025" has its day first/),
      expect.stringMatching(/^loads.csv, row 2, column producer_id: "1.2E\+11"/),
      'loads.csv, row 3, column producer_id: This cell is empty. Fill it in.',
      'loads.csv, row 3, column pounds: "1O0" is not a number. Write it like 1234.5.',
      'loads.csv, row 4, column pounds: "1O0" is not a number. Write it like 1234.5.',
      expect.stringContaining('spreadsheet error'),
    ]);
  });

  it.each([
    ['a thousands separator without quotes', `${HEADER}2025-03-01,1,41,887\n`, 'row 2: The row has more cells'],
    [
      'a quotation that is never closed',
      `${HEADER}2025-03-01,1,5\n2025-03-01,"1,5\n2025-03-02,1,5\n`,
      'row 3: A quotation mark',
    ],
    [
      'a copy that was cut short',
      'date,producer_id,pounds,bf %\n2025-03-01,1,41887,4\n2025-03-02,1,41',
      'row 3: The file ends in the middle',
    ],
    ['prose between rows', `${HEADER}see the note\n2025-03-01,1,5\n`, 'row 2, column date'],
    ['a cell over the limit', `${HEADER}2025-03-01,${'1'.repeat(LIMITS.cellCharacters + 1)},5\n`, 'is longer than'],
  ])('refuses %s', async (_, text, message) => expect((await read(text)).errors[0]).toContain(message));

  it('stops at the limit of errors', async () => {
    const { errors } = await read(HEADER + 'x,,y\n'.repeat(LIMITS.findings));
    expect(errors).toHaveLength(LIMITS.findings + 1);
    expect(errors.at(-1)).toContain('Reading stopped');
  });

  it('refuses a file over the limit without reading it', async () => {
    const chunks = jest.fn();
    const { findings } = await readTable({ name: 'big.csv', size: LIMITS.fileBytes + 1, chunks }, LOADS);
    expect(findings[0].message).toContain('limit of 1,024 MB');
    expect(chunks).not.toHaveBeenCalled();
  });

  it('gives up on a row without end', async () => {
    function* chunks() {
      yield Buffer.from(HEADER);
      for (;;) yield Buffer.alloc(65536, 'x');
    }
    expect((await readTable({ name: 'endless.csv', size: 1, chunks }, LOADS)).findings[0].message).toContain(
      'far too long',
    );
  });
});

describe('decimal marks', () => {
  const pounds = async (text: string) => {
    const { values, errors } = await read(text);
    return errors.length > 0 ? errors : values.map((row) => row.pounds);
  };

  it('reads decimal commas where the file is consistent', async () => {
    expect(await pounds('date;producer_id;pounds;bf %\n2025-03-01;1;41.887;4,24\n')).toEqual(['41887']);
    const grouped = 'date\tproducer_id\tpounds\n2025-03-01\t1\t1.020.378\n2025-03-02\t1\t1.119.779\n';
    expect(await pounds(grouped)).toEqual(['1020378', '1119779']);
  });

  it('refuses a file that mixes them, or that could be read either way', async () => {
    expect(await pounds('date;producer_id;pounds\n2025-03-01;1;4,5\n2025-03-02;1;6,5\n2025-03-03;1;7.5\n')).toEqual([
      expect.stringContaining('row 4'),
    ]);
    expect(await pounds('date;producer_id;pounds\n2025-03-01;1;41.887\n')).toEqual([
      expect.stringContaining('could have'),
    ]);
  });

  it('does not let one slip turn thousands into fractions', async () => {
    expect(await pounds(`${HEADER}2025-03-01,1,"41,88"\n2025-03-02,1,"41,887"\n`)).toEqual([
      expect.stringContaining('row 2'),
    ]);
  });
});

describe('encodings', () => {
  const filler = '2025-03-01,1,5,Ann\n'.repeat(5000);
  const text = `date,producer_id,pounds,name\n${filler}2025-03-01,1,5,Peña’s\n`;

  it('finds Windows-1252 far into a file, and says so', async () => {
    const { values, warnings } = await read(iconv.encode(text, 'windows-1252'));
    expect(values.at(-1)?.name).toBe('Peña’s');
    expect(warnings).toEqual([expect.stringContaining('Windows-1252')]);
  });

  it('refuses the cells that are not UTF-8 in a file that otherwise is', async () => {
    const { errors } = await read(
      Buffer.concat([Buffer.from(text), iconv.encode('2025-03-01,1,5,Muñoz\n', 'windows-1252')]),
    );
    expect(errors).toEqual([expect.stringContaining('row 5003, column name')]);
  });
});
