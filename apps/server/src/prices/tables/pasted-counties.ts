import { sheetsOf, textOf, type Sheet, type SheetRow, type TableFile } from '@milkpool/tables';

// The table of § 1000.52 as it comes out of a browser or the Federal Register's text: county, state, code and
// differential, parted by tabs, spaces, bars or leader dots, with the section's prose around it.

const HEADER = ['county', 'state', 'county_fips', 'differential'];

/** The whole table is some 200 kB. Anything far larger is left to the ordinary reader and its limits. */
const LARGEST_PASTE_BYTES = 5_000_000;
const LONGEST_LINE = 300;

const COUNTY_LINE = /^(\p{L}[\p{L} .'’&()/-]*) ([A-Z]{2}) (\d\S*) (\S+)$/u;

/** A state with a code (but not a Federal Register page), or a closing price: a county's line, though damaged. */
const DAMAGED_LINE = /\b(?!FR)[A-Z]{2} \d{4,5}\b|(^| )\$?\d{1,2}\.\d\d$/;

/** An ordinary file's rows have these between their cells. */
const ORDINARY_DELIMITER = /[,;]/;

function plainly(line: string): string {
  return line
    .slice(0, LONGEST_LINE)
    .replace(/\||\.{3,}/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

function pastedRows(lines: string[]): SheetRow[] | undefined {
  const rows = lines.map(plainly).flatMap((line, index) => {
    const cells = COUNTY_LINE.exec(line)?.slice(1);
    if (cells) return [{ number: index + 1, cells }];
    // It is kept, to be refused by its line number: a county must never go missing in silence.
    return DAMAGED_LINE.test(line) && !ORDINARY_DELIMITER.test(line)
      ? [{ number: index + 1, cells: ['', '', line, ''] }]
      : [];
  });
  const whole = rows.filter(({ cells: [county] }) => county !== '');
  return whole.length > 0 && whole.length * 2 >= rows.length ? rows : undefined;
}

/** Pasted text as a sheet, and any other file as it is. */
export async function countySheets(file: TableFile): Promise<Sheet[]> {
  const sheets = await sheetsOf(file, (cell) => /fips|differential/i.test(cell));
  const isWorkbook = sheets.some(({ delimiter }) => delimiter === null);
  if (isWorkbook || file.size > LARGEST_PASTE_BYTES) return sheets;

  let text = '';
  for await (const piece of textOf(file)) text += piece;
  const rows = pastedRows(text.split('\n'));
  return rows ? [{ name: null, delimiter: null, rows: () => [[{ number: 0, cells: HEADER }, ...rows]] }] : sheets;
}
