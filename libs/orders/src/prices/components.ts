import { dec, fixed, money, type Exact, type Step } from '@milkpool/figures';
import type { PriceFormula, Product, ProductPrices } from './formulas';

// The paragraphs of § 1000.50 that class prices and advanced prices share. Each gives a price with its arithmetic.

/** Pounds of product from a pound of its component. */
const YIELD: ProductPrices = { butter: '1.211', nonfatDryMilk: '0.99', cheese: '1.383', whey: '1.03' };

/** Pounds of butterfat to a pound of protein, § 1000.50(n)(3)(iii). */
const FAT_TO_PROTEIN = '1.17';

export interface ComponentSteps {
  butterfat: Step;
  protein: Step;
  otherSolids: Step;
  nonfatSolids: Step;
  class3Skim: Step;
  class4Skim: Step;
}

export function componentSteps(survey: ProductPrices, formula: PriceFormula): ComponentSteps {
  const fromProduct = (product: Product, label: string, cite: string): Step => ({
    label,
    cite,
    working: `(${survey[product]} − ${formula.makeAllowance[product]}) × ${YIELD[product]}`,
    value: fixed(dec(survey[product]).minus(formula.makeAllowance[product]).times(YIELD[product]), 4),
  });
  const butterfat = fromProduct('butter', 'Butterfat price', '§ 1000.50(l)');
  const nonfatSolids = fromProduct('nonfatDryMilk', 'Nonfat solids price', '§ 1000.50(m)');
  const otherSolids = fromProduct('whey', 'Other solids price', '§ 1000.50(o)');
  const protein = proteinPrice(survey.cheese, butterfat.value, formula);
  return {
    butterfat,
    protein,
    otherSolids,
    nonfatSolids,
    class3Skim: class3SkimPrice(protein.value, otherSolids.value, formula),
    class4Skim: class4SkimPrice(nonfatSolids.value, formula),
  };
}

/** Protein's own yield of cheese, plus what butterfat earns in cheese beyond its value in butter. */
function proteinPrice(cheese: Exact, butterfat: Exact, { makeAllowance, cheeseFat }: PriceFormula): Step {
  const margin = dec(cheese).minus(makeAllowance.cheese);
  const fatSurplus = margin.times(cheeseFat.yield).minus(dec(butterfat).times(cheeseFat.recovery));
  const written = `(${cheese} − ${makeAllowance.cheese})`;
  return {
    label: 'Protein price',
    cite: '§ 1000.50(n)',
    working: `${written} × ${YIELD.cheese} + (${written} × ${cheeseFat.yield} − ${cheeseFat.recovery} × ${butterfat}) × ${FAT_TO_PROTEIN}`,
    value: fixed(margin.times(YIELD.cheese).plus(fatSurplus.times(FAT_TO_PROTEIN)), 4),
  };
}

function class3SkimPrice(protein: Exact, otherSolids: Exact, { skim }: PriceFormula): Step {
  return {
    label: 'Class III skim milk price',
    cite: '§ 1000.50(i)',
    working: `${protein} × ${skim.protein} + ${otherSolids} × ${skim.otherSolids}`,
    value: money(dec(protein).times(skim.protein).plus(dec(otherSolids).times(skim.otherSolids))),
  };
}

function class4SkimPrice(nonfatSolids: Exact, { skim }: PriceFormula): Step {
  return {
    label: 'Class IV skim milk price',
    cite: '§ 1000.50(k)',
    working: `${nonfatSolids} × ${skim.nonfatSolids}`,
    value: money(dec(nonfatSolids).times(skim.nonfatSolids)),
  };
}

/** A hundredweight of milk at 3.5% butterfat. */
export function milkPrice(label: string, cite: string, skim: Exact, butterfat: Exact): Step {
  return {
    label,
    cite,
    working: `0.965 × ${skim} + 3.5 × ${butterfat}`,
    value: money(dec(skim).times('0.965').plus(dec(butterfat).times('3.5'))),
  };
}

/** Prices with the steps that led to them. */
export interface Explained<Prices> {
  prices: Prices;
  steps: Step[];
}

export function explained<Name extends string>(steps: Record<Name, Step>): Explained<Record<Name, Exact>> {
  const values = Object.entries<Step>(steps).map(([name, step]) => [name, step.value]);
  return { prices: Object.fromEntries(values) as Record<Name, Exact>, steps: Object.values(steps) };
}
