import type { Directory, DueDates, MonthPrices, OrderRules, Pool } from '@milkpool/orders';
import type { Issue } from '../issue';

/** One revision of a month, with names and addresses as they were when it was closed. */
export interface SettledMonth extends Issue {
  rules: OrderRules;
  revision: number;
  dueDates: DueDates;
  prices: MonthPrices;
  pool: Pool;
  directory: Directory;
}

/** A report goes by its plant's name, or by its cooperative's. */
export function reportName(directory: Directory, reportId: string): string {
  return directory.isPoolPlant(reportId) ? directory.plant(reportId).name : directory.handler(reportId).name;
}

/** `Cedar Flats Plant (D3)` */
export function named(name: string, id: string): string {
  return `${name} (${id})`;
}
