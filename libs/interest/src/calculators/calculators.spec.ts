import { addDays, money, sum, sumBy } from '@milkpool/figures';
import fc from 'fast-check';
import { calculate } from '../../test/calculate';
import { interestCalculators } from '.';

describe.each(interestCalculators.map((each) => [each.name, each]))('%s', (name, calculator) => {
  it('explains its own example in periods that add up to its charges', () => {
    const { periods, steps } = calculate(name, calculator.example);
    expect(periods.length).toBeGreaterThan(0);
    expect(money(sumBy(periods, ({ amount }) => amount))).toBe(steps.at(-2).value);
  });

  it('loses no cent of any payments', () => {
    const { paid } = calculator.example;
    const payment = fc.record({
      date: fc.integer({ min: 0, max: 150 }).map((days) => addDays(paid, -days)),
      amount: fc.integer({ min: 0, max: 900_000 }).map((cents) => (cents / 100).toFixed(2)),
    });
    const principal = calculate(name, calculator.example).owed.principal;
    fc.assert(
      fc.property(fc.array(payment, { maxLength: 4 }), (payments) => {
        const { periods, payoff } = calculate(name, { ...calculator.example, payments });
        const owed = sum([principal, ...periods.map(({ amount }) => amount)]);
        expect(payoff).toBe(money(owed.minus(sumBy(payments, ({ amount }) => amount))));
      }),
      { numRuns: 25 },
    );
  });
});
