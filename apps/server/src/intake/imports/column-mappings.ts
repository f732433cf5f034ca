import { NotFound, Refusal } from '@milkpool/figures';
import { columnsOf, listed, looseName, quoted, type ColumnMapping } from '@milkpool/tables';
import { Injectable } from '@nestjs/common';
import { assertHandler, AuditLog, type Context } from '../../core';
import { TableCatalog } from '../catalog/table-catalog';
import type { TableDefinition } from '../catalog/table-definition';
import type { ReadWith } from '../submissions/submission.entity';

export interface ReadingOptions {
  /** Values, by column name, for columns that the files do not have. */
  fill?: Record<string, string>;
  /** The files' own headings, each with the name of the column that it means, or `''` to pass it over. */
  mapping?: ColumnMapping;
  /** Whose files they are: that handler's column names are used and remembered. A handler's user need not say. */
  handlerId?: string;
}

/** One of a handler's own headings. */
export interface ColumnName {
  handlerId: string;
  table: string;
  heading: string;
  /** Null if it is passed over. */
  column: string | null;
}

/** How commands and uploads write an entry of `fill` or `mapping`: `order=126`, `Tank Wt=pounds`. */
export const PAIR = /^(.+)=([^=]*)$/;

export function pairsOf(texts: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(
    texts.map((text) => {
      const [, name, value = ''] = PAIR.exec(text) ?? [];
      if (name === undefined) throw new Refusal(`${quoted(text)} has no =. Join the two parts with one.`);
      return [name, value];
    }),
  );
}

/** The key of the column that a user names, by its header or its key. */
function columnKey(table: TableDefinition, name: string): string | undefined {
  return columnsOf(table).find(({ key, header }) => [key, header].map(looseName).includes(looseName(name)))?.key;
}

/** Each column that the options name must be in at least one of the tables being imported. */
export function assertColumnsKnown(
  tables: readonly TableDefinition[],
  { fill = {}, mapping = {} }: ReadingOptions,
): void {
  const named = [...Object.keys(fill), ...Object.values(mapping).filter(Boolean)];
  const unknown = named.find((name) => !tables.some((table) => columnKey(table, name)));
  if (unknown === undefined || tables.length === 0) return;
  const headers = [...new Set(tables.flatMap(columnsOf).map(({ header }) => header))];
  throw new Refusal(
    `There is no column ${quoted(unknown)}. The columns are ${listed(headers, 'and', headers.length)}.`,
  );
}

function mappingFor(table: TableDefinition, mapping: ColumnMapping = {}): ColumnMapping {
  const keyed = Object.entries(mapping).map(([heading, name]) => [heading, name && columnKey(table, name)]);
  return Object.fromEntries(keyed.filter(([, key]) => key !== undefined)) as ColumnMapping;
}

function fillFor(table: TableDefinition, fill: Record<string, string>): Record<string, string> {
  const keyed = Object.entries(fill).map(([name, value]) => [columnKey(table, name), value]);
  return Object.fromEntries(keyed.filter(([key]) => key !== undefined)) as Record<string, string>;
}

/** Each handler's own names for the columns of each table. */
@Injectable()
export class ColumnMappings {
  constructor(
    private readonly auditLog: AuditLog,
    private readonly catalog: TableCatalog,
  ) {}

  /** How to read files of one table: as the options say, and otherwise as that handler's were read before. */
  async readingOf(ctx: Context, table: TableDefinition, options: ReadingOptions): Promise<ReadWith> {
    const handlerId = options.handlerId ?? ctx.actor.handlerId;
    const given = { mapping: mappingFor(table, options.mapping), fill: fillFor(table, options.fill ?? {}) };
    if (handlerId === null) return given;

    assertHandler(ctx.actor, handlerId);
    const [remembered] = await ctx.db.query<{ mapping: ColumnMapping }[]>(
      'SELECT mapping FROM column_mappings WHERE handler_id = $1 AND table_name = $2',
      [handlerId, table.name],
    );
    const own = table.columns.handlerId?.required && !table.registry ? { handlerId } : undefined;
    return { mapping: { ...remembered?.mapping, ...given.mapping }, fill: { ...own, ...given.fill } };
  }

  /** A handler's user sees only its own. */
  async list({ db, actor }: Context): Promise<ColumnName[]> {
    const names = await db.query<(Omit<ColumnName, 'column'> & { key: string })[]>(
      `SELECT handler_id AS "handlerId", table_name AS table, heading, key
       FROM column_mappings, jsonb_each_text(mapping) AS named(heading, key)
       WHERE handler_id = coalesce($1, handler_id) ORDER BY 1, 2, 3`,
      [actor.role === 'handler' ? (actor.handlerId ?? '') : null],
    );
    return names.map(({ key, ...name }) => ({
      ...name,
      column: columnsOf(this.catalog.get(name.table)).find((each) => each.key === key)?.header ?? null,
    }));
  }

  /** Files that were read with the name keep it in their submissions. */
  async forget(ctx: Context, { handlerId, table, heading }: Omit<ColumnName, 'column'>): Promise<void> {
    assertHandler(ctx.actor, handlerId);
    const [, changed] = await ctx.db.query<[unknown, number]>(
      'UPDATE column_mappings SET mapping = mapping - $3::text WHERE handler_id = $1 AND table_name = $2 AND mapping ? $3',
      [handlerId, table, heading],
    );
    if (changed === 0)
      throw new NotFound(`No heading ${quoted(heading)} is remembered for ${table} of handler ${handlerId}.`);
    await this.auditLog.record(ctx, {
      action: 'mapping.forget',
      subject: `Column names of handler ${handlerId} for ${table}`,
      detail: { handlerId, table, heading },
    });
  }

  /** Keeps any names that the options give, for the handler's next file. */
  async remember(ctx: Context, table: TableDefinition, options: ReadingOptions): Promise<void> {
    const handlerId = options.handlerId ?? ctx.actor.handlerId;
    const mapping = mappingFor(table, options.mapping);
    if (handlerId === null || Object.keys(mapping).length === 0) return;

    assertHandler(ctx.actor, handlerId);
    const changed = await ctx.db.query<unknown[]>(
      `INSERT INTO column_mappings AS kept VALUES ($1, $2, $3) ON CONFLICT (handler_id, table_name)
       DO UPDATE SET mapping = kept.mapping || excluded.mapping WHERE NOT kept.mapping @> excluded.mapping RETURNING mapping`,
      [handlerId, table.name, JSON.stringify(mapping)],
    );
    if (changed.length === 0) return;
    const subject = `Column names of handler ${handlerId} for ${table.name}`;
    await this.auditLog.record(ctx, {
      action: 'mapping.set',
      subject,
      detail: { handlerId, table: table.name, mapping },
    });
  }
}
