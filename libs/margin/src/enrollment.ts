import {
  dayOf,
  dec,
  max,
  min,
  monthOf,
  percentOf,
  type Decimal,
  type DecimalLike,
  type Exact,
  type IsoDate,
  type Month,
} from '@milkpool/figures';
import { nextPayPeriodStart, payPeriodOf } from './pay-periods';
import { programFor } from './programs';

/** One dairy operation's contract for one calendar year. */
export interface Enrollment {
  year: number;
  historyLb: Exact;
  coveragePct: Exact;
  level: Exact;
  /** The second election that a level above $8.00 needs for milk past tier 1. */
  tier2Level?: Exact;
  lockIn?: boolean;
  /** A limited resource, beginning, veteran or socially disadvantaged farmer. */
  feeExempt?: boolean;
  /** For a new operation that joins after January 1. */
  coverageFrom?: IsoDate;
  /** History added during the year by an intergenerational transfer. */
  transferLb?: Exact;
  transferNotified?: IsoDate;
  /** DMC: the month in which the new member first marketed milk, where it is not the month of the notice. */
  transferFrom?: Month;
  /** The day on which FSA waived the premium, which ends the contract. */
  waivedOn?: IsoDate;
}

/** DMC covers a new operation from the day, § 1430.404(b)(1); MPP from the next pay period, § 1430.104(b)(1). */
export function coverageStart({ year, coverageFrom }: Enrollment): IsoDate {
  if (!coverageFrom) return `${year}-01-01`;
  const opensPayPeriod = coverageFrom === dayOf(payPeriodOf(monthOf(coverageFrom)).first, 1);
  return opensPayPeriod || programFor(year).name === 'DMC' ? coverageFrom : nextPayPeriodStart(coverageFrom);
}

export interface Transfer {
  pounds: Exact;
  notified: IsoDate;
  start: IsoDate;
}

/** Added history counts from the pay period after the notice, § 1430.105(g)(1), or from its month, § 1430.405(h)(1). */
export function transferOf(enrollment: Enrollment): Transfer | undefined {
  const { year, transferLb: pounds, transferNotified: notified, transferFrom } = enrollment;
  if (!pounds || !notified) return undefined;
  const start =
    programFor(year).name === 'MPP' ? nextPayPeriodStart(notified) : dayOf(transferFrom ?? monthOf(notified), 1);
  const covered = coverageStart(enrollment);
  return { pounds, notified, start: start > covered ? start : covered };
}

export interface Tier {
  tier: 1 | 2;
  pounds: Decimal;
  level: Exact;
}

/** The coverage percentage comes first, and what it covers then fills tier 1. An empty tier 2 is left out. */
export function coveredTiers(enrollment: Enrollment, historyLb: DecimalLike): Tier[] {
  const { tier1LimitLb } = programFor(enrollment.year);
  const coveredLb = percentOf(enrollment.coveragePct, dec(historyLb));
  const tiers: Tier[] = [
    { tier: 1, pounds: min(coveredLb, tier1LimitLb), level: enrollment.level },
    { tier: 2, pounds: max(coveredLb.minus(tier1LimitLb), 0), level: enrollment.tier2Level ?? enrollment.level },
  ];
  return tiers.filter(({ pounds }) => pounds.gt(0));
}
