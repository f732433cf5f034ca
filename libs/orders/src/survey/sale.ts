import type { Exact, IsoDate } from '@milkpool/figures';

export const SURVEYED_PRODUCTS = ['block', 'barrel', 'butter', 'whey', 'nonfat_dry_milk'] as const;
export type SurveyedProduct = (typeof SURVEYED_PRODUCTS)[number];

export const SURVEYED_PRODUCT_NAMES: Record<SurveyedProduct, string> = {
  block: '40-pound cheddar blocks',
  barrel: '500-pound cheddar barrels',
  butter: 'Butter',
  whey: 'Dry whey',
  nonfat_dry_milk: 'Nonfat dry milk',
};

export const GRADES = [
  'aa',
  'a',
  'extra',
  'wisconsin_state_brand',
  'b',
  'c',
  'standard',
  'commercial',
  'ungraded',
] as const;
export type Grade = (typeof GRADES)[number];

export const PACKAGES = [
  'block_40lb',
  'barrel_500lb',
  'box_25kg',
  'box_68lb',
  'bag_25kg',
  'bag_50lb',
  'tote',
  'tanker',
  'other',
] as const;
export type Package = (typeof PACKAGES)[number];

/** Anything about a sale that sets it apart from the plain commodity. */
export const TRAITS = [
  'intra_company',
  'resale',
  'organic',
  'premium_assisted',
  'faith_supervised_premium',
  'not_cheddar',
  'for_aging',
  'unsalted',
  'inedible',
  'hygroscopic',
  'fortified',
  'high_heat',
  'instant',
  'buttermilk',
] as const;
export type Trait = (typeof TRAITS)[number];

export interface Sale {
  id: string;
  product: SurveyedProduct;
  /** When the product was shipped and title passed, § 1170.7(a). */
  date: IsoDate;
  pounds: Exact;
  /** Dollars per pound, f.o.b. the plant or store. */
  price: Exact;
  grade: Grade;
  /** For cheese, it may be left to follow from the product. */
  package?: Package;
  madeOn?: IsoDate;
  /** Where the price was fixed ahead of the sale. */
  priceSetOn?: IsoDate;
  /** Barrels. */
  moisturePct?: Exact;
  /** Butter. */
  butterfatPct?: Exact;
  /** Cheese: `white`, or a number on the National Cheese Institute's chart. */
  color?: string;
  /** Cheese: dollars per pound of packaging that the price includes and the survey leaves out. */
  packagingCost?: Exact;
  traits?: Trait[];
}
