import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { escapeIdentifier } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Context } from '../context';
import { clientOf } from './database';

/** Null and undefined are NULL, a Buffer is `bytea`, a Date is an instant, and any other object or array is JSON. */
export type CopyValue = string | number | bigint | boolean | object | null | undefined;
export type CopyRow = readonly CopyValue[];

const CHUNK_LENGTH = 64 * 1024;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const NEEDS_ESCAPE = /[\\\t\n\r]/;

/** Streams rows into a table and returns their number. The transaction can run no other query meanwhile. */
export function copyRows(
  ctx: Pick<Context, 'db'>,
  table: string,
  columns: readonly string[],
  rows: Iterable<CopyRow> | AsyncIterable<CopyRow>,
): Promise<number> {
  return copyText(ctx, table, columns, Symbol.asyncIterator in rows ? asyncChunks(rows) : copyChunks(rows));
}

/** The same for text that is already in COPY's format, in pieces of any length. */
export async function copyText(
  ctx: Pick<Context, 'db'>,
  table: string,
  columns: readonly string[],
  text: Iterable<string | Buffer> | AsyncIterable<string | Buffer>,
): Promise<number> {
  const client = await clientOf(ctx.db);
  const names = columns.map(escapeIdentifier).join(', ');
  const copy = client.query(copyFrom(`COPY ${escapeIdentifier(table)} (${names}) FROM STDIN`));
  await pipeline(Readable.from(text, { highWaterMark: 2 }), copy);
  return copy.rowCount;
}

// Two loops, because awaiting each of half a million rows that are already at hand would double the time.

export function* copyChunks(rows: Iterable<CopyRow>): Generator<string> {
  let chunk = '';
  for (const row of rows) {
    chunk += lineOf(row);
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}

async function* asyncChunks(rows: AsyncIterable<CopyRow>): AsyncGenerator<string> {
  let chunk = '';
  for await (const row of rows) {
    chunk += lineOf(row);
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}

function lineOf(row: CopyRow): string {
  let line = '';
  for (let at = 0; at < row.length; at++) line += fieldOf(row[at]) + (at === row.length - 1 ? '\n' : '\t');
  return line;
}

function fieldOf(value: CopyValue): string {
  if (typeof value === 'string') return escaped(value);
  if (value === null || value === undefined) return '\\N';
  if (typeof value !== 'object') return String(value);
  if (Buffer.isBuffer(value)) return `\\\\x${value.toString('hex')}`;
  return value instanceof Date ? value.toISOString() : escaped(JSON.stringify(value));
}

function escaped(text: string): string {
  return NEEDS_ESCAPE.test(text) ? text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? character) : text;
}
