import { present, Refusal, type Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { columnsOf, quoted } from '@milkpool/tables';
import { escapeLiteral } from 'pg';
import { containing, type Context } from '../../core';
import { filteredRows } from '../book/book';
import type { Conditions } from '../book/conditions';
import { storedRows, type StoredRow } from '../book/stored-rows';
import { visibleRows } from '../book/visibility';
import { isKeyed, scopeColumns, type TableDefinition } from '../catalog/table-definition';
import { timingOf } from '../catalog/table-description';
import type { RowAddress } from '../imports/import-run';
import { MOST_VERSIONS, tableRow, type RowBrowser, type RowSelection, type TableRow } from './table-rows';

function valueOf(key: string): string {
  return `data ->> ${escapeLiteral(key)}`;
}

/** Pages through a table that is kept in `book_rows`. */
export class BookBrowser implements RowBrowser {
  constructor(private readonly table: TableDefinition) {}

  async page(ctx: Context, selection: RowSelection): Promise<{ items: TableRow[]; total: number }> {
    const where = await this.selected(ctx, selection);
    const [count] = await ctx.db.query<{ total: number }[]>(
      `SELECT count(*)::integer AS total FROM book_rows WHERE ${where.sql}`,
      where.parameters,
    );
    const ending = `ORDER BY ${this.ordering(selection)} OFFSET ${where.bind(selection.offset)} LIMIT ${where.bind(selection.limit)}`;
    const rows = await storedRows(ctx, this.table, where, ending);
    return { items: rows.map((row) => tableRow(this.table, row)), total: present(count, 'a count').total };
  }

  async months(ctx: Context, order?: OrderNumber): Promise<Month[]> {
    const where = (await this.selected(ctx, { order })).add('month IS NOT NULL');
    const rows = await ctx.db.query<{ month: Month }[]>(
      `SELECT DISTINCT month FROM book_rows WHERE ${where.sql} ORDER BY month`,
      where.parameters,
    );
    return rows.map(({ month }) => month);
  }

  async find(ctx: Context, address: RowAddress): Promise<TableRow | undefined> {
    const row = await this.stored(ctx, address);
    return row && tableRow(this.table, row);
  }

  /** A line has no identity within its report, so its versions are those about the same things. */
  async history(ctx: Context, address: RowAddress): Promise<TableRow[]> {
    const row = await this.stored(ctx, address);
    if (!row) return [];
    const where = (await visibleRows(ctx, this.table)).given(row.scope, 'scope = ?');
    if (!isKeyed(this.table)) {
      const naming = columnsOf(this.table).filter(
        ({ column }) => column.traits.kind === 'id' || (column.required && column.traits.kind === 'choice'),
      );
      where.given(JSON.stringify(Object.fromEntries(naming.map(({ key }) => [key, row.values[key]]))), 'data @> ?');
    }
    const versions = await storedRows(ctx, this.table, where, `ORDER BY id DESC LIMIT ${MOST_VERSIONS}`);
    return versions.reverse().map((version) => tableRow(this.table, version));
  }

  private async stored(ctx: Context, { submissionId, row }: RowAddress): Promise<StoredRow | undefined> {
    const where = (await visibleRows(ctx, this.table))
      .given(submissionId, 'submission_id = ?')
      .given(row, 'row_no = ?');
    return (await storedRows(ctx, this.table, where))[0];
  }

  private async selected(ctx: Context, selection: Partial<RowSelection>): Promise<Conditions> {
    const { order, month, handlerId, reportId, plantId, producerId, search } = selection;
    const timing = timingOf(this.table);
    const where = await filteredRows(ctx, this.table, {
      order: 'order' in this.table.columns ? order : undefined,
      month: timing === 'monthly' ? month : undefined,
      where: { handlerId, reportId, plantId, producerId },
    });
    if (month && timing === 'dated') where.add(this.inForce(where, month));
    const values = `concat_ws(' ', ${columnsOf(this.table)
      .map(({ key }) => valueOf(key))
      .join(', ')})`;
    return where.given(search && containing(search), `${values} ILIKE ?`);
  }

  /** With IS TRUE the subquery is hashed once, and is never joined by a nested loop. */
  private inForce(where: Conditions, month: Month): string {
    const identity = scopeColumns(this.table)
      .filter((key) => key !== 'fromMonth')
      .map(valueOf)
      .join(', ');
    const from = `coalesce(${valueOf('fromMonth')}, '')`;
    return `id IN (
      SELECT DISTINCT ON (${identity}) id FROM book_rows
      WHERE table_name = ${where.bind(this.table.name)} AND superseded_by IS NULL AND ${from} <= ${where.bind(month)}
      ORDER BY ${identity}, ${from} DESC) IS TRUE`;
  }

  private ordering({ sort, direction }: RowSelection): string {
    const usual = [...scopeColumns(this.table).map((key) => `data -> ${escapeLiteral(key)}`), 'id'];
    if (sort === undefined) return usual.join(', ');
    const by = columnsOf(this.table).find(({ header }) => header === sort);
    if (!by) throw new Refusal(`The table ${this.table.name} has no column ${quoted(sort)} to sort by.`);
    const { kind } = by.column.traits;
    const value = kind === 'decimal' || kind === 'integer' ? `(${valueOf(by.key)})::numeric` : valueOf(by.key);
    return [`${value} ${direction === 'desc' ? 'DESC' : 'ASC'} NULLS LAST`, ...usual].join(', ');
  }
}
