import { dayNumber, monthNumber, yearOf, type IsoDate } from '@milkpool/figures';
import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';

export interface ZipEntry {
  name: string;
  content: AsyncIterable<Uint8Array>;
}

/** A ZIP archive, made as it is read. Its entries carry `date`, so that the same files give the same bytes. */
export async function* renderZip(entries: Iterable<ZipEntry>, date: IsoDate): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });

  for (const { name, content } of entries) {
    // PDF and XLSX files are compressed already.
    const file = name.endsWith('.csv') ? new ZipDeflate(name) : new ZipPassThrough(name);
    // ZIP keeps wall-clock time, so local noon reads the same in every time zone.
    file.mtime = new Date(yearOf(date), monthNumber(date) - 1, dayNumber(date), 12);
    zip.add(file);
    for await (const bytes of content) {
      file.push(bytes);
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* ready;
}
