import type { Exact, Month, Source } from '@milkpool/figures';
import type { WeeklySales } from '../../survey/weekly-averages';
import type { SurveyPeriod } from '../announcement-days';
import type { Product, ProductPrices } from '../formulas';
import type { DieselWeek } from '../mileage-rate';
import type { AdvancedPrices, ClassPrices } from '../month-prices';

interface Filed {
  month: Month;
  period: SurveyPeriod;
  source: Source;
}

/** A period's survey averages, as staff entered them or as an announcement of USDA's gives them. */
export interface FiledSurvey extends Filed, Record<Product, Exact | null> {
  diesel: Exact | null;
}

/** § 1000.54: the price that the Deputy Administrator put in place of one that was not available. */
export interface EquivalentPrice extends Filed {
  product: keyof ProductPrices;
  price: Exact;
  reason: string;
}

export type AnnouncedPrice = keyof ClassPrices | keyof AdvancedPrices | 'class2' | 'mileageRate';

export interface ImportedAnnouncement extends FiledSurvey {
  announced: Partial<Record<AnnouncedPrice, Exact | null>>;
}

/** Everything that a book adds to the shipped price history. */
export interface PriceRecords {
  equivalents: EquivalentPrice[];
  entered: FiledSurvey[];
  announcements: ImportedAnnouncement[];
  weeklySales: WeeklySales[];
  diesel: DieselWeek[];
}

export const NO_PRICE_RECORDS: PriceRecords = {
  equivalents: [],
  entered: [],
  announcements: [],
  weeklySales: [],
  diesel: [],
};

export function filedFor<Row extends Filed>(rows: readonly Row[], period: SurveyPeriod, month: Month): Row[] {
  return rows.filter((row) => row.month === month && row.period === period);
}
