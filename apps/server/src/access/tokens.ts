import { NotFound, Refusal, type IsoDate } from '@milkpool/figures';
import { Injectable } from '@nestjs/common';
import { AuditLog, Clock, type Actor, type Context } from '../core';
import { randomSecret, sha256 } from './secrets';
import { TokenRow } from './token.entity';
import { UserRow } from './user.entity';
import { mayManage } from './users';

export interface Token {
  id: number;
  userName: string;
  label: string;
  state: 'active' | 'expired' | 'revoked';
  createdAt: Date;
  /** The last day on which it works. */
  expiresOn: IsoDate | null;
  usedOn: IsoDate | null;
}

export interface IssuedToken extends Token {
  /** Shown this once. Only its hash is kept. */
  secret: string;
}

function isVisible(actor: Actor, { user }: TokenRow): boolean {
  return user.name === actor.name || mayManage(actor, user);
}

/** A token acts as its user, with whatever that user may do at the time. */
@Injectable()
export class Tokens {
  constructor(
    private readonly audit: AuditLog,
    private readonly clock: Clock,
  ) {}

  /** The actor's own, and for an administrator those of the users they manage. */
  async list(ctx: Context): Promise<Token[]> {
    const rows = await ctx.db.find(TokenRow, { order: { id: 'DESC' } });
    return rows.filter((row) => isVisible(ctx.actor, row)).map((row) => this.tokenOf(row));
  }

  async issue(ctx: Context, userId: number, given: { label: string; expiresOn?: IsoDate }): Promise<IssuedToken> {
    const { label, expiresOn = null } = given;
    if (expiresOn && expiresOn < this.clock.today()) throw new Refusal(`${expiresOn} has passed. Choose a later day.`);
    const user = await ctx.db.findOneByOrFail(UserRow, { id: userId });
    if (user.disabled) throw new Refusal(`${user.name} is disabled. Enable the user first.`);

    const secret = `milkpool_${randomSecret()}`;
    const unused = { createdAt: this.clock.now(), usedOn: null, revokedAt: null };
    const row = ctx.db.create(TokenRow, { user, label, expiresOn, secretHash: sha256(secret), ...unused });
    await ctx.db.save(row);
    await this.audit.record(ctx, { action: 'token.issue', subject: subjectOf(row), detail: { label, expiresOn } });
    return { ...this.tokenOf(row), secret };
  }

  async revoke(ctx: Context, id: number): Promise<void> {
    const row = await ctx.db.findOneBy(TokenRow, { id });
    if (!row || !isVisible(ctx.actor, row)) throw new NotFound(`Token ${id} was not found.`);
    if (row.revokedAt) return;
    await ctx.db.update(TokenRow, id, { revokedAt: this.clock.now() });
    await this.audit.record(ctx, { action: 'token.revoke', subject: subjectOf(row) });
  }

  /** The user of a token that still works. */
  async holderOf(ctx: Context, secret: string): Promise<UserRow | null> {
    const [row] = await ctx.db.findBy(TokenRow, { secretHash: sha256(secret) });
    if (!row || this.tokenOf(row).state !== 'active') return null;
    const today = this.clock.today();
    if (row.usedOn !== today) await ctx.db.update(TokenRow, row.id, { usedOn: today });
    return row.user;
  }

  private tokenOf({ id, user, label, createdAt, expiresOn, usedOn, revokedAt }: TokenRow): Token {
    const expired = expiresOn !== null && expiresOn < this.clock.today();
    const state = revokedAt ? 'revoked' : expired ? 'expired' : 'active';
    return { id, userName: user.name, label, state, createdAt, expiresOn, usedOn };
  }
}

function subjectOf({ id, user }: TokenRow): string {
  return `Token ${id} of ${user.name}`;
}
