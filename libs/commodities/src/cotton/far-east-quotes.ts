import { dec, formatCount, sum, type Decimal } from '@milkpool/figures';
import { z } from 'zod';
import { refuseRepeats } from '../checks';
import { averageQuote, DAYS, growthName, priceText, weekQuotes } from './part-1427';

const growthQuotes = z.strictObject({ growth: growthName, ...weekQuotes.shape });

/** A week of Far East quotes in cents a pound, a row for each growth and shipment. */
export const quoteSheet = z.array(growthQuotes).max(100);

type GrowthQuotes = z.output<typeof growthQuotes>;
type Day = (typeof DAYS)[number];

interface Selection {
  /** The field that holds the sheet. */
  path: string;
  growths: number;
  allowForward: boolean;
}

function lowestFirst(sheet: GrowthQuotes[], day: Day): Decimal[] {
  return sheet
    .flatMap((row) => row[day] ?? [])
    .map(dec)
    .sort((a, b) => a.cmp(b));
}

/** Forward quotes only make up a shortage of current ones, lowest first: § 1427.25(c)(3)(iv) and (g). */
function lowestOn(day: Day, sheet: GrowthQuotes[], { growths, allowForward }: Selection): Decimal[] {
  const current = sheet.filter((row) => row.shipment !== 'forward' && row[day] !== undefined);
  const others = sheet.filter((row) => !current.some(({ growth }) => growth === row.growth));
  return [...lowestFirst(current, day), ...(allowForward ? lowestFirst(others, day) : [])].slice(0, growths);
}

/** For each day from Friday to Thursday, the quotes of that day's lowest-priced growths, or as many as there are. */
export function lowestByDay(sheet: GrowthQuotes[], selection: Selection): Decimal[][] {
  const names = sheet.map((row) => (row.shipment === 'forward' ? `${row.growth} (forward)` : row.growth));
  refuseRepeats(names, selection.path);
  return DAYS.map((day) => lowestOn(day, sheet, selection));
}

export function weekAverage(days: Decimal[][]): { price: Decimal; working: string } {
  const quotes = days.flat();
  return { price: averageQuote(quotes), working: `${priceText(sum(quotes))} ÷ ${formatCount(quotes.length, 'quote')}` };
}
