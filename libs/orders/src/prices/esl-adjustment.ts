import {
  addMonths,
  dec,
  exact,
  fixed,
  max,
  money,
  monthRange,
  sumBy,
  type Decimal,
  type Exact,
  type Month,
  type Step,
} from '@milkpool/figures';
import type { AdvancedPrices } from './month-prices';

export type SkimFactors = Pick<AdvancedPrices, 'class3Skim' | 'class4Skim'>;

const HEADING = { label: 'Extended shelf life adjustment', cite: '§ 1000.50, as amended at 90 FR 6600' };

/** The 24 months, a year behind, over which the two movers are compared. */
const LOOK_BACK = { from: -36, through: -13 };

/**
 * Extended shelf life milk is priced at the average of the two skim factors, plus what the higher of them used to
 * add to that average. The adjustment is how far that lies from the month's own Class I mover.
 */
export function eslAdjustment(
  month: Month,
  factors: SkimFactors,
  factorsOf: (month: Month) => SkimFactors | undefined,
): { adjustment: Exact | null; steps: Step[] } {
  const first = addMonths(month, LOOK_BACK.from);
  const last = addMonths(month, LOOK_BACK.through);
  const past: SkimFactors[] = [];
  for (const earlier of monthRange(first, last)) {
    const known = factorsOf(earlier);
    if (!known) {
      const working = `It needs the two-week survey prices for ${first} to ${last}; those for ${earlier} are not held.`;
      return { adjustment: null, steps: [{ ...HEADING, working, value: 'not computed' }] };
    }
    past.push(known);
  }
  const gaps = sumBy(past, (each) => higher(each).minus(average(each)));
  const meanGap = gaps.div(past.length);
  const adjustment = money(average(factors).plus(meanGap).minus(higher(factors)));
  const gapWorking = `${exact(gaps, 2)} ÷ ${past.length}`;
  return {
    adjustment,
    steps: [
      {
        label: `Mean lead of the higher skim factor over the average, ${first} to ${last}`,
        cite: HEADING.cite,
        working: gapWorking,
        value: fixed(meanGap, 4),
      },
      {
        ...HEADING,
        working: `${exact(average(factors), 2)} + ${gapWorking} − ${money(higher(factors))}`,
        value: adjustment,
      },
    ],
  };
}

function average({ class3Skim, class4Skim }: SkimFactors): Decimal {
  return dec(class3Skim).plus(class4Skim).div(2);
}

function higher({ class3Skim, class4Skim }: SkimFactors): Decimal {
  return max(class3Skim, class4Skim);
}
