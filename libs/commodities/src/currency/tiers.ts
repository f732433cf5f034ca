import { dec, exact, formatCount, Refusal, sortBy, sum, sumBy, type Decimal, type Step } from '@milkpool/figures';
import { needed } from '../checks';
import type { Market, Quote } from './market';

const LAST_MINUTE = { european: '08:59', american: '13:59' };
const WINDOW_SECONDS = 30;
const LEAST_TRADES = 3;

export interface TierPrice {
  tier: 1 | 2 | 3;
  /** Not yet rounded to the tick. */
  price: Decimal;
  working: string;
  /** Why this tier applies. */
  steps: Step[];
}

export const citeTier = (tier: number): string => `CME FX fixing, tier ${tier}`;
const secondOf = (time: string): string => time.slice(0, 8);

/** The last 30 seconds before the fixing, as `HH:MM:SS`. */
function windowOf(style: Market['style']): string[] {
  return Array.from({ length: WINDOW_SECONDS }, (_, index) => `${LAST_MINUTE[style]}:${60 - WINDOW_SECONDS + index}`);
}

function refuseCrossed(quotes: Quote[]): void {
  const crossed = quotes.findIndex(({ bid, ask }) => bid !== undefined && ask !== undefined && dec(bid).gt(ask));
  if (crossed >= 0) throw new Refusal(`quotes[${crossed}]: the bid is above the ask. Correct it or leave it out.`);
}

/** One observation a second, of the quote standing when that second ends. */
function midpoints(quotes: Quote[], window: string[]): Decimal[] {
  const inOrder = sortBy(quotes, ({ time }) => time);
  return window.flatMap((second) => {
    const { bid, ask } = inOrder.findLast(({ time }) => secondOf(time) <= second) ?? {};
    return bid === undefined || ask === undefined ? [] : [dec(bid).plus(ask).div(2)];
  });
}

function volumeWeighted(trades: Market['trades'], steps: Step[]): TierPrice {
  const value = sumBy(trades, ({ price, volume }) => dec(price).times(volume));
  const volume = sumBy(trades, (trade) => trade.volume);
  return { tier: 1, price: value.div(volume), working: `${exact(value)} ÷ ${exact(volume)} contracts`, steps };
}

function averageMidpoint(observed: Decimal[], steps: Step[]): TierPrice {
  const total = sum(observed);
  const working = `${exact(total)} ÷ ${formatCount(observed.length, 'midpoint')}`;
  return { tier: 2, price: total.div(observed.length), working, steps };
}

function synthetic(market: Market, steps: Step[]): TierPrice {
  const when = `when the window has fewer than ${LEAST_TRADES} trades and no bid and ask`;
  const spot = needed(market.spot, 'spot', when);
  const points = needed(market.forwardPoints, 'forwardPoints', when);
  const price = dec(spot).plus(points);
  if (price.lte(0)) throw new Refusal('forwardPoints: must leave a positive price. Write 12 points as "0.0012".');
  return { tier: 3, price, working: `spot ${spot} + forward points ${points}`, steps };
}

/** The price from the first tier that has the data it needs. */
export function tierPrice(market: Market): TierPrice {
  refuseCrossed(market.quotes);
  const window = windowOf(market.style);

  const trades = market.trades.filter(({ time }) => window.includes(secondOf(time)));
  const tradeCount: Step = {
    label: `Trades from ${window[0]} to ${window.at(-1)}`,
    cite: citeTier(1),
    working: `${LEAST_TRADES} are needed`,
    value: String(trades.length),
  };
  if (trades.length >= LEAST_TRADES) return volumeWeighted(trades, [tradeCount]);

  const observed = midpoints(market.quotes, window);
  const steps = [
    tradeCount,
    { label: 'Seconds with a bid and ask', cite: citeTier(2), value: String(observed.length) },
  ];
  return observed.length > 0 ? averageMidpoint(observed, steps) : synthetic(market, steps);
}
