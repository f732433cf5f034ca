import { exact, sum, type Exact } from '@milkpool/figures';
import { CLASSES, className, type ByClass, type SkimAndButterfat } from '@milkpool/orders';
import { figure, type Cell, type Column } from '../model';

/** A column for each class, and one for their total. */
export const CLASS_COLUMNS: Column[] = [...CLASSES.map(className), 'Total'].map((title) => ({ title, width: 10 }));

export function classCells<T>(classes: ByClass<T>, poundsOf: (use: T) => Exact): Cell[] {
  const pounds = CLASSES.map((use) => poundsOf(classes[use]));
  return [...pounds, exact(sum(pounds))].map(figure);
}

export function productPounds({ skimLb, butterfatLb }: SkimAndButterfat): Exact {
  return exact(sum([skimLb, butterfatLb]));
}
