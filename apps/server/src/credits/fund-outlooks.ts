import { addMonths, exact, money, sumBy, type Exact, type Month } from '@milkpool/figures';
import {
  CREDIT_FUNDS,
  creditRules,
  suggestRate,
  type CreditFundResult,
  type CreditKind,
  type FundExperience,
  type OrderNumber,
  type SuggestedRate,
} from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { Funds } from '../accounts/funds.service';
import { assertOffice, type Context } from '../core';
import { Revisions } from '../revisions';
import { FundStanding } from './inputs/fund-standing';

export interface CreditFundMonth
  extends FundExperience, Pick<CreditFundResult, 'assessmentRate' | 'assessed' | 'paid' | 'closingBalance'> {
  paidPct: Exact;
}

/** What a fund has done, and the assessment that it would need from a month on. */
export interface FundOutlook {
  kind: CreditKind;
  title: string;
  /** With all that earlier months and their revisions made due. */
  balance: Exact;
  history: CreditFundMonth[];
  suggestion: SuggestedRate;
}

/** Enough to hold any target period, and the year before it for comparison. */
const HISTORY_MONTHS = 36;

function monthOfFund(month: Month, fund: CreditFundResult): CreditFundMonth {
  const { assessmentRate, mileageRate, assessed, due, paid, closingBalance, assessments, proration } = fund;
  const class1Cwt = exact(
    sumBy(assessments, ({ line }) => line.quantity ?? 0),
    2,
  );
  return {
    month,
    class1Cwt,
    assessmentRate,
    mileageRate,
    assessed,
    due,
    paid,
    paidPct: proration.paidPct,
    closingBalance,
  };
}

@Injectable()
export class FundOutlooks {
  constructor(
    private readonly revisions: Revisions,
    private readonly funds: Funds,
    private readonly standing: FundStanding,
  ) {}

  /** For the office. `month` is the one whose rate is to be set; the history ends before it. */
  async before(ctx: Context, order: OrderNumber, month: Month): Promise<FundOutlook[]> {
    assertOffice(ctx, order);
    const { funds } = creditRules(order, month);
    if (funds.length === 0) return [];
    const closed = await this.closedBefore(ctx, order, month);
    const mileage = await this.standing.mileage(ctx, order, month);
    const mileageRate = mileage && 'rate' in mileage ? mileage.rate : null;

    const outlooks: FundOutlook[] = [];
    for (const rules of funds) {
      const { kind } = rules;
      const { fund, title } = CREDIT_FUNDS[kind];
      const history = closed
        .filter((each) => each.fund.kind === kind)
        .map((each) => monthOfFund(each.month, each.fund));
      const balance = (await this.funds.balanceBefore(ctx, order, fund, month, null)) ?? money(0);
      outlooks.push({
        kind,
        title,
        balance,
        history,
        suggestion: suggestRate(rules, month, { history, balance, mileageRate }),
      });
    }
    return outlooks;
  }

  private async closedBefore(
    ctx: Context,
    order: OrderNumber,
    month: Month,
  ): Promise<{ month: Month; fund: CreditFundResult }[]> {
    const first = addMonths(month, -HISTORY_MONTHS);
    const months = (await this.revisions.closedMonths(ctx, order)).filter((each) => each >= first && each < month);
    const closed: { month: Month; fund: CreditFundResult }[] = [];
    for (const each of months) {
      const { credits } = await this.revisions.storedOutcome(ctx, await this.revisions.get(ctx, order, each));
      closed.push(...credits.funds.map((fund) => ({ month: each, fund })));
    }
    return closed;
  }
}
