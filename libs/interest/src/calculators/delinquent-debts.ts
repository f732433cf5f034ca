import { defineCalculator, field, money, sum, type Exact } from '@milkpool/figures';
import { z } from 'zod';
import type { DebtStatement } from '../debt';
import type { Charge } from '../period';
import { cccDebt } from '../regimes/ccc-debt';
import { MOST_PENALTY_PCT, MOST_WAIVER_DAYS, usdaDebt, WAIVER_DAYS } from '../regimes/usda-debt';
import {
  answerOf,
  dateField,
  datedAmount,
  flag,
  refuseLaterEntries,
  settlementFields,
  withShippedRates,
  type InterestAnswer,
} from './shared';

const delinquencyFields = {
  principal: field.money('Principal'),
  delinquent: dateField('Date of delinquency'),
  ...settlementFields,
  cccLoan: flag('A CCC price support loan, whose claim was established on that date'),
  governmentDebtor: flag('Owed to CCC or FSA by a government'),
  costs: z.array(datedAmount).optional().meta({ title: 'Administrative costs' }),
  newAgreements: z
    .array(
      z.strictObject({
        date: dateField('Date'),
        ratePct: field.decimal('Rate, % a year (empty: the published rate)').optional(),
      }),
    )
    .optional()
    .meta({ title: 'New agreements after a default' }),
};

function answerWithCharges(statement: DebtStatement): InterestAnswer & Record<Charge, Exact> {
  const law = statement.regime === 'usda-debt' ? '7 CFR 3.17' : '7 CFR 1403.9';
  return { ...statement.charged, ...answerOf(statement, law) };
}

export const usdaDebtCalculator = defineCalculator({
  name: 'usda-debt',
  title: 'Interest and penalty on a debt to USDA',
  law: '7 CFR 3.17',
  input: z
    .strictObject({
      ...delinquencyFields,
      penaltyPct: field.decimal(`Penalty, % a year (empty: ${MOST_PENALTY_PCT})`).optional(),
      waiverDays: z
        .int()
        .min(WAIVER_DAYS)
        .max(MOST_WAIVER_DAYS)
        .optional()
        .meta({ title: `Days to pay without interest (empty: ${WAIVER_DAYS})` }),
      juneCpi: z
        .array(z.strictObject({ year: z.int().meta({ title: 'Year' }), index: field.positive('Index for June') }))
        .min(1)
        .optional()
        .meta({ title: 'Consumer Price Index, to use in place of interest and penalty' }),
    })
    .superRefine(refuseLaterEntries),
  example: { principal: '12000', delinquent: '2025-03-03', paid: '2025-07-15' },
  calculate: (input) => answerWithCharges(usdaDebt(input, input.paid, withShippedRates(input.rates))),
});

export const cccDebtCalculator = defineCalculator({
  name: 'ccc-debt',
  title: 'Interest on a debt to the Commodity Credit Corporation',
  law: '7 CFR 1403.9',
  input: z
    .strictObject({
      ...delinquencyFields,
      programInterest: field.money('Loan or program interest and other charges already due').optional(),
      scheduleAgreed: flag('CCC has agreed to a repayment schedule'),
    })
    .superRefine(refuseLaterEntries),
  example: { principal: '12000', delinquent: '2018-09-01', paid: '2019-01-15' },
  calculate(input) {
    // § 1403.9(b)
    const principal = money(sum([input.principal, input.programInterest ?? 0]));
    return answerWithCharges(cccDebt({ ...input, principal }, input.paid, withShippedRates(input.rates)));
  },
});
