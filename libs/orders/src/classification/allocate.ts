import { dec, groupBy, min, type Decimal } from '@milkpool/figures';
import { byClass, CLASSES, type MilkClass } from '../classes';
import type { PoolTransfer } from './pool-transfers';
import {
  addClasses,
  allClasses,
  allIn,
  FROM_CLASS_IV,
  inSeries,
  lesser,
  lessClasses,
  notBelowZero,
  OTHER_THAN_CLASS_I,
  proRata,
  totalLb,
  wholeLb,
  type ClassLb,
  type Part,
} from './pounds';
import type { Receipt } from './receipts';
import type { Shipment } from './shipments';
import type { AllocationStep } from './steps';
import { Worksheet } from './worksheet';

export interface AllocationInput {
  part: Part;
  gross: ClassLb;
  producerLb: bigint;
  receipts: readonly Receipt[];
  transfersIn: readonly PoolTransfer[];
  /** To nonpool plants. */
  shipments: readonly Shipment[];
  /** The announced Class I share, § 1000.45(a). It is asked for only when step (9) needs it. */
  estimate: () => Decimal;
  /** Who stands behind a plant, for netting what went back to them. */
  operatorOf: (plantId: string | null) => string | null;
  nearestFirst: (receipts: readonly Receipt[]) => Receipt[][];
}

export interface PartAllocation {
  sheet: Worksheet;
  /** The classes found at step (10), by transfer. */
  transfers: Map<PoolTransfer, ClassLb>;
}

/** § 1000.44(a) for skim, and by (b) for butterfat. What remains on the sheet is producer milk. */
export function allocate(input: AllocationInput): PartAllocation {
  const sheet = new Worksheet(input.gross, input.receipts, input.part);

  netOtherOrderMilk(sheet, input);
  sheet.takeInSeries('43d', sheet.waiting('43d'), [1]);
  sheet.takeInSeries('1', sheet.waiting('1'), [1]);
  sheet.takeInSeries('2', sheet.waiting('2'), [2]);
  sheet.takeInSeries('3i', sheet.waiting('3i', '43d'), FROM_CLASS_IV);
  for (const step of ['3ii', '3iii', '3iv', '3v'] as const)
    sheet.takeInSeries(step, sheet.waiting(step), FROM_CLASS_IV);
  sheet.takeInSeries('3vi', sheet.waiting('1', '2'), FROM_CLASS_IV);
  sheet.takeInSeries('4', sheet.waiting('4'), OTHER_THAN_CLASS_I);
  takeUnregulatedSurplus(sheet, input);
  sheet.takeInSeries('6', sheet.waiting('6'), OTHER_THAN_CLASS_I);
  sheet.takeInSeries('7', sheet.waiting('7'), FROM_CLASS_IV);
  takeUnregulatedProRata(sheet, input);
  takeOtherOrderProRata(sheet, input);
  const transfers = takePoolPlantMilk(sheet, input);
  sheet.subtract('11', null, inSeries(allClasses(sheet.remaining) - input.producerLb, sheet.remaining, FROM_CLASS_IV));

  return { sheet, transfers };
}

/** Cancels receipts against shipments to the same source, in the classes that those shipments hold. */
function net(
  sheet: Worksheet,
  step: AllocationStep,
  receipts: readonly Receipt[],
  shippedBack: readonly Shipment[],
): void {
  let shipped = addClasses(shippedBack.map((shipment) => shipment.classes[sheet.part]));
  for (const receipt of receipts) {
    const netted = inSeries(sheet.lbOf([receipt]), shipped, CLASSES);
    shipped = lessClasses(shipped, netted);
    for (const use of CLASSES) {
      // An earlier step may have used up the shipment's own class.
      const series = [use, ...FROM_CLASS_IV.filter((other) => other !== use)];
      sheet.takeInSeries(step, [receipt], series, netted[use]);
    }
  }
}

/** § 1000.42(b) classifies only the excess of shipments, and steps (6) and (9) only the excess of receipts. */
function netOtherOrderMilk(sheet: Worksheet, { shipments, operatorOf }: AllocationInput): void {
  const cream = sheet.waiting('3i').filter((receipt) => receipt.form === 'cream' && receipt.pricedAs === null);
  const tie = ({ plantId, form }: Receipt | Shipment): string => `${operatorOf(plantId)}\t${form}`;
  for (const [key, receipts] of groupBy([...sheet.waiting('9'), ...sheet.waiting('6'), ...cream], tie)) {
    const shippedBack = shipments.filter((shipment) => tie(shipment) === key);
    net(sheet, '42b', receipts, shippedBack);
  }
}

