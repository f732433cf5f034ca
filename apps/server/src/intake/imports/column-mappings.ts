import { Refusal } from '@milkpool/figures';
import { columnsOf, listed, looseName, quoted, type ColumnMapping } from '@milkpool/tables';
import { Injectable } from '@nestjs/common';
import { assertHandler, AuditLog, type Context } from '../../core';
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

/** The key of the column that a user names, by its header or its key. */
function columnKey(table: TableDefinition, name: string): string {
  const columns = columnsOf(table);
  const found = columns.find(({ key, header }) => [key, header].map(looseName).includes(looseName(name)));
  if (found) return found.key;
  const headers = listed(columns.map(({ header }) => header), 'and', columns.length);
  throw new Refusal(`The table ${table.name} has no column ${quoted(name)}. Its columns are ${headers}.`);
}

/** Each handler's own names for the columns of each table. */
@Injectable()
export class ColumnMappings {
  constructor(private readonly auditLog: AuditLog) {}

  /** How to read an import's files of one table. Names that it is given are remembered for the handler. */
  async readingOf(ctx: Context, table: TableDefinition, options: ReadingOptions): Promise<ReadWith> {
    const handlerId = options.handlerId ?? ctx.actor.handlerId;
    const given = Object.entries(options.mapping ?? {}).map(([heading, name]): [string, string] => [heading, name && columnKey(table, name)]);
    const mapping = { ...(handlerId === null ? {} : await this.find(ctx, handlerId, table)), ...Object.fromEntries(given) };
    if (handlerId !== null && given.length > 0) await this.remember(ctx, handlerId, table, mapping);

    const fill = Object.entries(options.fill ?? {}).map(([name, value]): [string, string] => [columnKey(table, name), value]);
    if (handlerId !== null && table.columns.handlerId?.required && !table.registry) fill.unshift(['handlerId', handlerId]);
    return { mapping, fill: Object.fromEntries(fill) };
  }

  async find(ctx: Context, handlerId: string, table: TableDefinition): Promise<ColumnMapping> {
    assertHandler(ctx.actor, handlerId);
    const [found] = await ctx.db.query<{ mapping: ColumnMapping }[]>(
      'SELECT mapping FROM column_mappings WHERE handler_id = $1 AND table_name = $2',
      [handlerId, table.name],
    );
    return found?.mapping ?? {};
  }

  /** An empty mapping forgets the handler's names. */
  async remember(ctx: Context, handlerId: string, table: TableDefinition, mapping: ColumnMapping): Promise<void> {
    assertHandler(ctx.actor, handlerId);
    const changed = await ctx.db.query<unknown[]>(
      `INSERT INTO column_mappings VALUES ($1, $2, $3) ON CONFLICT (handler_id, table_name)
       DO UPDATE SET mapping = excluded.mapping WHERE column_mappings.mapping <> excluded.mapping RETURNING mapping`,
      [handlerId, table.name, JSON.stringify(mapping)],
    );
    if (changed.length === 0) return;
    const subject = `Column names of handler ${handlerId} for ${table.name}`;
    await this.auditLog.record(ctx, { action: 'mapping.set', subject, detail: { handlerId, table: table.name, mapping } });
  }
}
