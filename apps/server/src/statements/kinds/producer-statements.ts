import {
  isCollected,
  partialLines,
  partialStatement,
  paymentLines,
  payrollTable,
  producerStatement,
  withdrawn,
  type DailyPounds,
  type Document,
  type Parties,
  type ReportPayroll,
} from '@milkpool/documents';
import { dayNumber, exact, groupBy, indexBy, present, sortedGroups, sumBy } from '@milkpool/figures';
import { isProducerMilk, reportIdOf, type ProducerCheck } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { Deliveries } from '../../intake';
import { DocumentCatalog } from '../document-catalog';
import { whenClosed, type DocumentKind } from '../document-kind';
import { checkKey, hasPartial, type StoredMonth } from '../stored-month';
import { forReports, isIn, type OwnReport } from './subjects';

/** How many producers' checks and pickups are held at once. */
const BATCH = 250;

@Injectable()
export class ProducerStatements {
  constructor(
    private readonly deliveries: Deliveries,
    private readonly catalog: DocumentCatalog,
  ) {}

  readonly kinds: DocumentKind[] = [
    {
      kind: 'producers',
      title: 'Producers’ statements, final',
      list: whenClosed(async (stored) =>
        forReports(stored, await stored.addresseeGroups(), (report) => ({
          bundle: () => this.finalsWhere(stored, isIn(report)),
          build: async () => paymentLines(stored.closed, await this.payroll(stored, report)),
        })),
      ),
    },
    {
      kind: 'partials',
      title: 'Producers’ statements, partial',
      onRequest: true,
      list: whenClosed(async (stored) => {
        const paid = (await stored.checkGroups()).filter(hasPartial);
        return forReports(stored, paid, (report) => ({ bundle: () => this.partialsOf(stored, report) }));
      }),
    },
    {
      kind: 'payroll',
      title: 'Producer payroll',
      list: whenClosed(async (stored) =>
        forReports(stored, await stored.checkGroups(), (report) => ({
          build: async () => payrollTable(stored.closed, await this.payroll(stored, report)),
        })),
      ),
    },
  ];

  async *finalsWhere(stored: StoredMonth, isWanted: (payee: Parties) => boolean): AsyncGenerator<Document> {
    yield* this.finals(stored, (await stored.addressees()).filter(isWanted));
  }

  async *finals(stored: StoredMonth, payees: Parties[]): AsyncGenerator<Document> {
    for (const batch of inBatches(stored, payees)) {
      const producerIds = batch.map(({ producerId }) => producerId);
      const now = indexBy(await stored.checks({ producerIds }), checkKey);
      const before = indexBy((await stored.before?.checks({ producerIds })) ?? [], checkKey);
      const checks = batch.map((payee) => now.get(checkKey(payee)) ?? withdrawn(payee));
      const daysOf = await this.dailyPounds(stored, producerIds);
      const sectionsOf = await this.catalog.producerSectionsOf(stored, checks);

      for (const payment of await this.catalog.paymentsOf(stored, checks)) {
        const { check } = payment;
        yield producerStatement(stored.closed, {
          ...payment,
          days: now.has(checkKey(check)) ? daysOf(check) : [],
          before: before.get(checkKey(check)),
          extraBlocks: sectionsOf(check),
        });
      }
    }
  }

  /** For each half of the month, the payment as it was made, or else the order minimum that was due. */
  async *partials(stored: StoredMonth, payees: Parties[]): AsyncGenerator<Document> {
    const { closed } = stored;
    for (const batch of inBatches(stored, payees)) {
      const producerIds = batch.map(({ producerId }) => producerId);
      const checks = indexBy(await stored.checks({ producerIds }), checkKey);
      const daysOf = await this.dailyPounds(stored, producerIds);
      const made = await this.catalog.partialsMade({ ...stored.revision, ctx: stored.ctx }, producerIds);
      const madeTo = groupBy(made, checkKey);

      for (const payee of batch) {
        const check = present(checks.get(checkKey(payee)), `the check of ${payee.producerId}`);
        for (const { half, toProducers, toCooperatives } of closed.dueDates.partials) {
          const lines = partialLines(check, half);
          const asMade = madeTo.get(checkKey(check))?.find((each) => each.half === half);
          if (asMade) yield asMade.statement;
          if (asMade || lines.length === 0) continue;
          const days = daysOf(check).filter(({ date }) => (dayNumber(date) <= 15 ? 1 : 2) === half);
          const due = isCollected(check) ? toCooperatives : toProducers;
          yield partialStatement(closed, closed.directory, { ...payee, half, due, days, lines });
        }
      }
    }
  }

  private async *partialsOf(stored: StoredMonth, report: OwnReport): AsyncGenerator<Document> {
    yield* this.partials(stored, (await stored.payees()).filter(isIn(report)).filter(hasPartial));
  }

  private async payroll(stored: StoredMonth, report: OwnReport): Promise<ReportPayroll> {
    const checks = await stored.checks({ reportId: report.reportId });
    return { ...report, payments: await this.catalog.paymentsOf(stored, checks) };
  }

  /** From the pickups as they were filed when the revision was closed. */
  private async dailyPounds(
    stored: StoredMonth,
    producerIds: string[],
  ): Promise<(check: ProducerCheck) => DailyPounds[]> {
    const { ctx, closed } = stored;
    const { throughSubmissionId } = stored.revision;
    const { rules, month, directory } = closed;
    const pickups = await this.deliveries.pickups(ctx, { order: rules.order, month, producerIds, throughSubmissionId });
    const keyOf = (reportId: string, producerId: string): string => `${reportId}\t${producerId}`;
    const byCheck = groupBy(
      pickups.filter((pickup) => isProducerMilk(pickup, directory)),
      (pickup) => keyOf(reportIdOf(pickup, directory), pickup.producerId),
    );
    return ({ reportId, producerId }) =>
      sortedGroups(byCheck.get(keyOf(reportId, producerId)) ?? [], ({ date }) => date).map(([date, loads]) => ({
        date,
        pounds: exact(sumBy(loads, ({ pounds }) => pounds)),
      }));
  }
}

function* inBatches({ ctx }: StoredMonth, payees: Parties[]): Generator<Parties[]> {
  for (let start = 0; start < payees.length; start += BATCH) {
    if (payees.length > BATCH) ctx.progress('Writing producers’ statements', start, payees.length);
    yield payees.slice(start, start + BATCH);
  }
}
