import { dec, defineCalculator, field, max, Refusal, type Decimal, type Exact, type Step } from '@milkpool/figures';
import { z } from 'zod';
import { needed } from '../checks';
import { bale, balePrice } from './bale-price';
import { coarseCount, countAdjustment, fineCount, type Priced } from './count-adjustments';
import { lowestByDay, quoteSheet, weekAverage } from './far-east-quotes';
import { FOLLOWS, priceText } from './part-1427';

const GROWTHS = 5;

const input = z.strictObject({
  costsToMarketCents: field.decimal('Average costs to market (¢/lb)'),
  baseLoanCents: field.positive('Loan rate, SLM 1 1/16 in, leaf 4 (¢/lb)'),
  middlingLoanCents: field.positive('Loan rate, M 1 3/32 in, leaf 3 (¢/lb)'),
  furtherAdjustmentCents: field.signed("The Secretary's further deduction (¢/lb)").optional(),
  bestAvailableCents: field.positive("CCC's price for a week with no quotes (¢/lb)").optional(),
  allowForward: z.boolean().default(false).meta({ title: 'Forward quotes may make up for missing current ones' }),
  quotes: quoteSheet.default([]).meta({ title: 'Quotes for M 1 3/32 in, CFR Far East (¢/lb)' }),
  coarse: coarseCount.optional().meta({ title: 'Coarse count' }),
  fine: fineCount.optional().meta({ title: 'Fine count' }),
  bale: bale.optional().meta({ title: 'A particular bale' }),
});

type Input = z.output<typeof input>;

export interface CottonWorldPrice {
  adjustedWorldPriceCents: Exact;
  farEastCents: Exact;
  coarseCountCents?: Exact;
  fineCountCents?: Exact;
  baleCents?: Exact;
  follows: string;
  steps: Step[];
}

function farEastPrice({ quotes, allowForward, bestAvailableCents }: Input): Priced {
  const label = 'Far East price (¢/lb)';
  const days = lowestByDay(quotes, { path: 'quotes', growths: GROWTHS, allowForward });
  if (days.every((day) => day.length === 0)) {
    const price = dec(needed(bestAvailableCents, 'bestAvailableCents', 'for a week with no usable quotes'));
    const working = 'No quotes, so the best information available';
    return { price, steps: [{ label, cite: '§ 1427.25(a)(4)', working, value: priceText(price) }] };
  }
  const { price, working } = weekAverage(days);
  const paragraph = quotes.every(({ shipment }) => shipment === 'single') ? '(a)(1)' : '(a)(2)';
  const shortage = days.some((day) => day.length < GROWTHS) ? ', (a)(4)' : '';
  return { price, steps: [{ label, cite: `§ 1427.25${paragraph}${shortage}`, working, value: priceText(price) }] };
}

function adjustedWorldPrice(farEast: Decimal, middlingPremium: Decimal, week: Input): Priced {
  const atLocation = farEast.minus(week.costsToMarketCents);
  const atBaseQuality = atLocation.minus(middlingPremium);
  const further = week.furtherAdjustmentCents ?? '0.00';
  const price = max(atBaseQuality.minus(further), 0);
  const steps = [
    {
      label: 'At a United States location (¢/lb)',
      cite: '§ 1427.25(c)(1)',
      working: `${priceText(farEast)} − ${week.costsToMarketCents}`,
      value: priceText(atLocation),
    },
    {
      label: 'At the base quality (¢/lb)',
      cite: '§ 1427.25(c)(2)',
      working: `${priceText(atLocation)} − (${week.middlingLoanCents} − ${week.baseLoanCents})`,
      value: priceText(atBaseQuality),
    },
    {
      label: 'Adjusted world price, after any further deduction (¢/lb)',
      cite: '§ 1427.25(c)(3)',
      working: `${priceText(atBaseQuality)} − (${further})`,
      value: priceText(price),
    },
  ];
  return { price, steps };
}

function calculate(week: Input): CottonWorldPrice {
  const middlingPremium = dec(week.middlingLoanCents).minus(week.baseLoanCents);
  if (middlingPremium.lt(0)) throw new Refusal('middlingLoanCents: must be a whole loan rate, at least baseLoanCents.');

  const farEast = farEastPrice(week);
  const world = adjustedWorldPrice(farEast.price, middlingPremium, week);
  const basis = { farEast: farEast.price, middlingLoanCents: week.middlingLoanCents, allowForward: week.allowForward };
  const coarse = week.coarse && countAdjustment('coarse', week.coarse, basis);
  const fine = week.fine && countAdjustment('fine', week.fine, basis);
  const announced = { worldPrice: world.price, middlingPremium, coarse: coarse?.price, fine: fine?.price };
  const forBale = week.bale && balePrice(week.bale, announced);
  return {
    adjustedWorldPriceCents: priceText(world.price),
    farEastCents: priceText(farEast.price),
    ...(coarse && { coarseCountCents: priceText(coarse.price) }),
    ...(fine && { fineCountCents: priceText(fine.price) }),
    ...(forBale && { baleCents: priceText(forBale.price) }),
    follows: FOLLOWS,
    steps: [farEast, world, coarse, fine, forBale].flatMap((part) => part?.steps ?? []),
  };
}

export const cottonWorldPrice = defineCalculator({
  name: 'cotton-world-price',
  title: 'Upland cotton adjusted world price',
  law: '7 CFR 1427.25',
  input,
  example: {
    costsToMarketCents: '19.45',
    baseLoanCents: '52.00',
    middlingLoanCents: '54.40',
    quotes: [
      { growth: 'Brazil', friday: '88.50', monday: '88.75', tuesday: '89', wednesday: '89.25', thursday: '89' },
      { growth: 'Benin', friday: '90.25', monday: '90.50', tuesday: '90.75', wednesday: '91', thursday: '90.75' },
      { growth: 'Greece', friday: '91', monday: '91.25', wednesday: '91.75', thursday: '91.50' },
      { growth: 'India', friday: '87.75', monday: '88', tuesday: '88.25', wednesday: '88.50', thursday: '88.25' },
      { growth: 'Memphis', friday: '92', monday: '92.25', tuesday: '92.50', wednesday: '92.75', thursday: '92.50' },
      { growth: 'Mali', friday: '90', monday: '90.25', tuesday: '90.50', wednesday: '90.75', thursday: '90.50' },
    ],
  },
  calculate,
});
