import { describeFinding } from '@milkpool/figures';
import { zipSync } from 'fflate';
import { column, fileOfBytes, readTable, type ReadOptions, type TableLayout } from '../src';

export const LOADS = {
  name: 'loads',
  columns: {
    date: column.date(),
    producerId: column.id({ aliases: ['patron'] }),
    name: column.text().optional(),
    pounds: column.pounds({ aliases: ['lb'] }),
    butterfatPct: column.percent({ aliases: ['bf pct'] }).optional(),
    amount: column.money().optional(),
    pooled: column.yesNo().default(true),
  },
} satisfies TableLayout;

export async function read(content: string | Uint8Array, options?: ReadOptions, table: TableLayout = LOADS) {
  const { rows, findings } = await readTable(fileOfBytes('loads.csv', Buffer.from(content)), table, options);
  const said = (severity: string) => findings.filter((each) => each.severity === severity).map(describeFinding);
  return { rows, values: rows.map((row) => row.values), errors: said('block'), warnings: said('warn') };
}

/** The cell styles of `workbook`, by index. */
export const STYLE = { date: 1, percent: 2, padded: 3 };

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
export const textCell = (text: string) => `<c t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
export const numberCell = (stored: string | number, style = 0) => `<c s="${style}"><v>${stored}</v></c>`;
export const xmlRow = (...cells: string[]) =>
  `<row>${cells.map((cell) => (cell.startsWith('<c') ? cell : textCell(cell))).join('')}</row>`;

/** A workbook written out by hand, so that the reader is not tested against our own writer alone. */
export function workbook(
  sheets: { name: string; xml: string; hidden?: boolean }[],
  { properties = '', strings = '' } = {},
) {
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const listed = sheets.map(
    ({ name, hidden }, at) => `<sheet name="${name}" r:id="s${at}"${hidden ? ' state="hidden"' : ''}/>`,
  );
  const parts: Record<string, string> = {
    '_rels/.rels': `<Relationships>${link('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('y', 'styles', 'styles.xml')}${link('t', 'sharedStrings', '/xl/text.xml')}
      ${sheets.map((_, at) => link(`s${at}`, 'worksheet', `worksheets/${at}.xml`)).join('')}</Relationships>`,
    'xl/text.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="170" formatCode="00000"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="10"/><xf numFmtId="170"/></cellXfs></styleSheet>`,
  };
  sheets.forEach(
    ({ xml }, at) => (parts[`xl/worksheets/${at}.xml`] = `<worksheet><sheetData>${xml}</sheetData></worksheet>`),
  );
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)]))));
}
