import type { Exact, IsoDate, Line, Month, Source, Step } from '@milkpool/figures';
import type { MilkClass } from '../classes';
import type { CreditKind } from '../month/book';
import type { OrderNumber } from '../rules/order-rules';

/** Staff's word on whether a county is in an order's marketing area, or among its further supply counties. */
export interface CountyCorrection {
  source: Source;
  order: OrderNumber;
  countyFips: string;
  list: 'marketing_area' | 'delivery';
  included: boolean;
}

/** The market administrator's finding of uneconomic movements, § .84(i). An empty plant or origin means any. */
export interface Disallowance {
  source: Source;
  handlerId: string;
  plantId: string | null;
  origin: string | null;
  noticedOn: IsoDate;
  disallowedOn: IsoDate;
  reason: string;
}

/** A farm's March to May under the order, § .82(c)(2)(i). */
export interface SpringShipments {
  producerId: string;
  producerDays: number;
  pooledLb: Exact;
  productionLb: Exact;
}

export const HURRICANE_COSTS = [
  'transportation',
  'location',
  'dumped_at_farm',
  'dumped_from_tanker',
  'skim_dumped',
  'distress_sale',
] as const;
export type HurricaneCostKind = (typeof HURRICANE_COSTS)[number];

/** One documented cost of § 1006.60(g)(1) to (6). */
export interface HurricaneCost {
  source: Source;
  handlerId: string;
  kind: HurricaneCostKind;
  incurredOn: IsoDate;
  provedOn: IsoDate;
  pounds: Exact | null;
  miles: Exact | null;
  cost: Exact | null;
  usualCountyFips: string | null;
  countyFips: string | null;
  class: MilkClass | null;
  priceReceived: Exact | null;
  /** What was reimbursed in months that are not in the system. */
  reimbursed: Exact;
}

/** What was filed for the month's credits. */
export interface CreditsFiled {
  counties: CountyCorrection[];
  disallowances: Disallowance[];
  springShipments: (SpringShipments & { source: Source })[];
  hurricaneCosts: HurricaneCost[];
}

/** What one handler's claims on a fund come to, and what it gets of that. */
export interface Claimant {
  handlerId: string;
  due: Exact;
  paid: Exact;
}

export interface FundCarried {
  /** Before the month. Null when no month is closed and no opening balance was given. */
  balance: Exact | null;
  /** Once the proration is final, the claims as they stood then. */
  finalClaimants: Claimant[] | null;
}

/** A way from an eligible county to a plant on which nothing is claimed, for a producer's statement. */
export interface UnclaimedHaul {
  countyFips: string;
  plantId: string;
  miles: Exact;
  differential: Exact;
}

/** What earlier months and revisions hand on to the credits. */
export interface CreditsCarried {
  funds: Partial<Record<CreditKind, FundCarried>>;
  /** The month's rate with its working, or why there is none. Null in an order without a fund. */
  mileage: { rate: Exact; steps: Step[] } | { missing: string } | null;
  unclaimedHauls: UnclaimedHaul[];
  /** From the book's own deliveries. Null unless it has all three months. */
  springShipments: SpringShipments[] | null;
  /** Handlers' files that came after the last day for adjusted requests. */
  lateSubmissionIds: number[];
  hurricanePayments: { handlerId: string; month: Month; amount: Exact }[];
}

/** One claimant's milk from one origin to one plant. The line's amount is the credit before any proration. */
export interface CreditClaim {
  handlerId: string;
  plantId: string;
  from: 'farm' | 'plant';
  /** A county's FIPS code, or a plant. */
  origin: string;
  originName: string;
  miles: Exact;
  claimedLb: Exact;
  /** Offset by the plant's bulk transfers of the same day. */
  offsetLb: Exact;
  steps: Step[];
  line: Line;
  disallowance: Disallowance | null;
}

/** Milk that was marked for a credit and earns none. */
export interface RejectedClaim {
  handlerId: string;
  plantId: string;
  pounds: Exact;
  reason: string;
  source: Source;
}

/** § .84(d)(5). The rate is null for milk that is not eligible, or on which no claim is made and no distance is known. */
export interface ProducerCreditRate {
  reportId: string;
  producerId: string;
  plantId: string;
  ratePerCwt: Exact | null;
}

export interface FundAssessment {
  reportId: string;
  handlerId: string;
  line: Line;
}

export interface CreditFundResult {
  kind: CreditKind;
  assessmentRate: Exact;
  mileageRate: Exact | null;
  assessments: FundAssessment[];
  claims: CreditClaim[];
  rejected: RejectedClaim[];
  claimants: Claimant[];
  producerRates: ProducerCreditRate[];
  openingBalance: Exact;
  assessed: Exact;
  available: Exact;
  due: Exact;
  paid: Exact;
  closingBalance: Exact;
  /** `paidPct` is to four places and for show: the cents are shared out exactly. */
  proration: { stage: 'preliminary' | 'recalculated' | 'final'; paidPct: Exact; cite: string };
}

/** A credit of § 1030.55, on the report of the handler that earns it. The line is negative. */
export interface PlantCredit {
  kind: 'assembly' | 'transportation';
  reportId: string;
  handlerId: string;
  /** The distributing plant that received the milk. */
  plantId: string;
  line: Line;
  steps: Step[];
}

/** § 1030.55(c) at one distributing plant. */
export interface EligibleMilk {
  plantId: string;
  handlerId: string;
  steps: Step[];
}

export interface HurricaneAccount {
  handlerId: string;
  costs: Line[];
  total: Exact;
  paidBefore: Exact;
  paid: Exact;
  carriedForward: Exact;
}

export interface HurricaneResult {
  cap: Line;
  paid: Exact;
  accounts: HurricaneAccount[];
}

export interface CreditsResult {
  funds: CreditFundResult[];
  plantCredits: PlantCredit[];
  eligibleMilk: EligibleMilk[];
  /** Null unless a cost was unpaid when the month began. */
  hurricane: HurricaneResult | null;
}
