import { daysBetween, min, money, sortBy, type Decimal, type Exact, type IsoDate } from '@milkpool/figures';
import type { Accrual, DebtEvent, NewAgreement } from './debt';
import { simpleInterest, type Charge, type Span } from './period';

const DAYS_IN_YEAR = 365;

/** The rate for the days after a date. */
type RateAfter = (date: IsoDate) => Exact;

/** Days that are not yet charged, with the principal that has been unpaid ever since. */
interface WaitingSpan extends Span {
  base: Decimal;
}

/** Joins neighbors that have the same base and rate. */
function ratedRuns(spans: readonly WaitingSpan[], rateAfter: RateAfter): (WaitingSpan & { ratePct: Exact })[] {
  const runs: (WaitingSpan & { ratePct: Exact })[] = [];
  for (const span of spans) {
    const ratePct = rateAfter(span.after);
    const last = runs.at(-1);
    if (last?.ratePct === ratePct && last.base.eq(span.base)) last.through = span.through;
    else runs.push({ ...span, ratePct });
  }
  return runs;
}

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
  ratePct: RateAfter;
}): Accrual {
  const { charge, cite, limitDays = 0 } = terms;
  let after = terms.after;
  let waiting: WaitingSpan[] = [];
  return (account, through) => {
    if (through <= after) return;
    const unpaid = account.owed('principal');
    // A payment lowers the base of earlier days, but a new agreement does not raise it.
    waiting = [...waiting, { after, through, base: unpaid }]
      .map((span) => ({ ...span, base: min(span.base, unpaid) }))
      .filter(({ base }) => base.gt(0));
    after = through;
    if (daysBetween(terms.after, through) <= limitDays) return;

    const accrued = ratedRuns(waiting, terms.ratePct).map(({ base, ratePct, ...span }) =>
      simpleInterest(span, { charge, cite, base, ratePct, daysInYear: DAYS_IN_YEAR }),
    );
    account.assess(through, accrued);
    waiting = [];
  };
}

/** A rate that is fixed when a debt becomes delinquent, until a new agreement fixes another. */
export function fixedRate(
  first: NewAgreement,
  agreements: readonly NewAgreement[],
  rule: { cite: string; rateOn: (date: IsoDate) => Exact },
): { ratePct: RateAfter; events: DebtEvent[] } {
  const inOrder = sortBy(agreements, ({ date }) => date);
  return {
    ratePct(after): Exact {
      const { date, ratePct } = inOrder.findLast((agreement) => agreement.date <= after) ?? first;
      return ratePct ?? rule.rateOn(date);
    },
    events: agreements.map((agreement) => ({
      date: agreement.date,
      happen(account): void {
        account.capitalize();
        const label = `Principal under the new agreement of ${agreement.date}, with the unpaid charges`;
        account.steps.push({ label, cite: rule.cite, value: money(account.balance) });
      },
    })),
  };
}
