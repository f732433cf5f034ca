import { groupBy, type Exact } from '@milkpool/figures';
import { byClass } from '../classes';
import { creditsSummary, reportCreditsSummary } from '../credits';
import { partiallyRegulatedSummary } from '../regulation';
import type { CheckTotals, MonthResult, Pool, ReportResult } from './month-result';

// The layout of summary.json, which other programs read: keys may be added, but never changed or taken away.

function poolSummary(pool: Pool): Record<string, Exact | null> {
  const {
    handlerValue,
    locationAdjustment,
    fundAddition,
    totalValue,
    reserve,
    ppd,
    uniformSkim,
    uniformButterfat,
    uniformPrice,
  } = pool;
  const price: Record<string, Exact | null> = ppd === null ? { uniformSkim, uniformButterfat } : { ppd };
  return {
    producerLb: pool.producerMilk.pounds,
    handlerValue,
    locationAdjustment,
    fundAddition,
    totalValue,
    reserve,
    ...price,
    uniformPrice,
  };
}

function checkSummary({
  pounds,
  gross,
  partial,
  marketingService,
  deductions,
  overpaid,
  marginPremium,
  final,
}: CheckTotals): Record<string, Exact> {
  return { pounds, gross, partial, marketingService, deductions, overpaid, marginPremium, final };
}

function reportSummary(report: ReportResult, checks: readonly CheckTotals[]): Record<string, unknown> {
  const { handlerId, shrinkage, overage, value, producerValue, netDueFund } = report;
  return {
    handlerId,
    producerLb: report.producerMilk.pounds,
    classes: byClass((use) => ({ skimLb: report.classes[use].skimLb, butterfatLb: report.classes[use].butterfatLb })),
    shrinkage,
    overage,
    value,
    producerValue,
    netDueFund,
    adminAssessment: report.adminAssessment.amount,
    marketingService: report.marketingService.amount,
    cooperativeTransfers: Object.fromEntries(report.cooperativeTransfers.map((each) => [each.plantId, each.value])),
    producers: Object.fromEntries(checks.map((check) => [check.producerId, checkSummary(check)])),
  };
}

export function summaryOf(
  result: Omit<MonthResult, 'checks'> & { checks: CheckTotals[] },
  revision: number,
): Record<string, unknown> {
  const { toFund, fromFund, finalPayment } = result.dueDates;
  const checksOf = groupBy(result.checks, (check) => check.reportId);
  const reports = result.reports.map((report): [string, unknown] => [
    report.reportId,
    {
      ...reportSummary(report, checksOf.get(report.reportId) ?? []),
      ...reportCreditsSummary(result.credits, report.reportId),
    },
  ]);
  return {
    order: result.order,
    month: result.month,
    revision,
    dueDates: { toFund, fromFund, finalPayment },
    pool: poolSummary(result.pool),
    reports: Object.fromEntries(reports),
    ...creditsSummary(result.credits),
    ...partiallyRegulatedSummary(result.partiallyRegulated),
  };
}
