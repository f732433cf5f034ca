import { blocking, NotFound, Refusal, sortBy } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { IsNull, Raw } from 'typeorm';
import { AuditLog, Clock, SYSTEM, type Actor, type Context, type Role } from '../core';
import { hashPassword } from './secrets';
import { UserRow } from './user.entity';

export interface User extends Actor {
  id: number;
  disabled: boolean;
  createdAt: Date;
  signedInAt: Date | null;
}

/** What a user may reach. Without orders, all of them. */
export interface Grant {
  role: Role;
  orders?: OrderNumber[] | null;
  handlerId?: string | null;
}

function userOf({ passwordHash, sessionGeneration, ...user }: UserRow): User {
  return user;
}

/** An administrator of some orders manages only users who reach no further. */
export function mayManage({ role, orders: own }: Actor, { orders }: Pick<Actor, 'orders'>): boolean {
  return role === 'administrator' && (own === null || (orders?.every((order) => own.includes(order)) ?? false));
}

function refuse(column: string, message: string): never {
  throw new Refusal(message, [blocking('invalid-user', message, { column })]);
}

function checkedGrant(actor: Actor, { role, orders, handlerId = null }: Grant): Omit<Actor, 'name'> {
  if (role === 'handler' && !handlerId?.trim()) refuse('handlerId', "A handler's user needs the handler's id.");
  if (role !== 'handler' && handlerId !== null) refuse('handlerId', "Only a handler's user is tied to a handler.");
  const distinct = orders?.length ? [...new Set(orders)].sort((a, b) => a - b) : null;
  const grant = { role, orders: distinct, handlerId: handlerId?.trim() ?? null };
  if (!mayManage(actor, grant)) refuse('orders', `Choose among your own orders: ${actor.orders?.join(', ')}.`);
  return grant;
}

/** Users are disabled, never deleted or renamed, so that a name in the change log always means one person. */
@Injectable()
export class Users {
  constructor(
    private readonly audit: AuditLog,
    private readonly clock: Clock,
  ) {}

  async list(ctx: Context): Promise<User[]> {
    const rows = (await ctx.db.find(UserRow)).filter((row) => mayManage(ctx.actor, row));
    return sortBy(rows, (row) => row.name.toLowerCase()).map(userOf);
  }

  anyExists(ctx: Context): Promise<boolean> {
    return ctx.db.exists(UserRow);
  }

  findByName(ctx: Context, name: string): Promise<UserRow | null> {
    return ctx.db.findOneBy(UserRow, {
      name: Raw((column) => `lower(${column}) = lower(:name)`, { name: name.trim() }),
    });
  }

  async named(ctx: Context, name: string): Promise<User> {
    const row = await this.findByName(ctx, name);
    if (!row) throw new NotFound(`There is no user named ${name}. "milkpool user list" shows who there is.`);
    return userOf(row);
  }

  async add(ctx: Context, given: Grant & { name: string; password: string }): Promise<User> {
    const name = given.name.trim();
    if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N} .'@_+-]{0,99}$/u.test(name)) {
      refuse('name', "A name is up to 100 letters and digits, and may also hold spaces and . ' @ _ + -");
    }
    const grant = checkedGrant(ctx.actor, given);
    const passwordHash = await hashPassword(given.password, name);

    await this.lock(ctx);
    if (name.toLowerCase() === SYSTEM.name || (await this.findByName(ctx, name))) {
      refuse('name', `The name ${name} is taken. Choose another.`);
    }
    const start = { sessionGeneration: 1, disabled: false, createdAt: this.clock.now(), signedInAt: null };
    const row = await ctx.db.save(ctx.db.create(UserRow, { name, ...grant, passwordHash, ...start }));
    await this.audit.record(ctx, { action: 'user.add', subject: `User ${name}`, detail: grant });
    return userOf(row);
  }

  async change(ctx: Context, id: number, given: Grant & { disabled: boolean }): Promise<User> {
    const row = await this.managed(ctx, id);
    const { role, orders, handlerId, disabled } = row;
    const before = { role, orders, handlerId, disabled };
    const after = { ...checkedGrant(ctx.actor, given), disabled: given.disabled };

    await ctx.db.update(UserRow, id, { ...after, sessionGeneration: row.sessionGeneration + Number(after.disabled) });
    const wasChief = role === 'administrator' && orders === null && !disabled;
    if (wasChief && !(await ctx.db.existsBy(UserRow, { role: 'administrator', orders: IsNull(), disabled: false }))) {
      throw new Refusal(`${row.name} is the only administrator of every order. Add another first.`);
    }
    await this.audit.record(ctx, { action: 'user.change', subject: `User ${row.name}`, detail: { before, after } });
    return { ...userOf(row), ...after };
  }

  async resetPassword(ctx: Context, id: number, password: string): Promise<void> {
    await this.storePassword(ctx, await this.managed(ctx, id), password);
  }

  /** Ends all of the user's sessions. */
  async storePassword(ctx: Context, { id, name }: UserRow, password: string): Promise<void> {
    const passwordHash = await hashPassword(password, name);
    await ctx.db.update(UserRow, id, { passwordHash, sessionGeneration: () => 'session_generation + 1' });
    await this.audit.record(ctx, { action: 'user.password', subject: `User ${name}` });
  }

  /** Holds back other changes to users until the transaction ends. */
  async lock(ctx: Context): Promise<void> {
    await ctx.db.query('LOCK TABLE users IN SHARE ROW EXCLUSIVE MODE');
  }

  private async managed(ctx: Context, id: number): Promise<UserRow> {
    await this.lock(ctx);
    const row = await ctx.db.findOneBy(UserRow, { id });
    if (!row || !mayManage(ctx.actor, row)) throw new NotFound(`User ${id} was not found.`);
    return row;
  }
}
