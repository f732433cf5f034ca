import type { Document } from '@milkpool/documents';
import { sortedGroups } from '@milkpool/figures';
import { fundRules } from '@milkpool/orders';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Book } from '../../intake';
import { Registry } from '../../registry';
import { DocumentCatalog, type MonthAsked, type MonthDocument, type StoredMonth } from '../../statements';
import { CreditTerms, storedRates } from '../credit-terms';
import { Credits } from '../credits';
import { monthCredits, type StoredCredits } from '../month-credits';
import { disallowancesTable } from '../tables';
import { disallowanceNotice } from './disallowance-notice';
import { handlerSection } from './handler-section';
import { producerSection } from './producer-section';
import { rateAnnouncement } from './rate-announcement';

/** The credits' part in the month's documents. */
@Injectable()
export class CreditDocuments implements OnModuleInit {
  /** A revision's credits are read once for all its statements. */
  private readonly read = new WeakMap<StoredMonth, StoredCredits>();

  constructor(
    private readonly catalog: DocumentCatalog,
    private readonly credits: Credits,
    private readonly terms: CreditTerms,
    private readonly book: Book,
    private readonly registry: Registry,
  ) {}

  onModuleInit(): void {
    this.catalog.addSection('handler', async (stored, handlerId) =>
      handlerSection(monthCredits(await this.creditsOf(stored), handlerId)),
    );
    this.catalog.addProducerSection(async (stored) => producerSection(await this.creditsOf(stored)));
    this.catalog.addKind({ kind: 'credit-rates', title: 'Credit rates', list: (asked) => this.announcement(asked) });
    this.catalog.addKind({
      kind: 'credit-notice',
      title: 'Notice on delivery credits',
      onRequest: true,
      list: (asked) => this.notices(asked),
    });
  }

  private async creditsOf(stored: StoredMonth): Promise<StoredCredits> {
    const credits = this.read.get(stored) ?? (await this.credits.stored(stored.ctx, stored.revision));
    this.read.set(stored, credits);
    return credits;
  }

  /** There is none until the mileage rate is known. */
  private async announcement({ ctx, order, month, stored }: MonthAsked): Promise<MonthDocument[]> {
    const rates = stored ? storedRates(stored.terms) : await this.terms.rates(ctx, order, month);
    return rates.funds.length > 0 && rates.missing === null
      ? [{ build: () => Promise.resolve(rateAnnouncement(rates)) }]
      : [];
  }

  /** A notice comes before the revision that acts on it, so it is read from the book as it stands. */
  private async notices({ ctx, order, month }: MonthAsked): Promise<MonthDocument[]> {
    const rules = fundRules(order, month, 'delivery');
    if (!rules) return [];
    const byHandler = sortedGroups(
      await this.book.rows(ctx, disallowancesTable, { order, month }),
      (row) => row.handlerId,
    );
    const handlers = await this.registry.handlers(ctx, month, { handlerIds: byHandler.map(([id]) => id) });
    return byHandler.flatMap(([id, notices]) => {
      const handler = handlers.find(({ handlerId }) => handlerId === id);
      if (!handler) return [];
      const build = (): Promise<Document> => Promise.resolve(disallowanceNotice(handler, notices, rules));
      return [{ subject: { id, name: handler.name }, handlerId: id, build }];
    });
  }
}
