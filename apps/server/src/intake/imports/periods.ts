import { sortBy, type Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import type { Values } from '@milkpool/tables';
import { monthOfRow, orderOfRow, type Period } from '../catalog/table-definition';

/** The orders and months that some rows are for. */
export class Periods {
  private readonly ordersByMonth = new Map<Month | null, Set<OrderNumber | null>>();

  add(row: Values): void {
    const month = monthOfRow(row);
    const orders = this.ordersByMonth.get(month);
    if (orders) orders.add(orderOfRow(row));
    else this.ordersByMonth.set(month, new Set([orderOfRow(row)]));
  }

  get months(): Month[] {
    return [...this.ordersByMonth.keys()].filter((month) => month !== null).sort();
  }

  get orders(): OrderNumber[] {
    const orders = new Set([...this.ordersByMonth.values()].flatMap((each) => [...each]));
    return [...orders].filter((order) => order !== null).sort((a, b) => a - b);
  }

  get pairs(): Period[] {
    return this.months.flatMap((month) =>
      this.orders.filter((order) => this.ordersByMonth.get(month)?.has(order)).map((order) => ({ order, month })),
    );
  }
}

export function periodKey({ order, month }: Period): string {
  return `${month} ${String(order).padStart(3, '0')}`;
}

/** Each once, oldest first. */
export function distinctPeriods(periods: readonly Period[]): Period[] {
  return sortBy(new Map(periods.map((period) => [periodKey(period), period])).values(), periodKey);
}
