import { addMonths, money, present, type Exact, type Month } from '@milkpool/figures';
import { balanceLines, correctionLines, differentialLookup, Directory, finalPayroll } from '@milkpool/orders';
import { plantPartials, revisionDifferences } from '@milkpool/orders';
import type { BroughtLine, FinalFacts, PartialOwed, PartialRun, PayItem, PayPeriod } from '@milkpool/orders';
import type { ProducerCheck, RevisedPay } from '@milkpool/orders';
import type { Registry } from '../../registry';
import type { Revision, Revisions } from '../../revisions';
import { closedMonth, type MonthAccess, type StoredMonth } from '../../statements';
import type { PayrollTables } from '../tables/payroll-tables';
import { standingRuns, type PayRun, type PayRuns } from './pay-runs';

export interface PayrollReaders {
  months: MonthAccess;
  revisions: Revisions;
  tables: PayrollTables;
  runs: PayRuns;
  registry: Registry;
}

/** Which filings, revisions and earlier runs a final payroll takes account of. */
export interface Basis {
  throughSubmissionId: number;
  throughRevisionId: number;
  /** Runs made after this instant do not count. */
  at: Date;
  reduction: Exact;
  completes: readonly number[];
}

/** Keeps the first answer for each key. */
function remembering<Key, Value>(read: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const answers = new Map<Key, Promise<Value>>();
  return (key) => {
    const answer = answers.get(key) ?? read(key);
    answers.set(key, answer);
    return answer;
  };
}

function periodOf({ closed }: StoredMonth, handlerId: string): PayPeriod {
  const { month, rules, dueDates, directory } = closed;
  return { handlerId, month, rules, dueDates, directory };
}

async function revisedPay(stored: StoredMonth, handlerId: string): Promise<RevisedPay> {
  return {
    ...periodOf(stored, handlerId),
    revision: stored.revision.revision,
    checks: await stored.checks({ handlerId }),
    reports: (await stored.reports()).filter((report) => report.handlerId === handlerId),
  };
}

/** The final payrolls of one revision, with what its handlers have in common read once. */
export class ClosedPayrolls {
  private readonly rowsThrough = remembering((id: number) =>
    this.readers.tables.rows(this.stored.ctx, this.stored.revision, id),
  );
  private readonly receiptsThrough = remembering((id: number) =>
    this.readers.tables.earlyReceipts(this.stored.ctx, this.stored.revision, id),
  );
  private readonly opened = remembering(async (revision: Revision) =>
    closedMonth(await this.readers.months.ask(this.stored.ctx, revision)),
  );

  private constructor(
    private readonly readers: PayrollReaders,
    readonly stored: StoredMonth,
    /** The order's, oldest first. */
    private readonly revisions: Revision[],
    /** Those of this month and the one before, oldest first. */
    private readonly runs: PayRun[],
  ) {}

  static async open(readers: PayrollReaders, stored: StoredMonth): Promise<ClosedPayrolls> {
    const { order, month } = stored.revision;
    const revisions = await readers.revisions.list(stored.ctx, { order });
    const runs = await readers.runs.ofMonths(stored.ctx, order, [addMonths(month, -1), month]);
    return new ClosedPayrolls(readers, stored, revisions, runs);
  }

  /** What this revision's statements show: the payroll as it was run, or else as the books stood at the close. */
  readonly shown = remembering(async (handlerId: string): Promise<PayItem[]> => {
    const run = this.runOf(handlerId);
    if (run) return this.readers.runs.items(this.stored.ctx, run);
    return finalPayroll(await this.facts(handlerId, this.basis(handlerId)));
  });

  /** The run that paid this revision. */
  runOf(handlerId: string): PayRun | undefined {
    return this.runs.findLast((run) => run.handlerId === handlerId && run.revisionId === this.stored.revision.id);
  }

  /** Whether every producer's payment is plainly the order minimum, as in a book that keeps no payroll here. */
  async isPlain(): Promise<boolean> {
    if (this.runs.length > 0 || this.revisionsToPay(null, this.firstClose(this.stored.revision.month)).length > 0) {
      return false;
    }
    const rows = await this.rowsThrough(this.stored.revision.throughSubmissionId);
    return [rows.premiums, rows.deductions, rows.corrections, rows.reported].every(({ length }) => length === 0);
  }

  /** That of the statements. A revision that follows a run keeps its terms, so that only the audit's changes show. */
  basis(handlerId: string): Basis {
    const { throughSubmissionId, month, closedAt: at } = this.stored.revision;
    const run =
      this.runOf(handlerId) ??
      this.runsBy(handlerId, at).find((each) => each.month === month && each.payment === 'final');
    if (run) return { ...run, throughRevisionId: present(run.throughRevisionId, 'a revision'), at: run.madeAt };
    return { throughSubmissionId, throughRevisionId: this.firstClose(month), at, reduction: money(0), completes: [] };
  }

