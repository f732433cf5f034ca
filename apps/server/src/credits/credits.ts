import type { Month } from '@milkpool/figures';
import { Directory, type OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { isOffice, type Context } from '../core';
import { Revisions, type Revision } from '../revisions';
import { monthCredits, type MonthCredits, type StoredCredits } from './month-credits';

/** The credits of closed months, as they were stored. */
@Injectable()
export class Credits {
  constructor(private readonly revisions: Revisions) {}

  /** The latest revision, unless one is named. A handler gets only its own. */
  async month(ctx: Context, order: OrderNumber, month: Month, revision?: number): Promise<MonthCredits> {
    const stored = await this.stored(ctx, await this.revisions.get(ctx, order, month, revision));
    return monthCredits(stored, isOffice(ctx, order) ? null : (ctx.actor.handlerId ?? ''));
  }

  /** It holds every handler's figures, whoever asks. */
  async stored(ctx: Context, closed: Revision): Promise<StoredCredits> {
    const { order, month, revision } = closed;
    const earlier = revision > 1 ? await this.revisions.get(ctx, order, month, revision - 1) : null;
    return {
      order,
      month,
      revision,
      credits: (await this.revisions.storedOutcome(ctx, closed)).credits,
      before: earlier && (await this.revisions.storedOutcome(ctx, earlier)).credits,
      directory: new Directory({ ...(await this.revisions.basis(ctx, closed)).filed, producers: [] }, order),
    };
  }
}
