import {
  amountLine,
  cwt,
  dec,
  exact,
  line,
  round,
  sortBy,
  sumBy,
  totalOf,
  type Decimal,
  type Line,
} from '@milkpool/figures';
import { byClass, CLASSES, type ByClass } from '../classes';
import { producerClasses, type ClassifiedReport } from '../classification/classify-report';
import { inClass, lesser, totalParts, written } from '../classification/pounds';
import type { Market } from '../month/market';
import type { Components } from '../month/month-result';
import { class1Lines, hasQuantity, manufacturingLines } from './class-value';
import { class1ByLocation } from './class1-location';
import { reportComponents, withComponentsOf } from './components';
import {
  inventoryLines,
  locatedAt,
  otherSourceLine,
  overageLines,
  reconstitutionCredit,
  unregulatedInClass1,
  unregulatedLines,
  type UnregulatedMilk,
} from './other-source-value';
import { somaticCellValue } from './somatic-cells';

export interface ValuedReport extends ClassifiedReport {
  producerMilk: Components;
  classes: ByClass<Components>;
  /** What its producers get for their cell counts; null in an order without the adjustment. */
  somaticCells: Decimal | null;
  unregulated: UnregulatedMilk[];
  valueLines: Line[];
  value: Decimal;
}

function class1Value({ input, prices }: Market, classified: ClassifiedReport): Line[] {
  const { cites, class1Surcharge } = input.rules;
  return class1ByLocation(classified).flatMap(({ plantId, diverted, lb }) => {
    const { skim, butterfat } = prices.class1At(plantId);
    const rates = {
      skim: dec(skim).plus(class1Surcharge?.skimPerCwt ?? 0),
      butterfat: dec(butterfat).plus(class1Surcharge?.butterfatPerLb ?? 0),
    };
    const lines = class1Lines(written(lb), rates, cites.classValue[1], ['allocation:producer', ...locatedAt(plantId)]);
    if (!diverted) return lines;
    return lines.map((each) => ({
      ...each,
      key: `${each.key}.${plantId}`,
      label: `${each.label} diverted to ${plantId}`,
    }));
  });
}

/** Class I pays nothing for cell counts, so the handler is charged only the other classes' share. */
function somaticCellShare(cite: string | null, value: Decimal | null, classes: ByClass<Components>): Line[] {
  const allLb = sumBy(CLASSES, (use) => classes[use].pounds);
  if (cite === null || value === null || allLb.isZero()) return [];
  const manufacturedLb = allLb.minus(classes[1].pounds);
  const share = amountLine({
    key: 'somaticCells',
    label: 'Somatic cell adjustment, Class II to IV share',
    cite,
    amount: value.times(manufacturedLb).div(allLb),
    from: ['checks', 'allocation:producer'],
  });
  return [{ ...share, quantity: exact(round(manufacturedLb.div(allLb), 10)), unit: 'share', rate: exact(value, 2) }];
}

function extendedShelfLife({ input }: Market, { report, parts }: ClassifiedReport): Line[] {
  const rate = input.prices.advanced.eslAdjustment;
  if (rate === null) return [];
  const lines = report.lines.filter(({ esl }) => esl);
  const quantity = cwt(lesser(totalParts(lines).skim, parts.skim.producer[1]));
  const heading = { key: 'esl', label: 'Extended shelf life adjustment', cite: '§ 1000.50, as amended at 90 FR 6600' };
  const sources = lines.map(({ source }) => source);
  return [line({ ...heading, quantity, unit: 'cwt', rate, from: ['allocation:producer', 'prices'], sources })];
}

function staffAdjustments({ input }: Market, reportId: string): Line[] {
  const own = input.filed.adjustments.filter((adjustment) => adjustment.reportId === reportId);
  return sortBy(own, ({ paragraph, reason, amount }) => [paragraph, reason, amount].join('\t')).map(
    ({ paragraph, reason, amount, source }, index) => {
      const cite = (paragraph ?? `${input.rules.part}.60`).replace(/^(?=\d)/, '§ ');
      return amountLine({ key: `adjustment.${index + 1}`, label: reason, cite, amount, sources: [source] });
    },
  );
}

/** § .60, in the order of its paragraphs. `credits` are those that an order takes off the value. */
export function valueReport(market: Market, classified: ClassifiedReport, credits: readonly Line[]): ValuedReport {
  const { cites } = market.input.rules;
  const producerMilk = reportComponents(classified.report.totals);
  const classes = byClass((use) => withComponentsOf(producerMilk, inClass(producerClasses(classified), use)));
  const somaticCells = somaticCellValue(market.input, classified.report);
  const valueLines = [
    ...class1Value(market, classified),
    ...extendedShelfLife(market, classified),
    ...manufacturingLines(market, classes, (use) => cites.classValue[use], ['allocation:producer']),
    ...somaticCellShare(cites.somaticCells, somaticCells, classes),
    ...overageLines(market, classified),
    ...inventoryLines(market, classified),
    otherSourceLine(market, classified),
    ...unregulatedLines(market, classified),
    reconstitutionCredit(market, classified),
    ...credits,
    ...staffAdjustments(market, classified.report.id),
  ].filter(hasQuantity);
  const unregulated = unregulatedInClass1(classified);
  return { ...classified, producerMilk, classes, somaticCells, unregulated, valueLines, value: totalOf(valueLines) };
}
