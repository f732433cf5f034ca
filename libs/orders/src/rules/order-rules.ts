import type { Exact, IsoDate } from '@milkpool/figures';

export const ORDER_NUMBERS = [1, 5, 6, 7, 30, 32, 33, 51, 124, 126, 131] as const;
export type OrderNumber = (typeof ORDER_NUMBERS)[number];

/** The paragraph behind each kind of line, in the order's own lettering: `§ 1126.60(g)`. */
export interface OrderCitations {
  /** § .60, by class. */
  classValue: { 1: string; 2: string; 3: string; 4: string };
  /** Null in an order without a somatic cell adjustment. */
  somaticCells: string | null;
  overage: string;
  inventory: string;
  otherSource: string;
  unregulated: string;
  reconstitutionCredit: string;
  /** The paragraphs of § .61. */
  pool: {
    handlerValue: string;
    /** Components in a component order; butterfat in a skim-fat order. */
    components: string;
    location: string;
    fundAddition: string;
    divide: string;
    reserve: string;
    /** Null in a component order. */
    uniformButterfat: string | null;
    uniformPrice: string;
  };
  /** § .71(b) */
  producerValue: string;
  /** The final payment to a producer. */
  finalPayment: string;
  /** The final payment for milk from a cooperative's pool plant. */
  cooperativePlantMilk: string;
  /** The final payment to a cooperative for farm milk. */
  cooperativeFarmMilk: string;
  /** What a producer's supporting statement must show. */
  producerStatement: string;
  adminAssessment: string;
  marketingService: string;
}

/** A temporary addition to the Class I prices that enters the handler's value and nothing else. */
export interface Class1Surcharge {
  skimPerCwt: Exact;
  butterfatPerLb: Exact;
  cite: string;
}

export interface MileageRule {
  cite: string;
  /** How the four-week diesel average is brought to three places. */
  dieselRounding: 'nearest' | 'down';
}

export interface PartialPaymentRule {
  /** The half of the month paid for: days 1 to 15, or 16 to the end. */
  half: 1 | 2;
  cite: string;
  /** Times the base price of the month before. */
  factor: Exact;
  /** The same, for milk that a cooperative delivers to another handler. */
  cooperativeFactor: Exact;
  cooperativeCite: string;
}

/** One order as it stood in one month. Plain data, stored with each revision. */
export interface OrderRules {
  order: OrderNumber;
  name: string;
  /** Its part of 7 CFR: 1126. */
  part: number;
  pricing: 'component' | 'skim_fat';
  baseCountyFips: string;
  partialBase: 'lowest_class_price' | 'uniform_price';
  partials: PartialPaymentRule[];
  /** The rate of the partial payment for milk from a cooperative's pool plant. */
  cooperativePlantPartial: 'lowest_class_price' | 'estimated_use_value';
  class1Surcharge: Class1Surcharge | null;
  /** Null in an order that announces no mileage rate. */
  mileage: MileageRule | null;
  /** Dollars per hundredweight, §§ .85 and .86. */
  adminRateCap: Exact;
  marketingServiceRateCap: Exact;
  cites: OrderCitations;
}

export interface PartialDates {
  half: 1 | 2;
  /** A producer whose last shipment is before this day is owed no partial payment. */
  stillShippingOn: IsoDate;
  toProducers: IsoDate;
  toCooperatives: IsoDate;
}

/** A month's deadlines. Those for payments are moved to a business day, § 1000.90. */
export interface DueDates {
  reports: IsoDate;
  announcement: IsoDate;
  toFund: IsoDate;
  fromFund: IsoDate;
  finalPayment: IsoDate;
  finalToCooperatives: IsoDate;
  payrollReport: IsoDate;
  partiallyRegulated: IsoDate;
  partials: PartialDates[];
}
