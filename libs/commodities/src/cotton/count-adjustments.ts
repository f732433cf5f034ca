import { dec, field, max, type Decimal, type Exact, type Step } from '@milkpool/figures';
import { z } from 'zod';
import { needed } from '../checks';
import { lowestByDay, quoteSheet, weekAverage } from './far-east-quotes';
import { priceText } from './part-1427';

const GROWTHS = 3;
const LEAST_DAYS = 3;

export const COUNT_PARAGRAPH = { coarse: '§ 1427.25(e)', fine: '§ 1427.25(f)' };
export type Count = keyof typeof COUNT_PARAGRAPH;

const countMarket = z.strictObject({
  quotes: quoteSheet.default([]).meta({ title: 'Quotes (¢/lb)' }),
  previousCents: field.decimal("Latest available week's adjustment (¢/lb)").optional(),
});
export const coarseCount = countMarket.extend({ loanCents: field.positive('Loan rate, SLM 1 1/32 in, leaf 4 (¢/lb)') });
export const fineCount = countMarket.extend({ loanCents: field.positive('Loan rate, SM 1 1/8 in, leaf 2 (¢/lb)') });

type CountMarket = z.output<typeof coarseCount>;

export interface Week {
  farEast: Decimal;
  middlingLoanCents: Exact;
  allowForward: boolean;
}

export interface Priced {
  price: Decimal;
  steps: Step[];
}

function carriedOver(count: Count, market: CountMarket): Priced {
  const shortage = `fewer than ${LEAST_DAYS} days have quotes for ${GROWTHS} growths`;
  const price = dec(needed(market.previousCents, `${count}.previousCents`, `when ${shortage}`));
  const step = {
    label: `Adjustment for ${count} count (¢/lb)`,
    cite: `${COUNT_PARAGRAPH[count]}(3)(iii)`,
    working: `Carried over, as ${shortage}`,
    value: priceText(price),
  };
  return { price, steps: [step] };
}

/**
 * What comes off the adjusted world price where the loan schedule rates a quality higher than the market does.
 * Both differences keep their sign, so for fine count this is the loan's premium less the market's.
 */
export function countAdjustment(count: Count, market: CountMarket, week: Week): Priced {
  const selection = { path: `${count}.quotes`, growths: GROWTHS, allowForward: week.allowForward };
  const fullDays = lowestByDay(market.quotes, selection).filter((quotes) => quotes.length === GROWTHS);
  if (fullDays.length < LEAST_DAYS) return carriedOver(count, market);

  const average = weekAverage(fullDays);
  const marketDifference = week.farEast.minus(average.price);
  const loanDifference = dec(week.middlingLoanCents).minus(market.loanCents);
  const price = max(marketDifference.minus(loanDifference), 0);
  const steps = [
    {
      label: `Far East ${count} count price (¢/lb)`,
      cite: `${COUNT_PARAGRAPH[count]}(2)(i)`,
      working: average.working,
      value: priceText(average.price),
    },
    {
      label: `Adjustment for ${count} count, not below zero (¢/lb)`,
      cite: `${COUNT_PARAGRAPH[count]}(2)`,
      working: `(${priceText(week.farEast)} − ${priceText(average.price)}) − (${week.middlingLoanCents} − ${market.loanCents})`,
      value: priceText(price),
    },
  ];
  return { price, steps };
}
