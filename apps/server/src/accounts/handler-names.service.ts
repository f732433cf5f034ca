import { NotFound, type Month } from '@milkpool/figures';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import { Registry } from '../registry';
import { LedgerEntry } from './ledger/ledger-entry.entity';

export type NameOf = (handlerId: string) => string;

/** An account outlives any one month, so it goes by the registry's last word. */
const LAST_MONTH: Month = '9999-12';

@Injectable()
export class HandlerNames {
  constructor(private readonly registry: Registry) {}

  async all(ctx: Context): Promise<Map<string, string>> {
    const handlers = await this.registry.handlers(ctx, LAST_MONTH);
    return new Map(handlers.map(({ handlerId, name }) => [handlerId, name]));
  }

  /** A handler that has been withdrawn from the registry goes by its identifier. */
  async lookup(ctx: Context): Promise<NameOf> {
    const names = await this.all(ctx);
    return (handlerId) => names.get(handlerId) ?? handlerId;
  }

  /** Refuses a handler that neither the registry nor the ledger knows. */
  async nameOf(ctx: Context, handlerId: string): Promise<string> {
    const name = (await this.all(ctx)).get(handlerId);
    if (name !== undefined) return name;
    if (await ctx.db.existsBy(LedgerEntry, { handlerId })) return handlerId;
    throw new NotFound(`Handler ${handlerId} was not found.`);
  }
}
