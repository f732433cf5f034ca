import {
  addBusinessDays,
  addDays,
  cents,
  daysBetween,
  dec,
  formatMoney,
  max,
  min,
  money,
  percentOf,
  Refusal,
  sortBy,
  type Exact,
  type IsoDate,
  type Step,
} from '@milkpool/figures';
import { simpleAccrual } from '../accruals';
import { replay, type DebtStatement, type DebtTerms } from '../debt';
import { RATE_REMEDY, type Rates } from '../rates/rates';

// 7 CFR 1493.180. Whether a claim is in good order, (a), is for CCC to decide.

export interface Guarantee {
  guaranteedValue: Exact;
  exportedValue: Exact;
  guaranteedPct: Exact;
  eligibleInterest?: Exact;
  /** Received before the claim from the defaulting party, insurance, security or collateral. */
  recovered?: Exact;
  /** (d): the guaranteed part of what was not paid as scheduled, where that is not the whole. */
  claimed?: Exact;
}

/** The principal is CCC's liability. */
export interface CccGuaranteeTerms extends DebtTerms {
  claimReceived: IsoDate;
  ratePct?: Exact;
}

const BUSINESS_DAYS_TO_PAY = 15;
const AUCTION_STALE_DAYS = 90;
const INTEREST_CITE = '7 CFR 1493.180(c)';

export function guaranteeLiability(guarantee: Guarantee): { liability: Exact; steps: Step[] } {
  const { guaranteedValue, exportedValue, guaranteedPct, eligibleInterest = '0', recovered = '0', claimed } = guarantee;
  const adjustment = dec(eligibleInterest).minus(recovered);
  const adjusted = `+ ${formatMoney(eligibleInterest)} − ${formatMoney(recovered)}`;
  const byGuarantee = adjustment.plus(guaranteedValue);
  const byExport = adjustment.plus(cents(percentOf(guaranteedPct, exportedValue)));
  const most = max(min(byGuarantee, byExport), 0);
  const liability = money(min(most, claimed ?? most));
  const steps: Step[] = [
    {
      label: 'Limit by the guaranteed value',
      cite: '7 CFR 1493.180(b)(1)',
      working: `${formatMoney(guaranteedValue)} ${adjusted}`,
      value: money(byGuarantee),
    },
    {
      label: 'Limit by the exported value',
      cite: '7 CFR 1493.180(b)(2)',
      working: `${formatMoney(exportedValue)} × ${guaranteedPct}% ${adjusted}`,
      value: money(byExport),
    },
    ...(claimed ? [{ label: 'Not paid as scheduled', cite: '7 CFR 1493.180(d)', value: money(claimed) }] : []),
    { label: 'Liability, the least of these', cite: '7 CFR 1493.180(b)', value: liability },
  ];
  return { liability, steps };
}

export function guaranteeDates(claimReceived: IsoDate): { due: IsoDate; interestFrom: IsoDate } {
  const due = addBusinessDays(claimReceived, BUSINESS_DAYS_TO_PAY);
  return { due, interestFrom: addBusinessDays(due, 1) };
}

export function cccGuarantee(terms: CccGuaranteeTerms, asOf: IsoDate, rates: Rates): DebtStatement {
  const { due, interestFrom } = guaranteeDates(terms.claimReceived);
  const interest = simpleAccrual({
    charge: 'interest',
    cite: INTEREST_CITE,
    after: addDays(interestFrom, -1),
    ratePct: () => terms.ratePct ?? latestAuctionRate(rates, due, interestFrom),
  });
  return replay(
    {
      name: 'ccc-guarantee',
      accruals: [interest],
      paymentOrder: ['interest', 'principal'],
      paymentCite: INTEREST_CITE,
    },
    terms,
    asOf,
  );
}

function latestAuctionRate(rates: Rates, due: IsoDate, interestFrom: IsoDate): Exact {
  const auctions = rates.filter(({ series, from }) => series === 'treasury-bill' && from <= due);
  const latest = sortBy(auctions, ({ from }) => from).at(-1);
  if (latest && daysBetween(latest.from, interestFrom) <= AUCTION_STALE_DAYS) return latest.ratePct;
  const needed = `by ${due} and within ${AUCTION_STALE_DAYS} days of ${interestFrom}`;
  throw new Refusal(`No 91-day Treasury bill auction is known that was held ${needed}. ${RATE_REMEDY}`);
}
