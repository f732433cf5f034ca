import { dec, groupBy, sortedGroups } from '@milkpool/figures';
import { byClass, type MilkClass } from '../classes';
import type { NonpoolLine } from '../month/book';
import type { Directory } from '../month/directory';
import {
  addClasses,
  allClasses,
  allIn,
  FROM_CLASS_IV,
  notBelowZero,
  OTHER_THAN_CLASS_I,
  PARTS,
  partsOf,
  proRata,
  totalLb,
  wholeLb,
  type ClassLb,
  type Part,
} from './pounds';
import { isUnregulated } from './receipts';
import type { NonpoolShipment } from './shipments';

/** One source of a nonpool plant's milk, while the plant's uses are being assigned to it. */
interface Supply {
  id: string;
  from: 'pool' | 'other_order' | 'farms' | 'unregulated';
  plantId: string | null;
  form: 'bulk' | 'packaged' | 'cream';
  lb: bigint;
  assigned: ClassLb;
  shipment?: NonpoolShipment;
}

/** The skim or the butterfat of a nonpool plant's own report. */
interface PlantUse {
  lines: readonly NonpoolLine[];
  part: Part;
  directory: Directory;
}

/** Assigns pounds of one class to groups of sources in turn, pro rata within each. Returns what none could take. */
function assign(use: MilkClass, lb: bigint, ...groups: Supply[][]): bigint {
  let left = lb;
  for (const group of groups) {
    for (const [supply, share] of proRata(left, group, (each) => each.lb - allClasses(each.assigned))) {
      supply.assigned[use] += share;
      left -= share;
    }
  }
  return left;
}

function classOf(line: NonpoolLine): MilkClass {
  return line.item === 'route' || (line.item === 'transfer' && line.form === 'packaged') ? 1 : (line.class ?? 1);
}

function utilization({ lines, part }: PlantUse): ClassLb {
  const uses = lines.filter((line) => line.item !== 'receipt');
  return addClasses(uses.map((line) => allIn(classOf(line), partsOf(line)[part])));
}

/** § 1000.42(c)(3): from Class IV up, to cream and then to bulk milk. */
function assignAtExemptPlant(supplies: Supply[], plant: PlantUse): void {
  const used = utilization(plant);
  const inForm = (form: Supply['form']): Supply[] => supplies.filter((supply) => supply.form === form);
  for (const use of FROM_CLASS_IV) assign(use, used[use], inForm('cream'), inForm('bulk'));
}

function inAreaLb(line: NonpoolLine, part: Part): bigint {
  if (line.inAreaLb === null || dec(line.pounds).isZero()) return 0n;
  return wholeLb(dec(partsOf(line)[part]).times(line.inAreaLb).div(line.pounds));
}

/** § 1000.42(d)(2)(ii) to (vii). */
function assignAtNonpoolPlant(supplies: Supply[], plant: PlantUse): void {
  const { lines, part, directory } = plant;
  const of = (from: Supply['from'][], ...forms: Supply['form'][]): Supply[] =>
    supplies.filter((supply) => from.includes(supply.from) && forms.includes(supply.form));
  const regulated: Supply['from'][] = ['pool', 'other_order'];
  const lbOf = (some: readonly NonpoolLine[]): bigint => totalLb(some, (line) => partsOf(line)[part]);
  const isPackaged = (line: NonpoolLine): boolean => line.form === 'packaged';
  const routes = lines.filter((line) => line.item === 'route');
  const transfers = lines.filter((line) => line.item === 'transfer');
  const toRegulated = transfers.filter(
    ({ otherPlantId }) => directory.isPoolPlant(otherPlantId) || directory.kindOf(otherPlantId) === 'other_order',
  );

  // (ii) Sales within Federal marketing areas.
  const inArea = totalLb(routes, (line) => inAreaLb(line, part)) + lbOf(toRegulated.filter(isPackaged));
  const packagedFirst = [of(['pool'], 'packaged'), of(['other_order'], 'packaged')];
  const inAreaLeft = assign(1, inArea, ...packagedFirst, of(['pool'], 'bulk'), of(['other_order'], 'bulk'));

  // (iii) Other packaged sales.
  const otherPackaged = lbOf(routes) + lbOf(transfers.filter(isPackaged)) - inArea + inAreaLeft;
  assign(1, otherPackaged, of(regulated, 'packaged'));

  // (iv) Class I bulk milk sent to a regulated plant, beyond what came from that plant.
  const bulkOut = toRegulated.filter((line) => (line.form ?? 'bulk') === 'bulk' && classOf(line) === 1);
  const byPlant = groupBy(bulkOut, (line) => line.otherPlantId);
  const sentBeyond = totalLb(byPlant, ([plantId, sent]) => {
    const received = supplies.filter((supply) => supply.plantId === plantId && supply.form !== 'cream');
    return notBelowZero(lbOf(sent) - totalLb(received, (supply) => supply.lb));
  });
  assign(1, sentBeyond, of(['pool'], 'bulk', 'packaged'), of(['other_order'], 'bulk', 'packaged'));

  // (v) The plant's regular Grade A sources take the rest of Class I; then come (vi) bulk milk and (vii) cream.
  const used = utilization(plant);
  const left = (use: MilkClass): bigint => used[use] - totalLb(supplies, (supply) => supply.assigned[use]);
  assign(1, left(1), of(['farms'], 'bulk'), of(['unregulated'], 'bulk', 'packaged'));
  for (const use of [1, ...OTHER_THAN_CLASS_I] as const) assign(use, left(use), of(regulated, 'bulk'));
  for (const use of FROM_CLASS_IV) assign(use, left(use), of(regulated, 'cream'));
}

