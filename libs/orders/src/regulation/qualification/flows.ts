import { groupBy, sumBy, type Decimal, type Month } from '@milkpool/figures';
import type { Delivery, ReportLine } from '../../month/book';
import type { Directory } from '../../month/directory';
import { isProducerMilk, reportIdOf } from '../../month/reports';
import type { QualificationFacts } from '../regulation-types';
import type { Standards } from './standards';

/** Producer milk that is alike in all that the percentages ask: a few hundred sums in place of every delivery. */
export interface Flow {
  reportId: string;
  handlerId: string;
  plantId: string;
  /** The cooperative of which its producers are members. */
  cooperativeId: string | null;
  hasTransportationCredit: boolean;
  toPoolPlant: boolean;
  toDistributingPlant: boolean;
  pounds: Decimal;
}

/** A month as the tests read it. Its rows may name parties that the registry lacks, which other checks report. */
export interface Pooling {
  month: Month;
  directory: Directory;
  standards: Standards;
  facts: QualificationFacts;
  deliveries: readonly Delivery[];
  flows: Flow[];
  linesOf: ReadonlyMap<string, ReportLine[]>;
}

export function flowsOf(deliveries: readonly Delivery[], directory: Directory): Flow[] {
  const memberOf = ({ producerId }: Delivery): string | null =>
    directory.producers.get(producerId)?.cooperativeId ?? null;
  const groups = groupBy(
    deliveries.filter((delivery) => isProducerMilk(delivery, directory) && directory.plants.has(delivery.plantId)),
    (each) => `${each.handlerId}\t${each.plantId}\t${each.divertedFrom}\t${each.credit}\t${memberOf(each)}`,
  );
  return [...groups.values()].map((alike) => {
    const [first] = alike;
    return {
      reportId: reportIdOf(first, directory),
      handlerId: first.handlerId,
      plantId: first.plantId,
      cooperativeId: memberOf(first),
      hasTransportationCredit: first.credit === 'transportation',
      toPoolPlant: directory.isPoolPlant(first.plantId),
      toDistributingPlant: directory.kindOf(first.plantId) === 'distributing',
      pounds: poundsWhere(alike),
    };
  });
}

export function poundsWhere<Milk extends { pounds: Decimal | string }>(
  milk: readonly Milk[],
  counts: (each: Milk) => boolean = () => true,
): Decimal {
  return sumBy(milk.filter(counts), ({ pounds }) => pounds);
}

/** The name under which a plant is tested. */
export function unitOrPlant({ units }: QualificationFacts, plantId: string): string {
  const unit = units.find((each) => each.plantId === plantId);
  return unit ? `Unit ${unit.unitId}` : plantId;
}
