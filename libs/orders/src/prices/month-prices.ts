import type { Exact, Month } from '@milkpool/figures';

/** § 1000.53(b), before any differential. Skim prices are per hundredweight, the others per pound. */
export interface AdvancedPrices {
  class3Skim: Exact;
  class4Skim: Exact;
  butterfat: Exact;
  baseClass1Skim: Exact;
  baseClass1: Exact;
  class2Skim: Exact;
  class2NonfatSolids: Exact;
  /** Null before June 2025, and later if a month that it looks back to is missing. */
  eslAdjustment: Exact | null;
}

/** § 1000.53(a), less the Class II price, which also needs the advanced prices. */
export interface ClassPrices {
  butterfat: Exact;
  protein: Exact;
  otherSolids: Exact;
  nonfatSolids: Exact;
  somaticCellRate: Exact;
  class2Butterfat: Exact;
  class3Skim: Exact;
  class3: Exact;
  class4Skim: Exact;
  class4: Exact;
}

export interface MonthPrices extends ClassPrices {
  month: Month;
  class2: Exact;
  advanced: AdvancedPrices;
}
