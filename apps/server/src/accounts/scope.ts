import { NotFound } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { assertHandler, assertOrder, maySee, type Context } from '../core';

/** For what shows every handler's money, or moves any. */
export function assertOffice({ actor }: Pick<Context, 'actor'>, order: OrderNumber): void {
  if (!maySee(actor, { order, handlerId: null })) throw new NotFound(`The books of order ${order} were not found.`);
}

export function assertAccount({ actor }: Context, order: OrderNumber, handlerId: string): void {
  assertOrder(actor, order);
  assertHandler(actor, handlerId);
}
