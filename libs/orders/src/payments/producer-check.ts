import {
  amountLine,
  amountOf,
  dec,
  exact,
  exactCwt,
  groupBy,
  line,
  money,
  sortBy,
  type Decimal,
  type Exact,
  type Line,
} from '@milkpool/figures';
import type { Deduction } from '../month/book';
import type { Market } from '../month/market';
import type { ProducerCheck } from '../month/month-result';
import { averageCellCount } from '../month/producer-milk';
import { requiredSetting } from '../month/refuse';
import type { ProducerMilk, Report } from '../month/reports';
import { valueAtPoolPrice, type PoolPrice } from '../pool/producer-value';
import { somaticCellLine } from '../value/somatic-cells';
import { isFromCooperative, partialBasePrice, partialLines, type PartialTerms } from './partial-payment';

/** § 1000.86: members get these services from their cooperative, and a handler's own farm pays nothing. */
function marketingService({ input, directory }: Market, report: Report, { producerId, totals }: ProducerMilk): Line[] {
  const { cooperativeId, ownFarmOf } = directory.producer(producerId);
  if (cooperativeId !== null || ownFarmOf === report.handlerId) return [];
  const rate = requiredSetting(input, 'marketing_service_rate', 'producers outside a cooperative pay it');
  const [cite, from] = [input.rules.cites.marketingService, ['setting:marketing_service_rate']];
  return [
    line({
      key: 'marketingService',
      label: 'Marketing service',
      cite,
      quantity: exactCwt(totals.pounds),
      unit: 'cwt',
      rate,
      from,
    }),
  ];
}

function deductionLines(deductions: readonly Deduction[], pounds: Exact, cite: string): Line[] {
  const ordered = sortBy(deductions, ({ description, amount, ratePerCwt }) =>
    [description, amount, ratePerCwt].join('\t'),
  );
  return ordered.map(({ description: label, amount, ratePerCwt, source }, index) => {
    const [key, sources] = [`deduction.${index + 1}`, [source]];
    return ratePerCwt === null
      ? amountLine({ key, label, cite, sources, amount: amount ?? 0 })
      : line({ key, label, cite, sources, quantity: exactCwt(pounds), unit: 'cwt', rate: ratePerCwt });
  });
}

function payeeCooperative({ directory }: Market, report: Report, { producerId, milk }: ProducerMilk): string | null {
  const deliveredBy = milk
    .filter((each) => isFromCooperative(each, report, directory))
    .map(({ delivery }) => delivery.handlerId);
  return deliveredBy.sort()[0] ?? directory.producer(producerId).cooperativeId;
}

/** § .73(a)(2): one check for each producer in each report that holds their milk. */
export function producerChecks(market: Market, price: PoolPrice): ProducerCheck[] {
  const { input, directory, prices } = market;
  const { rules, dueDates } = input;
  const cite = rules.cites.finalPayment;
  const byComponent = rules.pricing === 'component';
  const byCellCount = rules.cites.somaticCells !== null;
  const adjustmentAt = (plantId: string): Decimal => prices.adjustmentAt(plantId);
  const terms: PartialTerms = { rules, dueDates, directory, basePrice: partialBasePrice(input), adjustmentAt };
  const deductionsOf = groupBy(input.filed.deductions, ({ reportId, producerId }) => `${reportId}\t${producerId}`);

  function check(report: Report, producer: ProducerMilk): ProducerCheck {
    const { producerId, milk, totals } = producer;
    const grossLines = valueAtPoolPrice(market, price, milk, totals, cite);
    if (byCellCount) grossLines.push(somaticCellLine(input, totals, totals.pounds, cite));
    const partials = partialLines(terms, report, producer);
    const service = marketingService(market, report, producer);
    const deductions = deductionLines(deductionsOf.get(`${report.id}\t${producerId}`) ?? [], totals.pounds, cite);
    const lessLines = [...partials, ...service, ...deductions];
    const gross = amountOf(grossLines);
    return {
      reportId: report.id,
      producerId,
      handlerId: report.handlerId,
      paidThrough: payeeCooperative(market, report, producer),
      pounds: exact(totals.pounds),
      butterfatLb: exact(totals.butterfatLb, 2),
      proteinLb: byComponent ? exact(totals.proteinLb, 2) : null,
      otherSolidsLb: byComponent ? exact(totals.otherSolidsLb, 2) : null,
      scc: byCellCount ? exact(averageCellCount(totals)) : null,
      grossLines,
      gross,
      lessLines,
      partial: amountOf(partials),
      marketingService: amountOf(service),
      deductions: amountOf(deductions),
      overpaid: '0.00',
      marginPremium: '0.00',
      final: money(dec(gross).minus(amountOf(lessLines))),
    };
  }

  return market.reports.flatMap(({ report }) => report.producers.map((producer) => check(report, producer)));
}
