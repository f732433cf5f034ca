import { daysBetween, sumBy, ZERO, type Decimal, type IsoDate } from '@milkpool/figures';
import { FUNDS, type Fund } from '../month';
import type { Item, Obligation, Standing } from './account';

export interface OpenObligation {
  obligation: Obligation;
  /** Positive: the handler owes. It includes `charges`. */
  unpaid: Decimal;
  charges: Decimal;
}

/** Debts, then claims, each oldest first. */
export function openObligations({ debits, credits }: Standing): OpenObligation[] {
  const listed = (items: Item[], sign: 1 | -1): OpenObligation[] =>
    items.flatMap(({ obligation, open, openCharges }) =>
      obligation ? [{ obligation, unpaid: open.times(sign), charges: openCharges }] : [],
    );
  return [...listed(debits, 1), ...listed(credits, -1)];
}

/** Money that has settled nothing. Positive: the handler was paid too much; negative: it has paid too much. */
export function unappliedMoney(standing: Standing): Decimal {
  return standing.balance.minus(sumBy(openObligations(standing), ({ unpaid }) => unpaid));
}

export interface FundPosition {
  /** What has come in less what has gone out. An offset moves cash from the fund that owed to the fund that was owed. */
  cash: Decimal;
  receivable: Decimal;
  payable: Decimal;
}

/** Where handlers' accounts leave each fund. Late charges belong to the administrative fund, § 1000.78. */
export function fundPositions(standings: Iterable<Standing>): Record<Fund, FundPosition> {
  const empty = FUNDS.map((fund) => [fund, { cash: ZERO, receivable: ZERO, payable: ZERO }]);
  const positions = Object.fromEntries(empty) as Record<Fund, FundPosition>;
  const add = (fund: Fund, figure: keyof FundPosition, amount: Decimal): void => {
    positions[fund][figure] = positions[fund][figure].plus(amount);
  };

  for (const { settlements, debits, credits } of standings) {
    for (const { debit, credit, amount, charges } of settlements) {
      if (debit.obligation) add(debit.obligation.fund, 'cash', amount.minus(charges));
      if (credit.obligation) add(credit.obligation.fund, 'cash', amount.neg());
      add('administrative', 'cash', charges);
    }
    for (const { obligation, payment, open, openCharges } of debits) {
      const fund = (obligation ?? payment)?.fund ?? 'producer_settlement';
      add(fund, 'receivable', open.minus(openCharges));
      add('administrative', 'receivable', openCharges);
      if (payment) add(fund, 'cash', open.neg());
    }
    for (const { obligation, open } of credits) if (obligation) add(obligation.fund, 'payable', open);
  }
  return positions;
}

export interface Ages<Amount> {
  notYetDue: Amount;
  days1To30: Amount;
  days31To60: Amount;
  days61To90: Amount;
  over90Days: Amount;
}

/** A handler's debts by the days since they were due. A charge is as old as the debt that earned it. */
export function ageDebts(debts: readonly OpenObligation[], asOf: IsoDate): Ages<Decimal> {
  const aged = debts.map(({ obligation, unpaid }) => ({ unpaid, days: daysBetween(obligation.due, asOf) }));
  const between = (first: number, last: number): Decimal =>
    sumBy(
      aged.filter(({ days }) => days >= first && days <= last),
      ({ unpaid }) => unpaid,
    );
  return {
    notYetDue: between(-Infinity, 0),
    days1To30: between(1, 30),
    days31To60: between(31, 60),
    days61To90: between(61, 90),
    over90Days: between(91, Infinity),
  };
}
