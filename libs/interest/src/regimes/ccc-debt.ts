import { exact, max, Refusal, type IsoDate } from '@milkpool/figures';
import { fixedRate, simpleAccrual } from '../accruals';
import { costsAccrual } from '../costs';
import { replay, type DebtStatement, type Regime } from '../debt';
import { rateOn, type Rates } from '../rates/rates';
import {
  additionalInterest,
  governmentInterest,
  LIMIT_DAYS,
  LOAN_LIMIT_DAYS,
  type DelinquentTerms,
} from './delinquency';
import { usdaDebt } from './usda-debt';

// 7 CFR 1403.9. The principal is the whole delinquent debt of paragraph (b), with any program interest.

export interface CccDebtTerms extends DelinquentTerms {
  /** (e)(1): CCC has accepted a repayment schedule. That spares a loan nothing. */
  scheduleAgreed?: boolean;
}

const APPLIES_AFTER = '1990-01-01';
const REPLACED_ON = '2020-06-17';

export function cccDebt(terms: CccDebtTerms, asOf: IsoDate, rates: Rates): DebtStatement {
  if (terms.delinquent <= APPLIES_AFTER) {
    throw new Refusal(`7 CFR 1403.9(a)(1) covers only debts that became delinquent after ${APPLIES_AFTER}.`);
  }
  if (terms.delinquent >= REPLACED_ON) {
    const statement = usdaDebt(terms, asOf, rates);
    const label = `Regime of a CCC debt that became delinquent on or after ${REPLACED_ON}`;
    return { ...statement, steps: [{ label, cite: '7 CFR 3.17', value: statement.regime }, ...statement.steps] };
  }
  const regime: Regime = {
    name: 'ccc-debt',
    paymentOrder: ['costs', 'additionalInterest', 'interest', 'principal'],
    paymentCite: '7 CFR 1403.9(g)',
    waiverCite: '7 CFR 1403.9(a)(2)(iii)',
    ...charges(terms, rates),
  };
  return replay(regime, terms, asOf);
}

function charges(terms: CccDebtTerms, rates: Rates): Pick<Regime, 'accruals' | 'events'> {
  const after = terms.delinquent;
  const costs = costsAccrual(terms.costs ?? [], '7 CFR 1403.9(f)');
  if (terms.governmentDebtor) return { accruals: [costs, governmentInterest(terms, '7 CFR 1403.9(a)(2)(i)')] };

  const { ratePct, events } = fixedRate({ date: after, ratePct: terms.ratePct }, terms.newAgreements ?? [], {
    cite: '7 CFR 1403.9(d)(3)',
    rateOn: (date) => exact(max(rateOn(rates, 'current-value-of-funds', date), rateOn(rates, 'prompt-payment', date))),
  });
  const accruals = [costs, simpleAccrual({ charge: 'interest', cite: '7 CFR 1403.9(c)', after, ratePct })];
  if (terms.cccLoan) accruals.push(additionalInterest(after, LOAN_LIMIT_DAYS, '7 CFR 1403.9(e)(2)'));
  else if (!terms.scheduleAgreed) accruals.push(additionalInterest(after, LIMIT_DAYS, '7 CFR 1403.9(e)(1)'));
  return { accruals, events };
}
