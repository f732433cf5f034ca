import { compareText, dec, indexBy, money, Refusal, type Exact, type Line } from '@milkpool/figures';
import { FUND_NAMES, type FundObligation, type ReportResult } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import type { Context } from '../core';
import type { Period } from '../intake';
import { Checks, Revisions, type Revision } from '../revisions';

export interface AmountChange {
  before: Exact;
  after: Exact;
  change: Exact;
}

export interface ObligationChange extends AmountChange {
  handlerId: string;
  fund: string;
}

export interface LineChange extends AmountChange {
  reportId: string;
  part: string;
  label: string;
  cite: string;
}

/** In what a producer is owed for the month, before any partial payment. */
export interface ProducerChange extends AmountChange {
  reportId: string;
  producerId: string;
  producerName: string;
}

export interface RevisionComparison extends Period {
  from: number;
  to: number;
  /** Of each revision after `from`, through `to`. */
  reasons: Pick<Revision, 'revision' | 'closedAt' | 'closedBy' | 'reason'>[];
  obligations: ObligationChange[];
  lines: LineChange[];
  producers: ProducerChange[];
}

type Amounted<Heading> = Heading & { id: string; amount: Exact };

/** Pairs two lists by `id`, and keeps what changed. Something that only one of them has was or became zero. */
function changed<Heading>(
  before: readonly Amounted<Heading>[],
  after: readonly Amounted<Heading>[],
): (Omit<Amounted<Heading>, 'id' | 'amount'> & AmountChange)[] {
  const [was, is] = [indexBy(before, ({ id }) => id), indexBy(after, ({ id }) => id)];
  return [...new Map([...was, ...is]).values()].flatMap(({ id, amount, ...heading }) => {
    const amounts = { before: was.get(id)?.amount ?? '0.00', after: is.get(id)?.amount ?? '0.00' };
    const change = dec(amounts.after).minus(amounts.before);
    return change.isZero() ? [] : [{ ...heading, ...amounts, change: money(change) }];
  });
}

function linesOf(report: ReportResult): Amounted<Omit<LineChange, keyof AmountChange>>[] {
  const parts: [part: string, lines: Line[]][] = [
    ['Value of milk', report.valueLines],
    ['Producer value', report.producerValueLines],
    ['Assessments', [report.adminAssessment, report.marketingService]],
    ...report.cooperativeTransfers.map(({ plantId, lines }): [string, Line[]] => [`Milk from ${plantId}`, lines]),
  ];
  const { reportId } = report;
  return parts.flatMap(([part, lines]) =>
    lines.map(({ key, label, cite, amount }) => ({
      id: [reportId, part, key, label].join('\t'),
      reportId,
      part,
      label,
      cite,
      amount,
    })),
  );
}

function obligationOf({
  handlerId,
  fund,
  basis,
  amount,
}: FundObligation): Amounted<Omit<ObligationChange, keyof AmountChange>> {
  return { id: [handlerId, fund, basis].join('\t'), handlerId, fund: FUND_NAMES[fund], amount };
}

/** What differs between two revisions of a month, as far as it is the actor's to see. */
@Injectable()
export class Comparisons {
  constructor(
    private readonly revisions: Revisions,
    private readonly checks: Checks,
  ) {}

  /** By default, the latest revision against the one before. */
  async compare(
    ctx: Context,
    { order, month }: Period,
    asked: { from?: number; to?: number },
  ): Promise<RevisionComparison> {
    const later = await this.revisions.get(ctx, order, month, asked.to);
    if (later.revision === 1 && asked.from === undefined) {
      throw new Refusal(`Order ${order}, ${month} has nothing before revision 1 to compare it with.`);
    }
    const earlier = await this.revisions.get(ctx, order, month, asked.from ?? later.revision - 1);
    const [was, is] = [await this.figuresOf(ctx, earlier), await this.figuresOf(ctx, later)];
    const between = (await this.revisions.list(ctx, { order, month })).filter(
      ({ revision }) => revision > earlier.revision && revision <= later.revision,
    );
    return {
      ...{ order, month, from: earlier.revision, to: later.revision },
      reasons: between.map(({ revision, closedAt, closedBy, reason }) => ({ revision, closedAt, closedBy, reason })),
      obligations: changed(was.obligations, is.obligations),
      lines: changed(was.lines, is.lines).sort((a, b) => compareText(a.reportId, b.reportId)),
      producers: changed(was.producers, is.producers),
    };
  }

  private async figuresOf(
    ctx: Context,
    revision: Revision,
  ): Promise<{
    obligations: ReturnType<typeof obligationOf>[];
    lines: ReturnType<typeof linesOf>;
    producers: Amounted<Omit<ProducerChange, keyof AmountChange>>[];
  }> {
    const checks = await this.checks.totals(ctx, revision);
    return {
      obligations: (await this.revisions.outcome(ctx, revision)).obligations.map(obligationOf),
      lines: (await this.revisions.reports(ctx, revision)).flatMap(linesOf),
      producers: checks.map(({ reportId, producerId, producerName, final, partial }) => {
        return {
          id: `${reportId}\t${producerId}`,
          reportId,
          producerId,
          producerName,
          amount: money(dec(final).plus(partial)),
        };
      }),
    };
  }
}
