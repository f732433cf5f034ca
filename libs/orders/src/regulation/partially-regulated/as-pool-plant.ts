import { blocks, present, sortedGroups } from '@milkpool/figures';
import { CLASSES } from '../../classes';
import { classifyReport, subtractedAt, type ClassifiedReport } from '../../classification/classify-report';
import { poolTransfer, type PoolTransfer } from '../../classification/pool-transfers';
import { allClasses, byPart, inClass, productLb } from '../../classification/pounds';
import { formOf, receiptsOf } from '../../classification/receipts';
import { nonpoolShipmentsOf, takeOtherOrderClasses, type Shipment } from '../../classification/shipments';
import { shrinkageAllowance } from '../../classification/shrinkage';
import { EVERY_STEP } from '../../classification/steps';
import { checkLabTests } from '../../findings/lab-tests';
import type { ReportLine } from '../../month/book';
import { Directory } from '../../month/directory';
import type { Market } from '../../month/market';
import { refuse } from '../../month/refuse';
import { gatherReports, isProducerMilk, type Report } from '../../month/reports';
import { lowestPricedClass } from '../../value/price-map';
import { isFromThisOrder, type PlantMonth } from './plant-month';
import { isClass1, shipmentsTo } from './route-sales';

// § 1000.76(b)(1): the plant's milk, classified as if it were a pool plant.

/** The shipper's own classes, written as the plant's receipts. */
function receiptLines({ reportId, plantId, form, classes, sources }: Shipment): ReportLine[] {
  const unmarked = { origin: null, product: null, date: null, esl: false, offset: false, credit: null, inAreaLb: null };
  return CLASSES.filter((use) => productLb(inClass(classes, use)) > 0n).map((use) => ({
    source: present(sources[0], 'the line of a shipment'),
    reportId: plantId,
    item: 'receipt',
    form,
    otherPlantId: reportId,
    class: use,
    pounds: String(productLb(inClass(classes, use))),
    butterfatLb: String(classes.butterfat[use]),
    ...unmarked,
  }));
}

/** (b)(1)(i): regulated milk keeps its class, as milk agreed between two pool plants does at step (10). */
function keepingTheirClasses(plantId: string, receipts: readonly ReportLine[]): PoolTransfer[] {
  const classed = receipts.map((line): ReportLine => (isClass1(line) ? { ...line, class: 1 } : line));
  return sortedGroups(classed, (line) => `${line.otherPlantId}\t${line.form}`).map(([, lines]) => {
    const [first] = lines;
    const form = first.form === 'concentrated' ? 'bulk' : formOf(first);
    const shipperId = first.otherPlantId ?? '';
    return poolTransfer({ shipperId, receiverId: plantId, form, shipped: lines, received: lines });
  });
}

/** (b)(1)(ii): what went to a pool plant takes the classes to which that plant allocated it. */
function shipmentsToPoolPlants({ reports }: Market, plantId: string): Shipment[] {
  return reports.flatMap((receiver) =>
    receiver.receipts
      .filter((receipt) => receipt.plantId === plantId && receipt.form !== 'nonfluid')
      .map((receipt): Shipment => {
        const classes = subtractedAt(receiver, EVERY_STEP, (each) => each === receipt);
        const { id, form, sources } = receipt;
        const route = { id, reportId: plantId, plantId: receiver.report.id, item: 'transfer' as const, form };
        return { ...route, lb: byPart((part) => allClasses(classes[part])), classes, cite: '§ 1000.76(b)', sources };
      }),
  );
}

/** Its report, with the milk that would have been producer milk. */
function reportOf({ input, directory }: Market, { plant }: PlantMonth, lines: ReportLine[]): Report {
  const { plantId } = plant;
  const deliveries = input.filed.deliveries
    .filter((each) => [each.plantId, each.divertedFrom].includes(plantId) && !isProducerMilk(each, directory))
    .map((each) => ({ ...each, pooled: true, divertedFrom: plantId }));
  const plants = [{ ...plant, kind: 'distributing' as const, order: input.rules.order }];
  const facts = { ...input, filed: { ...input.filed, plants, deliveries, reportLines: lines } };
  const asPooled = new Directory(facts.filed, input.rules.order);
  const reports = gatherReports(facts, asPooled);

  const untested = checkLabTests({ facts, directory: asPooled, reports }).find(blocks);
  if (untested) refuse(untested);
  return present(
    reports.find(({ id }) => id === plantId),
    `the report of ${plantId}`,
  );
}

export function classifyAsPoolPlant(market: Market, month: PlantMonth): ClassifiedReport {
  const { input, directory, prices } = market;
  const { plantId } = month.plant;
  const own = month.lines.filter((line) => !isFromThisOrder(line, directory));
  const isFromOtherOrder = ({ item, form, otherPlantId }: ReportLine): boolean =>
    item === 'receipt' && form !== 'nonfluid' && directory.kindOf(otherPlantId) === 'other_order';
  const fromThisOrder = shipmentsTo(market, plantId).flatMap(receiptLines);
  const report = reportOf(market, month, [...own, ...fromThisOrder]);

  const toNonpoolPlants = nonpoolShipmentsOf(report, directory);
  takeOtherOrderClasses(toNonpoolPlants, input.filed.otherOrderClasses);
  const flows = {
    report,
    receipts: receiptsOf({ ...report, lines: own.filter((line) => !isFromOtherOrder(line)) }, directory, true),
    shipments: [...toNonpoolPlants, ...shipmentsToPoolPlants(market, plantId)],
    transfersIn: keepingTheirClasses(plantId, [...fromThisOrder, ...own.filter(isFromOtherOrder)]),
    transfersOut: [],
    allowance: shrinkageAllowance(report, report.milk),
  };
  return classifyReport(flows, { facts: input, directory, lowestPriced: lowestPricedClass(prices.milkAt(null)) });
}
