import { DOCUMENT_FORMATS, namePart, render, renderPdf, type Document, type DocumentFormat } from '@milkpool/documents';
import { present, Refusal } from '@milkpool/figures';
import { createWriteStream } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { MonthAsked, MonthDocument } from './document-kind';

/** A file that is made as it is read, which must be while its transaction is open. */
export interface DocumentFile {
  name: string;
  content: AsyncIterable<Uint8Array>;
}

export function formatsOf({ build }: MonthDocument): DocumentFormat[] {
  return build ? [...DOCUMENT_FORMATS] : ['pdf'];
}

/** A document in each of some formats, built no more than once. */
export function filesOf(kind: string, document: MonthDocument, formats = formatsOf(document)): DocumentFile[] {
  const { subject, build, bundle } = document;
  let built: Document | undefined;
  async function* content(format: DocumentFormat): AsyncGenerator<Uint8Array> {
    if (format === 'pdf' && bundle) {
      yield* renderPdf(bundle());
    } else {
      built ??= await present(build, `a builder for ${kind}`)();
      yield* render(built, format);
    }
  }
  const stem = subject ? `${kind}-${namePart(subject.id)}` : kind;
  return formats.map((format) => ({ name: `${stem}.${format}`, content: content(format) }));
}

/** A file fetched alone has no folder to say which month it is of. */
export function prefixOf({ order, month, stored }: MonthAsked): string {
  const revision = stored?.closed.revision ?? 1;
  return `${order}-${month}-${revision > 1 ? `r${revision}-` : ''}`;
}

export function download(
  asked: MonthAsked,
  kind: string,
  document: MonthDocument,
  format: DocumentFormat,
): DocumentFile {
  const [file] = formatsOf(document).includes(format) ? filesOf(kind, document, [format]) : [];
  if (!file) throw new Refusal(`The "${kind}" document comes as PDF only.`);
  return { ...file, name: prefixOf(asked) + file.name };
}

/** The file appears whole or not at all. */
export async function saveFile(path: string, content: DocumentFile['content']): Promise<void> {
  const unfinished = `${path}.${process.pid}.part`;
  await mkdir(dirname(path), { recursive: true });
  try {
    await pipeline(content, createWriteStream(unfinished));
    await rename(unfinished, path);
  } finally {
    await rm(unfinished, { force: true });
  }
}
