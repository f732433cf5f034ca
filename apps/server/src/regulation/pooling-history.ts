import { addMonths, daysIn, type Month } from '@milkpool/figures';
import {
  Directory,
  touchBaseSeasonBefore,
  type OrderNumber,
  type PooledBefore,
  type QualificationFacts,
  type Standards,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import type { Period } from '../intake';
import { Registry } from '../registry';

const DELIVERIES = 'delivery_groups WHERE superseded_by IS NULL AND order_no = $1 AND month = $2';

interface PlantsInMonth {
  poolIds: string[];
  distributingIds: string[];
  /** Partially regulated plants and their operators, whose own farm milk is not producer milk. */
  unpooled: { handlerIds: string[]; plantIds: string[] };
}

/** What earlier months' deliveries say about this one's pooling. They need not be closed. */
@Injectable()
export class PoolingHistory {
  constructor(private readonly registry: Registry) {}

  async monthBefore(ctx: Context, { order, month }: Period): Promise<QualificationFacts['monthBefore']> {
    const before = addMonths(month, -1);
    const plants = await this.plantsIn(ctx, order, before);
    const handlers = await ctx.db.query<PooledBefore[]>(
      `SELECT handler_id AS "handlerId", trim_scale(sum(pounds)) AS "pooledLb",
         trim_scale(coalesce(sum(pounds) FILTER (WHERE plant_id = ANY($3)), 0)) AS "toDistributingLb"
       FROM ${DELIVERIES} AND pooled AND (diverted_from IS NOT NULL OR (handler_id, plant_id) NOT IN (
         SELECT * FROM unnest($4::text[], $5::text[])))
       GROUP BY 1 ORDER BY 1`,
      [order, before, plants.distributingIds, plants.unpooled.handlerIds, plants.unpooled.plantIds],
    );
    if (handlers.length === 0) return null;
    const arrived = await ctx.db.query<{ id: string }[]>(
      `SELECT producer_id AS id FROM ${DELIVERIES} AND pooled
       EXCEPT SELECT producer_id FROM delivery_groups
         WHERE superseded_by IS NULL AND order_no = $1 AND month = $3 AND pooled
       ORDER BY 1`,
      [order, month, before],
    );
    return { handlers, newProducerIds: arrived.map(({ id }) => id) };
  }

  /** Those who shipped in a month of the last touch-base season, and sent too little of it to pool plants. */
  async missedTouchBase(
    ctx: Context,
    { order, month }: Period,
    standardsIn: (month: Month) => Standards,
  ): Promise<string[]> {
    const missed = new Set<string>();
    for (const earlier of touchBaseSeasonBefore(order, month)) {
      const days = standardsIn(earlier).find('touch_base_days')?.value;
      if (!days) continue;
      const short = await ctx.db.query<{ id: string }[]>(
        `SELECT producer_id AS id FROM ${DELIVERIES} GROUP BY 1
         HAVING coalesce(sum(pounds) FILTER (WHERE pooled AND plant_id = ANY($3)), 0) * $4 < sum(pounds) * $5`,
        [order, earlier, (await this.plantsIn(ctx, order, earlier)).poolIds, daysIn(earlier), days],
      );
      for (const { id } of short) missed.add(id);
    }
    return [...missed].sort();
  }

  private async plantsIn(ctx: Context, order: OrderNumber, month: Month): Promise<PlantsInMonth> {
    const plants = await this.registry.plants(ctx, month);
    const pool = new Directory({ plants, handlers: [], producers: [] }, order).poolPlants();
    const partial = plants.filter(({ kind }) => kind === 'partially_regulated');
    return {
      poolIds: pool.map(({ plantId }) => plantId),
      distributingIds: pool.filter(({ kind }) => kind === 'distributing').map(({ plantId }) => plantId),
      unpooled: {
        handlerIds: partial.map(({ handlerId }) => handlerId ?? ''),
        plantIds: partial.map(({ plantId }) => plantId),
      },
    };
  }
}
