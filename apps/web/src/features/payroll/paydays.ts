import type { Schema } from '../../api';
import type { Column, OrderNumber } from '../../ui';

export type Payday = Schema<'Payroll'>['payment'];

export const PAYDAY_LABELS: Record<Payday, string> = {
  partial: 'Partial',
  second_partial: 'Second partial',
  final: 'Final',
};

/** One handler's month. */
export interface HandlerMonth {
  order: OrderNumber;
  month: string;
  handlerId: string;
}

export function supplierColumns<Row extends { supplier: Schema<'Supplier'> }>(): Column<Row>[] {
  return [
    { header: 'Report', value: ({ supplier }) => supplier.reportId },
    { header: 'Milk of', value: ({ supplier }) => `${supplier.name} (${supplier.id})` },
  ];
}
