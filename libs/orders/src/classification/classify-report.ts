import { blocking, dec, sortedGroups, type Decimal } from '@milkpool/figures';
import type { MilkClass } from '../classes';
import type { ReportLine } from '../month/book';
import type { Directory } from '../month/directory';
import type { MonthFacts } from '../month/month-input';
import { refuse, requiredSetting } from '../month/refuse';
import type { Report } from '../month/reports';
import { allocate } from './allocate';
import type { PoolTransfer } from './pool-transfers';
import {
  addClasses,
  allClasses,
  allIn,
  byPart,
  notBelowZero,
  partsOf,
  totalParts,
  type ByPart,
  type ClassLb,
  type Part,
} from './pounds';
import { classNamed } from './products';
import { isReceipt, type Receipt } from './receipts';
import { isShipment, type Shipment } from './shipments';
import { classifyShrinkage } from './shrinkage';
import type { AllocationStep } from './steps';
import type { Subtraction } from './worksheet';

/** A report with everything that came in and went out, ready to be allocated. */
export interface ReportFlows {
  report: Report;
  receipts: Receipt[];
  /** To nonpool plants. */
  shipments: Shipment[];
  transfersIn: PoolTransfer[];
  transfersOut: PoolTransfer[];
  allowance: ByPart<bigint>;
}

export interface ClassifiedPart {
  reported: ClassLb;
  shrinkage: ClassLb;
  subtractions: Subtraction[];
  /** § 1000.44(c) */
  producer: ClassLb;
  transfers: Map<PoolTransfer, ClassLb>;
}

export interface ClassifiedReport extends ReportFlows {
  parts: ByPart<ClassifiedPart>;
}

export interface ClassificationRules {
  facts: MonthFacts;
  directory: Directory;
  lowestPriced: MilkClass;
}

/** § 1000.40, for a use that is not a shipment to a plant. */
function classOfUse(line: ReportLine, lowestPriced: MilkClass): MilkClass {
  if (line.item === 'route') return 1;
  if (line.item === 'dumped') return lowestPriced;
  if (line.item === 'closing_inventory') return line.form === 'packaged' ? 1 : 4;
  return classNamed(line) ?? 1;
}

function nearestFirst(
  receipts: readonly Receipt[],
  report: Report,
  { facts, directory }: ClassificationRules,
): Receipt[][] {
  const plants = sortedGroups(receipts, (receipt) => receipt.plantId ?? '');
  const milesFrom = (plantId: string): Decimal | undefined => {
    const row = facts.filed.distances.find((each) => each.origin === plantId && each.plantId === report.id);
    return row && dec(row.miles);
  };
  const unmeasured = plants.map(([plantId]) => plantId).filter((plantId) => !milesFrom(plantId));
  const prices = new Set(plants.map(([plantId]) => facts.differentials[directory.plant(plantId).countyFips ?? '']));
  if (unmeasured.length === 0) plants.sort(([a], [b]) => milesFrom(a)?.cmp(milesFrom(b) ?? 0) ?? 0);
  else if (prices.size > 1) {
    const message =
      `${report.id} has Class I milk from several unregulated plants, and the nearest comes first. ` +
      `Add the miles from ${unmeasured.join(' and ')} to ${report.id} to the distances table.`;
    refuse(blocking('missing-distance', message, { reportId: report.id, handlerId: report.handlerId }));
  }
  return plants.map(([, fromPlant]) => fromPlant);
}

function classifyPart(flows: ReportFlows, part: Part, rules: ClassificationRules): ClassifiedPart {
  const { report, receipts, shipments, transfersIn, transfersOut } = flows;
  const uses = report.lines.filter((line) => !isReceipt(line) && !isShipment(line));
  const reported = addClasses([
    ...uses.map((line) => allIn(classOfUse(line, rules.lowestPriced), partsOf(line)[part])),
    ...[...shipments, ...transfersOut].map((shipment) => shipment.classes[part]),
  ]);
  const producerLb = partsOf(report.totals)[part];
  const lost = notBelowZero(producerLb + totalParts(report.lines.filter(isReceipt))[part] - allClasses(reported));
  const shrinkage = classifyShrinkage(lost, flows.allowance[part], reported, rules.lowestPriced);

  const need = `${report.id} has other order milk to allocate under § 1000.44(a)(9)`;
  const { sheet, transfers } = allocate({
    part,
    gross: addClasses([reported, shrinkage]),
    producerLb,
    receipts,
    transfersIn,
    shipments,
    estimate: () => requiredSetting(rules.facts, `class1_estimate_${part}_pct`, need).div(100),
    operatorOf: (plantId) => (plantId === null ? null : (rules.directory.plant(plantId).handlerId ?? plantId)),
    nearestFirst: (unregulated) => nearestFirst(unregulated, report, rules),
  });

  // Concentrate from a pool plant is allocated before step (10); its shipper follows it there.
  const concentrate = sheet.subtractions.filter(({ receipt }) => receipt?.form === 'concentrated');
  for (const transfer of transfersIn.filter(({ form }) => form === 'concentrated')) {
    const own = concentrate.filter(({ receipt }) => receipt?.plantId === transfer.reportId);
    transfers.set(transfer, addClasses(own.map(({ lb }) => lb)));
  }
  return { reported, shrinkage, subtractions: sheet.subtractions, producer: sheet.remaining, transfers };
}

export function classifyReport(flows: ReportFlows, rules: ClassificationRules): ClassifiedReport {
  return { ...flows, parts: byPart((part) => classifyPart(flows, part, rules)) };
}

/** What the given steps took, by class; only from the receipts that `which` accepts, if it is given. */
export function subtractedAt(
  { parts }: ClassifiedReport,
  steps: readonly AllocationStep[],
  which?: (receipt: Receipt) => boolean,
): ByPart<ClassLb> {
  return byPart((part) => {
    const taken = parts[part].subtractions.filter(
      ({ step, receipt }) => steps.includes(step) && (!which || (receipt !== null && which(receipt))),
    );
    return addClasses(taken.map(({ lb }) => lb));
  });
}

export function producerClasses({ parts }: ClassifiedReport): ByPart<ClassLb> {
  return byPart((part) => parts[part].producer);
}
