import {
  defineCalculator,
  dec,
  field,
  formatMonth,
  max,
  money,
  Refusal,
  yearOf,
  type Calculator,
  type Exact,
  type Month,
  type Step,
} from '@milkpool/figures';
import { z } from 'zod';
import { assertValidElection } from './election';
import { instalmentsOf } from './instalments';
import { marginOf, payPeriodMargin, pricesOf, type MarginPrices } from './margin';
import { payPeriodOf, programOfMonth, type PayPeriod } from './pay-periods';
import { paymentFor } from './payment';
import { premiumOf } from './premium';
import { programFor } from './programs';
import { SHIPPED_MARGIN_PRICES } from './shipped-prices';

const LAW = '7 U.S.C. 9051 to 9060; 7 CFR part 1430, subparts A and D';

const enrollmentFields = {
  year: z.int().meta({ title: 'Coverage year' }),
  historyLb: field.positive('Production history, lb'),
  coveragePct: field.positive('Coverage percentage'),
  level: field.positive('Coverage level, $ per cwt'),
  tier2Level: field.positive('Tier 2 level, with a level above 8.00').optional(),
  lockIn: z.boolean().optional().meta({ title: 'Locked in for the discount' }),
  feeExempt: z.boolean().optional().meta({ title: 'Exempt from the fee' }),
  coverageFrom: field.date('New operation, covered from').optional(),
  transferLb: field.positive('History added by an intergenerational transfer, lb').optional(),
  transferNotified: field.date('FSA told of the transfer on').optional(),
  transferFrom: field.month('Transfer counts from (DMC)').optional(),
  waivedOn: field.date('Premium waived on').optional(),
};

const marginInput = z.strictObject({
  month: field.month('Month'),
  corn: field.decimal('Corn, $ per bushel (empty: as published)').optional(),
  alfalfa: field.decimal('Alfalfa hay, $ per ton (empty: as published)').optional(),
  soybeanMeal: field.decimal('Soybean meal, $ per ton (empty: as published)').optional(),
  allMilk: field.decimal('All-milk price, $ per cwt (empty: as published)').optional(),
});

function pricesFor(input: z.output<typeof marginInput>): MarginPrices {
  const shipped = pricesOf(input.month, SHIPPED_MARGIN_PRICES);
  const price = (name: Exclude<keyof MarginPrices, 'month'>): Exact => {
    const found = input[name] ?? shipped?.[name];
    if (!found)
      throw new Refusal(`No prices are shipped for ${formatMonth(input.month)}. Give all four, with ${name}.`);
    return found;
  };
  const [corn, alfalfa, soybeanMeal] = [price('corn'), price('alfalfa'), price('soybeanMeal')];
  return { month: input.month, corn, alfalfa, soybeanMeal, allMilk: price('allMilk') };
}

const margin = defineCalculator({
  name: 'margin',
  title: 'Dairy feed cost and margin',
  law: LAW,
  input: marginInput,
  example: { month: '2023-07', corn: '6.22', alfalfa: '288.00', soybeanMeal: '443.15', allMilk: '17.40' },
  calculate(input) {
    const program = programOfMonth(input.month).name;
    const prices = pricesFor(input);
    const { steps, ...figures } = marginOf(prices);
    const ofPeriod = payPeriodMargin(payPeriodOf(input.month), [...SHIPPED_MARGIN_PRICES, prices]);
    return { program, ...figures, payPeriodMargin: ofPeriod ?? null, steps };
  },
});

const marginPremium = defineCalculator({
  name: 'margin-premium',
  title: 'Dairy margin program premium',
  law: LAW,
  input: z.strictObject({ ...enrollmentFields, paid: field.money('Paid so far').optional() }),
  example: { year: 2026, historyLb: '8000000', coveragePct: 95, level: '9.50', tier2Level: '4.00', lockIn: true },
  calculate(input) {
    const premium = premiumOf(input);
    const { name, cites } = programFor(input.year);
    const unpaid = dec(premium.total).minus(input.paid ?? 0);
    const waived = money(input.waivedOn ? max(unpaid, 0) : 0);
    const waiver: Step[] = input.waivedOn ? [{ label: 'Waived', cite: cites.waiver, value: waived }] : [];
    return {
      program: name,
      premium: premium.total,
      fee: premium.fee,
      due: premium.contract.due,
      transferPremium: premium.transfer?.amount ?? null,
      transferDue: premium.transfer?.due ?? null,
      waived,
      balance: money(unpaid.minus(waived)),
      instalments: instalmentsOf(premium),
      steps: [...premium.steps, ...waiver],
    };
  },
});

const paymentInput = z.strictObject({
  ...enrollmentFields,
  margin: field.signed('Margin of the pay period (empty: as published for the month)').optional(),
  month: field.month('A month of the pay period').optional(),
  premiumUnpaid: z.boolean().optional().meta({ title: 'The premium was not paid by September 1' }),
});

/** A contract that is the same all year pays the same in any period, so it needs no month. */
function periodFor(input: z.output<typeof paymentInput>): PayPeriod {
  const { year, month, coverageFrom, transferLb, waivedOn, premiumUnpaid } = input;
  if (month && yearOf(month) !== year) throw new Refusal(`month: ${month} is not in the coverage year, ${year}.`);
  if (!month && !input.margin) throw new Refusal('margin-payment needs a margin, or a month to look one up for.');
  if (!month && [coverageFrom, transferLb, waivedOn, premiumUnpaid].some(Boolean)) {
    throw new Refusal('This coverage changes during the year. Give the month that the payment is for.');
  }
  const anyMonth: Month = `${year}-12`;
  return payPeriodOf(month ?? anyMonth);
}

const marginPayment = defineCalculator({
  name: 'margin-payment',
  title: 'Dairy margin program payment',
  law: LAW,
  input: paymentInput,
  example: { year: 2019, historyLb: '3000000', coveragePct: 50, level: '9.50', margin: '7.99' },
  calculate(input) {
    assertValidElection(input);
    const period = periodFor(input);
    const used = input.margin ?? payPeriodMargin(period, SHIPPED_MARGIN_PRICES);
    if (!used) throw new Refusal(`No margin is shipped for ${formatMonth(period.last)}. Give the margin.`);
    const program = programFor(input.year).name;
    return { program, margin: used, ...paymentFor(input, period, used, input.premiumUnpaid) };
  },
});

export const marginCalculators: Calculator[] = [margin, marginPremium, marginPayment];
