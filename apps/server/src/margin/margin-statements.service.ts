import type { Block } from '@milkpool/documents';
import { Injectable } from '@nestjs/common';
import { unrestricted, type Context } from '../core';
import { InterestRates } from '../interest/interest-rates.service';
import type { Revision } from '../revisions';
import { MarginHistory } from './margin-history.service';
import { premiumBlocks } from './premium-blocks';
import { PremiumBook } from './premium-book.service';

@Injectable()
export class MarginStatements {
  constructor(
    private readonly premiums: PremiumBook,
    private readonly history: MarginHistory,
    private readonly rates: InterestRates,
  ) {}

  /** By producer, on the records as they stood at the revision. Whoever may see a statement may see all of it. */
  async blocksFor(caller: Context, revision: Revision, producerIds: readonly string[]): Promise<Map<string, Block[]>> {
    const ctx = unrestricted(caller);
    const { id: throughRevisionId, throughSubmissionId, month, dueDates } = revision;
    const accounts = await this.premiums.accounts(ctx, { producerIds, throughRevisionId, throughSubmissionId });
    if (accounts.size === 0) return new Map();

    const prices = await this.history.prices(ctx, { throughSubmissionId });
    const rates = await this.rates.all(ctx, { throughSubmissionId });
    const basis = { month, asOf: dueDates.finalPayment, prices, rates };
    return new Map([...accounts].map(([producerId, years]) => [producerId, premiumBlocks(years, basis)]));
  }
}
