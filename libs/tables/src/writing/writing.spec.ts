import { strFromU8, unzipSync } from 'fflate';
import { writeCsv } from './csv';
import type { OutputSheet } from './output';
import { writeXlsx } from './xlsx';

const SHEET: OutputSheet = {
  name: 'Checks: March/2025',
  columns: [
    { header: 'producer' },
    { header: 'note' },
    { header: 'amount', kind: 'money' },
    { header: 'paid', kind: 'date' },
  ],
  rows: [
    ['00101', '=SUM(A1)', '-1234.50', '2025-03-05'],
    ['7', 'say "a, b"', '=1+1', null],
  ],
};

it('writes CSV in which text is never a formula and figures are left alone', () => {
  expect(writeCsv(SHEET).toString()).toBe(
    '\ufeffproducer,note,amount,paid\r\n' + "00101,'=SUM(A1),-1234.50,2025-03-05\r\n" + `7,"say ""a, b""",'=1+1,\r\n`,
  );
});

it('writes figures and dates as number cells, and the rest as text', async () => {
  const parts = unzipSync(await writeXlsx([SHEET, SHEET]));
  const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']);
  expect(sheet).toMatch(/<c r="C2" s="\d+"><v>-1234.5<\/v>/);
  expect(sheet).toMatch(/<c r="D2" s="\d+"><v>45721<\/v>/);
  expect(sheet).not.toContain('<f>');
  expect(strFromU8(parts['xl/sharedStrings.xml'])).toMatch(/>00101<.*>=SUM\(A1\)</);
  expect(strFromU8(parts['xl/workbook.xml'])).toMatch(/name="Checks {2}March 2025".*name="Checks {2}March 2025 \(2\)"/);
});

it('writes the same bytes on another day', async () => {
  const today = await writeXlsx([SHEET]);
  const now = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 86_400_000);
  expect((await writeXlsx([SHEET])).equals(today)).toBe(true);
  now.mockRestore();
});
