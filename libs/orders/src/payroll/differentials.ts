import { blocking, type Exact } from '@milkpool/figures';
import { refuse } from '../month/refuse';
import { missingDifferential } from '../value/price-map';
import type { PayPeriod } from './pay-item';

/** Finds a plant's Class I differential without the month's prices. A null plant is the order's base zone. */
export function differentialLookup(
  { rules, month, directory }: PayPeriod,
  differentials: Record<string, Exact>,
): (plantId: string | null) => Exact {
  return (plantId) => {
    const fips = plantId === null ? rules.baseCountyFips : directory.plant(plantId).countyFips;
    if (fips === null) refuse(blocking('missing-county', `Give plant ${plantId} a county_fips to price its milk at.`));
    return differentials[fips] ?? refuse(missingDifferential(fips, month, 'which a partial payment needs'));
  };
}
