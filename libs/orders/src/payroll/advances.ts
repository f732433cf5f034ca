import { amountLine, dec, formatDollars, groupBy, indexBy, sumBy, totalOf, ZERO } from '@milkpool/figures';
import type { Decimal, Exact, IsoDate, Line, Source } from '@milkpool/figures';
import { linesOfSort, PAYDAY_NAMES, supplierKey, type Payday, type PayItem, type Supplier } from './pay-item';

/** A row of a payroll report, § .31: money that was paid, a deduction that was taken, or both. */
export interface ReportedPay {
  source: Source;
  reportId: string;
  payment: Payday;
  /** One of these two is set. */
  producerId: string | null;
  plantId: string | null;
  paidOn: IsoDate | null;
  amount: Exact | null;
  deduction: string | null;
  deducted: Exact | null;
}

export interface PartialRun {
  payment: Payday;
  items: readonly PayItem[];
}

/** What went to a supplier toward the month's milk, and what was kept back from it. */
export interface Advance {
  paid: Decimal;
  deducted: Decimal;
}

export function reportedSupplier({ reportId, producerId, plantId }: ReportedPay): Supplier {
  const id = producerId ?? plantId ?? '';
  return { reportId, kind: producerId === null ? 'plant' : 'producer', id, name: id, collector: null };
}

/** What is known of the payments that a handler has made for a month. */
export class PaymentsMade {
  private readonly rows: Map<string, ReportedPay[]>;
  private readonly runs: Map<Payday, Map<string, PayItem>>;

  constructor(reported: readonly ReportedPay[], runs: readonly PartialRun[]) {
    this.rows = groupBy(reported, (row) => supplierKey(reportedSupplier(row)));
    this.runs = new Map(runs.map((run) => [run.payment, indexBy(run.items, (item) => supplierKey(item.supplier))]));
  }

  reported(supplier: Supplier, payday?: Payday): ReportedPay[] {
    return (this.rows.get(supplierKey(supplier)) ?? []).filter(({ payment }) => payment === (payday ?? payment));
  }

  /** What a partial payroll paid for an earlier month, which is no advance on this one. */
  completed(supplier: Supplier, payday: Payday): Decimal {
    return totalOf(linesOfSort(this.runs.get(payday)?.get(supplierKey(supplier)), 'completion'));
  }

  /** As the handler reported it; failing that, as its partial payroll was run; failing that, the order minimum. */
  advance(supplier: Supplier, payday: Payday, minimum: Decimal): Advance {
    const rows = this.reported(supplier, payday);
    const run = this.runs.get(payday);
    if (rows.some(({ amount }) => amount !== null)) {
      const paid = sumBy(rows, ({ amount }) => amount ?? 0).minus(this.completed(supplier, payday));
      return { paid, deducted: sumBy(rows, ({ deducted }) => deducted ?? 0) };
    }
    if (!run) return { paid: minimum, deducted: ZERO };
    const item = run.get(supplierKey(supplier));
    return {
      paid: dec(item?.net ?? 0).minus(this.completed(supplier, payday)),
      deducted: totalOf(linesOfSort(item, 'standing')).neg(),
    };
  }
}

/** The minimum has taken off the least partial payment and will take the whole month's deductions. These set both right. */
export function advanceLines(payday: Payday, minimum: Decimal, { paid, deducted }: Advance, cite: string): Line[] {
  const name = PAYDAY_NAMES[payday];
  const made = paid.plus(deducted);
  return [
    amountLine({
      key: `advance.${payday}`,
      label: `${name} was ${formatDollars(made)}, not ${formatDollars(minimum)}`,
      cite,
      amount: minimum.minus(made),
    }),
    amountLine({
      key: `advance.${payday}.deducted`,
      label: `Already deducted from the ${name.toLowerCase()}`,
      cite,
      amount: deducted,
    }),
  ].filter(({ amount }) => !dec(amount).isZero());
}
