import { cwt, dayNumber, dec, exact, line, sortedGroups, sumBy, type Exact, type Line } from '@milkpool/figures';
import type { Source } from '@milkpool/figures';
import { CLASSES, className, type ByClass, type MilkClass } from '../classes';
import type { ReportLine } from '../month/book';
import { class1Prices, type AdvancedPrices, type MonthPrices } from '../prices';
import { lowestPricedClass, milkPrices } from '../value/price-map';
import { payrollCite, plantSupplier, type PartialOwed, type PayPeriod } from './pay-item';

/** Bulk milk or cream from a cooperative's pool plant in the first 15 days, with its expected use. */
export interface PlantReceipt {
  source: Source;
  reportId: string;
  plantId: string;
  class: MilkClass | null;
  pounds: Exact;
  butterfatLb: Exact;
}

/** The latest prices that are announced when the partial payment is due. */
export interface MidMonthPrices {
  advanced: AdvancedPrices;
  previous: MonthPrices;
  /** At the base zone, in the month before. Only the lowest class price asks for it. */
  previousDifferential: () => Exact;
  differentialAt: (plantId: string) => Exact;
}

export function lowestClassPrice(previous: MonthPrices, differential: Exact): Exact {
  const prices = milkPrices(previous, differential);
  return prices[lowestPricedClass(prices)];
}

/** The estimates filed for a pair of plants, or failing those the report's receipts dated in the first 15 days. */
export function earlyReceipts(estimates: readonly PlantReceipt[], reported: readonly ReportLine[]): PlantReceipt[] {
  const estimated = new Set(estimates.map(({ reportId, plantId }) => `${reportId}\t${plantId}`));
  const dated = reported.flatMap(({ item, form, date, otherPlantId: plantId, ...receipt }) => {
    const early = item === 'receipt' && form !== 'packaged' && date !== null && dayNumber(date) <= 15;
    return early && plantId !== null && !estimated.has(`${receipt.reportId}\t${plantId}`)
      ? [{ ...receipt, plantId }]
      : [];
  });
  return [...estimates, ...dated];
}

function useValueLines(receipts: readonly PlantReceipt[], prices: MidMonthPrices, at: string, cite: string): Line[] {
  const { advanced, previous } = prices;
  const class1 = class1Prices(advanced, prices.differentialAt(at)).prices;
  const skim: ByClass<Exact> = {
    1: class1.skim,
    2: advanced.class2Skim,
    3: previous.class3Skim,
    4: previous.class4Skim,
  };
  const fat: ByClass<Exact> = {
    1: class1.butterfat,
    2: previous.class2Butterfat,
    3: previous.butterfat,
    4: previous.butterfat,
  };
  return CLASSES.flatMap((use) => {
    // § 1000.42(a): a transfer is Class I unless another class is asked for.
    const inClass = receipts.filter((receipt) => (receipt.class ?? 1) === use);
    const butterfatLb = sumBy(inClass, (receipt) => receipt.butterfatLb);
    const skimLb = sumBy(inClass, ({ pounds }) => pounds).minus(butterfatLb);
    const heading = (part: string): Pick<Line, 'key' | 'label' | 'cite' | 'sources'> => ({
      key: `partial.1.class${use}.${part}`,
      label: `Partial payment, estimated ${className(use)} ${part}`,
      cite,
      sources: inClass.map(({ source }) => source),
    });
    return [
      line({ ...heading('skim'), quantity: cwt(skimLb), unit: 'cwt', rate: skim[use] }),
      line({ ...heading('butterfat'), quantity: butterfatLb, unit: 'lb', rate: fat[use] }),
    ].filter(({ quantity }) => !dec(quantity ?? 0).isZero());
  });
}

function lowestPriceLine(receipts: readonly PlantReceipt[], prices: MidMonthPrices, cite: string): Line {
  return line({
    key: 'partial.1',
    label: 'Partial payment, days 1 to 15',
    cite,
    quantity: cwt(sumBy(receipts, ({ pounds }) => pounds)),
    unit: 'cwt',
    rate: lowestClassPrice(prices.previous, prices.previousDifferential()),
    sources: receipts.map(({ source }) => source),
  });
}

/** Those that one of the handler's pool plants had from another handler's, where that one is a cooperative. */
export function fromCooperativePlants(period: PayPeriod, receipts: readonly PlantReceipt[]): PlantReceipt[] {
  const { directory, handlerId } = period;
  const operatorOf = (id: string): string | null => (directory.isPoolPlant(id) ? directory.plant(id).handlerId : null);
  return receipts.filter(({ reportId, plantId }) => {
    const shipper = operatorOf(plantId);
    const isCooperative = shipper !== null && shipper !== handlerId && directory.isCooperative(shipper);
    return isCooperative && operatorOf(reportId) === handlerId;
  });
}

/** § .73(b)(2), or (c)(1): the partial payment for milk from a cooperative's pool plant. */
export function plantPartials(
  period: PayPeriod,
  receipts: readonly PlantReceipt[],
  prices: MidMonthPrices,
): PartialOwed[] {
  const cite = payrollCite(period.rules, 'plantPartial');
  const pairs = sortedGroups(fromCooperativePlants(period, receipts), (each) => `${each.reportId}\t${each.plantId}`);
  return pairs.map(([, received]) => {
    const [{ reportId, plantId }] = received;
    return {
      supplier: plantSupplier(period, reportId, plantId),
      pounds: exact(sumBy(received, ({ pounds }) => pounds)),
      lines:
        period.rules.cooperativePlantPartial === 'lowest_class_price'
          ? [lowestPriceLine(received, prices, cite)]
          : useValueLines(received, prices, reportId, cite),
    };
  });
}
