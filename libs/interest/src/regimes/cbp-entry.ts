import {
  dec,
  max,
  min,
  money,
  ONE,
  percentOf,
  Refusal,
  sortBy,
  sumBy,
  type Decimal,
  type Exact,
  type IsoDate,
} from '@milkpool/figures';
import type { DatedAmount } from '../debt';
import { daysOf, roundOnce, type Accrued, type InterestPeriod, type Span } from '../period';
import type { RateSeries } from '../rates/rates';
import { ratedSpans, type IrsRates } from './irs-spans';

// 19 CFR 24.3a(b)(2)(i): the interest that is part of a bill. Interest on a refund, § 24.36, is not modelled.

export interface CbpEntry {
  /** The day on which estimated duties had to be deposited. */
  depositDue: IsoDate;
  deposits?: DatedAmount[];
  refunds?: DatedAmount[];
  liquidated: IsoDate;
  liquidatedAmount: Exact;
  /** Chooses the rate at which an excess deposit earns interest. */
  corporation?: boolean;
}

/** A check or ACH payment that the bank would not honor. */
export interface DebitVoucher extends DatedAmount {
  repaid?: IsoDate;
}

/** An amount that bore interest from one day to another. Negative amounts are in the importer's favor. */
export interface Segment {
  amount: Exact;
  from: IsoDate;
  to: IsoDate;
  interest: Exact;
  periods: InterestPeriod[];
}

export interface Underpayment {
  /** Still owed, before interest. */
  duties: Exact;
  /** Deposited in excess, (B)(4). */
  refundable: Exact;
  segments: Segment[];
  interest: Exact;
}

interface Layer {
  amount: Decimal;
  since: IsoDate;
}

export function liquidate(entry: CbpEntry, rates: IrsRates): Underpayment {
  const { open, closed } = layersOf(entry);
  const owed = sumBy(open, ({ amount }) => amount);
  const stillOwed = open.filter(({ amount }) => amount.gt(0)).map((layer) => ({ ...layer, until: entry.liquidated }));
  const overpaymentSeries = entry.corporation ? 'irs-corporate-overpayment' : 'irs-overpayment';

  const segments = [...closed, ...stillOwed]
    .filter(({ since, until }) => since < until)
    .map(({ amount, since, until }) => {
      const series = amount.gt(0) ? 'irs-underpayment' : overpaymentSeries;
      const cite = `19 CFR 24.3a(b)(2)(i)${amount.gt(0) ? '' : '(B)(3)'}`;
      return segment(amount, { after: since, through: until }, cite, series, rates);
    });
  const interest = money(sumBy(segments, (each) => each.interest));
  return { duties: money(max(owed, 0)), refundable: money(max(owed.neg(), 0)), segments, interest };
}

/** (C): interest runs to the day the voucher is repaid or billed, whichever is first. */
export function dishonor(voucher: DebitVoucher, billed: IsoDate, rates: IrsRates): Underpayment {
  if (voucher.date > billed) throw new Refusal(`The debit voucher of ${voucher.date} is later than its bill.`);
  const repaid = voucher.repaid && voucher.repaid <= billed ? voucher.repaid : undefined;
  const span = { after: voucher.date, through: repaid ?? billed };
  const only = segment(dec(voucher.amount), span, '19 CFR 24.3a(b)(2)(i)(C)', 'irs-underpayment', rates);
  const duties = money(repaid ? 0 : voucher.amount);
  return { duties, refundable: money(0), segments: [only], interest: only.interest };
}

/**
 * Follows what the importer is short or over. A shortfall or a refund opens a layer, a later deposit closes the oldest
 * layers first, and an excess deposit is a negative layer that a refund closes. The section's examples all come to this.
 */
function layersOf(entry: CbpEntry): { open: Layer[]; closed: (Layer & { until: IsoDate })[] } {
  const { depositDue, liquidated, deposits = [], refunds = [] } = entry;
  const movements = [
    { date: depositDue, amount: dec(entry.liquidatedAmount) },
    ...deposits.map(({ date, amount }) => ({ date, amount: dec(amount).neg() })),
    ...refunds.map(({ date, amount }) => ({ date, amount: dec(amount) })),
  ];
  const late = movements.find(({ date }) => date > liquidated);
  if (late)
    throw new Refusal(`${late.date} is after the liquidation on ${liquidated}. Only earlier dates belong here.`);

  let open: Layer[] = [];
  const closed: (Layer & { until: IsoDate })[] = [];
  for (const movement of sortBy(movements, ({ date }) => date)) {
    const date = movement.date > depositDue ? movement.date : depositDue;
    let left = movement.amount;
    for (const layer of open.filter(({ amount }) => amount.isNeg() !== movement.amount.isNeg())) {
      if (left.isZero()) break;
      const size = min(layer.amount.abs(), left.abs());
      const amount = layer.amount.isNeg() ? size.neg() : size;
      closed.push({ amount, since: layer.since, until: date });
      layer.amount = layer.amount.minus(amount);
      left = left.plus(amount);
    }
    open = [...open, { amount: left, since: date }].filter(({ amount }) => !amount.isZero());
  }
  return { open, closed };
}

/** Compounded daily, as 26 U.S.C. 6622 has it, and rounded once. */
function segment(amount: Decimal, span: Span, cite: string, series: RateSeries, rates: IrsRates): Segment {
  let balance = amount;
  const accrued = ratedSpans(span, series, rates).map((rated): Accrued => {
    const { ratePct, daysInYear } = rated;
    const days = daysOf(rated);
    const base = balance;
    balance = base.times(percentOf(ratePct, ONE).div(daysInYear).plus(1).pow(days.days));
    const earned = balance.minus(base);
    return { ...days, charge: 'interest', cite, base, ratePct, daysInYear, compoundedDaily: true, amount: earned };
  });
  const interest = money(balance.minus(amount));
  return { amount: money(amount), from: span.after, to: span.through, interest, periods: roundOnce(accrued) };
}
