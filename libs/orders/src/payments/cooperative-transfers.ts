import { blocking, dec, money, sortedGroups, sumBy, totalOf } from '@milkpool/figures';
import { byClass } from '../classes';
import { addClasses, byPart, inClass, writtenByClass } from '../classification/pounds';
import type { Market } from '../month/market';
import type { CooperativeTransfer } from '../month/month-result';
import { refuse } from '../month/refuse';
import { class1Lines, hasQuantity, manufacturingLines } from '../value/class-value';
import { withComponentsOf } from '../value/components';
import type { ValuedReport } from '../value/handler-value';
import { locatedAt } from '../value/other-source-value';
import { somaticCellLine } from '../value/somatic-cells';

/** The milk whose tests stand for a transfer: the shipper's producer milk, or failing that the receiver's. */
function testedMilk(market: Market, shipper: ValuedReport, receiver: ValuedReport): ValuedReport {
  const tested = [shipper, receiver].find(({ producerMilk }) => !dec(producerMilk.skimLb).isZero());
  if (tested || market.input.rules.pricing === 'skim_fat') return tested ?? shipper;
  const message =
    `Neither ${shipper.report.id} nor ${receiver.report.id} has producer milk, so the milk between them has no ` +
    'component tests to be valued at. Import the deliveries of either plant.';
  return refuse(blocking('no-component-tests', message, { reportId: receiver.report.id }));
}

/** What a handler owes for bulk milk and cream from a cooperative's pool plant: their value in the classes found. */
export function cooperativeTransfers(
  market: Market,
  receiver: ValuedReport,
  reports: ReadonlyMap<string, ValuedReport>,
): CooperativeTransfer[] {
  const { input, directory, prices } = market;
  const { cites } = input.rules;
  const cite = cites.cooperativePlantMilk;
  const { plantId: receivedAt, handlerId } = receiver.report;
  const bulk = receiver.transfersIn.filter(({ form }) => form !== 'packaged');

  return sortedGroups(bulk, (transfer) => transfer.reportId).flatMap(([plantId, transfers]) => {
    const shipper = reports.get(plantId);
    if (!shipper || shipper.report.handlerId === handlerId || !directory.isCooperative(shipper.report.handlerId))
      return [];

    const lb = byPart((part) => addClasses(transfers.map((transfer) => transfer.classes[part])));
    const tested = testedMilk(market, shipper, receiver);
    const classes = byClass((use) => withComponentsOf(tested.producerMilk, inClass(lb, use)));
    const lines = [
      ...class1Lines(classes[1], prices.class1At(receivedAt), cite, ['allocation:10', ...locatedAt(receivedAt)]),
      ...manufacturingLines(market, classes, () => cite, ['allocation:10']),
    ];
    if (cites.somaticCells !== null) {
      const manufacturedLb = sumBy([classes[2], classes[3], classes[4]], ({ pounds }) => pounds);
      lines.push({
        ...somaticCellLine(input, tested.report.totals, manufacturedLb, cite),
        from: ['allocation:10', 'prices'],
      });
    }
    const cooperativeId = shipper.report.handlerId;
    return [
      {
        plantId,
        cooperativeId,
        classes: writtenByClass(lb),
        lines: lines.filter(hasQuantity),
        value: money(totalOf(lines)),
      },
    ];
  });
}
