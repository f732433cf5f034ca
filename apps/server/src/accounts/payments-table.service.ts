import { blocking, groupBy, type Finding } from '@milkpool/figures';
import { FUND_NAMES, FUNDS, type Fund } from '@milkpool/orders';
import { column } from '@milkpool/tables';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Context } from '../core';
import { bookColumn, defineTable, TableCatalog, type RowOf } from '../intake';
import { HandlerNames } from './handler-names.service';
import type { ReportedPayment } from './new-payments';
import { Payments } from './payments.service';

const SHORT_NAMES: Record<Fund, string[]> = {
  producer_settlement: ['settlement', 'settlement fund', 'psf', 'pool'],
  administrative: ['admin', 'admin fund', 'administration', 'admin assessment', 'administrative assessment'],
  marketing_service: ['marketing', 'marketing services'],
  delivery_credit: ['delivery', 'delivery credits'],
  transportation_credit: ['transportation', 'transportation credits'],
};

const COLUMNS = {
  date: column.date({ aliases: ['payment date', 'paid on', 'received on'] }),
  order: bookColumn.order,
  handlerId: bookColumn.handlerId,
  amount: column.money({ aliases: ['amt'], help: 'Positive if received from the handler, negative if paid to it.' }),
  reference: column.text({ aliases: ['ref', 'check no'], help: 'The check or transfer number.' }).optional(),
  fund: column
    .choice(FUNDS, {
      spellings: (fund) => [FUND_NAMES[fund], ...SHORT_NAMES[fund]],
      help: 'Where the payer names one.',
    })
    .optional(),
};

type PaymentRow = RowOf<{ columns: typeof COLUMNS }>;

const NO_REFERENCE =
  'Without a reference, this payment is known by its date and amount: a second one like it is passed over.';

function reported(row: PaymentRow): ReportedPayment {
  return { ...row, reference: row.reference ?? [row.date, row.amount, row.fund ?? ''].join(' ').trim() };
}

/** The book's `payments` table. Each row that is new to it is posted to the ledger in the same import. */
@Injectable()
export class PaymentsTable implements OnModuleInit {
  constructor(
    private readonly catalog: TableCatalog,
    private readonly payments: Payments,
    private readonly handlers: HandlerNames,
  ) {}

  onModuleInit(): void {
    const table = defineTable({
      name: 'payments',
      title: 'Payments',
      description: 'Money received from or paid to a handler. A row is posted to the ledger as it is imported.',
      columns: COLUMNS,
      // The whole row is the key, so that no file replaces a payment.
      replaces: { key: ['order', 'handlerId', 'reference', 'date', 'amount', 'fund'] },
      check({ reference }, report) {
        if (reference === null) report.warn('reference', NO_REFERENCE);
      },
      afterImport: (ctx, added, superseded) => this.post(ctx, added, superseded),
    });
    this.catalog.register(table);
  }

  private async post(ctx: Context, added: PaymentRow[], superseded: PaymentRow[]): Promise<Finding[]> {
    const known = await this.handlers.all(ctx);
    const findings = [
      ...superseded
        .map(reported)
        .map(({ reference }) =>
          blocking(
            'payment-posted',
            `Payment ${reference} is in the ledger and cannot be changed. Reverse it instead.`,
          ),
        ),
      ...added
        .filter(({ handlerId }) => !known.has(handlerId))
        .map(({ handlerId, source }) =>
          blocking('unknown-handler', `Handler ${handlerId} is not in the registry. Add it, or correct the row.`, {
            ...source,
            column: 'handler_id',
          }),
        ),
    ];
    if (findings.length > 0) return findings;

    for (const [order, rows] of groupBy(added, (row) => row.order)) {
      findings.push(...(await this.payments.recordAll(ctx, order, rows.map(reported))).findings);
    }
    return findings;
  }
}
