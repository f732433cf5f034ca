import { cwt, dec, line, min, type Line } from '@milkpool/figures';
import { CLASSES, className } from '../classes';
import { subtractedAt, type ClassifiedReport } from '../classification/classify-report';
import { inClass, PARTS, productLb, type ByPart } from '../classification/pounds';
import type { Receipt } from '../classification/receipts';
import { STEP_3, type AllocationStep } from '../classification/steps';
import type { Market } from '../month/market';
import { componentLine } from './class-value';

// The paragraphs of § .60 that price something other than producer milk.

export interface UnregulatedMilk {
  plantId: string;
  lb: ByPart<bigint>;
}

const PART_NAMES = { skim: 'skim milk', butterfat: 'butterfat' };

export function locatedAt(plantId: string | null): string[] {
  return plantId === null ? [] : [`plant:${plantId}`];
}

function class1At(
  classified: ClassifiedReport,
  steps: readonly AllocationStep[],
  which: (receipt: Receipt) => boolean,
): ByPart<bigint> {
  return inClass(subtractedAt(classified, steps, which), 1);
}

function stepsOf({ parts }: ClassifiedReport, steps: readonly AllocationStep[]): string[] {
  const tookClass1 = (step: AllocationStep): boolean =>
    PARTS.some((part) => parts[part].subtractions.some((each) => each.step === step && each.lb[1] > 0n));
  return steps.filter(tookClass1).map((step) => `allocation:${step}`);
}

export function overageLines({ input, prices }: Market, classified: ClassifiedReport): Line[] {
  const { plantId } = classified.report;
  const overage = subtractedAt(classified, ['11']);
  const rates = { skim: prices.skimAt(plantId), butterfat: prices.butterfatAt(plantId) };
  return CLASSES.flatMap((use) =>
    PARTS.map((part) =>
      componentLine(part, overage[part][use], rates[part][use], {
        key: `overage.${use}.${part}`,
        label: `Overage, ${className(use)} ${PART_NAMES[part]}`,
        cite: input.rules.cites.overage,
        from: ['allocation:11', 'prices', ...(use === 1 ? locatedAt(plantId) : [])],
      }),
    ),
  );
}

/** Opening inventory was priced as Class IV last month; charge the step to the class that it ended in. */
export function inventoryLines({ input, prices }: Market, classified: ClassifiedReport): Line[] {
  const { plantId } = classified.report;
  const inventory = subtractedAt(classified, ['7']);
  return ([1, 2, 3] as const).map((use) =>
    line({
      key: `inventory.${use}`,
      label: `Inventory reclassified to ${className(use)}`,
      cite: input.rules.cites.inventory,
      quantity: cwt(productLb(inClass(inventory, use))),
      unit: 'cwt',
      rate: dec(prices.milkAt(plantId)[use]).minus(input.previousPrices.class4),
      from: ['allocation:7', 'prices', ...(use === 1 ? locatedAt(plantId) : [])],
    }),
  );
}

const OTHER_SOURCE_STEPS: readonly AllocationStep[] = ['43d', ...STEP_3];
const UNREGULATED_STEPS: readonly AllocationStep[] = ['43d', '3i', '8'];

export function otherSourceInClass1(classified: ClassifiedReport): bigint {
  return productLb(class1At(classified, OTHER_SOURCE_STEPS, (receipt) => receipt.pricedAs === 'other_source'));
}

export function otherSourceLine({ input, prices }: Market, classified: ClassifiedReport): Line {
  const { plantId } = classified.report;
  return line({
    key: 'otherSource',
    label: 'Other source milk in Class I',
    cite: input.rules.cites.otherSource,
    quantity: cwt(otherSourceInClass1(classified)),
    unit: 'cwt',
    rate: dec(prices.class1At(plantId).milk).minus(input.prices.class4),
    from: [...stepsOf(classified, OTHER_SOURCE_STEPS), 'prices', ...locatedAt(plantId)],
  });
}

export function unregulatedInClass1(classified: ClassifiedReport): UnregulatedMilk[] {
  const plantIds = new Set(
    classified.receipts.flatMap(({ plantId, pricedAs }) => (pricedAs === 'unregulated' && plantId) || []),
  );
  return [...plantIds]
    .map((plantId) => {
      const priced = (receipt: Receipt): boolean => receipt.plantId === plantId && receipt.pricedAs === 'unregulated';
      return { plantId, lb: class1At(classified, UNREGULATED_STEPS, priced) };
    })
    .filter(({ lb }) => productLb(lb) > 0n);
}

/** A component order charges the step from Class III up to Class I; a skim-fat order, the whole Class I value. */
export function unregulatedLines({ input, prices }: Market, classified: ClassifiedReport): Line[] {
  const cite = input.rules.cites.unregulated;
  return unregulatedInClass1(classified).flatMap(({ plantId, lb }) => {
    const class1 = prices.class1At(plantId);
    const from = [...stepsOf(classified, UNREGULATED_STEPS), 'prices', ...locatedAt(plantId)];
    if (input.rules.pricing === 'component') {
      const label = `Unregulated milk in Class I, from ${plantId}`;
      const rate = dec(class1.milk).minus(input.prices.class3);
      return line({
        key: `unregulated.milk.${plantId}`,
        label,
        cite,
        quantity: cwt(productLb(lb)),
        unit: 'cwt',
        rate,
        from,
      });
    }
    return PARTS.map((part) => {
      const label = `Unregulated ${PART_NAMES[part]} in Class I, from ${plantId}`;
      return componentLine(part, lb[part], class1[part], { key: `unregulated.${part}.${plantId}`, label, cite, from });
    });
  });
}

export function reconstitutionCredit({ input, prices }: Market, classified: ClassifiedReport): Line {
  const { plantId } = classified.report;
  return line({
    key: 'reconstitutionCredit',
    label: 'Credit for reconstituted milk',
    cite: input.rules.cites.reconstitutionCredit,
    quantity: cwt(productLb(class1At(classified, ['43d'], (receipt) => receipt.form === 'nonfluid'))),
    unit: 'cwt',
    rate: min('1.00', dec(prices.class1At(plantId).milk).minus(input.prices.class4)).neg(),
    from: ['allocation:43d', 'prices', ...locatedAt(plantId)],
  });
}
