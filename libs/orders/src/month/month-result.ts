import type { Exact, Finding, IsoDate, Line, Month, Source } from '@milkpool/figures';
import type { ByClass } from '../classes';
import type { CreditsResult } from '../credits/credits-types';
import type { PartiallyRegulatedResult } from '../regulation/regulation-types';
import type { DueDates, OrderNumber } from '../rules/order-rules';

// A result is plain data, stored as it is. `Line.from` holds references of these forms:
//   `prices`                    the month's class and component prices
//   `plant:<id>`                that plant's county and differential
//   `deliveries`                the producer milk of the report or check that holds the line
//   `allocation:<step>`         a row of the report's allocation table
//   `setting:<name>`            a rate or balance entered by staff
//   `pool`                      the announced price
//   `reports:<key or prefix>`   the reports' value lines with that key; also `value`, `location`, `producerValue.<key>`
//   `checks`                    the report's producer checks

export interface SkimAndButterfat {
  skimLb: Exact;
  butterfatLb: Exact;
}

export interface Components extends SkimAndButterfat {
  pounds: Exact;
  /** Zero in a skim-fat order. */
  proteinLb: Exact;
  otherSolidsLb: Exact;
  nonfatSolidsLb: Exact;
}

export interface Inventory {
  packaged: SkimAndButterfat;
  other: SkimAndButterfat;
}

/** A row of the allocation table: `reported`, `shrinkage`, `gross`, the steps that took anything, then `producer`. */
export interface AllocationRow {
  step: string;
  label: string;
  cite: string;
  classes: ByClass<SkimAndButterfat>;
  sources: Source[];
}

/** Milk from a cooperative's pool plant, valued as the receiving plant used it. */
export interface CooperativeTransfer {
  plantId: string;
  cooperativeId: string;
  classes: ByClass<SkimAndButterfat>;
  lines: Line[];
  value: Exact;
}

/** Where a report's milk went to or came from another plant, and the classes it took. */
export interface Movement {
  direction: 'in' | 'out';
  plantId: string;
  item: 'receipt' | 'transfer' | 'diversion';
  form: string;
  classes: ByClass<SkimAndButterfat>;
  cite: string;
  sources: Source[];
}

export interface ReportResult {
  reportId: string;
  /** The plant's name, or the cooperative's. */
  name: string;
  kind: 'distributing' | 'supply' | 'cooperative';
  handlerId: string;
  /** False for a handler left out of the pool computation, § .61. */
  inPool: boolean;
  producerMilk: Components;
  producerCount: number;
  shrinkage: SkimAndButterfat;
  shrinkageAllowance: SkimAndButterfat;
  overage: SkimAndButterfat;
  allocation: AllocationRow[];
  /** Producer milk by class, § 1000.44(c). */
  classes: ByClass<Components>;
  movements: Movement[];
  closingInventory: Inventory;
  /**
   * § .60. Keys: `class1.skim`, `class1.butterfat` (with `.<plant>` for milk diverted there), `class2.nonfatSolids`,
   * `class3.protein`, `class3.otherSolids`, `class<n>.skim`, `class<n>.butterfat`, `somaticCells`, `esl`, `overage.…`,
   * `inventory.<class>`, `otherSource`, `unregulated.…`, `reconstitutionCredit`, `credit.…`, `adjustment.<n>`.
   */
  valueLines: Line[];
  value: Exact;
  /** § .71(b). Keys: `ppd.<plant>`, `butterfat`, `protein`, `otherSolids`, `somaticCells`, `skim`, `location.<plant>`, `unregulated.<plant>`. */
  producerValueLines: Line[];
  producerValue: Exact;
  /** Positive: owed to the producer-settlement fund. */
  netDueFund: Exact;
  /** What the report's milk adds to the pool for location, § .75. */
  locationLines: Line[];
  adminAssessment: Line;
  marketingService: Line;
  cooperativeTransfers: CooperativeTransfer[];
}

/** The order minimum for one producer's milk in one report, § .73. */
export interface ProducerCheck {
  reportId: string;
  producerId: string;
  /** The handler that owes it. */
  handlerId: string;
  /** The cooperative that collects it, where it delivered the milk or the producer is its member; else null. */
  paidThrough: string | null;
  pounds: Exact;
  butterfatLb: Exact;
  proteinLb: Exact | null;
  otherSolidsLb: Exact | null;
  /** In thousands; null in an order without the adjustment. */
  scc: Exact | null;
  grossLines: Line[];
  gross: Exact;
  /**
   * What comes off the gross, as positive amounts. Keys: `partial.<half>…`, `marketingService`, `deduction.<n>`,
   * `overpaid`, `marginPremium`.
   */
  lessLines: Line[];
  partial: Exact;
  marketingService: Exact;
  deductions: Exact;
  overpaid: Exact;
  marginPremium: Exact;
  final: Exact;
}

export type CheckTotals = Omit<ProducerCheck, 'grossLines' | 'lessLines'>;

/** What a handler paid a producer beyond the month's value, to be recovered from a later check. */
export interface Overpayment {
  handlerId: string;
  reportId: string;
  producerId: string;
  amount: Exact;
}

/** A location's Class I price and what producers get there. */
export interface Zone {
  differential: Exact;
  adjustment: Exact;
  class1Price: Exact;
  /** Null in a skim-fat order. */
  ppd: Exact | null;
  uniformPrice: Exact;
}

export interface Pool {
  producerMilk: Components;
  producerCount: number;
  classes: ByClass<Components>;
  /** Unregulated milk priced in Class I, which shares in the pool. */
  unregulated: SkimAndButterfat;
  /** The reports' value lines summed by kind, so that no handler's figure shows. They add up to `handlerValue`. */
  valueLines: Line[];
  handlerValue: Exact;
  /** § .61, from `handlerValue` to `totalValue`, which they add up to. */
  lines: Line[];
  locationAdjustment: Exact;
  fundBalance: Exact;
  fundAddition: Exact;
  totalValue: Exact;
  /** What `totalValue` is divided by: all milk in a component order, skim in a skim-fat order. */
  dividedByCwt: Exact;
  /** To six places, before the reserve. */
  quotient: Exact;
  reserve: Exact;
  /** At the base zone. A component order has `ppd`; a skim-fat order has the next two. */
  ppd: Exact | null;
  uniformSkim: Exact | null;
  uniformButterfat: Exact | null;
  uniformPrice: Exact;
  zones: Zone[];
}

export const FUNDS = [
  'producer_settlement',
  'administrative',
  'marketing_service',
  'delivery_credit',
  'transportation_credit',
] as const;
export type Fund = (typeof FUNDS)[number];

/** What one handler's month comes to with one fund. */
export interface FundObligation {
  handlerId: string;
  fund: Fund;
  /** Tells apart a handler's obligations to one fund that fall due on different days. */
  basis: 'pool' | 'partially_regulated';
  /** Positive: the handler owes. */
  amount: Exact;
  due: IsoDate;
  cite: string;
  /** What each of the handler's reports adds to `amount`. */
  byReport: Record<string, Exact>;
}

export interface MonthResult {
  order: OrderNumber;
  month: Month;
  dueDates: DueDates;
  /** Only warnings: anything that blocks is a refusal. */
  findings: Finding[];
  pool: Pool;
  reports: ReportResult[];
  checks: ProducerCheck[];
  credits: CreditsResult;
  partiallyRegulated: PartiallyRegulatedResult[];
  obligations: FundObligation[];
  /** Handed on to the next month. */
  overpaid: Overpayment[];
  /** The proof that the fund balances: these add up to the net of all that is due to and from it. */
  fundProof: Line[];
}
