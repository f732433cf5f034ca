import { defineCalculator, field } from '@milkpool/figures';
import { z } from 'zod';
import { promptPayment } from '../regimes/prompt-payment';
import { answerOf, dateField, flag, refuseLaterEntries, settlementFields, withShippedRates } from './shared';

const LAW = '5 CFR 1315.10';

const dispute = z
  .strictObject({ from: dateField('First day'), through: dateField('Last day').optional() })
  .refine(({ from, through }) => !through || from <= through, { path: ['through'], error: 'is before the first day' });

export const promptPaymentCalculator = defineCalculator({
  name: 'prompt-payment',
  title: 'Prompt Payment interest',
  law: LAW,
  input: z
    .strictObject({
      principal: field.money('Amount paid late'),
      due: dateField('Due date'),
      ...settlementFields,
      wrongDiscount: flag('The amount is a discount taken too late, and the due date its discount date'),
      bankDetailsCorrected: dateField('Correct bank details received on').optional(),
      disputes: z.array(dispute).optional().meta({ title: 'Disputes and withholding under the contract' }),
      claimFiled: dateField('Contract Disputes Act claim filed on').optional(),
    })
    .superRefine(refuseLaterEntries),
  example: { principal: '1500', due: '2019-04-01', paid: '2019-06-15', ratePct: '6' },
  calculate: (input) => answerOf(promptPayment(input, input.paid, withShippedRates(input.rates)), LAW),
});
