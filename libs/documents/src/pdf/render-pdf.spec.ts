import { buffer } from 'node:stream/consumers';
import { amount, dollars, figure, group, heading, note, renderPdf, row, subtotal, table, total, type Row } from '..';
import { needs } from '../../../../test/support/needs';
import { bytesOf, pdfPages } from '../../test/read-back';
import { sample } from '../../test/sample';

const listing = (rows: Row[]) => table({ title: 'Lines', columns: [{ title: 'Item' }, { title: 'Amount' }], rows });
const numbered = (count: number) => Array.from({ length: count }, (_, index) => row(`Line ${index + 1}`, amount(1)));
const pagesOf = async (parts) => pdfPages(await bytesOf(sample(parts), 'pdf'));

needs('pdftotext')('a PDF', () => {
  it.each(['Łukasz Żółć-Wałęsa', 'Nguyễn Thị Mỹ Đặng', 'Côté & Peña’s “Best” (No. 1) \\ §', 'Иванов'])(
    'prints %s intact',
    async (name) => {
      const [page] = await pagesOf({ addressee: [name.normalize('NFD')], blocks: [listing([row(name, amount(1))])] });
      expect(page.split(name)).toHaveLength(3);
    },
  );

  it('embeds a font only for a name that needs one', async () => {
    expect((await bytesOf(sample({ addressee: ['Côté'] }), 'pdf')).includes('FontFile')).toBe(false);
    expect((await bytesOf(sample({ addressee: ['Wałęsa'] }), 'pdf')).includes('FontFile')).toBe(true);
  });

  it('groups thousands and prints every minus sign', async () => {
    const [page] = await pagesOf({
      highlights: [{ label: 'PPD', value: dollars('-7.80') }],
      blocks: [listing([row('Price − make\nallowance', amount('-1234567.891')), row('Nothing', amount('-0.001'))])],
    });
    expect(page).toContain('-$7.80');
    expect(page).toMatch(/Price - make allowance +-1,234,567\.89\n/);
    expect(page).toMatch(/Nothing +0\.00\n/);
  });

  it('carries a long table over, with its titles, every row once, and page numbers', async () => {
    const pages = await pagesOf({ addressee: ['Birch Creek'], blocks: [listing(numbered(120))] });
    expect(pages).toHaveLength(3);
    expect(pages.join('').match(/Line \d+/g)).toEqual(numbered(120).map(({ cells }) => cells[0]));
    expect(pages[2]).toMatch(/Sample · Birch Creek[^]*Lines \(continued\)\s+Item +Amount[^]*Page 3 of 3/);
  });

  it('never parts a heading, a group or a total from its rows', async () => {
    const documents = Array.from({ length: 24 }, (_, more) => {
      const tail = [
        group('Group'),
        row('Member', amount(1)),
        subtotal('Subtotal', amount(1)),
        total('Total', amount(1)),
      ];
      return sample({ blocks: [listing([...numbered(30 + more), ...tail]), heading('Part'), listing([row('Last')])] });
    });
    for (const page of pdfPages(await buffer(renderPdf(documents)))) {
      expect(new Set(['Group', 'Member', 'Subtotal', 'Total'].map((word) => page.includes(word))).size).toBe(1);
      expect(page.includes('Part')).toBe(page.includes('Last'));
    }
  });

  it('loses nothing of a word wider than the page, or of a cell longer than it', async () => {
    const blocks = [
      listing([row('Q'.repeat(400), amount(1)), row('word '.repeat(3000), amount(2))]),
      note('ox '.repeat(9000)),
    ];
    const text = (await pagesOf({ blocks })).join('');
    expect([/Q/g, /word/g, /ox/g].map((pattern) => text.match(pattern)?.length)).toEqual([400, 3000, 9000]);
  });

  it('sets a table of many figures smaller, and breaks none of them', async () => {
    const columns = Array(12).fill({ title: 'Pounds' });
    const wide = table({ title: 'Wide', columns, rows: [row(...columns.map(() => figure('1234567890.12')))] });
    expect((await pagesOf({ blocks: [wide] }))[0].match(/1,234,567,890\.12/g)).toHaveLength(12);
  });

  it('numbers the pages of each bound document alone', async () => {
    const pages = pdfPages(await buffer(renderPdf([sample({ blocks: [listing(numbered(60))] }), sample()])));
    expect(pages.map((page) => /Page \d of \d/.exec(page)?.[0])).toEqual(['Page 1 of 2', 'Page 2 of 2', 'Page 1 of 1']);
  });
});

it('takes a document only when the bytes before it have been read', async () => {
  let taken = 0;
  function* endless() {
    for (;;) yield sample({ reference: `Number ${++taken}` });
  }
  const pdf = renderPdf(endless());
  for (let chunk = 0; chunk < 3; chunk++) await pdf.next();
  await pdf.return(undefined);
  expect(taken).toBe(3);
});
