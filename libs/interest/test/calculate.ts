import { addDays } from '@milkpool/figures';
import { interestCalculators } from '../src';
import type { InterestAnswer } from '../src/calculators/shared';

export function calculate(name: string, input: object): InterestAnswer & Record<string, unknown> {
  return interestCalculators.find((calculator) => calculator.name === name).run(input) as never;
}

/** $36,500, on which 1% earns a dollar a day, paid some days after it became delinquent. */
export function delinquentFor(name: string, delinquent: string) {
  const day = (days: number) => addDays(delinquent, days);
  const paidOnDay = (days: number, rest = {}) =>
    calculate(name, { principal: '36500', delinquent, paid: day(days), ratePct: '4', ...rest });
  return { day, paidOnDay };
}
