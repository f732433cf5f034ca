import { cents, dec, exact, field, round, sum, type Decimal, type DecimalLike, type Exact } from '@milkpool/figures';
import { z } from 'zod';

/** An act of July 2025 changed the cotton programs, so every answer says which text it follows. */
export const FOLLOWS = '7 CFR part 1427 as it read before the July 2025 act';

/** From spring to July a growth is quoted twice; the rest of the year it has a single quote. */
const shipment = z.enum(['single', 'current', 'forward']).default('single').meta({ title: 'Shipment' });
export type Shipment = z.output<typeof shipment>;

export const DAYS = ['friday', 'monday', 'tuesday', 'wednesday', 'thursday'] as const;

/** One shipment's quotes from Friday to Thursday, in cents a pound. Any day may be missing. */
export const weekQuotes = z.strictObject({
  shipment,
  friday: field.positive('Friday').optional(),
  monday: field.positive('Monday').optional(),
  tuesday: field.positive('Tuesday').optional(),
  wednesday: field.positive('Wednesday').optional(),
  thursday: field.positive('Thursday').optional(),
});

export const growthName = z.string().trim().min(1, 'is required').max(80).meta({ title: 'Growth' });

/** Prices are announced to the hundredth of a cent a pound. */
export function averageQuote(quotes: readonly DecimalLike[]): Decimal {
  return round(sum(quotes).div(quotes.length), 2);
}

export function priceText(centsPerLb: DecimalLike): Exact {
  return exact(centsPerLb, 2);
}

export function dollarsFor(pounds: DecimalLike, centsPerLb: DecimalLike): Decimal {
  return cents(dec(pounds).times(dec(centsPerLb)).div(100));
}
