import type { Month } from '@milkpool/figures';
import {
  springMonths,
  springShipmentsFrom,
  type CreditsCarried,
  type Delivery,
  type OrderNumber,
  type SpringShipments,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../core';
import { Deliveries } from '../../intake';
import { Revisions } from '../../revisions';

/** What the credits need to know of an order's other months. */
@Injectable()
export class OtherMonths {
  constructor(
    private readonly deliveries: Deliveries,
    private readonly revisions: Revisions,
  ) {}

  /** These farms' March to May as the book shows it, in every order. Null unless this order has all three months. */
  async spring(
    ctx: Context,
    order: OrderNumber,
    month: Month,
    producerIds: string[],
  ): Promise<SpringShipments[] | null> {
    const months = springMonths(month);
    const periods = (await this.deliveries.periods(ctx)).filter((period) => months.includes(period.month));
    if (periods.filter((period) => period.order === order).length < months.length) return null;

    const shipped: { order: OrderNumber; month: Month; deliveries: Delivery[] }[] = [];
    for (const period of periods) {
      shipped.push({
        ...period,
        deliveries: await this.deliveries.totals(ctx, period.order, period.month, { producerIds }),
      });
    }
    return springShipmentsFrom(order, shipped);
  }

  /** What each other closed month, at its latest revision, paid on hurricane costs. */
  async hurricanePayments(
    ctx: Context,
    order: OrderNumber,
    month: Month,
    from: Month,
  ): Promise<CreditsCarried['hurricanePayments']> {
    const others = (await this.revisions.closedMonths(ctx, order)).filter((other) => other >= from && other !== month);
    const payments: CreditsCarried['hurricanePayments'] = [];
    for (const other of others) {
      const { credits } = await this.revisions.storedOutcome(ctx, await this.revisions.get(ctx, order, other));
      const accounts = credits.hurricane?.accounts ?? [];
      payments.push(...accounts.map(({ handlerId, paid }) => ({ handlerId, month: other, amount: paid })));
    }
    return payments;
  }
}
