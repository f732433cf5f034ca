import { blocking, groupBy, indexBy, present, Refusal, type Finding } from '@milkpool/figures';
import { assertWithinSize, type TableFile } from '@milkpool/tables';
import { Injectable } from '@nestjs/common';
import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { deflateRaw, inflateRawSync } from 'node:zlib';
import { copyRows, type Context, type CopyRow } from '../../core';

const CHUNK_BYTES = 1024 * 1024;
/** How much of an import's files, compressed, is fetched ahead. A national month takes 9 MB. */
const MOST_BYTES_FETCHED = 16 * CHUNK_BYTES;
const deflate = promisify(deflateRaw);

/** A file whose bytes are in the database. It is plain data, so a job can carry it. */
export interface StoredFile {
  name: string;
  sha256: string;
  size: number;
  /** Keeps the bytes until `release`, whatever other imports of the same file do. */
  holdId: number;
}

export interface OpenFile extends TableFile {
  sha256: string;
  /** Reading it needs no query, so it can be read while a COPY is under way. */
  isFetched: boolean;
}

interface Piece {
  sha256: string;
  position: number;
  bytes: Uint8Array;
}

async function sha256Of(file: TableFile): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of file.chunks()) hash.update(chunk);
  return hash.digest('hex');
}

async function* piecesOf(files: readonly { sha256: string; file: TableFile }[]): AsyncGenerator<Piece> {
  for (const { sha256, file } of files) {
    const hash = createHash('sha256');
    let position = 0;
    for await (const read of file.chunks()) {
      hash.update(read);
      for (let at = 0; at < read.length; at += CHUNK_BYTES)
        yield { sha256, position: position++, bytes: read.subarray(at, at + CHUNK_BYTES) };
    }
    if (hash.digest('hex') !== sha256) throw new Refusal(`${file.name} changed while it was being read. Try again.`);
  }
}

/** Several pieces are compressed at once, on Node's own threads. */
function chunkRows(pieces: AsyncIterable<Piece>): AsyncIterable<CopyRow> {
  const rowOf = async ({ sha256, position, bytes }: Piece): Promise<CopyRow> => [
    sha256,
    position,
    await deflate(bytes, { level: 1, chunkSize: Math.max(bytes.length >> 1, 1024) }),
  ];
  return Readable.from(pieces, { highWaterMark: 1 }).map(rowOf, { concurrency: 3 });
}

function inflated(deflated: Buffer): Buffer {
  return inflateRawSync(deflated, { maxOutputLength: CHUNK_BYTES, chunkSize: Math.max(4 * deflated.length, 1024) });
}

/** Keeps one import from discarding bytes that another has just found to be there. */
async function lockFiles({ db }: Context): Promise<void> {
  await db.query(`SELECT pg_advisory_xact_lock(hashtext('milkpool'), hashtext('files'))`);
}

/** Files as they came, by their hash, in compressed chunks. */
@Injectable()
export class Files {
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
    await copyRows(ctx, 'file_chunks', ['sha256', 'position', 'deflated'], chunkRows(piecesOf(fresh)));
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
  async open(ctx: Context, stored: Pick<StoredFile, 'name' | 'sha256'>): Promise<TableFile> {
    return present((await this.openAll(ctx, [stored]))[0], 'the file');
  }

  async openAll(ctx: Context, stored: readonly Pick<StoredFile, 'name' | 'sha256'>[]): Promise<OpenFile[]> {
    const found = await ctx.db.query<{ sha256: string; size: number; isFetched: boolean }[]>(
      `SELECT sha256, size, sum(coalesce(bytes, 0)) OVER (ORDER BY bytes, sha256) <= $2 AS "isFetched"
       FROM files, LATERAL (SELECT sum(length(deflated)) AS bytes FROM file_chunks WHERE sha256 = files.sha256) kept
       WHERE sha256 = ANY($1)`,
      [stored.map(({ sha256 }) => sha256), MOST_BYTES_FETCHED],
    );
    const chunks = await ctx.db.query<{ sha256: string; position: number; deflated: Buffer }[]>(
      'SELECT sha256, position, deflated FROM file_chunks WHERE sha256 = ANY($1)',
      [found.filter(({ isFetched }) => isFetched).map(({ sha256 }) => sha256)],
    );
    const [files, fetched] = [indexBy(found, ({ sha256 }) => sha256), groupBy(chunks, ({ sha256 }) => sha256)];

    // A file's start is read several times over, to tell its encoding, delimiter and header.
    let lastRead: { key: string; chunk: Buffer | undefined } | undefined;
    return stored.map(({ name, sha256 }) => {
      const file = files.get(sha256);
      if (!file) throw new Refusal(`${name} is no longer held. Send it again.`);
      const read = async (position: number): Promise<Buffer | undefined> => {
        if (!file.isFetched) return this.chunk(ctx, sha256, position);
        const held = fetched.get(sha256)?.find((chunk) => chunk.position === position);
        return held && inflated(held.deflated);
      };
      const readOnce = async (position: number): Promise<Buffer | undefined> => {
        const key = `${sha256} ${position}`;
        if (lastRead?.key !== key) lastRead = { key, chunk: await read(position) };
        return lastRead.chunk;
      };
      return { name, ...file, chunks: () => chunksFrom(readOnce, file.size) };
    });
  }

  async chunk(ctx: Context, sha256: string, position: number): Promise<Buffer | undefined> {
    const [chunk] = await ctx.db.query<{ deflated: Buffer }[]>(
      'SELECT deflated FROM file_chunks WHERE sha256 = $1 AND position = $2',
      [sha256, position],
    );
    return chunk && inflated(chunk.deflated);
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
