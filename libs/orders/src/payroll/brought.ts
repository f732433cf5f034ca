import { amountLine, dec, formatMonth, groupBy, indexBy, sortBy, sumBy, totalOf } from '@milkpool/figures';
import type { Decimal, Exact, IsoDate, Month, Source } from '@milkpool/figures';
import type { CheckTotals, ReportResult } from '../month/month-result';
import { farmSupplier, linesOfSort, payItem, payrollCite, plantSupplier, supplierKey, withLines } from './pay-item';
import type { BroughtLine, PayItem, PayPeriod, Supplier } from './pay-item';

// What a payroll pays or recovers besides the month's own milk.

/** An error in an earlier payment, which the market administrator has approved putting right. */
export interface PayCorrection {
  source: Source;
  producerId: string;
  amount: Exact;
  reason: string;
}

export function correctionLines(period: PayPeriod, corrections: readonly PayCorrection[]): BroughtLine[] {
  const { handlerId, directory, rules } = period;
  return corrections.map(({ producerId, amount, reason, source }, index) => ({
    supplier: farmSupplier(period, handlerId, producerId, directory.producers.get(producerId)?.cooperativeId ?? null),
    line: amountLine({
      key: `correction.${index + 1}`,
      label: `Correction: ${reason}`,
      cite: rules.cites.finalPayment,
      amount,
      sources: [source],
    }),
  }));
}

/** One handler's part of one revision. */
export interface RevisedPay extends PayPeriod {
  revision: number;
  checks: readonly CheckTotals[];
  reports: readonly ReportResult[];
}

function owedForMonth(pay: RevisedPay): { supplier: Supplier; amount: Decimal }[] {
  const farms = pay.checks.map(({ reportId, producerId, paidThrough, final, partial }) => ({
    supplier: farmSupplier(pay, reportId, producerId, paidThrough),
    // A revision may change what the partial payment should have been, but not what it was.
    amount: dec(final).plus(partial),
  }));
  const plants = pay.reports.flatMap(({ reportId, cooperativeTransfers }) =>
    cooperativeTransfers.map(({ plantId, value }) => ({
      supplier: plantSupplier(pay, reportId, plantId),
      amount: dec(value),
    })),
  );
  return [...farms, ...plants];
}

/** § 1000.77: what a revision adds to, or takes from, all that was owed for a month's milk. */
export function revisionDifferences(before: RevisedPay, now: RevisedPay): BroughtLine[] {
  const undone = owedForMonth(before).map(({ supplier, amount }) => ({ supplier, amount: amount.neg() }));
  const bySupplier = groupBy([...owedForMonth(now), ...undone], ({ supplier }) => supplierKey(supplier));
  return [...bySupplier.values()].flatMap((amounts) => {
    const [{ supplier }] = amounts;
    const amount = sumBy(amounts, (each) => each.amount);
    if (amount.isZero()) return [];
    const key = `revision.${now.month}.${now.revision}.${supplier.reportId}`;
    const label = `Audit adjustment for ${formatMonth(now.month)}, revision ${now.revision}`;
    return [{ supplier, line: amountLine({ key, label, cite: '§ 1000.77', amount }) }];
  });
}

/**
 * Last month's payroll knows what was really overpaid, where the order minimum knows only its own negative payments.
 * These lines put the one in place of the other.
 */
export function balanceLines(
  period: PayPeriod,
  lastPayroll: readonly PayItem[],
  checks: readonly CheckTotals[],
): BroughtLine[] {
  const checksOf = groupBy(checks, ({ producerId }) => producerId);
  return [...groupBy(lastPayroll, ({ supplier }) => partyKey(supplier)).values()].flatMap((items) => {
    const [{ supplier }] = items;
    const overpaid = items.filter(({ net }) => dec(net).lt(0));
    const own = supplier.kind === 'producer' ? (checksOf.get(supplier.id) ?? []) : [];
    const amount = sumBy(overpaid, ({ net }) => net).plus(sumBy(own, (check) => check.overpaid));
    if (amount.isZero()) return [];
    const label = amount.lt(0) ? 'Overpaid on last month’s payroll' : 'Overpayment already recovered';
    return [{ supplier, line: amountLine({ key: 'balance', label, cite: period.rules.cites.finalPayment, amount }) }];
  });
}

/** Pays what an earlier payroll held back because the fund was short. */
export function completionLines({ rules }: PayPeriod, month: Month, reduced: readonly PayItem[]): BroughtLine[] {
  return reduced.flatMap((item) => {
    const amount = totalOf(linesOfSort(item, 'reduction')).neg();
    if (amount.isZero()) return [];
    const { supplier } = item;
    const key = `completion.${month}.${supplier.reportId}`;
    const label = `Held back from the payment for ${formatMonth(month)}`;
    return [{ supplier, line: amountLine({ key, label, cite: payrollCite(rules, 'reduction'), amount }) }];
  });
}

function partyKey({ kind, id }: Supplier): string {
  return `${kind}\t${id}`;
}

/** Each supplier's payment for the most milk; a tie goes to the lower report. */
export function mainPayments<Item extends Pick<PayItem, 'supplier' | 'pounds'>>(items: readonly Item[]): Set<Item> {
  const ranked = sortBy(items, ({ supplier }) => supplier.reportId).sort((a, b) => dec(b.pounds).cmp(a.pounds));
  return new Set(indexBy(ranked.reverse(), ({ supplier }) => partyKey(supplier)).values());
}

/** Adds each line to its report's payment, or else to the supplier's main one, or else to a payment of its own. */
export function bringIn(
  items: readonly PayItem[],
  brought: readonly BroughtLine[],
  dueOf: (supplier: Supplier) => IsoDate,
): PayItem[] {
  const byKey = indexBy(items, ({ supplier }) => supplierKey(supplier));
  const mainOf = new Map([...mainPayments(items)].map(({ supplier }) => [partyKey(supplier), supplier]));
  for (const { supplier, line } of brought) {
    const main = mainOf.get(partyKey(supplier)) ?? supplier;
    mainOf.set(partyKey(supplier), main);
    const key = supplierKey(byKey.has(supplierKey(supplier)) ? supplier : main);
    const item = byKey.get(key) ?? payItem({ supplier, pounds: '0', due: dueOf(supplier), lines: [] });
    byKey.set(key, withLines(item, [line]));
  }
  return sortBy(byKey.values(), ({ supplier }) => supplierKey(supplier));
}
