import { Refusal, type Exact, type IsoDate } from '@milkpool/figures';
import { CURRENT_VALUE_OF_FUNDS, IRS, IRS_QUOTED_FROM, PROMPT_PAYMENT } from './published';

export const RATE_SERIES = [
  'prompt-payment',
  'current-value-of-funds',
  'irs-underpayment',
  'irs-overpayment',
  'irs-corporate-overpayment',
  'treasury-bill',
] as const;
export type RateSeries = (typeof RATE_SERIES)[number];

const RATE_TITLES: Record<RateSeries, string> = {
  'prompt-payment': 'Prompt Payment rate',
  'current-value-of-funds': 'Current Value of Funds rate',
  'irs-underpayment': 'IRS underpayment rate',
  'irs-overpayment': 'IRS overpayment rate',
  'irs-corporate-overpayment': 'IRS corporate overpayment rate',
  'treasury-bill': '91-day Treasury bill rate',
};

/** Percent a year, both days included. A Treasury bill auction is a row of one day. */
export interface InterestRate {
  series: RateSeries;
  from: IsoDate;
  through: IsoDate;
  ratePct: Exact;
  source?: string;
}

/** Where rows overlap the later one counts, so a user's rates go after the shipped ones. */
export type Rates = readonly InterestRate[];

export const RATE_REMEDY = 'Give the rate, or import it in an interest_rates table.';

function irsRates([from, through, underpayment, overpayment, corporate]: (typeof IRS)[number]): InterestRate[] {
  const source = from < IRS_QUOTED_FROM ? 'CBP notice' : 'IRS ruling, as quoted by others';
  const rate = (series: RateSeries, ratePct?: string): InterestRate[] =>
    ratePct ? [{ series, from, through, ratePct, source }] : [];
  return [
    ...rate('irs-underpayment', underpayment),
    ...rate('irs-overpayment', overpayment),
    ...rate('irs-corporate-overpayment', corporate ?? overpayment),
  ];
}

export const SHIPPED_RATES: Rates = [
  ...PROMPT_PAYMENT.map(([from, through, ratePct, quoted]): InterestRate => {
    const source = quoted ? 'Treasury notice, as quoted by others' : 'Treasury notice';
    return { series: 'prompt-payment', from, through, ratePct, source };
  }),
  ...CURRENT_VALUE_OF_FUNDS.map(([from, through, ratePct]): InterestRate => ({
    series: 'current-value-of-funds',
    from,
    through,
    ratePct,
    source: 'Treasury notice',
  })),
  ...IRS.flatMap(irsRates),
];

export function rateOn(rates: Rates, series: RateSeries, date: IsoDate): Exact {
  const rate = rates.findLast((row) => row.series === series && row.from <= date && date <= row.through);
  if (!rate) throw new Refusal(`No ${RATE_TITLES[series]} is in force for ${date}. ${RATE_REMEDY}`);
  return rate.ratePct;
}
