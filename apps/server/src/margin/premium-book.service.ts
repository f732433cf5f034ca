import { blocking, groupBy, warning, type Finding } from '@milkpool/figures';
import { premiumAccounts, type PremiumAccount } from '@milkpool/margin';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Context } from '../core';
import { Book, TableCatalog, withAfterImport, type AsItStood, type RowOf } from '../intake';
import { producersTable } from '../registry';
import { checkHistory, type HistoryLimits } from './check-history';
import { contractOf, enrollmentsTable, marginPricesTable, premiumPaymentsTable } from './tables';

export interface PremiumFilter extends AsItStood, HistoryLimits {
  producerIds?: readonly string[];
}

type EnrollmentRow = RowOf<typeof enrollmentsTable>;

/** Puts together producers' premium accounts from their enrollments, their payments and their stored checks. */
@Injectable()
export class PremiumBook implements OnModuleInit {
  constructor(
    private readonly book: Book,
    private readonly catalog: TableCatalog,
  ) {}

  onModuleInit(): void {
    const enrollments = withAfterImport(enrollmentsTable, async (ctx, added, superseded) => [
      ...(await this.unknownProducers(ctx, added)),
      ...(await this.unmatchedPayments(ctx, superseded)),
    ]);
    const payments = withAfterImport(premiumPaymentsTable, (ctx, added) => this.unmatchedPayments(ctx, added));
    this.catalog.register(enrollments, payments, marginPricesTable);
  }

  /** By producer, each with every year in which it was enrolled. With no enrollments it costs one query. */
  async accounts(ctx: Context, filter: PremiumFilter = {}): Promise<Map<string, PremiumAccount[]>> {
    const { producerIds, throughSubmissionId } = filter;
    const all = await this.book.rows(ctx, enrollmentsTable, {
      throughSubmissionId,
      where: { producerId: producerIds },
    });
    const enrolled = groupBy(all, ({ producerId }) => producerId);
    if (enrolled.size === 0) return new Map();

    const ids = [...enrolled.keys()];
    const paid = await this.book.rows(ctx, premiumPaymentsTable, { throughSubmissionId, where: { producerId: ids } });
    const paymentsOf = groupBy(paid, ({ producerId }) => producerId);
    const historyOf = await checkHistory(ctx, ids, filter);
    return new Map(
      [...enrolled].map(([id, rows]) => [
        id,
        premiumAccounts({ contracts: rows.map(contractOf), payments: paymentsOf.get(id) ?? [], ...historyOf(id) }),
      ]),
    );
  }

  private async unknownProducers(ctx: Context, rows: readonly EnrollmentRow[]): Promise<Finding[]> {
    const where = { producerId: rows.map(({ producerId }) => producerId) };
    const known = new Set((await this.book.rows(ctx, producersTable, { where })).map(({ producerId }) => producerId));
    return rows
      .filter(({ producerId }) => !known.has(producerId))
      .map(({ producerId, source }) => {
        const message = `Producer ${producerId} is not in the registry, so no check will bear this premium. Check the identifier.`;
        return warning('unknown-producer', message, { ...source, column: 'producer_id' });
      });
  }

  private async unmatchedPayments(ctx: Context, changed: readonly { producerId: string }[]): Promise<Finding[]> {
    const where = { producerId: changed.map(({ producerId }) => producerId) };
    const enrollments = await this.book.rows(ctx, enrollmentsTable, { where });
    const enrolled = new Set(enrollments.map(({ producerId, year }) => `${year} ${producerId}`));
    const payments = await this.book.rows(ctx, premiumPaymentsTable, { where });
    return payments
      .filter(({ producerId, year }) => !enrolled.has(`${year} ${producerId}`))
      .map(({ producerId, year, date, source }) => {
        const message = `The payment of ${date} needs an enrollment of producer ${producerId} for ${year}. Enter it, or correct the payment.`;
        return blocking('not-enrolled', message, { ...source, column: 'year' });
      });
  }
}
