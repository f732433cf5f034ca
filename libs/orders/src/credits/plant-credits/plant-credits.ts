import { cwt, dec, exact, indexBy, line, min, present, Refusal, type Finding } from '@milkpool/figures';
import { productLb, wholeLb } from '../../classification/pounds';
import { within } from '../../findings/filing';
import type { Market } from '../../month/market';
import type { Report } from '../../month/reports';
import type { EligibleMilk, PlantCredit } from '../credits-types';
import { Distances, missingDistance, type Haul } from '../distances';
import { class1Gain, haulRate } from '../haul-rate';
import type { PlantCreditRules } from '../rules';
import { assignEligibleMilk, type AssignedSupply } from './eligible-milk';

/** § 1030.55(b): to whoever brought the milk to the plant. */
function assemblyCredit(
  rules: PlantCreditRules,
  plant: Report,
  earner: Report,
  { eligibleLb }: AssignedSupply,
): PlantCredit {
  return {
    kind: 'assembly',
    reportId: earner.id,
    handlerId: earner.handlerId,
    plantId: plant.id,
    line: line({
      key: `credit.assembly.${plant.id}`,
      label: earner === plant ? 'Assembly credit' : `Assembly credit on milk to ${plant.id}`,
      cite: rules.cites.assembly,
      quantity: cwt(eligibleLb),
      unit: 'cwt',
      rate: dec(rules.assemblyPerCwt).neg(),
    }),
    steps: [],
  };
}

/** § 1030.55(a): to the plant that received the milk. Diverted milk never left the other plant, and earns none. */
function transportationCredit(
  rules: PlantCreditRules,
  plant: Report,
  { transfer, lb, eligibleLb }: AssignedSupply,
  { prices, distances }: Pick<Market, 'prices'> & { distances: Distances },
): (PlantCredit | Finding)[] {
  if (!transfer) return [];
  const { transportationPerCwtMile: ratePerCwtMile, mostMiles, cites } = rules;
  const transferredLb = wholeLb(dec(eligibleLb * (lb - productLb(transfer.divertedLb))).div(dec(lb)));
  const originDifferential = prices.differentialAt(transfer.reportId);
  const plantDifferential = prices.differentialAt(plant.id);
  const noDistancePays = class1Gain(originDifferential, plantDifferential).gte(dec(mostMiles).times(ratePerCwtMile));
  if (transferredLb === 0n || noDistancePays) return [];

  const haul: Haul = { from: 'plant', origin: transfer.reportId, plantId: plant.id };
  const distance = distances.find(haul);
  if (!distance)
    return [missingDistance(haul, cites.transportation, within(plant, transfer.receivedSources[0], 'other_plant_id'))];

  const paidMiles = {
    label: 'Miles paid for',
    cite: cites.transportation,
    working: `${distance.miles}, up to ${mostMiles}`,
    value: exact(min(distance.miles, mostMiles)),
  };
  const { perCwt, steps } = haulRate({ paidMiles, ratePerCwtMile, originDifferential, plantDifferential });
  const credit = line({
    key: `credit.transportation.${haul.origin}`,
    label: `Transportation credit on milk from ${haul.origin}`,
    cite: cites.transportation,
    quantity: cwt(transferredLb),
    unit: 'cwt',
    rate: perCwt.neg(),
    from: [`plant:${haul.origin}`, `plant:${plant.id}`],
    sources: [...transfer.receivedSources, distance.source],
  });
  return [
    { kind: 'transportation', reportId: plant.id, handlerId: plant.handlerId, plantId: plant.id, line: credit, steps },
  ];
}

export function settlePlantCredits(
  rules: PlantCreditRules,
  { input, directory, prices, reports }: Market,
): { plantCredits: PlantCredit[]; eligibleMilk: EligibleMilk[] } {
  const reportsById = indexBy(reports, ({ report }) => report.id);
  const distances = new Distances(input.filed.distances);
  const plants = reports
    .filter(({ report }) => report.kind === 'distributing')
    .map((plant) => ({ plant: plant.report, ...assignEligibleMilk(plant, directory, rules.cites.eligibleMilk) }));

  const found = plants.flatMap(({ plant, supplies }) =>
    supplies
      .filter(({ eligibleLb }) => eligibleLb > 0n)
      .flatMap((supply) => [
        ...transportationCredit(rules, plant, supply, { prices, distances }),
        assemblyCredit(
          rules,
          plant,
          present(reportsById.get(supply.reportId), `the report of ${supply.reportId}`).report,
          supply,
        ),
      ]),
  );
  const missing = found.filter((each) => 'severity' in each);
  if (missing.length > 0) throw new Refusal('A transportation credit lacks its distance.', missing);
  return {
    plantCredits: found.filter((each) => 'line' in each),
    eligibleMilk: plants.map(({ plant, steps }) => ({ plantId: plant.id, handlerId: plant.handlerId, steps })),
  };
}
