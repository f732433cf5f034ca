import { amountLine, dec, exact, indexBy, sumBy, totalOf, ZERO, type Decimal, type Exact } from '@milkpool/figures';
import type { Line } from '@milkpool/figures';
import { CLASSES } from '../classes';
import type { ProducerCheck, ReportResult } from '../month/month-result';
import { advanceLines, PaymentsMade, type PartialRun, type ReportedPay } from './advances';
import { bringIn, mainPayments } from './brought';
import { dueTo, farmSupplier, finalDates, isSort, partialPayday, payItem, plantSupplier } from './pay-item';
import {
  supplierKey,
  type BroughtLine,
  type PartialOwed,
  type PayItem,
  type PayPeriod,
  type Supplier,
} from './pay-item';
import { premiumLines, standingLine, termName, termsFor } from './pay-terms';
import type { HandlerPremium, StandingDeduction } from './pay-terms';
import { reducePayments } from './reduction';

/** What one handler's final payroll is worked from: its part of a revision, and what it has filed besides. */
export interface FinalFacts extends PayPeriod {
  checks: readonly ProducerCheck[];
  reports: readonly ReportResult[];
  plantPartials: readonly PartialOwed[];
  premiums: readonly HandlerPremium[];
  deductions: readonly StandingDeduction[];
  reported: readonly ReportedPay[];
  partialRuns: readonly PartialRun[];
  brought: readonly BroughtLine[];
  /** What the handler passes on of the fund's shortfall. */
  reduction: Exact;
}

/** What the order itself requires for one supplier's month. */
export interface Minimum {
  supplier: Supplier;
  pounds: Exact;
  /** Null for milk from a plant. */
  check: ProducerCheck | null;
  partialLines: Line[];
  /** They add up to the least final payment. */
  finalLines: Line[];
  cite: string;
}

export function minimumPartial({ partialLines }: Minimum, half: 1 | 2): Decimal {
  return totalOf(partialLines.filter((line) => isSort(line, `partial.${half}`)));
}

export function minimumsOf(facts: FinalFacts): Minimum[] {
  const { cites } = facts.rules;
  const farms = facts.checks.map((check): Minimum => {
    const supplier = farmSupplier(facts, check.reportId, check.producerId, check.paidThrough);
    const cite = supplier.collector ? cites.cooperativeFarmMilk : cites.finalPayment;
    const final = amountLine({
      key: 'minimum',
      label: 'Final payment at the order minimum',
      cite,
      amount: check.final,
    });
    const partialLines = check.lessLines.filter((line) => isSort(line, 'partial'));
    return { supplier, pounds: check.pounds, check, partialLines, finalLines: [final], cite };
  });

  const partials = indexBy(facts.plantPartials, ({ supplier }) => supplierKey(supplier));
  const plants = facts.reports.flatMap(({ reportId, cooperativeTransfers }) =>
    cooperativeTransfers.map(({ plantId, classes, value }): Minimum => {
      const supplier = plantSupplier(facts, reportId, plantId);
      const cite = cites.cooperativePlantMilk;
      const partialLines = partials.get(supplierKey(supplier))?.lines ?? [];
      const finalLines = [
        amountLine({ key: 'minimum', label: 'Classified value', cite, amount: value }),
        amountLine({ key: 'minimum.partial', label: 'Partial payment', cite, amount: totalOf(partialLines).neg() }),
      ];
      const pounds = exact(sumBy(CLASSES, (use) => dec(classes[use].skimLb).plus(classes[use].butterfatLb)));
      return { supplier, pounds, check: null, partialLines, finalLines, cite };
    }),
  );
  return [...farms, ...plants];
}

/** A deduction that the month's own table lists for a producer stands in for the standing one of that name. */
function standingDeductionsOf(facts: FinalFacts): (producerId: string) => StandingDeduction[] {
  const deductionsOf = termsFor(facts.deductions, facts.month);
  const listed = new Set(
    facts.checks.flatMap(({ producerId, lessLines }) =>
      lessLines.filter((line) => isSort(line, 'deduction')).map(({ label }) => `${producerId}\t${termName(label)}`),
    ),
  );
  return (producerId) =>
    deductionsOf(producerId).filter(({ description }) => !listed.has(`${producerId}\t${termName(description)}`));
}

/** Partial payments for milk that the closed month no longer has in that report. */
function strayAdvances(facts: FinalFacts, made: PaymentsMade, minimums: readonly Minimum[]): BroughtLine[] {
  const owed = new Set(minimums.map(({ supplier }) => supplierKey(supplier)));
  return facts.partialRuns.flatMap(({ payment, items }) =>
    items
      .filter(({ supplier }) => !owed.has(supplierKey(supplier)))
      .flatMap(({ supplier }) =>
        advanceLines(payment, ZERO, made.advance(supplier, payment, ZERO), facts.rules.cites.finalPayment).map(
          (line) => ({
            supplier,
            line: { ...line, key: `${line.key}.${supplier.reportId}`, label: `${line.label}, at ${supplier.reportId}` },
          }),
        ),
      ),
  );
}

/** § .73(a)(2) and (b): one handler's final payments, from the order minimum to what is sent to the bank. */
export function finalPayroll(facts: FinalFacts): PayItem[] {
  const dates = finalDates(facts.dueDates);
  const made = new PaymentsMade(facts.reported, facts.partialRuns);
  const premiumsOf = termsFor(facts.premiums, facts.month);
  const deductionsOf = standingDeductionsOf(facts);
  const minimums = minimumsOf(facts);
  const main = mainPayments(minimums);

  const items = minimums.map((minimum) => {
    const { supplier, pounds, check, cite } = minimum;
    const due = dueTo(supplier, dates);
    const advances = facts.dueDates.partials.flatMap(({ half }) => {
      const [payday, least] = [partialPayday(half), minimumPartial(minimum, half)];
      return advanceLines(payday, least, made.advance(supplier, payday, least), cite);
    });
    const takesSums = main.has(minimum);
    const agreed = check
      ? [
          ...premiumLines(premiumsOf(supplier.id), check, takesSums),
          ...deductionsOf(supplier.id).flatMap((each) => standingLine(each, { pounds, due, takesSums, cite }) ?? []),
        ]
      : [];
    return payItem({ supplier, pounds, due, lines: [...minimum.finalLines, ...advances, ...agreed] });
  });

  const brought = [...strayAdvances(facts, made, minimums), ...facts.brought];
  const all = bringIn(items, brought, (supplier) => dueTo(supplier, dates));
  return reducePayments(facts, all, facts.reduction);
}
