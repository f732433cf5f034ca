import {
  dec,
  lastDayOf,
  money,
  monthOf,
  monthRange,
  sum,
  sumBy,
  ZERO,
  type Decimal,
  type Exact,
  type IsoDate,
  type Month,
} from '@milkpool/figures';
import { FUND_NAMES, FUNDS, type Fund, type OrderNumber } from '@milkpool/orders';
import { Injectable } from '@nestjs/common';
import { In, LessThanOrEqual } from 'typeorm';
import { assertOffice, type Context } from '../core';
import { positionsOf } from './fund-cash';
import { BANK, debitTo, fundAccount, owedBy, UNCLAIMED } from './ledger/chart-of-accounts';
import { standingsOf } from './ledger/handler-entries';
import type { LedgerEntry } from './ledger/ledger-entry.entity';
import { Ledger } from './ledger/ledger.service';

export interface FundLine {
  fund: Fund;
  name: string;
  cash: Exact;
  /** Due from handlers. */
  receivable: Exact;
  /** Due to handlers. */
  payable: Exact;
  /** Cash plus receivable less payable. */
  balance: Exact;
}

export interface FundMonthEnd {
  month: Month;
  /** As posted, in the order of the report's funds. */
  balances: Exact[];
}

export interface FundReport {
  order: OrderNumber;
  asOf: IsoDate;
  funds: FundLine[];
  /** Earned and counted in the administrative fund, but not yet in the ledger. */
  unpostedLateCharges: Exact;
  /** Received from handlers beyond what they owe. */
  handlerCredits: Exact;
  unclaimed: Exact;
  /** The funds' cash, the two amounts above, and what has been paid on other debts. */
  bank: Exact;
  history: FundMonthEnd[];
}

const HISTORY_MONTHS = 36;

function creditBalance(account: string, entries: readonly LedgerEntry[]): Decimal {
  return sumBy(entries, (entry) => debitTo(account, entry)).neg();
}

function history(funds: readonly Fund[], entries: readonly LedgerEntry[]): FundMonthEnd[] {
  const posted = entries.filter((entry) => funds.some((fund) => !debitTo(fundAccount(fund), entry).isZero()));
  const months = posted.map(({ date }) => monthOf(date)).sort();
  const [first, last] = [months.at(0), months.at(-1)];
  if (first === undefined || last === undefined) return [];
  return monthRange(first, last)
    .slice(-HISTORY_MONTHS)
    .map((month) => {
      const end = lastDayOf(month);
      const byThen = posted.filter(({ date }) => date <= end);
      const ofFund = (fund: Fund): LedgerEntry[] => byThen.filter((entry) => entry.fund === fund);
      return { month, balances: funds.map((fund) => money(creditBalance(fundAccount(fund), ofFund(fund)))) };
    });
}

@Injectable()
export class Funds {
  constructor(private readonly ledger: Ledger) {}

  /**
   * The unobligated balance that a month starts from: the opening balance and all that earlier months and their
   * revisions made due, paid or not. `opening` counts only until one is posted. Null when nothing is known.
   */
  async balanceBefore(
    ctx: Context,
    order: OrderNumber,
    fund: Fund,
    month: Month,
    opening: Exact | null,
  ): Promise<Exact | null> {
    const kind = In(['opening', 'obligation', 'adjustment']);
    const entries = await this.ledger.entries(ctx, { order, fund, kind, month: LessThanOrEqual(month) });
    const counted = entries.filter((entry) => entry.kind === 'opening' || entry.month !== month);
    if (counted.length === 0 && opening === null) return null;
    const unposted = counted.some((entry) => entry.kind === 'opening') ? ZERO : dec(opening ?? 0);
    return money(creditBalance(fundAccount(fund), counted).plus(unposted));
  }

  async report(ctx: Context, order: OrderNumber, asOf: IsoDate): Promise<FundReport> {
    assertOffice(ctx, order);
    const entries = await this.ledger.entries(ctx, { order, date: LessThanOrEqual(asOf) });
    const standings = [...standingsOf(entries, asOf).values()];
    const positions = positionsOf(entries, standings);
    const shown = FUNDS.filter((fund) => !fund.endsWith('_credit') || entries.some((entry) => entry.fund === fund));

    const earned = sum(standings.flatMap(({ charges }) => charges.map(({ amount }) => amount)));
    const posted = sum(entries.filter(({ kind }) => kind === 'late_charge').map(owedBy));
    const credits = standings.flatMap((standing) => standing.credits).filter(({ payment }) => payment !== null);
    return {
      order,
      asOf,
      funds: shown.map((fund) => {
        const { cash, receivable, payable } = positions[fund];
        const amounts = { cash: money(cash), receivable: money(receivable), payable: money(payable) };
        return { fund, name: FUND_NAMES[fund], ...amounts, balance: money(cash.plus(receivable).minus(payable)) };
      }),
      unpostedLateCharges: money(earned.minus(posted)),
      handlerCredits: money(sumBy(credits, ({ open }) => open)),
      unclaimed: money(creditBalance(UNCLAIMED, entries)),
      bank: money(creditBalance(BANK, entries).neg()),
      history: history(shown, entries),
    };
  }
}
