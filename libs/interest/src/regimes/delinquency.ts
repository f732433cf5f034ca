import { Refusal, type Exact, type IsoDate } from '@milkpool/figures';
import { simpleAccrual } from '../accruals';
import type { Accrual, DatedAmount, DebtTerms, NewAgreement } from '../debt';

/** What debts under 7 CFR 3.17 and 7 CFR 1403.9 have in common. */
export interface DelinquentTerms extends DebtTerms {
  /** For a CCC loan, the day on which the claim was established. */
  delinquent: IsoDate;
  ratePct?: Exact;
  cccLoan?: boolean;
  /** A federal agency, or a state or local government. It pays only interest, at CCC's own borrowing rate. */
  governmentDebtor?: boolean;
  costs?: DatedAmount[];
  newAgreements?: NewAgreement[];
}

export const LIMIT_DAYS = 90;
export const LOAN_LIMIT_DAYS = 60;
const ADDITIONAL_INTEREST_PCT = '3';

export function additionalInterest(after: IsoDate, limitDays: number, cite: string): Accrual {
  return simpleAccrual({
    charge: 'additionalInterest',
    cite,
    after,
    limitDays,
    ratePct: () => ADDITIONAL_INTEREST_PCT,
  });
}

export function governmentInterest({ delinquent, ratePct }: DelinquentTerms, cite: string): Accrual {
  if (!ratePct) {
    throw new Refusal(`A government pays the rate at which CCC borrowed on ${delinquent} (${cite}). Give that rate.`);
  }
  return simpleAccrual({ charge: 'interest', cite, after: delinquent, ratePct: () => ratePct });
}
