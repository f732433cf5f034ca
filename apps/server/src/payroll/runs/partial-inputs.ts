import { addMonths, dec, Refusal, type Decimal, type Exact, type Month } from '@milkpool/figures';
import { differentialLookup, Directory, dueDates, fromCooperativePlants, lowestClassPrice } from '@milkpool/orders';
import { orderRules, partialPayday, plantPartials } from '@milkpool/orders';
import type { OrderRules, PartialFacts, PartialOwed, PayPeriod } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../core';
import { Deliveries, OrderSettings } from '../../intake';
import { Prices } from '../../prices';
import { Registry } from '../../registry';
import { Revisions } from '../../revisions';
import { PayrollTables } from '../tables/payroll-tables';
import { PayRuns, type PayrollKey } from './pay-runs';

/** Gathers what a partial payroll needs, in the middle of the month. */
@Injectable()
export class PartialInputs {
  constructor(
    private readonly deliveries: Deliveries,
    private readonly registry: Registry,
    private readonly settings: OrderSettings,
    private readonly prices: Prices,
    private readonly revisions: Revisions,
    private readonly tables: PayrollTables,
    private readonly runs: PayRuns,
  ) {}

  async gather(ctx: Context, key: PayrollKey, completes: readonly number[]): Promise<PartialFacts> {
    const { order, month, handlerId, payment } = key;
    const rules = orderRules(order, month);
    const deadlines = dueDates(order, month);
    const dates = deadlines.partials.find(({ half }) => partialPayday(half) === payment);
    if (!dates) throw new Refusal(`Order ${order} has only one partial payment a month.`);

    const deliveries = await this.deliveries.totals(ctx, order, month);
    const producerIds = [...new Set(deliveries.map(({ producerId }) => producerId))];
    const registry = await this.registry.inForce(ctx, month, { producerIds });
    const period = { handlerId, month, rules, dueDates: deadlines, directory: new Directory(registry, order) };
    const counties = [rules.baseCountyFips, ...registry.plants.flatMap(({ countyFips }) => countyFips ?? [])];
    const differentialAt = differentialLookup(period, await this.prices.differentials(ctx, month, counties));
    const { deductions } = await this.tables.rows(ctx, key);

    return {
      ...period,
      dates,
      deliveries,
      basePrice: await this.basePrice(ctx, period),
      // § .75: the Class I prices of two places differ by their differentials.
      adjustmentAt: (plantId) => dec(differentialAt(plantId)).minus(differentialAt(null)),
      plantMilk: dates.half === 1 ? await this.plantMilk(ctx, period, differentialAt) : [],
      deductions: deductions.filter((row) => row.handlerId === handlerId),
      brought: await this.runs.completions(ctx, period, completes),
    };
  }

  private async plantMilk(
    ctx: Context,
    period: PayPeriod,
    differentialAt: (plantId: string) => Exact,
  ): Promise<PartialOwed[]> {
    const { month, rules } = period;
    const receipts = await this.tables.earlyReceipts(ctx, { order: rules.order, month });
    if (fromCooperativePlants(period, receipts).length === 0) return [];
    return plantPartials(period, receipts, {
      advanced: (await this.prices.advanced(ctx, month)).prices,
      previous: await this.prices.forMonth(ctx, addMonths(month, -1)),
      previousDifferential: await this.previousDifferential(ctx, period),
      differentialAt,
    });
  }

  private async basePrice(ctx: Context, period: PayPeriod): Promise<Decimal> {
    const { month, rules } = period;
    if (rules.partialBase === 'uniform_price') return dec(await this.previousUniformPrice(ctx, rules, month));
    const previous = await this.prices.forMonth(ctx, addMonths(month, -1));
    const differential = await this.previousDifferential(ctx, period);
    return dec(lowestClassPrice(previous, differential()));
  }

  private async previousDifferential(ctx: Context, period: PayPeriod): Promise<() => Exact> {
    const month = addMonths(period.month, -1);
    const differentials = await this.prices.differentials(ctx, month, [period.rules.baseCountyFips]);
    return () => differentialLookup({ ...period, month }, differentials)(null);
  }

  private async previousUniformPrice(ctx: Context, { order }: OrderRules, month: Month): Promise<Exact> {
    const before = addMonths(month, -1);
    const closed = await this.revisions.find(ctx, order, before, 1);
    const price =
      closed?.pool.uniformPrice ?? (await this.settings.inForce(ctx, order, month))['previous_uniform_price'];
    if (price !== undefined) return price;
    throw new Refusal(
      `The partial payments of order ${order} rest on the uniform price of ${before}. Close that month, or add ` +
        `previous_uniform_price for ${month} to the settings table.`,
    );
  }
}
