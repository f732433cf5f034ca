import { sortedGroups } from '@milkpool/figures';
import type { ClassifiedReport } from '../classification/classify-report';
import { byPart, lesser, proRata, totalLb, type ByPart } from '../classification/pounds';

export interface Class1Milk {
  /** Null for a cooperative's milk that reached no plant, which is priced at the base zone. */
  plantId: string | null;
  diverted: boolean;
  lb: ByPart<bigint>;
}

/** Where a report's Class I producer milk is priced: diverted milk where it arrived (§ .13), the rest at the plant. */
export function class1ByLocation({ report, parts, shipments, transfersOut }: ClassifiedReport): Class1Milk[] {
  const diversions = [
    ...shipments
      .filter(({ item }) => item === 'diversion')
      .map(({ plantId, classes }) => ({ plantId, lb: byPart((part) => classes[part][1]) })),
    ...transfersOut.map(({ plantId, classes, divertedLb }) => ({
      plantId,
      lb: byPart((part) => lesser(classes[part][1], divertedLb[part])),
    })),
  ];
  const destinations = sortedGroups(diversions, ({ plantId }) => plantId).map(([id, group]) => ({
    id,
    lb: byPart((part) => totalLb(group, ({ lb }) => lb[part])),
  }));
  // Other source milk may have taken so much Class I that less is left than was diverted.
  const shares = byPart((part) => new Map(proRata(parts[part].producer[1], destinations, ({ lb }) => lb[part])));
  const diverted = destinations.map((destination) => ({
    plantId: destination.id,
    diverted: true,
    lb: byPart((part) => shares[part].get(destination) ?? 0n),
  }));
  const atPlant = byPart((part) => parts[part].producer[1] - totalLb(diverted, ({ lb }) => lb[part]));
  return [{ plantId: report.plantId, diverted: false, lb: atPlant }, ...diverted];
}
