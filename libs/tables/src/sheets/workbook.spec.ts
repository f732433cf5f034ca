import { numberCell, read, STYLE, workbook, xmlRow } from '../../test/support';

const HEADER = xmlRow('date', 'producer_id', 'pounds', 'butterfat_pct', 'pooled');
const loads = (xml: string, name = 'Sheet1') => ({ name, xml: HEADER + xml });
const load = (pounds: number) => xmlRow('2025-03-05', '1', numberCell(pounds));

it('reads cells as their user sees them', async () => {
  const row = xmlRow(
    numberCell('45721.75', STYLE.date),
    numberCell(101, STYLE.padded),
    '<c><f>A1*2</f><v>41887.099999999999</v></c>',
    numberCell('3.8500000000000006E-2', STYLE.percent),
    '<c t="b"><v>0</v></c>',
  );
  expect((await read(workbook([loads(row)]))).values).toMatchObject([
    { date: '2025-03-05', producerId: '00101', pounds: '41887.1', butterfatPct: '3.85', pooled: false },
  ]);
});

it('reads the 1904 calendar, shared and rich text, and gaps', async () => {
  const row = `<row r="7"><c r="A7" s="${STYLE.date}"><v>44259</v></c><c r="B7" t="s"><v>0</v></c><c r="C7"><v>5</v></c><c r="E7" t="str"><v>no</v></c></row>`;
  const strings = '<si><r><t>A</t></r><r><t>_x002D_1</t></r><rPh><t>guide</t></rPh></si>';
  const { rows } = await read(workbook([loads(row)], { properties: 'date1904="1"', strings }));
  expect(rows).toMatchObject([
    { number: 7, values: { date: '2025-03-05', producerId: 'A-1', butterfatPct: null, pooled: false } },
  ]);
});

it('refuses errors, formulas without a result, and identifiers that lost digits', async () => {
  const row = xmlRow(
    '2025-03-05',
    numberCell('1.2345678901234501E+17'),
    '<c t="e"><v>#N/A</v></c>',
    '<c><f>A1</f></c>',
  );
  expect((await read(workbook([loads(row)]))).errors).toEqual([
    expect.stringContaining('losing digits'),
    expect.stringContaining('spreadsheet error'),
    expect.stringContaining('saved without its result'),
  ]);
});

it('finds the sheet that holds the table, passing over hidden ones', async () => {
  const notes = { name: 'Notes', xml: xmlRow('Sent', 'in March') };
  const { values, errors } = await read(workbook([notes, { ...loads(load(1), 'Old'), hidden: true }, loads(load(2))]));
  expect([errors, values.map(({ pounds }) => pounds)]).toEqual([[], ['2']]);
});

it('does not choose between two such sheets, unless one is named for the table', async () => {
  const [first, second] = [loads(load(1), 'Days 1-15'), loads(load(2), 'Days 16-31')];
  expect((await read(workbook([first, second]))).errors[0]).toContain('"Days 1-15" and "Days 16-31"');
  const named = await read(workbook([first, { ...second, name: 'Loads' }]));
  expect([named.values[0].pounds, named.warnings]).toEqual(['2', [expect.stringContaining('Only "Loads" was read')]]);
});

it('says that hidden rows were read', async () => {
  const { values, warnings } = await read(workbook([loads(load(1).replace('<row>', '<row hidden="1">'))]));
  expect([values.length, warnings]).toEqual([1, [expect.stringContaining('1 hidden row')]]);
});

describe('a workbook that is not what it says', () => {
  const stating = (size: number) => {
    const archive = workbook([loads(load(1).repeat(2000))]);
    archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24);
    return archive;
  };

  it('is refused by its unpacked size', async () => {
    expect((await read(stating(2 ** 31))).errors).toEqual([expect.stringContaining('over the limit')]);
  });

  it('is stopped as soon as it unpacks to more than it said', async () => {
    expect((await read(stating(100))).errors).toEqual([expect.stringContaining('damaged')]);
  });

  it('is refused if it was cut short', async () => {
    expect((await read(workbook([loads(load(1))]).subarray(0, 700))).errors).toEqual([
      expect.stringContaining('damaged'),
    ]);
  });
});
