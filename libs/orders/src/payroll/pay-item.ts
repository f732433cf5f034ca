import { money, totalOf, type Exact, type IsoDate, type Line, type Month } from '@milkpool/figures';
import type { Directory } from '../month/directory';
import { citeIn } from '../rules/lettering';
import type { DueDates, OrderRules, PartialDates } from '../rules/order-rules';

/** The payments of § .73. Only an order that pays for both halves of the month has the second. */
export const PAYDAYS = ['partial', 'second_partial', 'final'] as const;
export type Payday = (typeof PAYDAYS)[number];

export const PAYDAY_NAMES: Record<Payday, string> = {
  partial: 'Partial payment',
  second_partial: 'Second partial payment',
  final: 'Final payment',
};

export function partialPayday(half: 1 | 2): Payday {
  return half === 1 ? 'partial' : 'second_partial';
}

/** One handler's month. */
export interface PayPeriod {
  handlerId: string;
  month: Month;
  rules: OrderRules;
  dueDates: DueDates;
  directory: Directory;
}

/** Whose milk a payment is for, within one report: a farm's, or that of a cooperative's pool plant. */
export interface Supplier {
  reportId: string;
  kind: 'producer' | 'plant';
  id: string;
  name: string;
  /** The cooperative that collects the payment; null where the producer is paid directly. */
  collector: { id: string; name: string } | null;
}

/**
 * One payment of a payroll. Its lines are signed and add up to the net. A key starts with the line's sort: `minimum`,
 * `partial`, `advance`, `premium`, `standing`, `correction`, `revision`, `balance`, `completion` or `reduction`.
 */
export interface PayItem {
  supplier: Supplier;
  pounds: Exact;
  due: IsoDate;
  lines: Line[];
  net: Exact;
}

/** The order minimum of a partial payment. */
export type PartialOwed = Pick<PayItem, 'supplier' | 'pounds' | 'lines'>;

/** An amount from outside the month's milk, to be paid or recovered with it. */
export interface BroughtLine {
  supplier: Supplier;
  line: Line;
}

export function payItem(parts: Omit<PayItem, 'net'>): PayItem {
  return { ...parts, net: money(totalOf(parts.lines)) };
}

export function withLines(item: PayItem, lines: readonly Line[]): PayItem {
  return payItem({ ...item, lines: [...item.lines, ...lines] });
}

export function isSort({ key }: Line, ...sorts: string[]): boolean {
  return sorts.some((sort) => key === sort || key.startsWith(`${sort}.`));
}

export function linesOfSort(item: PayItem | undefined, ...sorts: string[]): Line[] {
  return item?.lines.filter((line) => isSort(line, ...sorts)) ?? [];
}

export function supplierKey({ reportId, kind, id }: Pick<Supplier, 'reportId' | 'kind' | 'id'>): string {
  return [reportId, kind, id].join('\t');
}

function collectorOf({ directory, handlerId }: PayPeriod, id: string | null): Supplier['collector'] {
  return id === null || id === handlerId ? null : { id, name: directory.handlers.get(id)?.name ?? id };
}

export function farmSupplier(period: PayPeriod, reportId: string, id: string, paidThrough: string | null): Supplier {
  const name = period.directory.producers.get(id)?.name ?? id;
  return { reportId, kind: 'producer', id, name, collector: collectorOf(period, paidThrough) };
}

export function plantSupplier(period: PayPeriod, reportId: string, id: string): Supplier {
  const { name, handlerId } = period.directory.plant(id);
  return { reportId, kind: 'plant', id, name, collector: collectorOf(period, handlerId) };
}

type DueTo = Pick<PartialDates, 'toProducers' | 'toCooperatives'>;

export function finalDates({ finalPayment, finalToCooperatives }: DueDates): DueTo {
  return { toProducers: finalPayment, toCooperatives: finalToCooperatives };
}

/** A cooperative is paid ahead of the producers, § .73(b). */
export function dueTo({ collector }: Supplier, dates: DueTo): IsoDate {
  return collector ? dates.toCooperatives : dates.toProducers;
}

/** The orders that pay for a cooperative's plant milk at the lowest class price do so in a paragraph of its own. */
const PARAGRAPHS = {
  estimated_use_value: { plantPartial: '.73(b)(2)', reduction: '.73(c)' },
  lowest_class_price: { plantPartial: '.73(c)(1)', reduction: '.73(d)' },
};

export function payrollCite(rules: OrderRules, paragraph: 'plantPartial' | 'reduction'): string {
  return citeIn(rules.part, PARAGRAPHS[rules.cooperativePlantPartial][paragraph]);
}
