import type { Dated, Exact, IsoDate, Month } from '@milkpool/figures';
import type { OrderNumber } from '../../rules';
import type { CountyList } from './county-list';

/** The paragraphs of a credit fund, written in full. */
export interface FundCitations {
  fund: string;
  assessment: string;
  announcement: string;
  payment: string;
  /** The recalculation once adjusted requests are in. */
  reproration: string;
  audit: string;
  sameDay: string;
  farmMilk: string;
  plantMilk: string;
  farmCredit: string;
  plantCredit: string;
}

/** The percentages between which the market administrator chooses. */
export interface PercentRange {
  least: Exact;
  most: Exact;
  cite: string;
}

interface CommonFundRules extends Dated {
  /** Dollars per hundredweight of Class I producer milk, unless the market administrator sets less. */
  assessmentRate: Exact;
  /** False where the figures are recalled from a text that has since been amended. */
  textHeld: boolean;
  /** Days of the following month. */
  days: { toFund: number; fromFund: number; adjustedRequests: number };
  /** The fund aims to hold the credits of the last whole period of this many months from this month of the year. */
  target: { firstMonth: number; months: number; atCurrentMileageRate: boolean };
  cites: FundCitations;
}

/** § .84 */
export interface DeliveryFundRules extends CommonFundRules {
  kind: 'delivery';
  /** The orders in whose marketing areas a farm earns the credit. */
  areas: OrderNumber[];
  supplyCounties: CountyList;
  /** Whether the market administrator may add counties of the states that `supplyCounties` names. */
  countiesMayBeAdded: boolean;
  milesPaid: PercentRange;
  cites: FundCitations & { producerStatement: string; disallowance: string };
}

/** §§ .80 to .83 */
export interface TransportationFundRules extends CommonFundRules {
  kind: 'transportation';
  /** Milk from that order's plants, or from a farm in its marketing area or this order's, earns nothing. */
  neighbor: OrderNumber;
  /** Months of the year: those in which credits are paid, and those to which they may be extended. */
  season: { months: number[]; extensions: number[]; cite: string };
  /** A farm is a supplemental supplier if it stayed within either limit from March to May. */
  spring: { producerDays: number; productionPct: Exact; cite: string };
  /** What comes off the miles from a farm. */
  unpaidMiles: { miles: Exact } | (PercentRange & { pct: Exact });
}

export type FundRules = DeliveryFundRules | TransportationFundRules;

/** Credits that come off a handler's value, out of the pool. */
export interface PlantCreditRules extends Dated {
  assemblyPerCwt: Exact;
  transportationPerCwtMile: Exact;
  mostMiles: Exact;
  cites: { transportation: string; assembly: string; eligibleMilk: string };
}

export interface HurricaneRules extends Dated {
  name: string;
  incurred: { from: IsoDate; through: IsoDate };
  pricesOf: Month;
  proofBy: IsoDate;
  /** Rerouted milk counts only if it left this state. */
  state: string;
  mostPerLoadedMile: Exact;
  /** A month's payments are held to this much per hundredweight of Class I producer milk. */
  capPerCwt: Exact;
  cites: { costs: string; cap: string; proration: string };
}
