import { exact, groupBy, sumBy, type Exact, type Month } from '@milkpool/figures';
import { Directory, reportIdOf, type OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertOrder, maySee, type Context } from '../core';
import { Deliveries } from '../intake';
import { Registry } from './registry';
import { REPORTING_KINDS } from './tables';

/** A plant or cooperative that can file a report in an order's month. */
export interface Reporter {
  reportId: string;
  name: string;
  handlerId: string;
  /** The pooled deliveries filed so far that belong to this report. */
  producerLb: Exact;
}

@Injectable()
export class Reporters {
  constructor(
    private readonly registry: Registry,
    private readonly deliveries: Deliveries,
  ) {}

  /** A handler is given only its own. */
  async list(ctx: Context, order: OrderNumber, month: Month): Promise<Reporter[]> {
    assertOrder(ctx.actor, order);
    const registry = await this.registry.inForce(ctx, month, { producerIds: [] });
    const directory = new Directory(registry, order);
    const totals = await this.deliveries.totals(ctx, order, month);
    const pooled = totals.filter((delivery) => delivery.pooled);
    const milk = groupBy(pooled, (delivery) => reportIdOf(delivery, directory));

    const plants = registry.plants.flatMap(({ plantId, name, kind, handlerId, order: own }) =>
      handlerId !== null && own === order && REPORTING_KINDS.includes(kind)
        ? [{ reportId: plantId, name, handlerId }]
        : [],
    );
    const cooperatives = registry.handlers
      .filter(({ kind, handlerId }) => kind === 'cooperative' && !directory.plants.has(handlerId))
      .map(({ handlerId, name }) => ({ reportId: handlerId, name, handlerId }));
    return [...plants, ...cooperatives]
      .filter(({ handlerId }) => maySee(ctx.actor, { handlerId }))
      .map((each) => ({ ...each, producerLb: exact(sumBy(milk.get(each.reportId) ?? [], ({ pounds }) => pounds)) }));
  }
}
