import { money, sortBy, yearOf, type Month } from '@milkpool/figures';
import { instalmentToAsk, programFor } from '@milkpool/margin';
import type { MonthInput, OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { unrestricted, type Context } from '../core';
import { PremiumBook } from './premium-book.service';

@Injectable()
export class MarginInstalments {
  constructor(private readonly premiums: PremiumBook) {}

  /** What is to come off these producers' checks for a month: one line for each year that is owing, oldest first. */
  async forMonth(
    ctx: Context,
    order: OrderNumber,
    month: Month,
    producerIds: readonly string[],
  ): Promise<MonthInput['marginInstalments']> {
    const accounts = await this.premiums.accounts(unrestricted(ctx), { producerIds, settling: { order, month } });
    return sortBy(accounts, ([producerId]) => producerId).flatMap(([producerId, years]) =>
      years.flatMap((account) => {
        const { year } = account.contract;
        const amount = instalmentToAsk(account, month);
        if (amount.isZero()) return [];
        const { title, cites } = programFor(year);
        const label = `${title} premium for ${year}${year < yearOf(month) ? ', in arrears' : ''}`;
        return [{ producerId, amount: money(amount), label, cite: cites.due }];
      }),
    );
  }
}
