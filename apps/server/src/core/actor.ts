import { NotFound } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';

export const ROLES = ['administrator', 'staff', 'auditor', 'handler'] as const;
export type Role = (typeof ROLES)[number];

/** Who is acting, and how much of the books is theirs to see. */
export interface Actor {
  name: string;
  role: Role;
  /** Null for every order. */
  orders: OrderNumber[] | null;
  /** The one handler for which a handler's user acts. */
  handlerId: string | null;
}

export function administrator(name: string): Actor {
  return { name, role: 'administrator', orders: null, handlerId: null };
}

/** The actor of work that nobody asked for, such as a daily job. */
export const SYSTEM = administrator('milkpool');

/** Whose a thing is. Leave out what does not apply; a null `handlerId` means that it is no handler's to see. */
export interface Scope {
  order?: number | null;
  handlerId?: string | null;
}

export function maySee(actor: Actor, { order, handlerId }: Scope): boolean {
  const inOrder = typeof order !== 'number' || actor.orders === null || actor.orders.some((own) => own === order);
  const isOwn = handlerId === undefined || (handlerId !== null && handlerId === actor.handlerId);
  return inOrder && (actor.role !== 'handler' || isOwn);
}

/** Whether the actor may see every handler's part of an order. */
export function isOffice({ actor }: { actor: Actor }, order: OrderNumber): boolean {
  return maySee(actor, { order, handlerId: null });
}

// What is out of scope is "not found", so that a refusal does not tell what exists.

export function assertOrder(actor: Actor, order: number): void {
  if (!maySee(actor, { order })) throw new NotFound(`Order ${order} was not found.`);
}

export function assertHandler(actor: Actor, handlerId: string): void {
  if (!maySee(actor, { handlerId })) throw new NotFound(`Handler ${handlerId} was not found.`);
}

/** For what shows every handler's money, or moves any. */
export function assertOffice({ actor }: { actor: Actor }, order: OrderNumber): void {
  if (!isOffice({ actor }, order)) throw new NotFound(`The books of order ${order} were not found.`);
}

export function assertAccount({ actor }: { actor: Actor }, order: OrderNumber, handlerId: string): void {
  assertOrder(actor, order);
  assertHandler(actor, handlerId);
}
