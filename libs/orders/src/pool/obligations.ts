import { amountLine, cwt, line, money, sortedGroups, sumBy, type Exact, type Line } from '@milkpool/figures';
import { productLb, totalLb } from '../classification/pounds';
import type { MonthInput } from '../month/month-input';
import type { Fund, FundObligation, ProducerCheck, ReportResult } from '../month/month-result';
import { requiredSetting } from '../month/refuse';
import type { ValuedReport } from '../value/handler-value';
import { otherSourceInClass1 } from '../value/other-source-value';

/** § 1000.85: on producer milk, and on the other source and unregulated milk that § .60 prices in Class I. */
export function adminAssessmentLine(input: MonthInput, valued: ValuedReport): Line {
  const otherLb = otherSourceInClass1(valued) + totalLb(valued.unregulated, ({ lb }) => productLb(lb));
  return line({
    key: 'adminAssessment',
    label: 'Administrative assessment',
    cite: input.rules.cites.adminAssessment,
    quantity: cwt(BigInt(valued.producerMilk.pounds) + otherLb),
    unit: 'cwt',
    rate: requiredSetting(input, 'admin_rate', 'every report is assessed at it'),
    from: ['deliveries', 'setting:admin_rate'],
  });
}

/** § 1000.86: the handler hands over what it took off its producers' checks. */
export function marketingServiceLine({ rules }: MonthInput, checks: readonly ProducerCheck[]): Line {
  return amountLine({
    key: 'marketingService',
    label: 'Marketing service deductions',
    cite: rules.cites.marketingService,
    amount: sumBy(checks, (check) => check.marketingService),
    from: ['checks', 'setting:marketing_service_rate'],
  });
}

/** A handler's reports are netted into one obligation per fund. */
export function poolObligations({ rules, dueDates }: MonthInput, reports: readonly ReportResult[]): FundObligation[] {
  return sortedGroups(reports, (report) => report.handlerId).flatMap(([handlerId, own]) => {
    const obligation = (fund: Fund, cite: string, amountOf: (report: ReportResult) => Exact): FundObligation => {
      const byReport = Object.fromEntries(own.map((report) => [report.reportId, amountOf(report)]));
      return {
        handlerId,
        fund,
        basis: 'pool',
        amount: money(sumBy(own, amountOf)),
        due: dueDates.toFund,
        cite,
        byReport,
      };
    };
    const pool = obligation('producer_settlement', `§ ${rules.part}.71`, (report) => report.netDueFund);
    return [
      pool.amount.startsWith('-') ? { ...pool, due: dueDates.fromFund, cite: `§ ${rules.part}.72` } : pool,
      obligation('administrative', rules.cites.adminAssessment, (report) => report.adminAssessment.amount),
      obligation('marketing_service', rules.cites.marketingService, (report) => report.marketingService.amount),
    ];
  });
}
