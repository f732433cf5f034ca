import type { Exact, Month } from '@milkpool/figures';
import { FIRST_MONTH } from '@milkpool/orders';
import { column, type Column, type ColumnOptions, type RowReport } from '@milkpool/tables';

// The limits are far outside any price yet seen, and close enough to catch cents written for dollars.

export function productPrice(options: ColumnOptions = {}): Column<Exact> {
  return column.decimal({
    unit: 'dollars',
    min: '0.01',
    max: '12',
    places: 4,
    leastPlaces: 4,
    help: 'Dollars per pound.',
    ...options,
  });
}

export function dieselPrice(options: ColumnOptions & { min?: Exact } = {}): Column<Exact> {
  return column.decimal({
    unit: 'dollars',
    min: '0.5',
    max: '30',
    places: 3,
    leastPlaces: 3,
    help: 'Dollars per gallon.',
    ...options,
  });
}

export const priceMonth = column.month({ help: 'The month whose milk the prices are for.' });

export function checkPriced<Key>(month: Month, key: Key, report: RowReport<Key>): void {
  if (month >= FIRST_MONTH) return;
  report.refuse(key, `No price formula is held for ${month}; the earliest is for ${FIRST_MONTH}. Leave this row out.`);
}
