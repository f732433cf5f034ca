import { dec, min, percentOf, present, sortedGroups, sumBy, type Decimal } from '@milkpool/figures';
import { classNamed } from '../../classification/products';
import type { PlantKind, ReportLine } from '../../month/book';
import { isFluidMilk } from '../partially-regulated/plant-month';
import type { QualificationTest } from '../regulation-types';
import { poundsWhere, unitOrPlant, type Flow, type Pooling } from './flows';
import { atLeast, outcomeOf, type Subject } from './outcomes';

// § .7: whether each plant that the registry calls a pool plant has done what makes it one.

/** A plant, or the plants of a unit or system. */
interface Candidate extends Subject {
  plantIds: string[];
  isDistributing: boolean;
  lines: ReportLine[];
  flows: Flow[];
}

const DISTRIBUTING_KINDS: readonly (PlantKind | undefined)[] = [
  'distributing',
  'partially_regulated',
  'other_order',
  'exempt',
  'producer_handler',
];

function candidates({ directory, facts, flows, linesOf }: Pooling): Candidate[] {
  const reported = directory.poolPlants().filter(({ plantId }) => linesOf.has(plantId));
  return sortedGroups(reported, ({ plantId }) => unitOrPlant(facts, plantId)).map(([subject, plants]) => {
    const [{ plantId, handlerId }] = plants;
    const plantIds = plants.map((plant) => plant.plantId);
    return {
      subject,
      reportId: plants.length === 1 ? plantId : null,
      handlerId: plants.every((plant) => plant.handlerId === handlerId) ? handlerId : null,
      plantIds,
      isDistributing: plants.some(({ kind }) => kind === 'distributing'),
      lines: plantIds.flatMap((id) => linesOf.get(id) ?? []),
      flows: flows.filter(({ reportId }) => plantIds.includes(reportId)),
    };
  });
}

/** Concentrate that is agreed to be for another class than I counts at neither plant. */
function isQualifyingMilk(line: ReportLine): boolean {
  return isFluidMilk(line) && (line.form !== 'concentrated' || (classNamed(line) ?? 1) === 1);
}

/** § .7(a) and (b) */
function testDistributing({ directory, standards }: Pooling, plant: Candidate): QualificationTest[] {
  const route = present(standards.find('route_pct', plant.handlerId), 'the route percentage');
  const inArea = present(standards.find('in_area_pct', plant.handlerId), 'the in-area percentage');
  const lines = plant.lines.filter(({ otherPlantId }) => !plant.plantIds.includes(otherPlantId ?? ''));
  const receivedLb = poundsWhere(plant.flows, ({ plantId }) => plant.plantIds.includes(plantId)).plus(
    poundsWhere(lines, (line) => line.item === 'receipt' && isQualifyingMilk(line)),
  );
  const sold = lines.filter(
    ({ item, form, otherPlantId }) =>
      item === 'route' ||
      (item === 'transfer' && form === 'packaged' && DISTRIBUTING_KINDS.includes(directory.kindOf(otherPlantId))),
  );
  const soldLb = poundsWhere(sold);
  const inAreaLb = sumBy(sold, (line) => line.inAreaLb ?? (directory.isPoolPlant(line.otherPlantId) ? line.pounds : 0));
  const tests = [
    atLeast(route, plant, [soldLb, receivedLb], (share) => `sold ${share} received as packaged fluid milk`),
    sold.some((line) => line.inAreaLb !== null)
      ? atLeast(inArea, plant, [inAreaLb, soldLb], (share) => `sold ${share} in the marketing area`)
      : outcomeOf(inArea, plant, 'not_tested', 'No route line gives in_area_lb.'),
  ];
  if (!tests.some(({ outcome }) => outcome === 'failed')) return tests;

  const ultraPasteurized = atLeast(
    { ...route, cite: standards.cite('.7(b)') },
    plant,
    [poundsWhere(lines, ({ esl, item }) => esl && item !== 'receipt' && item !== 'opening_inventory'), receivedLb],
    (share) => `made extended shelf life products of ${share} received`,
  );
  return ultraPasteurized.outcome === 'met' && !receivedLb.isZero() ? [ultraPasteurized] : tests;
}