/** Step (5): unregulated milk that the plant did not need to have 125% of its Class I use. */
function takeUnregulatedSurplus(sheet: Worksheet, { part, producerLb, transfersIn }: AllocationInput): void {
  const receipts = sheet.waiting('4', '8');
  const poolPlantLb = totalLb(transfersIn, (transfer) => (transfer.form === 'cream' ? 0n : transfer.lb[part]));
  const needed = notBelowZero(wholeLb(dec(sheet.remaining[1]).times('1.25')) - producerLb - poolPlantLb);
  sheet.takeInSeries('5', receipts, OTHER_THAN_CLASS_I, notBelowZero(sheet.lbOf(receipts) - needed));
}

/** The Class I pounds in `lb`, at the plant's own proportion or at a lower one. */
function class1Share(lb: bigint, remaining: ClassLb, ceiling?: () => Decimal): bigint {
  if (lb === 0n) return 0n;
  const own = dec(lb * remaining[1]).div(dec(allClasses(remaining)));
  return wholeLb(ceiling ? min(own, ceiling().times(dec(lb))) : own);
}

function withClass1Share(lb: bigint, class1Lb: bigint, remaining: ClassLb): ClassLb {
  const class1 = allIn(1, class1Lb);
  return addClasses([class1, inSeries(lb - class1Lb, lessClasses(remaining, class1), FROM_CLASS_IV)]);
}

/** Step (8). The nearest plant's milk takes the Class I share first. */
function takeUnregulatedProRata(sheet: Worksheet, { shipments, nearestFirst }: AllocationInput): void {
  const fluid = shipments.filter(({ form }) => form !== 'cream' && form !== 'nonfluid');
  for (const [plantId, receipts] of groupBy(sheet.waiting('4', '8'), (receipt) => receipt.plantId)) {
    const shippedBack = fluid.filter((shipment) => shipment.plantId === plantId);
    net(sheet, '8net', receipts, shippedBack);
  }
  const receipts = sheet.waiting('4', '8');
  const lb = sheet.lbOf(receipts);
  let classes = withClass1Share(lb, class1Share(lb, sheet.remaining), sheet.remaining);
  const orderMatters = classes[1] > 0n && classes[1] < lb;
  for (const fromPlant of orderMatters ? nearestFirst(receipts) : [receipts]) {
    const taken = inSeries(sheet.lbOf(fromPlant), classes, CLASSES);
    sheet.take('8', fromPlant, taken);
    classes = lessClasses(classes, taken);
  }
}

/** Step (9). */
function takeOtherOrderProRata(sheet: Worksheet, { estimate }: AllocationInput): void {
  const receipts = sheet.waiting('6', '9');
  const lb = sheet.lbOf(receipts);
  sheet.take('9', receipts, withClass1Share(lb, class1Share(lb, sheet.remaining, estimate), sheet.remaining));
}

/** The agreed Class I pounds of a transfer that § 1000.42(a)(2) and (3) move to lower classes. */
function keptOutOfClass1(transfer: PoolTransfer, remaining: ClassLb, { part, estimate }: AllocationInput): bigint {
  const { shieldLb, unregulatedLb, otherOrderLb } = transfer.limits[part];
  const class1Lb = transfer.agreed[part][1];
  const ownMilkLb = transfer.lb[part] - unregulatedLb - otherOrderLb;
  const ceiling = ownMilkLb + class1Share(unregulatedLb, remaining) + class1Share(otherOrderLb, remaining, estimate);
  return lesser(class1Lb, notBelowZero(class1Lb - ceiling) + shieldLb);
}

/** Step (10): the agreed class as far as it has room, § 1000.42(a)(1), and then any room from Class I down. */
function takePoolPlantMilk(sheet: Worksheet, input: AllocationInput): Map<PoolTransfer, ClassLb> {
  const { part } = input;
  const claims = input.transfersIn
    .filter((transfer) => transfer.form !== 'concentrated')
    .map((transfer) => {
      const lowered = keptOutOfClass1(transfer, sheet.remaining, input);
      const asked = lessClasses(transfer.agreed[part], allIn(1, lowered));
      return { id: transfer.id, transfer, asked, lowered, found: byClass(() => 0n) };
    });
  type Claim = (typeof claims)[number];
  const fill = (use: MilkClass, lbOf: (claim: Claim) => bigint): [Claim, bigint][] => {
    const shares = proRata(sheet.remaining[use], claims, lbOf);
    for (const [claim, lb] of shares) {
      claim.found[use] += lb;
      sheet.subtract('10', null, allIn(use, lb));
    }
    return shares;
  };

  for (const use of CLASSES) fill(use, (claim) => claim.asked[use]);
  for (const use of OTHER_THAN_CLASS_I) {
    for (const [claim, lb] of fill(use, (each) => each.lowered)) claim.lowered -= lb;
  }
  for (const use of CLASSES) fill(use, (claim) => claim.transfer.lb[part] - allClasses(claim.found));
  return new Map(claims.map((claim) => [claim.transfer, claim.found]));
}
