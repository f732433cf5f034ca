import { daysBetween, money, type Exact, type IsoDate } from '@milkpool/figures';
import type { Accrual, DebtEvent, NewAgreement } from './debt';
import { simpleInterest, type Charge } from './period';

const DAYS_IN_YEAR = 365;

/**
 * Simple interest on the unpaid principal for the days after `after`. With a `limitDays` nothing is charged until the
 * days exceed it, and then from the first day, so whatever is paid within the limit bears none.
 */
export function simpleAccrual(terms: {
  charge: Charge;
  cite: string;
  after: IsoDate;
  limitDays?: number;
  /** Asked only once there is something to charge, so that a debt paid in time needs no rate. */
  ratePct: () => Exact;
}): Accrual {
  const { charge, cite, limitDays = 0 } = terms;
  let after = terms.after;
  return (account, through) => {
    const base = account.owed('principal');
    if (through <= after || daysBetween(terms.after, through) <= limitDays || base.isZero()) return;
    const ratePct = terms.ratePct();
    account.assess(through, [
      simpleInterest({ after, through }, { charge, cite, base, ratePct, daysInYear: DAYS_IN_YEAR }),
    ]);
    after = through;
  };
}

/** A rate that is fixed when a debt becomes delinquent, until a new agreement fixes another. */
export function fixedRate(
  first: NewAgreement,
  agreements: readonly NewAgreement[],
  rule: { cite: string; rateOn: (date: IsoDate) => Exact },
): { ratePct: () => Exact; events: DebtEvent[] } {
  let current = first;
  return {
    ratePct: () => current.ratePct ?? rule.rateOn(current.date),
    events: agreements.map((agreement) => ({
      date: agreement.date,
      happen(account): void {
        current = agreement;
        account.capitalize();
        const label = `Principal under the new agreement of ${agreement.date}, with the unpaid charges`;
        account.steps.push({ label, cite: rule.cite, value: money(account.balance) });
      },
    })),
  };
}
