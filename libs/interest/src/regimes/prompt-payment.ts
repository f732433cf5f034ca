import {
  addDays,
  cents,
  daysBetween,
  min,
  money,
  onBusinessDay,
  sortBy,
  sumBy,
  ZERO,
  type Decimal,
  type Exact,
  type IsoDate,
} from '@milkpool/figures';
import { replay, type Accrual, type DebtStatement, type DebtTerms } from '../debt';
import { simpleInterest, type Accrued, type Span } from '../period';
import { rateOn, type Rates } from '../rates/rates';

// 5 CFR 1315.10. Not modelled: working out the due date (§ 1315.4) and the additional penalty (§ 1315.11).

export interface PromptPaymentTerms extends DebtTerms {
  due: IsoDate;
  ratePct?: Exact;
  /** (a)(6): the principal is a discount that was taken too late, and `due` is the discount date. */
  wrongDiscount?: boolean;
  /** (a)(8): the day on which a vendor, told in time that its bank details were wrong, gave the right ones. */
  bankDetailsCorrected?: IsoDate;
  /** (c)(1) and (3): days of dispute or of withholding under the contract. One with no end is still open. */
  disputes?: { from: IsoDate; through?: IsoDate }[];
  /** (a)(5)(i): the day of a claim under the Contract Disputes Act. */
  claimFiled?: IsoDate;
}

const DAYS_IN_YEAR = 360;
const COMPOUNDING_DAYS = 30;
/** (a)(5)(ii), in the year that (a)(9) counts by. */
const MOST_DAYS = DAYS_IN_YEAR;
const BANK_DETAILS_DAYS = 7;
const LEAST_INTEREST = 1;

export function promptPayment(terms: PromptPaymentTerms, asOf: IsoDate, rates: Rates): DebtStatement {
  const accruals = [compoundInterest(terms, rates)];
  const paymentCite = '5 CFR 1315.10(a)(4)';
  return replay(
    { name: 'prompt-payment', accruals, paymentOrder: ['interest', 'principal'], paymentCite },
    terms,
    asOf,
  );
}

interface InterestSpan extends Span {
  /** Its last day ends a 30-day period. */
  compounds: boolean;
}

/** The days that bear interest if nothing is paid, cut where they compound. A dispute stops the count of days. */
function interestSpans({ due, bankDetailsCorrected, disputes = [], claimFiled }: PromptPaymentTerms): InterestSpan[] {
  const spans: InterestSpan[] = [];
  const pauses = sortBy(disputes, ({ from }) => from);
  const bankDetailsDue = bankDetailsCorrected ? addDays(bankDetailsCorrected, BANK_DETAILS_DAYS) : due;
  let after = bankDetailsDue > due ? bankDetailsDue : due;
  let counted = 0;
  while (counted < MOST_DAYS && (!claimFiled || after < claimFiled)) {
    const pause = pauses.find(({ through }) => !through || through > after);
    if (pause && pause.from <= addDays(after, 1)) {
      if (!pause.through) break;
      after = pause.through;
      continue;
    }
    const days = Math.min(
      COMPOUNDING_DAYS - (counted % COMPOUNDING_DAYS),
      MOST_DAYS - counted,
      pause ? daysBetween(after, pause.from) - 1 : Infinity,
      claimFiled ? daysBetween(after, claimFiled) : Infinity,
    );
    const through = addDays(after, days);
    counted += days;
    spans.push({ after, through, compounds: counted % COMPOUNDING_DAYS === 0 });
    after = through;
  }
  return spans;
}

function compoundInterest(terms: PromptPaymentTerms, rates: Rates): Accrual {
  const spans = interestSpans(terms);
  const cite = `5 CFR 1315.10(a)${terms.wrongDiscount ? '(6)' : '(1) and (3)'}`;
  let reached = terms.due;
  /** Too little to be paid yet, (a)(7). */
  let pending: Accrued[] = [];
  /** Of the unpaid interest, what the current 30-day period has earned. It bears no interest until the period ends. */
  let recent = ZERO;

  return (account, date) => {
    // § 1315.4(h): a payment that falls due on a weekend or holiday is in time on the next business day.
    if (date <= reached || date <= onBusinessDay(terms.due) || account.balance.isZero()) return;
    const unpaidInterest = (): Decimal => account.owed('interest').plus(sumBy(pending, ({ amount }) => amount));
    recent = min(recent, unpaidInterest());

    for (const span of spans.filter(({ after, through }) => after < date && through > reached)) {
      const after = span.after > reached ? span.after : reached;
      const through = span.through < date ? span.through : date;
      const base = account.owed('principal').plus(unpaidInterest()).minus(recent);
      const ratePct = terms.ratePct ?? rateOn(rates, 'prompt-payment', addDays(terms.due, 1));
      const accrued = simpleInterest(
        { after, through },
        { charge: 'interest', cite, base, ratePct, daysInYear: DAYS_IN_YEAR },
      );
      pending.push(accrued);
      recent = span.compounds && through === span.through ? ZERO : recent.plus(accrued.amount);
    }
    reached = date;

    const earned = account.charged('interest').plus(sumBy(pending, ({ amount }) => amount));
    if (cents(earned).gte(LEAST_INTEREST)) {
      account.assess(date, pending);
      pending = [];
    } else if (earned.gt(0)) {
      const label = `Interest through ${date}, too little to be paid`;
      account.steps.push({ label, cite: '5 CFR 1315.10(a)(7)', value: money(earned) });
    }
  };
}
