import { present } from '@milkpool/figures';
import { escapeIdentifier, escapeLiteral } from 'pg';
import type { EntityManager } from 'typeorm';
import { columnsOf, type ColumnInfo } from '../database/catalog';

type Match = Record<string, string | number | boolean>;
type IdRange = [first: number, last: number];

/** Rows that will never change. With `where`, no row that matches may be added later either. */
export type SealRequest = { table: string; omit?: string[] } & ({ where: Match } | { ids: readonly number[] });

export interface SealedRows {
  table: string;
  where?: Match;
  idRanges?: IdRange[];
  /** Named, so that a column which a later migration adds is no part of the digest. */
  columns: string[];
}

export interface Digest {
  rows: number;
  digest: string;
}

export type Seal = SealedRows & Digest;

const SEALS_PER_QUERY = 30;

/** An import makes hundreds of seals, and no table changes shape within its transaction. */
const columnsSeen = new WeakMap<EntityManager, Map<string, ColumnInfo[]>>();

async function columnsIn(db: EntityManager, table: string): Promise<ColumnInfo[]> {
  const seen = columnsSeen.get(db) ?? new Map<string, ColumnInfo[]>();
  const columns = seen.get(table) ?? (await columnsOf(db, table));
  columnsSeen.set(db, seen.set(table, columns));
  return columns;
}

export async function makeSeals(db: EntityManager, requests: readonly SealRequest[]): Promise<Seal[]> {
  const seals: Seal[] = [];
  for (let first = 0; first < requests.length; first += SEALS_PER_QUERY) {
    const lot: { sealed: SealedRows; query: string }[] = [];
    for (const request of requests.slice(first, first + SEALS_PER_QUERY)) {
      const { table, omit = [] } = request;
      const all = await columnsIn(db, table);
      const columns = all.map(({ name }) => name).filter((name) => !omit.includes(name));
      const rows = 'ids' in request ? { idRanges: rangesOf(request.ids) } : { where: request.where };
      const sealed = { table, ...rows, columns };
      lot.push({ sealed, query: `SELECT ${lot.length} AS place, * FROM (${digestQuery(sealed, all)}) digest` });
    }
    const digests = await db.query<Digest[]>(
      `SELECT rows, digest FROM (${lot.map(({ query }) => query).join(' UNION ALL ')}) digests ORDER BY place`,
    );
    seals.push(...lot.map(({ sealed }, place) => ({ ...sealed, ...present(digests[place], 'a digest') })));
  }
  return seals;
}

export async function digestOf(db: EntityManager, sealed: SealedRows, tableColumns: ColumnInfo[]): Promise<Digest> {
  const [digest] = await db.query<Digest[]>(digestQuery(sealed, tableColumns));
  return present(digest, 'a digest');
}

/** SHA-256 over the sorted hashes of the rows, so that their order on disk does not matter. */
function digestQuery(sealed: SealedRows, tableColumns: ColumnInfo[]): string {
  const byName = new Map(tableColumns.map((column) => [column.name, column]));
  const fields = sealed.columns.map((name) => stableField(present(byName.get(name), `column ${name}`)));
  return `
    SELECT count(*)::integer AS rows,
      encode(sha256(coalesce(string_agg(hash, ''::bytea ORDER BY hash), ''::bytea)), 'hex') AS digest
    FROM (
      SELECT sha256(convert_to(ROW(${fields.join(', ')})::text, 'UTF8')) AS hash FROM ${selection(sealed)} OFFSET 0
    ) hashes`;
}

/** The sealed rows, as the FROM and WHERE of a query in which their table is `sealed`. */
export function selection({ table, where = {}, idRanges }: SealedRows): string {
  const source = `${escapeIdentifier(table)} sealed`;
  if (idRanges) {
    const ranges = `jsonb_array_elements(${escapeLiteral(JSON.stringify(idRanges))}) span`;
    const between = 'id BETWEEN (span -> 0)::bigint AND (span -> 1)::bigint';
    return `${ranges}, LATERAL (SELECT ctid, * FROM ${escapeIdentifier(table)} WHERE ${between} OFFSET 0) sealed`;
  }
  const tests = Object.entries(where).map(
    ([column, value]) => `${escapeIdentifier(column)} = ${escapeLiteral(String(value))}`,
  );
  return `${source} WHERE ${tests.join(' AND ') || 'true'}`;
}

/** A column in a form that no setting of the session changes. Long values are hashed first, which is quicker. */
function stableField({ name, type }: ColumnInfo): string {
  const column = `sealed.${escapeIdentifier(name)}`;
  if (['timestamptz', 'timestamp', 'date'].includes(type)) return `(extract(epoch FROM ${column}) * 1000000)::bigint`;
  if (type === 'bytea') return `encode(sha256(${column}), 'hex')`;
  if (type === 'json' || type === 'jsonb') return `encode(sha256(convert_to(${column}::text, 'UTF8')), 'hex')`;
  return column;
}

function rangesOf(ids: readonly number[]): IdRange[] {
  const ranges: IdRange[] = [];
  for (const id of [...new Set(ids)].sort((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last?.[1] === id - 1) last[1] = id;
    else ranges.push([id, id]);
  }
  return ranges;
}
