import type { OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { ILike, In, Raw, type FindOptionsWhere } from 'typeorm';
import { assertOrder, AuditChecks, AuditEntry, containing, type Context } from '../core';

export type LogEntry = Omit<AuditEntry, 'seals' | 'previousHash'>;

export interface LogFilter {
  order?: OrderNumber;
  /** Part of who, what or why. */
  search?: string;
  /** Days in UTC, both included. */
  from?: string;
  through?: string;
  offset?: number;
  limit?: number;
}

export interface ChainHead {
  entries: number;
  /** `<entry>:<hash>`, to keep elsewhere. Null while the log is empty. */
  head: string | null;
}

/** Who changed what, when and why. */
@Injectable()
export class ChangeLog {
  constructor(private readonly audit: AuditChecks) {}

  /** Newest first. An entry of no single order, such as a user's, is only for those who have every order. */
  async entries(
    ctx: Context,
    { order, search, from, through, offset, limit }: LogFilter,
  ): Promise<{ items: LogEntry[]; total: number }> {
    if (order) assertOrder(ctx.actor, order);
    const orders = order ? [order] : ctx.actor.orders;
    const days = { from: from ?? '-infinity', through: through ?? 'infinity' };
    const where: FindOptionsWhere<AuditEntry> = {
      ...(orders && { order: In(orders) }),
      recordedAt: Raw((at) => `(${at} AT TIME ZONE 'UTC')::date BETWEEN :from AND :through`, days),
    };
    const [entries, total] = await ctx.db.findAndCount(AuditEntry, {
      where: search
        ? ['actor', 'action', 'subject', 'reason'].map((field) => ({ ...where, [field]: ILike(containing(search)) }))
        : where,
      order: { id: 'DESC' },
      skip: offset,
      take: limit,
    });
    return { items: entries.map(({ seals, previousHash, ...entry }) => entry), total };
  }

  async head(ctx: Context): Promise<ChainHead> {
    const last = await this.audit.head(ctx);
    return { entries: last?.id ?? 0, head: last ? `${last.id}:${last.hash}` : null };
  }

  async holds(ctx: Context, head: string): Promise<boolean> {
    const [, id, hash] = /^(\d{1,9}):([0-9a-f]{64})$/.exec(head.trim()) ?? [];
    return hash !== undefined && ctx.db.existsBy(AuditEntry, { id: Number(id), hash });
  }
}
