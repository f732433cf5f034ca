import { dec, money, totalOf, type Decimal, type Exact, type IsoDate, type Line } from '@milkpool/figures';
import { isSort, partialPayday, type DueDates, type ProducerCheck } from '@milkpool/orders';
import { takenOff } from '../line-table';

/** A producer's check, with what the handler pays or takes beyond the order minimum. */
export interface Payment {
  check: ProducerCheck;
  /** Premiums, corrections and the like. A positive amount raises the payment. */
  extraLines: Line[];
}

/** Who owes a check to whom. */
export type Parties = Pick<ProducerCheck, 'reportId' | 'producerId' | 'handlerId' | 'paidThrough'>;

export interface DailyPounds {
  date: IsoDate;
  pounds: Exact;
}

export function netOf({ check, extraLines }: Payment): Exact {
  return money(dec(check.final).plus(totalOf(extraLines)));
}

/** Every line, signed so that they add up to the net. */
export function signedLines({ check, extraLines }: Payment): Line[] {
  return [...check.grossLines, ...check.lessLines.map(takenOff), ...extraLines];
}

/** The stored lines of the partial payment for one half of the month. */
export function partialLines(check: ProducerCheck, half: 1 | 2): Line[] {
  return check.lessLines.filter(({ key }) => key === `partial.${half}` || key.startsWith(`partial.${half}.`));
}

/** What was really paid for one half of the month: the minimum, less whatever the final payment gives back. */
export function partialPaid({ check, extraLines }: Payment, half: 1 | 2): Decimal {
  const givenBack = extraLines.filter((line) => isSort(line, `advance.${partialPayday(half)}`));
  return totalOf(partialLines(check, half)).minus(totalOf(givenBack));
}

/** A cooperative that collects from another handler is paid ahead of the producers, § .73(b). */
export function isCollected({ paidThrough, handlerId }: Parties): boolean {
  return paidThrough !== null && paidThrough !== handlerId;
}

export function finalDueDate(check: ProducerCheck, dueDates: DueDates): IsoDate {
  return isCollected(check) ? dueDates.finalToCooperatives : dueDates.finalPayment;
}

/** What is left of a check whose milk a revision took out of the report. */
export function withdrawn({ reportId, producerId, handlerId, paidThrough }: Parties): ProducerCheck {
  const none = money(0);
  return {
    reportId,
    producerId,
    handlerId,
    paidThrough,
    pounds: '0',
    butterfatLb: none,
    proteinLb: null,
    otherSolidsLb: null,
    scc: null,
    grossLines: [],
    gross: none,
    lessLines: [],
    partial: none,
    marketingService: none,
    deductions: none,
    overpaid: none,
    marginPremium: none,
    final: none,
  };
}
