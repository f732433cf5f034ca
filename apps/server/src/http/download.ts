import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';

const MEDIA_TYPES = new Map([
  ['.csv', 'text/csv; charset=utf-8'],
  ['.json', 'application/json'],
  ['.pdf', 'application/pdf'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.xlsx', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'],
  ['.zip', 'application/zip'],
]);

const LONGEST_NAME = 150;

/** A header that saves the file under its name, whatever a user put in that name (RFC 6266). */
export function attachmentHeader(fileName: string): string {
  const cleaned = fileName.replace(/[\p{Control}\p{Format}\p{Surrogate}/\\:*?"<>|]/gu, '_').replace(/^[. ]+/, '');
  const name = [...cleaned].slice(-LONGEST_NAME).join('') || 'download';
  const ascii = name.replace(/[^\w .,()+-]/gu, '_');
  if (ascii === name) return `attachment; filename="${name}"`;
  const encoded = encodeURIComponent(name).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${ascii}"; filename*=UTF-8''${encoded}`;
}

/** A file for the browser to save. It is never shown as a page, so an uploaded file cannot run as one. */
export class Download extends StreamableFile {
  constructor(fileName: string, content: Uint8Array | string | Readable) {
    const stream = content instanceof Readable ? content : Readable.from([Buffer.from(content)]);
    super(stream, {
      type: MEDIA_TYPES.get(extname(fileName).toLowerCase()) ?? 'application/octet-stream',
      disposition: attachmentHeader(fileName),
      length: content instanceof Readable ? undefined : Buffer.byteLength(content),
    });
    // Nest would send the error's own text. A broken connection shows that the file is not whole, and tells nothing.
    this.setErrorHandler((_error, response) => (response as unknown as { destroy(): void }).destroy());
  }
}

/**
 * Goes by way of the disk, so that a slow reader holds no connection to the database and a large file no memory.
 * `write` makes the file at the path that it is given, and returns the name to save it under.
 */
export async function spooledDownload(write: (path: string) => Promise<string>): Promise<Download> {
  const folder = await mkdtemp(join(tmpdir(), 'milkpool-'));
  const path = join(folder, 'download');
  try {
    return new Download(await write(path), (await open(path)).createReadStream());
  } finally {
    // An open file can still be read once it is removed.
    await rm(folder, { recursive: true, force: true });
  }
}
