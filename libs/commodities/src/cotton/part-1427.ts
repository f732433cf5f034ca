import { cents, dec, exact, round, sum, type Decimal, type DecimalLike, type Exact } from '@milkpool/figures';
import { z } from 'zod';

/** An act of July 2025 changed the cotton programs, so every answer says which text it follows. */
export const FOLLOWS = '7 CFR part 1427 as it read before the July 2025 act';

/** From spring to July a growth is quoted twice; the rest of the year it has a single quote. */
export const shipment = z.enum(['single', 'current', 'forward']).default('single').meta({ title: 'Shipment' });
export type Shipment = z.output<typeof shipment>;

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
