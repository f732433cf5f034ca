import { blocking, exact, money, Refusal, sortedGroups, totalOf } from '@milkpool/figures';
import type { Finding } from '@milkpool/figures';
import type { Delivery } from '../month/book';
import type { Directory } from '../month/directory';
import { totalMilk, withTests, type Milk } from '../month/producer-milk';
import { isProducerMilk, reportIdOf, type Report } from '../month/reports';
import { isFromCooperative, partialLines, type PartialTerms } from '../payments';
import type { PartialDates } from '../rules/order-rules';
import { bringIn, mainPayments } from './brought';
import {
  dueTo,
  farmSupplier,
  payItem,
  type BroughtLine,
  type PartialOwed,
  type PayItem,
  type PayPeriod,
} from './pay-item';
import { partialDeductions, termsFor, type StandingDeduction } from './pay-terms';

/** What a partial payroll is worked from. None of it waits for the month's class prices or reports. */
export interface PartialFacts extends PayPeriod, PartialTerms {
  dates: PartialDates;
  /** The order's, of either half. */
  deliveries: readonly Delivery[];
  plantMilk: readonly PartialOwed[];
  deductions: readonly StandingDeduction[];
  brought: readonly BroughtLine[];
}

/** The handler that pays for a delivery: the operator of the plant whose report holds it, or else its own handler. */
function payerOf(delivery: Delivery, directory: Directory): string | null {
  const reportId = reportIdOf(delivery, directory);
  return directory.isPoolPlant(reportId) ? directory.plant(reportId).handlerId : delivery.handlerId;
}

function faultOf(delivery: Delivery, directory: Directory): string | null {
  const { producerId, plantId, handlerId, divertedFrom } = delivery;
  if (!directory.producers.has(producerId)) return `Producer ${producerId} is not in the registry. Add it.`;
  if (!directory.plants.has(plantId)) return `Plant ${plantId} is not in the registry. Add it.`;
  if (directory.isPoolPlant(divertedFrom ?? plantId)) return null;
  if (divertedFrom === null && directory.isCooperative(handlerId)) return null;
  return `${divertedFrom ?? plantId} is not a pool plant of this order. Name the one that diverted the milk in diverted_from.`;
}

function assertKnown(deliveries: readonly Delivery[], directory: Directory): void {
  const findings = deliveries.flatMap((delivery): Finding[] => {
    const fault = faultOf(delivery, directory);
    return fault === null ? [] : [blocking('unknown-delivery', fault, delivery.source)];
  });
  if (findings.length > 0) throw new Refusal('The partial payments cannot be worked out.', findings);
}

/** A report as far as the deliveries tell it. */
function unfiledReport({ directory, handlerId }: PayPeriod, id: string, milk: Milk[]): Report {
  const producers = sortedGroups(milk, ({ delivery }) => delivery.producerId).map(([producerId, own]) => ({
    producerId,
    milk: own,
    totals: totalMilk(own),
  }));
  const kind = directory.kindOf(id);
  const place = kind === 'distributing' || kind === 'supply' ? { kind, plantId: id } : null;
  const contents = { id, name: id, handlerId, lines: [], milk, producers, totals: totalMilk(milk) };
  return { ...contents, ...(place ?? { kind: 'cooperative', plantId: null }) };
}

function farmPartials(facts: PartialFacts): PartialOwed[] {
  const { directory, handlerId, dates, rules } = facts;
  const own = facts.deliveries.filter(
    (each) => each.half === dates.half && isProducerMilk(each, directory) && payerOf(each, directory) === handlerId,
  );
  assertKnown(own, directory);

  return sortedGroups(withTests(own, rules), ({ delivery }) => reportIdOf(delivery, directory)).flatMap(
    ([id, milk]) => {
      const report = unfiledReport(facts, id, milk);
      return report.producers.flatMap((producer) => {
        const lines = partialLines(facts, report, producer);
        if (lines.length === 0) return [];
        const deliveredBy = producer.milk
          .filter((each) => isFromCooperative(each, report, directory))
          .map(({ delivery }) => delivery.handlerId);
        const paidThrough = deliveredBy.sort()[0] ?? directory.producer(producer.producerId).cooperativeId;
        const pounds = exact(producer.totals.pounds);
        return [{ supplier: farmSupplier(facts, id, producer.producerId, paidThrough), pounds, lines }];
      });
    },
  );
}

/** § .73(a)(1) and (b): one handler's partial payments for one half of the month. */
export function partialPayroll(facts: PartialFacts): PayItem[] {
  const { dates, rules } = facts;
  const cite = rules.partials.find(({ half }) => half === dates.half)?.cite ?? '';
  const deductionsOf = termsFor(facts.deductions, facts.month);
  const owed = [...farmPartials(facts), ...facts.plantMilk];
  const main = mainPayments(owed);

  const items = owed.map((partial) => {
    const { supplier, pounds, lines } = partial;
    const due = dueTo(supplier, dates);
    const from = { pounds, due, cite, takesSums: dates.half === 1 && main.has(partial) };
    const deductions = supplier.kind === 'producer' ? deductionsOf(supplier.id) : [];
    const taken = partialDeductions(deductions, from, money(totalOf(lines)));
    return payItem({ supplier, pounds, due, lines: [...lines, ...taken] });
  });
  return bringIn(items, facts.brought, (supplier) => dueTo(supplier, dates));
}
