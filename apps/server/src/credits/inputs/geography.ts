import { indexBy, sortBy, type Month } from '@milkpool/figures';
import {
  currentFips,
  deliveryCounties,
  Distances,
  nonMemberHauls,
  type CountyCorrection,
  type DeliveryFundRules,
  type Directory,
  type Distance,
  type Haul,
  type UnclaimedHaul,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { unrestricted, type Context } from '../../core';
import { Book } from '../../intake';
import { Prices } from '../../prices';
import type { MonthInHand } from '../../revisions';
import { creditCountiesTable, distancesTable } from '../tables';

/** The rows that have taken effect, the latest last. */
function begun<Row extends { fromMonth: Month | null }>(rows: Row[], month: Month): Omit<Row, 'fromMonth'>[] {
  const inEffect = rows.filter(({ fromMonth }) => fromMonth === null || fromMonth <= month);
  return sortBy(inEffect, ({ fromMonth }) => fromMonth ?? '').map(({ fromMonth, ...row }) => row);
}

/** The distances and county lists in force in a month. */
@Injectable()
export class Geography {
  constructor(
    private readonly book: Book,
    private readonly prices: Prices,
  ) {}

  /** Every order's, since a credit of one order may rest on the marketing area of another. */
  async corrections(ctx: Context, month: Month): Promise<CountyCorrection[]> {
    const rows = begun(await this.book.rows(unrestricted(ctx), creditCountiesTable), month);
    return [...indexBy(rows, ({ order, list, countyFips }) => [order, list, currentFips(countyFips)].join()).values()];
  }

  /** The rows that measure these hauls. */
  async distances(ctx: Context, month: Month, hauls: readonly Haul[]): Promise<Distance[]> {
    if (hauls.length === 0) return [];
    const distances = new Distances(begun(await this.book.rows(ctx, distancesTable), month));
    return [...new Set(hauls.flatMap((haul) => distances.find(haul) ?? []))];
  }

  /** For § .84(d)(5): the ways from non-members' farms in eligible counties, as far as they are measured and priced. */
  async nonMemberHauls(
    ctx: Context,
    { order, month, deliveries }: MonthInHand,
    rules: DeliveryFundRules,
    directory: Directory,
  ): Promise<UnclaimedHaul[]> {
    const eligible = deliveryCounties(order, rules, await this.corrections(ctx, month));
    const hauls = nonMemberHauls(deliveries, directory).filter(({ origin }) => eligible.has(origin));
    const distinct = [...indexBy(hauls, ({ origin, plantId }) => `${origin}\t${plantId}`).values()];
    const distances = new Distances(await this.distances(ctx, month, distinct));
    const differentials = await this.prices.differentials(
      ctx,
      month,
      distinct.map(({ origin }) => origin),
    );
    return distinct.flatMap((haul) => {
      const [distance, differential] = [distances.find(haul), differentials[haul.origin]];
      return distance && differential
        ? [{ countyFips: haul.origin, plantId: haul.plantId, miles: distance.miles, differential }]
        : [];
    });
  }
}
