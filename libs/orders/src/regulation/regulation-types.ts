import type { Exact, IsoDate, Line, Month, Source, Step } from '@milkpool/figures';
import type { AllocationRow } from '../month/month-result';
import type { OrderNumber } from '../rules/order-rules';

/** The paragraphs of § 1000.76 under which a plant may pay. */
export const PAYMENT_OPTIONS = ['a', 'b', 'c'] as const;
export type PaymentOption = (typeof PAYMENT_OPTIONS)[number];

/** How a partially regulated plant pays for one month, with the figures that its report does not hold. */
export interface PlantElection {
  source: Source;
  reportId: string;
  option: PaymentOption;
  /** (a)(1)(i): regulated Class I receipts that another order has already subtracted. */
  offsetElsewhereLb: Exact | null;
  /** (b)(2)(i) and (iii) */
  grossPayments: Exact | null;
  otherFundPayments: Exact | null;
  /** (b)(1)(ii): that of the other order to whose plants it transferred Class I milk, at its own location. */
  otherOrderUniformPrice: Exact | null;
  /** (b)(1)(iii) and (2)(ii) */
  supplyPlantValue: Exact | null;
  supplyPlantPayments: Exact | null;
  /** (c) */
  statePrice: Exact | null;
  /** (d): the order that priced the nonfluid ingredients, and its Class I price where they were made. */
  ingredientOrder: OrderNumber | null;
  ingredientClass1Price: Exact | null;
}

/** What was filed for partially regulated plants. */
export interface RegulationFiled {
  elections: PlantElection[];
}

export interface PartiallyRegulatedResult {
  plantId: string;
  name: string;
  handlerId: string;
  option: PaymentOption;
  inAreaLb: Exact;
  /** Route disposition in the marketing area, less the receipts that were priced as Class I already. */
  unpricedLb: Exact;
  /** How the pounds and rates of the lines were found. */
  steps: Step[];
  /** Under option (b), the plant's milk classified as a pool plant's would be. */
  allocation: AllocationRow[];
  lines: Line[];
  /** Owed to the producer-settlement fund: the sum of the lines. */
  amount: Exact;
  due: IsoDate;
  adminAssessment: Line;
  assessmentDue: IsoDate;
  /** § 1000.76(d): owed to another order's fund, and so not billed here. */
  owedElsewhere: { order: OrderNumber; line: Line } | null;
}

/** The standards of §§ .7 and .13. All are percentages, but for the days of production. */
export const STANDARD_NAMES = [
  'route_pct',
  'in_area_pct',
  'shipping_pct',
  'cooperative_plant_pct',
  'touch_base_days',
  'first_delivery_days',
  'diversion_pct',
  'diversion_area',
  'delivery_pct',
  'repooling_pct',
] as const;
export type StandardName = (typeof STANDARD_NAMES)[number];

/** The market administrator's change to a standard, for every handler or for one. */
export interface StandardOverride {
  source: Source;
  standard: StandardName;
  fromMonth: Month;
  handlerId: string | null;
  /** Null waives it. */
  value: Exact | null;
  reason: string;
}

/** A handler's producer milk of the month before. */
export interface PooledBefore {
  handlerId: string;
  pooledLb: Exact;
  toDistributingLb: Exact;
}

/** What the month's warnings need beyond its own rows. It changes no figure. */
export interface QualificationFacts {
  /** Those that hold in the month. */
  overrides: StandardOverride[];
  /** The plants that qualify together, as a unit or a system. */
  units: { unitId: string; plantId: string }[];
  /** Null where the book has no deliveries for the month before. */
  monthBefore: { handlers: PooledBefore[]; newProducerIds: string[] } | null;
  /** Those who fell short in the last season, in an order that tests only them outside it. */
  missedTouchBaseIds: string[];
  /** The partially regulated plants that paid under § 1000.76(c) for the month before. */
  statePooledPlantIds: string[];
}

/** One standard, applied to one plant, unit or handler. */
export interface QualificationTest {
  standard: StandardName;
  title: string;
  cite: string;
  /** The plant, unit, report or handler that was tested. */
  subject: string;
  reportId: string | null;
  /** Null for a system of several handlers' plants. */
  handlerId: string | null;
  outcome: 'met' | 'failed' | 'waived' | 'not_tested';
  /** The pounds to deliver, or to take out of the pool, where it failed. */
  missedByLb: Exact | null;
  /** The figures, in a sentence or two. */
  detail: string;
  /** The producers whose diverted milk is not eligible. */
  producerIds: string[];
}
