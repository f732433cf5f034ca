import { dec, defineCalculator, field } from '@milkpool/figures';
import { z } from 'zod';
import { cccGuarantee, guaranteeDates, guaranteeLiability } from '../regimes/ccc-guarantee';
import { answerOf, dateField, refuseLaterEntries, settlementFields, withShippedRates } from './shared';

const LAW = '7 CFR 1493.180';

export const cccGuaranteeCalculator = defineCalculator({
  name: 'ccc-guarantee',
  title: 'Claim on a CCC export credit guarantee',
  law: LAW,
  input: z
    .strictObject({
      guaranteedValue: field.money('Guaranteed value'),
      exportedValue: field.money('Exported value'),
      guaranteedPct: field.positive('Guaranteed percentage'),
      eligibleInterest: field.money('Eligible interest').optional(),
      recovered: field.money('Recovered before the claim').optional(),
      claimed: field.money('Claimed as not paid on schedule (empty: all)').optional(),
      claimReceived: dateField('Claim received in good order on'),
      ...settlementFields,
    })
    .superRefine(refuseLaterEntries)
    .refine(({ guaranteedPct }) => dec(guaranteedPct).lte(100), {
      path: ['guaranteedPct'],
      error: 'must be at most 100',
      when: ({ issues }) => issues.length === 0,
    }),
  example: {
    guaranteedValue: '980000',
    exportedValue: '950000',
    guaranteedPct: '98',
    eligibleInterest: '12500',
    claimReceived: '2025-06-02',
    paid: '2025-07-31',
    ratePct: '4.3',
  },
  calculate(input) {
    const { liability, steps } = guaranteeLiability(input);
    const { due, interestFrom } = guaranteeDates(input.claimReceived);
    const statement = cccGuarantee({ ...input, principal: liability }, input.paid, withShippedRates(input.rates));
    const answer = answerOf(statement, LAW);
    const sixteenth = { label: 'Sixteenth business day after the claim', cite: `${LAW}(c)`, value: interestFrom };
    return { liability, due, interestFrom, ...answer, steps: [...steps, sixteenth, ...answer.steps] };
  },
});
