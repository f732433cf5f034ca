import { blocking, present, Refusal, type Finding } from '@milkpool/figures';
import { assertWithinSize, type TableFile } from '@milkpool/tables';
import { Injectable } from '@nestjs/common';
import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { deflateRaw, inflateRawSync } from 'node:zlib';
import { copyRows, type Context, type CopyRow } from '../../core';

const CHUNK_BYTES = 1024 * 1024;
const deflate = promisify(deflateRaw);

/** A file whose bytes are in the database. It is plain data, so a job can carry it. */
export interface StoredFile {
  name: string;
  sha256: string;
  size: number;
  /** Keeps the bytes until `release`, whatever other imports of the same file do. */
  holdId: number;
}

async function sha256Of(file: TableFile): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of file.chunks()) hash.update(chunk);
  return hash.digest('hex');
}

async function* chunkRows(files: readonly { sha256: string; file: TableFile }[]): AsyncGenerator<CopyRow> {
  for (const { sha256, file } of files) {
    const hash = createHash('sha256');
    let position = 0;
    for await (const piece of file.chunks()) {
      hash.update(piece);
      for (let at = 0; at < piece.length; at += CHUNK_BYTES) {
        yield [
          sha256,
          position++,
          await deflate(piece.subarray(at, at + CHUNK_BYTES), { level: 1, chunkSize: CHUNK_BYTES / 4 }),
        ];
      }
    }
    if (hash.digest('hex') !== sha256) throw new Refusal(`${file.name} changed while it was being read. Try again.`);
  }
}

/** Keeps one import from discarding bytes that another has just found to be there. */
async function lockFiles({ db }: Context): Promise<void> {
  await db.query(`SELECT pg_advisory_xact_lock(hashtext('milkpool'), hashtext('files'))`);
}

/** Files as they came, by their hash, in compressed chunks. */
@Injectable()
export class Files {
  /** A file's start is read several times over, to tell its encoding, delimiter and header. */
  private lastRead: { db: Context['db']; key: string; chunk: Buffer | undefined } | undefined;

  /** Puts files where any worker can import them. Call `release` when the import has ended, however it ended. */
  async store(ctx: Context, files: readonly TableFile[]): Promise<StoredFile[]> {
    files.forEach(assertWithinSize);
    await lockFiles(ctx);
    const hashed: Omit<StoredFile, 'holdId'>[] = [];
    for (const file of files) hashed.push({ name: file.name, sha256: await sha256Of(file), size: file.size });
    const hashes = hashed.map(({ sha256 }) => sha256);
    const added = await ctx.db.query<{ sha256: string }[]>(
      'INSERT INTO files SELECT * FROM unnest($1::text[], $2::integer[]) ON CONFLICT DO NOTHING RETURNING sha256',
      [hashes, hashed.map(({ size }) => size)],
    );
    const holds = await ctx.db.query<{ id: number }[]>(
      'INSERT INTO file_holds (sha256) SELECT unnest($1::text[]) RETURNING id',
      [hashes],
    );
    const fresh = added.map(({ sha256 }) => ({ sha256, file: present(files[hashes.indexOf(sha256)], 'a file') }));
    await copyRows(ctx, 'file_chunks', ['sha256', 'position', 'deflated'], chunkRows(fresh));
    return hashed.map((file, place) => ({ ...file, holdId: present(holds[place], 'a hold').id }));
  }

  /** Discards the bytes that no submission names, with those that a process which died left a week ago. */
  async release(ctx: Context, files: readonly StoredFile[]): Promise<void> {
    await lockFiles(ctx);
    await ctx.db.query(`DELETE FROM file_holds WHERE id = ANY($1) OR taken_at < now() - interval '7 days'`, [
      files.map(({ holdId }) => holdId),
    ]);
    await ctx.db.query(`
      DELETE FROM files
      WHERE NOT EXISTS (SELECT FROM submissions WHERE sha256 = files.sha256)
        AND NOT EXISTS (SELECT FROM file_holds WHERE sha256 = files.sha256)`);
  }

  /** The file, to be read within this context's transaction. */
  async open(ctx: Context, { name, sha256 }: Pick<StoredFile, 'name' | 'sha256'>): Promise<TableFile> {
    const [file] = await ctx.db.query<{ size: number }[]>('SELECT size FROM files WHERE sha256 = $1', [sha256]);
    if (!file) throw new Refusal(`${name} is no longer held. Send it again.`);
    const readChunk = async (position: number): Promise<Buffer | undefined> => {
      const key = `${sha256} ${position}`;
      const { lastRead } = this;
      if (lastRead?.db === ctx.db && lastRead.key === key) return lastRead.chunk;
      const chunk = await this.chunk(ctx, sha256, position);
      if (chunk) this.lastRead = { db: ctx.db, key, chunk };
      return chunk;
    };
    return { name, size: file.size, chunks: () => chunksFrom(readChunk, file.size) };
  }

  async chunk(ctx: Context, sha256: string, position: number): Promise<Buffer | undefined> {
    const [chunk] = await ctx.db.query<{ deflated: Buffer }[]>(
      'SELECT deflated FROM file_chunks WHERE sha256 = $1 AND position = $2',
      [sha256, position],
    );
    return chunk && inflateRawSync(chunk.deflated, { maxOutputLength: CHUNK_BYTES });
  }

  /** Finds submitted files whose bytes no longer have their hash. */
  async verify(ctx: Context): Promise<Finding[]> {
    const files = await ctx.db.query<{ id: number; name: string; sha256: string }[]>(
      'SELECT DISTINCT ON (sha256) id, file_name AS name, sha256 FROM submissions WHERE sha256 IS NOT NULL ORDER BY sha256, id',
    );
    const findings: Finding[] = [];
    for (const [done, file] of files.entries()) {
      ctx.progress('Checking submitted files', done, files.length);
      const found = await this.open(ctx, file)
        .then(sha256Of)
        .catch(() => null);
      if (found === file.sha256) continue;
      const message = `The stored file of submission ${file.id} is not the one that was sent.`;
      findings.push(blocking('file-altered', message, { file: file.name, submissionId: file.id }));
    }
    return findings;
  }
}

export async function* chunksFrom(
  readChunk: (position: number) => Promise<Buffer | undefined>,
  size = Infinity,
): AsyncGenerator<Buffer> {
  for (let position = 0, read = 0; read < size; position++) {
    const chunk = await readChunk(position);
    if (!chunk) return;
    read += chunk.length;
    yield chunk;
  }
}
