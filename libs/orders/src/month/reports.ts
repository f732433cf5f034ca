import { groupBy, sortBy, sortedGroups, type Exact } from '@milkpool/figures';
import { assemblers } from '../credits/plant-credits/assemblers';
import type { Delivery, ReportLine } from './book';
import { isPoolKind, type Directory } from './directory';
import type { MonthFacts } from './month-input';
import { poundsOf, totalMilk, withTests, type Milk, type MilkTotals } from './producer-milk';

/** One producer's milk within one report. */
export interface ProducerMilk {
  producerId: string;
  milk: Milk[];
  totals: MilkTotals;
}

/** A pool plant's month, or a cooperative's for its milk that reached no pool plant. */
export interface Report {
  id: string;
  name: string;
  kind: 'distributing' | 'supply' | 'cooperative';
  handlerId: string;
  /** Null for a cooperative's report. */
  plantId: string | null;
  lines: ReportLine[];
  milk: Milk[];
  producers: ProducerMilk[];
  totals: MilkTotals;
}

type Route = Pick<Delivery, 'handlerId' | 'plantId' | 'divertedFrom' | 'pooled'>;

export function reportIdOf(delivery: Route, directory: Directory): string {
  return delivery.divertedFrom ?? (directory.isPoolPlant(delivery.plantId) ? delivery.plantId : delivery.handlerId);
}

/** A partially regulated plant reports its own farm receipts too (§ .30(b)), but they are not producer milk. */
export function isProducerMilk(delivery: Route, directory: Directory): boolean {
  const ownUnpooledPlant =
    delivery.divertedFrom === null &&
    directory.kindOf(delivery.plantId) === 'partially_regulated' &&
    directory.plant(delivery.plantId).handlerId === delivery.handlerId;
  return delivery.pooled && !ownUnpooledPlant;
}

/** The reports that the month calls for, filed or not, in the order of their identifiers. */
export function gatherReports(facts: Pick<MonthFacts, 'filed' | 'rules' | 'month'>, directory: Directory): Report[] {
  const { filed, rules } = facts;
  const producerMilk = withTests(filed.deliveries, rules).filter(({ delivery }) => isProducerMilk(delivery, directory));
  const milkOf = groupBy(producerMilk, ({ delivery }) => reportIdOf(delivery, directory));
  const linesOf = groupBy(filed.reportLines, (line) => line.reportId);
  const contents = (id: string): Pick<Report, 'id' | 'lines' | 'milk' | 'producers' | 'totals'> => {
    const milk = milkOf.get(id) ?? [];
    const producers = sortedGroups(milk, ({ delivery }) => delivery.producerId).map(([producerId, own]) => ({
      producerId,
      milk: own,
      totals: totalMilk(own),
    }));
    return {
      id,
      lines: linesOf.get(id) ?? [],
      milk,
      producers,
      totals: totalMilk(producers.map(({ totals }) => totals)),
    };
  };

  const plants = directory.poolPlants().flatMap(({ plantId, name, kind, handlerId }): Report[] => {
    if (!isPoolKind(kind)) return [];
    return [{ ...contents(plantId), name, kind, handlerId: handlerId ?? '', plantId }];
  });
  // A cooperative whose milk all reached pool plants has nothing to report, but may need a report to hold its credit.
  const credited = assemblers(facts, directory);
  const cooperatives = filed.handlers
    .filter(({ handlerId, kind }) => kind === 'cooperative' && !directory.isPoolPlant(handlerId))
    .filter(({ handlerId }) => milkOf.has(handlerId) || linesOf.has(handlerId) || credited.has(handlerId))
    .map(({ handlerId, name }): Report => ({
      ...contents(handlerId),
      name,
      kind: 'cooperative',
      handlerId,
      plantId: null,
    }));
  return sortBy([...plants, ...cooperatives], (report) => report.id);
}

export function isMissing({ lines, plantId, milk }: Report): boolean {
  return lines.length === 0 && (plantId !== null || milk.length > 0);
}

export function divertedMilk(report: Report): Milk[] {
  return report.milk.filter(({ delivery }) => delivery.plantId !== report.plantId);
}

/** Pounds by the plant where they arrived. */
export function poundsByPlant(milk: readonly Milk[]): [plantId: string, pounds: Exact][] {
  // This runs for every check, and most have one plant.
  const plantId = milk[0]?.delivery.plantId;
  if (plantId !== undefined && milk.every(({ delivery }) => delivery.plantId === plantId))
    return [[plantId, poundsOf(milk)]];
  return sortedGroups(milk, ({ delivery }) => delivery.plantId).map(([plantId, arrived]) => [
    plantId,
    poundsOf(arrived),
  ]);
}
