import {
  addMonths,
  dayNumber,
  dayOf,
  dec,
  fixed,
  monthOf,
  Refusal,
  yearOf,
  type Decimal,
  type Exact,
  type IsoDate,
} from '@milkpool/figures';
import type { Accrual } from '../debt';
import { daysOf } from '../period';

/** The Consumer Price Index for June of a year. */
export interface JuneIndex {
  year: number;
  index: Exact;
}

const CITE = '7 CFR 3.17(e)';
const SHOWN_PERCENT_PLACES = 4;

/**
 * On each anniversary the unpaid debt rises with the index, from the June last used to June of the year before. The
 * first anniversary therefore adds nothing, and an index that has fallen takes nothing off.
 */
export function costOfLivingAccrual(determined: IsoDate, indexes: readonly JuneIndex[]): Accrual {
  const anniversary = (years: number): IsoDate =>
    dayOf(addMonths(monthOf(determined), 12 * years), dayNumber(determined));
  const june = (year: number): Decimal => {
    const found = indexes.findLast((row) => row.year === year);
    if (!found) throw new Refusal(`The Consumer Price Index for June ${year} is needed (${CITE}). Add it.`);
    return dec(found.index);
  };
  let baseYear = yearOf(determined);
  let years = 2;

  return (account, through) => {
    for (; anniversary(years) <= through; years++) {
      const date = anniversary(years);
      const base = account.owed('principal').plus(account.owed('costOfLiving'));
      if (base.isZero()) return;
      const [before, now] = [june(baseYear), june(yearOf(date) - 1)];
      if (now.lte(before)) continue;
      const rise = now.minus(before);
      account.assess(date, [
        {
          ...daysOf({ after: anniversary(years - 1), through: date }),
          charge: 'costOfLiving',
          cite: CITE,
          base,
          ratePct: fixed(rise.times(100).div(before), SHOWN_PERCENT_PLACES),
          daysInYear: null,
          compoundedDaily: false,
          amount: base.times(rise).div(before),
        },
      ]);
      baseYear = yearOf(date) - 1;
    }
  };
}
