import { monthOf, Refusal, type Month } from '@milkpool/figures';
import { blendedPrice, type OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { AuditLog, Clock, unrestricted, type Context } from '../core';
import { OrderSettings } from '../intake';
import type { Calculation } from './calculation';
import { CloseRequest } from './close-request.entity';
import { digestOf } from './fingerprint';
import { SECOND_APPROVAL } from './tables';

/** A second person's approval of a close or revision. It is always offered, and the order's settings may require it. */
@Injectable()
export class Approvals {
  constructor(
    private readonly settings: OrderSettings,
    private readonly auditLog: AuditLog,
    private readonly clock: Clock,
  ) {}

  /** The rule of today holds also for an old month's revision. */
  async areRequired(ctx: Context, order: OrderNumber): Promise<boolean> {
    const settings = await this.settings.inForce(unrestricted(ctx), order, monthOf(this.clock.today()));
    return settings[SECOND_APPROVAL.name] === 'yes';
  }

  pending(ctx: Context, order: OrderNumber, month: Month, revision: number): Promise<CloseRequest | null> {
    return ctx.db.findOne(CloseRequest, { where: { order, month, revision }, order: { id: 'DESC' } });
  }

  async request(
    ctx: Context,
    draft: Calculation,
    revision: number,
    { reason, limitException }: Pick<CloseRequest, 'reason' | 'limitException'>,
  ): Promise<CloseRequest> {
    const { order, month, pool } = draft.result;
    const asked = {
      requestedBy: ctx.actor.name,
      requestedAt: this.clock.now(),
      digest: digestOf(draft),
      price: blendedPrice(pool),
    };
    const request = await ctx.db.save(
      ctx.db.create(CloseRequest, { order, month, revision, reason, limitException, ...asked }),
      {
        transaction: false,
      },
    );
    await this.auditLog.record(ctx, {
      action: 'month.request',
      subject: `Order ${order}, ${month}, revision ${revision}`,
      order,
      reason,
      detail: { price: asked.price, ...(limitException && { limitException }) },
      seals: [{ table: 'close_requests', ids: [request.id] }],
    });
    return request;
  }

  /** Somebody else's request for exactly this close. Refuses where one is required and there is none. */
  async approved(ctx: Context, draft: Calculation, revision: number): Promise<CloseRequest | null> {
    const { order, month } = draft.result;
    const request = await this.pending(ctx, order, month, revision);
    const stands = request !== null && request.digest === digestOf(draft);
    if (stands && request.requestedBy !== ctx.actor.name) return request;
    if (!(await this.areRequired(ctx, order))) return null;

    const needed = `Order ${order} needs a second person's approval to close ${month}.`;
    if (stands) throw new Refusal(`${needed} You asked for this close, so someone else must make it.`);
    const lapsed = request ? ` The figures have changed since ${request.requestedBy} asked.` : '';
    throw new Refusal(`${needed}${lapsed} Ask for approval, and have someone else close it (close --request).`);
  }
}
