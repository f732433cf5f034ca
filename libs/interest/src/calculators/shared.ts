import { field, isDate, type Exact, type IsoDate, type Step } from '@milkpool/figures';
import { z } from 'zod';
import type { Application, Part } from '../account';
import type { DebtStatement, RegimeName } from '../debt';
import type { InterestPeriod } from '../period';
import { RATE_SERIES, SHIPPED_RATES, type Rates } from '../rates/rates';

/** A mistyped century would come to thousands of periods. */
export function dateField(title: string): z.ZodString {
  return field
    .date(title)
    .refine((date) => !isDate(date) || (date >= '1950' && date < '2100'), 'must be in the years 1950 to 2099')
    .meta({ title, format: 'date' });
}

export const datedAmount = z.strictObject({ date: dateField('Date'), amount: field.money('Amount') });

const rate = z
  .strictObject({
    series: z.enum(RATE_SERIES).meta({ title: 'Series' }),
    from: dateField('First day, or day of the auction'),
    through: dateField('Last day').optional(),
    ratePct: field.decimal('Rate, % a year'),
  })
  .refine(({ series, through }) => series === 'treasury-bill' || through, { path: ['through'], error: 'is required' })
  .refine(({ from, through }) => !through || from <= through, { path: ['through'], error: 'is before the first day' });

/** The fields that every regime ends with. */
export const settlementFields = {
  paid: dateField('Paid in full on'),
  ratePct: field.decimal('Rate, % a year (empty: the published rate)').optional(),
  payments: z.array(datedAmount).optional().meta({ title: 'Earlier part payments' }),
  waivers: z
    .array(
      z.strictObject({
        date: dateField('Date'),
        amount: field.money('Amount (empty: all charges so far)').optional(),
        reason: z.string().trim().min(1, 'is required').meta({ title: 'Reason' }),
      }),
    )
    .optional()
    .meta({ title: 'Waivers' }),
  rates: z.array(rate).optional().meta({ title: 'Rates to add to the shipped ones' }),
};

export function flag(title: string): z.ZodOptional<z.ZodBoolean> {
  return z.boolean().optional().meta({ title });
}

export function withShippedRates(added: z.output<typeof rate>[] = []): Rates {
  return [...SHIPPED_RATES, ...added.map((row) => ({ ...row, through: row.through ?? row.from }))];
}

type DatedList = 'payments' | 'waivers' | 'costs' | 'newAgreements';

/** An entry dated after the debt was paid off would be passed over without a word. */
export function refuseLaterEntries(
  input: { paid: IsoDate } & Partial<Record<DatedList, { date: IsoDate }[]>>,
  context: z.RefinementCtx,
): void {
  for (const list of ['payments', 'waivers', 'costs', 'newAgreements'] as const) {
    for (const [index, { date }] of (input[list] ?? []).entries()) {
      if (date <= input.paid) continue;
      context.addIssue({ code: 'custom', path: [list, index, 'date'], message: `is after paid, ${input.paid}` });
    }
  }
}

export interface InterestAnswer {
  regime: RegimeName;
  interest: Exact;
  waived: Exact;
  /** What settles the debt on the day it is paid, and its parts. */
  payoff: Exact;
  owed: Record<Part, Exact>;
  periods: InterestPeriod[];
  applications: Application[];
  steps: Step[];
}

export function answerOf(statement: DebtStatement, law: string): InterestAnswer {
  const { regime, charged, waived, balance, owed, assessments, applications, asOf } = statement;
  return {
    regime,
    interest: charged.interest,
    waived,
    payoff: balance,
    owed,
    periods: assessments.flatMap(({ periods }) => periods),
    applications,
    steps: [
      ...statement.steps,
      { label: 'All charges', cite: law, value: statement.totalCharged },
      { label: `To pay on ${asOf}`, cite: law, value: balance },
    ],
  };
}
