import { blocking, warning, type Finding } from '@milkpool/figures';
import { className } from '../classes';
import { inventoryOf } from '../classification/allocation-table';
import { classNamed, findProduct } from '../classification/products';
import { formOf } from '../classification/receipts';
import { isShipment, shipmentKey } from '../classification/shipments';
import type { ReportLine } from '../month/book';
import type { SkimAndButterfat } from '../month/month-result';
import type { Report } from '../month/reports';
import { priceFormula } from '../prices';
import { describeLb } from './agreement';
import { within, type Filing } from './filing';

function checkClass(line: ReportLine, report: Report): Finding[] {
  const product = line.product === null ? null : findProduct(line.product);
  const place = (column: string): Partial<Finding> => within(report, line.source, column);
  if (product === undefined) {
    const message = `"${line.product}" is not in the product list. Use a listed name, or give the class alone.`;
    return [blocking('unknown-product', message, place('product'))];
  }
  if (product && line.class !== null && line.class !== product.class) {
    const message = `${product.name} is ${className(product.class)} (${product.cite}), not ${className(line.class)}. Correct the class or the product.`;
    return [blocking('product-class', message, place('class'))];
  }
  if (line.item === 'used' && classNamed(line) === null) {
    return [blocking('missing-class', 'This use has no class. Give the class, or name the product.', place('class'))];
  }
  return [];
}

function checkLine(line: ReportLine, report: Report, { facts, directory }: Filing): Finding[] {
  const place = (column: string): Partial<Finding> => within(report, line.source, column);
  const findings = checkClass(line, report);
  if ((line.item === 'transfer' || line.item === 'diversion') && line.otherPlantId === null) {
    findings.push(
      blocking('missing-plant', `This ${line.item} names no plant. Say where the milk went.`, place('other_plant_id')),
    );
  }
  const fluid = !['nonfluid', 'concentrated'].includes(formOf(line));
  if (line.item === 'receipt' && fluid && line.otherPlantId === null && line.origin === null) {
    const message =
      'This receipt names no plant or source, so it is allocated as unidentified milk (§ 1000.44(a)(3)(ii)).';
    findings.push(warning('unidentified-source', message, place('other_plant_id')));
  }
  if (line.esl && !priceFormula(facts.month).extendedShelfLife) {
    findings.push(
      warning(
        'esl-not-in-force',
        `No extended shelf life adjustment applies in ${facts.month}, so the mark changes nothing.`,
        place('esl'),
      ),
    );
  }
  if (isShipment(line) && line.form !== 'packaged' && fluid && directory.kindOf(line.otherPlantId) === 'other_order') {
    const key = shipmentKey({ reportId: report.id, plantId: line.otherPlantId, form: formOf(line) });
    if ((classNamed(line) ?? 1) !== 1 && !facts.filed.otherOrderClasses.some((row) => shipmentKey(row) === key)) {
      const message =
        `The class asked for does not apply yet: milk shipped to ${line.otherPlantId} is Class I until staff enter what ` +
        'its own order allocated, in the other_order_classes table (§ 1000.42(b)(2)(iii)).';
      findings.push(warning('other-order-class-unknown', message, place('class')));
    }
  }
  return findings;
}

export function checkReportLines(filing: Filing): Finding[] {
  return filing.reports.flatMap((report) => report.lines.flatMap((line) => checkLine(line, report, filing)));
}

const asParts = ({ skimLb, butterfatLb }: SkimAndButterfat): { skim: bigint; butterfat: bigint } => ({
  skim: BigInt(skimLb),
  butterfat: BigInt(butterfatLb),
});

export function checkOpeningInventory({ facts, reports }: Filing): Finding[] {
  const closings = new Map(Object.entries(facts.carried.closingInventory ?? {}));
  return reports.flatMap((report) => {
    const closing = closings.get(report.id);
    if (!closing || report.lines.length === 0) return [];
    const opening = inventoryOf(report, 'opening_inventory');
    return (['packaged', 'other'] as const).flatMap((form) => {
      const [opened, closed] = [describeLb(asParts(opening[form])), describeLb(asParts(closing[form]))];
      if (opened === closed) return [];
      const openingLines = report.lines.filter(({ item }) => item === 'opening_inventory');
      const line = openingLines.find((each) => (each.form === 'packaged') === (form === 'packaged')) ?? report.lines[0];
      const message =
        `${report.id} opens with ${opened} in ${form === 'packaged' ? 'packaged' : 'bulk'} inventory, but closed last ` +
        `month with ${closed}. Check both reports.`;
      return [warning('opening-inventory', message, within(report, line?.source, 'pounds'))];
    });
  });
}