  /** Without `checks`, all of the handler's. */
  async facts(handlerId: string, basis: Basis, checks?: ProducerCheck[]): Promise<FinalFacts> {
    const { stored } = this;
    const period = periodOf(stored, handlerId);
    const rows = await this.rowsThrough(basis.throughSubmissionId);
    const reports = (await stored.reports()).filter((report) => report.handlerId === handlerId);
    const reportIds = new Set(reports.map(({ reportId }) => reportId));
    const buysPlantMilk = reports.some(({ cooperativeTransfers }) => cooperativeTransfers.length > 0);
    const own = checks ?? (await stored.checks({ handlerId }));
    return {
      ...period,
      checks: own,
      reports,
      plantPartials: buysPlantMilk ? await this.plantPartials(period, basis) : [],
      premiums: rows.premiums.filter((row) => row.handlerId === handlerId),
      deductions: rows.deductions.filter((row) => row.handlerId === handlerId),
      reported: rows.reported.filter(({ reportId }) => reportIds.has(reportId)),
      partialRuns: await this.partialRuns(handlerId, basis),
      brought: [
        ...(await this.corrections(period, basis)),
        ...(await this.differences(handlerId, basis)),
        ...(await this.balances(period, basis, own)),
        ...(await this.readers.runs.completions(stored.ctx, period, basis.completes)),
      ],
      reduction: basis.reduction,
    };
  }

  private runsBy(handlerId: string, at: Date): PayRun[] {
    return standingRuns(this.runs.filter((run) => run.handlerId === handlerId && run.madeAt <= at));
  }

  private firstClose(month: Month): number {
    return this.revisions.find((each) => each.month === month)?.id ?? 0;
  }

  /** The revisions of earlier months that last month's payroll came too early for. */
  private revisionsToPay(handlerId: string | null, through: number): Revision[] {
    const { month } = this.stored.revision;
    const before = addMonths(month, -1);
    const lastRun = this.runs.findLast(
      (run) => run.handlerId === handlerId && run.month === before && run.payment === 'final',
    );
    const after = lastRun?.throughRevisionId ?? this.firstClose(before);
    return this.revisions.filter(
      (each) => each.revision > 1 && each.month < month && each.id > after && each.id <= through,
    );
  }

  private async differences(handlerId: string, basis: Basis): Promise<BroughtLine[]> {
    const lines: BroughtLine[] = [];
    for (const revision of this.revisionsToPay(handlerId, basis.throughRevisionId)) {
      const now = await this.opened(revision);
      const before = present(now.before, 'the revision before');
      lines.push(...revisionDifferences(await revisedPay(before, handlerId), await revisedPay(now, handlerId)));
    }
    return lines;
  }

  private async balances(period: PayPeriod, basis: Basis, checks: ProducerCheck[]): Promise<BroughtLine[]> {
    const last = this.runsBy(period.handlerId, basis.at).find(
      ({ month, payment }) => month < period.month && payment === 'final',
    );
    return last ? balanceLines(period, await this.readers.runs.items(this.stored.ctx, last), checks) : [];
  }

  private async partialRuns(handlerId: string, basis: Basis): Promise<PartialRun[]> {
    const partials: PartialRun[] = [];
    for (const run of this.runsBy(handlerId, basis.at)) {
      if (run.month !== this.stored.revision.month || run.payment === 'final') continue;
      partials.push({ payment: run.payment, items: await this.readers.runs.items(this.stored.ctx, run) });
    }
    return partials;
  }

  private async corrections(period: PayPeriod, { throughSubmissionId }: Basis): Promise<BroughtLine[]> {
    const { corrections } = await this.rowsThrough(throughSubmissionId);
    const own = corrections.filter(({ handlerId }) => handlerId === period.handlerId);
    if (own.length === 0) return [];
    // A producer who has quit is no longer among the month's names.
    const filter = { throughSubmissionId, producerIds: own.map(({ producerId }) => producerId) };
    const registry = await this.readers.registry.inForce(this.stored.ctx, period.month, filter);
    return correctionLines({ ...period, directory: new Directory(registry, period.rules.order) }, own);
  }

  private async plantPartials(period: PayPeriod, basis: Basis): Promise<PartialOwed[]> {
    const { prices, previousPrices, differentials, previousDifferentials } = this.stored.terms;
    return plantPartials(period, await this.receiptsThrough(basis.throughSubmissionId), {
      advanced: prices.advanced,
      previous: previousPrices,
      previousDifferential: () => differentialLookup(period, previousDifferentials)(null),
      differentialAt: differentialLookup(period, differentials),
    });
  }
}
