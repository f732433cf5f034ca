import { addMonths, lastDayOf, monthOf, type IsoDate, type Month } from '@milkpool/figures';

/** The facts that keep an obligation alive past its two years. Several may hold at once. */
export interface LimitException {
  /** The day written notice of the amount was mailed to the handler, § 1000.28(a). */
  noticeOn?: IsoDate;
  /** The day the handler was told in writing that it had withheld records, § 1000.28(b). */
  recordsDemandedOn?: IsoDate;
  /** The day it made them all available, if it has. */
  recordsProducedOn?: IsoDate;
  /** Fraud or willful concealment, § 1000.28(c). */
  fraud?: boolean;
  /** The day the handler petitioned under section 8c(15)(A) of the Act, § 1000.28(d). */
  petitionOn?: IsoDate;
}

export type LimitedObligation =
  | { kind: 'owed'; reportReceivedIn: Month }
  | { kind: 'claim'; milkReceivedIn: Month }
  | { kind: 'refund'; paidIn: Month };

export interface Limit {
  /** Null when an exception keeps the obligation alive without end. */
  lastDay: IsoDate | null;
  cite: string;
}

function twoYearsAfter(month: Month): IsoDate {
  return lastDayOf(addMonths(month, 24));
}

function within(date: IsoDate | undefined, lastDay: IsoDate): boolean {
  return date !== undefined && date <= lastDay;
}

function limitOnHandler(reportReceivedIn: Month, exception: LimitException): Limit {
  if (exception.fraud) return { lastDay: null, cite: '§ 1000.28(c)' };
  let lastDay = twoYearsAfter(reportReceivedIn);
  let cite = '§ 1000.28(a)';
  if (within(exception.recordsDemandedOn, lastDay)) {
    cite = '§ 1000.28(b)';
    if (exception.recordsProducedOn === undefined) return { lastDay: null, cite };
    const restarted = twoYearsAfter(monthOf(exception.recordsProducedOn));
    if (restarted > lastDay) lastDay = restarted;
  }
  return { lastDay: within(exception.noticeOn, lastDay) ? null : lastDay, cite };
}

/** The last day on which an obligation still stands, § 1000.28. */
export function twoYearLimit(obligation: LimitedObligation, exception: LimitException = {}): Limit {
  if (obligation.kind === 'owed') return limitOnHandler(obligation.reportReceivedIn, exception);
  const [month, cite] =
    obligation.kind === 'claim'
      ? [obligation.milkReceivedIn, '§ 1000.28(d)(1)']
      : [obligation.paidIn, '§ 1000.28(d)(2)'];
  const lastDay = twoYearsAfter(month);
  return { lastDay: within(exception.petitionOn, lastDay) ? null : lastDay, cite };
}
