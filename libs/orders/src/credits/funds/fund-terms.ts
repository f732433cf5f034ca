import { addMonths, dayOf, onBusinessDay, type Exact, type IsoDate, type Month } from '@milkpool/figures';
import type { CreditKind } from '../../month/book';
import type { Fund } from '../../month/month-result';
import type { FundRules } from '../rules';

type Settings = Record<string, string>;

interface FundNames {
  /** Its account in the ledger. */
  fund: Fund;
  title: string;
  credit: string;
  rateSetting: string;
  balanceSetting: string;
  /** The percentage of the miles that a delivery credit pays, or that a transportation credit leaves out. */
  milesSetting: string;
}

export const CREDIT_FUNDS: Record<CreditKind, FundNames> = {
  delivery: {
    fund: 'delivery_credit',
    title: 'Distributing plant delivery credits',
    credit: 'Delivery credit',
    rateSetting: 'delivery_credit_rate',
    balanceSetting: 'delivery_credit_balance',
    milesSetting: 'delivery_credit_mileage_pct',
  },
  transportation: {
    fund: 'transportation_credit',
    title: 'Transportation credit balancing fund',
    credit: 'Transportation credit',
    rateSetting: 'transportation_credit_rate',
    balanceSetting: 'transportation_credit_balance',
    milesSetting: 'transportation_credit_unpaid_miles_pct',
  },
};

export const EXTENSION_SETTING = 'transportation_credit_extended';
export const PRODUCTION_SETTING = 'transportation_credit_production_pct';

/** The order's own rate holds unless the market administrator has set a lower one; zero is a waiver. */
export function assessmentRate(rules: FundRules, settings: Settings): Exact {
  return settings[CREDIT_FUNDS[rules.kind].rateSetting] ?? rules.assessmentRate;
}

export interface FundDates {
  toFund: IsoDate;
  fromFund: IsoDate;
  adjustedRequests: IsoDate;
}

/** Each payment date moves to a business day by itself, § 1000.90. */
export function fundDates({ days }: FundRules, month: Month): FundDates {
  const next = addMonths(month, 1);
  return {
    toFund: onBusinessDay(dayOf(next, days.toFund)),
    fromFund: onBusinessDay(dayOf(next, days.fromFund)),
    adjustedRequests: dayOf(next, days.adjustedRequests),
  };
}
