import { findInForce, money, sum, type Exact, type Month } from '@milkpool/figures';
import { FIRST_MONTH } from '../rules/order-record';
import { countyByFips, currentFips } from './counties';

/** The month in which 90 FR 6600 replaced the county table and ended the southeastern adjustments. */
export const NEW_COUNTY_TABLE_FROM: Month = '2025-06';

/** Of the new table only the orders' base counties are held, and second-hand: from a study of the rule. */
const BASE_COUNTIES_FROM_JUNE_2025: Record<string, Exact> = {
  '04013': '2.60', // Maricopa, AZ
  '06037': '2.80', // Los Angeles, CA
  '12057': '6.80', // Hillsborough, FL
  '13121': '5.80', // Fulton, GA
  '17031': '3.20', // Cook, IL
  '25025': '5.10', // Suffolk, MA
  '29095': '3.20', // Jackson, MO
  '37119': '5.60', // Mecklenburg, NC
  '39035': '3.80', // Cuyahoga, OH
  '48113': '3.70', // Dallas, TX
  '53033': '2.70', // King, WA
};

/** Dollars per hundredweight, with any southeastern adjustment included. */
export function shippedDifferential(fips: string, month: Month): Exact | undefined {
  const county = countyByFips(fips);
  if (!county || month < FIRST_MONTH) return undefined;
  if (month >= NEW_COUNTY_TABLE_FROM) return BASE_COUNTIES_FROM_JUNE_2025[county.fips];
  return money(sum([county.differential, county.adjustment ?? 0]));
}

/** A county's whole differential as a book gives it. */
export interface EnteredDifferential {
  countyFips: string;
  /** Null means from the start. */
  fromMonth: Month | null;
  differential: Exact;
}

/**
 * The book's row that governs a county in a month, if any. A row dated before June 2025 amends the old table and
 * ends with it. One with no month holds under both tables, until a dated row takes over.
 */
export function enteredDifferential<Row extends EnteredDifferential>(
  rows: readonly Row[],
  fips: string,
  month: Month,
): Row | undefined {
  const expired = (from: Month | null): boolean =>
    from !== null && from < NEW_COUNTY_TABLE_FROM && month >= NEW_COUNTY_TABLE_FROM;
  const dated = rows
    .filter((row) => currentFips(row.countyFips) === currentFips(fips) && !expired(row.fromMonth))
    .map((row) => ({ from: row.fromMonth ?? '', row }));
  return findInForce(dated, month)?.row;
}
