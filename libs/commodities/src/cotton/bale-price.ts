import { dec, field, max, sumBy, type Decimal, type Step } from '@milkpool/figures';
import { z } from 'zod';
import { needed } from '../checks';
import { COUNT_PARAGRAPH, type Count, type Priced } from './count-adjustments';
import { priceText } from './part-1427';

const classification = z.strictObject({
  color: z.enum(['white', 'light-spotted', 'spotted', 'tinged', 'yellow-stained']).meta({ title: 'Color' }),
  grade: z
    .enum([
      'good-middling',
      'strict-middling',
      'middling',
      'strict-low-middling',
      'low-middling',
      'strict-good-ordinary',
      'good-ordinary',
    ])
    .meta({ title: 'Grade' }),
  leaf: z.int().min(1).max(8).meta({ title: 'Leaf' }),
  staple: z.int().min(20).max(60).meta({ title: 'Staple (32nds of an inch)' }),
});

export const bale = z.strictObject({
  premiumCents: field.signed('Loan schedule premium, or discount if negative (¢/lb)'),
  classification: classification.optional().meta({ title: 'Official classification' }),
});

type Bale = z.output<typeof bale>;
type Classification = z.output<typeof classification>;

/** § 1427.25(e)(1)(i): from this staple (1 1/16 inch), these grades are not coarse up to these leaves. */
const LEAST_EXEMPT_STAPLE = 34;
const HIGHEST_EXEMPT_LEAF: Partial<Record<Classification['color'], Partial<Record<Classification['grade'], number>>>> =
  {
    white: { 'good-middling': 6, 'strict-middling': 6, middling: 6, 'strict-low-middling': 6, 'low-middling': 5 },
    'light-spotted': { 'good-middling': 5, 'strict-middling': 5, middling: 5, 'strict-low-middling': 4 },
    spotted: { 'good-middling': 2, 'strict-middling': 2 },
  };

interface Announcement {
  worldPrice: Decimal;
  /** Middling 1 3/32 inch, leaf 3, over the base quality in the loan schedule. */
  middlingPremium: Decimal;
  coarse?: Decimal;
  fine?: Decimal;
}

function isCoarse({ color, grade, leaf, staple }: Classification): boolean {
  return staple < LEAST_EXEMPT_STAPLE || leaf > (HIGHEST_EXEMPT_LEAF[color]?.[grade] ?? 0);
}

/** A bale with no official classification takes neither adjustment: (e)(1)(ii) and (f)(1)(ii). */
function countsOf({ classification: official, premiumCents }: Bale, middlingPremium: Decimal): Count[] {
  if (!official) return [];
  const counts: Count[] = [];
  if (isCoarse(official)) counts.push('coarse');
  if (dec(premiumCents).gt(middlingPremium)) counts.push('fine');
  return counts;
}

export function balePrice(each: Bale, announced: Announcement): Priced {
  const deductions = countsOf(each, announced.middlingPremium).map((count) => ({
    count,
    cents: needed(announced[count], count, `for a bale of ${count} count`),
  }));
  const deducted = sumBy(deductions, ({ cents }) => cents);
  const price = max(announced.worldPrice.plus(each.premiumCents).minus(deducted), 0);
  const steps: Step[] = [
    ...deductions.map(({ count, cents }) => ({
      label: `The bale is of ${count} count (¢/lb)`,
      cite: `${COUNT_PARAGRAPH[count]}(1)`,
      value: priceText(cents),
    })),
    {
      label: 'Adjusted world price for the bale, not below zero (¢/lb)',
      cite: '§ 1427.25(h)',
      working: `${priceText(announced.worldPrice)} + (${each.premiumCents}) − ${priceText(deducted)}`,
      value: priceText(price),
    },
  ];
  return { price, steps };
}
