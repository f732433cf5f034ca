import { defineCalculator, field, max, money, Refusal, sum, type IsoDate, type Step } from '@milkpool/figures';
import { z } from 'zod';
import { periodStep } from '../period';
import { cbpBill, latePaymentDate } from '../regimes/cbp-bill';
import { dishonor, liquidate, type Underpayment } from '../regimes/cbp-entry';
import type { IrsRates } from '../regimes/irs-spans';
import {
  answerOf,
  dateField,
  datedAmount,
  flag,
  refuseLaterEntries,
  settlementFields,
  withShippedRates,
} from './shared';

const LAW = '19 CFR 24.3a';

const schema = z
  .strictObject({
    principal: field.money('Amount billed (or give an entry or a debit voucher)').optional(),
    billed: dateField('Bill date (empty: the day of liquidation)').optional(),
    ...settlementFields,
    entry: z
      .strictObject({
        depositDue: dateField('Deposit required on'),
        deposits: z.array(datedAmount).optional().meta({ title: 'Deposits' }),
        refunds: z.array(datedAmount).optional().meta({ title: 'Refunds before liquidation' }),
        liquidated: dateField('Liquidated on'),
        liquidatedAmount: field.money('Duties, taxes and fees as liquidated'),
        corporation: flag('The importer is a corporation'),
      })
      .optional()
      .meta({ title: 'Entry' }),
    debitVoucher: datedAmount
      .extend({ repaid: dateField('Repaid on').optional() })
      .optional()
      .meta({ title: 'Debit voucher for a dishonored payment' }),
  })
  .superRefine(refuseLaterEntries);

type Input = z.output<typeof schema>;

function billDate({ billed, entry }: Input): IsoDate {
  const date = billed ?? entry?.liquidated;
  if (!date) throw new Refusal('cbp-bill needs the date of the bill: give billed.');
  if (entry && date < entry.liquidated) throw new Refusal(`billed is before the liquidation on ${entry.liquidated}.`);
  return date;
}

function underpaymentOf(input: Input, rates: IrsRates): Underpayment {
  const { principal, entry, debitVoucher } = input;
  if ([principal, entry, debitVoucher].filter(Boolean).length !== 1) {
    throw new Refusal('cbp-bill needs to know what was billed: give one of principal, entry and debitVoucher.');
  }
  if (entry) return liquidate(entry, rates);
  if (debitVoucher) return dishonor(debitVoucher, billDate(input), rates);
  return { duties: money(principal ?? 0), refundable: money(0), segments: [], interest: money(0) };
}

export const cbpBillCalculator = defineCalculator({
  name: 'cbp-bill',
  title: 'Interest on a Customs and Border Protection bill',
  law: LAW,
  input: schema,
  example: { principal: '25000', billed: '2025-02-10', paid: '2025-05-20' },
  calculate(input) {
    const rates = withShippedRates(input.rates);
    const { duties, refundable, segments, interest } = underpaymentOf(input, { ratePct: input.ratePct, rates });
    const billed = billDate(input);
    const bill = money(max(sum([duties, interest]), 0));
    const answer = answerOf(cbpBill({ ...input, billed, principal: bill }, input.paid, rates), LAW);
    const steps: Step[] = [
      ...segments.flatMap(({ periods }) => periods.map(periodStep)),
      { label: `Billed on ${billed}`, cite: `${LAW}(a)`, working: `${duties} + ${interest} interest`, value: bill },
      { label: 'Late payment date', cite: `${LAW}(b)(1)`, value: latePaymentDate(billed) },
      ...answer.steps,
    ];
    const beforeBill = { duties, refundable, interestBeforeBill: interest, segments };
    return { ...beforeBill, bill, latePaymentDate: latePaymentDate(billed), ...answer, steps };
  },
});
