import { addDays, type Exact, type IsoDate } from '@milkpool/figures';
import { replay, type Accrual, type DebtStatement, type DebtTerms } from '../debt';
import { simpleInterest } from '../period';
import type { Rates } from '../rates/rates';
import { ratedSpans } from './irs-spans';

// 19 CFR 24.3a(b)(1), (b)(2)(ii) and (c): a bill once it is issued. What goes into a bill for duties is in cbp-entry.ts.

export interface CbpBillTerms extends DebtTerms {
  billed: IsoDate;
  /** In place of the quarterly rates. */
  ratePct?: Exact;
}

const PERIOD_DAYS = 30;

export function latePaymentDate(billed: IsoDate): IsoDate {
  return addDays(billed, PERIOD_DAYS);
}

export function cbpBill(terms: CbpBillTerms, asOf: IsoDate, rates: Rates): DebtStatement {
  const accruals = [periodInterest(terms, rates)];
  const paymentCite = '19 CFR 24.3a(c)(4)';
  return replay({ name: 'cbp-bill', accruals, paymentOrder: ['interest', 'principal'], paymentCite }, terms, asOf);
}

/** A period is charged on the day after it ends, so what is received within a period bears nothing for it. */
function periodInterest(terms: CbpBillTerms, rates: Rates): Accrual {
  const cite = '19 CFR 24.3a(c)(3)';
  const given = { ratePct: terms.ratePct, rates };
  let computationDate = terms.billed;

  return (account, date) => {
    const base = account.owed('principal');
    while (base.gt(0) && latePaymentDate(computationDate) < date) {
      const through = latePaymentDate(computationDate);
      const accrued = ratedSpans({ after: computationDate, through }, 'irs-underpayment', given).map((span) =>
        simpleInterest(span, { charge: 'interest', cite, base, ratePct: span.ratePct, daysInYear: span.daysInYear }),
      );
      account.assess(addDays(through, 1), accrued);
      computationDate = through;
    }
  };
}
