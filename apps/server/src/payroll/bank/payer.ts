import type { OrderNumber } from '@milkpool/orders';
import { assertAccount, assertOffice, type Context } from '../../core';

/** Who sends money. Each keeps its own payees' accounts, so that none can redirect another's payments. */
export interface Payer {
  order: OrderNumber;
  /** Without it, the market administrator. */
  handlerId?: string;
}

/** The payer as its rows name it, once the actor is known to be allowed. */
export function payerKey(ctx: Context, { order, handlerId }: Payer): { order: OrderNumber; payerId: string } {
  if (handlerId === undefined) assertOffice(ctx, order);
  else assertAccount(ctx, order, handlerId);
  return { order, payerId: handlerId ?? '' };
}

export function payerName({ order, handlerId }: Payer): string {
  return handlerId === undefined ? `the funds of order ${order}` : `handler ${handlerId} in order ${order}`;
}
