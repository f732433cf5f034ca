import {
  defineCalculator,
  formatFigure,
  formatMoney,
  max,
  min,
  money,
  ZERO,
  type Decimal,
  type Exact,
  type Step,
} from '@milkpool/figures';
import { needed } from '../checks';
import { checkAccepted, loan, owedOn, type Loan, type Owed } from './loan';
import { accruedStorage } from './loan-storage';
import { dollarsFor, FOLLOWS } from './part-1427';

/** Principal, charges and interest, less the gain, what is waived and the storage credit, make the repayment. */
export interface CottonLoanRepayment {
  repayment: Exact;
  principal: Exact;
  interestDays: number;
  interest: Exact;
  marketLoanGain: Exact;
  /** Interest and charges that the world price does not reach. */
  waived: Exact;
  storageCredit: Exact;
  /** Owed back by a producer who proves ineligible. */
  refund?: Exact;
  follows: string;
  steps: Step[];
}

interface Relief {
  gain: Decimal;
  waived: Decimal;
  storageCredit: Decimal;
  steps: Step[];
}

const NO_RELIEF: Relief = { gain: ZERO, waived: ZERO, storageCredit: ZERO, steps: [] };

function storageCreditOn(upland: Loan, owed: Owed, worldValue: Decimal): { credit: Decimal; steps: Step[] } {
  if (!upland.storage) return { credit: ZERO, steps: [] };
  const { amount, steps } = accruedStorage(upland.storage, upland.disbursed, upland.repaid);
  const carryingCost = owed.principal.plus(owed.interest).plus(amount);
  const lesser = min(owed.total, worldValue);
  const applies = worldValue.lt(carryingCost);
  const credit = applies ? lesser.minus(max(worldValue.minus(amount), 0)) : ZERO;
  const working = applies
    ? `${formatMoney(lesser)} − (${formatMoney(worldValue)} − ${formatMoney(amount)}, not below zero)`
    : `The world price covers principal, interest and storage of ${formatMoney(carryingCost)}`;
  const step = { label: 'Storage credit ($)', cite: '§ 1427.19(i)(2)', working, value: money(credit) };
  return { credit, steps: [...steps, step] };
}

/** What an upland producer is spared by repaying at the world price. */
function worldPriceRelief(upland: Loan, owed: Owed): Relief {
  const worldPrice = needed(upland.worldPriceCents, 'worldPriceCents', 'for upland cotton');
  const worldValue = dollarsFor(upland.pounds, worldPrice);
  const lesser = min(owed.total, worldValue);
  const gain = max(owed.principal.minus(lesser), 0);
  const waived = owed.total.minus(lesser).minus(gain);
  const storage = storageCreditOn(upland, owed, worldValue);
  const steps = [
    {
      label: 'Value at the adjusted world price ($)',
      cite: '§ 1427.19(c)(1)(ii)',
      working: `${formatFigure(upland.pounds)} lb × ${worldPrice}¢`,
      value: money(worldValue),
    },
    { label: 'The lesser of the two ($)', cite: '§ 1427.19(c)(1)', value: money(lesser) },
    {
      label: 'Market loan gain, not below zero ($)',
      cite: '§ 1427.19(e)',
      working: `${formatMoney(owed.principal)} − ${formatMoney(lesser)}`,
      value: money(gain),
    },
    {
      label: 'Interest and charges waived ($)',
      cite: '§ 1427.19(c)(1)',
      working: [owed.total, lesser, gain].map(formatMoney).join(' − '),
      value: money(waived),
    },
    ...storage.steps,
  ];
  return { gain, waived, storageCredit: storage.credit, steps };
}

function calculate(input: Loan): CottonLoanRepayment {
  checkAccepted(input);
  const owed = owedOn(input);
  const { gain, waived, storageCredit, steps } = input.cotton === 'upland' ? worldPriceRelief(input, owed) : NO_RELIEF;
  const repayment = money(owed.total.minus(gain).minus(waived).minus(storageCredit));
  const working = [owed.total, gain, waived, storageCredit].map(formatMoney).join(' − ');
  const refund = { label: 'Gain to be refunded ($)', cite: '§ 1427.19(l)', value: money(gain) };
  return {
    repayment,
    principal: money(owed.principal),
    interestDays: owed.interestDays,
    interest: money(owed.interest),
    marketLoanGain: money(gain),
    waived: money(waived),
    storageCredit: money(storageCredit),
    ...(input.ineligible && { refund: refund.value }),
    follows: FOLLOWS,
    steps: [
      ...owed.steps,
      ...steps,
      { label: 'Repayment ($)', cite: '§ 1427.19(c)', working, value: repayment },
      ...(input.ineligible ? [refund] : []),
    ],
  };
}

export const cottonLoanRepayment = defineCalculator({
  name: 'cotton-loan-repayment',
  title: 'Cotton loan repayment',
  law: '7 CFR 1427.19',
  input: loan,
  example: {
    cotton: 'upland',
    pounds: '48000',
    loanCents: '52.00',
    ratePct: '2.625',
    disbursed: '2019-12-02',
    repaid: '2020-04-17',
    worldPriceCents: '44.78',
    storage: { bales: 100, tariff2005: '2.50', rate2006: '2.66' },
  },
  calculate,
});
