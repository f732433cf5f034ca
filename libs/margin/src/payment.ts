import {
  cwt,
  daysBetween,
  dayOf,
  dec,
  exact,
  formatFigure,
  lastDayOf,
  max,
  money,
  percentOf,
  sum,
  sumBy,
  type Decimal,
  type Exact,
  type Step,
} from '@milkpool/figures';
import { assertValidElection } from './election';
import { coverageStart, coveredTiers, transferOf, type Enrollment } from './enrollment';
import { premiumDeadline } from './premium';
import type { PayPeriod } from './pay-periods';
import { CATASTROPHIC_LEVEL, programFor } from './programs';

export interface ProgramPayment {
  /** What FSA pays now. */
  payment: Exact;
  /** What DMC pays as well once the overdue premium is paid. */
  withheld: Exact;
  steps: Step[];
}

interface Band {
  label: string;
  pounds: Decimal;
  level: Exact;
}

/**
 * One pay period's payment, 7 CFR 1430.108 and 1430.409, rounded once. `lapsed` says that the premium was not paid in
 * time, which from September on leaves catastrophic coverage under MPP and holds the payment back under DMC.
 */
export function paymentFor(enrollment: Enrollment, period: PayPeriod, margin: Exact, lapsed = false): ProgramPayment {
  assertValidElection(enrollment);
  const { name, monthsInPayPeriod, cites } = programFor(enrollment.year);
  const reduced = lapsed && lastDayOf(period.last) >= premiumDeadline(enrollment.year);
  const catastrophicOnly = reduced && name === 'MPP';
  const periodsInYear = 12 / monthsInPayPeriod;
  const actualMargin = max(margin, 0);

  const bands = coveredBands(enrollment, period, catastrophicOnly).map((band) => {
    const shortfall = max(dec(band.level).minus(actualMargin), 0);
    return { ...band, shortfall, yearly: cwt(band.pounds).times(shortfall) };
  });
  const steps: Step[] = bands.map(({ label, level, pounds, shortfall, yearly }) => ({
    label: `${label} at $${money(level)}, for a whole year`,
    cite: catastrophicOnly ? cites.lapse : cites.payment,
    working: shortfall.isZero()
      ? `a margin of ${exact(actualMargin, 2)} is not below the level`
      : `(${money(level)} − ${exact(actualMargin, 2)}) × ${formatFigure(cwt(pounds))} cwt`,
    value: exact(yearly, 2),
  }));

  const yearly = sumBy(bands, (band) => band.yearly);
  const { covered, days } = daysCovered(enrollment, period);
  const earned = money(yearly.times(covered).div(periodsInYear * days));
  const proration = covered < days ? ` × ${covered} of ${days} days covered` : '';
  const working = `${formatFigure(exact(yearly, 2))} ÷ ${periodsInYear}${proration}`;
  steps.push({ label: 'Payment for the period', cite: cites.payment, working, value: earned });

  if (!reduced || catastrophicOnly) return { payment: earned, withheld: money(0), steps };
  steps.push({ label: 'Withheld until the premium is paid', cite: cites.lapse, value: earned });
  return { payment: money(0), withheld: earned, steps };
}

/** The tiers bought, and catastrophic coverage on the rest of the most that the program covers. */
function coveredBands(enrollment: Enrollment, period: PayPeriod, catastrophicOnly: boolean): Band[] {
  const transfer = transferOf(enrollment);
  const addedLb = transfer && transfer.start <= lastDayOf(period.last) ? transfer.pounds : 0;
  const historyLb = sum([enrollment.historyLb, addedLb]);
  const tiers = catastrophicOnly ? [] : coveredTiers(enrollment, historyLb);
  const mostLb = percentOf(programFor(enrollment.year).mostCoveragePct, historyLb);
  const restLb = mostLb.minus(sumBy(tiers, (tier) => tier.pounds));
  return [
    ...tiers.map(({ tier, pounds, level }) => ({ label: `Tier ${tier}`, pounds, level })),
    { label: 'Catastrophic coverage', pounds: restLb, level: CATASTROPHIC_LEVEL },
  ].filter(({ pounds }) => pounds.gt(0));
}

/** A waiver ends the contract, and only the periods that were over by then have accrued. */
function daysCovered(enrollment: Enrollment, period: PayPeriod): { covered: number; days: number } {
  const end = lastDayOf(period.last);
  const days = daysBetween(dayOf(period.first, 1), end) + 1;
  if (enrollment.waivedOn && enrollment.waivedOn < end) return { covered: 0, days };
  const fromStart = daysBetween(coverageStart(enrollment), end) + 1;
  return { covered: Math.max(0, Math.min(days, fromStart)), days };
}
