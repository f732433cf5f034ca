import { dec, defineCalculator, exact, field, round, type Decimal, type Exact, type Step } from '@milkpool/figures';
import { z } from 'zod';
import { market } from './market';
import { citeTier, tierPrice } from './tiers';

const option = z.strictObject({
  type: z.enum(['call', 'put']).meta({ title: 'Type' }),
  strike: field.positive('Strike'),
});
const input = z.strictObject({
  tick: field.positive("The contract's whole tick"),
  ...market.shape,
  options: z.array(option).max(10_000).default([]).meta({ title: 'Expiring options' }),
});

type Option = z.output<typeof option>;

export interface FxFixing {
  fixing: Exact;
  tier: number;
  options: (Option & { exercised: boolean })[];
  steps: Step[];
}

/** An option at the money is abandoned, like one out of it. */
function inTheMoney({ type, strike }: Option, fixing: Decimal): boolean {
  return type === 'call' ? fixing.gt(strike) : fixing.lt(strike);
}

function calculate({ tick, options, ...traded }: z.output<typeof input>): FxFixing {
  const { tier, price, working, steps } = tierPrice(traded);
  const rounded = round(price.div(tick), 0).times(tick);
  const fixing = exact(rounded, dec(tick).decimalPlaces());
  const outcomes = options.map((each) => ({ ...each, exercised: inTheMoney(each, rounded) }));
  return {
    fixing,
    tier,
    options: outcomes,
    steps: [
      ...steps,
      { label: `Fixing price, to the nearest ${tick}`, cite: citeTier(tier), working, value: fixing },
      ...outcomes.map(({ type, strike, exercised }) => ({
        label: `The ${strike} ${type}`,
        cite: 'CME FX fixing, exercise',
        working: exercised ? 'In the money' : 'At or out of the money',
        value: exercised ? 'exercised' : 'abandoned',
      })),
    ],
  };
}

export const fxFixing = defineCalculator({
  name: 'fx-fixing',
  title: 'Currency fixing price',
  law: "CME Group's FX fixing price methodology of 2011",
  input,
  example: {
    tick: '0.0001',
    style: 'european',
    trades: [
      { time: '08:59:31', price: '1.3502', volume: 10 },
      { time: '08:59:44', price: '1.3505', volume: 25 },
      { time: '08:59:58', price: '1.3501', volume: 5 },
    ],
    options: [
      { type: 'call', strike: '1.3500' },
      { type: 'put', strike: '1.3500' },
    ],
  },
  calculate,
});
