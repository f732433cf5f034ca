import { findInForce, Refusal, type Dated, type Exact } from '@milkpool/figures';

/** Dollars per hundredweight at one coverage level. Tier 2 is not sold above $8.00. */
export interface PremiumRate {
  level: Exact;
  tier1: Exact;
  tier2?: Exact;
}

/** The terms of a run of coverage years. `from` and `through` are years. */
export interface Program extends Dated {
  name: 'MPP' | 'DMC';
  title: string;
  tier1LimitLb: number;
  rates: PremiumRate[];
  leastCoveragePct: number;
  /** Also the percentage of catastrophic coverage. */
  mostCoveragePct: number;
  monthsInPayPeriod: 1 | 2;
  offersLockIn: boolean;
  offersFeeExemption: boolean;
  /** The most that an intergenerational transfer may add to a history; zero before there were any. */
  transferLimitLb: number;
  cites: Record<
    'election' | 'premium' | 'proration' | 'fee' | 'due' | 'waiver' | 'transfer' | 'payment' | 'lapse' | 'margin',
    string
  >;
}

export const CATASTROPHIC_LEVEL = '4.00';
export const HIGHEST_TIER2_LEVEL = '8.00';
export const ANNUAL_FEE = '100';
export const LOCK_IN_DISCOUNT_PCT = '25';

/** 7 U.S.C. 9057(b) and (c) as enacted in 2014. */
const RATES_2016: PremiumRate[] = [
  { level: '4.00', tier1: '0', tier2: '0' },
  { level: '4.50', tier1: '0.010', tier2: '0.020' },
  { level: '5.00', tier1: '0.025', tier2: '0.040' },
  { level: '5.50', tier1: '0.040', tier2: '0.100' },
  { level: '6.00', tier1: '0.055', tier2: '0.155' },
  { level: '6.50', tier1: '0.090', tier2: '0.290' },
  { level: '7.00', tier1: '0.217', tier2: '0.830' },
  { level: '7.50', tier1: '0.300', tier2: '1.060' },
  { level: '8.00', tier1: '0.475', tier2: '1.360' },
];

/** Tier 1 less a quarter except at $8.00, former 7 U.S.C. 9057(b)(3), to the three places that FSA printed. */
const RATES_2014: PremiumRate[] = [
  { level: '4.00', tier1: '0', tier2: '0' },
  { level: '4.50', tier1: '0.008', tier2: '0.020' },
  { level: '5.00', tier1: '0.019', tier2: '0.040' },
  { level: '5.50', tier1: '0.030', tier2: '0.100' },
  { level: '6.00', tier1: '0.041', tier2: '0.155' },
  { level: '6.50', tier1: '0.068', tier2: '0.290' },
  { level: '7.00', tier1: '0.163', tier2: '0.830' },
  { level: '7.50', tier1: '0.225', tier2: '1.060' },
  { level: '8.00', tier1: '0.475', tier2: '1.360' },
];

/** Pub. L. 115-123, § 60101(b)(4). */
const RATES_2018: PremiumRate[] = [
  { level: '4.00', tier1: '0', tier2: '0' },
  { level: '4.50', tier1: '0', tier2: '0.020' },
  { level: '5.00', tier1: '0', tier2: '0.040' },
  { level: '5.50', tier1: '0.009', tier2: '0.100' },
  { level: '6.00', tier1: '0.016', tier2: '0.155' },
  { level: '6.50', tier1: '0.040', tier2: '0.290' },
  { level: '7.00', tier1: '0.063', tier2: '0.830' },
  { level: '7.50', tier1: '0.087', tier2: '1.060' },
  { level: '8.00', tier1: '0.142', tier2: '1.360' },
];

