import { cents, dec, exact, fixed, max, money, type Exact, type Month, type Step } from '@milkpool/figures';
import { componentSteps, explained, milkPrice, type Explained } from './components';
import { eslAdjustment, type SkimFactors } from './esl-adjustment';
import { priceFormula, type PriceFormula, type ProductPrices } from './formulas';
import type { AdvancedPrices } from './month-prices';

const CLASS_2_DIFFERENTIAL = '0.70';

/** The two-week averages of other months, where they are known. */
export type SurveyLookup = (month: Month) => ProductPrices | undefined;

/** § 1000.50(b), (e), (f) and (q), from two weeks' survey averages. `history` serves the ESL adjustment alone. */
export function advancedPrices(month: Month, survey: ProductPrices, history: SurveyLookup): Explained<AdvancedPrices> {
  const formula = priceFormula(month);
  const components = componentSteps(survey, formula);
  const factors = { class3Skim: components.class3Skim.value, class4Skim: components.class4Skim.value };
  const baseClass1Skim = class1Mover(factors, formula);
  const class2Skim = money(dec(factors.class4Skim).plus(CLASS_2_DIFFERENTIAL));
  const announced = explained({
    butterfat: advanced(components.butterfat, '(q)(3)'),
    class3Skim: advanced(components.class3Skim, '(q)(1)'),
    class4Skim: advanced(components.class4Skim, '(q)(2)'),
    baseClass1Skim,
    baseClass1: milkPrice('Base Class I price', '§ 1000.50(a)', baseClass1Skim.value, components.butterfat.value),
    class2Skim: {
      label: 'Class II skim milk price',
      cite: '§ 1000.50(e)',
      working: `${factors.class4Skim} + ${CLASS_2_DIFFERENTIAL}`,
      value: class2Skim,
    },
    class2NonfatSolids: {
      label: 'Class II nonfat solids price',
      cite: '§ 1000.50(f)',
      working: `${class2Skim} ÷ ${formula.skim.nonfatSolids}`,
      value: fixed(dec(class2Skim).div(formula.skim.nonfatSolids), 4),
    },
  });
  const esl = formula.extendedShelfLife
    ? eslAdjustment(month, factors, (earlier) => skimFactors(earlier, history(earlier)))
    : { adjustment: null, steps: [] };
  return {
    prices: { ...announced.prices, eslAdjustment: esl.adjustment },
    steps: [
      advanced(components.protein, '(q)(1)(i)'),
      advanced(components.otherSolids, '(q)(1)(i)'),
      advanced(components.nonfatSolids, '(q)(2)(i)'),
      ...announced.steps,
      ...esl.steps,
    ],
  };
}

function advanced(step: Step, paragraph: string): Step {
  const name = step.label.startsWith('Class') ? step.label : step.label.toLowerCase();
  return { ...step, label: `Advanced ${name}`, cite: `§ 1000.50${paragraph}` };
}

function skimFactors(month: Month, survey: ProductPrices | undefined): SkimFactors | undefined {
  if (!survey) return undefined;
  const { class3Skim, class4Skim } = componentSteps(survey, priceFormula(month));
  return { class3Skim: class3Skim.value, class4Skim: class4Skim.value };
}

function class1Mover({ class3Skim, class4Skim }: SkimFactors, { class1Mover: mover }: PriceFormula): Step {
  const heading = { label: 'Base Class I skim milk price', cite: '§ 1000.50(b)' };
  if (mover === 'higher_of') {
    return {
      ...heading,
      working: `the higher of ${class3Skim} and ${class4Skim}`,
      value: money(max(class3Skim, class4Skim)),
    };
  }
  const average = cents(dec(class3Skim).plus(class4Skim).div(2));
  return {
    ...heading,
    working: `(${class3Skim} + ${class4Skim}) ÷ 2 + ${mover.averagePlus}`,
    value: money(average.plus(mover.averagePlus)),
  };
}

export interface Class1Prices {
  skim: Exact;
  butterfat: Exact;
  milk: Exact;
}

/** § 1000.50(a) to (c), at a place with this differential. */
export function class1Prices(base: AdvancedPrices, differential: Exact): Explained<Class1Prices> {
  const skim = exact(dec(base.baseClass1Skim).plus(differential), 2);
  const butterfat = exact(dec(differential).div(100).plus(base.butterfat), 4);
  return explained({
    skim: {
      label: 'Class I skim milk price',
      cite: '§ 1000.50(b)',
      working: `${base.baseClass1Skim} + ${differential}`,
      value: skim,
    },
    butterfat: {
      label: 'Class I butterfat price',
      cite: '§ 1000.50(c)',
      working: `${base.butterfat} + ${differential} ÷ 100`,
      value: butterfat,
    },
    milk: milkPrice('Class I price', '§ 1000.50(a)', skim, butterfat),
  });
}
