import type { Exact, Finding, Month } from '@milkpool/figures';
import type { CreditsCarried, CreditsFiled } from '../credits/credits-types';
import type { MonthPrices } from '../prices/month-prices';
import type { QualificationFacts, RegulationFiled } from '../regulation/regulation-types';
import type { DueDates, OrderRules } from '../rules/order-rules';
import type {
  Adjustment,
  Deduction,
  Delivery,
  Distance,
  Handler,
  NonpoolLine,
  OtherOrderClass,
  Plant,
  Producer,
  ReportLine,
} from './book';
import type { Inventory, Overpayment, Pool } from './month-result';

/** What handlers and staff filed for the month. A change here is what makes a revision. */
export interface Filed {
  /** The registry rows in force that the month refers to. */
  handlers: Handler[];
  plants: Plant[];
  producers: Producer[];
  deliveries: Delivery[];
  reportLines: ReportLine[];
  deductions: Deduction[];
  adjustments: Adjustment[];
  nonpoolLines: NonpoolLine[];
  otherOrderClasses: OtherOrderClass[];
  distances: Distance[];
  credits: CreditsFiled;
  regulation: RegulationFiled;
  /** The settings in force, by name. */
  settings: Record<string, string>;
}

/** What the months before hand on. */
export interface Carried {
  /** Unobligated. Null when no month is closed and no opening balance was given. */
  fundBalance: Exact | null;
  /** At the base zone; null when the month before is not in the system. */
  uniformPrice: Exact | null;
  /** By report; null when the month before is not in the system. */
  closingInventory: Record<string, Inventory> | null;
  /** Pool plants that the registry shows under no order in the month before, § 1000.44(a)(1)(ii). */
  newlyPooledPlantIds: string[];
  /** Negative final payments, to be recovered from this month's checks. */
  overpaid: Overpayment[];
  credits: CreditsCarried;
  qualification: QualificationFacts;
}

/** Everything that settles one order's month. It is plain data, stored whole with each revision. */
export interface MonthInput {
  month: Month;
  rules: OrderRules;
  dueDates: DueDates;
  prices: MonthPrices;
  previousPrices: MonthPrices;
  /** Class I differentials by county FIPS code, for this month and the one before. A county with none is absent. */
  differentials: Record<string, Exact>;
  previousDifferentials: Record<string, Exact>;
  filed: Filed;
  carried: Carried;
  /** Margin program premiums that producers have authorized to come off this month's milk check. */
  marginInstalments: { producerId: string; amount: Exact; label: string; cite: string }[];
  /** What the reader noticed in single rows, such as an implausible test. */
  rowWarnings: Finding[];
  /** Handlers left out of the pool computation for not paying, § .61. They still settle at the announced price. */
  excludedHandlerIds: string[];
  /** For a later revision: the pool as it was announced. */
  announced: Pool | null;
}

/** The part of a month that can be checked before its prices are known. */
export type MonthFacts = Omit<MonthInput, 'prices' | 'previousPrices'>;
