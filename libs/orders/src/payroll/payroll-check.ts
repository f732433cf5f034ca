import { dec, exact, groupBy, indexBy, max, money, sortedGroups, sumBy, totalOf, ZERO } from '@milkpool/figures';
import type { Decimal, Exact, IsoDate, Line, Source } from '@milkpool/figures';
import { PaymentsMade, reportedSupplier, type ReportedPay } from './advances';
import { arrearsOf, type Owing } from './arrears';
import { mainPayments } from './brought';
import { finalPayroll, minimumPartial, minimumsOf, type FinalFacts, type Minimum } from './final-payroll';
import { dueTo, isSort, linesOfSort, partialPayday, supplierKey } from './pay-item';
import type { Payday, PayItem, Supplier } from './pay-item';
import { partialDeductions, termName, termsFor, type StandingDeduction } from './pay-terms';

export interface PayFault {
  fault: 'underpayment' | 'late_payment' | 'unauthorized_deduction' | 'no_milk';
  handlerId: string;
  supplier: Supplier;
  payment: Payday;
  /** The deduction, as the handler named it. */
  deduction: string | null;
  due: IsoDate | null;
  paidOn: IsoDate | null;
  /** The least that had to be paid, or the most that might be deducted. */
  allowed: Exact;
  /** What is short, what came late, what was taken without authorization, or what was paid for no milk. */
  amount: Exact;
  lateCharge: Exact;
  sources: Source[];
}

type Fault = Omit<PayFault, 'handlerId'>;

interface PaydayOwing extends Owing {
  payment: Payday;
  rows: ReportedPay[];
}

interface Audited {
  item: PayItem;
  minimum: Minimum | undefined;
  deductions: StandingDeduction[];
  takesSums: boolean;
}

/** The least that the order requires on each payday. A premium is the handler's own affair, and is left out. */
function owingsOf(facts: FinalFacts, made: PaymentsMade, audited: Audited): PaydayOwing[] {
  const { item, minimum, deductions } = audited;
  const { supplier } = item;
  const reportedOn = (payment: Payday): Pick<PaydayOwing, 'payment' | 'rows' | 'sent'> => {
    const rows = made.reported(supplier, payment);
    const sent = rows.flatMap(({ paidOn, amount }) =>
      paidOn && amount ? [{ date: paidOn, amount: dec(amount) }] : [],
    );
    return { payment, rows, sent };
  };

  const partials = facts.dueDates.partials.map((dates) => {
    const due = dueTo(supplier, dates);
    const lines = minimum?.partialLines.filter((line) => isSort(line, `partial.${dates.half}`)) ?? [];
    const pounds = exact(sumBy(lines, ({ quantity }) => quantity ?? 0).times(100));
    const gross = minimum ? minimumPartial(minimum, dates.half) : ZERO;
    const from = { pounds, due, cite: '', takesSums: audited.takesSums && dates.half === 1 };
    const deducted = totalOf(partialDeductions(deductions, from, money(gross))).neg();
    const payment = partialPayday(dates.half);
    const amount = gross.minus(deducted).plus(made.completed(supplier, payment));
    return { ...reportedOn(payment), due, amount, deducted };
  });
  const required = totalOf(item.lines.filter((line) => !isSort(line, 'premium', 'advance')));
  const amount = max(0, required.plus(sumBy(partials, ({ deducted }) => deducted)));
  return [...partials, { ...reportedOn('final'), due: item.due, amount }];
}

function paymentFaults(supplier: Supplier, owings: PaydayOwing[], asOf: IsoDate): Fault[] {
  return arrearsOf(owings, asOf).flatMap(({ payment, due, amount, rows, unpaid, late, lastPaidOn, lateCharge }) => {
    const common = { supplier, payment, due, deduction: null, paidOn: lastPaidOn, allowed: money(amount) };
    const sources = rows.map(({ source }) => source);
    const listed = (fault: Fault['fault'], sum: Decimal, charge: Decimal): Fault[] =>
      sum.isZero() ? [] : [{ ...common, fault, amount: money(sum), lateCharge: money(charge), sources }];
    // One payment earns one charge, even where it was both late and short.
    return [
      ...listed('underpayment', unpaid, lateCharge),
      ...listed('late_payment', late, unpaid.isZero() ? lateCharge : ZERO),
    ];
  });
}

/** The order's own deductions may be reported by their plain names, whatever their lines say. */
const PLAIN_NAMES: Record<string, string> = { marginPremium: 'margin premium', overpaid: 'overpaid' };

