import { blocking, type Finding, type Month, type Source } from '@milkpool/figures';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Context } from '../../core';
import { Book, reportsTable, TableCatalog, withAfterImport, type Period, type RowOf } from '../../intake';
import { Registry } from '../../registry';
import { earlyReceipts, type PlantReceipt } from '@milkpool/orders';
import { payrollReportsTable, plantEstimatesTable } from './reports';
import { correctionsTable, premiumsTable, standingDeductionsTable } from './terms';

/** Late enough for every row of the registry to have taken effect. */
export const ANY_TIME: Month = '2199-12';

/** The rows that bear on one order's month, for all its handlers. */
export interface PayrollRows {
  premiums: RowOf<typeof premiumsTable>[];
  deductions: RowOf<typeof standingDeductionsTable>[];
  corrections: RowOf<typeof correctionsTable>[];
  reported: RowOf<typeof payrollReportsTable>[];
}

interface Agreed {
  source: Source;
  handlerId: string;
  producerId: string | null;
}

@Injectable()
export class PayrollTables implements OnModuleInit {
  constructor(
    private readonly catalog: TableCatalog,
    private readonly book: Book,
    private readonly registry: Registry,
  ) {}

  onModuleInit(): void {
    const known = (ctx: Context, added: Agreed[]): Promise<Finding[]> => this.strangers(ctx, added);
    this.catalog.register(withAfterImport(premiumsTable, known));
    this.catalog.register(withAfterImport(standingDeductionsTable, known));
    this.catalog.register(withAfterImport(correctionsTable, known));
    this.catalog.register(payrollReportsTable);
    this.catalog.register(plantEstimatesTable);
  }

  async rows(ctx: Context, { order, month }: Period, throughSubmissionId?: number): Promise<PayrollRows> {
    return {
      premiums: await this.book.rows(ctx, premiumsTable, { order, throughSubmissionId }),
      deductions: await this.book.rows(ctx, standingDeductionsTable, { order, throughSubmissionId }),
      corrections: await this.book.rows(ctx, correctionsTable, { order, month, throughSubmissionId }),
      reported: await this.book.rows(ctx, payrollReportsTable, { order, month, throughSubmissionId }),
    };
  }

  /** What the order's plants had from other plants in the first 15 days, as far as it has been filed. */
  async earlyReceipts(ctx: Context, { order, month }: Period, throughSubmissionId?: number): Promise<PlantReceipt[]> {
    const filter = { order, month, throughSubmissionId };
    return earlyReceipts(
      await this.book.rows(ctx, plantEstimatesTable, filter),
      await this.book.rows(ctx, reportsTable, { ...filter, where: { item: 'receipt' } }),
    );
  }

  /** A term under a mistyped identifier would never be applied, and nobody would notice. */
  private async strangers(ctx: Context, rows: Agreed[]): Promise<Finding[]> {
    const producerIds = rows.flatMap(({ producerId }) => producerId ?? []);
    const { handlers, producers } = await this.registry.inForce(ctx, ANY_TIME, { producerIds, plantIds: [] });
    const knownHandlers = new Set(handlers.map(({ handlerId }) => handlerId));
    const knownProducers = new Set([null, ...producers.map(({ producerId }) => producerId)]);
    return rows.flatMap(({ source, handlerId, producerId }) => {
      const unknown = [
        ...(knownHandlers.has(handlerId) ? [] : [`Handler ${handlerId}`]),
        ...(knownProducers.has(producerId) ? [] : [`Producer ${producerId}`]),
      ];
      return unknown.map((who) =>
        blocking(
          'not-registered',
          `${who} is not in the registry. Check the identifier, or register it first.`,
          source,
        ),
      );
    });
  }
}
