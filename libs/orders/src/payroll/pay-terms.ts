import { amountLine, cwt, dec, formatDate, groupBy, line, money, sortBy } from '@milkpool/figures';
import type { Exact, IsoDate, Line, Month, Source } from '@milkpool/figures';
import type { ProducerCheck } from '../month/month-result';

// What a handler and its producers have agreed beyond the order.

interface Term {
  source: Source;
  description: string;
  fromMonth: Month | null;
  throughMonth: Month | null;
  /** A sum for the month, where there is no rate. */
  amount: Exact | null;
}

export const PREMIUM_BASES = ['cwt', 'butterfat', 'protein', 'other_solids'] as const;
export type PremiumBasis = (typeof PREMIUM_BASES)[number];

export interface HandlerPremium extends Term {
  /** Null: every producer whom the handler pays. */
  producerId: string | null;
  rate: Exact | null;
  per: PremiumBasis;
}

export interface StandingDeduction extends Term {
  producerId: string;
  ratePerCwt: Exact | null;
  authorization: string;
  authorizedOn: IsoDate;
  /** Taken from the partial payment, as far as it goes. */
  onPartial: boolean;
}

const BASIS_POUNDS = {
  cwt: 'pounds',
  butterfat: 'butterfatLb',
  protein: 'proteinLb',
  other_solids: 'otherSolidsLb',
} as const;

/** Case and spacing do not tell two deductions apart. */
export function termName(description: string): string {
  return description.toLowerCase().replace(/\s+/g, ' ').trim();
}

/** Of the rows with one description, the one that began last; for a producer, its own before the general one. */
function inForce<Row extends Term & { producerId: string | null }>(rows: readonly Row[], month: Month): Row[] {
  const current = rows.filter((row) => (row.fromMonth ?? month) <= month && month <= (row.throughMonth ?? month));
  const ranked = sortBy(current, ({ producerId, fromMonth }) => `${producerId === null ? 0 : 1}${fromMonth ?? ''}`);
  const latest = new Map(ranked.map((row) => [termName(row.description), row]));
  return sortBy(latest, ([name]) => name).map(([, row]) => row);
}

/** Looks up the terms in force for a producer. */
export function termsFor<Row extends Term & { producerId: string | null }>(
  rows: readonly Row[],
  month: Month,
): (producerId: string) => Row[] {
  const byProducer = groupBy(rows, ({ producerId }) => producerId);
  return (producerId) => inForce([...(byProducer.get(null) ?? []), ...(byProducer.get(producerId) ?? [])], month);
}

/** `takesSums` is true of one of a producer's payments, so that a monthly sum counts once. */
export function premiumLines(premiums: readonly HandlerPremium[], check: ProducerCheck, takesSums: boolean): Line[] {
  return premiums.flatMap(({ description, amount, rate, per, source }, index) => {
    const heading = { label: description, cite: '', sources: [source] };
    if (rate === null) {
      return takesSums ? [amountLine({ ...heading, key: `premium.cwt.${index + 1}`, amount: amount ?? 0 })] : [];
    }
    const pounds = check[BASIS_POUNDS[per]];
    if (pounds === null) return [];
    const measure = per === 'cwt' ? { quantity: cwt(pounds), unit: per } : { quantity: pounds, unit: 'lb' as const };
    return [line({ ...heading, ...measure, key: `premium.${per}.${index + 1}`, rate })];
  });
}

export interface DeductedFrom {
  pounds: Exact;
  due: IsoDate;
  takesSums: boolean;
  cite: string;
}

/** § .73(a): a deduction needs the producer's written authorization, so one signed after the payday is not taken. */
export function standingLine(deduction: StandingDeduction, from: DeductedFrom): Line | null {
  const { description, amount, ratePerCwt, authorization, authorizedOn, source } = deduction;
  if (authorizedOn > from.due || (ratePerCwt === null && !from.takesSums)) return null;
  const heading = {
    key: `standing.${termName(description)}`,
    label: `${description} (authorization ${authorization} of ${formatDate(authorizedOn)})`,
    cite: from.cite,
    sources: [source],
  };
  const taken =
    ratePerCwt === null
      ? amountLine({ ...heading, amount: amount ?? 0 })
      : line({ ...heading, quantity: cwt(from.pounds), unit: 'cwt', rate: ratePerCwt });
  return { ...taken, amount: money(dec(taken.amount).neg()) };
}

/** The deductions that come off a partial payment of `gross`. One that does not fit waits for the final payment. */
export function partialDeductions(deductions: readonly StandingDeduction[], from: DeductedFrom, gross: Exact): Line[] {
  const lines: Line[] = [];
  let left = dec(gross);
  for (const deduction of deductions.filter(({ onPartial }) => onPartial)) {
    const taken = standingLine(deduction, from);
    if (!taken || left.plus(taken.amount).lt(0)) continue;
    lines.push(taken);
    left = left.plus(taken.amount);
  }
  return lines;
}
