import { addDays, dec, Refusal, type Exact, type IsoDate } from '@milkpool/figures';
import { fixedRate, simpleAccrual } from '../accruals';
import { costsAccrual } from '../costs';
import { replay, type DebtStatement, type Regime } from '../debt';
import { rateOn, type Rates } from '../rates/rates';
import { costOfLivingAccrual, type JuneIndex } from './cost-of-living';
import {
  additionalInterest,
  governmentInterest,
  LIMIT_DAYS,
  LOAN_LIMIT_DAYS,
  type DelinquentTerms,
} from './delinquency';

// 7 CFR 3.17. To credit an appeal that is won, (i)(1)(ii), correct the principal and replay the debt.

export interface UsdaDebtTerms extends DelinquentTerms {
  penaltyPct?: Exact;
  /** (g): where the agency has extended the 30 days. */
  waiverDays?: number;
  /** (e): raise the debt with this index, in place of interest and penalty. */
  juneCpi?: JuneIndex[];
}

export const MOST_PENALTY_PCT = '6';
export const WAIVER_DAYS = 30;
export const MOST_WAIVER_DAYS = 3650;

export function usdaDebt(terms: UsdaDebtTerms, asOf: IsoDate, rates: Rates): DebtStatement {
  assertLawful(terms);
  const regime: Regime = {
    name: 'usda-debt',
    paymentOrder: ['penalty', 'costs', 'additionalInterest', 'interest', 'costOfLiving', 'principal'],
    paymentCite: '7 CFR 3.17(f)',
    waiverCite: '7 CFR 3.17(g)',
    ...charges(terms, rates),
  };
  return replay(regime, terms, asOf);
}

function assertLawful({ penaltyPct, juneCpi, cccLoan, newAgreements }: UsdaDebtTerms): void {
  if (penaltyPct && dec(penaltyPct).gt(MOST_PENALTY_PCT)) {
    throw new Refusal(`The penalty may be at most ${MOST_PENALTY_PCT}% a year, not ${penaltyPct}% (7 CFR 3.17(d)).`);
  }
  if (juneCpi && cccLoan) {
    throw new Refusal('A loan cannot take the cost-of-living adjustment (7 CFR 3.17(e)). Leave out the index.');
  }
  if (juneCpi && newAgreements?.length) {
    throw new Refusal(
      'A new agreement sets a rate of interest, which the cost-of-living adjustment replaces. Give one.',
    );
  }
}

function charges(terms: UsdaDebtTerms, rates: Rates): Pick<Regime, 'accruals' | 'events'> {
  if (terms.governmentDebtor) return { accruals: [governmentInterest(terms, '7 CFR 3.17(i)(2)')] };

  const { principal, delinquent: after, waiverDays = WAIVER_DAYS, penaltyPct = MOST_PENALTY_PCT } = terms;
  const costs = costsAccrual(terms.costs ?? [], '7 CFR 3.17(c)', { through: addDays(after, waiverDays), principal });
  if (terms.juneCpi) return { accruals: [costs, costOfLivingAccrual(after, terms.juneCpi)] };

  const { ratePct, events } = fixedRate({ date: after, ratePct: terms.ratePct }, terms.newAgreements ?? [], {
    cite: '7 CFR 3.17(b)(3)',
    rateOn: (date) => rateOn(rates, 'current-value-of-funds', date),
  });
  const accruals = [
    costs,
    simpleAccrual({ charge: 'interest', cite: '7 CFR 3.17(b)', after, limitDays: waiverDays, ratePct }),
    simpleAccrual({
      charge: 'penalty',
      cite: '7 CFR 3.17(d)',
      after,
      limitDays: LIMIT_DAYS,
      ratePct: () => penaltyPct,
    }),
  ];
  if (terms.cccLoan) accruals.push(additionalInterest(after, LOAN_LIMIT_DAYS, '7 CFR 3.17(i)(1)(i)'));
  return { accruals, events };
}
