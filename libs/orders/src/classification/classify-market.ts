import { blocking, groupBy, present } from '@milkpool/figures';
import { CLASSES } from '../classes';
import { refuse } from '../month/refuse';
import type { Report } from '../month/reports';
import {
  classifyReport,
  subtractedAt,
  type ClassificationRules,
  type ClassifiedReport,
  type ReportFlows,
} from './classify-report';
import { takeNonpoolUse } from './nonpool-use';
import { pairTransfers, poolTransfer, type PoolTransfer, type TransferLimits } from './pool-transfers';
import { allClasses, notBelowZero, PARTS, proRata, totalLb, type Part } from './pounds';
import { receiptsOf } from './receipts';
import { nonpoolShipmentsOf, takeOtherOrderClasses } from './shipments';
import { shrinkageAllowance } from './shrinkage';
import { STEP_3 } from './steps';

/** A cycle can move a few pounds a round; one that is still moving after this many is going round for ever. */
const MOST_ROUNDS = 5000;

function flowsOf(reports: readonly Report[], { facts, directory }: ClassificationRules): ReportFlows[] {
  const shipments = reports.flatMap((report) => nonpoolShipmentsOf(report, directory));
  takeOtherOrderClasses(shipments, facts.filed.otherOrderClasses);
  takeNonpoolUse(shipments, facts.filed.nonpoolLines, directory);

  const transfers = pairTransfers(reports, directory).map(poolTransfer);
  const shipmentsOf = groupBy(shipments, (shipment) => shipment.reportId);
  const market = reports.flatMap((report) => report.milk);
  return reports.map((report) => ({
    report,
    receipts: receiptsOf(report, directory, !facts.carried.newlyPooledPlantIds.includes(report.id)),
    shipments: shipmentsOf.get(report.id) ?? [],
    transfersIn: transfers.filter((transfer) => transfer.plantId === report.id),
    transfersOut: transfers.filter((transfer) => transfer.reportId === report.id),
    allowance: shrinkageAllowance(report, market),
  }));
}

function receiversFirst(flows: readonly ReportFlows[]): ReportFlows[] {
  const unvisited = new Map(flows.map((each) => [each.report.id, each]));
  const ordered: ReportFlows[] = [];
  const visit = (reportId: string): void => {
    const next = unvisited.get(reportId);
    if (!next) return;
    unvisited.delete(reportId);
    for (const transfer of next.transfersOut) visit(transfer.plantId);
    ordered.push(next);
  };
  for (const { report } of flows) visit(report.id);
  return ordered;
}

/** Gives each incoming transfer the classes just found for it. Returns those that changed. */
function passClassesBack({ parts }: ClassifiedReport, part: Part): PoolTransfer[] {
  return [...parts[part].transfers].flatMap(([transfer, found]) => {
    if (CLASSES.every((use) => found[use] === transfer.classes[part][use])) return [];
    transfer.classes[part] = found;
    return [transfer];
  });
}

/**
 * § 1000.42(a)(2) and (3): tells each outgoing transfer what the shipper's other source milk asks of it.
 * The limits only grow, so they come to rest. Returns the transfers that changed.
 */
function passLimitsOn(shipper: ClassifiedReport, part: Part): PoolTransfer[] {
  const transfers = shipper.transfersOut.filter(({ form }) => form !== 'concentrated');
  const raise = (limit: keyof TransferLimits, lb: bigint, roomOf: (each: PoolTransfer) => bigint): PoolTransfer[] =>
    proRata(notBelowZero(lb), transfers, roomOf).flatMap(([transfer, share]) => {
      transfer.limits[part][limit] += share;
      return share > 0n ? [transfer] : [];
    });
  const passOn = (step: '8' | '9', limit: keyof TransferLimits): PoolTransfer[] => {
    const received = allClasses(subtractedAt(shipper, [step])[part]);
    const passedOn = totalLb(transfers, (transfer) => transfer.limits[part][limit]);
    return raise(
      limit,
      received - passedOn,
      ({ lb, limits }) => lb[part] - limits[part].unregulatedLb - limits[part].otherOrderLb,
    );
  };
  const changed = [...passOn('8', 'unregulatedLb'), ...passOn('9', 'otherOrderLb')];
  if (changed.length > 0) return changed;

  // A receiver that could not take the last request outside Class I is not asked for more.
  const movable = ({ agreed, classes, limits }: PoolTransfer): bigint =>
    classes[part][1] + limits[part].shieldLb <= agreed[part][1] ? classes[part][1] : 0n;
  return raise('shieldLb', subtractedAt(shipper, STEP_3)[part][1], movable);
}

function refuseEndlessCycle(reportIds: ReadonlySet<string>): never {
  const message =
    `The transfers to and from ${[...reportIds].sort().join(', ')} go round without settling in any class. ` +
    'Have the plants agree on classes in which each receiving plant has uses of its own.';
  return refuse(blocking('transfer-cycle', message));
}

/**
 * Classifies every report. A shipper's utilization takes the classes that its transfers found at the receiving plants,
 * so receivers go first, and a cycle is repeated until it holds still.
 */
export function classifyMarket(reports: readonly Report[], rules: ClassificationRules): ClassifiedReport[] {
  const ordered = receiversFirst(flowsOf(reports, rules));
  const classified = new Map<string, ClassifiedReport>();
  const unsettled = new Set(reports.map((report) => report.id));

  for (let round = 0; unsettled.size > 0; round++) {
    if (round === MOST_ROUNDS) refuseEndlessCycle(unsettled);
    for (const flows of ordered) {
      if (!unsettled.delete(flows.report.id)) continue;
      const result = classifyReport(flows, rules);
      classified.set(flows.report.id, result);
      for (const part of PARTS) {
        for (const transfer of passClassesBack(result, part)) unsettled.add(transfer.reportId);
        for (const transfer of passLimitsOn(result, part)) unsettled.add(transfer.plantId).add(transfer.reportId);
      }
    }
  }
  return reports.map((report) => present(classified.get(report.id), `the classification of ${report.id}`));
}
