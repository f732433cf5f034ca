import { partialStatement, type Document, type Issue } from '@milkpool/documents';
import { dayNumber, exact, groupBy, present, sortedGroups, sumBy } from '@milkpool/figures';
import { Directory, isProducerMilk, orderRules, PAYDAYS, reportIdOf, supplierKey } from '@milkpool/orders';
import type { Payday, PayItem } from '@milkpool/orders';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Context } from '../../core';
import { Deliveries } from '../../intake';
import { Registry } from '../../registry';
import { DocumentCatalog } from '../../statements';
import type { MonthAsked, MonthDocument, PartialMade, PartialsMade } from '../../statements';
import { PayRuns, standingRuns, type PayRun } from '../runs/pay-runs';
import { ANY_TIME } from '../tables/payroll-tables';
import { payrollRegister } from './payroll-register';

const KINDS: Record<Payday, { kind: string; title: string }> = {
  partial: { kind: 'partial-payroll', title: 'Partial payroll, with its statements' },
  second_partial: { kind: 'second-partial-payroll', title: 'Second partial payroll, with its statements' },
  final: { kind: 'final-payroll', title: 'Final payroll register' },
};

/** How many producers' pickups are held at once. */
const BATCH = 250;

function issueOf({ order, month, madeOn }: PayRun): Issue {
  return { rules: orderRules(order, month), month, date: madeOn };
}

/** The documents of payrolls that have been run, with names and pickups as they were filed then. */
@Injectable()
export class RunDocuments implements OnModuleInit {
  constructor(
    private readonly catalog: DocumentCatalog,
    private readonly runs: PayRuns,
    private readonly registry: Registry,
    private readonly deliveries: Deliveries,
  ) {}

  onModuleInit(): void {
    this.catalog.addPartialsMade((month, producerIds) => this.partialsMade(month, producerIds));
    for (const payment of PAYDAYS)
      this.catalog.addKind({ ...KINDS[payment], list: (asked) => this.list(asked, payment) });
  }

  private async list({ ctx, order, month }: MonthAsked, payment: Payday): Promise<MonthDocument[]> {
    const runs = standingRuns(await this.runs.ofMonths(ctx, order, [month])).filter((run) => run.payment === payment);
    const documents: MonthDocument[] = [];
    for (const run of runs) {
      const { handlerId, throughSubmissionId } = run;
      const handlers = await this.registry.handlers(ctx, ANY_TIME, { handlerIds: [handlerId], throughSubmissionId });
      const handler = present(handlers[0], `handler ${handlerId}`);
      const build = async (): Promise<Document> =>
        payrollRegister(issueOf(run), handler, run, await this.runs.items(ctx, run));
      const withStatements = payment !== 'final' && { bundle: () => this.bundle(ctx, run, build) };
      documents.push({ subject: { id: handlerId, name: handler.name }, handlerId, build, ...withStatements });
    }
    return documents;
  }

  private async *bundle(ctx: Context, run: PayRun, register: () => Promise<Document>): AsyncGenerator<Document> {
    yield await register();
    const farms = (await this.runs.items(ctx, run)).filter(({ supplier }) => supplier.kind === 'producer');
    for (let start = 0; start < farms.length; start += BATCH) {
      const made = await this.statements(ctx, run, farms.slice(start, start + BATCH));
      yield* made.map(({ statement }) => statement);
    }
  }

  private async partialsMade(
    ...[{ ctx, order, month }, producerIds]: Parameters<PartialsMade>
  ): Promise<PartialMade[]> {
    const wanted = new Set(producerIds);
    const made: PartialMade[] = [];
    for (const run of standingRuns(await this.runs.ofMonths(ctx, order, [month]))) {
      if (run.payment === 'final') continue;
      const items = await this.runs.items(ctx, run);
      const own = items.filter(({ supplier }) => supplier.kind === 'producer' && wanted.has(supplier.id));
      if (own.length > 0) made.push(...(await this.statements(ctx, run, own)));
    }
    return made;
  }

  private async statements(ctx: Context, run: PayRun, items: PayItem[]): Promise<PartialMade[]> {
    const { order, month, handlerId, throughSubmissionId } = run;
    const half = run.payment === 'partial' ? 1 : 2;
    const filter = { throughSubmissionId, producerIds: items.map(({ supplier }) => supplier.id) };
    const directory = new Directory(await this.registry.inForce(ctx, month, filter), order);
    const pickups = (await this.deliveries.pickups(ctx, { order, month, ...filter })).filter(
      (pickup) => isProducerMilk(pickup, directory) && (dayNumber(pickup.date) <= 15 ? 1 : 2) === half,
    );
    const pickupsOf = groupBy(pickups, (pickup) =>
      supplierKey({ reportId: reportIdOf(pickup, directory), kind: 'producer', id: pickup.producerId }),
    );

    return items.map(({ supplier, due, lines }) => {
      const days = sortedGroups(pickupsOf.get(supplierKey(supplier)) ?? [], ({ date }) => date).map(
        ([date, loads]) => ({
          date,
          pounds: exact(sumBy(loads, ({ pounds }) => pounds)),
        }),
      );
      const { reportId, id: producerId, collector } = supplier;
      const parties = { reportId, producerId, handlerId, paidThrough: collector?.id ?? null };
      const statement = partialStatement(issueOf(run), directory, { ...parties, half, due, days, lines });
      return { ...parties, half, statement };
    });
  }
}
