import type { Document } from './model';
import { renderPdf } from './pdf/render-pdf';
import { renderCsv } from './sheets/render-csv';
import { renderXlsx } from './sheets/render-xlsx';

export const DOCUMENT_FORMATS = ['pdf', 'xlsx', 'csv'] as const;
export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number];

/** A document's bytes. The same document always gives the same ones. */
export async function* render(document: Document, format: DocumentFormat): AsyncGenerator<Uint8Array> {
  if (format === 'pdf') yield* renderPdf([document]);
  else yield format === 'xlsx' ? await renderXlsx(document) : renderCsv(document);
}
