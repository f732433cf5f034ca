import { dec, exactCwt, line, type DecimalLike, type Exact, type Line } from '@milkpool/figures';
import { className, type ByClass, type MilkClass } from '../classes';
import type { Market } from '../month/market';
import type { Components, SkimAndButterfat } from '../month/month-result';

const COMPONENT_NAMES = {
  skim: 'skim milk',
  butterfat: 'butterfat',
  protein: 'protein',
  otherSolids: 'other solids',
  nonfatSolids: 'nonfat solids',
};
type Component = keyof typeof COMPONENT_NAMES;

/** Skim is priced by the hundredweight, and every other component by the pound. */
export function componentLine(
  component: Component,
  lb: DecimalLike,
  rate: DecimalLike,
  heading: Pick<Line, 'key' | 'label' | 'cite' | 'from'>,
): Line {
  const { key, label, cite, from } = heading;
  const isSkim = component === 'skim';
  return line({ key, label, cite, from, quantity: isSkim ? exactCwt(lb) : lb, unit: isSkim ? 'cwt' : 'lb', rate });
}

export function hasQuantity({ quantity }: Line): boolean {
  return quantity === undefined || !dec(quantity).isZero();
}

function classLine(
  use: MilkClass,
  component: Component,
  lb: Exact,
  rate: DecimalLike,
  cite: string,
  from: string[],
): Line {
  const label = `${className(use)} ${COMPONENT_NAMES[component]}`;
  return componentLine(component, lb, rate, {
    key: `class${use}.${component}`,
    label,
    cite,
    from: [...from, 'prices'],
  });
}

export function class1Lines(
  milk: SkimAndButterfat,
  prices: { skim: DecimalLike; butterfat: DecimalLike },
  cite: string,
  from: string[],
): Line[] {
  return [
    classLine(1, 'skim', milk.skimLb, prices.skim, cite, from),
    classLine(1, 'butterfat', milk.butterfatLb, prices.butterfat, cite, from),
  ];
}

/** Classes II to IV, whose prices are the same everywhere: by component, or in a skim-fat order as skim and butterfat. */
export function manufacturingLines(
  { input, prices: priceMap }: Market,
  classes: ByClass<Components>,
  citeFor: (use: MilkClass) => string,
  from: string[],
): Line[] {
  const { prices, rules } = input;
  const skimPrices: Record<2 | 3 | 4, [Component, Exact][]> = {
    2: [['nonfatSolids', prices.advanced.class2NonfatSolids]],
    3: [
      ['protein', prices.protein],
      ['otherSolids', prices.otherSolids],
    ],
    4: [['nonfatSolids', prices.nonfatSolids]],
  };
  return ([2, 3, 4] as const).flatMap((use) => {
    const skim: [Component, Exact][] =
      rules.pricing === 'component' ? skimPrices[use] : [['skim', priceMap.skimAt(null)[use]]];
    const priced: [Component, Exact][] = [...skim, ['butterfat', priceMap.butterfatAt(null)[use]]];
    return priced.map(([component, rate]) =>
      classLine(use, component, classes[use][`${component}Lb`], rate, citeFor(use), from),
    );
  });
}
