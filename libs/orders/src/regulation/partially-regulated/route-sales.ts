import { dec, formatFigure, type Source, type Step } from '@milkpool/figures';
import { inClass, lesser, notBelowZero, productLb, totalLb, wholeLb } from '../../classification/pounds';
import { classNamed } from '../../classification/products';
import type { Shipment } from '../../classification/shipments';
import type { ReportLine } from '../../month/book';
import type { Market } from '../../month/market';
import { isFluidMilk, isFromThisOrder, type PlantMonth } from './plant-month';

/** § 1000.76(a)(1): what is left of a plant's route disposition in the marketing area. */
export interface RouteSales {
  inAreaLb: bigint;
  /** After (i) and (ii). */
  unpricedLb: bigint;
  /** The part of that which (iii) subtracts. */
  labeledLb: bigint;
  unlabeledLb: bigint;
  steps: Step[];
  sources: Source[];
}

const poundsOf = (lines: readonly ReportLine[]): bigint => totalLb(lines, ({ pounds }) => wholeLb(pounds));

/** What this order's pool plants and cooperatives sent to a nonpool plant, as they classified it. */
export function shipmentsTo({ reports }: Market, plantId: string): Shipment[] {
  return reports
    .flatMap(({ shipments }) => shipments)
    .filter((shipment) => shipment.plantId === plantId && shipment.form !== 'nonfluid');
}

/** Packaged milk is always Class I, and bulk milk is unless its line names another class. */
export function isClass1(line: ReportLine): boolean {
  return line.form === 'packaged' || (classNamed(line) ?? 1) === 1;
}

function pricedReceipts(market: Market, { plant, lines, election }: PlantMonth): [regulated: bigint, offset: bigint] {
  const { directory } = market;
  const receipts = lines.filter(
    (line) => line.item === 'receipt' && isFluidMilk(line) && !isFromThisOrder(line, directory),
  );
  const isOtherOrder = (line: ReportLine): boolean => directory.kindOf(line.otherPlantId) === 'other_order';
  const shipped = shipmentsTo(market, plant.plantId).filter(isFluidMilk);
  const regulatedLb =
    totalLb(shipped, ({ classes }) => productLb(inClass(classes, 1))) +
    poundsOf(receipts.filter(isOtherOrder).filter(isClass1));
  return [
    notBelowZero(regulatedLb - wholeLb(election?.offsetElsewhereLb ?? 0)),
    poundsOf(receipts.filter((line) => line.offset && !isOtherOrder(line))),
  ];
}

export function routeSales(market: Market, month: PlantMonth): RouteSales {
  const routes = month.lines.filter(({ item }) => item === 'route');
  const inAreaLb = totalLb(routes, (line) => wholeLb(line.inAreaLb ?? 0));
  const [regulatedLb, offsetLb] = pricedReceipts(market, month);
  const unpricedLb = notBelowZero(inAreaLb - regulatedLb - offsetLb);

  // Class 1 declares a nonfluid receipt reconstituted in labeled products, as it does at a pool plant.
  const nonfluid = month.lines.filter(({ item, form }) => item === 'receipt' && form === 'nonfluid');
  const inAreaShare = (lb: string): bigint =>
    inAreaLb === 0n
      ? 0n
      : wholeLb(
          dec(lb)
            .times(dec(inAreaLb))
            .div(dec(poundsOf(routes))),
        );
  const labeled = totalLb(
    nonfluid.filter((line) => classNamed(line) === 1),
    (line) => (line.inAreaLb === null ? inAreaShare(line.pounds) : wholeLb(line.inAreaLb)),
  );
  const unlabeled = totalLb(
    nonfluid.filter((line) => classNamed(line) !== 1),
    (line) => wholeLb(line.inAreaLb ?? 0),
  );
  const labeledLb = lesser(labeled, unpricedLb);

  const step = (label: string, paragraph: string, lb: bigint): Step => ({
    label: `${label}, lb`,
    cite: `§ 1000.76(a)(1)${paragraph}`,
    value: String(lb),
  });
  const steps = [
    step('Route disposition in the marketing area', '', inAreaLb),
    step('Class I receipts from regulated handlers', '(i)', regulatedLb),
    step('Receipts from nonpool plants, already priced', '(ii)', offsetLb),
    {
      ...step('Sales that no order has priced', '', unpricedLb),
      working: `${[inAreaLb, regulatedLb, offsetLb].map(formatFigure).join(' − ')}, not below zero`,
    },
  ];
  const sources = routes.map(({ source }) => source);
  return { inAreaLb, unpricedLb, labeledLb, unlabeledLb: lesser(unlabeled, unpricedLb - labeledLb), steps, sources };
}
