import { columnsOf, nearestName, quoted } from '@milkpool/tables';
import { InvalidRequest } from '../../http';
import type { TableDefinition } from '../catalog/table-definition';
import type { FormRow } from '../imports/imports';

/** A request's values, which go by column name, under their columns' keys. */
export function formRow(table: TableDefinition, values: Record<string, unknown>): FormRow {
  const columns = columnsOf(table);
  const row: FormRow = {};
  for (const [name, value] of Object.entries(values)) {
    const key = columns.find(({ header }) => header === name)?.key;
    if (key === undefined) {
      const nearest = nearestName(
        name,
        columns.map(({ header }) => header),
      );
      throw new InvalidRequest(`The table ${table.name} has no column ${quoted(name)}. The nearest is ${nearest}.`);
    }
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) row[key] = value;
    else if (typeof value === 'number' && Number.isSafeInteger(value)) row[key] = value;
    else throw new InvalidRequest(`Send ${name} as text, such as "12.50": a JSON fraction may already be rounded.`);
  }
  return row;
}
