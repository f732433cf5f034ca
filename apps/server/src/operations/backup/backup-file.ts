import { Refusal } from '@milkpool/figures';
import { errorCode } from '@milkpool/runtime';
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { z } from 'zod';

// A backup is one gzip stream of sections: the manifest as JSON, then each of its tables in COPY's text format.
// A zero byte, which neither can hold, ends each section. Gzip's checksum covers the whole.
const END_OF_SECTION = Buffer.from([0]);
const CHUNK_BYTES = 256 * 1024;
const FASTEST = 1;

export const BACKUP_FORMAT = 'milkpool-backup-1';

const manifestSchema = z.object({
  format: z.literal(BACKUP_FORMAT),
  version: z.string(),
  madeAt: z.string(),
  /** The schema that the tables had. A later version builds that, loads them, and then migrates. */
  migrations: z.array(z.string()),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), lastValue: z.string() })),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type BackupTable = Manifest['tables'][number];

/** The file appears whole, or not at all. */
export async function writeBackupFile(
  path: string,
  manifest: Manifest,
  textOf: (table: BackupTable) => AsyncIterable<Buffer>,
): Promise<void> {
  async function* sections(): AsyncGenerator<Buffer> {
    yield* [Buffer.from(JSON.stringify(manifest)), END_OF_SECTION];
    for (const table of manifest.tables) {
      yield* textOf(table);
      yield END_OF_SECTION;
    }
  }
  const draft = `${path}.${process.pid}.part`;
  try {
    const file = createWriteStream(draft, { mode: 0o600, flush: true });
    await pipeline(sections, createGzip({ level: FASTEST, chunkSize: CHUNK_BYTES }), file);
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Reads a backup from start to end, holding no more of it than one chunk. */
export class BackupReader {
  private readonly chunks: AsyncIterator<Buffer, undefined>;
  private pending?: Buffer;

  constructor(private readonly path: string) {
    const text = createGunzip({ chunkSize: CHUNK_BYTES });
    // A failure of either stream reaches the reader of `text`.
    pipeline(createReadStream(path), text).catch(() => undefined);
    this.chunks = text[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  }

  async manifest(): Promise<Manifest> {
    const parts: Buffer[] = [];
    for await (const part of this.section()) {
      if (parts.length === 0 && !part.toString().startsWith('{"format":"milkpool-backup-')) throw this.unreadable();
      parts.push(part);
    }
    const parsed = manifestSchema.safeParse(JSON.parse(Buffer.concat(parts).toString()));
    if (!parsed.success) throw new Refusal(`${this.path} was made by a newer milkpool. Install that version.`);
    return parsed.data;
  }

  async *section(): AsyncGenerator<Buffer> {
    for (let chunk = await this.next(); chunk; chunk = await this.next()) {
      const end = chunk.indexOf(END_OF_SECTION);
      if (end === -1) {
        yield chunk;
        continue;
      }
      if (end + 1 < chunk.length) this.pending = chunk.subarray(end + 1);
      yield chunk.subarray(0, end);
      return;
    }
    throw this.unreadable();
  }

  async skipSection(): Promise<void> {
    await finished(Readable.from(this.section()).resume());
  }

  /** The checksum is tested only when the last byte has been read. */
  async readToEnd(): Promise<void> {
    while (await this.next());
  }

  private async next(): Promise<Buffer | undefined> {
    try {
      const chunk = this.pending ?? (await this.chunks.next()).value;
      this.pending = undefined;
      return chunk;
    } catch (error) {
      throw errorCode(error)?.startsWith('Z_') ? this.unreadable() : error;
    }
  }

  private unreadable(): Refusal {
    return new Refusal(`${this.path} is damaged, cut short, or not a milkpool backup. Nothing was restored.`);
  }
}
