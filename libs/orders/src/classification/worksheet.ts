import { byClass, CLASSES, type MilkClass } from '../classes';
import { allClasses, inSeries, lesser, lessClasses, proRata, totalLb, type ClassLb, type Part } from './pounds';
import type { Receipt } from './receipts';
import type { AllocationStep } from './steps';

export interface Subtraction {
  step: AllocationStep;
  /** Null for pool plant milk at step (10), and for overage. */
  receipt: Receipt | null;
  lb: ClassLb;
}

/** The skim or the butterfat of one report on its way through § 1000.44: the uses and receipts not yet matched. */
export class Worksheet {
  readonly subtractions: Subtraction[] = [];
  private readonly unallocated: Map<Receipt, bigint>;

  constructor(
    public remaining: ClassLb,
    private readonly receipts: readonly Receipt[],
    readonly part: Part,
  ) {
    this.unallocated = new Map(receipts.map((receipt) => [receipt, receipt.lb[part]]));
  }

  /** The receipts that entered at these steps and are not yet wholly allocated. */
  waiting(...steps: AllocationStep[]): Receipt[] {
    return this.receipts.filter((receipt) => steps.includes(receipt.step) && this.lbOf([receipt]) > 0n);
  }

  lbOf(receipts: readonly Receipt[]): bigint {
    return totalLb(receipts, (receipt) => this.unallocated.get(receipt) ?? 0n);
  }

  /** Takes receipts from the classes in the order given, as far as those classes and the limit allow. */
  takeInSeries(step: AllocationStep, receipts: readonly Receipt[], series: readonly MilkClass[], limit?: bigint): void {
    const lb = this.lbOf(receipts);
    this.take(step, receipts, inSeries(lesser(lb, limit ?? lb), this.remaining, series));
  }

  /** Subtracts pounds by class, and shares them among the receipts pro rata. */
  take(step: AllocationStep, receipts: readonly Receipt[], lb: ClassLb): void {
    const taken = receipts.map((receipt) => ({ id: receipt.id, receipt, lb: byClass(() => 0n) }));
    for (const use of CLASSES) {
      const shares = proRata(lb[use], taken, (each) => this.lbOf([each.receipt]) - allClasses(each.lb));
      for (const [each, share] of shares) each.lb[use] = share;
    }
    for (const each of taken) this.subtract(step, each.receipt, each.lb);
  }

  subtract(step: AllocationStep, receipt: Receipt | null, lb: ClassLb): void {
    if (allClasses(lb) === 0n) return;
    this.remaining = lessClasses(this.remaining, lb);
    if (receipt) this.unallocated.set(receipt, this.lbOf([receipt]) - allClasses(lb));
    this.subtractions.push({ step, receipt, lb });
  }
}
