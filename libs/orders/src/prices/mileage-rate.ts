import {
  dec,
  fixed,
  inForce,
  Refusal,
  round,
  roundDown,
  sumBy,
  type Dated,
  type Exact,
  type IsoDate,
  type Month,
  type Step,
} from '@milkpool/figures';
import { orderRules, type MileageRule, type OrderNumber } from '../rules';

interface MileageFormula extends Dated {
  baseDieselPerGallon: Exact;
  milesPerGallon: Exact;
  haulPerMile: Exact;
  loadCwt: Exact;
  rounding: keyof typeof ROUNDING;
}

const ROUNDING = { nearest: round, down: roundDown };

const BEFORE_2024 = { baseDieselPerGallon: '1.42', milesPerGallon: '5.5', haulPerMile: '1.91', loadCwt: '480' };

/** The rows before March 2024 were established from the announced rates; the last is 89 FR 6404. */
const FORMULAS: MileageFormula[] = [
  { from: '2008-10', ...BEFORE_2024, rounding: 'nearest' },
  { from: '2019-09', ...BEFORE_2024, rounding: 'down' },
  {
    from: '2024-03',
    baseDieselPerGallon: '2.26',
    milesPerGallon: '6.2',
    haulPerMile: '3.67',
    loadCwt: '497',
    rounding: 'down',
  },
];

/** The order whose rate USDA prints with the advanced prices. */
export const ANNOUNCED_MILEAGE_ORDER: OrderNumber = 5;

/** The Energy Information Administration's retail prices for a week, in dollars per gallon. */
export interface DieselWeek {
  week: IsoDate;
  lowerAtlantic: Exact;
  gulfCoast: Exact;
}

export interface MileageRate {
  /** Dollars per hundredweight per mile. */
  rate: Exact;
  steps: Step[];
}

export function mileageRule(order: OrderNumber, month: Month): MileageRule {
  const { mileage, name } = orderRules(order, month);
  if (!mileage) throw new Refusal(`Order ${order} (${name}) has no mileage rate in ${month}.`);
  return mileage;
}

/** Of both districts over the weeks given, which should be the four of `dieselWeeksFor`. */
export function dieselAverage(order: OrderNumber, month: Month, weeks: readonly DieselWeek[]): Step {
  const { cite, dieselRounding } = mileageRule(order, month);
  const total = sumBy(weeks, (week) => dec(week.lowerAtlantic).plus(week.gulfCoast));
  const prices = weeks.flatMap((week) => [week.lowerAtlantic, week.gulfCoast]);
  return {
    label: 'Diesel average',
    cite,
    working: `(${prices.join(' + ')}) ÷ ${prices.length}${roundingNote(dieselRounding)}`,
    value: fixed(ROUNDING[dieselRounding](total.div(prices.length), 3), 3),
  };
}

export function mileageRate(order: OrderNumber, month: Month, diesel: Exact): MileageRate {
  const { cite } = mileageRule(order, month);
  const { baseDieselPerGallon, milesPerGallon, haulPerMile, loadCwt, rounding } = inForce(
    FORMULAS,
    month,
    'mileage rate formula',
  );
  const fuel = fixed(ROUNDING[rounding](dec(diesel).minus(baseDieselPerGallon).div(milesPerGallon), 3), 3);
  const rate = fixed(ROUNDING[rounding](dec(haulPerMile).plus(fuel).div(loadCwt), 5), 5);
  const note = roundingNote(rounding);
  return {
    rate,
    steps: [
      {
        label: 'Fuel cost adjustment',
        cite,
        working: `(${diesel} − ${baseDieselPerGallon}) ÷ ${milesPerGallon}${note}`,
        value: fuel,
      },
      { label: 'Mileage rate', cite, working: `(${haulPerMile} + ${fuel}) ÷ ${loadCwt}${note}`, value: rate },
    ],
  };
}

function roundingNote(rounding: keyof typeof ROUNDING): string {
  return rounding === 'down' ? ', rounded down' : '';
}
