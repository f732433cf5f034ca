import { formatMonth, NotFound, type Month } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertOrder, unrestricted, type Context } from '../core';
import { Checks, Revisions } from '../revisions';
import type { MonthAsked } from './document-kind';
import { RecentTerms } from './recent-terms';
import { StoredMonth } from './stored-month';

/** The latest revision, unless another is named. */
export interface MonthRequest {
  order: OrderNumber;
  month: Month;
  revision?: number;
}

@Injectable()
export class MonthAccess {
  constructor(
    private readonly revisions: Revisions,
    private readonly checks: Checks,
    private readonly terms: RecentTerms,
  ) {}

  /**
   * Checks the order, and then reads without limit: a statement draws on more than its reader may see, as the use
   * report does on other handlers' reports. The caller decides whose each document is.
   */
  async ask(caller: Context, { order, month, revision }: MonthRequest): Promise<MonthAsked> {
    assertOrder(caller.actor, order);
    const ctx = unrestricted(caller);
    const { revisions, checks, terms } = this;
    const found = revision ? await revisions.get(ctx, order, month, revision) : await revisions.find(ctx, order, month);
    return { ctx, order, month, stored: found && (await StoredMonth.open(ctx, { revisions, checks, terms }, found)) };
  }
}

export function monthName({ order, month }: MonthAsked): string {
  return `${formatMonth(month)} in order ${order}`;
}

export function closedMonth(asked: MonthAsked): StoredMonth {
  if (asked.stored) return asked.stored;
  throw new NotFound(`${monthName(asked)} is not closed, so it has no statements yet.`);
}
