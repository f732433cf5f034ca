import type { Exact, IsoDate, Month, Source } from '@milkpool/figures';
import type { MilkClass } from '../classes';
import type { OrderNumber } from '../rules/order-rules';

// The rows of a book, as the law reads them. An empty cell is null.

export interface Handler {
  source: Source;
  handlerId: string;
  name: string;
  kind: 'proprietary' | 'cooperative';
  address: string | null;
}

export const PLANT_KINDS = [
  'distributing',
  'supply',
  'other_order',
  'unregulated_supply',
  'partially_regulated',
  'exempt',
  'producer_handler',
  'food_processor',
  'nonpool',
] as const;
export type PlantKind = (typeof PLANT_KINDS)[number];

export interface Plant {
  source: Source;
  plantId: string;
  name: string;
  kind: PlantKind;
  countyFips: string | null;
  handlerId: string | null;
  order: OrderNumber | null;
  fromMonth: Month | null;
}

export interface Producer {
  source: Source;
  producerId: string;
  name: string;
  address: string | null;
  gradeAId: string | null;
  payrollNo: string | null;
  countyFips: string | null;
  cooperativeId: string | null;
  lastShipped: IsoDate | null;
  ownFarmOf: string | null;
  fromMonth: Month | null;
}

export type CreditKind = 'delivery' | 'transportation';

/**
 * A sum of one producer's pickups that are alike in everything the law asks about. A pickup that lacks a test which
 * its order needs stands alone. `source` is the first pickup's row.
 */
export interface Delivery {
  source: Source;
  producerId: string;
  handlerId: string;
  plantId: string;
  divertedFrom: string | null;
  /** Days 1 to 15, or 16 to the end. */
  half: 1 | 2;
  /** Set where a credit is claimed; such pickups are summed by day. */
  date: IsoDate | null;
  /** Bit n − 1 is set if there was a pickup on day n. */
  days: number;
  pickups: number;
  pounds: Exact;
  /** Sums of each pickup's component pounds, themselves rounded to 0.01 lb. Null without a test. */
  butterfatLb: Exact | null;
  proteinLb: Exact | null;
  otherSolidsLb: Exact | null;
  /** The sum of pounds times the somatic cell count in thousands. */
  sccTimesLb: Exact | null;
  credit: CreditKind | null;
  pooled: boolean;
  basis: 'farm' | 'plant';
}

export const RECEIPT_ITEMS = ['opening_inventory', 'receipt'] as const;
export const USE_ITEMS = ['route', 'used', 'transfer', 'diversion', 'dumped', 'closing_inventory'] as const;
export type ReportItem = (typeof RECEIPT_ITEMS)[number] | (typeof USE_ITEMS)[number];

export const FORMS = ['bulk', 'packaged', 'cream', 'concentrated', 'nonfluid'] as const;
export type Form = (typeof FORMS)[number];

/** A line of the report of receipts and utilization, § .30. */
export interface ReportLine {
  source: Source;
  reportId: string;
  item: ReportItem;
  form: Form | null;
  otherPlantId: string | null;
  /** The `source` column: where a receipt from no plant came from. */
  origin: 'unapproved' | 'other_market' | null;
  class: MilkClass | null;
  /** A name from the product list, which gives the class of § 1000.40. */
  product: string | null;
  /** Skim equivalent plus butterfat. */
  pounds: Exact;
  butterfatLb: Exact;
  date: IsoDate | null;
  esl: boolean;
  offset: boolean;
  credit: CreditKind | null;
  inAreaLb: Exact | null;
}

export interface Deduction {
  source: Source;
  reportId: string;
  producerId: string;
  description: string;
  amount: Exact | null;
  ratePerCwt: Exact | null;
}

/** A line that staff add to a handler's value. */
export interface Adjustment {
  source: Source;
  reportId: string;
  amount: Exact;
  paragraph: string | null;
  reason: string;
}

export interface Distance {
  source: Source;
  /** A county's FIPS code or a plant. */
  origin: string;
  plantId: string;
  miles: Exact;
}

/** A line of a nonpool plant's own receipts and utilization, § 1000.42(c)(3) and (d)(2). */
export interface NonpoolLine {
  source: Source;
  plantId: string;
  item: 'receipt' | 'route' | 'used' | 'transfer';
  form: 'bulk' | 'packaged' | 'cream' | null;
  /** Null on a receipt from dairy farmers. */
  otherPlantId: string | null;
  class: MilkClass | null;
  pounds: Exact;
  butterfatLb: Exact;
  /** The part of a route line sold within any Federal marketing area. */
  inAreaLb: Exact | null;
}

/** The class that another order gave to a report's bulk shipments, § 1000.42(b)(2). */
export interface OtherOrderClass {
  source: Source;
  reportId: string;
  plantId: string;
  form: 'bulk' | 'cream' | 'concentrated';
  class: MilkClass;
  pounds: Exact;
  butterfatLb: Exact;
}
