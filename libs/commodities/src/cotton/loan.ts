import {
  cents,
  daysBetween,
  field,
  formatFigure,
  formatMoney,
  money,
  percentOf,
  Refusal,
  type Decimal,
  type Step,
} from '@milkpool/figures';
import { z } from 'zod';
import { storage } from './loan-storage';
import { dollarsFor } from './part-1427';

export const loan = z.strictObject({
  cotton: z.enum(['upland', 'els']).meta({ title: 'Cotton' }),
  pounds: field.positive('Net weight redeemed (lb)'),
  loanCents: field.positive('Loan rate for these bales (¢/lb)'),
  ratePct: field.decimal('Interest rate (% a year)'),
  disbursed: field.date('Disbursed'),
  repaid: field.date('Repayment received'),
  worldPriceCents: field.decimal('Adjusted world price for these bales that day (¢/lb)').optional(),
  charges: field.money('Charges ($)').optional(),
  titleAcquired: field.date('CCC acquired title').optional(),
  awaitingPrice: z.boolean().default(false).meta({ title: 'Thursday was not a workday and the price is not yet out' }),
  ineligible: z.boolean().default(false).meta({ title: 'The producer was later found ineligible' }),
  storage: storage.optional().meta({ title: 'Warehouse storage' }),
});

export type Loan = z.output<typeof loan>;

export interface Owed {
  principal: Decimal;
  interestDays: number;
  interest: Decimal;
  /** With charges. */
  total: Decimal;
  steps: Step[];
}

export function checkAccepted({ cotton, disbursed, repaid, titleAcquired, awaitingPrice }: Loan): void {
  if (repaid < disbursed) throw new Refusal('repaid: must not be before disbursed.');
  if (titleAcquired !== undefined && titleAcquired <= repaid) {
    throw new Refusal(`repaid: CCC acquired title on ${titleAcquired} and accepts no repayment since (§ 1427.19(f)).`);
  }
  if (awaitingPrice && cotton === 'upland') {
    throw new Refusal("awaitingPrice: no repayment is accepted until the week's price is announced (§ 1427.19(g)).");
  }
}

/** What repays the loan in full. */
export function owedOn({ cotton, pounds, loanCents, ratePct, disbursed, repaid, charges = '0' }: Loan): Owed {
  const principal = dollarsFor(pounds, loanCents);
  const interestDays = daysBetween(disbursed, repaid);
  const interest = cents(percentOf(ratePct, principal).times(interestDays).div(365));
  const total = principal.plus(charges).plus(interest);
  const cite = cotton === 'upland' ? '§ 1427.19(c)(1)(i)' : '§ 1427.19(c)(2)';
  const steps = [
    { label: 'Principal ($)', cite, working: `${formatFigure(pounds)} lb × ${loanCents}¢`, value: money(principal) },
    {
      label: 'Days of interest',
      cite: '§ 1427.19(j)',
      working: `After ${disbursed} through ${repaid}`,
      value: String(interestDays),
    },
    {
      label: 'Interest ($)',
      cite: '§ 1427.19(j)',
      working: `${formatMoney(principal)} × ${ratePct}% × ${interestDays} ÷ 365`,
      value: money(interest),
    },
    {
      label: 'Principal, charges and interest ($)',
      cite,
      working: [principal, charges, interest].map(formatMoney).join(' + '),
      value: money(total),
    },
  ];
  return { principal, interestDays, interest, total, steps };
}
