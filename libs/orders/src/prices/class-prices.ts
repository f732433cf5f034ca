import {
  cents,
  dec,
  fixed,
  type Decimal,
  type DecimalLike,
  type Exact,
  type Month,
  type Step,
} from '@milkpool/figures';
import { componentSteps, explained, milkPrice, type Explained } from './components';
import { priceFormula, type ProductPrices } from './formulas';
import type { AdvancedPrices, ClassPrices, MonthPrices } from './month-prices';

const CLASS_2_BUTTERFAT_DIFFERENTIAL = '0.007';
const SOMATIC_CELL_FACTOR = '0.0005';
const BASE_SOMATIC_CELL_COUNT = 350;

/** § 1000.50(g) to (p), from the month's survey averages. */
export function classPrices(month: Month, survey: ProductPrices): Explained<ClassPrices> {
  const { class3Skim, class4Skim, ...components } = componentSteps(survey, priceFormula(month));
  const butterfat = components.butterfat.value;
  return explained({
    ...components,
    somaticCellRate: {
      label: 'Somatic cell adjustment rate',
      cite: '§ 1000.50(p)(1)',
      working: `${SOMATIC_CELL_FACTOR} × ${survey.cheese}`,
      value: fixed(dec(survey.cheese).times(SOMATIC_CELL_FACTOR), 5),
    },
    class2Butterfat: {
      label: 'Class II butterfat price',
      cite: '§ 1000.50(g)',
      working: `${butterfat} + ${CLASS_2_BUTTERFAT_DIFFERENTIAL}`,
      value: fixed(dec(butterfat).plus(CLASS_2_BUTTERFAT_DIFFERENTIAL), 4),
    },
    class3Skim,
    class3: milkPrice('Class III price', '§ 1000.50(h)', class3Skim.value, butterfat),
    class4Skim,
    class4: milkPrice('Class IV price', '§ 1000.50(j)', class4Skim.value, butterfat),
  });
}

/** The one price that needs both announcements: its skim is advanced and its butterfat is not. */
export function class2Price(class2Skim: Exact, class2Butterfat: Exact): Step {
  return milkPrice('Class II price', '§ 1000.50(d)', class2Skim, class2Butterfat);
}

export function monthPrices(month: Month, prices: ClassPrices, advanced: AdvancedPrices): MonthPrices {
  return { month, ...prices, class2: class2Price(advanced.class2Skim, prices.class2Butterfat).value, advanced };
}

/** Dollars per hundredweight for a count in thousands, § 1000.50(p)(2) and (3). */
export function somaticCellAdjustment(rate: DecimalLike, count: DecimalLike): Decimal {
  return cents(dec(BASE_SOMATIC_CELL_COUNT).minus(dec(count)).times(dec(rate)));
}
