import type { Exact, Month } from '@milkpool/figures';
import type { MonthPrices } from '../prices/month-prices';
import type { DueDates, OrderRules } from '../rules/order-rules';
import type { Adjustment, Deduction, Delivery, Handler, Plant, Producer, ReportLine } from './book';
import type { Pool, SkimAndButterfat } from './month-result';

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
  closingInventory: Record<string, { packaged: SkimAndButterfat; other: SkimAndButterfat }> | null;
  /** Pool plants that the registry shows under no order in the month before, § 1000.44(a)(1)(ii). */
  newlyPooledPlantIds: string[];
  /** Negative final payments, to be recovered from this month's checks. */
  overpaid: { reportId: string; producerId: string; amount: Exact }[];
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
  /** Handlers left out of the pool computation for not paying, § .61. They still settle at the announced price. */
  excludedHandlerIds: string[];
  /** For a later revision: the pool as it was announced. */
  announced: Pool | null;
}
