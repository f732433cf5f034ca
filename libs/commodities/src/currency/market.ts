import { field } from '@milkpool/figures';
import { z } from 'zod';

const time = z
  .string()
  .regex(/^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,9})?$/, 'must be a 24-hour time, written like "13:59:30.250"')
  .meta({ title: 'Central time (HH:MM:SS)' });

const trade = z.strictObject({
  time,
  price: field.positive('Price'),
  volume: z.int().min(1).meta({ title: 'Contracts' }),
});

/** A quote stands until the next. One that lacks a side means that there is no spread from then on. */
const quote = z.strictObject({ time, bid: field.positive('Bid').optional(), ask: field.positive('Ask').optional() });

/** What was traded and quoted around the fixing. */
export const market = z.strictObject({
  style: z.enum(['european', 'american']).meta({ title: 'Option style' }),
  trades: z.array(trade).max(100_000).default([]).meta({ title: 'Futures trades' }),
  quotes: z.array(quote).max(100_000).default([]).meta({ title: 'Bids and asks' }),
  spot: field.positive('Spot rate, quoted as the future is').optional(),
  forwardPoints: field.signed('Forward points, as a price difference').optional(),
});

export type Market = z.output<typeof market>;
export type Quote = z.output<typeof quote>;
