import type { Finding } from '@milkpool/figures';
import type { Columns } from '@milkpool/tables';
import type { Context } from '../core';
import type { RowOf, TableDefinition } from '../intake';

/** A table that is defined apart from the service which acts on its rows. */
export function withAfterImport<C extends Columns>(
  table: TableDefinition<C>,
  afterImport: (ctx: Context, added: RowOf<typeof table>[], superseded: RowOf<typeof table>[]) => Promise<Finding[]>,
): TableDefinition<C> {
  return { ...table, afterImport: afterImport as TableDefinition['afterImport'] };
}
