import {
  cwt,
  daysBetween,
  dec,
  exact,
  formatFigure,
  money,
  monthNumber,
  percentOf,
  present,
  sum,
  sumBy,
  yearOf,
  type Decimal,
  type DecimalLike,
  type Exact,
  type IsoDate,
  type Step,
} from '@milkpool/figures';
import { assertValidElection, rateAt } from './election';
import { coverageStart, coveredTiers, transferOf, type Enrollment, type Tier, type Transfer } from './enrollment';
import { ANNUAL_FEE, LOCK_IN_DISCOUNT_PCT, programFor, type Program } from './programs';

/** A part of the premium with its own due date: the contract's, or a transfer's. */
export interface PremiumCharge {
  amount: Exact;
  /** The first day that it covers. */
  start: IsoDate;
  due: IsoDate;
}

export interface Premium {
  contract: PremiumCharge;
  transfer: PremiumCharge | null;
  /** Both charges, without the fee. */
  total: Exact;
  fee: Exact;
  steps: Step[];
}

export function premiumDeadline(year: number): IsoDate {
  return `${year}-09-01`;
}

export function chargesOf({ contract, transfer }: Premium): PremiumCharge[] {
  return transfer ? [contract, transfer] : [contract];
}

/** 7 CFR 1430.107 and 1430.407. Each charge is rounded once. */
export function premiumOf(enrollment: Enrollment): Premium {
  assertValidElection(enrollment);
  const program = programFor(enrollment.year);
  const annual = annualPremium(enrollment, enrollment.historyLb, '');
  const contract = contractCharge(enrollment, annual.amount);
  const transfer = transferOf(enrollment);
  const added = transfer && transferCharge(enrollment, transfer, annual.amount);
  const fee = enrollment.feeExempt ? '0' : ANNUAL_FEE;
  return {
    contract: contract.charge,
    transfer: added?.charge ?? null,
    total: money(sum([contract.charge.amount, added?.charge.amount ?? 0])),
    fee,
    steps: [
      ...annual.steps,
      ...contract.steps,
      ...(added?.steps ?? []),
      { label: `Administrative fee${enrollment.feeExempt ? ', exempt' : ''}`, cite: program.cites.fee, value: fee },
    ],
  };
}

function tierRate(enrollment: Enrollment, { tier, level }: Tier): Decimal {
  const rates = rateAt(programFor(enrollment.year), level);
  const rate = dec(present(tier === 1 ? rates?.tier1 : rates?.tier2, `a tier ${tier} rate at ${level}`));
  return enrollment.lockIn ? rate.minus(percentOf(LOCK_IN_DISCOUNT_PCT, rate)) : rate;
}

/** A whole year's premium on a history, unrounded. */
function annualPremium(
  enrollment: Enrollment,
  historyLb: DecimalLike,
  qualifier: string,
): { amount: Decimal; steps: Step[] } {
  const { premium: cite } = programFor(enrollment.year).cites;
  const discount = enrollment.lockIn ? `, less ${LOCK_IN_DISCOUNT_PCT}% for lock-in` : '';
  const tiers = coveredTiers(enrollment, historyLb).map((tier) => {
    const rate = tierRate(enrollment, tier);
    return { ...tier, rate, amount: cwt(tier.pounds).times(rate) };
  });
  return {
    amount: sumBy(tiers, (tier) => tier.amount),
    steps: [
      {
        label: `Covered production history${qualifier}, lb`,
        cite,
        working: `${formatFigure(historyLb)} × ${enrollment.coveragePct}%`,
        value: exact(sumBy(tiers, (tier) => tier.pounds)),
      },
      ...tiers.map(({ tier, level, pounds, rate, amount }) => ({
        label: `Tier ${tier} at $${money(level)}${discount}${qualifier}`,
        cite: enrollment.lockIn ? `${cite}; 7 U.S.C. 9057(g)` : cite,
        working: `${formatFigure(cwt(pounds))} cwt × ${exact(rate, 3)}`,
        value: exact(amount, 2),
      })),
    ],
  };
}

/** The part of the year from `start` on: in months under MPP, which sold whole pay periods, and in days under DMC. */
function restOfYear(program: Program, year: number, start: IsoDate): { part: number; whole: number; unit: string } {
  if (program.name === 'MPP') {
    return { part: yearOf(start) > year ? 0 : 13 - monthNumber(start), whole: 12, unit: 'months' };
  }
  const daysFrom = (date: IsoDate): number => daysBetween(date, `${year + 1}-01-01`);
  return { part: daysFrom(start), whole: daysFrom(`${year}-01-01`), unit: 'days' };
}

interface ExplainedCharge {
  charge: PremiumCharge;
  steps: Step[];
}

function contractCharge(enrollment: Enrollment, annual: Decimal): ExplainedCharge {
  const { year, coverageFrom } = enrollment;
  const program = programFor(year);
  const start = coverageStart(enrollment);
  const { part, whole, unit } = restOfYear(program, year, start);
  const amount = money(annual.times(part).div(whole));
  // An operation that joins after the deadline pays when it joins.
  const due = coverageFrom && coverageFrom > premiumDeadline(year) ? coverageFrom : premiumDeadline(year);
  const premium: Step =
    part === whole
      ? { label: 'Premium', cite: program.cites.premium, value: amount }
      : {
          label: `Premium, pro-rated from ${start}`,
          cite: program.cites.proration,
          working: `${formatFigure(exact(annual, 2))} × ${part} ÷ ${whole} ${unit}`,
          value: amount,
        };
  return { charge: { amount, start, due }, steps: [premium, { label: 'Due', cite: program.cites.due, value: due }] };
}

/** What the larger history costs more, for the rest of the year: the added pounds fill the tiers last. */
function transferCharge(enrollment: Enrollment, transfer: Transfer, annualBefore: Decimal): ExplainedCharge {
  const { year, historyLb } = enrollment;
  const program = programFor(year);
  const { start, notified } = transfer;
  const after = annualPremium(enrollment, sum([historyLb, transfer.pounds]), ' with the transfer');
  const { part, whole, unit } = restOfYear(program, year, start);
  const amount = money(after.amount.minus(annualBefore).times(part).div(whole));

  // § 1430.107(m) goes by the day of the notice, and § 1430.405(h)(1) by the day the history takes effect.
  const deadline = premiumDeadline(year);
  const dueAtOnce = notified > deadline || (program.name === 'DMC' && start >= deadline);
  const due = dueAtOnce ? notified : deadline;
  const difference = `${formatFigure(exact(after.amount, 2))} − ${formatFigure(exact(annualBefore, 2))}`;
  const cite = program.cites.transfer;
  return {
    charge: { amount, start, due },
    steps: [
      ...after.steps,
      {
        label: `Premium on the transfer, from ${start}`,
        cite,
        working: `(${difference}) × ${part} ÷ ${whole} ${unit}`,
        value: amount,
      },
      { label: 'Premium on the transfer is due', cite, value: due },
    ],
  };
}
