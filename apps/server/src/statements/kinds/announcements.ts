import {
  advancedPriceAnnouncement,
  classPriceAnnouncement,
  FEWEST_HANDLERS_PUBLISHED,
  poolAnnouncement,
  withheldComputation,
  type Document,
} from '@milkpool/documents';
import { dec, present, Refusal } from '@milkpool/figures';
import { orderRules } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { Prices } from '../../prices';
import { whenClosed, type DocumentKind, type MonthAsked, type MonthDocument } from '../document-kind';
import type { StoredMonth } from '../stored-month';

/** The public documents. Prices are announced before the close; after it they are those that the month was settled on. */
@Injectable()
export class Announcements {
  constructor(private readonly prices: Prices) {}

  readonly kinds: DocumentKind[] = [
    { kind: 'advanced-prices', title: 'Advanced prices', list: (asked) => ifPriced(this.advancedPrices(asked)) },
    { kind: 'class-prices', title: 'Class and component prices', list: (asked) => ifPriced(this.classPrices(asked)) },
    {
      kind: 'pool',
      title: 'Producer prices and the pool',
      list: whenClosed((stored) => [
        { build: async () => poolAnnouncement(stored.closed, await handlersPooled(stored)) },
      ]),
    },
    {
      kind: 'pool-computation',
      title: 'Pool computation, not for publication',
      list: whenClosed(async (stored) =>
        (await handlersPooled(stored)) < FEWEST_HANDLERS_PUBLISHED
          ? [{ handlerId: null, build: () => Promise.resolve(withheldComputation(stored.closed)) }]
          : [],
      ),
    },
  ];

  private async advancedPrices({ ctx, order, month, stored }: MonthAsked): Promise<Document> {
    if (stored) {
      const { rules, prices } = stored.closed;
      return advancedPriceAnnouncement(rules, month, prices.advanced, stored.baseDifferential);
    }
    const rules = orderRules(order, month);
    const { prices } = await this.prices.advanced(ctx, month);
    const differentials = await this.prices.differentials(ctx, month, [rules.baseCountyFips]);
    const differential = present(differentials[rules.baseCountyFips], 'the differential of the base zone');
    return advancedPriceAnnouncement(rules, month, prices, differential);
  }

  private async classPrices({ ctx, order, month, stored }: MonthAsked): Promise<Document> {
    if (stored) return classPriceAnnouncement(stored.closed.rules, stored.closed.prices);
    return classPriceAnnouncement(orderRules(order, month), await this.prices.forMonth(ctx, month));
  }
}

/** A month whose prices are not known yet has no announcement. */
async function ifPriced(announcement: Promise<Document>): Promise<MonthDocument[]> {
  try {
    await announcement;
    return [{ build: () => announcement }];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** The pool stays as it was announced, so it is the first revision's handlers that count. */
async function handlersPooled(stored: StoredMonth): Promise<number> {
  const reports = await stored.announcedReports();
  const pooled = reports.filter(({ inPool, producerMilk }) => inPool && dec(producerMilk.pounds).gt(0));
  return new Set(pooled.map((report) => report.handlerId)).size;
}