/** Pub. L. 115-334, § 1401(h). */
const RATES_2019: PremiumRate[] = [
  { level: '4.00', tier1: '0', tier2: '0' },
  { level: '4.50', tier1: '0.0025', tier2: '0.0025' },
  { level: '5.00', tier1: '0.005', tier2: '0.005' },
  { level: '5.50', tier1: '0.030', tier2: '0.100' },
  { level: '6.00', tier1: '0.050', tier2: '0.310' },
  { level: '6.50', tier1: '0.070', tier2: '0.650' },
  { level: '7.00', tier1: '0.080', tier2: '1.107' },
  { level: '7.50', tier1: '0.090', tier2: '1.413' },
  { level: '8.00', tier1: '0.100', tier2: '1.813' },
  { level: '8.50', tier1: '0.105' },
  { level: '9.00', tier1: '0.110' },
  { level: '9.50', tier1: '0.150' },
];

const MPP_2014: Program = {
  from: '2014',
  name: 'MPP',
  title: 'Margin Protection Program',
  tier1LimitLb: 4_000_000,
  rates: RATES_2014,
  leastCoveragePct: 25,
  mostCoveragePct: 90,
  monthsInPayPeriod: 2,
  offersLockIn: false,
  offersFeeExemption: false,
  transferLimitLb: 0,
  cites: {
    election: '7 CFR 1430.107(a)',
    premium: '7 CFR 1430.107(e)',
    proration: '7 CFR 1430.107(f)',
    fee: '7 CFR 1430.106',
    due: '7 CFR 1430.107(g)',
    waiver: '7 CFR 1430.107(k)',
    transfer: '7 CFR 1430.105(g)',
    payment: '7 CFR 1430.108(b)',
    lapse: '7 CFR 1430.107(h)',
    margin: '7 CFR 1430.110',
  },
};

/** Transfers came with the rule of April 2016, 81 FR 21704. */
const MPP_2016: Program = { ...MPP_2014, from: '2016', rates: RATES_2016, transferLimitLb: 4_000_000 };

/** Pub. L. 115-123, § 60101(b). */
const MPP_2018: Program = {
  ...MPP_2016,
  from: '2018',
  tier1LimitLb: 5_000_000,
  rates: RATES_2018,
  monthsInPayPeriod: 1,
  offersFeeExemption: true,
  cites: { ...MPP_2016.cites, premium: '7 U.S.C. 9057', fee: '7 U.S.C. 9054(c)', payment: '7 U.S.C. 9056(c)' },
};

const DMC_2019: Program = {
  from: '2019',
  name: 'DMC',
  title: 'Dairy Margin Coverage',
  tier1LimitLb: 5_000_000,
  rates: RATES_2019,
  leastCoveragePct: 5,
  mostCoveragePct: 95,
  monthsInPayPeriod: 1,
  offersLockIn: true,
  offersFeeExemption: true,
  transferLimitLb: 5_000_000,
  cites: {
    election: '7 CFR 1430.407(a) and (d)',
    premium: '7 CFR 1430.407(f)',
    proration: '7 CFR 1430.407(g)',
    fee: '7 CFR 1430.406',
    due: '7 CFR 1430.407(h)',
    waiver: '7 CFR 1430.407(l)',
    transfer: '7 CFR 1430.405(h)',
    payment: '7 CFR 1430.409(b)',
    lapse: '7 CFR 1430.410(a)(2)',
    margin: '7 CFR 1430.411',
  },
};

/** Pub. L. 119-21, § 10313, which also ends the program with 2031. */
const DMC_2026: Program = {
  ...DMC_2019,
  from: '2026',
  through: '2031',
  tier1LimitLb: 6_000_000,
  cites: { ...DMC_2019.cites, election: '7 U.S.C. 9056(a)', premium: '7 U.S.C. 9057' },
};

const PROGRAMS = [MPP_2014, MPP_2016, MPP_2018, DMC_2019, DMC_2026];

export const FIRST_YEAR = Number(MPP_2014.from);
export const LAST_YEAR = Number(DMC_2026.through);
export const PROGRAM_YEARS = `${FIRST_YEAR} to ${LAST_YEAR}`;

export function findProgram(year: number): Program | undefined {
  const written = String(year);
  return written.length === 4 ? findInForce(PROGRAMS, written) : undefined;
}

export function programFor(year: number): Program {
  const program = findProgram(year);
  if (!program) throw new Refusal(`No margin program is in force for ${year}: the programs cover ${PROGRAM_YEARS}.`);
  return program;
}
