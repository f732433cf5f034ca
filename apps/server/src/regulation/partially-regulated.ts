import type { Month } from '@milkpool/figures';
import type { OrderNumber, PartiallyRegulatedResult } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { maySee, type Context } from '../core';
import type { Period } from '../intake';
import { Revisions } from '../revisions';

export interface PartiallyRegulatedMonth extends Period {
  revision: number;
  plants: PartiallyRegulatedResult[];
}

@Injectable()
export class PartiallyRegulated {
  constructor(private readonly revisions: Revisions) {}

  /** What a closed month billed under § 1000.76. A handler is shown its own plants. */
  async month(ctx: Context, order: OrderNumber, month: Month, asked?: number): Promise<PartiallyRegulatedMonth> {
    const revision = await this.revisions.get(ctx, order, month, asked);
    const { partiallyRegulated } = await this.revisions.storedOutcome(ctx, revision);
    const plants = partiallyRegulated.filter(({ handlerId }) => maySee(ctx.actor, { handlerId }));
    return { order, month, revision: revision.revision, plants };
  }
}