function authorizedAmounts({ item, minimum }: Audited): (name: string) => Decimal {
  const namesOf = ({ key, label }: Line): string[] => [termName(label), PLAIN_NAMES[key.split('.')[0] ?? ''] ?? ''];
  const byOrder = minimum?.check?.lessLines.filter((line) => !isSort(line, 'partial')) ?? [];
  return (name) => {
    const standing = linesOfSort(item, 'standing').filter(({ key }) => key === `standing.${name}`);
    return totalOf(byOrder.filter((line) => namesOf(line).includes(name))).minus(totalOf(standing));
  };
}

function deductionFaults(audited: Audited, rows: readonly ReportedPay[]): Fault[] {
  const authorized = authorizedAmounts(audited);
  const taken = rows.filter(({ deduction }) => deduction !== null);
  return sortedGroups(taken, ({ deduction }) => termName(deduction ?? '')).flatMap(([name, same]): Fault[] => {
    const allowed = authorized(name);
    const excess = sumBy(same, ({ deducted }) => deducted ?? 0).minus(allowed);
    if (excess.lte(0)) return [];
    const { payment, deduction, paidOn } = same.at(-1) ?? same[0];
    const amounts = { allowed: money(allowed), amount: money(excess), lateCharge: money(0) };
    const sources = same.map(({ source }) => source);
    const { supplier } = audited.item;
    return [{ fault: 'unauthorized_deduction', supplier, payment, deduction, due: null, paidOn, ...amounts, sources }];
  });
}

function strangerFaults({ reported, directory }: FinalFacts, items: readonly PayItem[]): Fault[] {
  const known = new Set(items.map(({ supplier }) => supplierKey(supplier)));
  const strangers = reported.filter((row) => !known.has(supplierKey(reportedSupplier(row))));
  return [...groupBy(strangers, (row) => `${supplierKey(reportedSupplier(row))}\t${row.payment}`).values()].map(
    (rows) => {
      const [first] = rows;
      const supplier = reportedSupplier(first);
      return {
        fault: 'no_milk',
        supplier: { ...supplier, name: directory.producers.get(first.producerId ?? '')?.name ?? supplier.id },
        payment: first.payment,
        deduction: null,
        due: null,
        paidOn: first.paidOn,
        allowed: money(0),
        amount: money(sumBy(rows, ({ amount }) => amount ?? 0)),
        lateCharge: money(0),
        sources: rows.map(({ source }) => source),
      };
    },
  );
}

/** A report's payday of which the handler has reported nothing. */
export interface UnreportedPayday {
  reportId: string;
  payment: Payday;
}

/** § .31: holds a handler's payroll report against the order, at the end of a day. */
export function checkPayroll(facts: FinalFacts, asOf: IsoDate): { faults: PayFault[]; unreported: UnreportedPayday[] } {
  const made = new PaymentsMade(facts.reported, facts.partialRuns);
  const minimums = indexBy(minimumsOf(facts), ({ supplier }) => supplierKey(supplier));
  const deductionsOf = termsFor(facts.deductions, facts.month);
  const items = finalPayroll(facts);
  const main = mainPayments(items);
  const filed = new Set(facts.reported.map(({ reportId, payment }) => `${reportId}\t${payment}`));
  const unreported = new Map<string, UnreportedPayday>();

  const faults = items.flatMap((item) => {
    const { supplier } = item;
    const deductions = supplier.kind === 'producer' ? deductionsOf(supplier.id) : [];
    const audited = { item, minimum: minimums.get(supplierKey(supplier)), deductions, takesSums: main.has(item) };
    const owings = owingsOf(facts, made, audited).map((owing) => {
      const { payment, due, amount } = owing;
      const key = `${supplier.reportId}\t${payment}`;
      if (filed.has(key)) return owing;
      if (amount.gt(0)) unreported.set(key, { reportId: supplier.reportId, payment });
      // It is not judged: it counts as paid on time, and as more where a partial payroll says so.
      const paid = payment === 'final' ? amount : max(amount, made.advance(supplier, payment, amount).paid);
      return { ...owing, sent: [{ date: due, amount: paid }] };
    });
    return [...paymentFaults(supplier, owings, asOf), ...deductionFaults(audited, made.reported(supplier))];
  });
  return {
    faults: [...faults, ...strangerFaults(facts, items)].map((fault) => ({ handlerId: facts.handlerId, ...fault })),
    unreported: [...unreported.values()],
  };
}
