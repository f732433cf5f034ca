import { dec, formatFigure, Refusal, sum, yearOf, type Exact } from '@milkpool/figures';
import { coveredTiers, type Enrollment } from './enrollment';
import { findProgram, HIGHEST_TIER2_LEVEL, PROGRAM_YEARS, type PremiumRate, type Program } from './programs';

export interface ElectionProblem {
  field: keyof Enrollment;
  message: string;
}

type Problems = Generator<ElectionProblem>;

const COVERAGE_STEP_PCT = 5;

export function rateAt(program: Program, level: Exact): PremiumRate | undefined {
  return program.rates.find((rate) => dec(rate.level).eq(level));
}

/** All that makes an enrollment one which its year's program does not offer. */
export function electionProblems(enrollment: Enrollment): ElectionProblem[] {
  const program = findProgram(enrollment.year);
  if (!program) {
    const message = `No margin program is in force for ${enrollment.year}: the programs cover ${PROGRAM_YEARS}.`;
    return [{ field: 'year', message }];
  }
  return [coverageProblems, tier2Problems, optionProblems, dateProblems, transferProblems].flatMap((check) => [
    ...check(enrollment, program),
  ]);
}

export function assertValidElection(enrollment: Enrollment): void {
  const problems = electionProblems(enrollment).map(({ field, message }) => `${field}: ${message}`);
  if (problems.length > 0) throw new Refusal(`This election is not valid. ${problems.join(' ')}`);
}

function* coverageProblems({ year, historyLb, coveragePct, level }: Enrollment, program: Program): Problems {
  const { name, leastCoveragePct: least, mostCoveragePct: most, rates, cites } = program;
  if (dec(historyLb).lte(0)) yield { field: 'historyLb', message: 'The production history must be more than zero.' };

  const percent = dec(coveragePct);
  if (percent.lt(least) || percent.gt(most) || !percent.mod(COVERAGE_STEP_PCT).isZero()) {
    const offered = `${least} to ${most} percent in steps of ${COVERAGE_STEP_PCT}`;
    yield { field: 'coveragePct', message: `${name} covers ${offered}, not ${coveragePct} (${cites.election}).` };
  }
  if (!rateAt(program, level)) {
    const offered = rates.map((rate) => rate.level).join(', ');
    yield { field: 'level', message: `The levels for ${year} are ${offered}, not ${level} (${cites.election}).` };
  }
}

function* tier2Problems(enrollment: Enrollment, program: Program): Problems {
  const { level, tier2Level, historyLb, transferLb } = enrollment;
  const { tier1LimitLb, cites } = program;
  const field = 'tier2Level';
  const choice = `a tier 2 level from 4.00 to ${HIGHEST_TIER2_LEVEL} in steps of 0.50 (${cites.election})`;
  if (!rateAt(program, level)) return;

  if (dec(level).lte(HIGHEST_TIER2_LEVEL)) {
    if (tier2Level && !dec(tier2Level).eq(level)) {
      yield { field, message: `A level of ${level} applies to both tiers (${cites.election}). Leave this empty.` };
    }
  } else if (tier2Level) {
    if (!rateAt(program, tier2Level)?.tier2) yield { field, message: `Choose ${choice}, not ${tier2Level}.` };
  } else if (coveredTiers(enrollment, sum([historyLb, transferLb ?? 0])).some(({ tier }) => tier === 2)) {
    const limit = formatFigure(tier1LimitLb);
    yield { field, message: `A level of ${level} covers only the first ${limit} lb. For the rest, choose ${choice}.` };
  }
}

function* optionProblems({ year, lockIn, feeExempt }: Enrollment, program: Program): Problems {
  if (lockIn && !program.offersLockIn) {
    yield { field: 'lockIn', message: `There was no lock-in discount in ${year}; it began in 2019.` };
  }
  if (feeExempt && !program.offersFeeExemption) {
    yield { field: 'feeExempt', message: `No farmer was exempt from the fee in ${year}; exemptions began in 2018.` };
  }
}

function* dateProblems(enrollment: Enrollment): Problems {
  const { year, waivedOn } = enrollment;
  for (const field of ['coverageFrom', 'transferNotified', 'transferFrom'] as const) {
    const date = enrollment[field];
    if (date && yearOf(date) !== year) yield { field, message: `${date} is not in the coverage year, ${year}.` };
  }
  if (waivedOn && yearOf(waivedOn) < year - 1) {
    yield { field: 'waivedOn', message: `${waivedOn} is before anyone could enroll for ${year}.` };
  }
}

function* transferProblems(enrollment: Enrollment, program: Program): Problems {
  const { year, transferLb, transferNotified, transferFrom } = enrollment;
  const { name, transferLimitLb, cites } = program;
  if (!transferLb) {
    if (transferNotified ?? transferFrom) {
      yield { field: 'transferLb', message: 'Give the pounds that the transfer adds, or leave its dates empty.' };
    }
    return;
  }
  if (transferLimitLb === 0) {
    yield { field: 'transferLb', message: `A transfer added no history in ${year} (${cites.transfer}).` };
  } else if (dec(transferLb).lte(0) || dec(transferLb).gt(transferLimitLb)) {
    const message = `A transfer adds from 1 to ${formatFigure(transferLimitLb)} lb (${cites.transfer}).`;
    yield { field: 'transferLb', message };
  }
  if (!transferNotified) yield { field: 'transferNotified', message: 'Give the day FSA was told of the transfer.' };
  if (transferFrom && name === 'MPP') {
    const message = `Under MPP a transfer counts from the pay period after its notice (${cites.transfer}). Leave this empty.`;
    yield { field: 'transferFrom', message };
  }
}
