import { present } from '@milkpool/figures';
import { setImmediate } from 'node:timers/promises';
import type { Document } from '../model';
import { layOut } from './lay-out';
import type { Mark } from './paper';
import type { Color } from './style';
import { TypeCase } from './type-case';

/**
 * One PDF of one or more documents, each with its own page numbers and bookmark. It takes the next document only when
 * the bytes so far have been read, so thousands of them need no more memory than one.
 */
export async function* renderPdf(documents: Iterable<Document> | AsyncIterable<Document>): AsyncGenerator<Uint8Array> {
  let press: Press | undefined;
  for await (const document of documents) {
    press ??= await openPress(document);
    print(press, document);
    const bytes = press.pdf.read() as Buffer | null;
    if (bytes) yield bytes;
    await setImmediate();
  }
  const { pdf } = present(press, 'a document to print');
  pdf.end();
  yield* pdf as AsyncIterable<Buffer>;
}

interface Press {
  pdf: PDFKit.PDFDocument;
  type: TypeCase;
}

async function openPress({ title, period, issuer, date }: Document): Promise<Press> {
  // Loading pdfkit takes a quarter of a second, which commands that print nothing should not pay.
  const { default: PdfDocument } = await import('pdfkit');
  const pdf = new PdfDocument({
    autoFirstPage: false,
    lang: 'en-US',
    displayTitle: true,
    info: {
      Title: `${title}, ${period}`,
      Author: issuer,
      Creator: 'milkpool',
      CreationDate: new Date(`${date}T12:00Z`),
    },
  });
  return { pdf, type: new TypeCase(pdf) };
}

function print(press: Press, document: Document): void {
  const paper = layOut(document, press.type);
  paper.pages.forEach((marks, index) => {
    press.pdf.addPage({ size: paper.size, margin: 0 });
    if (index === 0) press.pdf.outline.addItem(document.addressee?.[0] ?? document.title);
    paint(press, marks);
  });
}

function paint({ pdf, type }: Press, marks: Mark[]): void {
  let ink: Color | undefined;
  for (const mark of marks) {
    const color = mark.kind === 'box' ? mark.color : mark.style.color;
    if (color !== ink) pdf.addContent(`${color.map((part) => (part / 255).toFixed(3)).join(' ')} rg`);
    ink = color;
    if (mark.kind === 'text') type.draw(mark.text, mark.x, mark.y, mark.style);
    else pdf.addContent(`${[mark.x, mark.y, mark.width, mark.height].map((size) => size.toFixed(2)).join(' ')} re f`);
  }
}
