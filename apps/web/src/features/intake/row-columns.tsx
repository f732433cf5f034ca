import { exact } from '@milkpool/figures';
import type { Column } from '../../ui';
import { inWords, type Row, type Table, type TableColumn } from './tables';

const KINDS: Partial<Record<TableColumn['kind'], Column<Row>['kind']>> = {
  decimal: 'figure',
  date: 'date',
  month: 'month',
};

/** A column that says nothing in any of these rows only takes room. */
export function isUsed({ name, required, whenEmpty }: TableColumn, rows: readonly Pick<Row, 'values'>[]): boolean {
  return required || rows.some(({ values }) => Boolean(values[name]) && values[name] !== whenEmpty);
}

export function valueColumn({ name, label, kind, unit }: TableColumn, table: Table): Column<Row> {
  return {
    header: label,
    kind: KINDS[kind],
    value: ({ values: { [name]: value } }) => (value && unit === 'percent' ? exact(value, 2) : value),
    render: kind === 'choice' ? ({ values }) => inWords(values[name] ?? '') : undefined,
    sort: table.name === 'deliveries' ? undefined : name,
  };
}
