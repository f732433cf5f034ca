import { inForce, type Dated, type Exact, type Month } from '@milkpool/figures';

/** The four surveyed products, in dollars per pound. Cheese is the price of § 1000.50(n)(1), already blended. */
export interface ProductPrices {
  butter: Exact;
  nonfatDryMilk: Exact;
  cheese: Exact;
  whey: Exact;
}

export type Product = keyof ProductPrices;

export const PRODUCT_NAMES: Record<Product, string> = {
  butter: 'Butter',
  nonfatDryMilk: 'Nonfat dry milk',
  cheese: 'Cheddar cheese',
  whey: 'Dry whey',
};

export const PRODUCTS = Object.keys(PRODUCT_NAMES) as Product[];

/** The numbers of § 1000.50 that amendments have changed. */
export interface PriceFormula extends Dated {
  /** What changed, and where it was published. */
  amendment: string;
  makeAllowance: ProductPrices;
  /** Pounds of cheese from a pound of butterfat, and the share of the butterfat that stays in the cheese. */
  cheeseFat: { yield: Exact; recovery: Exact };
  /** Pounds in a hundredweight of skim milk. */
  skim: { protein: Exact; otherSolids: Exact; nonfatSolids: Exact };
  class1Mover: 'higher_of' | { averagePlus: Exact };
  /** Added to the barrel price before it is blended with blocks; null when barrels are not surveyed. */
  barrelAllowance: Exact | null;
  extendedShelfLife: boolean;
}

const OCTOBER_2008: PriceFormula = {
  from: '2008-10',
  amendment: 'Make allowances of 2008 (73 FR 44619)',
  makeAllowance: { butter: '0.1715', nonfatDryMilk: '0.1678', cheese: '0.2003', whey: '0.1991' },
  cheeseFat: { yield: '1.572', recovery: '0.9' },
  skim: { protein: '3.1', otherSolids: '5.9', nonfatSolids: '9' },
  class1Mover: 'higher_of',
  barrelAllowance: '0.03',
  extendedShelfLife: false,
};

const MAY_2019: PriceFormula = {
  ...OCTOBER_2008,
  from: '2019-05',
  amendment: 'Class I mover averaged (84 FR 8591)',
  class1Mover: { averagePlus: '0.74' },
};

const JUNE_2025: PriceFormula = {
  ...MAY_2019,
  from: '2025-06',
  amendment: 'New make allowances, the higher-of mover, blocks only (90 FR 6600)',
  makeAllowance: { butter: '0.2272', nonfatDryMilk: '0.2393', cheese: '0.2519', whey: '0.2668' },
  cheeseFat: { yield: '1.589', recovery: '0.91' },
  class1Mover: 'higher_of',
  barrelAllowance: null,
  extendedShelfLife: true,
};

const DECEMBER_2025: PriceFormula = {
  ...JUNE_2025,
  from: '2025-12',
  amendment: 'New skim milk composition (90 FR 6600)',
  skim: { protein: '3.3', otherSolids: '6.0', nonfatSolids: '9.3' },
};

const FORMULAS = [OCTOBER_2008, MAY_2019, JUNE_2025, DECEMBER_2025];

export function priceFormula(month: Month): PriceFormula {
  return inForce(FORMULAS, month, 'price formula', `The earliest that is held begins with ${OCTOBER_2008.from}.`);
}
