import { formatFigure, sortedGroups, type Step } from '@milkpool/figures';
import { subtractedAt, type ClassifiedReport } from '../../classification/classify-report';
import type { PoolTransfer } from '../../classification/pool-transfers';
import { inClass, notBelowZero, PARTS, productLb, proRata, totalLb, wholeLb } from '../../classification/pounds';
import { isUnregulated, type Receipt } from '../../classification/receipts';
import type { Shipment } from '../../classification/shipments';
import { EVERY_STEP } from '../../classification/steps';
import type { Directory } from '../../month/directory';
import { poundsOf } from '../../month/producer-milk';

/** Milk that physically arrived at a distributing plant, from one of the suppliers of § 1030.55(c)(5). */
export interface Supply {
  id: string;
  /** The report of whoever earns its assembly credit. */
  reportId: string;
  lb: bigint;
  /** Null for milk from producers or a cooperative. */
  transfer: PoolTransfer | null;
}

export interface AssignedSupply extends Supply {
  eligibleLb: bigint;
}

function class1Of(shipments: readonly Shipment[], form: Shipment['form']): bigint {
  return totalLb(shipments, (each) => (each.form === form ? productLb(inClass(each.classes, 1)) : 0n));
}

/** § 1030.55(c)(1) to (4): the plant's Class I use that its pooled bulk milk supplied. */
function class1Supplied(plant: ClassifiedReport, directory: Directory, cite: string): { lb: bigint; steps: Step[] } {
  const assigned = (which: (receipt: Receipt) => boolean): bigint =>
    productLb(inClass(subtractedAt(plant, EVERY_STEP, which), 1));
  const isOtherMarket = ({ plantId }: Receipt): boolean =>
    directory.kindOf(plantId) === 'other_order' || isUnregulated(directory.kindOf(plantId));

  const class1Lb = totalLb(PARTS, (part) => plant.parts[part].reported[1] + plant.parts[part].shrinkage[1]);
  const less: [label: string, paragraph: number, lb: bigint][] = [
    ['Less packaged opening inventory', 1, assigned(({ form, plantId }) => form === 'packaged' && plantId === null)],
    [
      'Less packaged receipts in Class I',
      2,
      assigned(({ form, plantId }) => form === 'packaged' && plantId !== null) +
        class1Of(plant.transfersIn, 'packaged'),
    ],
    ['Less bulk milk shipped as Class I', 3, class1Of([...plant.shipments, ...plant.transfersOut], 'bulk')],
    [
      'Less other order and unregulated bulk milk in Class I',
      4,
      assigned((receipt) => ['bulk', 'concentrated'].includes(receipt.form) && isOtherMarket(receipt)),
    ],
  ];
  const lb = notBelowZero(class1Lb - totalLb(less, ([, , pounds]) => pounds));
  return {
    lb,
    steps: [
      { label: 'Class I milk at the plant, lb', cite: `${cite}(1)`, value: String(class1Lb) },
      ...less.map(([label, paragraph, pounds]) => ({
        label,
        cite: `${cite}(${paragraph})`,
        value: String(pounds),
      })),
      { label: 'Left to assign to receipts', cite: `${cite}(5)`, value: String(lb) },
    ],
  };
}

function suppliesOf({ report, transfersIn }: ClassifiedReport, directory: Directory): Supply[] {
  const arrived = report.milk.filter(({ delivery }) => delivery.plantId === report.id);
  const fromFarms = sortedGroups(arrived, ({ delivery: { handlerId } }) =>
    handlerId !== report.handlerId && directory.isCooperative(handlerId) ? handlerId : report.id,
  );
  const bulk = transfersIn.filter(({ form }) => form === 'bulk');
  return [
    ...fromFarms.map(([id, milk]) => ({ id, reportId: id, lb: wholeLb(poundsOf(milk)), transfer: null })),
    ...bulk.map((transfer) => ({ id: transfer.id, reportId: transfer.reportId, lb: productLb(transfer.lb), transfer })),
  ];
}

/** § 1030.55(c): the part of each supplier's milk that earns the credits. */
export function assignEligibleMilk(
  plant: ClassifiedReport,
  directory: Directory,
  cite: string,
): { supplies: AssignedSupply[]; steps: Step[] } {
  const { lb, steps } = class1Supplied(plant, directory, cite);
  const shares = proRata(lb, suppliesOf(plant, directory), (supply) => supply.lb);
  const supplies = shares.map(([supply, eligibleLb]) => ({ ...supply, eligibleLb }));
  const assignments = supplies.map(({ reportId, lb: receivedLb, eligibleLb }) => ({
    label: reportId === plant.report.id ? 'Assigned to its own producers' : `Assigned to ${reportId}`,
    cite: `${cite}(5)`,
    working: `of ${formatFigure(receivedLb)} lb received`,
    value: String(eligibleLb),
  }));
  return { supplies, steps: [...steps, ...assignments] };
}