function suppliesOf(shipments: readonly NonpoolShipment[], { lines, part, directory }: PlantUse): Supply[] {
  const fromPool = shipments.flatMap((shipment): Supply[] => {
    const { id, reportId, form, lb } = shipment;
    // Concentrated milk and nonfat solids are left out of the plant's utilization, (d)(2)(i).
    if (form === 'concentrated' || form === 'nonfluid') return [];
    return [{ id, from: 'pool', plantId: reportId, form, lb: lb[part], assigned: byClass(() => 0n), shipment }];
  });
  // What came from this order's reports is taken from those reports, not from the plant's word.
  const receipts = lines.filter((line) => line.item === 'receipt' && !directory.isPoolPlant(line.otherPlantId));
  const bySource = sortedGroups(receipts, (line) => ['', line.otherPlantId, line.form].join('\t'));
  const others = bySource.map(([id, group]): Supply => {
    const [{ otherPlantId: plantId, form }] = group;
    const fromPlant = directory.kindOf(plantId) === 'other_order' ? 'other_order' : 'unregulated';
    const lb = totalLb(group, (line) => partsOf(line)[part]);
    return {
      id,
      from: plantId === null ? 'farms' : fromPlant,
      plantId,
      form: form ?? 'bulk',
      lb,
      assigned: byClass(() => 0n),
    };
  });
  return [...fromPool, ...others];
}

/** Replaces the classes claimed on bulk shipments with what each nonpool plant's own report supports. */
export function takeNonpoolUse(
  shipments: readonly NonpoolShipment[],
  filed: readonly NonpoolLine[],
  directory: Directory,
): void {
  for (const [plantId, lines] of groupBy(filed, (line) => line.plantId)) {
    const exempt = directory.kindOf(plantId) === 'exempt';
    if (!exempt && !isUnregulated(directory.kindOf(plantId))) continue;
    const received = shipments.filter((shipment) => shipment.plantId === plantId);
    const reclassified = new Set<NonpoolShipment>();
    for (const part of PARTS) {
      const plant = { lines, part, directory };
      const supplies = suppliesOf(received, plant);
      if (exempt) assignAtExemptPlant(supplies, plant);
      else assignAtNonpoolPlant(supplies, plant);

      for (const { shipment, form, lb, assigned } of supplies) {
        // Without a claim, (d)(2)(i)(A) leaves the milk in Class I.
        if (!shipment || form === 'packaged' || (!exempt && (shipment.claimed ?? 1) === 1)) continue;
        shipment.classes[part] = addClasses([assigned, allIn(1, lb - allClasses(assigned))]);
        reclassified.add(shipment);
      }
    }
    for (const shipment of reclassified) shipment.sources.push(...lines.map((line) => line.source));
  }
}
