import { addMonths, money, NotFound, present, type Exact } from '@milkpool/figures';
import type { FinalFacts } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { Clock, type Context } from '../../core';
import { Book, type Period } from '../../intake';
import { Registry } from '../../registry';
import { Revisions, type Revision } from '../../revisions';
import { closedMonth, MonthAccess, type StoredMonth } from '../../statements';
import { PayrollTables } from '../tables/payroll-tables';
import { ClosedPayrolls, type PayrollReaders } from './closed-payrolls';
import { PayRuns, type PayRun } from './pay-runs';

export interface FinalInput {
  facts: FinalFacts;
  revision: Revision;
}

export interface FinalChoices {
  /** The last revision to take account of. */
  throughRevisionId: number;
  reduction?: Exact;
  completes?: readonly number[];
}

/** The closes of one order, from which a month's payroll takes its revision. */
export class CloseHistory {
  private readonly opened = new Map<number, ClosedPayrolls>();
  readonly first: Revision;

  constructor(
    private readonly ctx: Context,
    private readonly readers: PayrollReaders,
    private readonly revisions: Revision[],
    private readonly now: { throughSubmissionId: number; at: Date },
    { order, month }: Period,
  ) {
    const first = revisions.find((each) => each.month === month);
    if (!first) throw new NotFound(`Order ${order}, ${month} is not closed, so its final payments are not known yet.`);
    this.first = first;
  }

  /** The last revision that the month's payroll took account of: at its run, or else at the close. */
  paidThrough(run: PayRun | undefined): number {
    return run?.throughRevisionId ?? this.first.id;
  }

  /** The same for a run made now. Once the next month is closed, its statements have taken up the later ones. */
  payableThrough(replaced: PayRun | undefined): number {
    const isNextClosed = this.revisions.some(({ month }) => month === addMonths(this.first.month, 1));
    return isNextClosed ? this.paidThrough(replaced) : Math.max(...this.revisions.map(({ id }) => id));
  }

  /** A handler's final payroll on today's filings. */
  async input(handlerId: string, choices: FinalChoices): Promise<FinalInput> {
    const { throughRevisionId, reduction = money(0), completes = [] } = choices;
    const ofMonth = this.revisions.filter(({ id, month }) => month === this.first.month && id <= throughRevisionId);
    const revision = present(ofMonth.at(-1), 'a revision of the month');
    const payrolls =
      this.opened.get(revision.id) ??
      (await ClosedPayrolls.open(this.readers, closedMonth(await this.readers.months.ask(this.ctx, revision))));
    this.opened.set(revision.id, payrolls);
    const facts = await payrolls.facts(handlerId, { ...this.now, throughRevisionId, reduction, completes });
    return { facts, revision };
  }
}

/** Gathers what final payrolls need. It reads every handler's figures, so give it the system's context. */
@Injectable()
export class FinalInputs {
  private readonly readers: PayrollReaders;
  private readonly byMonth = new WeakMap<StoredMonth, ClosedPayrolls>();

  constructor(
    revisions: Revisions,
    months: MonthAccess,
    tables: PayrollTables,
    runs: PayRuns,
    registry: Registry,
    private readonly book: Book,
    private readonly clock: Clock,
  ) {
    this.readers = { revisions, months, tables, runs, registry };
  }

  /** For the documents of one request, which share what is read. */
  async of(stored: StoredMonth): Promise<ClosedPayrolls> {
    const payrolls = this.byMonth.get(stored) ?? (await ClosedPayrolls.open(this.readers, stored));
    this.byMonth.set(stored, payrolls);
    return payrolls;
  }

  async history(ctx: Context, period: Period): Promise<CloseHistory> {
    const revisions = await this.readers.revisions.list(ctx, { order: period.order });
    const now = { throughSubmissionId: await this.book.latestSubmissionId(ctx), at: this.clock.now() };
    return new CloseHistory(ctx, this.readers, revisions, now, period);
  }
}
