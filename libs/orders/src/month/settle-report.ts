import { money, totalOf } from '@milkpool/figures';
import { allocationTable, inventoryOf, movementsOf } from '../classification/allocation-table';
import { subtractedAt } from '../classification/classify-report';
import { allClasses, byPart, written } from '../classification/pounds';
import { adminAssessmentLine, marketingServiceLine } from '../pool/obligations';
import { locationLines, producerValueLines, type PoolPrice } from '../pool/producer-value';
import type { ValuedReport } from '../value/handler-value';
import type { Market } from './market';
import type { ProducerCheck, ReportResult } from './month-result';

export function isInPool({ input }: Market, { report }: ValuedReport): boolean {
  return !input.excludedHandlerIds.includes(report.handlerId);
}

/** A report's account with the funds, § .71, and the working behind it. */
export function settleReport(
  market: Market,
  valued: ValuedReport,
  price: PoolPrice,
  checks: readonly ProducerCheck[],
): Omit<ReportResult, 'cooperativeTransfers'> {
  const { report, parts } = valued;
  const kept = producerValueLines(market, valued, price);
  return {
    reportId: report.id,
    name: report.name,
    kind: report.kind,
    handlerId: report.handlerId,
    inPool: isInPool(market, valued),
    producerMilk: valued.producerMilk,
    producerCount: report.producers.length,
    shrinkage: written(byPart((part) => allClasses(parts[part].shrinkage))),
    shrinkageAllowance: written(valued.allowance),
    overage: written(byPart((part) => allClasses(subtractedAt(valued, ['11'])[part]))),
    allocation: allocationTable(valued),
    classes: valued.classes,
    movements: movementsOf(valued),
    closingInventory: inventoryOf(report, 'closing_inventory'),
    valueLines: valued.valueLines,
    value: money(valued.value),
    producerValueLines: kept,
    producerValue: money(totalOf(kept)),
    netDueFund: money(valued.value.minus(totalOf(kept))),
    locationLines: locationLines(market, valued),
    adminAssessment: adminAssessmentLine(market.input, valued),
    marketingService: marketingServiceLine(market.input, checks),
  };
}
