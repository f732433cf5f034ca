import { addMonths, Refusal, type IsoDate, type Month } from '@milkpool/figures';
import {
  CREDIT_FUNDS,
  fundDates,
  isProrationFinal,
  type CreditsCarried,
  type FundCarried,
  type FundRules,
  type OrderNumber,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { Funds } from '../../accounts/funds.service';
import { Clock, type Context } from '../../core';
import { Prices } from '../../prices';
import { Revisions, type MonthInHand, type Revision } from '../../revisions';

type Standing = Pick<CreditsCarried, 'funds' | 'mileage' | 'lateSubmissionIds'>;

/** Where an order's credit funds stand as a month is drafted, closed or revised. */
@Injectable()
export class FundStanding {
  constructor(
    private readonly funds: Funds,
    private readonly revisions: Revisions,
    private readonly prices: Prices,
    private readonly clock: Clock,
  ) {}

  async of(ctx: Context, inHand: MonthInHand, funds: readonly FundRules[]): Promise<Standing> {
    const standing: Standing = { funds: {}, mileage: null, lateSubmissionIds: [] };
    const [first] = funds;
    if (!first) return standing;

    const { order, month, closed } = inHand;
    const stored = closed && (await this.revisions.basis(ctx, closed)).carried.credits;
    for (const rules of funds) {
      const final = closed && stored && (await this.finalOf(ctx, rules, closed, stored));
      standing.funds[rules.kind] = final ?? (await this.open(ctx, rules, inHand));
    }
    // The rate was announced before the month, so a revision keeps it.
    const announced = stored?.mileage && 'rate' in stored.mileage ? stored.mileage : null;
    standing.mileage = announced ?? (await this.mileage(ctx, order, month));
    if (closed)
      standing.lateSubmissionIds = await this.filedAfter(ctx, inHand, fundDates(first, month).adjustedRequests);
    return standing;
  }

  /** Whether the next revision of a closed month stays at its proration. */
  private async isFinal(ctx: Context, rules: FundRules, { order, month, closedOn }: Revision): Promise<boolean> {
    const nextMonthClosed = (await this.revisions.find(ctx, order, addMonths(month, 1))) !== null;
    return isProrationFinal(rules, month, { today: this.clock.today(), lastClosedOn: closedOn, nextMonthClosed });
  }

  private async open(ctx: Context, { kind }: FundRules, { order, month, settings }: MonthInHand): Promise<FundCarried> {
    const { fund, balanceSetting } = CREDIT_FUNDS[kind];
    const balance = await this.funds.balanceBefore(ctx, order, fund, month, settings[balanceSetting] ?? null);
    return { balance, finalClaimants: null };
  }

  private async finalOf(
    ctx: Context,
    rules: FundRules,
    closed: Revision,
    stored: CreditsCarried,
  ): Promise<FundCarried | null> {
    const carried = stored.funds[rules.kind];
    if (carried?.finalClaimants) return carried;
    if (!(await this.isFinal(ctx, rules, closed))) return null;
    const { credits } = await this.revisions.storedOutcome(ctx, closed);
    const fund = credits.funds.find(({ kind }) => kind === rules.kind);
    return fund ? { balance: fund.openingBalance, finalClaimants: fund.claimants } : null;
  }

  async mileage(ctx: Context, order: OrderNumber, month: Month): Promise<CreditsCarried['mileage']> {
    try {
      const { rate, steps } = await this.prices.mileageRate(ctx, order, month);
      return { rate, steps };
    } catch (error) {
      if (error instanceof Refusal) return { missing: error.message };
      throw error;
    }
  }

  /** Handlers' own files for the month that came since it was last closed, and after the last day for them. */
  private async filedAfter(ctx: Context, { order, month, closed }: MonthInHand, lastDay: IsoDate): Promise<number[]> {
    if (this.clock.today() <= lastDay) return [];
    const rows = await ctx.db.query<{ id: number }[]>(
      `SELECT id FROM submissions
       WHERE id > $1 AND handler_id IS NOT NULL AND $2 = ANY(orders) AND $3 = ANY(months) AND received_at::date > $4
       ORDER BY id`,
      [closed?.throughSubmissionId, order, month, lastDay],
    );
    return rows.map(({ id }) => id);
  }
}