/** § .7(c): what a supply plant shipped, and the farm milk of which that is a share. */
function shipments({ directory, standards, flows }: Pooling, plant: Candidate): [Decimal, Decimal] {
  const { diversionsUpTo = '0', cooperativeDeliveries, alsoTo = [], routes } = standards.record.shipping_pct;
  const transferredTo = (kind: PlantKind): Decimal =>
    poundsWhere(plant.lines, (line) => {
      const inAnyClass = kind === 'distributing' || kind === 'producer_handler';
      const counts = isQualifyingMilk(line) && (inAnyClass || (classNamed(line) ?? 1) === 1);
      return line.item === 'transfer' && directory.kindOf(line.otherPlantId) === kind && counts;
    });
  const toPoolLb = transferredTo('distributing');
  const transferredLb = sumBy(alsoTo, (kind) =>
    kind === 'other_order' ? min(transferredTo(kind), toPoolLb) : transferredTo(kind),
  ).plus(toPoolLb);

  const divertedLb = poundsWhere(plant.flows, ({ toDistributingPlant }) => toDistributingPlant);
  const otherwisePct = dec(100).minus(diversionsUpTo);
  const countedLb = otherwisePct.isZero()
    ? divertedLb
    : min(divertedLb, percentOf(diversionsUpTo, transferredLb).times(100).div(otherwisePct));
  const mayAddDeliveries = cooperativeDeliveries === true && directory.isCooperative(plant.handlerId ?? '');
  const deliveredLb = poundsWhere(
    mayAddDeliveries ? flows : [],
    (flow) => flow.handlerId === plant.handlerId && flow.toDistributingPlant && !plant.flows.includes(flow),
  );
  const routeLb = sumBy(routes ? plant.lines : [], (line) => (line.item === 'route' && line.inAreaLb) || 0);
  return [transferredLb.plus(countedLb).plus(deliveredLb).plus(routeLb), poundsWhere(plant.flows).plus(deliveredLb)];
}

/** Fluid milk that a handler's supply plants transferred to pool distributing plants. */
export function suppliedLb({ directory, linesOf }: Pooling, handlerId: string): Decimal {
  const lines = directory
    .poolPlants()
    .filter((plant) => plant.kind === 'supply' && plant.handlerId === handlerId)
    .flatMap(({ plantId }) => linesOf.get(plantId) ?? []);
  return poundsWhere(
    lines,
    (line) =>
      line.item === 'transfer' && isQualifyingMilk(line) && directory.kindOf(line.otherPlantId) === 'distributing',
  );
}

/** § .7(c), or failing that (d), under which a cooperative's deliveries qualify its plant. */
function testSupply(pooling: Pooling, plant: Candidate): QualificationTest {
  const { standards, flows, directory } = pooling;
  const { handlerId } = plant;
  const shipping = present(standards.find('shipping_pct', handlerId), 'the shipping percentage');
  const own = atLeast(shipping, plant, shipments(pooling, plant), (share) => `shipped ${share} to distributing plants`);
  const standard = standards.find('cooperative_plant_pct', handlerId);
  if (own.outcome !== 'failed' || !standard || handlerId === null || !directory.isCooperative(handlerId)) return own;

  const members = flows.filter((flow) => flow.cooperativeId === handlerId || flow.handlerId === handlerId);
  const deliveredLb = poundsWhere(members, (flow) => flow.toDistributingPlant).plus(suppliedLb(pooling, handlerId));
  const asCooperative = atLeast(
    standard,
    plant,
    [deliveredLb, poundsWhere(members)],
    (share) => `is run by ${handlerId}, which sent ${share} to pool distributing plants`,
  );
  if (members.length === 0) return own;
  return asCooperative.outcome === 'failed'
    ? { ...own, detail: `${own.detail} ${asCooperative.detail}` }
    : asCooperative;
}

export function testPoolPlants(pooling: Pooling): QualificationTest[] {
  return candidates(pooling).flatMap((plant) =>
    plant.isDistributing ? testDistributing(pooling, plant) : testSupply(pooling, plant),
  );
}
