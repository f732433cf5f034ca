import {
  cents,
  dec,
  defineCalculator,
  exact,
  formatMoney,
  inForce,
  money,
  percentOf,
  type Exact,
  type Step,
} from '@milkpool/figures';
import { policy, type Policy } from './policy';
import { SUBSIDY_RATES } from './subsidy-rates';
import { cite, farmerShare, planShare } from './subsidy-share';

export interface CropSubsidy {
  subsidyPct: Exact;
  subsidy: Exact;
  /** The subsidy and all of the expenses. */
  corporationPays: Exact;
  producerPays: Exact;
  follows: string;
  steps: Step[];
}

function calculate(input: Policy): CropSubsidy {
  const { cropYear, premium, expenses = '0' } = input;
  const rates = inForce(SUBSIDY_RATES, String(cropYear), 'premium subsidy', 'Give a cropYear from 2019 on.');
  const plan = planShare(input, rates);
  const farmer = farmerShare(input, rates);
  const pct = plan.pct.plus(farmer.pct);
  const subsidy = cents(percentOf(pct, premium));
  const corporationPays = money(subsidy.plus(expenses));
  const producerPays = money(dec(premium).minus(subsidy));
  return {
    subsidyPct: exact(pct),
    subsidy: money(subsidy),
    corporationPays,
    producerPays,
    follows: rates.follows,
    steps: [
      ...plan.steps,
      ...farmer.steps,
      {
        label: 'Premium subsidy ($)',
        cite: cite('(1)'),
        working: `${exact(pct)}% × ${formatMoney(premium)}`,
        value: money(subsidy),
      },
      {
        label: 'Paid by the Corporation, with expenses ($)',
        cite: cite('(4)'),
        working: `${formatMoney(subsidy)} + ${formatMoney(expenses)}`,
        value: corporationPays,
      },
      {
        label: 'Paid by the producer ($)',
        cite: cite('(1)'),
        working: `${formatMoney(premium)} − ${formatMoney(subsidy)}`,
        value: producerPays,
      },
    ],
  };
}

export const cropSubsidy = defineCalculator({
  name: 'crop-subsidy',
  title: 'Crop insurance premium subsidy',
  law: '7 U.S.C. 1508(e)',
  input: policy,
  example: {
    cropYear: 2026,
    plan: 'individual',
    coveragePct: 80,
    unit: 'enterprise',
    premium: '18450.00',
    beginningYear: 3,
  },
  calculate,
});
