import type { MilkClass } from '../classes';
import type { ReportLine } from '../month/book';

export interface ClassifiedProduct {
  name: string;
  class: MilkClass;
  cite: string;
}

const PARAGRAPHS: [paragraph: string, use: MilkClass, names: string][] = [
  ['(a)(1)', 1, 'whole milk, reduced fat milk, lowfat milk, fat-free milk, flavored milk, eggnog, cultured buttermilk'],
  ['(b)(2)(i)', 2, 'cottage cheese, ricotta cheese, pot cheese, creole cheese'],
  ['(b)(2)(ii)', 2, 'ice cream, ice cream mix, milkshake mix, ice milk mix, frozen dessert, frozen dessert mix'],
  ['(b)(2)(iii)', 2, 'aerated cream, frozen cream, sour cream, sour half-and-half, yogurt, yogurt drink, kefir'],
  ['(b)(2)(iv)', 2, 'custard, pudding, pancake mix, coating, batter'],
  ['(b)(2)(v)', 2, 'buttermilk biscuit mix, baking buttermilk'],
  ['(b)(2)(vi)', 2, 'infant formula, meal replacement'],
  ['(b)(2)(vii)', 2, 'candy, soup, bakery product, prepared food, bulk sweetened condensed milk'],
  ['(b)(2)(viii)', 2, 'fluid cream, half-and-half, whipping cream'],
  ['(b)(2)(ix)', 2, 'other product'],
  ['(c)(1)(i)', 3, 'cream cheese, spreadable cheese, hard cheese, cheddar, mozzarella, swiss cheese, parmesan'],
  ['(c)(1)(ii)', 3, 'plastic cream, anhydrous milkfat, butteroil'],
  ['(d)(1)(i)', 4, 'butter'],
  ['(d)(1)(ii)', 4, 'packaged evaporated milk, packaged sweetened condensed milk'],
  ['(d)(1)(iii)', 4, 'nonfat dry milk, dry whole milk, dry buttermilk, other dried product'],
  ['(d)(3)', 4, 'fortifying solids'],
];

/** What a report may name in place of a class, § 1000.40. */
export const CLASSIFIED_PRODUCTS: readonly ClassifiedProduct[] = PARAGRAPHS.flatMap(([paragraph, use, names]) =>
  names.split(', ').map((name) => ({ name, class: use, cite: `§ 1000.40${paragraph}` })),
);

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');
const BY_LETTERS = new Map(CLASSIFIED_PRODUCTS.map((product) => [lettersOf(product.name), product]));

export function findProduct(name: string): ClassifiedProduct | undefined {
  return BY_LETTERS.get(lettersOf(name));
}

/** The class that a line gives, by number or by product. */
export function classNamed(line: ReportLine): MilkClass | null {
  return line.class ?? (line.product === null ? undefined : findProduct(line.product)?.class) ?? null;
}
