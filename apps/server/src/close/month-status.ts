import { addMonths, blocks, exact, monthOf, type Exact, type Finding, type Month } from '@milkpool/figures';
import {
  blockingFirst,
  filingOf,
  isMissing,
  ORDER_NUMBERS,
  orderName,
  orderRules,
  review,
  type DueDates,
  type OrderNumber,
  type OrderRules,
  type Report,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { assertOrder, Clock, isOffice, maySee, Remembered, SYSTEM, type Actor, type Context } from '../core';
import { Book, Deliveries, reportsTable, type Period } from '../intake';
import { Registry } from '../registry';
import { Revisions, visibleFindings } from '../revisions';
import { Approvals } from './approvals';
import type { CloseRequest } from './close-request.entity';
import { Closing } from './closing';
import { MonthInputs } from './month-inputs';
import type { UnpaidStanding } from './standing';

export interface OrderStatus {
  order: OrderNumber;
  name: string;
  pricing: OrderRules['pricing'];
  /** The next month to close. */
  openMonth: Month;
  lastClosedMonth: Month | null;
  inUse: boolean;
}

export interface ExpectedReport extends Pick<Report, 'name' | 'kind' | 'handlerId'> {
  reportId: string;
  /** Of the report of receipts and utilization; 0 while it is not in. */
  lines: number;
  submissionId: number | null;
  producers: number;
  producerLb: Exact;
  blocking: number;
  warnings: number;
}

export interface MonthStatus extends Period {
  dueDates: DueDates;
  /** The latest; null while the month is open. */
  revision: number | null;
  /** The tables filed differently since that revision. */
  changedTables: string[];
  reports: ExpectedReport[];
  /** Those known without settling. A draft adds the rest, such as shrinkage. */
  findings: Finding[];
  unpaid: UnpaidStanding[];
  approvalRequired: boolean;
  request: CloseRequest | null;
}

function expected(
  { id, name, kind, handlerId, lines, producers, totals }: Report,
  findings: readonly Finding[],
): ExpectedReport {
  const own = findings.filter(({ reportId }) => reportId === id);
  const blocking = own.filter(blocks).length;
  const submissionId = lines.at(-1)?.source.submissionId ?? null;
  const filed = { lines: lines.length, submissionId, producers: producers.length, producerLb: exact(totals.pounds) };
  return { reportId: id, name, kind, handlerId, ...filed, blocking, warnings: own.length - blocking };
}

/** Where each order and month stands: what is in, what is missing and what blocks. */
@Injectable()
export class MonthStatuses {
  constructor(
    private readonly inputs: MonthInputs,
    private readonly closing: Closing,
    private readonly approvals: Approvals,
    private readonly revisions: Revisions,
    private readonly registry: Registry,
    private readonly deliveries: Deliveries,
    private readonly book: Book,
    private readonly remembered: Remembered,
    private readonly clock: Clock,
  ) {}

  async orders(ctx: Context): Promise<OrderStatus[]> {
    const thisMonth = monthOf(this.clock.today());
    const plants = (await this.registry.plants(ctx, thisMonth)).filter(({ handlerId }) =>
      maySee(ctx.actor, { handlerId }),
    );
    const filed = [...(await this.deliveries.periods(ctx)), ...(await this.book.periods(ctx, reportsTable))];
    const statuses: OrderStatus[] = [];
    for (const order of ORDER_NUMBERS.filter((each) => maySee(ctx.actor, { order: each }))) {
      const lastClosedMonth = (await this.revisions.closedMonths(ctx, order)).at(-1) ?? null;
      const months = filed.filter((period) => period.order === order).map(({ month }) => month);
      const openMonth = lastClosedMonth
        ? addMonths(lastClosedMonth, 1)
        : (months.sort()[0] ?? addMonths(thisMonth, -1));
      const inUse = months.length > 0 || plants.some((plant) => plant.order === order);
      statuses.push({
        order,
        name: orderName(order),
        pricing: orderRules(order, thisMonth).pricing,
        openMonth,
        lastClosedMonth,
        inUse,
      });
    }
    return statuses;
  }

  async of(actor: Actor, { order, month }: Period): Promise<MonthStatus> {
    assertOrder(actor, order);
    const status = await this.remembered.read(SYSTEM, ['status', order, month], (ctx) =>
      this.workOut(ctx, { order, month }),
    );
    if (isOffice({ actor }, order)) return status;
    const isOwn = ({ handlerId }: { handlerId: string }): boolean => maySee(actor, { handlerId });
    const own = { reports: status.reports.filter(isOwn), unpaid: status.unpaid.filter(isOwn) };
    return {
      ...status,
      ...own,
      findings: visibleFindings({ actor }, status.findings),
      changedTables: [],
      request: null,
    };
  }

  private async workOut(ctx: Context, { order, month }: Period): Promise<MonthStatus> {
    const gathered = await this.inputs.gather(ctx, order, month);
    const filing = filingOf(gathered.facts);
    const findings = blockingFirst([...gathered.findings, ...review(filing)]);
    const revision = gathered.closed?.revision ?? null;
    return {
      order,
      month,
      dueDates: gathered.facts.dueDates,
      revision,
      changedTables: await this.closing.changes(ctx, gathered),
      reports: filing.reports
        .filter((report) => report.lines.length > 0 || isMissing(report))
        .map((report) => expected(report, findings)),
      findings,
      unpaid: gathered.unpaid,
      approvalRequired: await this.approvals.areRequired(ctx, order),
      request: await this.approvals.pending(ctx, order, month, (revision ?? 0) + 1),
    };
  }
}
