import { present } from '@milkpool/figures';
import { COUNTIES, countyByName } from '../../prices/counties';

/** A whole state, only the counties named, or all but those named. Names are separated by commas. */
interface StateCounties {
  state: string;
  only?: string;
  except?: string;
}

export type CountyList = readonly StateCounties[];

function named(state: string, names: string): string[] {
  return names.split(',').map((name) => present(countyByName(state, name.trim()), `${name.trim()}, ${state}`).fips);
}

/** The FIPS codes of a list, by which farms are matched. */
export function fipsCodesOf(list: CountyList): string[] {
  return list.flatMap(({ state, only, except }) => {
    if (only) return named(state, only);
    const leftOut = except ? named(state, except) : [];
    return COUNTIES.filter((county) => county.state === state && !leftOut.includes(county.fips)).map(
      ({ fips }) => fips,
    );
  });
}
