import { groupBy, sortBy } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { unrestricted, type Context } from '../core';
import { Book } from '../intake';
import type { BookedDebt } from './booked-debt';
import { debtEventsTable, debtsTable, type DebtEventRow } from './tables';

export interface DebtKey {
  order: OrderNumber;
  debtId: string;
}

export function keyText({ order, debtId }: DebtKey): string {
  return `${order} ${debtId}`;
}

export interface DebtFilter {
  order?: OrderNumber;
  handlerId?: string;
  debtIds?: readonly string[];
}

@Injectable()
export class DebtBook {
  constructor(private readonly book: Book) {}

  /** The debts that are the actor's to see, by due date. Whoever sees a debt sees its events. */
  async find(ctx: Context, { order, handlerId, debtIds }: DebtFilter = {}): Promise<BookedDebt[]> {
    const debts = await this.book.rows(ctx, debtsTable, { order, where: { handlerId, debtId: debtIds } });
    if (debts.length === 0) return [];
    const events = await this.events(unrestricted(ctx), { order, debtIds: debts.map(({ debtId }) => debtId) });
    const eventsOf = groupBy(events, keyText);
    return sortBy(debts, (debt) => `${debt.due} ${keyText(debt)}`).map((debt) => ({
      ...debt,
      events: eventsOf.get(keyText(debt)) ?? [],
    }));
  }

  async events(ctx: Context, { order, debtIds }: Omit<DebtFilter, 'handlerId'>): Promise<DebtEventRow[]> {
    const events = await this.book.rows(ctx, debtEventsTable, { order, where: { debtId: debtIds } });
    return sortBy(events, ({ date }) => date);
  }
}
