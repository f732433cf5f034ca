import { execFileSync } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import Papa from 'papaparse';
import { render, type Document, type DocumentFormat } from '../src';

export const bytesOf = (document: Document, format: DocumentFormat) => buffer(render(document, format));

/** The text of each page as poppler reads it, a line for each printed line. */
export function pdfPages(bytes: Uint8Array): string[] {
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input: bytes, encoding: 'utf8' });
  return text.split('\f').slice(0, -1);
}

/** The amounts that end the printed lines between two patterns, in cents, with each line's text. */
export function printedAmounts(text: string, after: RegExp, through: RegExp) {
  const lines = text.split('\n');
  const start = lines.findIndex((line) => after.test(line));
  const end = lines.findIndex((line, index) => index > start && through.test(line));
  if (start < 0 || end < 0) throw new Error(`Nothing is printed between ${after} and ${through}.`);
  return lines.slice(start + 1, end + 1).flatMap((line) => {
    const amount = / (-?\d{1,3}(,\d{3})*\.\d\d)$/.exec(line)?.[1];
    return amount ? [{ line: line.trim(), cents: centsOf(amount) }] : [];
  });
}

export const centsOf = (amount: string) => BigInt(amount.replace(/[,.]/g, ''));

export const addCents = (all: bigint[]) => all.reduce((total, cents) => total + cents, 0n);

export function csvRecords(bytes: Uint8Array): Record<string, string>[] {
  const { data, errors } = Papa.parse<Record<string, string>>(Buffer.from(bytes).toString(), {
    delimiter: ',',
    header: true,
    skipEmptyLines: true,
  });
  expect(errors).toEqual([]);
  return data;
}
